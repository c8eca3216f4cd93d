section: Grammar
level: must
rule: Parentheses hold exactly one expression, and give its value.
cases:
  - {name: one-pair, source: '(6)', value: 6}
  - {name: many-pairs, source: '((((6))))', value: 6}
  - name: twenty-pairs
    sizes: 20
    source: '<<(>>6<<)>>'
    value: 6
    note: A backtracking parser that takes exponential time.
  - {name: word, source: '(six)', value: "six"}
  - {name: empty, source: '()', accepted: false}
  - {name: unclosed, source: '(6', accepted: false}
  - {name: one-of-two-unclosed, source: '((6)', accepted: false}
  - {name: tuple, source: '(6, 7)', accepted: false}
  - {name: trailing-comma, source: '(6,)', accepted: false}
  - {name: closed-by-a-bracket, source: '(6]', accepted: false}
  - {name: call, source: 'f(6)', accepted: false}
  - {name: adjacent, source: '(6)(7)', accepted: false}
