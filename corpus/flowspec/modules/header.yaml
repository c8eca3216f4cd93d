section: Modules
level: must
ruling: FLOWSPEC-R3.grammar
rule: A module is `module` and its name, optionally `imports` and module names, and then sections.
cases:
  - {name: header-alone, source: 'module m', accepted: true}
  - {name: empty-imports, source: 'module m imports', accepted: true}
  - {name: one-import, source: 'module m imports a', one_of: [{accepted: true}, {error: static}]}
  - {name: three-imports, source: "module m\nimports\n  a\n  b\n  c", one_of: [{accepted: true}, {error: static}]}
  - {name: imports-then-a-section, source: 'module m imports a functions f(x: int) = x', one_of: [{accepted: true}, {error: static}]}
  - {name: empty-source, source: '', accepted: false}
  - {name: no-header, source: 'functions f(x: int) = x', accepted: false}
  - {name: no-name, source: 'module', accepted: false}
  - {name: two-names, source: 'module m n', accepted: false}
  - {name: two-headers, source: 'module m module n', accepted: false}
  - {name: capital-keyword, source: 'Module m', accepted: false}
  - {name: imports-before-the-header, source: 'imports a module m', accepted: false}
  - {name: comma-between-imports, source: 'module m imports a, b', accepted: false}
  - {name: definition-outside-a-section, source: 'module m f(x: int) = x', accepted: false}
  - {name: unknown-section, source: 'module m signature', accepted: false}
  - {name: text-after-the-last-section, source: 'module m functions f(x: int) = x ;', accepted: false}
  - name: imports-after-a-section
    source: 'module m types imports a'
    accepted: false
    level: open
    ruling: FLOWSPEC-R3.late-imports
    readings: {anywhere: {accepted: true}}
  - name: imports-twice
    source: 'module m imports a imports b'
    accepted: false
    level: open
    ruling: FLOWSPEC-R3.late-imports
    readings: {anywhere: {accepted: true}}
  - name: late-import-is-used
    module: 'functions f(x: int) = one(x) imports a'
    modules: {a: 'module a functions one(x: int) = 1'}
    expr: 'f(0)'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R3.late-imports
    readings: {anywhere: {value: 1}}
