section: Grammar 4.2 Object Literals
level: must
rule: >-
  An object is braces around any number of entries with commas between. A key is a name or a string, and a colon follows
  it.
cases:
  - {name: empty, source: '{}', accepted: true}
  - {name: empty-with-a-blank, source: '{ }', accepted: true}
  - {name: one, source: '{a:1}', accepted: true}
  - {name: two, source: '{a:1,b:2}', accepted: true}
  - {name: many, source: "{a: 1, b: 'x', c: true, d: null}", accepted: true}
  - {name: comments, source: "{/*a*/a/*b*/:/*c*/1/*d*/,/*e*/'b'/*f*/:/*g*/2/*h*/}", accepted: true}
  - {name: string-keys, source: '{''a b'': 1, "c-d": 2, '''': 3}', accepted: true}
  - {name: reserved-word-in-quotes, source: '{''if'': 1, "null": 2}', accepted: true}
  - {name: nested, source: '{a: {a: {}}}', accepted: true}
  - {name: whole-expressions, source: '{a: let x = 1 in x, b: if true then 1 else 2, c: 1 in [1]}', accepted: true}
  - {name: trailing-comma, source: '{a: 1,}', accepted: false}
  - {name: leading-comma, source: '{,a: 1}', accepted: false}
  - {name: comma-alone, source: '{,}', accepted: false}
  - {name: no-comma, source: '{a: 1 b: 2}', accepted: false}
  - {name: no-colon, source: '{a 1}', accepted: false}
  - {name: equals-for-colon, source: '{a = 1}', accepted: false}
  - {name: no-value, source: '{a:}', accepted: false}
  - {name: no-key, source: '{: 1}', accepted: false}
  - {name: key-alone, source: '{a}', accepted: false}
  - {name: number-key, source: '{1: 1}', accepted: false}
  - {name: field-key, source: '{$a: 1}', accepted: false}
  - {name: dotted-key, source: '{a.b: 1}', accepted: false}
  - {name: computed-key, source: "{['a']: 1}", accepted: false}
  - {name: unclosed, source: '{a: 1', accepted: false}
