section: Null Handling (Safe Navigation)
level: must
ruling: FAQL-R18
rule: An ordering with null on either side is false.
cases:
  - {name: less-left, condition: 'prop("gone") as int < 1', holds: false, note: Counts null as zero}
  - {name: less-right, condition: '-1 < prop("gone") as int', holds: false}
  - {name: less-both, condition: 'prop("gone") as int < prop("gone") as int', holds: false}
  - {name: at-most-left, condition: 'prop("gone") as int <= 1', holds: false, note: Counts null as zero}
  - {name: at-most-right, condition: '-1 <= prop("gone") as int', holds: false}
  - {name: at-most-both, condition: 'prop("gone") as int <= prop("gone") as int', holds: false}
  - {name: greater-left, condition: 'prop("gone") as int > -1', holds: false, note: Counts null as zero}
  - {name: greater-right, condition: '1 > prop("gone") as int', holds: false}
  - {name: greater-both, condition: 'prop("gone") as int > prop("gone") as int', holds: false}
  - {name: at-least-left, condition: 'prop("gone") as int >= -1', holds: false, note: Counts null as zero}
  - {name: at-least-right, condition: '1 >= prop("gone") as int', holds: false}
  - {name: at-least-both, condition: 'prop("gone") as int >= prop("gone") as int', holds: false}
  - {name: result-is-false-and-not-null, condition: '(prop("gone") as int < 1) == false', holds: true}
  - {name: negated, condition: '!(prop("gone") as int >= 1)', holds: true, note: Rewrites it as the opposite ordering}
  - {name: literal, condition: 'null<= (null)', holds: false, ruling: FAQL-R6.null, readings: {refused: {error: [syntax, static, runtime]}}}
