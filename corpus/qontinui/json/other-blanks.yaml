section: Error Handling, Compile-Time Errors
level: must
ruling: QONTINUI-R2.strict
rule: No other character is a blank, and no blank may split a token.
defaults:
  accepted: false
cases:
  - name: form-feed
    source: "{\"automation_functions\":[{\"id\":\f1,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
  - name: vertical-tab
    source: "{\"automation_functions\":[{\"id\":\u000b1,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
  - name: backspace
    source: "{\"automation_functions\":[{\"id\":\b1,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
  - name: shift-out
    source: "{\"automation_functions\":[{\"id\":\u000e1,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
  - name: unit-separator
    source: "{\"automation_functions\":[{\"id\":\u001f1,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
  - name: nul
    source: "{\"automation_functions\":[{\"id\":\u00001,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
  - name: next-line
    source: "{\"automation_functions\":[{\"id\":\u00851,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
  - name: no-break-space
    source: "{\"automation_functions\":[{\"id\":\u00a01,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
  - name: line-separator
    source: "{\"automation_functions\":[{\"id\":\u20281,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
  - name: ideographic-space
    source: "{\"automation_functions\":[{\"id\":\u30001,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
  - name: no-break-space-at-the-end
    source: "{\"automation_functions\":[{\"id\":1,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}\u00a0"
    note: trimming the text with a Unicode-aware trim before parsing it
  - {name: inside-true, body: 'return boolean:`tr ue`'}
  - {name: after-a-minus, body: 'return integer:`- 1`'}
  - {name: between-digits, body: 'return integer:`1 2`'}
  - {name: before-a-point, body: 'return double:`1 .5`'}
  - {name: after-a-point, body: 'return double:`1. 5`'}
  - {name: before-an-exponent, body: 'return double:`1 e2`'}
  - {name: inside-an-exponent, body: 'return double:`1e 2`'}
