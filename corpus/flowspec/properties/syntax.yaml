section: Data Flow, Properties
level: must
ruling: FLOWSPEC-R11.names
rule: A property is declared by its name, a colon and a lattice.
cases:
  - {name: three, module: 'properties a: MaySet b: MustSet[term] c: Map[name, MaySet]', accepted: true}
  - {name: no-colon, module: 'properties p MaySet', accepted: false}
  - {name: equals-for-colon, module: 'properties p = MaySet', accepted: false}
  - {name: no-lattice, module: 'properties p:', accepted: false}
  - {name: no-name, module: 'properties : MaySet', accepted: false}
  - {name: comma-between, module: 'properties p: MaySet, q: MaySet', accepted: false}
