section: Expression Types, Binary Operation Expression
level: open
ruling: QONTINUI-R23
rule: An integer result outside 64 signed bits is an error of the run. Doubles follow IEEE 754.
cases:
  - {name: sum-fits, returns: integer, body: 'return 9223372036854775806 + 1', value: 9223372036854775807}
  - {name: sum-too-large, returns: integer, body: 'return 9223372036854775807 + 1', error: runtime}
  - {name: sum-too-small, returns: integer, body: 'return -9223372036854775808 + -1', error: runtime}
  - {name: difference-fits, returns: integer, body: 'return -9223372036854775807 - 1', value: -9223372036854775808}
  - {name: difference-too-small, returns: integer, body: 'return -9223372036854775808 - 1', error: runtime}
  - {name: negating-the-smallest, returns: integer, body: 'return 0 - -9223372036854775808', error: runtime}
  - name: product-fits
    returns: integer
    body: 'return 3037000499 * 3037000499'
    value: 9223372030926249001
    note: integers kept in doubles
  - {name: product-too-large, returns: integer, body: 'return 4294967296 * 2147483648', error: runtime}
  - {name: only-on-the-way, returns: integer, body: 'return (9223372036854775807 + 1) - 1', error: runtime}
  - {name: infinity, returns: double, body: 'return 1e308 * 10.0', value: {$float: inf}}
  - {name: negative-infinity, returns: double, body: 'return -1e308 - 1e308', value: {$float: -inf}}
  - {name: quotient-overflows, returns: double, body: 'return 1.0 / 5e-324', value: {$float: inf}}
  - {name: underflow, returns: double, body: 'return 1e-308 * 1e-308', value: 0.0}
  - name: nan
    returns: double
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return nan'
    value: {$float: NaN}
  - name: remainder-of-infinity
    returns: double
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return inf % 2.0'
    value: {$float: NaN}
  - name: nan-is-not-equal
    returns: boolean
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return nan == nan'
    value: false
  - name: nan-is-unequal
    returns: boolean
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return nan != nan'
    value: true
  - name: nan-is-not-less
    returns: boolean
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return nan < 1.0'
    value: false
  - name: nan-is-not-greater
    returns: boolean
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return nan > 1.0'
    value: false
  - name: nan-is-not-at-most
    returns: boolean
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return nan <= 1'
    value: false
    note: '`<=` taken as the negation of `>`'
  - name: nan-is-not-at-least
    returns: boolean
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return 1 >= nan'
    value: false
    note: '`>=` taken as the negation of `<`'
  - name: infinity-tops-every-integer
    returns: boolean
    body: 'double inf = 1e308 * 10.0; double nan = inf - inf; return 9223372036854775807 < inf'
    value: true
  - {name: zeros-are-equal, returns: boolean, body: 'return 0.0 == -0.0', value: true}
  - name: zeros-are-not-ordered
    returns: boolean
    body: 'return -0.0 < 0.0'
    value: false
    note: a total order of doubles
