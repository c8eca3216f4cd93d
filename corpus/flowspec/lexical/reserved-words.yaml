section: Identifiers
level: open
ruling: FLOWSPEC-R2
rule: >-
  Twenty-four words are reserved and name nothing. The other words of the grammar, `this` among them, are ordinary
  names.
cases:
  - {name: module, module: 'functions f(module: int) = 1', accepted: false}
  - {name: imports, module: 'functions f(imports: int) = 1', accepted: false}
  - {name: external, module: 'functions f(external: int) = 1', accepted: false}
  - {name: properties, module: 'functions f(properties: int) = 1', accepted: false}
  - {name: property, module: 'functions f(property: int) = 1', accepted: false}
  - {name: types, module: 'functions f(types: int) = 1', accepted: false}
  - {name: lattices, module: 'functions f(lattices: int) = 1', accepted: false}
  - {name: functions, module: 'functions f(functions: int) = 1', accepted: false}
  - {name: root, module: 'functions f(root: int) = 1', accepted: false}
  - {name: node, module: 'functions f(node: int) = 1', accepted: false}
  - {name: entry, module: 'functions f(entry: int) = 1', accepted: false}
  - {name: exit, module: 'functions f(exit: int) = 1', accepted: false}
  - {name: start, module: 'functions f(start: int) = 1', accepted: false}
  - {name: end, module: 'functions f(end: int) = 1', accepted: false}
  - {name: where, module: 'functions f(where: int) = 1', accepted: false}
  - {name: if, module: 'functions f(if: int) = 1', accepted: false}
  - {name: then, module: 'functions f(then: int) = 1', accepted: false}
  - {name: else, module: 'functions f(else: int) = 1', accepted: false}
  - {name: match, module: 'functions f(match: int) = 1', accepted: false}
  - {name: with, module: 'functions f(with: int) = 1', accepted: false}
  - {name: in, module: 'functions f(in: int) = 1', accepted: false}
  - {name: 'true', module: 'functions f(true: int) = 1', accepted: false}
  - {name: 'false', module: 'functions f(false: int) = 1', accepted: false}
  - {name: position, module: 'functions f(position: int) = 1', accepted: false}
  - {name: this-is-free, expr: 'match 7 with | this => this', value: 7}
  - {name: type-is-free, expr: 'match 7 with | type => type', value: 7}
  - {name: top-is-free, expr: 'match 7 with | top => top', value: 7}
  - {name: bottom-is-free, expr: 'match 7 with | bottom => bottom', value: 7}
  - {name: lub-is-free, expr: 'match 7 with | lub => lub', value: 7}
  - {name: glb-is-free, expr: 'match 7 with | glb => glb', value: 7}
  - {name: leq-is-free, expr: 'match 7 with | leq => leq', value: 7}
  - {name: rules-is-free, expr: 'match 7 with | rules => rules', value: 7}
  - {name: control-is-free, expr: 'match 7 with | control => control', value: 7}
  - {name: flow-is-free, expr: 'match 7 with | flow => flow', value: 7}
  - {name: int-is-free, expr: 'match 7 with | int => int', value: 7}
  - {name: prev-is-free, expr: 'match 7 with | prev => prev', value: 7, level: must}
  - {name: next-is-free, expr: 'match 7 with | next => next', value: 7, level: must}
  - {name: as-a-function, module: 'functions end(x: int) = 1', accepted: false}
  - {name: as-a-property, module: 'properties start: MaySet', accepted: false}
  - {name: as-a-pattern, expr: 'match 1 with | node => 1', accepted: false}
  - {name: as-an-operand, expr: '1 + exit', accepted: false}
  - {name: as-a-type, module: 'functions f(x: node) = 1', accepted: false}
  - {name: capitalised-is-a-constructor, expr: 'If(Then(), Node())', gives: 'If(Then(), Node())', level: must}
