section: Lexical Rules
level: must
rule: A sign that is set apart from its number, or comes before an access, is part of the literal or an operator.
ruling: QCL-R6.spaced
cases:
  - {name: spaced-plus, source: '+ 2', error: syntax, readings: {allowed: {value: 2}}}
  - {name: commented-plus, source: '+/**/2', error: syntax, readings: {allowed: {value: 2}}}
  - {name: access-on-a-signed-int, source: '-1 .a', value: null, ruling: QCL-R6.access,
     readings: {operator: {error: [syntax, static, runtime]}}}
  - {name: access-on-a-signed-float, source: '-1.5.a', value: null, ruling: QCL-R6.access,
     readings: {operator: {error: [syntax, static, runtime]}}}
  - {name: access-under-a-spaced-minus, source: '- 1 .a', error: [syntax, static, runtime],
     premises: [QCL-R22.other-types], readings: {allowed: {value: null}}}
