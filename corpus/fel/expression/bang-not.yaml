section: Semantics 3.3 Operators
level: must
rule: With the feature bang_not, an exclamation mark is another spelling of the prefix not.
ruling: FEL-R14
defaults:
  features: [bang_not]
cases:
  - {name: of-true, source: '!true', value: false, diagnostics: false}
  - {name: of-false, source: '!false', value: true, diagnostics: false}
  - {name: twice, source: '!!true', value: true, diagnostics: false}
  - {name: blank, source: '! /*a*/ false', value: true, diagnostics: false}
  - {name: mixed-with-not, source: 'not !not true', value: false, diagnostics: false}
  - {name: before-a-word, source: '!isNull(1)', value: true, diagnostics: false}
  - {name: tighter-than-and, source: '!false and false', value: false, diagnostics: false}
  - name: tighter-than-equals
    source: '!1 = 2'
    one_of: [{value: null, diagnostics: true}, {value: false, diagnostics: true}]
    tolerates: [FEL-R19]
  - {name: looser-than-a-step, source: '!{k: true}.k', value: false, diagnostics: false}
  - {name: after-equals, source: 'true =!false', value: true, diagnostics: false}
  - {name: after-unequal, source: 'true !=!true', value: true, diagnostics: false}
  - {name: in-a-let-value, source: 'let b = !true in b', value: false, diagnostics: false}
  - {name: no-truthiness, source: '!0', value: null, diagnostics: true}
  - {name: word-still-works, source: 'not false', value: true, diagnostics: false}
  - {name: alone, source: '!', accepted: false}
  - {name: postfix, source: 'true!', accepted: false}
  - {name: bang-in, source: '1 !in [1]', accepted: false}
