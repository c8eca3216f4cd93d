section: Semantics 3.5.2 String Functions
level: must
rule: upper and lower change the case of any Unicode letter, and trim strips blanks from both ends only.
cases:
  - {name: upper, source: "upper('az Q-9')", value: 'AZ Q-9', diagnostics: false}
  - {name: upper-accents, source: "upper('éñж')", value: 'ÉÑЖ', diagnostics: false, note: Only ASCII was changed.}
  - {name: upper-astral, source: "upper('𐐨')", value: '𐐀', diagnostics: false}
  - {name: upper-dotted-i, source: "upper('i')", value: 'I', diagnostics: false}
  - {name: upper-sharp-s, source: "upper('ß')", one_of: [{value: 'SS'}, {value: 'ß'}, {value: 'ẞ'}], tolerates: [FEL-R42]}
  - {name: upper-empty, source: "upper('')", value: '', diagnostics: false}
  - {name: lower, source: "lower('AZ q-9')", value: 'az q-9', diagnostics: false}
  - {name: lower-accents, source: "lower('ÉÑЖ')", value: 'éñж', diagnostics: false}
  - {name: lower-is-not-folding, source: "lower('ß')", value: 'ß', diagnostics: false}
  - {name: trim-both, source: "trim('  a  ')", value: 'a', diagnostics: false}
  - {name: trim-left, source: "trim(' a')", value: 'a', diagnostics: false}
  - {name: trim-right, source: "trim('a ')", value: 'a', diagnostics: false}
  - {name: trim-keeps-the-inside, source: "trim(' a  b ')", value: 'a  b', diagnostics: false}
  - {name: trim-tabs-and-lines, source: 'trim(''\t\r\n a\n\r\t'')', value: 'a', diagnostics: false}
  - {name: trim-all, source: "trim('   ')", value: '', diagnostics: false}
  - {name: trim-nothing, source: "trim('a')", value: 'a', diagnostics: false}
