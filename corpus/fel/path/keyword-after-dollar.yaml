section: Grammar 3.2 Identifiers
level: must
rule: A word that touches a dollar is a key, so it cannot also be an operator.
ruling: FEL-R3.key
defaults:
  readings: {keyword: {accepted: true}}
cases:
  - {name: in, source: '$in([1])', accepted: false}
  - {name: and, source: '$and true', accepted: false}
  - {name: then, source: 'if $then 1 else 2', accepted: false}
