section: Grammar 5 Operator Precedence Table
level: must
rule: Coalescing binds tighter than membership and everything looser, and more loosely than sums.
defaults:
  diagnostics: false
cases:
  - {name: then-or, source: 'false ?? false or true', value: true}
  - {name: then-and, source: 'true ?? true and false', value: false}
  - {name: then-equals, source: '1 ?? 2 = 2', value: false}
  - {name: after-equals, source: '1 = null ?? 1', value: true}
  - {name: after-unequal, source: '1 != null ?? 1', value: false}
  - {name: then-less, source: '5 ?? 1 < 2', value: false}
  - {name: after-greater, source: '5 > null ?? 1', value: true}
  - {name: then-in, source: '1 ?? 2 in [2]', value: false}
  - {name: after-in, source: '1 in null ?? [1]', value: true}
  - {name: after-not-in, source: '1 not in null ?? [1]', value: false}
  - {name: then-plus, source: '1 ?? 2 + 10', value: 1}
  - {name: then-minus, source: '1 ?? 2 - 10', value: 1}
  - {name: then-concatenation, source: "'a' ?? 'b' & 'c'", value: 'a'}
  - {name: then-times, source: '3 ?? 2 * 10', value: 3}
  - {name: after-plus, source: '1 + null ?? 5', value: 5}
  - {name: after-concatenation, source: "'a' & null ?? 'b'", value: 'b'}
  - {name: after-times, source: '2 * null ?? 5', value: 5}
  - {name: after-negation, source: '-null ?? 5', value: 5}
