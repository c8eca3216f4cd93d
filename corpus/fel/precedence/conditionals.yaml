section: Grammar 5 Operator Precedence Table
level: must
rule: >-
  A let and an if reach as far right as they can, and a ternary binds more loosely than any other operator and groups to
  the right.
defaults:
  diagnostics: false
cases:
  - {name: let-takes-a-sum, source: 'let n = 2 in 10 - n - n', value: 6}
  - {name: let-takes-a-ternary, source: 'let n = 2 in false ? 1 : n', value: 2}
  - {name: else-takes-a-sum, source: 'if true then 1 else 2 + 10', value: 1}
  - {name: else-takes-or, source: 'if true then false else false or true', value: false}
  - {name: else-takes-a-ternary, source: 'if true then false else true ? true : true', value: false}
  - {name: else-takes-an-if, source: 'if false then 1 else if false then 2 else 3', value: 3}
  - {name: inner-if-takes-the-first-else, source: 'if true then if false then 1 else 2 else 3', value: 2}
  - {name: if-condition-takes-a-ternary, source: 'if true ? false : true then 1 else 2', value: 2}
  - {name: if-call-is-an-atom, source: 'if(true, 1, 2) + 10', value: 11}
  - {name: ternary-groups-right, source: 'true ? false : true ? true : true', value: false, note: PHP's grouping.}
  - {name: ternary-in-the-middle, source: 'true ? false ? 1 : 2 : 3', value: 2}
  - {name: or-in-the-condition, source: 'true or false ? 1 : 2', value: 1}
  - {name: and-in-the-condition, source: 'false and true ? 1 : 2', value: 2}
  - {name: equality-in-the-condition, source: '1 = 2 ? 3 : 4', value: 4}
  - {name: comparison-in-the-condition, source: '1 < 2 ? 3 : 4', value: 3}
  - {name: membership-in-the-condition, source: '1 in [1] ? 3 : 4', value: 3}
  - {name: coalescing-in-the-condition, source: 'false ?? true ? 3 : 4', value: 4, ruling: FEL-R7}
  - {name: not-in-the-condition, source: 'not true ? 3 : 4', value: 4}
  - {name: or-in-the-else, source: 'true ? false : false or true', value: false}
  - {name: and-in-the-else, source: 'true ? true : true and false', value: true}
  - {name: equality-in-the-else, source: 'true ? false : true = false', value: false}
  - {name: sum-in-the-else, source: 'true ? 1 : 2 + 10', value: 1}
  - {name: product-in-the-else, source: 'true ? 1 : 2 * 10', value: 1}
  - {name: concatenation-in-the-else, source: "true ? 'a' : 'b' & 'c'", value: 'a'}
  - {name: parenthesis-opens-a-comparison, source: 'if (3) < 2 then 10 else 20', value: 20, ruling: FEL-R5}
  - {name: parenthesis-opens-a-ternary, source: 'if (true) ? false : true then 10 else 20', value: 20, ruling: FEL-R5}
  - {name: parenthesis-opens-a-path, source: 'if ({k: false}).k then 10 else 20', value: 20, ruling: FEL-R5}
