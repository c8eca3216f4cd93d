section: Literals, Maps
level: must
rule: A key is an expression. A String, Int, Float or Bool result becomes the key's text.
cases:
  - {name: word, source: '{city: 1}', input: {city: Oslo}, value: {city: 1}}
  - {name: int, source: '{17: 1}', value: {"17": 1}}
  - {name: negative-int, source: '{-17: 1}', value: {"-17": 1}}
  - {name: hex-by-its-value, source: '{0x10: 1}', value: {"16": 1}, note: The token's spelling taken as the key.}
  - {name: large-int, source: '{9007199254740993: 1}', value: {"9007199254740993": 1}}
  - {name: bools, source: '{true: 1, false: 2}', value: {"true": 1, "false": 2}, note: Python writes True.}
  - name: true-is-not-one
    source: '{true: "b", 1: "i"}'
    value: {"true": b, "1": i}
    note: They are one key in a Python dict.
  - {name: float-becomes-some-text, source: '{2.5: 1} == nil', value: false}
  - {name: empty-string, source: '{"": 1}', value: {"": 1}}
  - {name: case-matters, source: '{a: 1, A: 2}', value: {a: 1, A: 2}}
  - {name: path, source: '{@city: 1}', input: {city: Oslo}, value: {Oslo: 1}}
  - {name: path-ending-in-an-index, source: '{@xs.0:1}', input: {xs: [7]}, value: {"7": 1}}
  - {name: sum, source: '{2 + 3: 1}', value: {"5": 1}}
  - {name: comparison, source: '{2 < 3: 1}', value: {"true": 1}}
  - {name: negation, source: '{!true: 1}', value: {"false": 1}}
  - {name: coalesce, source: '{nil ?? a: 1}', value: {a: 1}}
  - {name: parenthesised, source: '{(a): 1}', value: {a: 1}}
  - {name: access-on-a-list, source: '{[a].0: 1}', value: {a: 1}}
  - {name: access-on-a-map, source: '{{k: a}.k: 1}', value: {a: 1}}
  - {name: read-back-as-text, source: '{17: a}."17"', value: "a"}
  - {name: found-as-text, source: '"true" in {true: 1}', value: true}
  - {name: proto, source: '{"__proto__": 1}', value: {__proto__: 1}, note: Assigning to a JavaScript object loses it.}
  - name: dollar
    source: '{"$int": "1"}'
    value: {$object: {$int: "1"}}
    note: The adapter must wrap it, or it reads as an Int.
  - {name: failing-key, source: '{!@n: 1}', input: {n: 1}, error: [static, runtime]}
