section: Semantics 3.4.3 Coercion Rules
level: must
rule: boolean takes exactly the texts true and false, and any number, of which only zero is false.
defaults:
  diagnostics: false
cases:
  - {name: true-text, source: "boolean('true')", value: true}
  - {name: false-text, source: "boolean('false')", value: false, note: Truthiness.}
  - {name: zero, source: 'boolean(0)', value: false}
  - {name: zero-with-a-scale, source: 'boolean(0.00)', value: false}
  - {name: negative-zero, source: 'boolean(-0)', value: false}
  - {name: one, source: 'boolean(1)', value: true}
  - {name: negative, source: 'boolean(-3)', value: true}
  - {name: small-fraction, source: 'boolean(0.001)', value: true}
  - {name: blank, source: "boolean('')", value: null, diagnostics: true}
  - {name: capital, source: "boolean('True')", value: null, diagnostics: true}
  - {name: capitals, source: "boolean('FALSE')", value: null, diagnostics: true}
  - {name: padded, source: "boolean(' true')", value: null, diagnostics: true}
  - {name: digit-text, source: "boolean('1')", value: null, diagnostics: true}
  - {name: yes-text, source: "boolean('yes')", value: null, diagnostics: true}
