section: Expression Types, Binary Operation Expression
level: must
rule: An operand of known type is checked before the run, even beside one of unknown type.
defaults:
  input: {objects: {ui: {log: null, one: 1}}}
  error: [syntax, static]
  tolerates: [QONTINUI-R16.unknown-values]
cases:
  - name: add-left
    body: 'ui.log("a" + ui.one())'
    ruling: QONTINUI-R17.known-side
    readings: {when-reached: {error: runtime}}
  - {name: add-right, body: 'ui.log(ui.one() + "a")', premises: [QONTINUI-R17.known-side]}
  - {name: divide-left, body: 'ui.log(true / ui.one())', premises: [QONTINUI-R17.known-side]}
  - {name: divide-right, body: 'ui.log(ui.one() / true)', premises: [QONTINUI-R17.known-side]}
  - name: less-left
    body: 'ui.log(true < ui.one())'
    premises: [QONTINUI-R17.known-side, QONTINUI-R25.booleans-and-arrays]
  - name: less-right
    body: 'ui.log(ui.one() < true)'
    ruling: QONTINUI-R17.known-side
    readings: {when-reached: {error: runtime}}
  - name: at-least-left
    body: 'ui.log(null >= ui.one())'
    ruling: QONTINUI-R17.known-side
    readings: {when-reached: {error: runtime}}
    tolerates: [QONTINUI-R16.unknown-values, QONTINUI-R12.others]
  - name: at-least-right
    body: 'ui.log(ui.one() >= null)'
    premises: [QONTINUI-R17.known-side]
    tolerates: [QONTINUI-R16.unknown-values, QONTINUI-R12.others]
  - name: and-left
    body: 'ui.log(1 && ui.one())'
    ruling: QONTINUI-R17.known-side
    readings: {when-reached: {error: runtime}}
  - {name: and-right, body: 'ui.log(ui.one() && 1)', premises: [QONTINUI-R17.known-side, QONTINUI-R18.skipped-operand]}
  - {name: or-left, body: 'ui.log("a" || ui.one())', premises: [QONTINUI-R17.known-side]}
  - {name: or-right, body: 'ui.log(ui.one() || "a")', premises: [QONTINUI-R17.known-side, QONTINUI-R18.skipped-operand]}
