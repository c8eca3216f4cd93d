section: Comparison Operators
level: must
ruling: FAQL-R23.other-types
rule: Values of different types are unequal, and comparing them is no error.
defaults:
  readings: {refused: {error: [syntax, static, runtime]}}
cases:
  - {name: equal-int-string, condition: '(1 == "1") == false', holds: true}
  - {name: unequal-int-string, condition: '1 != "1"', holds: true}
  - {name: equal-string-int, condition: '("0" == 0) == false', holds: true}
  - {name: unequal-string-int, condition: '"0" != 0', holds: true}
  - {name: equal-bool-int, condition: '(true == 1) == false', holds: true}
  - {name: unequal-bool-int, condition: 'true != 1', holds: true}
  - {name: equal-int-bool, condition: '(0 == false) == false', holds: true}
  - {name: unequal-int-bool, condition: '0 != false', holds: true}
  - {name: equal-bool-string, condition: '(true == "true") == false', holds: true}
  - {name: unequal-bool-string, condition: 'true != "true"', holds: true}
  - {name: equal-string-bool, condition: '("" == false) == false', holds: true}
  - {name: unequal-string-bool, condition: '"" != false', holds: true}
  - {name: two-nulls, condition: 'prop("gone") as int == prop("gone") as bool', holds: true}
  - {name: never-reached, condition: 'true || 1 == "1"', holds: true}
