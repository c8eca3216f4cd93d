section: Grammar 4 Expression Grammar
level: must
rule: The grammar has no prefix exclamation mark.
ruling: FEL-R14
defaults:
  features: []
cases:
  - {name: prefix, source: '!true', accepted: false}
  - {name: before-parentheses, source: '!(1 = 2)', accepted: false}
  - {name: after-an-operator, source: 'true and !$a', accepted: false}
  - {name: unequal, source: '1 != 2', accepted: true}
  - {name: in-a-string, source: "'!true'", accepted: true}
