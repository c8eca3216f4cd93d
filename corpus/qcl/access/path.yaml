section: Access, Context access
level: must
rule: '`@` reads the context. The first segment names a top-level key, and each later one steps into the value reached.'
defaults:
  input: {n: 5, N: 6, a: {b: {c: {d: 1}}, n: 7}, pets: [{name: Rex}, {name: Tom}], k_2: 8}
cases:
  - {name: one-segment, source: '@n', value: 5}
  - {name: two-segments, source: '@a.n', value: 7}
  - {name: many-segments, source: '@a.b.c.d', value: 1}
  - {name: gives-a-map, source: '@a.b', value: {c: {d: 1}}}
  - {name: gives-a-list, source: '@pets', value: [{name: Rex}, {name: Tom}]}
  - {name: index-then-field, source: '@pets.1.name', value: "Tom"}
  - {name: case-matters, source: '@N', value: 6}
  - {name: digits-and-underscores, source: '@k_2', value: 8}
  - {name: first-segment-is-top-level, source: '@b', value: null}
  - {name: no-fallback-to-the-top-level, source: '@a.b.n', value: null}
  - name: each-path-starts-at-the-top
    source: '[@a.n, @n]'
    value: [7, 5]
    note: The current value left over from the path before.
  - {name: at-alone, source: '@', accepted: false}
  - {name: dot-first, source: '@.a', accepted: false}
  - {name: dot-last, source: '@a.', accepted: false}
  - {name: two-dots, source: '@a..b', accepted: false}
  - {name: missing-dot, source: '@a"b"', accepted: false}
  - {name: missing-dot-before-a-path, source: '@a@b', accepted: false}
  - {name: square-brackets, source: '@pets[0]', accepted: false}
  - {name: list-as-a-segment, source: '@pets.[0]', accepted: false}
  - {name: map-as-a-segment, source: '@a.{}', accepted: false}
  - {name: list-first, source: '@[0]', accepted: false}
  - {name: star, source: '@a.*', accepted: false}
  - {name: call, source: '@a.b()', accepted: false}
  - {name: not-as-a-segment, source: '@a.!b', accepted: false}
  - {name: minus-word-as-a-segment, source: '@a.-b', accepted: false}
  - {name: minus-parentheses-as-a-segment, source: '@pets.-(1)', accepted: false}
  - {name: optional-chaining, source: '@a?.b', accepted: false}
  - name: host-member-names-are-keys
    source: '[@m.length, @m.constructor, @m.items]'
    input: {m: {length: 1, constructor: 2, items: 3}}
    value: [1, 2, 3]
