section: Access, Context access
level: open
rule: A keyword as a segment is a field name.
ruling: QCL-R5
defaults:
  input: {in: 1, "true": 2, "false": 3, nil: 4, m: {in: 5, "true": 6, "false": 7, nil: 8}}
cases:
  - {name: first-in, source: '@in', value: 1}
  - {name: first-true, source: '@true', value: 2}
  - {name: first-false, source: '@false', value: 3}
  - {name: first-nil, source: '@nil', value: 4}
  - {name: later-in, source: '@m.in', value: 5}
  - {name: later-literals, source: '[@m.true, @m.false, @m.nil]', value: [6, 7, 8]}
  - {name: in-after-the-at-and-a-blank, source: '@ in', value: 1}
  - {name: in-after-a-blank, source: '@m .in', value: 5}
  - {name: in-after-a-quoted-segment, source: '@"m".in', value: 5}
  - {name: true-after-a-computed-segment, source: '@(m).true', value: 6}
  - {name: postfix-in, source: '{"in": 1}.in', value: 1}
  - {name: postfix-true, source: '{"true": 2}.true', value: 2}
  - {name: postfix-false, source: '{"false": 3}.false', value: 3}
  - {name: postfix-nil, source: '{"nil": 4}.nil', value: 4}
  - {name: then-the-operator, source: '@m.in in [5]', value: true}
