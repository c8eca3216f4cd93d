section: JSON Format Specification, Serialization Rules
level: must
rule: Every list may be empty.
cases:
  - name: functions
    source: '{"automation_functions": []}'
    accepted: true
    ruling: QONTINUI-R8.no-functions
    readings: {refused: {error: [syntax, static]}}
  - name: blank-inside-the-brackets
    source: '{"automation_functions": [ ]}'
    accepted: true
    ruling: QONTINUI-R8.no-functions
    readings: {refused: {error: [syntax, static]}}
  - {name: statements, program: 'void main() {}', value: null, ruling: QONTINUI-R8.blocks}
  - name: parameters
    body: 'return'
    at: /automation_functions/0
    set: {parameters: []}
    value: null
    ruling: QONTINUI-R8.blocks
  - {name: then, returns: integer, body: 'if true {} else { return 1 } return 2', value: 2, ruling: QONTINUI-R8.blocks}
  - {name: else, returns: integer, body: 'if false { return 1 } else {} return 2', value: 2, ruling: QONTINUI-R8.blocks}
  - {name: loop-body, returns: integer, body: 'for x in [1] {} return 2', value: 2, ruling: QONTINUI-R8.blocks}
  - name: builder-steps
    returns: object
    body: 'return new Area()'
    value: {$built: {type: Area, calls: []}}
    ruling: QONTINUI-R42.last-step
    readings: {build-only: {error: [syntax, static, runtime]}}
