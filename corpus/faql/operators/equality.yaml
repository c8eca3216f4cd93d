section: Comparison Operators
level: must
rule: >-
  `==` holds for the very same value, and `!=` for any other.
cases:
  - {name: equal-same-int, condition: '4 == 4', holds: true}
  - {name: unequal-same-int, condition: '4 != 4', holds: false}
  - {name: equal-smaller-int, condition: '4 == 5', holds: false}
  - {name: unequal-smaller-int, condition: '4 != 5', holds: true}
  - {name: equal-opposite-int, condition: '4 == -4', holds: false}
  - {name: unequal-opposite-int, condition: '4 != -4', holds: true}
  - {name: equal-same-string, condition: '"Ok" == "Ok"', holds: true}
  - {name: unequal-same-string, condition: '"Ok" != "Ok"', holds: false}
  - {name: equal-other-string, condition: '"Ok" == "No"', holds: false}
  - {name: unequal-other-string, condition: '"Ok" != "No"', holds: true}
  - {name: equal-string-in-another-case, condition: '"Ok" == "ok"', holds: false}
  - {name: unequal-string-in-another-case, condition: '"Ok" != "ok"', holds: true}
  - {name: equal-string-with-a-blank, condition: '"Ok " == "Ok"', holds: false}
  - {name: unequal-string-with-a-blank, condition: '"Ok " != "Ok"', holds: true}
  - {name: equal-strings-of-one-number, condition: '"1" == "01"', holds: false}
  - {name: unequal-strings-of-one-number, condition: '"1" != "01"', holds: true}
  - {name: equal-empty-strings, condition: '"" == ""', holds: true}
  - {name: unequal-empty-strings, condition: '"" != ""', holds: false}
  - {name: equal-both-true, condition: 'true == true', holds: true}
  - {name: unequal-both-true, condition: 'true != true', holds: false}
  - {name: equal-both-false, condition: 'false == false', holds: true}
  - {name: unequal-both-false, condition: 'false != false', holds: false}
  - {name: equal-true-and-false, condition: 'true == false', holds: false}
  - {name: unequal-true-and-false, condition: 'true != false', holds: true}
