section: Grammar
level: must
rule: Each level of binary operators repeats any number of times, from the left.
cases:
  - {name: multiplicative, source: '90 / 3 / 5 * 7 % 11 * 2', value: 18}
  - {name: additive, source: '90 - 3 - 5 + 7 - 11', value: 78}
  - {name: comparison, source: '1 < 2 != false == false in [false]', value: true}
  - {name: and, source: 'true && true && true && false', value: false}
  - {name: or, source: 'false || false || false || true', value: true}
  - {name: unary, source: '!-!-1', accepted: true, premises: [QCL-R21.phase]}
  - {name: tighter-on-both-sides, source: '2 * 3 + 4 * 5 - 6 * 7', value: -16}
  - {name: sums-on-both-sides, source: '1 + 2 < 2 + 2', value: true}
  - {name: comparisons-on-both-sides, source: '1 < 2 && 3 > 2 && 4 != 5', value: true}
  - {name: ands-on-both-sides, source: 'true && false || false && true || true && true', value: true}
  - {name: ors-on-both-sides, source: 'false || false ?? true || true', value: false}
  - name: unary-on-the-right
    source: '[6 / -(2), 7 + -(2), true == !true, true && !true, nil ?? -(2)]'
    value: [-3, 5, false, false, -2]
