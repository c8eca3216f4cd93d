section: Grammar 4.3 Array Literals
level: must
rule: >-
  An array is brackets around any number of expressions with commas between. The grammar does not compare their types.
cases:
  - {name: empty, source: '[]', accepted: true}
  - {name: empty-with-a-blank, source: '[ ]', accepted: true}
  - {name: one, source: '[1]', accepted: true}
  - {name: two, source: '[1,2]', accepted: true}
  - {name: many, source: '[1, 2, 3, 4]', accepted: true}
  - {name: comments, source: '[/*a*/1/*b*/,/*c*/2/*d*/]', accepted: true}
  - {name: nested, source: '[[], [[]]]', accepted: true}
  - {name: whole-expressions, source: '[let x = 1 in x, if true then 1 else 2, true ? 1 : 2]', accepted: true}
  - name: mixed-types
    source: "[1, 'a']"
    accepted: true
    ruling: FEL-R16.literal
    readings: {parse-error: {accepted: false}}
    in_edition: {'2026-05': {accepted: true, readings: {refused: {accepted: false}}}}
  - {name: trailing-comma, source: '[1,]', accepted: false}
  - {name: leading-comma, source: '[,1]', accepted: false}
  - {name: comma-alone, source: '[,]', accepted: false}
  - {name: hole, source: '[1,,2]', accepted: false}
  - {name: no-comma, source: '[1 2]', accepted: false}
  - {name: unclosed, source: '[1', accepted: false}
  - {name: closed-by-a-parenthesis, source: '[1)', accepted: false}
