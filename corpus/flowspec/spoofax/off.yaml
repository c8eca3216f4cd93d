section: Modules
level: open
ruling: FLOWSPEC-R43
rule: Without the feature `spoofax`, each of its forms is a syntax error.
cases:
  - {name: round-type-arguments, module: 'properties p: MaySet(name)', accepted: false}
  - {name: external-imports, module: 'imports a external b', accepted: false}
  - {name: wildcard-import, module: 'imports a/-', accepted: false}
  - {name: external-properties, module: 'properties p: MaySet external q: MaySet', accepted: false}
  - {name: namespace, expr: 'Var{x}', accepted: false}
  - {name: from-list, expr: 'Set.fromList(x)', accepted: false}
  - {name: where, module: 'property rules p(prev -> _) = a where a = {}', accepted: false}
  - {name: lookup, expr: 'x[1]', accepted: false}
  - {name: negative-pattern, expr: 'match x with | -1 => 1', accepted: false, level: must, ruling: FLOWSPEC-R10}
  - {name: false-pattern, expr: 'match x with | false => 1', accepted: false}
  - {name: in-an-imported-module, module: 'imports a', expr: '0', modules: {a: 'module a properties p: MaySet(name)'}, error: syntax}
  - name: on-in-an-imported-module
    module: 'imports a'
    expr: '0'
    modules: {a: 'module a properties p: MaySet(name)'}
    features: [spoofax]
    value: 0
