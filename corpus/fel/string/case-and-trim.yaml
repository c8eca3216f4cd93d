section: Semantics 3.5.2 String Functions
level: must
rule: upper and lower change the case of any Unicode letter, and trim strips blanks from both ends only.
defaults:
  diagnostics: false
cases:
  - {name: upper, source: "upper('az Q-9')", value: 'AZ Q-9'}
  - {name: upper-accents, source: "upper('éñж')", value: 'ÉÑЖ', note: Only ASCII was changed.}
  - {name: upper-astral, source: "upper('𐐨')", value: '𐐀'}
  - {name: upper-dotted-i, source: "upper('i')", value: 'I'}
  - name: upper-sharp-s
    source: "upper('ß')"
    value: SS
    ruling: FEL-R42.case
    readings: {one-to-one: {one_of: [{value: ß, diagnostics: false}, {value: ẞ, diagnostics: false}]}}
  - {name: upper-empty, source: "upper('')", value: ''}
  - {name: lower, source: "lower('AZ q-9')", value: 'az q-9'}
  - {name: lower-accents, source: "lower('ÉÑЖ')", value: 'éñж'}
  - {name: lower-is-not-folding, source: "lower('ß')", value: 'ß'}
  - {name: trim-both, source: "trim('  a  ')", value: 'a'}
  - {name: trim-left, source: "trim(' a')", value: 'a'}
  - {name: trim-right, source: "trim('a ')", value: 'a'}
  - {name: trim-keeps-the-inside, source: "trim(' a  b ')", value: 'a  b'}
  - {name: trim-tabs-and-lines, source: 'trim(''\t\r\n a\n\r\t'')', value: 'a'}
  - {name: trim-all, source: "trim('   ')", value: ''}
  - {name: trim-nothing, source: "trim('a')", value: 'a'}
  - {name: long, sizes: 300, source: "[upper('<<a>>é'), trim('<< >>a<< >>')]", value: ['<<A>>É', a]}
