section: Grammar 3.2 Identifiers
level: must
rule: After a dollar a reserved word is a field key.
ruling: FEL-R3.key
defaults:
  readings: {keyword: {accepted: false}}
cases:
  - {name: true-key, source: '$true', accepted: true}
  - {name: false-key, source: '$false', accepted: true}
  - {name: null-key, source: '$null', accepted: true}
  - {name: and-key, source: '$and', accepted: true}
  - {name: or-key, source: '$or', accepted: true}
  - {name: not-key, source: '$not', accepted: true}
  - {name: in-key, source: '$in', accepted: true}
  - {name: if-key, source: '$if', accepted: true}
  - {name: then-key, source: '$then', accepted: true}
  - {name: else-key, source: '$else', accepted: true}
  - {name: let-key, source: '$let', accepted: true}
  - {name: then-steps, source: '$if.a[1]', accepted: true}
  - {name: around-its-operator, source: '$and and $and', accepted: true}
