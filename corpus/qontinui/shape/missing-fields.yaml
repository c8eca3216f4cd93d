section: Error Handling, Compile-Time Errors
level: must
ruling: QONTINUI-R1.shape-phase
rule: The lack of any required field is found by parsing alone.
defaults:
  parameters: 'integer n, boolean b, array xs'
  body: 'integer x = 1; x = x; if b { main(n, b, xs) } for e in xs { main(1 + x, new A().build() == null, xs) }'
  accepted: false
  readings: {later: {one_of: [{accepted: true}, {error: static}]}}
cases:
  - {name: nothing-missing, accepted: true, ruling: [], readings: {}}
  - {name: parameter-name, at: /automation_functions/0/parameters/0, drop: name}
  - {name: parameter-type, at: /automation_functions/0/parameters/0, drop: type}
  - {name: statement-type, at: /automation_functions/0/statements/0, drop: statementType}
  - {name: declared-name, at: /automation_functions/0/statements/0, drop: variableName}
  - {name: declared-type, at: /automation_functions/0/statements/0, drop: variableType}
  - {name: assigned-name, at: /automation_functions/0/statements/1, drop: variableName}
  - {name: assigned-value, at: /automation_functions/0/statements/1, drop: value}
  - {name: variable-name, at: /automation_functions/0/statements/1/value, drop: name}
  - {name: expression-type, at: /automation_functions/0/statements/1/value, drop: expressionType}
  - {name: condition, at: /automation_functions/0/statements/2, drop: condition}
  - {name: then-statements, at: /automation_functions/0/statements/2, drop: thenStatements}
  - {name: method, at: /automation_functions/0/statements/2/thenStatements/0, drop: method}
  - {name: loop-variable, at: /automation_functions/0/statements/3, drop: variableName}
  - {name: collection, at: /automation_functions/0/statements/3, drop: collection}
  - {name: loop-statements, at: /automation_functions/0/statements/3, drop: statements}
  - {name: operator, at: /automation_functions/0/statements/3/statements/0/arguments/0, drop: operator}
  - {name: left, at: /automation_functions/0/statements/3/statements/0/arguments/0, drop: left}
  - {name: right, at: /automation_functions/0/statements/3/statements/0/arguments/0, drop: right}
  - {name: value-type, at: /automation_functions/0/statements/3/statements/0/arguments/0/left, drop: valueType}
  - {name: builder-type, at: /automation_functions/0/statements/3/statements/0/arguments/1/left, drop: builderType}
  - {name: builder-steps, at: /automation_functions/0/statements/3/statements/0/arguments/1/left, drop: methodCalls}
  - name: step-method
    at: /automation_functions/0/statements/3/statements/0/arguments/1/left/methodCalls/0
    drop: method
