section: Grammar 4 Expression Grammar
level: must
rule: The source is exactly one expression, with nothing but blanks around it.
cases:
  - {name: empty, source: '', accepted: false, ruling: FEL-R12}
  - {name: blanks-only, source: " \n", accepted: false, ruling: FEL-R12}
  - {name: line-comment-only, source: '// c', accepted: false, ruling: FEL-R12}
  - {name: block-comment-only, source: '/* c */', accepted: false, ruling: FEL-R12}
  - {name: two-expressions, source: '1 2', accepted: false}
  - {name: two-lines, source: "$a\n$b", accepted: false}
  - {name: semicolon, source: '1;', accepted: false}
  - {name: comma, source: '1, 2', accepted: false}
  - {name: stray-parenthesis, source: '1)', accepted: false}
  - {name: stray-bracket, source: '1]', accepted: false}
  - {name: stray-brace, source: '1}', accepted: false}
  - {name: spreadsheet-equals, source: '=1 + 2', accepted: false}
