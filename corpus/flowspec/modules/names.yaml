section: Modules
level: open
ruling: FLOWSPEC-R3
rule: A module name is parts joined by `/`, each a letter and then letters, digits or `-`.
cases:
  - {name: lower-a, source: 'module a', accepted: true, level: must}
  - {name: lower-z, source: 'module z', accepted: true, level: must}
  - {name: upper-a, source: 'module A', accepted: true}
  - {name: upper-z, source: 'module Z', accepted: true}
  - {name: every-later-character, source: 'module xabcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-', accepted: true}
  - {name: two-parts, source: 'module lang/flow', accepted: true}
  - {name: four-parts, source: 'module a/Z/z-1/A', accepted: true}
  - {name: starts-with-a-digit, source: 'module 1a', accepted: false}
  - {name: starts-with-a-hyphen, source: 'module -a', accepted: false}
  - {name: part-starts-with-a-digit, source: 'module a/1', accepted: false}
  - {name: leading-slash, source: 'module /a', accepted: false}
  - {name: trailing-slash, source: 'module a/', accepted: false}
  - {name: underscore, source: 'module a_b', accepted: false}
  - {name: dot, source: 'module a.b', accepted: false}
  - {name: accent, source: "module caf\u00E9", accepted: false}
  - {name: blank-before-a-slash, source: 'module a /b', accepted: false}
  - {name: blank-after-a-slash, source: 'module a/ b', accepted: false}
  - {name: quoted, source: 'module "a"', accepted: false}
  - {name: imported-with-parts, source: 'module m imports lang/flow-2 Lib/A', accepted: true}
  - {name: import-starts-with-a-section-word, source: 'module m imports typesx functions2 propertyX', accepted: true, level: must}
  - {name: import-is-a-section-word-and-more, source: 'module m imports types/int functions-2', accepted: true}
  - {name: import-named-control, source: 'module m imports control flow', accepted: true, level: must}
  - {name: header-runs-on-among-imports, source: 'module m imports control-flowrules', accepted: true}
  - {name: second-word-of-a-header-runs-on, source: 'module m imports control-flow rules2', accepted: true, note: 'Two imports, and no section'}
  - {name: first-word-of-a-header-and-more, source: 'module m imports control-flow/rules control-flow-rules property/rules', accepted: true}
