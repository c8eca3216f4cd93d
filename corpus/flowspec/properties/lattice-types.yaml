section: Data Flow, Properties
level: must
rule: The type of a property must be a lattice.
defaults:
  prelude: |
    control-flow rules root _ = start -> end
  ast: A()
cases:
  - {name: integer, module: 'properties p: int', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14]}
  - {name: datatype, module: 'types T = | A() properties p: T', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14]}
  - {name: tuple-of-lattices, module: 'properties p: MaySet * MaySet', error: static, level: open, ruling: FLOWSPEC-R14}
  - {name: position, module: 'properties p: position', error: static, level: open, ruling: FLOWSPEC-R14}
  - {name: map-without-arguments, module: 'properties p: Map', error: static, level: open, ruling: FLOWSPEC-R29}
  - {name: map-of-integers, module: 'properties p: Map[name, int]', error: static, level: open, ruling: FLOWSPEC-R29}
  - name: grouped
    module: 'properties p: (Map[name, (MaySet)])'
    edges: 'start -> end'
    facts:
      p: {start end: '{}'}
    level: open
    ruling: FLOWSPEC-R11
