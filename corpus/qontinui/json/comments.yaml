section: JSON Format Specification, Comments
level: must
ruling: QONTINUI-R2.strict
rule: A document holds no comments. Their marks are ordinary text inside a string.
cases:
  - name: line-comment
    source: "{\"automation_functions\":[{\"id\":1, // first\n\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
    accepted: false
    note: the scoping example of the specification shows such comments
  - name: block-comment
    source: '{"automation_functions":[{"id":1, /* first */"name":"main","statements":[{"statementType":"return"}]}]}'
    accepted: false
  - name: hash-comment
    source: "# flow\n{\"automation_functions\":[{\"id\":1,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
    accepted: false
  - name: marks-in-a-string
    returns: string
    body: 'return "a // b /* c */ # d"'
    value: "a // b /* c */ # d"
    note: stripping comments before parsing
