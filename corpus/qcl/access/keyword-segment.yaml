section: Access, Context access
level: must
rule: A keyword as a segment names that field, or is refused, or is its own value.
ruling: QCL-R5
defaults:
  input: {in: 1, "true": 2, "false": 3, nil: 4, m: {in: 5, "true": 6, "false": 7, nil: 8}}
cases:
  - {name: first-in, source: '@in', value: 1, readings: {refused: {error: syntax}}}
  - {name: first-true, source: '@true', value: 2, readings: {refused: {error: syntax}, literal: {value: null}}}
  - {name: first-false, source: '@false', value: 3, readings: {refused: {error: syntax}, literal: {value: null}}}
  - {name: first-nil, source: '@nil', value: 4, readings: {refused: {error: syntax}, literal: {value: null}}}
  - {name: later-in, source: '@m.in', value: 5, readings: {refused: {error: syntax}}}
  - {name: later-literals, source: '[@m.true, @m.false, @m.nil]', value: [6, 7, 8],
     readings: {refused: {error: syntax}, literal: {one_of: [{value: [null, null, null]}, {value: [6, 7, null]}]}}}
  - {name: in-after-the-at-and-a-blank, source: '@ in', value: 1, readings: {refused: {error: syntax}}}
  - {name: in-after-a-blank, source: '@m .in', value: 5, readings: {refused: {error: syntax}}}
  - {name: in-after-a-quoted-segment, source: '@"m".in', value: 5, readings: {refused: {error: syntax}}}
  - {name: true-after-a-computed-segment, source: '@(m).true', value: 6,
     readings: {refused: {error: syntax}, literal: {value: null}}}
  - {name: postfix-in, source: '{"in": 1}.in', value: 1, readings: {refused: {error: syntax}}}
  - {name: postfix-true, source: '{"true": 2}.true', value: 2,
     readings: {refused: {error: syntax}, literal: {value: null}}}
  - {name: postfix-false, source: '{"false": 3}.false', value: 3,
     readings: {refused: {error: syntax}, literal: {value: null}}}
  - {name: postfix-nil, source: '{"nil": 4}.nil', value: 4,
     readings: {refused: {error: syntax}, literal: {value: null}}}
  - {name: then-the-operator, source: '@m.in in [5]', value: true, readings: {refused: {error: syntax}}}
