section: Expressions
level: must
ruling: FLOWSPEC-R3.grammar
rule: A binary operator stands between two operands, and there are no operators but those listed.
cases:
  - {name: empty, expr: ' ', error: syntax}
  - {name: two-operands, expr: '1 2', error: syntax}
  - {name: unclosed-bracket, expr: '(1, 2', accepted: false}
  - {name: unopened-bracket, expr: '1)', accepted: false}
  - {name: not-alone, expr: '!', accepted: false}
  - {name: power, expr: '2 ** 2', accepted: false}
  - {name: single-equals, expr: '1 = 1', accepted: false}
  - {name: triple-equals, expr: '1 === 1', accepted: false}
  - {name: diamond, expr: '1 <> 2', accepted: false}
  - {name: single-ampersand, expr: 'true & true', accepted: false}
  - {name: single-bar, expr: 'true | true', accepted: false}
  - {name: not-in, expr: '1 !in {1}', accepted: false}
  - {name: conditional, expr: 'true ? 1 : 2', accepted: false}
  - {name: list, expr: '[1, 2]', accepted: false}
  - {name: binding-outside-braces, expr: '1 |-> 2', accepted: false}
  - {name: member-of-a-term, expr: '(1, 2).0', accepted: false}
  - {name: or-without-right, expr: 'x ||', accepted: false}
  - {name: and-without-right, expr: 'x &&', accepted: false}
  - {name: equal-without-right, expr: 'x ==', accepted: false}
  - {name: less-without-right, expr: 'x <', accepted: false}
  - {name: in-without-right, expr: 'x in', accepted: false}
  - {name: union-without-right, expr: 'x \/', accepted: false}
  - {name: plus-without-right, expr: 'x +', accepted: false}
  - {name: times-without-right, expr: 'x *', accepted: false}
  - {name: or-split-by-a-blank, expr: 'x | | x', accepted: false}
  - {name: and-split-by-a-blank, expr: 'x & & x', accepted: false}
  - {name: equal-split-by-a-blank, expr: 'x = = x', accepted: false}
  - {name: unequal-split-by-a-blank, expr: 'x ! = x', accepted: false}
  - {name: at-most-split-by-a-blank, expr: 'x < = x', accepted: false}
  - {name: at-least-split-by-a-blank, expr: 'x > = x', accepted: false}
  - {name: union-split-by-a-blank, expr: 'x \ / x', accepted: false}
  - {name: intersection-split-by-a-blank, expr: 'x / \ x', accepted: false}
  - name: thirty-unclosed-operands
    sizes: 30
    expr: '<<if true then 1 else 1 + (>>'
    one_of: [{accepted: false}, {error: limit}]
    note: Reads each operand again after a failure
