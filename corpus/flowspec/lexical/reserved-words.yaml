section: Identifiers
level: must
rule: >-
  The names that the examples use are free. We reserve twenty-four words of the grammar; an implementation may reserve
  fewer or more of them.
cases:
  - name: module
    module: 'functions f(module: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: imports
    module: 'functions f(imports: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: external
    module: 'functions f(external: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: properties
    module: 'functions f(properties: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: property
    module: 'functions f(property: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: types
    module: 'functions f(types: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: lattices
    module: 'functions f(lattices: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: functions
    module: 'functions f(functions: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: root
    module: 'functions f(root: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: node
    module: 'functions f(node: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: entry
    module: 'functions f(entry: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: exit
    module: 'functions f(exit: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: start
    module: 'functions f(start: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: end
    module: 'functions f(end: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: where
    module: 'functions f(where: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: if
    module: 'functions f(if: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: then
    module: 'functions f(then: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: else
    module: 'functions f(else: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: match
    module: 'functions f(match: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: with
    module: 'functions f(with: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: in
    module: 'functions f(in: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: 'true'
    module: 'functions f(true: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: 'false'
    module: 'functions f(false: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: position
    module: 'functions f(position: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - {name: this-is-free, expr: 'match 7 with | this => this', value: 7, ruling: FLOWSPEC-R2.reserved, readings: {more: {error: syntax}}}
  - {name: type-is-free, expr: 'match 7 with | type => type', value: 7, ruling: FLOWSPEC-R2.reserved, readings: {more: {error: syntax}}}
  - {name: top-is-free, expr: 'match 7 with | top => top', value: 7, ruling: FLOWSPEC-R2.reserved, readings: {more: {error: syntax}}}
  - name: bottom-is-free
    expr: 'match 7 with | bottom => bottom'
    value: 7
    ruling: FLOWSPEC-R2.reserved
    readings: {more: {error: syntax}}
  - {name: lub-is-free, expr: 'match 7 with | lub => lub', value: 7, ruling: FLOWSPEC-R2.reserved, readings: {more: {error: syntax}}}
  - {name: glb-is-free, expr: 'match 7 with | glb => glb', value: 7, ruling: FLOWSPEC-R2.reserved, readings: {more: {error: syntax}}}
  - {name: leq-is-free, expr: 'match 7 with | leq => leq', value: 7, ruling: FLOWSPEC-R2.reserved, readings: {more: {error: syntax}}}
  - {name: rules-is-free, expr: 'match 7 with | rules => rules', value: 7, ruling: FLOWSPEC-R2.reserved, readings: {more: {error: syntax}}}
  - name: control-is-free
    expr: 'match 7 with | control => control'
    value: 7
    ruling: FLOWSPEC-R2.reserved
    readings: {more: {error: syntax}}
  - {name: flow-is-free, expr: 'match 7 with | flow => flow', value: 7, ruling: FLOWSPEC-R2.reserved, readings: {more: {error: syntax}}}
  - {name: int-is-free, expr: 'match 7 with | int => int', value: 7, ruling: FLOWSPEC-R2.reserved, readings: {more: {error: syntax}}}
  - {name: prev-is-free, expr: 'match 7 with | prev => prev', value: 7}
  - {name: next-is-free, expr: 'match 7 with | next => next', value: 7}
  - name: as-a-function
    module: 'functions end(x: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: as-a-property
    module: 'properties start: MaySet'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - name: as-a-pattern
    expr: 'match 1 with | node => 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - {name: as-an-operand, expr: '1 + exit', accepted: false, level: open, ruling: FLOWSPEC-R2.reserved, readings: {fewer: {accepted: true}}}
  - name: as-a-type
    module: 'functions f(x: node) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - {name: capitalised-is-a-constructor, expr: 'If(Then(), Node())', gives: 'If(Then(), Node())'}
  - {name: name-is-free, expr: 'match (7, 2) with | (name, term) => name - term', value: 5}
