section: Values
level: open
rule: An Int result outside i64 is an error. A Float may become infinite or NaN.
ruling: QCL-R23
defaults:
  input: {max: 9223372036854775807, min: -9223372036854775808, huge: 1.0e+308}
cases:
  - {name: sum-above, source: '@max + 1', error: runtime, note: Python's integers grow; Dart's wrap.}
  - {name: sum-below, source: '@min + -1', error: runtime}
  - {name: difference-below, source: '@min - 1', error: runtime}
  - {name: difference-above, source: '0 - @min', error: runtime}
  - {name: product-above, source: '@max * 2', error: runtime}
  - {name: product-below, source: '@min * 2', error: runtime}
  - {name: product-by-minus-one, source: '@min * -1', error: runtime}
  - {name: product-that-wraps-to-zero, source: '4294967296 * 4294967296', error: runtime}
  - {name: negation, source: '-@min', error: runtime}
  - {name: negation-of-a-literal, source: '--9223372036854775808', error: runtime}
  - {name: quotient, source: '@min / -1', error: runtime}
  - {name: remainder, source: '@min % -1', error: runtime}
  - {name: constant-sum, source: '9223372036854775807 + 1', error: runtime}
  - {name: on-the-way, source: '@max + 1 - 1', error: runtime, note: Only the final result checked.}
  - {name: float-sum, source: '@huge + @huge', value: {$float: inf}}
  - {name: float-difference, source: '-@huge - @huge', value: {$float: -inf}}
  - {name: float-product, source: '@huge * -10.0', value: {$float: -inf}}
  - {name: float-quotient, source: '@huge / 0.1', value: {$float: inf}}
  - {name: not-a-number, source: '@huge * 10.0 - @huge * 10.0', value: {$float: NaN}}
  - {name: remainder-of-infinity, source: '@huge * 10.0 % 2.0', value: {$float: NaN}, note: Python's fmod raises.}
