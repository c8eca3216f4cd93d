section: Grammar 4 Expression Grammar
level: must
rule: A let gives the value of its body, in which the name stands for the bound value.
defaults:
  diagnostics: false
cases:
  - {name: used-once, source: 'let n = 4 in n + 3', value: 7, ruling: FEL-R1.bound}
  - {name: used-twice, source: 'let n = 2 + 1 in n * n', value: 9, note: The value was pasted into the body as text.}
  - {name: unused, source: 'let n = 4 in 5', value: 5}
  - {name: first-in-ends-the-value, source: 'let n = 1 in [n]', value: [1]}
  - {name: value-is-membership, source: 'let b = (2 in [1, 2]) in b', value: true}
  - {name: value-is-an-if, source: 'let n = if false then 1 else 2 in [n]', value: [2], ruling: FEL-R6.value}
  - {name: body-is-membership, source: 'let n = 3 in n in [1, 2]', value: false}
  - {name: later-sees-earlier, source: 'let a = 2 in let b = a + 1 in a * b', value: 6}
  - {name: null-value, source: 'let n = null in n ?? 8', value: 8, note: A null binding was taken for a missing one.}
  - {name: false-value, source: 'let b = false in b', value: false}
  - {name: array-then-subscript, source: 'let xs = [4, 5] in xs[2]', value: 5}
  - {name: object-then-step, source: 'let o = {k: {j: 6}} in o.k.j', value: 6}
  - {name: array-then-wildcard, source: 'let xs = [{k: 1}, {k: 2}] in xs[*].k', value: [1, 2]}
  - {name: seen-in-a-predicate, source: 'let least = 2 in countWhere([1, 2, 3], $ >= least)', value: 2}
  - {name: case-matters, source: 'let n = 1 in let N = 2 in [n, N]', value: [1, 2]}
  - {name: siblings-reuse-a-name, source: '(let n = 1 in n) + (let n = 20 in n)', value: 21}
