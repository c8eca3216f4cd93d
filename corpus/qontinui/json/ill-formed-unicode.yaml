section: JSON Format Specification, Serialization Rules
level: open
ruling: QONTINUI-R2
rule: A byte-order mark before the document, or half of a surrogate pair, is a syntax error.
defaults:
  accepted: false
cases:
  - name: byte-order-mark
    source: "\uFEFF{\"automation_functions\":[{\"id\":1,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
  - {name: first-high-alone, body: 'return "\ud800"'}
  - {name: last-high-alone, body: 'return "\udbff"'}
  - {name: first-low-alone, body: 'return "\udc00"'}
  - {name: last-low-alone, body: 'return "\udfff"'}
  - {name: high-then-letter, body: 'return "\ud83da"'}
  - {name: high-then-plain-escape, body: 'return "\ud83d\u0041"'}
  - {name: two-highs, body: 'return "\ud83d\udbff"'}
  - {name: high-then-above-the-lows, body: 'return "\ud83d\ue000"'}
  - {name: low-then-high, body: 'return "\ude00\ud83d"'}
  - {name: two-lows, body: 'return "\udc00\udc00"'}
  - {name: digit-between-the-halves, body: 'return "\ud83d0\ude00"'}
