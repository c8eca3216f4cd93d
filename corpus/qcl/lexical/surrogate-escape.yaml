section: Lexical Rules
level: must
rule: An escape that names a surrogate is refused, or gives no other character than its pair encodes.
ruling: QCL-R11
defaults:
  readings: {lenient: {accepted: true}}
cases:
  - {name: first-high, source: '"\uD800"', accepted: false}
  - {name: last-high, source: '"\uDBFF"', accepted: false}
  - {name: first-low, source: '"\uDC00"', accepted: false}
  - {name: last-low, source: '"\uDFFF"', accepted: false}
  - name: pair
    source: '"\uD83D\uDE00"'
    error: syntax
    readings: {joined: {value: "😀"}, lenient: {one_of: [{value: "\uFFFD\uFFFD"}, {value: '\uD83D\uDE00'}]}}
    note: UTF-16 strings join the two.
  - {name: reversed-pair, source: '"\uDE00\uD83D"', accepted: false}
