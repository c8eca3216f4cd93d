section: Values
level: must
rule: A result outside i64 is never an Int outside it, and a Float overflows as f64 does or is refused.
ruling: QCL-R23.int
defaults:
  input: {max: 9223372036854775807, min: -9223372036854775808, huge: 1.0e+308}
cases:
  - name: sum-above
    source: '@max + 1'
    error: [static, runtime]
    readings:
      wraps: {value: -9223372036854775808}
      saturates: {value: 9223372036854775807}
      float: {value: 9.223372036854776e+18}
      gives-nil: {value: null}
    note: Python's integers grow; Dart's wrap.
  - name: sum-below
    source: '@min + -1'
    error: [static, runtime]
    readings:
      wraps: {value: 9223372036854775807}
      saturates: {value: -9223372036854775808}
      float: {value: -9.223372036854776e+18}
      gives-nil: {value: null}
  - name: difference-below
    source: '@min - 1'
    error: [static, runtime]
    readings:
      wraps: {value: 9223372036854775807}
      saturates: {value: -9223372036854775808}
      float: {value: -9.223372036854776e+18}
      gives-nil: {value: null}
  - name: difference-above
    source: '0 - @min'
    error: [static, runtime]
    readings:
      wraps: {value: -9223372036854775808}
      saturates: {value: 9223372036854775807}
      float: {value: 9.223372036854776e+18}
      gives-nil: {value: null}
  - name: product-above
    source: '@max * 2'
    error: [static, runtime]
    readings:
      wraps: {value: -2}
      saturates: {value: 9223372036854775807}
      float: {value: 1.8446744073709552e+19}
      gives-nil: {value: null}
  - name: product-below
    source: '@min * 2'
    error: [static, runtime]
    readings:
      wraps: {value: 0}
      saturates: {value: -9223372036854775808}
      float: {value: -1.8446744073709552e+19}
      gives-nil: {value: null}
  - name: product-by-minus-one
    source: '@min * -1'
    error: [static, runtime]
    readings:
      wraps: {value: -9223372036854775808}
      saturates: {value: 9223372036854775807}
      float: {value: 9.223372036854776e+18}
      gives-nil: {value: null}
  - name: product-that-wraps-to-zero
    source: '4294967296 * 4294967296'
    error: [syntax, static, runtime]
    readings:
      wraps: {value: 0}
      saturates: {value: 9223372036854775807}
      float: {value: 1.8446744073709552e+19}
      gives-nil: {value: null}
  - name: negation
    source: '-@min'
    error: [static, runtime]
    readings:
      wraps: {value: -9223372036854775808}
      saturates: {value: 9223372036854775807}
      float: {value: 9.223372036854776e+18}
      gives-nil: {value: null}
  - name: negation-of-a-literal
    source: '--9223372036854775808'
    error: [syntax, static, runtime]
    readings:
      wraps: {value: -9223372036854775808}
      saturates: {value: 9223372036854775807}
      float: {value: 9.223372036854776e+18}
      gives-nil: {value: null}
  - name: quotient
    source: '@min / -1'
    error: [static, runtime]
    readings:
      wraps: {value: -9223372036854775808}
      saturates: {value: 9223372036854775807}
      float: {value: 9.223372036854776e+18}
      gives-nil: {value: null}
  - {name: remainder, source: '@min % -1', error: [static, runtime], ruling: QCL-R23.remainder,
     readings: {zero: {value: 0}}}
  - name: constant-sum
    source: '9223372036854775807 + 1'
    error: [syntax, static, runtime]
    readings:
      wraps: {value: -9223372036854775808}
      saturates: {value: 9223372036854775807}
      float: {value: 9.223372036854776e+18}
      gives-nil: {value: null}
  - name: on-the-way
    source: '@max + 1 - 1'
    error: [static, runtime]
    readings:
      wraps: {value: 9223372036854775807}
      saturates: {value: 9223372036854775806}
      float: {value: 9.223372036854776e+18}
      gives-nil: {value: null}
    note: Only the final result checked.
  - {name: float-sum, source: '@huge + @huge', value: {$float: inf}, ruling: QCL-R23.float,
     readings: {refused: {error: [static, runtime]}}}
  - {name: float-difference, source: '-@huge - @huge', value: {$float: -inf}, ruling: QCL-R23.float,
     readings: {refused: {error: [static, runtime]}}}
  - {name: float-product, source: '@huge * -10.0', value: {$float: -inf}, ruling: QCL-R23.float,
     readings: {refused: {error: [static, runtime]}}}
  - {name: float-quotient, source: '@huge / 0.1', value: {$float: inf}, ruling: QCL-R23.float,
     readings: {refused: {error: [static, runtime]}}}
  - {name: not-a-number, source: '@huge * 10.0 - @huge * 10.0', value: {$float: NaN}, ruling: QCL-R23.float,
     readings: {refused: {error: [static, runtime]}}}
  - {name: remainder-of-infinity, source: '@huge * 10.0 % 2.0', value: {$float: NaN}, ruling: QCL-R23.float,
     tolerates: [QCL-R25.float-remainder], readings: {refused: {error: [static, runtime]}}, note: Python's fmod raises.}
  - name: sum-does-not-grow
    source: '(@max + 2) % 10'
    error: [static, runtime]
    readings:
      wraps: {one_of: [{value: -7}, {value: 3}]}
      saturates: {value: 7}
      float: {value: 8.0}
      gives-nil: {value: null}
    note: The last digit tells an unbounded Int from a Float.
  - name: difference-does-not-grow
    source: '(1 - @min) % 10'
    error: [static, runtime]
    readings:
      wraps: {one_of: [{value: -7}, {value: 3}]}
      saturates: {value: 7}
      float: {value: 8.0}
      gives-nil: {value: null}
  - {name: product-does-not-grow, source: '@max * 3 % 10', error: [static, runtime],
     readings: {wraps: {value: 5}, saturates: {value: 7}, float: {value: 4.0}, gives-nil: {value: null}}}
  - name: negation-does-not-grow
    source: '-@min % 10'
    error: [static, runtime]
    readings:
      wraps: {one_of: [{value: -8}, {value: 2}]}
      saturates: {value: 7}
      float: {value: 8.0}
      gives-nil: {value: null}
  - name: quotient-does-not-grow
    source: '@min / -1 % 10'
    error: [static, runtime]
    readings:
      wraps: {one_of: [{value: -8}, {value: 2}]}
      saturates: {value: 7}
      float: {value: 8.0}
      gives-nil: {value: null}
