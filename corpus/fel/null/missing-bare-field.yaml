section: Semantics 3.8.3 Missing Field References
edition: '2026-05'
level: must
rule: A bare name that reads a field is held to the declared fields, like one with a dollar.
premises: [FEL-R1.unbound]
defaults:
  input: {data: {order: {total: 4}}, fields: [order.total]}
cases:
  - {name: declared, source: 'order.total', value: 4, diagnostics: false}
  - {name: undeclared, source: 'basket', error: static}
  - {name: undeclared-step, source: 'order.weight', error: static}
