section: Comparison Operators
level: must
ruling: FAQL-R24.plain
rule: >-
  `~=` compares two strings without regard to case or to blanks at their ends, and is false for anything else.
cases:
  - {name: same, condition: '"ok" ~= "ok"', holds: true}
  - {name: different, condition: '"ok" ~= "no"', holds: false}
  - {name: capitals-left, condition: '"AZ" ~= "az"', holds: true}
  - {name: capitals-right, condition: '"az" ~= "AZ"', holds: true}
  - {name: leading-blanks-left, condition: '"  ok" ~= "ok"', holds: true}
  - {name: trailing-blanks-left, condition: '"ok  " ~= "ok"', holds: true}
  - {name: leading-blanks-right, condition: '"ok" ~= "  ok"', holds: true}
  - {name: trailing-blanks-right, condition: '"ok" ~= "ok  "', holds: true}
  - {name: case-and-blanks, condition: '" Sign In" ~= "sIGN iN "', holds: true}
  - {name: tab-and-line-break, condition: 'prop("a") as string ~= "ok"', props: {a: "\tok\r\n"}, holds: true}
  - {name: inner-blank-counts, condition: '"a b" ~= "ab"', holds: false}
  - {name: inner-blanks-do-not-collapse, condition: '"a  b" ~= "a b"', holds: false}
  - {name: no-prefix-match, condition: '"okay" ~= "ok"', holds: false}
  - {name: no-prefix-match-reversed, condition: '"ok" ~= "okay"', holds: false}
  - {name: no-pattern, condition: '"ok" ~= "o."', holds: false}
  - {name: punctuation-has-no-case, condition: '"[@" ~= "{`"', holds: false, note: Folds case by setting a bit}
  - {name: empty, condition: '"" ~= ""', holds: true}
  - {name: blank-and-empty, condition: '"   " ~= ""', holds: true}
  - {name: equal-ints, condition: '1 ~= 1', holds: false}
  - {name: equal-bools, condition: 'true ~= true', holds: false}
  - {name: two-nulls, condition: 'prop("gone") as string ~= prop("gone") as string', holds: false}
  - {name: null-and-empty, condition: 'prop("gone") as string ~= ""', holds: false}
  - {name: empty-and-null, condition: '"" ~= prop("gone") as string', holds: false}
  - {name: null-and-its-text, condition: 'prop("gone") as string ~= "null"', holds: false}
  - {name: int-and-digits, condition: '1 ~= "1"', holds: false}
  - {name: digits-and-int, condition: '"1" ~= 1', holds: false}
  - {name: bool-and-its-text, condition: 'true ~= "true"', holds: false}
  - {name: text-and-bool, condition: '"true" ~= true', holds: false}
  - {name: false-and-not-null, condition: '(prop("gone") as string ~= "a") == false', holds: true}
  - {name: leaves-its-operand-alone, condition: 'prop("a") as string ~= "ok" && prop("a") as string == " OK"', props: {a: ' OK'}, holds: true}
  - {name: digits-are-text, condition: '"1" ~= "01"', holds: false}
