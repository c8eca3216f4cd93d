section: Grammar 4 Expression Grammar
level: must
rule: Nesting and chains of an everyday size work.
defaults:
  diagnostics: false
cases:
  - {name: twelve-parentheses, source: '((((((((((((7))))))))))))', value: 7}
  - {name: mixed-brackets, source: 'abs(-([{k: [{k: (7)}]}][1].k[1].k))', value: 7}
