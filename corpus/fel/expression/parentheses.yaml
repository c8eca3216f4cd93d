section: Grammar 4 Expression Grammar
level: must
rule: Parentheses hold one whole expression.
cases:
  - {name: tight, source: '(1)', accepted: true}
  - {name: blanks, source: '( 1 )', accepted: true}
  - {name: comments, source: '(/*a*/1/*b*/)', accepted: true}
  - {name: nested, source: '(((1)))', accepted: true}
  - {name: hold-a-let, source: '1 + (let x = 1 in x)', accepted: true}
  - {name: hold-an-if, source: '1 + (if true then 1 else 2)', accepted: true}
  - {name: hold-a-ternary, source: '1 + (true ? 1 : 2)', accepted: true}
  - {name: empty, source: '()', accepted: false}
  - {name: unclosed, source: '(1', accepted: false}
  - {name: closed-by-a-bracket, source: '(1]', accepted: false}
  - {name: tuple, source: '(1, 2)', accepted: false}
  - {name: side-by-side, source: '(1)(2)', accepted: false}
  - {name: implicit-product, source: '2(3)', accepted: false}
