section: Grammar (EBNF)
level: must
rule: A binary operator stands between two operands, brackets pair up, and there are no operators but those listed.
cases:
  - {name: brackets, condition: '(true)', holds: true}
  - {name: brackets-in-brackets, condition: '((((false))))', holds: false}
  - name: thirty-brackets
    condition: '((((((((((((((((((((((((((((((true))))))))))))))))))))))))))))))'
    holds: true
    note: Backtracks at every precedence level
  - {name: empty-brackets, condition: '()', accepted: false}
  - {name: unclosed-bracket, condition: '(true', accepted: false}
  - {name: unopened-bracket, condition: 'true)', accepted: false}
  - {name: two-operands, condition: 'true false', accepted: false}
  - {name: comma-in-brackets, condition: '(true, false)', accepted: false}
  - {name: not-alone, condition: '!', op: parse, error: [syntax, static]}
  - {name: minus-alone, condition: '(-) == 1', accepted: false}
  - {name: not-after-its-operand, condition: 'true!', accepted: false}
  - {name: unary-plus, condition: '+1 == 1', accepted: false, ruling: FAQL-R6.other-numbers, readings: {accepted: {accepted: true}}}
  - {name: remainder, condition: '(5 % 2 == 1)', accepted: false}
  - {name: power, condition: '2 ** 2 == 4', accepted: false}
  - {name: single-equals, condition: '(1 = 1)', accepted: false}
  - {name: triple-equals, condition: '1 === 1', accepted: false}
  - {name: strict-unequal, condition: '1 !== 2', accepted: false}
  - {name: diamond, condition: '1 <> 2', accepted: false}
  - {name: reversed-at-most, condition: '(1 =< 2)', accepted: false}
  - {name: reversed-at-least, condition: '(2 => 1)', accepted: false}
  - {name: reversed-loose-match, condition: '("a" =~ "a")', accepted: false}
  - {name: tilde-alone, condition: '("a" ~ "a")', accepted: false}
  - {name: single-ampersand, condition: 'true & true', accepted: false}
  - {name: single-bar, condition: 'true | true', accepted: false}
  - {name: word-and, condition: 'true and true', accepted: false}
  - {name: word-or, condition: 'true or true', accepted: false}
  - {name: word-not, condition: 'not true', op: parse, error: [syntax, static]}
  - {name: conditional, condition: 'true ? true : false', accepted: false}
  - {name: null-coalescing, condition: 'prop("gone") as bool ?? true', accepted: false}
  - {name: function-call, condition: 'enabled()', op: parse, error: [syntax, static]}
  - {name: selector-as-expression, condition: 'role(button)', op: parse, error: [syntax, static]}
  - {name: or-without-right, condition: '(true ||)', accepted: false}
  - {name: or-without-left, condition: '|| true', accepted: false}
  - {name: and-without-right, condition: '(true &&)', accepted: false}
  - {name: and-without-left, condition: '&& true', accepted: false}
  - {name: equal-without-right, condition: '(1 ==)', accepted: false}
  - {name: equal-without-left, condition: '== 1', accepted: false}
  - {name: less-without-right, condition: '(1 <)', accepted: false}
  - {name: less-without-left, condition: '< 1', accepted: false}
  - {name: plus-without-right, condition: '(1 +)', accepted: false}
  - {name: plus-without-left, condition: '+ children.length == 0', accepted: false}
  - {name: times-without-right, condition: '(1 *)', accepted: false}
  - {name: times-without-left, condition: '* 1 == 1', accepted: false}
  - {name: or-split-by-a-blank, condition: 'true | | true', accepted: false}
  - {name: and-split-by-a-blank, condition: 'true & & true', accepted: false}
  - {name: equal-split-by-a-blank, condition: '(1 = = 1)', accepted: false}
  - {name: unequal-split-by-a-blank, condition: '(1 ! = 1)', accepted: false}
  - {name: loose-split-by-a-blank, condition: '(1 ~ = 1)', accepted: false}
  - {name: at-most-split-by-a-blank, condition: '1 < = 1', accepted: false}
  - {name: at-least-split-by-a-blank, condition: '1 > = 1', accepted: false}
