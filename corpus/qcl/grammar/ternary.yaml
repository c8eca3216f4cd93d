section: Grammar
level: must
rule: A ternary has three operands, each branch a whole expression, and groups from the right.
cases:
  - {name: right-associative, source: 'true ? false : true ? 1 : 2', value: false, note: PHP's grouping gives 2.}
  - {name: second-of-a-chain, source: 'false ? 1 : true ? 2 : 3', value: 2}
  - {name: last-of-a-long-chain, source: 'false ? 1 : false ? 2 : false ? 3 : 4', value: 4}
  - {name: nested-in-the-middle, source: 'true ? false ? 1 : 2 : 3', value: 2}
  - {name: middle-is-passed-over, source: 'false ? true ? 1 : 2 : 3', value: 3}
  - {name: nested-in-both-branches, source: 'true ? true ? 1 : 2 : true ? 3 : 4', value: 1}
  - {name: coalesce-in-the-middle, source: 'true ? nil ?? 1 : 2', value: 1}
  - {name: or-in-the-middle, source: 'true ? false || true : 2', value: true}
  - {name: maps-as-branches, source: 'false ? {a: 1} : {b: 2}', value: {b: 2}}
  - {name: missing-colon, source: 'true ? 1', accepted: false}
  - {name: missing-colon-between-operands, source: 'true ? 1 2', accepted: false}
  - {name: missing-condition, source: '? 1 : 2', accepted: false}
  - {name: missing-first-branch, source: 'true ? : 2', accepted: false}
  - {name: elvis, source: 'true ?: 2', accepted: false}
  - {name: missing-second-branch, source: 'true ? 1 :', accepted: false}
  - {name: colon-too-many, source: 'true ? 1 : 2 : 3', accepted: false}
  - {name: inner-colon-missing, source: 'true ? true ? 1 : 2', accepted: false}
  - {name: two-tails, source: 'true ? 1 ? 2', accepted: false}
