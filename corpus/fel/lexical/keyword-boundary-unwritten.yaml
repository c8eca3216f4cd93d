section: Grammar 3.3 Reserved Words
level: must
rule: A keyword needs no boundary before it. Whether it needs one after it is open where the productions give none.
ruling: FEL-R2.after
defaults:
  readings: {no-boundary: {accepted: true}}
cases:
  - {name: notin, source: '1 notin [1]', accepted: false}
  - {name: not-in-then-letter, source: '1 not inabs(1)', accepted: false}
  - {name: not-in-then-digit, source: '1 not in1', accepted: false}
  - {name: if-then-letter, source: 'iftrue then 1 else 2', accepted: false}
  - {name: then-then-digit, source: 'if true then1 else 2', accepted: false}
  - {name: else-then-digit, source: 'if true then 1 else2', accepted: false}
  - {name: else-then-letter, source: 'if true then true elsefalse', accepted: false}
  - {name: let-then-name, source: 'letx = 1 in let y = 2 in y', accepted: false}
  - {name: let-in-then-digit, source: 'let x = 1 in2', accepted: false}
  - {name: let-in-then-letter, source: 'let x = 1 inx', accepted: false}
  - {name: digit-before-and, source: '1and 2', accepted: true, ruling: FEL-R2.before, readings: {}}
  - {name: digit-before-or, source: '1or 2', accepted: true, ruling: FEL-R2.before, readings: {}}
  - {name: digit-before-in, source: '1in [1]', accepted: true, ruling: FEL-R2.before, readings: {}}
  - {name: digit-before-else, source: 'if true then 1else 2', accepted: true, ruling: FEL-R2.before, readings: {}}
