section: Terms and Patterns
level: must
ruling: FLOWSPEC-R8.terms
rule: A term is a constructor or a tuple, with any number of members in brackets, each an expression.
cases:
  - {name: no-arguments, expr: 'Leaf()', value: {$term: [Leaf]}}
  - {name: one-argument, expr: 'Leaf(1)', value: {$term: [Leaf, 1]}}
  - {name: arguments-in-order, expr: 'Fork(3, "b", true)', gives: 'Fork(3, "b", true)'}
  - {name: nested, expr: 'Fork(Leaf(), Fork(Leaf(1), Leaf(2)))', gives: 'Fork(Leaf(), Fork(Leaf(1), Leaf(2)))'}
  - {name: computed-argument, expr: 'Leaf(1 + 2)', gives: 'Leaf(3)'}
  - {name: empty-tuple, expr: '()', value: {$tuple: []}}
  - {name: pair, expr: '(2, 1)', value: {$tuple: [2, 1]}}
  - {name: triple-keeps-repeats, expr: '(1, 1, 2)', gives: '(1, 1, 2)'}
  - {name: tuples-do-not-flatten, expr: '((1, 2), (), 3)', gives: '((1, 2), (), 3)'}
  - {name: tuple-as-the-argument, expr: 'Leaf((1, 2))', gives: 'Leaf((1, 2))'}
  - {name: collections-inside, expr: 'Fork({1}, {2 |-> 3})', gives: 'Fork({1}, {2 |-> 3})'}
  - name: constructor-without-brackets
    expr: 'Leaf'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - {name: trailing-comma, expr: 'Leaf(1,)', accepted: false}
  - {name: tuple-with-a-trailing-comma, expr: '(1,)', accepted: false}
  - {name: only-a-comma, expr: '(,)', accepted: false}
  - {name: no-comma, expr: 'Leaf(1 2)', accepted: false}
  - {name: one-member-groups, expr: '(1)', value: 1}
  - name: thirty-brackets
    sizes: 30
    expr: '<<(>>1<<)>>'
    one_of: [{value: 1}, {error: limit}]
    note: Backtracks between a group and a tuple
  - {name: failing-argument, expr: 'Leaf(1, 1 / 0)', error: [static, runtime]}
  - {name: cons-builds-no-list, expr: 'Cons(1, Nil())', one_of: [{gives: 'Cons(1, Nil())'}, {value: [1]}]}
  - {name: bare-name-is-no-term, expr: 'Leaf', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R2.classes]}
