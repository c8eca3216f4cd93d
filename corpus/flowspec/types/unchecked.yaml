section: Types
level: open
ruling: FLOWSPEC-R13
rule: Type annotations are not checked, and a constructor needs no declaration.
cases:
  - name: name-and-string-mix
    expr: 'same("a", "a")'
    module: 'functions same(a: name, b: string) = a == b'
    value: true
    level: must
    ruling: FLOWSPEC-R13
  - {name: argument-of-another-type, expr: 'f("a")', module: 'functions f(x: int) = x', gives: '"a"'}
  - {name: unknown-type, expr: 'f(1)', module: 'functions f(x: Nowhere[a]) = x', value: 1}
  - {name: unknown-type-in-a-datatype, expr: 'A(1)', module: 'types T = | A(Nowhere)', gives: 'A(1)'}
  - {name: constructor-with-another-count, expr: 'A(1, 2)', module: 'types T = | A(int)', gives: 'A(1, 2)'}
  - {name: constructor-in-two-types, expr: 'A()', module: 'types T = | A() U = | A()', gives: 'A()'}
  - name: lattice-value-outside-its-type
    expr: 'L.top'
    module: 'lattices L where type = Nowhere top = true bottom = false lub(a, b) = a || b'
    value: true
  - {name: mixed-set, expr: '{1, "a", true}', gives: '{1, "a", true}'}
  - {name: branches-of-two-kinds, expr: 'if true then 1 else "a"', value: 1}
  - {name: wrong-kind-in-unused-code, expr: '1', module: 'functions f(x: int) = 1 + true', value: 1}
  - {name: pattern-of-another-type, expr: 'f(1)', module: 'functions f(x: int) = match x with | A() => 1 | _ => 2', value: 2}
  - {name: unused-parameter-of-another-type, expr: '1', module: 'functions f(x: int) = !x', value: 1}
