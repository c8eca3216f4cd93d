section: Grammar 4 Expression Grammar
level: must
rule: The grammar has no prefix exclamation mark.
ruling: FEL-R14
in_edition:
  '2026-05':
    rule: The prefix exclamation mark needs no feature.
defaults:
  features: []
cases:
  - {name: prefix, source: '!true', accepted: false, in_edition: {'2026-05': {accepted: true}}}
  - {name: before-parentheses, source: '!(1 = 2)', accepted: false, in_edition: {'2026-05': {accepted: true}}}
  - {name: after-an-operator, source: 'true and !$a', accepted: false, in_edition: {'2026-05': {accepted: true}}}
  - {name: unequal, source: '1 != 2', accepted: true}
  - {name: in-a-string, source: "'!true'", accepted: true}
  - {name: negates, source: '!(1 = 2) and !!true', value: true, diagnostics: false, ruling: [], edition: '2026-05'}
