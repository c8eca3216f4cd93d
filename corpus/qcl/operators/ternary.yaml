section: Operators
level: must
rule: '`c ? a : b` gives `a` when `c` is true and `b` when it is false. Any other condition is an error.'
cases:
  - {name: 'true', source: 'true ? 1 : 2', value: 1}
  - {name: 'false', source: 'false ? 1 : 2', value: 2}
  - {name: true-path, source: '@on ? "lit" : "dark"', input: {"on": true}, value: "lit"}
  - {name: false-path, source: '@on ? "lit" : "dark"', input: {"on": false}, value: "dark"}
  - {name: chosen-false, source: 'true ? false : true', value: false, note: Written as `c and a or b`.}
  - {name: chosen-nil, source: 'true ? nil : 2', value: null}
  - {name: branches-of-different-types, source: 'false ? 1 : [a]', value: [a]}
  - {name: failing-first-branch, source: 'true ? !@n : 2', input: {n: 1}, error: [static, runtime]}
  - {name: failing-second-branch, source: 'false ? 1 : !@n', input: {n: 1}, error: [static, runtime]}
  - {name: nil-condition, source: 'nil ? 1 : 2', error: [syntax, static, runtime], note: Truthiness.}
  - {name: missing-condition, source: '@missing ? 1 : 2', error: [static, runtime]}
  - {name: one-as-a-condition, source: '1 ? 1 : 2', error: [syntax, static, runtime]}
  - {name: zero-as-a-condition, source: '0 ? 1 : 2', error: [syntax, static, runtime]}
  - {name: float-condition, source: '1.0 ? 1 : 2', error: [syntax, static, runtime]}
  - {name: string-condition, source: '"true" ? 1 : 2', error: [syntax, static, runtime]}
  - {name: list-condition, source: '[] ? 1 : 2', error: [syntax, static, runtime]}
  - {name: map-condition, source: '{} ? 1 : 2', error: [syntax, static, runtime]}
  - {name: equal-branches-still-check, source: '@n ? 1 : 1', input: {n: 1}, error: [static, runtime]}
