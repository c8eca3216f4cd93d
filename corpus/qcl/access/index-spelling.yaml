section: Access, Context access
level: must
rule: An index with a plus sign or in another base selects by its value, or is refused.
ruling: QCL-R9.spelling
defaults:
  input: {xs: [4, 5, 6], grid: [[1, 2], [3, 7]]}
  readings: {refused: {error: syntax}}
cases:
  - {name: plus, source: '@xs.+1', value: 5}
  - {name: hex, source: '@xs.0x2', value: 6}
  - {name: octal, source: '@xs.0o1', value: 5}
  - {name: negative-hex, source: '@xs.-0X1', value: 6}
  - {name: negative-octal, source: '@xs.-0O3', value: 4}
  - {name: hex-then-an-index, source: '@grid.0x1.0', value: 3}
  - {name: plus-then-an-index, source: '@grid.+1.1', value: 7}
  - {name: postfix-plus, source: '[7, 8].+1', value: 8}
  - {name: postfix-hex, source: '[7, 8].0x1', value: 8}
  - {name: spaced-sign, source: '@xs.- 1', error: syntax, ruling: QCL-R6.spaced, readings: {allowed: {value: 6}}}
