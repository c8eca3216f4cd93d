section: Semantics 3.3 Operators
level: must
rule: With the feature bang_not, an exclamation mark is another spelling of the prefix not.
ruling: FEL-R14
in_edition:
  '2026-05':
    rule: An exclamation mark is another spelling of the prefix not.
defaults:
  features: [bang_not]
  in_edition: {'2026-05': {diagnostics: false}}
cases:
  - {name: of-true, source: '!true', value: false, diagnostics: false, in_edition: {'2026-05': {value: false}}}
  - {name: of-false, source: '!false', value: true, diagnostics: false, in_edition: {'2026-05': {value: true}}}
  - {name: twice, source: '!!true', value: true, diagnostics: false, in_edition: {'2026-05': {value: true}}}
  - {name: blank, source: '! /*a*/ false', value: true, diagnostics: false, in_edition: {'2026-05': {value: true}}}
  - name: mixed-with-not
    source: 'not !not true'
    value: false
    diagnostics: false
    in_edition: {'2026-05': {value: false}}
  - {name: before-a-word, source: '!isNull(1)', value: true, diagnostics: false, in_edition: {'2026-05': {value: true}}}
  - name: tighter-than-and
    source: '!false and false'
    value: false
    diagnostics: false
    in_edition: {'2026-05': {value: false}}
  - name: tighter-than-equals
    source: '!1 = 2'
    one_of: [{value: false, diagnostics: true}, {value: null, diagnostics: true}]
    tolerates: [FEL-R19.reach]
    in_edition: {'2026-05': {value: false, diagnostics: true, tolerates: []}}
  - name: looser-than-a-step
    source: '!{k: true}.k'
    value: false
    diagnostics: false
    in_edition: {'2026-05': {value: false}}
  - name: after-equals
    source: 'true =!false'
    value: true
    diagnostics: false
    in_edition: {'2026-05': {value: true}}
  - name: after-unequal
    source: 'true !=!true'
    value: true
    diagnostics: false
    in_edition: {'2026-05': {value: true}}
  - name: in-a-let-value
    source: 'let b = !true in b'
    value: false
    diagnostics: false
    in_edition: {'2026-05': {value: false}}
  - {name: no-truthiness, source: '!0', value: null, diagnostics: true}
  - name: word-still-works
    source: 'not false'
    value: true
    diagnostics: false
    in_edition: {'2026-05': {value: true}}
  - {name: alone, source: '!', accepted: false}
  - {name: postfix, source: 'true!', accepted: false}
  - {name: bang-in, source: '1 !in [1]', accepted: false}
  - name: of-null
    source: '!null'
    value: null
    diagnostics: false
    ruling: FEL-R22
    readings: {type-error: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {value: null}}
