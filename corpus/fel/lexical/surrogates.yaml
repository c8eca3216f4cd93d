section: Grammar 3.4 String Literals
level: open
rule: Two escapes that form a surrogate pair are one code point, and a half without its partner is U+FFFD.
ruling: FEL-R11
defaults:
  diagnostics: false
cases:
  - {name: pair, source: '''\uD83C\uDF89''', value: '🎉'}
  - {name: pair-counts-once, source: 'length(''\ud83c\udf89'')', value: 1}
  - {name: lowest-pair, source: '''\uD800\uDC00''', value: "\U00010000"}
  - {name: highest-pair, source: '"\uDBFF\uDFFF"', value: "\U0010FFFF"}
  - {name: lone-high, source: '''\uD83C''', value: "\uFFFD"}
  - {name: lone-low, source: '''\uDF89''', value: "\uFFFD"}
  - {name: reversed, source: '''\uDF89\uD83C''', value: "\uFFFD\uFFFD"}
  - {name: high-then-plain-escape, source: '''\uD83C\u0041''', value: "\uFFFDA"}
  - {name: high-then-pair, source: '''\uD83C\uD83C\uDF89''', value: "\uFFFD🎉"}
  - {name: halves-apart, source: '''\uD83Cx\uDF89''', value: "\uFFFDx\uFFFD"}
