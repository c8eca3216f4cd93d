section: Grammar 3.4 String Literals
level: must
rule: Escaped surrogates parse. A pair is read as one code point, and a half without its partner as U+FFFD.
ruling: FEL-R11.surrogates
defaults:
  diagnostics: false
cases:
  - name: pair
    source: '''\uD83C\uDF89'''
    value: '🎉'
    readings: {refused: {one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]}}
  - name: pair-counts-once
    source: 'length(''\ud83c\udf89'')'
    value: 1
    readings:
      each-alone: {value: 2, diagnostics: false}
      refused: {one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]}
  - name: lowest-pair
    source: '''\uD800\uDC00'''
    value: "\U00010000"
    readings: {refused: {one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]}}
  - name: highest-pair
    source: '"\uDBFF\uDFFF"'
    value: "\U0010FFFF"
    readings: {refused: {one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]}}
  - {name: lone-high, source: '''\uD83C''', value: "\uFFFD", level: open}
  - {name: lone-low, source: '''\uDF89''', value: "\uFFFD", level: open}
  - {name: reversed, source: '''\uDF89\uD83C''', value: "\uFFFD\uFFFD", level: open}
  - {name: high-then-plain-escape, source: '''\uD83C\u0041''', value: "\uFFFDA", level: open}
  - {name: high-then-pair, source: '''\uD83C\uD83C\uDF89''', value: "\uFFFD🎉", level: open}
  - {name: halves-apart, source: '''\uD83Cx\uDF89''', value: "\uFFFDx\uFFFD", level: open}
  - name: half-counts-once
    source: 'length(''a\uD83Cb'')'
    value: 3
    readings: {refused: {one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]}}
  - name: half-keeps-the-next-escape
    source: 'endsWith(''\uD83C\u0041'', ''A'')'
    value: true
    readings: {refused: {one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]}}
  - name: reversed-halves-are-no-pair
    source: 'length(''\uDF89\uD83C'')'
    value: 2
    readings: {refused: {one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]}}
  - name: pair-after-a-half
    source: 'length(''\uD83C\uD83C\uDF89'')'
    value: 2
    readings:
      refused: {one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]}
      each-alone: {value: 3, diagnostics: false}
