section: Semantics 3.3 Operators
level: must
rule: Numbers are ordered by value.
defaults:
  diagnostics: false
cases:
  - {name: not-as-text, source: '9 < 10', value: true}
  - {name: negatives, source: '-2 < -1', value: true}
  - {name: different-scales, source: '0.5 > 0.25', value: true}
  - {name: trailing-zeros, source: '1.50 >= 1.5', value: true}
  - {name: trailing-zeros-not-greater, source: '1.50 > 1.5', value: false}
  - {name: negative-zero, source: '-0 < 0', value: false}
  - {name: eighteenth-digit, source: '1.00000000000000001 > 1', value: true, note: The operands went through floats.}
