section: Semantics 3.3 Operators
level: open
rule: What a conditional or a coalescing does not need is neither evaluated nor checked for its type.
ruling: FEL-R24
defaults:
  diagnostics: false
cases:
  - {name: coalescing-types-differ, source: "1 ?? 'a'", value: 1}
  - {name: coalescing-is-lazy, source: '1 ?? 1 / 0', value: 1}
  - {name: if-types-differ, source: "if(true, 1, 'a')", value: 1}
  - {name: if-types-differ-else, source: "if(false, 1, 'a')", value: 'a'}
  - {name: coalesce-types-differ, source: "coalesce(null, 1, 'a')", value: 1}
  - {name: coalesce-is-lazy, source: 'coalesce(1, 1 / 0)', value: 1}
