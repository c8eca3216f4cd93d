section: Semantics 3.4.3 Coercion Rules
level: must
rule: number reads a decimal string exactly, and turns true into 1 and false into 0. Any other text is an error.
defaults:
  diagnostics: true
cases:
  - {name: integer, source: "number('407')", value: 407, diagnostics: false}
  - {name: every-digit, source: "number('1234567890.0987')", value: 1234567890.0987, diagnostics: false}
  - {name: zero, source: "number('0')", value: 0, diagnostics: false}
  - {name: negative, source: "number('-0.25')", value: -0.25, diagnostics: false}
  - name: exact
    source: "number('0.123456789012345678')"
    value: 0.123456789012345678
    diagnostics: false
    note: The text went through a float.
  - {name: of-true, source: 'number(true)', value: 1, diagnostics: false}
  - {name: of-false, source: 'number(false)', value: 0, diagnostics: false}
  - {name: word, source: "number('seven')", value: null}
  - {name: blank, source: "number('')", value: null, note: JavaScript's Number gives 0.}
  - {name: spaces, source: "number('  ')", value: null}
  - {name: trailing-text, source: "number('12px')", value: null, note: parseFloat stops at the first letter.}
  - {name: leading-text, source: "number('x12')", value: null}
  - {name: two-points, source: "number('1.2.3')", value: null}
  - {name: text-in-the-fraction, source: "number('1.5x')", value: null}
  - {name: sign-alone, source: "number('-')", value: null}
  - {name: point-alone, source: "number('.')", value: null}
  - {name: two-signs, source: "number('--1')", value: null}
  - {name: inner-blank, source: "number('1 2')", value: null}
  - {name: comma, source: "number('1,5')", value: null}
  - name: underscore
    source: "number('1_000')"
    value: null
    note: Python's Decimal and rust_decimal take underscores.
  - {name: hexadecimal, source: "number('0x10')", value: null}
  - {name: not-a-number, source: "number('NaN')", value: null}
  - {name: infinity, source: "number('Infinity')", value: null}
  - name: arabic-digits
    source: "number('٤٢')"
    value: null
    ruling: FEL-R44.number-text
    readings: {looser: {value: 42, diagnostics: false}}
    note: Python's Decimal takes Unicode digits.
  - {name: boolean-text, source: "number('true')", value: null}
