section: Primitive Types
level: must
ruling: FAQL-R8
rule: Strings compare as written, with no normalisation, and have neither a length nor an order.
cases:
  - {name: composed-and-decomposed, condition: "\"\u00E9\" == \"e\u0301\"", holds: false}
  - name: composed-and-decomposed-loosely
    condition: "\"\u00E9\" ~= \"e\u0301\""
    holds: false
    ruling: FAQL-R24.special-case
    readings: {host: {holds: true}}
  - name: no-order
    condition: '"a" < "b"'
    error: [syntax, static]
    ruling: FAQL-R22.same-type
    premises: [FAQL-R22.non-int]
    readings: {defined: {holds: true}}
  - {name: astral-neighbours, condition: "\"\U0001F600\" == \"\U0001F601\"", holds: false}
  - {name: last-unit-and-astral, condition: "prop(\"a\") as string == \"\uFFFF\U00010000\"", props: {a: "\uFFFF\U00010000"}, holds: true}
  - {name: past-a-nul, condition: 'prop("a") as string == prop("b") as string', props: {a: "x\u0000a", b: "x\u0000b"}, holds: false}
  - {name: equal-hashes, condition: '"Aa" == "BB"', holds: false, note: Compares the hash codes of Java}
  - name: two-props-with-one-text
    condition: 'prop("a") as string == prop("b") as string'
    props: {a: Save all, b: Save all}
    holds: true
    note: Compares references
