section: JSON Format Specification, Serialization Rules
level: must
ruling: QONTINUI-R2.lone-surrogate
rule: A byte-order mark before the document, or half of a surrogate pair, is a syntax error.
defaults:
  accepted: false
  readings: {accepted: {accepted: true}}
cases:
  - name: byte-order-mark
    source: "\uFEFF{\"automation_functions\":[{\"id\":1,\"name\":\"main\",\"statements\":[{\"statementType\":\"return\"}]}]}"
    ruling: QONTINUI-R2.byte-order-mark
    readings: {ignored: {accepted: true}}
  - {name: first-high-alone, returns: string, body: 'return "\ud800"'}
  - {name: last-high-alone, returns: string, body: 'return "\udbff"'}
  - {name: first-low-alone, returns: string, body: 'return "\udc00"'}
  - {name: last-low-alone, returns: string, body: 'return "\udfff"'}
  - {name: high-then-letter, returns: string, body: 'return "\ud83da"'}
  - {name: high-then-plain-escape, returns: string, body: 'return "\ud83d\u0041"'}
  - {name: two-highs, returns: string, body: 'return "\ud83d\udbff"'}
  - {name: high-then-above-the-lows, returns: string, body: 'return "\ud83d\ue000"'}
  - {name: low-then-high, returns: string, body: 'return "\ude00\ud83d"'}
  - {name: two-lows, returns: string, body: 'return "\udc00\udc00"'}
  - {name: digit-between-the-halves, returns: string, body: 'return "\ud83d0\ude00"'}
