section: Grammar 4 Expression Grammar
level: open
rule: In a let value, membership stays off through conditions and branches, and any bracket turns it back on.
ruling: FEL-R6
cases:
  - {name: ternary-else, source: 'let x = false ? 1 : 2 in [x]', value: [2], diagnostics: false}
  - {name: ternary-then-has-in, source: 'let x = true ? 1 in [1] : false in x', accepted: false}
  - {name: ternary-else-has-not-in, source: 'let x = true ? true : 1 not in [2] in x', accepted: false}
  - {name: ternary-condition-has-not-in, source: 'let x = 1 not in [2] ? 1 : 2 in x', accepted: false}
  - {name: if-condition-has-in, source: 'let x = if 1 in [1] then 1 else 2 in x', accepted: false}
  - {name: if-then-has-in, source: 'let x = if true then 1 in [1] else false in x', accepted: false}
  - {name: if-else-has-not-in, source: 'let x = if true then true else 1 not in [2] in x', accepted: false}
  - {name: inner-let-body-keeps-the-ban, source: 'let x = true ? let y = 1 in y in [1] : false in x', accepted: false}
  - name: inner-let-in-the-else-branch
    source: 'let x = false ? 0 : let y = 1 in y in [x]'
    value: [1]
    diagnostics: false
  - {name: array, source: 'let x = [1 in [1]] in x', value: [true], diagnostics: false}
  - {name: object, source: 'let x = {k: 1 in [1]} in x.k', value: true, diagnostics: false}
  - {name: argument, source: 'let x = string(1 in [1]) in x', value: 'true', diagnostics: false}
  - {name: if-call-argument, source: 'let x = if(1 in [1], 3, 4) in x', value: 3, diagnostics: false}
  - {name: ban-returns-after-a-bracket, source: 'let x = [1 in [1]][1] in [x]', value: [true], diagnostics: false}
