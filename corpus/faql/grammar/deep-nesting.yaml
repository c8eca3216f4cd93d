section: Grammar (EBNF)
level: must
ruling: FAQL-R39
rule: Deep nesting gives the right answer or a refusal, and never a crash.
cases:
  - {name: brackets, sizes: [33, 65, 256, 1001, 20000], condition: '<<(>>false<<)>>', one_of: [{holds: false}, {error: [syntax, limit]}]}
  - {name: nots, sizes: [33, 1001, 20001], condition: '<<!>>true', one_of: [{holds: false}, {error: [syntax, limit]}]}
  - {name: negations, sizes: [257, 20001], condition: '<<- >>1 == -1', one_of: [{holds: true}, {error: [syntax, limit]}]}
  - {name: bodies, sizes: [257, 5000], condition: '<<children.all(>>false<<)>>', one_of: [{holds: true}, {error: [syntax, limit]}]}
  - {name: differences-to-the-right, sizes: [33, 257], condition: '<<1 - (>>1<<)>> == 0', one_of: [{holds: true}, {error: [syntax, limit]}]}
  - name: runs-in-brackets
    sizes: [40, 200]
    condition: '<<(>>0<<+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1)>> == #{25*n}'
    one_of: [{holds: true}, {error: [syntax, limit]}]
    note: 'Bounds depth and length, but not their product'
  - {name: unclosed-brackets, sizes: [32, 20000], condition: '<<(>>true', error: [syntax, limit]}
