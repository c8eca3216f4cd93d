section: Expression Types, Binary Operation Expression
level: must
ruling: QONTINUI-R45.joins
rule: With `string_concat`, `+` joins a string with a string, an integer, a double or a boolean, on either side.
defaults:
  input: {objects: {ui: {log: null, 'yes': true, one: 1, text: a, list: [1, 2], nothing: null}}}
  features: [string_concat]
cases:
  - {name: two-strings, returns: string, body: 'return "a" + "b"', value: ab}
  - {name: empty-strings, returns: string, body: 'return "" + ""', value: ''}
  - {name: string-integer, returns: string, body: 'return "n" + -12', value: n-12}
  - {name: integer-string, returns: string, body: 'return 1 + "2"', value: '12'}
  - name: string-double
    returns: string
    body: 'return "n" + 2.5'
    value: n2.5
    ruling: QONTINUI-R45.joins
    tolerates: [QONTINUI-R45.spelling]
  - name: double-string
    returns: string
    body: 'return 0.1 + "s"'
    value: 0.1s
    ruling: QONTINUI-R45.joins
    tolerates: [QONTINUI-R45.spelling]
  - name: whole-double
    returns: string
    body: 'return "n" + 2.0'
    value: n2.0
    ruling: QONTINUI-R45.spelling
    readings: {host-language: {value: n2}}
  - name: shortest-digits
    returns: string
    body: 'return "n" + (0.1 + 0.2)'
    one_of: [{value: n0.30000000000000004}, {value: n0.3}, {value: n0.300000}]
    tolerates: [QONTINUI-R45.spelling]
  - name: string-true
    returns: string
    body: 'return "is " + true'
    value: is true
    ruling: QONTINUI-R45.spelling
    readings: {host-language: {value: is True}}
  - name: false-string
    returns: string
    body: 'return false + "!"'
    value: 'false!'
    premises: [QONTINUI-R45.spelling]
  - {name: sum-first, returns: string, body: 'return (1 + 2) + "a"', value: 3a}
  - {name: join-first, returns: string, body: 'return ("a" + 1) + 2', value: a12}
  - {name: unknown-on-the-left, returns: string, body: 'return ui.one() + "b"', value: 1b}
  - {name: unknown-on-the-right, returns: string, body: 'return 1 + ui.text()', value: 1a}
  - name: both-unknown
    returns: string
    body: 'return ui.text() + ui.yes()'
    value: atrue
    premises: [QONTINUI-R45.spelling]
  - name: boolean-beside-unknown
    returns: string
    body: 'return true + ui.text()'
    value: truea
    premises: [QONTINUI-R45.spelling]
  - {name: numbers-still-add, returns: integer, body: 'return ui.one() + 2', value: 3}
  - name: result-is-a-string
    body: 'integer x = "1" + 2'
    error: [syntax, static]
    premises: [QONTINUI-R17.known-operands]
  - name: result-beside-unknown-is-a-string
    body: 'integer x = ui.one() + "2"'
    error: [syntax, static]
    premises: [QONTINUI-R17.unknown-operand]
    tolerates: [QONTINUI-R16.unknown-values]
  - name: string-null
    body: 'ui.log("a" + null)'
    error: [syntax, static]
    premises: [QONTINUI-R16.operands]
    tolerates: [QONTINUI-R12.others]
  - {name: array-string, body: 'ui.log([1] + "a")', error: [syntax, static], premises: [QONTINUI-R16.operands]}
  - {name: string-object, body: 'ui.log("a" + {})', error: [syntax, static], premises: [QONTINUI-R16.operands]}
  - name: array-beside-unknown
    body: 'ui.log(ui.text() + [1])'
    error: [syntax, static]
    premises: [QONTINUI-R17.known-side]
    tolerates: [QONTINUI-R16.unknown-values]
  - {name: boolean-integer, body: 'ui.log(true + 1)', error: [syntax, static], premises: [QONTINUI-R16.operands]}
  - name: unknown-null
    body: 'ui.log("a" + ui.nothing())'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R16.unknown-values]
  - name: unknown-array
    body: 'ui.log(ui.list() + "a")'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R16.unknown-values]
  - name: unknown-boolean-integer
    body: 'ui.log(ui.yes() + 1)'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R16.unknown-values]
  - {name: only-plus, body: 'ui.log("a" * 2)', error: [syntax, static], premises: [QONTINUI-R16.operands]}
  - name: only-plus-in-the-run
    body: 'ui.log(ui.text() - 1)'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R16.unknown-values]
  - name: off
    body: 'ui.log("a" + "b")'
    features: []
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R16.operands]
  - name: other-feature-is-not-enough
    body: 'ui.log(ui.text() + 1)'
    features: [value_methods]
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R16.unknown-values]
