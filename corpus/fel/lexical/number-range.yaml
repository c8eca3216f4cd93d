section: Grammar 3.5 Number Literals
level: open
rule: Evaluating a literal too large for a number is an evaluation error.
ruling: FEL-R9
defaults:
  diagnostics: false
cases:
  - {name: huge-exponent, source: '1e999', value: null, diagnostics: true}
  - {name: forty-digits, source: '1234567890123456789012345678901234567890', value: null, diagnostics: true}
  - {name: just-too-large, source: '79228162514264337593543950336', value: null, diagnostics: true}
  - {name: exponent-just-too-large, source: '1e29', value: null, diagnostics: true}
  - {name: dead-branch, source: 'if(true, 1, 1e999)', value: 1}
