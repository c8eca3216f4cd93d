section: Operators
level: must
rule: With a single value on the left and a List on the right, `in` asks whether an element equals the value.
cases:
  - {name: first, source: '4 in [4, 5, 6]', value: true}
  - {name: middle, source: '5 in [4, 5, 6]', value: true}
  - {name: last, source: '6 in [4, 5, 6]', value: true}
  - {name: absent, source: '7 in [4, 5, 6]', value: false}
  - {name: not-an-index, source: '0 in [4, 5, 6]', value: false, note: JavaScript's own `in`.}
  - {name: zero, source: '0 in [0]', value: true}
  - {name: empty, source: '4 in []', value: false}
  - {name: string, source: '"b" in ["a", "b"]', value: true}
  - {name: not-a-substring-of-an-element, source: '"a" in ["ab"]', value: false}
  - {name: string-is-no-list-of-characters, source: '"ab" in ["a", "b"]', value: false}
  - {name: float, source: '2.5 in [1.5, 2.5]', value: true}
  - {name: absent-float, source: '2.25 in [2.5]', value: false}
  - {name: bool, source: 'false in [true, false]', value: true}
  - {name: absent-bool, source: 'false in [true]', value: false}
  - {name: failing-left, source: '!@n in []', input: {n: 1}, error: [static, runtime]}
  - name: failing-element-after-a-match
    source: '1 in [1, !@n]'
    input: {n: 1}
    error: [static, runtime]
    ruling: QCL-R21.strict
  - {name: case-matters, source: '"A" in ["a"]', value: false}
  - {name: unsorted, source: '1 in [5, 9, 1, 7, 3]', value: true, note: A binary search.}
  - {name: empty-string, source: '["" in [""], "" in ["a"]]', value: [true, false]}
