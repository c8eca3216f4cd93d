section: Grammar 3.2 Identifiers
level: must
rule: After a dot a reserved word is a key too.
ruling: FEL-R3.step
defaults:
  readings: {refused: {accepted: false}}
cases:
  - {name: every-word, source: '$a.true.false.null.and.or.not.in.if.then.else.let', accepted: true}
  - {name: after-a-subscript, source: '$a[1].in', accepted: true}
  - {name: after-a-context, source: '@current.if', accepted: true}
  - {name: after-a-call, source: 'prev().null', accepted: true}
  - {name: after-a-bare-dollar, source: '$.not', accepted: true}
