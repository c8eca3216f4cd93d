section: JSON Format Specification, Serialization Rules
level: open
ruling: QONTINUI-R8
rule: Every list may be empty.
cases:
  - {name: functions, source: '{"automation_functions": []}', accepted: true}
  - {name: blank-inside-the-brackets, source: '{"automation_functions": [ ]}', accepted: true}
  - {name: statements, program: 'void main() {}', value: null}
  - {name: parameters, body: 'return', at: /automation_functions/0, set: {parameters: []}, value: null}
  - {name: then, returns: integer, body: 'if true {} else { return 1 } return 2', value: 2}
  - {name: else, returns: integer, body: 'if false { return 1 } else {} return 2', value: 2}
  - {name: loop-body, returns: integer, body: 'for x in [1] {} return 2', value: 2}
  - name: builder-steps
    returns: object
    body: 'return new Area()'
    value: {$built: {type: Area, calls: []}}
    ruling: [QONTINUI-R8, QONTINUI-R42]
