section: Expression Types, Binary Operation Expression
level: must
ruling: QONTINUI-R1.refused
rule: Only the thirteen listed operators exist.
defaults:
  body: 'ui.log(6 + 2)'
  at: /automation_functions/0/statements/0/arguments/0
  input: {objects: {ui: {log: null}}}
  error: [syntax, static, runtime]
cases:
  - {name: power, set: {operator: '**'}}
  - {name: floor-division, set: {operator: '//'}}
  - {name: caret, set: {operator: '^'}}
  - {name: single-equals, set: {operator: '='}}
  - {name: triple-equals, set: {operator: '==='}}
  - {name: diamond, set: {operator: '<>'}}
  - {name: reversed-at-most, set: {operator: '=<'}}
  - {name: shift, set: {operator: '<<'}}
  - {name: padded, set: {operator: ' + '}}
  - {name: empty, set: {operator: ''}}
  - {name: single-ampersand, body: 'ui.log(true && true)', set: {operator: '&'}}
  - {name: single-bar, body: 'ui.log(true && true)', set: {operator: '|'}}
  - {name: word-and, body: 'ui.log(true && true)', set: {operator: 'and'}}
  - {name: word-or, body: 'ui.log(true && true)', set: {operator: 'or'}}
  - {name: member-of-every-object, set: {operator: constructor}, note: operators kept in a plain JavaScript object}
