section: Grammar 4 Expression Grammar
level: must
rule: One in or not in may follow an operand. A second needs parentheses.
cases:
  - {name: in, source: '1 in [1]', accepted: true}
  - {name: not-in, source: '1 not in [1]', accepted: true}
  - {name: in-comments, source: '1/*a*/in/*b*/[1]', accepted: true}
  - {name: not-in-comments, source: '1/*a*/not/*b*/in/*c*/[1]', accepted: true}
  - {name: not-in-lines, source: "1\nnot\n\tin\n[1]", accepted: true}
  - {name: right-is-any-operand, source: '1 in 2', accepted: true}
  - {name: chain-in-parentheses, source: '(1 in [1]) in [true]', accepted: true}
  - {name: one-on-each-side-of-a-comparison, source: '1 in [1] < 2 not in [2]', accepted: true}
  - {name: one-on-each-side-of-an-equality, source: '1 in [1] = 2 in [2]', accepted: true}
  - {name: chain, source: '1 in [1] in [true]', accepted: false, ruling: FEL-R13.membership}
  - {name: chain-of-not-in, source: '1 not in [1] not in [true]', accepted: false, ruling: FEL-R13.membership}
  - {name: in-then-not-in, source: '1 in [1] not in [true]', accepted: false, ruling: FEL-R13.membership}
  - {name: not-in-then-in, source: '1 not in [1] in [true]', accepted: false, ruling: FEL-R13.membership}
  - {name: in-without-left, source: 'in [1]', accepted: false}
  - {name: in-without-right, source: '1 in', accepted: false}
  - {name: not-in-without-right, source: '1 not in', accepted: false}
  - {name: not-without-in, source: '1 not [1]', accepted: false}
  - {name: two-nots, source: '1 not not in [1]', accepted: false}
