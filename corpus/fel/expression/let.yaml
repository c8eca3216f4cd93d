section: Grammar 4 Expression Grammar
level: must
rule: >-
  A binding is let, one name, an equals sign, a value, in and a body. The body may be another binding, and the value may
  not.
cases:
  - {name: plain, source: 'let x = 1 in x', accepted: true, ruling: FEL-R1.bound}
  - {name: tight, source: 'let x=(1)in(x)', accepted: true}
  - {name: comments, source: 'let/*a*/x/*b*/=/*c*/1/*d*/in/*e*/x', accepted: true}
  - {name: lines, source: "let\nx\n=\n1\nin\nx", accepted: true}
  - {name: body-is-a-let, source: 'let x = 1 in let y = 2 in let z = 3 in x', accepted: true}
  - {name: body-is-an-if, source: 'let x = true in if x then 1 else 2', accepted: true}
  - {name: body-is-a-ternary, source: 'let x = true in x ? 1 : 2', accepted: true}
  - {name: body-has-membership, source: 'let x = 1 in x in [1]', accepted: true}
  - {name: value-is-an-if, source: 'let x = if true then 1 else 2 in x', accepted: true, ruling: FEL-R6.value}
  - {name: value-is-an-equality, source: 'let x = 1 = 1 in x', accepted: true}
  - name: value-has-every-operator
    source: 'let x = not true or true and 1 != 1 < 2 ?? 3 + 4 & 5 * -6 in x'
    accepted: true
  - {name: value-is-a-let-in-parentheses, source: 'let x = (let y = 1 in y) in x', accepted: true}
  - {name: value-has-membership-in-parentheses, source: 'let x = (1 not in [2]) in x', accepted: true}
  - {name: value-is-a-let, source: 'let x = let y = 1 in y in x', accepted: false, ruling: FEL-R6.value}
  - {name: value-has-not-in, source: 'let x = 1 not in [2] in x', accepted: false}
  - {name: value-has-in, source: 'let x = 1 in [1] in let y = 2 in y', accepted: false}
  - {name: value-has-not-in-after-and, source: 'let x = true and 1 not in [2] in x', accepted: false}
  - {name: value-has-not-in-after-or, source: 'let x = true or 1 not in [2] in x', accepted: false}
  - {name: value-has-not-in-after-equals, source: 'let x = true = 1 not in [2] in x', accepted: false}
  - {name: value-has-not-in-after-less, source: 'let x = true < 1 not in [2] in x', accepted: false}
  - {name: no-name, source: 'let = 1 in 2', accepted: false}
  - {name: no-equals, source: 'let x 1 in x', accepted: false}
  - {name: no-value, source: 'let x = in x', accepted: false}
  - {name: no-in, source: 'let x = 1', accepted: false}
  - {name: no-body, source: 'let x = 1 in', accepted: false}
  - {name: double-equals, source: 'let x == 1 in x', accepted: false}
  - {name: two-bindings, source: 'let x = 1, y = 2 in x', accepted: false}
  - {name: field-for-a-name, source: 'let $x = 1 in 2', accepted: false}
  - {name: path-for-a-name, source: 'let x.y = 1 in 2', accepted: false}
  - {name: string-for-a-name, source: "let 'x' = 1 in 2", accepted: false}
  - {name: capital-let, source: 'LET x = 1 in 2', accepted: false}
  - {name: as-an-operand, source: '1 + let x = 1 in x', accepted: false}
  - {name: after-not, source: 'not let x = true in x', accepted: false}
