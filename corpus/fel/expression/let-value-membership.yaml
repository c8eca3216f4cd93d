section: Grammar 4 Expression Grammar
level: must
rule: In a let value any bracket turns membership back on. Whether a conditional does is open.
ruling: FEL-R6.value
defaults:
  diagnostics: false
cases:
  - {name: ternary-else, source: 'let x = false ? 1 : 2 in [x]', value: [2]}
  - name: ternary-then-has-in
    source: 'let x = true ? 1 in [1] : false in x'
    accepted: false
    ruling: FEL-R6.conditional
    readings: {allowed: {accepted: true}}
  - name: ternary-else-has-not-in
    source: 'let x = true ? true : 1 not in [2] in x'
    accepted: false
    ruling: FEL-R6.conditional
    readings: {allowed: {accepted: true}}
  - {name: ternary-condition-has-not-in, source: 'let x = 1 not in [2] ? 1 : 2 in x', accepted: false}
  - name: if-condition-has-in
    source: 'let x = if 1 in [1] then 1 else 2 in x'
    accepted: false
    ruling: FEL-R6.conditional
    readings: {allowed: {accepted: true}}
  - name: if-then-has-in
    source: 'let x = if true then 1 in [1] else false in x'
    accepted: false
    ruling: FEL-R6.conditional
    readings: {allowed: {accepted: true}}
  - {name: if-else-has-not-in, source: 'let x = if true then true else 1 not in [2] in x', accepted: false}
  - name: inner-let-body-keeps-the-ban
    source: 'let x = true ? let y = 1 in y in [1] : false in x'
    accepted: false
    ruling: FEL-R6.conditional
    readings: {allowed: {accepted: true}}
  - {name: inner-let-in-the-else-branch, source: 'let x = false ? 0 : let y = 1 in y in [x]', value: [1]}
  - {name: array, source: 'let x = [1 in [1]] in x', value: [true]}
  - {name: object, source: 'let x = {k: 1 in [1]} in x.k', value: true}
  - {name: argument, source: 'let x = string(1 in [1]) in x', value: 'true'}
  - {name: if-call-argument, source: 'let x = if(1 in [1], 3, 4) in x', value: 3}
  - {name: ban-returns-after-a-bracket, source: 'let x = [1 in [1]][1] in [x]', value: [true]}
