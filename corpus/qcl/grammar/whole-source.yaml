section: Grammar
level: must
rule: A source is exactly one expression.
cases:
  - {name: empty, source: '', accepted: false}
  - {name: only-blanks, source: " \n", accepted: false}
  - {name: only-a-line-comment, source: '// nothing', accepted: false}
  - {name: only-a-block-comment, source: '/* nothing */', accepted: false}
  - {name: comma-between-two, source: '1, 2', accepted: false}
  - {name: trailing-comma, source: '1,', accepted: false}
  - {name: semicolon, source: '1;', accepted: false}
  - {name: stray-colon, source: '1 : 2', accepted: false}
  - {name: stray-parenthesis, source: '1)', accepted: false}
  - {name: stray-brace, source: '1}', accepted: false}
  - {name: path-after-an-expression, source: '1 @a', accepted: false}
  - {name: word-after-a-path, source: '@a b', accepted: false}
