section: Operators
level: must
rule: '`!` inverts a Bool, and is an error on anything else.'
cases:
  - {name: 'true', source: '!true', value: false}
  - {name: 'false', source: '!false', value: true}
  - {name: path, source: '!@user.locked', input: {user: {locked: false}}, value: true}
  - {name: twice, source: '!!true', value: true}
  - {name: three-times, source: '!!!true', value: false}
  - {name: parentheses, source: '!(1 == 2)', value: true}
  - {name: nil, source: '!nil', error: [syntax, static, runtime], note: Truthiness.}
  - {name: missing-path, source: '!@missing', error: [static, runtime]}
  - {name: zero, source: '!0', error: [syntax, static, runtime]}
  - {name: one, source: '!1', error: [syntax, static, runtime]}
  - {name: float, source: '!0.0', error: [syntax, static, runtime]}
  - {name: empty-string, source: '!""', error: [syntax, static, runtime]}
  - {name: string-true, source: '!"true"', error: [syntax, static, runtime]}
  - {name: list, source: '![]', error: [syntax, static, runtime]}
  - {name: map, source: '!{}', error: [syntax, static, runtime]}
  - {name: twice-still-checks, source: '!!@n', input: {n: 1}, error: [static, runtime], note: The pair simplified away.}
  - {name: of-a-negation, source: '!-@n', input: {n: 1}, error: [static, runtime]}
