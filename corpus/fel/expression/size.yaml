section: Grammar 4 Expression Grammar
level: must
rule: Nesting and chains of an everyday size work, and so do long texts and lists.
defaults:
  diagnostics: false
cases:
  - {name: twelve-parentheses, source: '((((((((((((7))))))))))))', value: 7}
  - {name: mixed-brackets, source: 'abs(-([{k: [{k: (7)}]}][1].k[1].k))', value: 7}
  - {name: chain, sizes: 33, source: '#{2*n}<< - 1>>', value: '#{n}'}
  - {name: long-array, sizes: [33, 65, 256, 1001], source: '[<<#{i}<|>, >>][#{n}]', value: '#{n}'}
  - {name: long-string, sizes: [33, 256, 1001, 70000], source: "length('<<é>>')", value: '#{n}'}
  - {name: many-escapes, sizes: 300, source: '''<<\n\u0041>>''', value: "<<\nA>>"}
  - {name: many-comments, sizes: 5000, source: "<</* a */ // b\n>>7", value: 7}
  - name: many-brackets-in-a-row
    sizes: 300
    source: 'count([<<(1), [2][1], abs(3), >>4])'
    value: 901
    note: A count of depth was never lowered again.
  - name: brackets-in-a-string
    sizes: 300
    source: "length('<<([{>>')"
    value: 900
    note: Depth was counted before tokenising.
