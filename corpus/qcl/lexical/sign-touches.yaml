section: Lexical Rules
level: open
rule: A sign belongs to a number only when it touches the first digit.
ruling: QCL-R6
cases:
  - {name: spaced-plus, source: '+ 2', accepted: false}
  - {name: commented-plus, source: '+/**/2', accepted: false}
  - {name: access-on-a-signed-int, source: '-1 .a', value: null}
  - {name: access-on-a-signed-float, source: '-1.5.a', value: null}
  - {name: access-under-a-spaced-minus, source: '- 1 .a', error: runtime, ruling: [QCL-R6, QCL-R22]}
