section: Expression Types, Binary Operation Expression
level: must
rule: An operand of the wrong type is an error also when its type shows only in the run.
defaults:
  input: {objects: {ui: {log: null, 'yes': true, zero: 0, one: 1, text: a, digits: '7', list: [1, 2], nothing: null}}}
  error: [syntax, static, runtime]
  tolerates: [QONTINUI-R16.unknown-values]
cases:
  - {name: add-left-string, body: 'ui.log(ui.text() + 2)'}
  - {name: add-right-boolean, body: 'ui.log(2 + ui.yes())'}
  - {name: subtract-left-string, body: 'ui.log(ui.text() - 2)'}
  - {name: subtract-right-boolean, body: 'ui.log(2 - ui.yes())'}
  - {name: multiply-left-string, body: 'ui.log(ui.text() * 2)'}
  - {name: multiply-right-boolean, body: 'ui.log(2 * ui.yes())'}
  - {name: divide-left-string, body: 'ui.log(ui.text() / 2)'}
  - {name: divide-right-boolean, body: 'ui.log(2 / ui.yes())'}
  - {name: modulo-left-string, body: 'ui.log(ui.text() % 2)'}
  - {name: modulo-right-boolean, body: 'ui.log(2 % ui.yes())'}
  - {name: add-two-strings, body: 'ui.log(ui.text() + ui.text())'}
  - {name: add-two-arrays, body: 'ui.log(ui.list() + ui.list())'}
  - {name: add-null-to-a-double, body: 'ui.log(0.5 + ui.nothing())'}
  - {name: and-left-integer, body: 'ui.log(ui.one() && true)'}
  - name: and-left-zero
    body: 'ui.log(ui.zero() && true)'
    note: a falsy left operand cuts the evaluation short unchecked
  - {name: and-right-string, body: 'ui.log(true && ui.text())', note: only the left operand is checked}
  - {name: or-left-string, body: 'ui.log(ui.text() || false)'}
  - {name: or-left-null, body: 'ui.log(ui.nothing() || true)'}
  - {name: or-right-integer, body: 'ui.log(false || ui.one())', note: only the left operand is checked}
  - {name: multiply-digits, body: 'ui.log(ui.digits() * 2)'}
  - {name: subtract-right-digits, body: 'ui.log(2.5 - ui.digits())'}
  - {name: add-null-to-an-integer, body: 'ui.log(ui.nothing() + 1)'}
  - {name: add-two-booleans, body: 'ui.log(ui.yes() + ui.yes())'}
  - {name: and-left-null, body: 'ui.log(ui.nothing() && true)'}
  - {name: and-right-zero, body: 'ui.log(true && ui.zero())'}
  - {name: or-right-null, body: 'ui.log(false || ui.nothing())'}
