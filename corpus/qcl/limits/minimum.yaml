section: Grammar
level: must
rule: An expression of 127 levels, 256 segments or 256 operators in a chain gives its result, or is refused.
ruling: QCL-R31.depth
defaults:
  readings: {lower: {error: [syntax, static, runtime, limit]}}
cases:
  - {name: parentheses, sizes: 127, source: '<<(>>1<<)>>', value: 1}
  - {name: lists, sizes: 127, source: '<<[>>1<<]>> == nil', value: false}
  - {name: maps, sizes: 127, source: '<<{a:>>1<<}>> == nil', value: false}
  - {name: nots, sizes: 127, source: '<<!>>true', value: false}
  - {name: path-segments, sizes: 256, source: '@<<a<|>.>>', value: null}
  - {name: postfix-segments, sizes: 256, source: 'nil<<.a>>', value: null}
  - {name: sums, sizes: 256, source: '0<<+1>>', value: 256}
  - {name: ands, sizes: 256, source: '@t<<&&@t>>', input: {t: true}, value: true}
  - {name: negations, sizes: 65, source: '<<->>@n', input: {n: 1}, value: -1}
  - {name: ternaries, sizes: 65, source: '<<@n == #{i} ? #{i} : >>0', input: {n: 65}, value: 65}
  - {name: computed-segments, sizes: 33, source: '<<@xs.(>>0<<)>>', input: {xs: [1, 0]}, value: 1}
  - {name: comments, sizes: 127, source: '<</* >><< */>>1', value: 1}
  - {name: coalesces, sizes: 256, source: '<<@none ?? >>1', value: 1}
  - name: differences
    sizes: 256
    source: '1000<< - 1>>'
    value: 744
    note: Long chains split in halves, to save stack.
  - {name: deep-context, sizes: 65, source: '@<<a<|>.>>', input: {$nest: {a: $inner}, $innermost: 7}, value: 7}
  - {name: deep-lists-differ, sizes: 65, source: '<<[>>1<<]>> == <<[>>2<<]>>', value: false}
  - {name: deep-maps-are-equal, sizes: 65, source: '<<{a:>>1<<}>> == <<{a:>>1<<}>>', value: true}
