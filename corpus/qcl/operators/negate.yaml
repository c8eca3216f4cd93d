section: Operators
level: must
rule: Unary `-` negates an Int or a Float, and keeps its type.
cases:
  - {name: int, source: '-@x', input: {x: 5}, value: -5}
  - {name: negative-int, source: '-@x', input: {x: -5}, value: 5}
  - {name: zero, source: '-@x', input: {x: 0}, value: 0}
  - {name: float, source: '-@x', input: {x: 2.5}, value: -2.5}
  - {name: whole-float, source: '-@x', input: {x: -2.0}, value: 2.0}
  - {name: spaced, source: '- 5', value: -5}
  - {name: parentheses, source: '-(2 + 3)', value: -5}
  - {name: twice, source: '--5', value: 5}
  - {name: three-times, source: '---@x', input: {x: 5}, value: -5}
  - {name: after-binary-minus, source: '7 - -@x', input: {x: 5}, value: 12}
  - {name: after-times, source: '7 * -@x', input: {x: 5}, value: -35}
  - {name: of-a-not-parses, source: '-!true', accepted: true, premises: [QCL-R21.phase]}
  - {name: of-a-word-parses, source: '-a', accepted: true, premises: [QCL-R21.phase]}
