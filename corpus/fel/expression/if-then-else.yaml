section: Grammar 4 Expression Grammar
level: must
rule: >-
  The keyword conditional needs both branches. Its condition is a ternary at most, and a branch is another conditional
  at most.
cases:
  - {name: plain, source: 'if true then 1 else 2', accepted: true}
  - {name: tight, source: 'if$a=(1)then(1)else(2)', accepted: true}
  - {name: comments, source: 'if/*a*/true/*b*/then/*c*/1/*d*/else/*e*/2', accepted: true}
  - {name: lines, source: "if\ntrue\nthen\n1\nelse\n2", accepted: true}
  - {name: condition-in-parentheses, source: 'if (true) then 1 else 2', accepted: true, ruling: FEL-R5}
  - {name: condition-touching, source: 'if(true)then 1 else 2', accepted: true, ruling: FEL-R5}
  - name: condition-starts-with-parentheses
    source: 'if (1 + 2) * 3 > 4 then 1 else 2'
    accepted: true
    ruling: FEL-R5
  - {name: condition-is-a-ternary, source: 'if true ? true : false then 1 else 2', accepted: true}
  - {name: condition-has-membership, source: 'if 1 in [1] then 1 else 2', accepted: true}
  - {name: condition-is-an-if-call, source: 'if if(true, true, false) then 1 else 2', accepted: true}
  - {name: then-is-an-if, source: 'if true then if false then 1 else 2 else 3', accepted: true}
  - {name: else-is-an-if, source: 'if true then 1 else if false then 2 else 3', accepted: true}
  - {name: branches-are-ternaries, source: 'if true then true ? 1 : 2 else false ? 3 : 4', accepted: true}
  - {name: branches-have-membership, source: 'if true then 1 in [1] else 2 not in [1]', accepted: true}
  - {name: condition-is-an-if, source: 'if if true then true else false then 1 else 2', accepted: false}
  - {name: condition-is-a-let, source: 'if let x = true in x then 1 else 2', accepted: false}
  - {name: then-is-a-let, source: 'if true then let x = 1 in x else 2', accepted: false}
  - {name: else-is-a-let, source: 'if true then 1 else let x = 1 in x', accepted: false}
  - {name: no-else, source: 'if true then 1', accepted: false}
  - {name: no-then, source: 'if true 1 else 2', accepted: false}
  - {name: no-condition, source: 'if then 1 else 2', accepted: false}
  - {name: no-then-branch, source: 'if true then else 2', accepted: false}
  - {name: no-else-branch, source: 'if true then 1 else', accepted: false}
  - {name: two-elses, source: 'if true then 1 else 2 else 3', accepted: false}
  - {name: call-then-branches, source: 'if(true, 1, 2) then 1 else 2', accepted: false, ruling: FEL-R5}
  - {name: capital-then, source: 'if true THEN 1 else 2', accepted: false}
  - {name: as-an-operand, source: '1 + if true then 1 else 2', accepted: false}
  - {name: after-minus, source: '-if true then 1 else 2', accepted: false}
  - name: comma-later-in-the-condition
    source: 'if (1) < power(2, 3) then 1 else 2'
    accepted: true
    ruling: FEL-R5
    note: A comma was taken as the sign of the call form.
  - {name: array-later-in-the-condition, source: 'if (1) in [1, 2] then 1 else 2', accepted: true, ruling: FEL-R5}
  - {name: no-if, source: '(true) then 1 else 2', accepted: false}
  - {name: another-function-for-if, source: 'abs(1) then 1 else 2', accepted: false}
