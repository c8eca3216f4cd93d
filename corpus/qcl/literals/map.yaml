section: Literals, Maps
level: must
rule: 'A map is any number of `key: value` pairs in braces, with commas between them and at most one after the last.'
cases:
  - {name: empty, source: '{}', value: {}}
  - {name: one, source: '{"a": 1}', value: {a: 1}}
  - {name: two, source: '{"a": 1, ''b'': 2}', value: {a: 1, b: 2}}
  - {name: many, source: '{a: 1, b: 2, c: 3, d: 4}', value: {a: 1, b: 2, c: 3, d: 4}}
  - {name: trailing-comma-after-one, source: '{a: 1,}', value: {a: 1}}
  - {name: trailing-comma-after-many, source: '{a: 1, b: 2, c: 3,}', value: {a: 1, b: 2, c: 3}}
  - {name: nil-value-is-kept, source: '{a: nil}', value: {a: null}}
  - name: nested
    source: '{"total": 4 + 5, "pet": {"id": @q.pet.id}, "tags": [{}]}'
    input: {q: {pet: {id: 3}}}
    value: {total: 9, pet: {id: 3}, tags: [{}]}
  - {name: loosest-values, source: '{a: true ? 1 : 2, b: nil ?? 3}', value: {a: 1, b: 3}}
  - {name: failing-value, source: '{a: !@n}', input: {n: 1}, error: [static, runtime]}
  - {name: comma-alone, source: '{,}', accepted: false}
  - {name: leading-comma, source: '{,a: 1}', accepted: false}
  - {name: two-commas, source: '{a: 1,, b: 2}', accepted: false}
  - {name: two-trailing-commas, source: '{a: 1,,}', accepted: false}
  - {name: missing-comma, source: '{a: 1 b: 2}', accepted: false}
  - {name: missing-colon, source: '{a 1}', accepted: false}
  - {name: key-alone, source: '{a}', accepted: false}
  - {name: missing-value, source: '{a:}', accepted: false}
  - {name: missing-key, source: '{: 1}', accepted: false}
  - {name: two-colons, source: '{a:: 1}', accepted: false}
  - {name: two-values, source: '{a: 1: 2}', accepted: false}
  - {name: equals-sign, source: '{a = 1}', accepted: false}
  - {name: unclosed, source: '{a: 1', accepted: false}
  - {name: unclosed-empty, source: '{', accepted: false}
  - {name: unclosed-after-a-comma, source: '{a: 1,', accepted: false}
  - {name: closed-by-a-bracket, source: '{a: 1]', accepted: false}
