section: Literals, Lists
level: must
rule: A list is any number of expressions in square brackets, with commas between them and at most one after the last.
cases:
  - {name: empty, source: '[]', value: []}
  - {name: one, source: '[7]', value: [7]}
  - {name: two, source: '[7, 8]', value: [7, 8]}
  - {name: keeps-order-and-repeats, source: '[9, 7, 8, 7, 9]', value: [9, 7, 8, 7, 9]}
  - {name: mixed, source: '[4, "five", false, 6.5]', value: [4, "five", false, 6.5]}
  - {name: trailing-comma-after-one, source: '[7,]', value: [7]}
  - {name: trailing-comma-after-many, source: '[7, 8, 9,]', value: [7, 8, 9]}
  - {name: nested-is-not-flattened, source: '[[7], [], [[8], 9]]', value: [[7], [], [[8], 9]]}
  - name: expressions
    source: '[2 * 4, @pet.age, {"kind": @pet.kind}]'
    input: {pet: {age: 3, kind: cat}}
    value: [8, 3, {kind: cat}]
  - {name: loosest-expressions, source: '[true ? 1 : 2, nil ?? 3, false ? 4 : 5]', value: [1, 3, 5]}
  - {name: path-before-a-comma, source: '[@xs.0,@xs.1]', input: {xs: [7, 8]}, value: [7, 8]}
  - {name: failing-element, source: '[1, !@n]', input: {n: 1}, error: [static, runtime]}
  - {name: comma-alone, source: '[,]', accepted: false}
  - {name: leading-comma, source: '[,7]', accepted: false}
  - {name: hole, source: '[7,,8]', accepted: false, note: JavaScript allows it.}
  - {name: two-trailing-commas, source: '[7,,]', accepted: false}
  - {name: missing-comma, source: '[7 8]', accepted: false}
  - {name: missing-later-comma, source: '[7, 8 9]', accepted: false}
  - {name: semicolon, source: '[7; 8]', accepted: false}
  - {name: pair-inside, source: '[a: 7]', accepted: false}
  - {name: unclosed, source: '[7', accepted: false}
  - {name: unclosed-empty, source: '[', accepted: false}
  - {name: unclosed-after-a-comma, source: '[7,', accepted: false}
  - {name: unopened, source: '7]', accepted: false}
  - {name: closed-by-a-parenthesis, source: '[7)', accepted: false}
