section: Grammar 6.1 Reference Forms
level: must
rule: An at sign and any other name give that variable, among them the source and the target of a mapping.
defaults:
  input:
    data: {rate: 1}
    variables: {rate: 0.25, 'off': false, limits: {top: 9, steps: [3, 6]}, source: {a: x}, target: {a: z}}
  diagnostics: false
cases:
  - {name: plain, source: '@rate', value: 0.25}
  - {name: apart-from-fields, source: '@rate + $rate', value: 1.25}
  - {name: false-value, source: '@off', value: false}
  - {name: step, source: '@limits.top', value: 9}
  - {name: subscript, source: '@limits.steps[2]', value: 6}
  - {name: source, source: '@source.a', value: 'x'}
  - {name: target, source: '@target.a', value: 'z'}
  - {name: apart-from-bindings, source: 'let rate = 5 in @rate', value: 0.25}
