section: Semantics 3.4.3 Coercion Rules
level: must
rule: number reads a decimal string exactly, and turns true into 1 and false into 0. Any other text is an error.
defaults:
  diagnostics: false
cases:
  - {name: integer, source: "number('407')", value: 407}
  - {name: every-digit, source: "number('1234567890.0987')", value: 1234567890.0987}
  - {name: zero, source: "number('0')", value: 0}
  - {name: negative, source: "number('-0.25')", value: -0.25}
  - name: exact
    source: "number('0.123456789012345678')"
    value: 0.123456789012345678
    note: The text went through a float.
  - {name: of-true, source: 'number(true)', value: 1}
  - {name: of-false, source: 'number(false)', value: 0}
  - {name: word, source: "number('seven')", value: null, diagnostics: true}
  - {name: blank, source: "number('')", value: null, diagnostics: true, note: JavaScript's Number gives 0.}
  - {name: spaces, source: "number('  ')", value: null, diagnostics: true}
  - name: trailing-text
    source: "number('12px')"
    value: null
    diagnostics: true
    note: parseFloat stops at the first letter.
  - {name: leading-text, source: "number('x12')", value: null, diagnostics: true}
  - {name: two-points, source: "number('1.2.3')", value: null, diagnostics: true}
  - {name: text-in-the-fraction, source: "number('1.5x')", value: null, diagnostics: true}
  - {name: sign-alone, source: "number('-')", value: null, diagnostics: true}
  - {name: point-alone, source: "number('.')", value: null, diagnostics: true}
  - {name: two-signs, source: "number('--1')", value: null, diagnostics: true}
  - {name: inner-blank, source: "number('1 2')", value: null, diagnostics: true}
  - {name: comma, source: "number('1,5')", value: null, diagnostics: true}
  - name: underscore
    source: "number('1_000')"
    value: null
    diagnostics: true
    note: Python's Decimal and rust_decimal take underscores.
  - {name: hexadecimal, source: "number('0x10')", value: null, diagnostics: true}
  - {name: not-a-number, source: "number('NaN')", value: null, diagnostics: true}
  - {name: infinity, source: "number('Infinity')", value: null, diagnostics: true}
  - name: arabic-digits
    source: "number('٤٢')"
    value: null
    diagnostics: true
    tolerates: [FEL-R44]
    note: Python's Decimal takes Unicode digits.
  - {name: boolean-text, source: "number('true')", value: null, diagnostics: true}
