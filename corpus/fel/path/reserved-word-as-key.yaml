section: Grammar 3.2 Identifiers
level: must
rule: After a dollar a reserved word is a field key.
ruling: FEL-R3
cases:
  - {name: true-key, source: '$true', accepted: true, level: open}
  - {name: false-key, source: '$false', accepted: true, level: open}
  - {name: null-key, source: '$null', accepted: true, level: open}
  - {name: and-key, source: '$and', accepted: true, level: open}
  - {name: or-key, source: '$or', accepted: true, level: open}
  - {name: not-key, source: '$not', accepted: true, level: open}
  - {name: in-key, source: '$in', accepted: true, level: open}
  - {name: if-key, source: '$if', accepted: true}
  - {name: then-key, source: '$then', accepted: true}
  - {name: else-key, source: '$else', accepted: true}
  - {name: let-key, source: '$let', accepted: true}
  - {name: then-steps, source: '$if.a[1]', accepted: true}
  - {name: around-its-operator, source: '$and and $and', accepted: true, level: open}
