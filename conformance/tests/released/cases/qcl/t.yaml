format: 1
section: Trials
level: must
rule: The adapter does as it is told.
defaults: {input: {n: 1}}
cases:
  - {name: right, source: 'x <<y>> #{n}', value: 1, tolerates: QCL-R19}
  - {name: wrong, source: y, value: {$each: 2}, note: A note.}
  - {name: crashes, source: crash, one_of: [{value: 1}, {error: [static, runtime]}]}
  - {name: declined, source: decline, accepted: true}
  - {name: other, source: z, value: 2, level: open, ruling: [QCL-R19, QCL-R21]}
  - {name: optional, source: x, value: 1, features: [adv_arith]}
