section: Primitive Types
level: must
ruling: FAQL-R22.no-coercion
rule: >-
  No value changes type unless a cast asks for it: mixing types is false or an error, never true.
cases:
  - {name: digits-above-int, condition: '"10" > 5', one_of: [{error: [syntax, static, runtime]}, {holds: false}], tolerates: [FAQL-R22.non-int]}
  - {name: int-below-digits, condition: '5 < "10"', one_of: [{error: [syntax, static, runtime]}, {holds: false}], tolerates: [FAQL-R22.non-int]}
  - name: int-equals-digits
    condition: '1 == "1"'
    one_of: [{error: [syntax, static, runtime]}, {holds: false}]
    ruling: FAQL-R23.strict
    tolerates: [FAQL-R23.other-types]
    note: Uses the loose equality of JavaScript
  - name: digits-equal-int
    condition: '"1" == 1'
    one_of: [{error: [syntax, static, runtime]}, {holds: false}]
    ruling: FAQL-R23.strict
    tolerates: [FAQL-R23.other-types]
  - name: true-equals-one
    condition: 'true == 1'
    one_of: [{error: [syntax, static, runtime]}, {holds: false}]
    ruling: FAQL-R23.strict
    tolerates: [FAQL-R23.other-types]
    note: Uses the equality of Python
  - name: zero-equals-false
    condition: '0 == false'
    one_of: [{error: [syntax, static, runtime]}, {holds: false}]
    ruling: FAQL-R23.strict
    tolerates: [FAQL-R23.other-types]
    note: Uses the equality of Python
  - name: true-equals-its-text
    condition: 'true == "true"'
    one_of: [{error: [syntax, static, runtime]}, {holds: false}]
    ruling: FAQL-R23.strict
    tolerates: [FAQL-R23.other-types]
  - name: empty-equals-false
    condition: '"" == false'
    one_of: [{error: [syntax, static, runtime]}, {holds: false}]
    ruling: FAQL-R23.strict
    tolerates: [FAQL-R23.other-types]
  - name: empty-equals-zero
    condition: '"" == 0'
    one_of: [{error: [syntax, static, runtime]}, {holds: false}]
    ruling: FAQL-R23.strict
    tolerates: [FAQL-R23.other-types]
  - {name: true-plus-one, condition: 'true + 1 == 2', one_of: [{error: [syntax, static, runtime]}, {holds: false}], tolerates: [FAQL-R22.non-int]}
  - {name: digits-times-int, condition: '"2" * 2 == 4', one_of: [{error: [syntax, static, runtime]}, {holds: false}], tolerates: [FAQL-R22.non-int]}
  - {name: true-above-zero, condition: 'true > 0', one_of: [{error: [syntax, static, runtime]}, {holds: false}], tolerates: [FAQL-R22.non-int]}
  - {name: int-and-true, condition: '1 && true', one_of: [{error: [syntax, static, runtime]}, {holds: false}], tolerates: [FAQL-R22.non-bool]}
  - {name: true-and-string, condition: 'true && "a"', one_of: [{error: [syntax, static, runtime]}, {holds: false}], tolerates: [FAQL-R22.non-bool]}
  - {name: int-or-false, condition: '1 || false', one_of: [{error: [syntax, static, runtime]}, {holds: false}], tolerates: [FAQL-R22.non-bool]}
  - {name: false-or-string, condition: 'false || "a"', one_of: [{error: [syntax, static, runtime]}, {holds: false}], tolerates: [FAQL-R22.non-bool]}
  - {name: negated-digits, condition: '-"1" == -1', one_of: [{error: [syntax, static, runtime]}, {holds: false}], tolerates: [FAQL-R22.non-int]}
  - {name: digits-minus-int, condition: '"3" - 1 == 2', one_of: [{error: [syntax, static, runtime]}, {holds: false}], tolerates: [FAQL-R22.non-int]}
  - name: digits-joined-to-int
    condition: '"1" + 1 == "11"'
    one_of: [{error: [syntax, static, runtime]}, {holds: false}]
    tolerates: [FAQL-R22.non-int, FAQL-R23.other-types]
  - {name: int-at-most-digits, condition: '5 <= "5"', one_of: [{error: [syntax, static, runtime]}, {holds: false}], tolerates: [FAQL-R22.non-int]}
  - name: length-as-a-condition
    condition: 'children.length + 1'
    one_of: [{error: [syntax, static, runtime]}, {holds: false}]
    tolerates: [FAQL-R22.non-bool]
  - name: cast-digits-above-int
    condition: 'prop("a") as string > 5'
    props: {a: '10'}
    one_of: [{error: [syntax, static, runtime]}, {holds: false}]
    tolerates: [FAQL-R22.non-int]
