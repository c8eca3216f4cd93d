section: Semantics 3.5.3 Numeric Functions
level: must
rule: An argument of a numeric function whose type is not the one in its signature is a type error.
ruling: FEL-R39.signatures
defaults:
  diagnostics: true
cases:
  - {name: floor-first-string, source: "floor('1.5')", value: null}
  - {name: floor-first-boolean, source: 'floor(true)', value: null}
  - {name: ceil-first-string, source: "ceil('1.5')", value: null}
  - {name: ceil-first-boolean, source: 'ceil(true)', value: null}
  - {name: abs-first-string, source: "abs('1.5')", value: null}
  - {name: abs-first-boolean, source: 'abs(true)', value: null}
  - {name: round-first-string, source: "round('1.5', 1)", value: null}
  - {name: round-first-boolean, source: 'round(true, 1)', value: null}
  - {name: round-second-string, source: "round(1.5, '1')", value: null}
  - {name: round-second-boolean, source: 'round(1.5, true)', value: null}
  - {name: power-first-string, source: "power('2', 3)", value: null}
  - {name: power-first-boolean, source: 'power(true, 3)', value: null}
  - {name: power-second-string, source: "power(2, '3')", value: null}
  - {name: power-second-boolean, source: 'power(2, true)', value: null}
  - {name: round-first-money, source: "round(money(1, 'EUR'))", value: null}
  - {name: power-of-one, source: "power(1, 'a')", value: null}
  - {name: power-to-zero, source: "power('a', 0)", value: null}
  - {name: round-of-zero, source: "round(0, 'a')", value: null}
