section: Grammar 7 Conformance
level: must
rule: >-
  Rule 6: the pipe token is a syntax error wherever it is a token.
ruling: FEL-R12
cases:
  - {name: into-a-call, source: '$a |> abs()', accepted: false}
  - {name: tight, source: '1|>2', accepted: false}
  - {name: leading, source: '|> 1', accepted: false}
  - {name: trailing, source: '1 |>', accepted: false}
  - {name: in-an-argument, source: 'abs(1 |> 2)', accepted: false}
  - {name: in-a-dead-branch, source: 'true ? 1 : 2 |> 3', accepted: false}
  - {name: in-a-string, source: "'|>'", accepted: true}
  - {name: in-a-line-comment, source: '1 // |>', accepted: true}
  - {name: in-a-block-comment, source: '1 /* |> */', accepted: true}
