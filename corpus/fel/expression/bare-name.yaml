section: Grammar 4 Expression Grammar
level: must
rule: A name without a sigil is an expression only where a let binds it. It never reads a field.
ruling: FEL-R1
cases:
  - {name: unbound, source: 'price', error: [syntax, static]}
  - {name: not-a-field, source: 'price * 2', input: {data: {price: 5}}, error: [syntax, static]}
  - {name: not-a-variable, source: 'rate', input: {variables: {rate: 5}}, error: [syntax, static]}
  - {name: function-without-a-call, source: 'today', error: [syntax, static]}
  - {name: after-the-body, source: '(let n = 1 in n) + n', error: [syntax, static], note: A leaking scope.}
  - {name: in-a-later-element, source: '[let n = 1 in n, n]', error: [syntax, static]}
  - {name: in-its-own-value, source: 'let n = n in 1', error: [syntax, static], level: open, ruling: FEL-R21}
  - {name: another-case, source: 'let n = 1 in N', error: [syntax, static]}
  - {name: in-a-dead-branch, source: 'if(true, 1, price)', error: [syntax, static]}
  - {name: not-a-number, source: 'NaN', error: [syntax, static]}
  - {name: parses, source: 'price + tax', accepted: true, level: open}
  - {name: with-steps-parses, source: 'order.lines[1]', accepted: true, level: open}
  - {name: found-before-running, source: 'false and price', error: static, level: open}
