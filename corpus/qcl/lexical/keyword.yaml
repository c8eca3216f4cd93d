section: Lexical Rules
level: must
rule: The keywords are `true`, `false`, `nil` and `in`, as whole words in lower case. Any other word is a string.
ruling: QCL-R4
cases:
  - {name: true-then-a-letter, source: 'trueish', value: "trueish"}
  - {name: false-then-a-letter, source: 'falsey', value: "falsey"}
  - {name: nil-then-a-letter, source: 'nile', value: "nile"}
  - {name: in-then-a-letter, source: 'inbox', value: "inbox"}
  - {name: then-a-digit, source: '[true1, false0, nil9, in2]', value: ["true1", "false0", "nil9", "in2"]}
  - {name: then-an-underscore, source: '[true_x, false_x, nil_x, in_x]', value: ["true_x", "false_x", "nil_x", "in_x"]}
  - {name: then-a-capital, source: '[trueX, falseX, nilX, inX]', value: ["trueX", "falseX", "nilX", "inX"]}
  - {name: as-a-suffix, source: '[untrue, xfalse, anil, login]', value: ["untrue", "xfalse", "anil", "login"]}
  - {name: cut-short, source: '[tru, fals, ni, i]', value: ["tru", "fals", "ni", "i"]}
  - {name: capitals, source: '[True, FALSE, Nil, IN]', value: ["True", "FALSE", "Nil", "IN"]}
  - name: other-languages-words
    source: '[null, None, undefined, and, or, not, if]'
    value: ["null", "None", "undefined", "and", "or", "not", "if"]
  - name: host-object-members
    source: '[constructor, toString]'
    value: ["constructor", "toString"]
    note: Keywords kept in a JavaScript object.
  - name: prefix-of-a-field
    source: '[@index, @nils, @trueName, @m.inner, @m.falsey]'
    input: {index: 1, nils: 2, trueName: 3, m: {inner: 4, falsey: 5}}
    value: [1, 2, 3, 4, 5]
  - {name: prefix-of-a-postfix-field, source: '{inner: 4}.inner', value: 4}
  - {name: prefix-after-the-in-operator, source: 'in_ in in_x', value: true}
  - {name: in-touching-quotes, source: '"a"in"cat"', value: true}
  - {name: in-touching-brackets, source: '[1]in[1]', value: true}
  - {name: in-touching-parentheses, source: '(1)in([1])', value: true}
  - {name: in-touching-a-brace, source: '"a"in{a:1}', value: true}
  - {name: in-touching-a-path, source: '1 in@xs', input: {xs: [1]}, value: true}
  - {name: in-touching-a-number, source: '1in [1]', value: true, ruling: QCL-R34, readings: {refused: {error: syntax}}}
  - {name: in-touching-comments, source: '1/**/in/**/[1]', value: true}
  - {name: in-alone, source: 'in', accepted: false}
  - {name: in-as-an-element, source: '[in]', accepted: false}
  - {name: in-as-a-key, source: '{in: 1}', accepted: false}
  - {name: in-as-an-operand, source: 'a == in', accepted: false}
  - {name: in-joined-to-its-right, source: 'a inbox', accepted: false}
  - {name: in-joined-to-a-digit, source: '1 in1', accepted: false}
  - {name: in-joined-to-its-left, source: 'login box', accepted: false}
  - {name: in-in-capitals, source: '1 IN [1]', accepted: false}
  - {name: word-and, source: 'true and true', accepted: false}
  - {name: word-or, source: 'true or true', accepted: false}
  - {name: not-in, source: '1 not in [1]', accepted: false}
  - {name: in-touching-a-float, source: '1.5in [1.5]', value: true, ruling: QCL-R34,
     readings: {refused: {error: syntax}}}
  - {name: in-touching-a-hex, source: '0xAin [10]', value: true, ruling: QCL-R34, readings: {refused: {error: syntax}}}
