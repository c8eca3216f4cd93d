section: Access, Context access
level: must
rule: An integer segment selects an element of a list, counted from zero. Past the end it gives nil.
defaults:
  input: {xs: [4, 5, 6], none: [], grid: [[1, 2], [3, [7, 8]]], ten: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}
cases:
  - {name: first, source: '@xs.0', value: 4}
  - {name: middle, source: '@xs.1', value: 5}
  - {name: last, source: '@xs.2', value: 6}
  - {name: one-past-the-last, source: '@xs.3', value: null}
  - {name: of-an-empty-list, source: '@none.0', value: null}
  - {name: nine, source: '@ten.9', value: 9}
  - {name: two-digits, source: '@ten.10', value: 10}
  - {name: leading-zero, source: '@ten.010', value: 10, ruling: QCL-R8.leading-zeros}
  - {name: wraps-to-zero-in-32-bits, source: '@xs.4294967296', value: null}
  - {name: largest, source: '@xs.9223372036854775807', value: null}
  - {name: two-indices-are-no-float, source: '@grid.0.1', value: 2, ruling: QCL-R9.fraction}
  - {name: second-index-is-zero, source: '@grid.1.0', value: 3, ruling: QCL-R9.fraction}
  - {name: three-indices, source: '@grid.1.1.0', value: 7, ruling: QCL-R9.fraction}
  - name: float-after-the-path
    source: '@xs.0 > 3 && 1.5 > 0.5'
    value: true
    ruling: QCL-R9.fraction
    note: A path mode in the tokeniser that is never left.
  - {name: float-in-a-computed-segment, source: '@xs.(1.5 > 0.5 ? 1 : 0)', value: 5, ruling: QCL-R9.fraction}
  - {name: in-touching-the-index, source: '@xs.0in[4]', value: true, ruling: QCL-R34,
     readings: {refused: {error: syntax}}}
  - {name: letter-after-the-index, source: '@xs.0a', accepted: false}
