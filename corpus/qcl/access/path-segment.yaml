section: Access, Context access
level: must
rule: Another path may be a segment. It is read from the top of the context, and its value is the key or index.
defaults:
  input: {k: b, i: -1, xs: [4, 5, 6], m: {b: 2, k: c, c: 3}, name: k}
cases:
  - {name: key, source: '@m.@k', value: 2, note: The inner path read from the map reached so far.}
  - {name: index, source: '@xs.@i', value: 6}
  - {name: quoted, source: '@m.@"k"', value: 2}
  - {name: computed, source: '@m.@(@name)', value: 2}
  - {name: missing, source: '@m.@missing', value: null}
  - {name: then-an-operator, source: '@m.@k + 1', value: 3}
  - {name: at-alone, source: '@m.@', accepted: false}
