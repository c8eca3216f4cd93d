section: Grammar 3.5 Number Literals
level: must
rule: A number literal denotes its exact decimal value, and a minus before it is the operator.
defaults:
  diagnostics: false
cases:
  - {name: zero, source: '0', value: 0}
  - {name: integer, source: '9081', value: 9081}
  - {name: fraction, source: '12.75', value: 12.75}
  - {name: zeros-after-the-point, source: '0.005', value: 0.005}
  - {name: trailing-zeros, source: '2.500', value: 2.5}
  - {name: negative, source: '-0.5', value: -0.5}
  - {name: negative-zero, source: '-0', value: 0}
  - {name: exponent, source: '2e3', value: 2000}
  - {name: exponent-upper-plus, source: '2E+2', value: 200}
  - {name: exponent-minus, source: '25e-3', value: 0.025}
  - {name: exponent-zero, source: '7e0', value: 7}
  - {name: exponent-minus-zero, source: '7e-0', value: 7}
  - {name: exponent-is-decimal, source: '1e010', value: 10000000000, note: A leading zero made the exponent octal.}
  - {name: exponent-shifts-a-fraction, source: '1.2345e2', value: 123.45}
  - {name: exponent-passes-the-fraction, source: '1.5e4', value: 15000}
  - {name: exponent-minus-on-a-fraction, source: '1.5e-4', value: 0.00015}
  - {name: zero-with-exponent, source: '0e5', value: 0}
  - name: exponent-is-exact
    source: '1.23456789012345678e17'
    value: 123456789012345678
    note: A literal with an exponent went through a float.
  - name: minus-without-blanks
    source: '3-1'
    value: 2
    ruling: FEL-R8
    note: The lexer took the minus into the second number.
  - {name: minus-touching-the-right, source: '3 -1', value: 2, ruling: FEL-R8}
  - {name: minus-after-a-bracket, source: '(3)-1', value: 2, ruling: FEL-R8}
  - {name: minus-after-an-exponent, source: '1e1-1', value: 9, ruling: FEL-R8}
  - {name: minus-after-a-subscript, source: '[5][1]-1', value: 4, ruling: FEL-R8}
  - {name: minus-after-a-comma, source: '[3,-1]', value: [3, -1]}
