section: Access, Context access
level: must
rule: A negative index counts back from the end of a list.
defaults:
  input: {xs: [4, 5, 6], none: [], grid: [[1, 2], [3, 7]]}
cases:
  - {name: last, source: '@xs.-1', value: 6}
  - {name: second-to-last, source: '@xs.-2', value: 5}
  - {name: first, source: '@xs.-3', value: 4}
  - {name: one-before-the-first, source: '@xs.-4', value: null}
  - {name: does-not-wrap-again, source: '@xs.-6', value: null}
  - {name: of-an-empty-list, source: '@none.-1', value: null}
  - {name: smallest, source: '@xs.-9223372036854775808', value: null, note: Its absolute value overflows.}
  - {name: wraps-to-minus-one-in-32-bits, source: '@xs.-4294967297', value: null}
  - {name: twice, source: '@grid.-1.-2', value: 3}
  - {name: then-an-index, source: '@grid.-2.1', value: 2, ruling: QCL-R9.fraction}
  - {name: after-an-index, source: '@grid.0.-1', value: 2}
  - {name: computed, source: '@xs.(0 - 1)', value: 6}
  - {name: then-subtraction, source: '@xs.-1-1', value: 5}
  - {name: minus-zero-is-the-first, source: '@xs.-0', value: 4}
  - {name: two-minuses, source: '@xs.--1', accepted: false}
