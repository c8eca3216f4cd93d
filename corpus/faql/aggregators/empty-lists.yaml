section: Aggregators
level: must
ruling: FAQL-R31
rule: On an empty list `any` is false, `none` is true and `length` is 0; `all` is true.
cases:
  - {name: children-any, condition: 'children.any(true)', holds: false}
  - {name: children-none, condition: 'children.none(true)', holds: true}
  - {name: children-length, condition: 'children.length == 0', holds: true}
  - {name: children-all, condition: 'children.all(false)', holds: true}
  - {name: siblings-any, condition: 'siblings.any(true)', holds: false}
  - {name: siblings-none, condition: 'siblings.none(true)', holds: true}
  - {name: siblings-length, condition: 'siblings.length == 0', holds: true}
  - {name: siblings-all, condition: 'siblings.all(false)', holds: true}
  - {name: ancestors-any, condition: 'ancestors.any(true)', holds: false}
  - {name: ancestors-none, condition: 'ancestors.none(true)', holds: true}
  - {name: ancestors-length, condition: 'ancestors.length == 0', holds: true}
  - {name: ancestors-all, condition: 'ancestors.all(false)', holds: true}
  - {name: any-is-false-and-not-null, condition: 'children.any(true) == false', holds: true}
  - {name: all-is-true-and-not-null, condition: 'children.all(false) == true', holds: true}
  - {name: empty-inner-list, condition: 'children.any(children.all(false))', tree: {id: a, children: [b]}, holds: [a]}
