section: Expression Types, Binary Operation Expression
level: must
rule: An integer result outside 64 signed bits is an error of the run. Doubles follow IEEE 754.
cases:
  - name: sum-fits
    returns: integer
    body: 'return 9223372036854775806 + 1'
    value: 9223372036854775807
    premises: [QONTINUI-R23.width]
  - name: sum-too-large
    returns: boolean
    body: 'return (9223372036854775807 + 1) > 0'
    error: runtime
    ruling: QONTINUI-R23.overflow
    readings: {wraps: {value: false}, unbounded: {value: true}, double: {value: true}}
    premises: [QONTINUI-R23.width]
  - name: sum-too-small
    returns: boolean
    body: 'return (-9223372036854775808 + -1) > 0'
    error: runtime
    premises: [QONTINUI-R23.width, QONTINUI-R23.overflow]
  - name: difference-fits
    returns: integer
    body: 'return -9223372036854775807 - 1'
    value: -9223372036854775808
    premises: [QONTINUI-R23.width]
  - name: difference-too-small
    returns: boolean
    body: 'return (-9223372036854775808 - 1) > 0'
    error: runtime
    premises: [QONTINUI-R23.width, QONTINUI-R23.overflow]
  - name: negating-the-smallest
    returns: boolean
    body: 'return (0 - -9223372036854775808) > 0'
    error: runtime
    premises: [QONTINUI-R23.width, QONTINUI-R23.overflow]
  - name: product-fits
    returns: integer
    body: 'return 3037000499 * 3037000499'
    value: 9223372030926249001
    premises: [QONTINUI-R23.width]
    note: integers kept in doubles
  - name: product-too-large
    returns: boolean
    body: 'return (4294967296 * 2147483648) > 0'
    error: runtime
    premises: [QONTINUI-R23.width, QONTINUI-R23.overflow]
  - name: only-on-the-way
    returns: integer
    body: 'return (9223372036854775807 + 1) - 1'
    error: runtime
    premises: [QONTINUI-R23.width, QONTINUI-R23.overflow]
  - name: infinity
    returns: double
    body: 'return 1e308 * 10.0'
    value: {$float: inf}
    ruling: QONTINUI-R23.infinity
    readings: {error: {error: runtime}}
  - name: negative-infinity
    returns: double
    body: 'return -1e308 - 1e308'
    value: {$float: -inf}
    premises: [QONTINUI-R23.infinity]
  - name: quotient-overflows
    returns: double
    body: 'return 1.0 / 5e-324'
    value: {$float: inf}
    premises: [QONTINUI-R23.infinity]
  - {name: underflow, returns: double, body: 'return 1e-308 * 1e-308', value: 0.0, ruling: QONTINUI-R23.ieee}
  - name: nan
    returns: double
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return nan'
    value: {$float: NaN}
    premises: [QONTINUI-R23.infinity]
  - name: remainder-of-infinity
    returns: double
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return inf % 2.0'
    one_of: [{value: {$float: NaN}}, {error: runtime}]
    premises: [QONTINUI-R23.infinity, QONTINUI-R21.doubles]
  - name: nan-is-not-equal
    returns: boolean
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return nan == nan'
    value: false
    premises: [QONTINUI-R23.infinity]
  - name: nan-is-unequal
    returns: boolean
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return nan != nan'
    value: true
    premises: [QONTINUI-R23.infinity]
  - name: nan-is-not-less
    returns: boolean
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return nan < 1.0'
    value: false
    premises: [QONTINUI-R23.infinity]
  - name: nan-is-not-greater
    returns: boolean
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return nan > 1.0'
    value: false
    premises: [QONTINUI-R23.infinity]
  - name: nan-is-not-at-most
    returns: boolean
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return nan <= 1.0'
    value: false
    premises: [QONTINUI-R23.infinity]
    note: '`<=` taken as the negation of `>`'
  - name: nan-is-not-at-least
    returns: boolean
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return 1.0 >= nan'
    value: false
    premises: [QONTINUI-R23.infinity]
    note: '`>=` taken as the negation of `<`'
  - name: infinity-tops-every-integer
    returns: boolean
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return 9223372036854775807 < inf'
    value: true
    premises: [QONTINUI-R23.infinity, QONTINUI-R23.width, QONTINUI-R24.mixing]
    tolerates: [QONTINUI-R24.exactness]
  - {name: zeros-are-equal, returns: boolean, body: 'return 0.0 == -0.0', value: true, ruling: QONTINUI-R23.ieee}
  - name: zeros-are-not-ordered
    returns: boolean
    body: 'return -0.0 < 0.0'
    value: false
    ruling: QONTINUI-R23.ieee
    note: a total order of doubles
  - name: nan-beside-an-integer
    returns: boolean
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return (nan <= 1) || (1 <= nan)'
    value: false
    premises: [QONTINUI-R23.infinity, QONTINUI-R24.mixing]
  - name: neighbours-are-unequal
    returns: boolean
    body: 'return 9007199254740993 == 9007199254740992'
    value: false
    premises: [QONTINUI-R23.width]
  - name: neighbours-are-ordered
    returns: boolean
    body: 'return 9223372036854775806 < 9223372036854775807'
    value: true
    premises: [QONTINUI-R23.width]
  - name: extremes-are-ordered
    returns: boolean
    body: 'return -2147483648 < 2147483647'
    value: true
    note: comparing by a difference that wraps
  - name: wide-extremes-are-ordered
    returns: boolean
    body: 'return 9223372036854775807 > -9223372036854775808'
    value: true
    premises: [QONTINUI-R23.width]
  - name: product-past-32-bits
    returns: integer
    body: 'return 65536 * 65536'
    value: 4294967296
    premises: [QONTINUI-R23.width]
  - name: sum-past-53-bits
    returns: integer
    body: 'return 9007199254740991 + 2'
    value: 9007199254740993
    ruling: QONTINUI-R23.width
    readings:
      32-bits: {one_of: [{error: [syntax, static, runtime]}, {value: 1}]}
      53-bits: {one_of: [{error: [syntax, static, runtime]}, {value: 9007199254740992}, {value: 9007199254740992.0}]}
