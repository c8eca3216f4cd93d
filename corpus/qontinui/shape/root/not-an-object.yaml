section: Complete Grammar Specification, Root Structure
level: must
ruling: QONTINUI-R1.refused
rule: A document is a JSON object.
defaults:
  error: [syntax, static, runtime]
cases:
  - name: a-list
    source: '[{"automation_functions":[{"id":1,"name":"main","statements":[{"statementType":"return"}]}]}]'
  - {name: a-string, source: '"main"'}
  - {name: a-number, source: '1'}
  - {name: 'null', source: 'null'}
