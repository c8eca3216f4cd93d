section: Primitive Types
level: must
ruling: FAQL-R23
rule: >-
  No value changes type unless a cast asks for it: mixing types is false or an error, never true.
cases:
  - name: digits-above-int
    condition: '"10" > 5'
    one_of: [{error: [static, runtime]}, {value: [{rule: r, node: it, message: m}]}]
    tolerates: [FAQL-R22, FAQL-R23]
  - name: int-below-digits
    condition: '5 < "10"'
    one_of: [{error: [static, runtime]}, {value: [{rule: r, node: it, message: m}]}]
    tolerates: [FAQL-R22, FAQL-R23]
  - name: int-equals-digits
    condition: '1 == "1"'
    one_of: [{error: [static, runtime]}, {value: [{rule: r, node: it, message: m}]}]
    tolerates: [FAQL-R22, FAQL-R23]
    note: Uses the loose equality of JavaScript
  - name: digits-equal-int
    condition: '"1" == 1'
    one_of: [{error: [static, runtime]}, {value: [{rule: r, node: it, message: m}]}]
    tolerates: [FAQL-R22, FAQL-R23]
  - name: true-equals-one
    condition: 'true == 1'
    one_of: [{error: [static, runtime]}, {value: [{rule: r, node: it, message: m}]}]
    tolerates: [FAQL-R22, FAQL-R23]
    note: Uses the equality of Python
  - name: zero-equals-false
    condition: '0 == false'
    one_of: [{error: [static, runtime]}, {value: [{rule: r, node: it, message: m}]}]
    tolerates: [FAQL-R22, FAQL-R23]
    note: Uses the equality of Python
  - name: true-equals-its-text
    condition: 'true == "true"'
    one_of: [{error: [static, runtime]}, {value: [{rule: r, node: it, message: m}]}]
    tolerates: [FAQL-R22, FAQL-R23]
  - name: empty-equals-false
    condition: '"" == false'
    one_of: [{error: [static, runtime]}, {value: [{rule: r, node: it, message: m}]}]
    tolerates: [FAQL-R22, FAQL-R23]
  - name: empty-equals-zero
    condition: '"" == 0'
    one_of: [{error: [static, runtime]}, {value: [{rule: r, node: it, message: m}]}]
    tolerates: [FAQL-R22, FAQL-R23]
  - name: true-plus-one
    condition: 'true + 1 == 2'
    one_of: [{error: [static, runtime]}, {value: [{rule: r, node: it, message: m}]}]
    tolerates: [FAQL-R22, FAQL-R23]
  - name: digits-times-int
    condition: '"2" * 2 == 4'
    one_of: [{error: [static, runtime]}, {value: [{rule: r, node: it, message: m}]}]
    tolerates: [FAQL-R22, FAQL-R23]
  - name: true-above-zero
    condition: 'true > 0'
    one_of: [{error: [static, runtime]}, {value: [{rule: r, node: it, message: m}]}]
    tolerates: [FAQL-R22, FAQL-R23]
