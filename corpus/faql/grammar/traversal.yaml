section: Grammar (EBNF)
level: must
rule: A traversal is a relation, a dot, and either `length` or an aggregator with one expression in brackets.
cases:
  - {name: length, condition: 'children.length == 0', accepted: true}
  - {name: aggregator, condition: 'children.any(enabled)', accepted: true}
  - {name: body-is-a-whole-expression, condition: 'children.any(enabled || checked && 1 < 2)', accepted: true}
  - {name: length-with-brackets, condition: '(children.length() == 0)', accepted: false}
  - {name: length-with-argument, condition: '(children.length(enabled) == 0)', accepted: false}
  - {name: aggregator-without-brackets, condition: 'children.any', accepted: false}
  - {name: aggregator-without-body, condition: 'children.any()', accepted: false}
  - {name: aggregator-with-two-bodies, condition: 'children.any(enabled, checked)', accepted: false}
  - {name: aggregator-unclosed, condition: 'children.any(enabled', accepted: false}
  - {name: aggregator-without-relation, condition: 'any(enabled)', op: parse, error: [syntax, static]}
  - {name: leading-dot, condition: '.length == 0', accepted: false}
  - {name: trailing-dot, condition: '(children.)', op: parse, error: [syntax, static]}
  - {name: no-dot, condition: 'children length == 0', op: parse, error: [syntax, static]}
  - {name: two-dots, condition: 'children..length == 0', accepted: false}
  - {name: relation-of-a-relation, condition: 'children.children.length == 0', error: [syntax, static], tolerates: [FAQL-R5.members]}
  - {name: length-of-an-aggregator, condition: 'children.any(enabled).length == 0', accepted: false}
  - {name: length-of-length, condition: 'children.length.length == 0', op: parse, error: [syntax, static], tolerates: [FAQL-R5.members]}
  - {name: bracketed-relation, condition: '(children).length == 0', op: parse, error: [syntax, static]}
  - {name: index, condition: 'children[0] == 0', op: parse, error: [syntax, static]}
  - {name: length-of-a-string, condition: '"abc".length == 3', op: parse, error: [syntax, static]}
