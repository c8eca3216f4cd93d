section: JSON Format Specification, Serialization Rules
level: must
ruling: QONTINUI-R2.strict
rule: Space, tab, line feed and carriage return may stand, in any number, around every token of the JSON text.
defaults:
  accepted: true
cases:
  - {name: none, source: '{"automation_functions":[{"id":1,"name":"main","statements":[{"statementType":"return"}]}]}'}
  - name: before-the-document
    source: " {\"automation_functions\":[{\"id\":1,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
  - name: after-the-document
    source: "{\"automation_functions\":[{\"id\":1,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]} "
  - name: after-an-opening-brace
    source: '{"automation_functions":[{ "id":1,"name":"main","statements":[{"statementType":"return"}]}]}'
  - name: before-a-colon
    source: '{"automation_functions":[{"id" :1,"name":"main","statements":[{"statementType":"return"}]}]}'
  - name: after-a-colon
    source: '{"automation_functions":[{"id": 1,"name":"main","statements":[{"statementType":"return"}]}]}'
  - name: before-a-comma-in-an-object
    source: '{"automation_functions":[{"id":1 ,"name":"main","statements":[{"statementType":"return"}]}]}'
  - name: after-a-comma-in-an-object
    source: '{"automation_functions":[{"id":1, "name":"main","statements":[{"statementType":"return"}]}]}'
  - name: before-a-closing-brace
    source: '{"automation_functions":[{"id":1,"name":"main","statements":[{"statementType":"return" }]}]}'
  - name: after-an-opening-bracket
    source: '{"automation_functions":[{"id":1,"name":"main","statements":[ {"statementType":"return"}]}]}'
  - name: before-a-closing-bracket
    source: '{"automation_functions":[{"id":1,"name":"main","statements":[{"statementType":"return"} ]}]}'
  - name: before-a-comma-in-a-list
    source: '{"automation_functions":[{"id":1,"name":"f","statements":[{"statementType":"return"}]} ,{"id":2,"name":"main","statements":[{"statementType":"return"}]}]}'
  - name: after-a-comma-in-a-list
    source: '{"automation_functions":[{"id":1,"name":"f","statements":[{"statementType":"return"}]}, {"id":2,"name":"main","statements":[{"statementType":"return"}]}]}'
  - name: tab
    source: "{\"automation_functions\":[{\"id\":\t1,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
  - name: line-feed
    source: "{\"automation_functions\":[{\"id\":\n1,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
  - name: carriage-return
    source: "{\"automation_functions\":[{\"id\":\r1,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
  - name: a-run-of-all-four
    source: "\r\n\t {\"automation_functions\":[{\"id\" \t\r\n:\n\n1\t\t,  \"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}\r\n\n"
