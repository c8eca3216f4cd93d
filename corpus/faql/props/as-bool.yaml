section: Resolution & Casting
level: open
ruling: FAQL-R26
rule: >-
  `as bool` is true for any Int but 0, and reads a trimmed String `true` or `false` in any case. Any other String gives
  null.
cases:
  - {name: one, condition: 'prop("a") as bool == true', props: {a: 1}, holds: true}
  - {name: zero, condition: 'prop("a") as bool == false', props: {a: 0}, holds: true}
  - {name: two, condition: 'prop("a") as bool == true', props: {a: 2}, holds: true}
  - {name: negative, condition: 'prop("a") as bool == true', props: {a: -1}, holds: true}
  - {name: two-to-the-32, condition: 'prop("a") as bool == true', props: {a: 4294967296}, holds: true}
  - {name: text-true, condition: 'prop("a") as bool == true', props: {a: 'true'}, holds: true}
  - {name: text-false, condition: 'prop("a") as bool == false', props: {a: 'false'}, holds: true, note: Truthiness}
  - {name: capital-true, condition: 'prop("a") as bool == true', props: {a: 'TRUE'}, holds: true}
  - {name: mixed-false, condition: 'prop("a") as bool == false', props: {a: 'fAlSe'}, holds: true}
  - {name: padded-true, condition: 'prop("a") as bool == true', props: {a: " true\n"}, holds: true}
  - {name: padded-false, condition: 'prop("a") as bool == false', props: {a: "\u3000false\uFEFF"}, holds: true}
  - {name: empty, condition: 'prop("a") as bool == null', props: {a: ''}, holds: true}
  - {name: text-yes, condition: 'prop("a") as bool == null', props: {a: 'yes'}, holds: true}
  - {name: text-one, condition: 'prop("a") as bool == null', props: {a: '1'}, holds: true}
  - {name: text-zero, condition: 'prop("a") as bool == null', props: {a: '0'}, holds: true}
  - {name: longer-word, condition: 'prop("a") as bool == null', props: {a: truer}, holds: true}
  - {name: long-s, condition: 'prop("a") as bool == null', props: {a: "fal\u017Fe"}, holds: true, note: Compares in upper case}
