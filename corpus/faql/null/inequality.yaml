section: Null Handling (Safe Navigation)
level: must
ruling: FAQL-R18
rule: >-
  `==` gives the same with null on the right as on the left, and `!=` is always its opposite.
cases:
  - {name: null-and-null, condition: 'prop("gone") as int != prop("gone") as int', holds: false}
  - {name: null-and-int, condition: 'prop("gone") as int != 0', holds: true, note: Counts it among the orderings}
  - {name: null-and-string, condition: 'prop("gone") as string != ""', holds: true}
  - {name: null-and-bool, condition: 'prop("gone") as bool != false', holds: true}
  - {name: int-and-null, condition: '0 != prop("gone") as int', holds: true}
  - {name: string-and-null, condition: '"" != prop("gone") as string', holds: true}
  - {name: bool-and-null, condition: 'false != prop("gone") as bool', holds: true}
  - {name: int-equals-null, condition: '0 == prop("gone") as int', holds: false}
  - {name: string-equals-null, condition: '"" == prop("gone") as string', holds: false}
  - {name: bool-equals-null, condition: 'false == prop("gone") as bool', holds: false}
