section: Semantics 3.5.2 String Functions
level: must
rule: format puts each argument, as a string, in place of its number in braces, counting from 0.
defaults:
  diagnostics: false
cases:
  - {name: one, source: "format('hi {0}', 'Noor')", value: 'hi Noor'}
  - {name: reordered, source: "format('{1}-{0}', 'a', 'b')", value: 'b-a'}
  - name: repeated
    source: "format('{0}{0}{0}', 'ab')"
    value: 'ababab'
    note: Only the first occurrence was replaced.
  - name: no-placeholders
    source: "format('plain')"
    value: 'plain'
    ruling: FEL-R43.template-alone
    readings: {arity-error: {error: static}}
    in_edition:
      '2026-05':
        value: 'plain'
        readings: {arity-error: {one_of: [{error: static}, {value: null, diagnostics: true}]}}
  - name: empty
    source: "format('')"
    value: ''
    ruling: FEL-R43.template-alone
    readings: {arity-error: {error: static}}
    in_edition:
      '2026-05': {value: '', readings: {arity-error: {one_of: [{error: static}, {value: null, diagnostics: true}]}}}
  - {name: unused-argument, source: "format('{0}', 'a', 'b')", value: 'a'}
  - {name: number, source: "format('{0} kg', -2.5)", value: '-2.5 kg'}
  - {name: boolean, source: "format('{0}', true)", value: 'true'}
  - {name: date, source: "format('{0}', @2031-04-07)", value: '2031-04-07'}
  - name: two-digits
    source: "format('{10}{1}{9}', 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k')"
    value: 'kbj'
  - {name: non-ascii, source: "format('é{0}😀', 'ü')", value: 'éü😀'}
  - {name: dollar-in-an-argument, source: "format('{0}', '$&')", value: '$&', note: JavaScript's replace expands this.}
  - {name: percent, source: "format('{0}%', 5)", value: '5%'}
  - {name: falsy-arguments, source: "format('{0}|{1}|{2}', 0, false, '')", value: '0|false|', note: Truthiness.}
  - {name: round-number, source: "format('{0}', 1200)", value: '1200', note: Python's normalize gives 1.2E+3.}
  - {name: many-arguments, sizes: [33, 256], source: "format('{#{n-1}}', <<#{i}<|>, >>) = string(#{n})", value: true}
  - {name: no-placeholder-for-an-argument, source: "format('plain', 1)", value: plain}
