section: Grammar 4 Expression Grammar
level: must
rule: Only the operators of the grammar exist, each spelt in one way.
cases:
  - name: double-equals
    source: '1 == 1'
    accepted: false
    in_edition: {'2026-05': {accepted: true, readings: {syntax-error: {accepted: false}}, ruling: FEL-R53}}
  - {name: triple-equals, source: '1 === 1', accepted: false}
  - {name: strict-unequal, source: '1 !== 1', accepted: false}
  - {name: diamond, source: '1 <> 2', accepted: false}
  - {name: equals-less, source: '1 =< 2', accepted: false}
  - {name: arrow, source: '1 => 2', accepted: false}
  - {name: less-apart-from-equals, source: '1 < = 2', accepted: false}
  - {name: greater-apart-from-equals, source: '1 > = 2', accepted: false}
  - {name: bang-apart-from-equals, source: '1 ! = 2', features: [], accepted: false}
  - {name: double-ampersand, source: 'true && true', accepted: false}
  - {name: double-bar, source: 'true || true', accepted: false}
  - {name: bar, source: '1 | 2', accepted: false}
  - {name: caret, source: '2 ^ 3', accepted: false}
  - {name: double-star, source: '2 ** 3', accepted: false}
  - {name: shift, source: '1 << 2', accepted: false}
  - {name: tilde, source: '~1', accepted: false}
  - {name: plus-equals, source: '$a += 1', accepted: false}
  - {name: increment, source: '$a++', accepted: false}
  - {name: mod-word, source: '5 mod 2', accepted: false}
  - {name: xor-word, source: 'true xor true', accepted: false}
  - {name: is-word, source: '$a is null', accepted: false}
  - {name: capital-and, source: 'true AND true', accepted: false}
  - {name: capital-or, source: 'true Or true', accepted: false}
  - {name: capital-in, source: '1 IN [1]', accepted: false}
  - {name: capital-not, source: 'NOT true', accepted: false}
  - {name: unicode-less-or-equal, source: '1 ≤ 2', accepted: false}
  - {name: equals-apart, source: '1 = = 1', accepted: false}
