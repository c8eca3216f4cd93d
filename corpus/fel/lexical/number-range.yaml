section: Grammar 3.5 Number Literals
level: must
rule: A literal too large for the implementation is an error, and never another number.
ruling: FEL-R9.value
defaults:
  diagnostics: true
  readings: {refused: {error: [limit, syntax, static]}, wider: {value: true, diagnostics: false}}
cases:
  - name: huge-exponent
    source: '1e999'
    value: null
    readings:
      refused: {error: [limit, syntax, static]}
      wider: {value: {$number: '1e999'}, diagnostics: false, digits: 18}
  - name: forty-digits
    source: '1234567890123456789012345678901234567890'
    value: null
    readings:
      refused: {error: [limit, syntax, static]}
      wider: {value: 1234567890123456789012345678901234567890, diagnostics: false, digits: 18}
  - name: just-too-large
    source: '79228162514264337593543950336'
    value: null
    readings:
      refused: {error: [limit, syntax, static]}
      wider: {value: 79228162514264337593543950336, diagnostics: false, digits: 18}
  - name: exponent-just-too-large
    source: '1e29'
    value: null
    readings:
      refused: {error: [limit, syntax, static]}
      wider: {value: 100000000000000000000000000000, diagnostics: false}
  - name: dead-branch
    source: 'if(true, 1, 1e999)'
    value: 1
    diagnostics: false
    readings: {refused: {error: [limit, syntax, static]}}
  - {name: exponent-wraps-32-bits, source: '1e4294967297 > 10', value: null}
  - {name: exponent-wraps-64-bits, source: '1e18446744073709551617 > 10', value: null}
