section: Feature Flags
level: must
rule: With `adv_arith`, subtracting a String from a Map removes that key, and subtracting a Map removes all of its keys.
defaults:
  features: [sem_arith, adv_arith]
cases:
  - {name: string, source: '{a: 1, b: 2} - "a"', value: {b: 2}}
  - {name: word, source: '{a: 1, b: 2} - b', value: {a: 1}}
  - {name: whole-key, source: '{a: 1, b: 2, ab: 3} - "ab"', value: {a: 1, b: 2}}
  - {name: only-key, source: '{a: 1} - "a"', value: {}}
  - {name: map, source: '{a: 1, b: 2, c: 3} - {a: 1, c: 3}', value: {b: 2}}
  - {name: map-values-do-not-matter, source: '{a: 1, b: 2, c: 3} - {a: 9, b: nil}', value: {c: 3}}
  - {name: map-with-absent-keys, source: '{a: 1, b: 2} - {b: 2, z: 3}', value: {a: 1}}
  - {name: empty-map, source: '{a: 1} - {}', value: {a: 1}}
  - name: operand-is-unchanged
    source: '[@m - a, @m - {b: 0}, @m]'
    input: {m: {a: 1, b: 2}}
    value: [{b: 2}, {a: 1}, {a: 1, b: 2}]
  - {name: without-sem-arith, source: '{a: 1, b: 2, c: 3} - a - {b: 0}', features: [adv_arith], value: {c: 3}}
  - {name: absent-key, source: '{a: 1} - "z"', value: {a: 1}, ruling: QCL-R30.listed}
  - {name: int-is-not-a-key, source: '{1: a} - 1', error: [syntax, static, runtime], ruling: QCL-R22.other-types,
     readings: {gives-nil: {value: null}, key-text: {value: {}}}}
  - {name: key-holding-nil, source: '{a: nil, b: 1} - a', value: {b: 1}}
  - {name: only-the-top-level, source: '{m: {a: 1}} - a - {a: 1}', value: {m: {a: 1}}}
  - {name: from-itself, source: '[@m - @m, @m]', input: {m: {a: 1, b: 2}}, value: [{}, {a: 1, b: 2}]}
