section: Lexical Rules
level: open
rule: An escape that names a surrogate is a syntax error, paired or not.
ruling: QCL-R11
cases:
  - {name: first-high, source: '"\uD800"', accepted: false}
  - {name: last-high, source: '"\uDBFF"', accepted: false}
  - {name: first-low, source: '"\uDC00"', accepted: false}
  - {name: last-low, source: '"\uDFFF"', accepted: false}
  - {name: pair, source: '"\uD83D\uDE00"', accepted: false, note: UTF-16 strings join the two.}
  - {name: reversed-pair, source: '"\uDE00\uD83D"', accepted: false}
