section: Grammar 4.2 Object Literals
level: must
rule: One object literal may not give a key twice, however the two are spelt.
ruling: FEL-R17
cases:
  - {name: names, source: '{a: 1, a: 2}', accepted: false}
  - {name: same-value, source: '{a: 1, a: 1}', accepted: false}
  - {name: apart, source: '{a: 1, b: 2, a: 3}', accepted: false}
  - {name: last-two, source: '{a: 1, b: 2, b: 3}', accepted: false}
  - {name: name-and-string, source: "{a: 1, 'a': 2}", accepted: false}
  - {name: both-quotes, source: '{''a'': 1, "a": 2}', accepted: false}
  - {name: escaped, source: '{a: 1, ''\u0061'': 2}', accepted: false}
  - {name: empty-keys, source: "{'': 1, '': 2}", accepted: false}
  - {name: in-a-nested-object, source: '{k: {a: 1, a: 2}}', accepted: false}
  - {name: in-a-dead-branch, source: 'true ? 1 : {a: 1, a: 2}', accepted: false}
  - {name: case-differs, source: '{a: 1, A: 2}', accepted: true}
  - {name: inner-repeats-outer, source: '{a: {b: 1}, b: {a: 2}}', accepted: true}
  - {name: siblings, source: '[{a: 1}, {a: 2}]', accepted: true}
  - name: prototype-names
    source: '{constructor: 1, toString: 2, __proto__: 3}'
    accepted: true
    note: A JavaScript object already has these keys.
  - name: proto-twice
    source: '{__proto__: 1, __proto__: 2}'
    accepted: false
    note: A JavaScript object never records this key.
  - {name: first-value-is-null, source: '{a: null, a: 2}', accepted: false}
  - {name: far-apart, sizes: [33, 256], source: '{<<k#{i}: 1, >>k1: 2}', accepted: false, ruling: []}
