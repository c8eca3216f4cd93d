section: Error Handling, Compile-Time Errors
level: must
ruling: QONTINUI-R2.strict
rule: A text that is not exactly one well-formed JSON value is a syntax error.
defaults:
  accepted: false
cases:
  - {name: empty-text, source: ""}
  - {name: only-blanks, source: " \n"}
  - name: two-documents
    source: '{"automation_functions":[{"id":1,"name":"main","statements":[{"statementType":"return"}]}]}{"automation_functions":[{"id":1,"name":"main","statements":[{"statementType":"return"}]}]}'
  - name: text-after-the-document
    source: '{"automation_functions":[{"id":1,"name":"main","statements":[{"statementType":"return"}]}]} x'
  - name: unclosed-object
    source: '{"automation_functions":[{"id":1,"name":"main","statements":[{"statementType":"return"}]}]'
  - name: unclosed-list
    source: '{"automation_functions":[{"id":1,"name":"main","statements":[{"statementType":"return"}}]}'
  - name: extra-closing-brace
    source: '{"automation_functions":[{"id":1,"name":"main","statements":[{"statementType":"return"}]}]}}'
  - name: list-closed-by-a-brace
    source: '{"automation_functions":[{"id":1,"name":"main","statements":[{"statementType":"return"}}}]}'
  - name: object-closed-by-a-bracket
    source: '{"automation_functions":[{"id":1,"name":"main","statements":[{"statementType":"return"]]}]}'
  - name: trailing-comma-in-an-object
    source: '{"automation_functions":[{"id":1,"name":"main","statements":[{"statementType":"return",}]}]}'
  - name: trailing-comma-in-a-list
    source: '{"automation_functions":[{"id":1,"name":"main","statements":[{"statementType":"return"},]}]}'
  - name: leading-comma-in-an-object
    source: '{"automation_functions":[{,"id":1,"name":"main","statements":[{"statementType":"return"}]}]}'
  - name: leading-comma-in-a-list
    source: '{"automation_functions":[{"id":1,"name":"main","statements":[,{"statementType":"return"}]}]}'
  - name: two-commas-in-an-object
    source: '{"automation_functions":[{"id":1,,"name":"main","statements":[{"statementType":"return"}]}]}'
  - name: no-comma-in-an-object
    source: '{"automation_functions":[{"id":1 "name":"main","statements":[{"statementType":"return"}]}]}'
  - name: no-colon
    source: '{"automation_functions":[{"id" 1,"name":"main","statements":[{"statementType":"return"}]}]}'
  - name: two-colons
    source: '{"automation_functions":[{"id"::1,"name":"main","statements":[{"statementType":"return"}]}]}'
  - name: equals-for-a-colon
    source: '{"automation_functions":[{"id"=1,"name":"main","statements":[{"statementType":"return"}]}]}'
  - name: no-value
    source: '{"automation_functions":[{"id":,"name":"main","statements":[{"statementType":"return"}]}]}'
  - name: bare-key
    source: '{"automation_functions":[{id:1,"name":"main","statements":[{"statementType":"return"}]}]}'
  - name: single-quoted-key
    source: '{"automation_functions":[{''id'':1,"name":"main","statements":[{"statementType":"return"}]}]}'
  - {name: two-commas-in-a-list, body: 'return array:`[1,,2]`'}
  - {name: no-comma-in-a-list, body: 'return array:`[1 2]`'}
  - {name: only-a-comma-in-a-list, body: 'return array:`[,]`'}
  - {name: only-a-comma-in-an-object, body: 'return object:`{,}`'}
  - {name: number-as-a-key, body: 'return object:`{1: 2}`'}
  - {name: key-alone, body: 'return object:`{"k"}`'}
  - {name: capital-true, body: 'return boolean:`True`'}
  - {name: capital-false, body: 'return boolean:`FALSE`'}
  - {name: capital-null, body: 'return null:`Null`'}
  - {name: cut-true, body: 'return boolean:`tru`'}
  - {name: true-with-a-tail, body: 'return boolean:`truest`'}
  - {name: undefined, body: 'return null:`undefined`'}
