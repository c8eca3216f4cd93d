section: Semantics 3.5.5 Logical Functions
level: must
rule: if gives its second argument when the first is true and its third when it is false, and evaluates only that one.
defaults:
  diagnostics: false
cases:
  - {name: when-true, source: "if(true, 'a', 'b')", value: 'a'}
  - {name: when-false, source: "if(false, 'a', 'b')", value: 'b'}
  - {name: falsy-branch, source: 'if(true, false, true)', value: false}
  - {name: skips-else, source: 'if(true, 1, 1 / 0)', value: 1, note: Eager evaluation leaves a diagnostic.}
  - {name: skips-then, source: 'if(false, [1][2], 2)', value: 2}
  - {name: error-in-the-chosen-branch, source: 'if(true, 1 / 0, 2)', value: null, diagnostics: true}
  - {name: nested, source: 'if(false, 1, if(true, 2, 3))', value: 2}
  - {name: number-condition, source: "if(1, 'a', 'b')", value: null, diagnostics: true, note: Truthiness.}
  - {name: zero-condition, source: "if(0, 'a', 'b')", value: null, diagnostics: true}
  - {name: string-condition, source: "if('true', 'a', 'b')", value: null, diagnostics: true}
  - {name: array-condition, source: "if([true], 'a', 'b')", value: null, diagnostics: true}
