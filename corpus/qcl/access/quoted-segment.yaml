section: Access, Context access
level: must
rule: A quoted string as a segment names exactly that key.
defaults:
  input: {"x-y": {"is-on": 1}, a: {b: 2, "": 3, "b c": 4, "0": 5, "in": 6, "nil": 7, "@b": 8, "é": 9}, "a.b": 10}
cases:
  - {name: first, source: '@"x-y"', value: {is-on: 1}}
  - {name: twice, source: '@"x-y"."is-on"', value: 1}
  - {name: single-quotes, source: "@'x-y'.'is-on'", value: 1}
  - {name: same-as-the-word, source: '@a."b"', value: 2}
  - {name: then-a-word, source: '@"a".b', value: 2}
  - {name: empty, source: '@a.""', value: 3}
  - {name: blank-inside, source: '@a."b c"', value: 4}
  - {name: digits, source: '@a."0"', value: 5}
  - {name: keywords, source: '[@a."in", @a."nil"]', value: [6, 7]}
  - {name: at-inside, source: '@a."@b"', value: 8}
  - {name: escape-inside, source: '@a."\u00e9"', value: 9}
  - {name: dot-inside, source: '@"a.b"', value: 10, note: The path joined and split again at its dots.}
  - {name: case-outside-ascii, source: '@a."É"', value: null}
