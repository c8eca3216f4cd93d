section: Lexical Rules
level: must
rule: A number may open with one sign. After an operand, a sign is the binary operator; there is no unary plus.
ruling: QCL-R6.operator
cases:
  - {name: minus, source: '-12', value: -12}
  - {name: plus, source: '+12', value: 12}
  - {name: minus-float, source: '-2.5', value: -2.5}
  - {name: plus-float, source: '+2.5', value: 2.5}
  - {name: minus-below-one, source: '-0.5', value: -0.5, note: The sign applied to the whole part alone.}
  - {name: minus-zero-is-an-int, source: '-0', value: 0}
  - {name: plus-after-plus, source: '5++2', value: 7}
  - {name: minus-after-minus, source: '5--2', value: 7}
  - {name: minus-after-plus, source: '5+-2', value: 3}
  - {name: plus-after-minus, source: '5-+2', value: 3}
  - {name: after-times, source: '5*-2', value: -10}
  - {name: plus-after-times, source: '5*+2', value: 10}
  - {name: after-a-comparison, source: '[1>-2, 1<+2, 2==+2]', value: [true, true, true]}
  - {name: after-in-and-coalesce, source: 'nil??+2 in[+2]', value: true}
  - {name: in-every-bracket, source: '[+1, (+2), {a:+3}]', value: [1, 2, {a: 3}]}
  - {name: in-both-branches, source: '[true?+1:+2, false?-1:-2]', value: [1, -2]}
  - {name: negated-plus, source: '-+2', value: -2}
  - {name: binary-after-an-int, source: '5 -2', value: 3}
  - {name: binary-plus-after-an-int, source: '5 +2', value: 7}
  - {name: binary-after-a-float, source: '5.5 -2.0', value: 3.5}
  - {name: binary-after-a-hex, source: '0x10 -0x1', value: 15}
  - {name: binary-inside-a-list, source: '[5 -2]', value: [3]}
  - {name: binary-after-a-parenthesis, source: '(5) -2', value: 3}
  - {name: binary-after-a-field, source: '@n -2', input: {n: 5}, value: 3}
  - {name: binary-plus-after-a-field, source: '@n+2', input: {n: 5}, value: 7}
  - {name: binary-after-a-quoted-field, source: '@"n"-2', input: {n: 5}, value: 3}
  - {name: binary-after-an-index, source: '@xs.0-2', input: {xs: [5]}, value: 3}
  - {name: binary-after-a-postfix-index, source: '[5].0 -2', value: 3}
  - {name: binary-after-a-postfix-field, source: '{n: 5}.n +2', value: 7}
  - {name: binary-after-a-list, source: '[5] -2', accepted: true, premises: [QCL-R21.phase]}
  - {name: binary-after-a-map, source: '{} -2', accepted: true, premises: [QCL-R21.phase]}
  - {name: binary-after-a-string, source: '"a" +2', accepted: true, premises: [QCL-R21.phase]}
  - {name: binary-after-a-word, source: 'a +2', accepted: true, premises: [QCL-R21.phase]}
  - {name: binary-after-nil, source: 'nil -2', accepted: true, premises: [QCL-R21.phase]}
  - {name: binary-after-a-bool, source: 'true +2', accepted: true, premises: [QCL-R21.phase]}
  - {name: binary-after-a-comment, source: '5/**/-2', value: 3}
  - {name: plus-on-a-path, source: '+@n', accepted: false}
  - {name: plus-on-parentheses, source: '+(2)', accepted: false}
  - {name: plus-on-a-word, source: '+a', accepted: false}
  - {name: two-pluses, source: '++2', accepted: false}
  - {name: plus-then-minus, source: '+-2', accepted: false}
  - {name: two-signs-on-a-float, source: '++2.5', accepted: false}
  - {name: two-signs-on-a-hex, source: '+-0x2', accepted: false}
  - {name: two-signs-on-an-octal, source: '++0o2', accepted: false, tolerates: [QCL-R7]}
