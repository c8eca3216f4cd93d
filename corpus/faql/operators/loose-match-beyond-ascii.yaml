section: Comparison Operators
level: must
ruling: FAQL-R24.special-case
rule: >-
  `~=` trims Unicode White_Space and U+FEFF, and lower-cases each character by Unicode, on its own.
cases:
  - {name: accented, condition: "\"\u00C9T\u00C9\" ~= \"\u00E9t\u00E9\"", holds: true, ruling: FAQL-R24.plain}
  - {name: cyrillic, condition: "\"\u0434\u0430\" ~= \"\u0414\u0410\"", holds: true, ruling: FAQL-R24.plain}
  - {name: astral, condition: "\"\U00010400\" ~= \"\U00010428\"", holds: true, readings: {host: {holds: false}}, note: Lower-cases UTF-16 units}
  - {name: accents-count, condition: "\"\u00E9\" ~= \"e\"", holds: false, ruling: FAQL-R24.plain}
  - {name: sharp-s-is-not-ss, condition: "\"\u00DF\" ~= \"SS\"", holds: false, readings: {host: {holds: true}}, note: Upper-cases or folds}
  - {name: capital-sharp-s, condition: "\"\u1E9E\" ~= \"\u00DF\"", holds: true, readings: {host: {holds: false}}}
  - {name: kelvin-sign, condition: "\"\u212A\" ~= \"k\"", holds: true, readings: {host: {holds: false}}}
  - {name: dotless-i, condition: "\"\u0131\" ~= \"I\"", holds: false, readings: {host: {holds: true}}}
  - name: last-sigma-is-plain
    condition: "\"\u039F\u03A3\" ~= \"\u03BF\u03C3\""
    holds: true
    readings: {host: {holds: false}}
    note: Lower-cases the whole string at once
  - {name: final-sigma-differs, condition: "\"\u039F\u03A3\" ~= \"\u03BF\u03C2\"", holds: false, readings: {host: {holds: true}}}
  - {name: no-break-space, condition: "\"\u00A0ok\" ~= \"ok\"", holds: true, ruling: FAQL-R24.other-blanks, readings: {host: {holds: false}}}
  - {name: ideographic-space, condition: "\"ok\" ~= \"ok\u3000\"", holds: true, ruling: FAQL-R24.other-blanks, readings: {host: {holds: false}}}
  - name: next-line
    condition: "\"ok\u0085\" ~= \"ok\""
    holds: true
    ruling: FAQL-R24.other-blanks
    readings: {host: {holds: false}}
    note: Uses trim of JavaScript
  - name: byte-order-mark
    condition: "\"\uFEFFok\" ~= \"ok\uFEFF\""
    holds: true
    ruling: FAQL-R24.other-blanks
    readings: {host: {holds: false}}
    note: Uses strip of Python
  - {name: zero-width-space-stays, condition: "\"\u200Bok\" ~= \"ok\"", holds: false, ruling: FAQL-R24.plain}
  - name: unit-separator-stays
    condition: 'prop("a") as string ~= "ok"'
    props: {a: "ok\u001F"}
    holds: false
    ruling: FAQL-R24.other-blanks
    readings: {host: {holds: true}}
    note: Uses strip of Python
  - {name: dotted-capital-i, condition: "\"\u0130\" ~= \"i\"", holds: false, readings: {host: {holds: true}}}
