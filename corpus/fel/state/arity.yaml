section: Semantics 3.5.8 MIP-State Query Functions
level: must
rule: Calling a state query with too few or too many arguments is a definition error.
ruling: FEL-R20
cases:
  - {name: valid-too-few, source: 'valid()', error: static}
  - {name: valid-too-many, source: 'valid($a, $a)', error: static}
  - {name: relevant-too-few, source: 'relevant()', error: static}
  - {name: relevant-too-many, source: 'relevant($a, $a)', error: static}
  - {name: readonly-too-few, source: 'readonly()', error: static}
  - {name: readonly-too-many, source: 'readonly($a, $a)', error: static}
  - {name: required-too-few, source: 'required()', error: static}
  - {name: required-too-many, source: 'required($a, $a)', error: static}
