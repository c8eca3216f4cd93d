section: Resolution & Casting
level: open
ruling: FAQL-R26
rule: >-
  `as int` gives 1 or 0 for a Bool, and reads a trimmed String of an optional sign and ASCII digits that fits 64 bits.
  Any other String gives null.
cases:
  - {name: 'true', condition: 'prop("a") as int == 1', props: {a: true}, holds: true}
  - {name: 'false', condition: 'prop("a") as int == 0', props: {a: false}, holds: true}
  - {name: digits, condition: 'prop("a") as int == 1234567890', props: {a: '1234567890'}, holds: true}
  - {name: zero, condition: 'prop("a") as int == 0', props: {a: '0'}, holds: true}
  - {name: minus, condition: 'prop("a") as int == -42', props: {a: '-42'}, holds: true}
  - {name: plus, condition: 'prop("a") as int == 42', props: {a: '+42'}, holds: true}
  - {name: minus-zero, condition: 'prop("a") as int == 0', props: {a: '-0'}, holds: true}
  - {name: leading-zeros, condition: 'prop("a") as int == 10', props: {a: '010'}, holds: true}
  - {name: leading-blanks, condition: 'prop("a") as int == 42', props: {a: '  42'}, holds: true}
  - {name: trailing-blanks, condition: 'prop("a") as int == 42', props: {a: "42\t\n"}, holds: true}
  - {name: unicode-blanks, condition: 'prop("a") as int == 42', props: {a: "\uFEFF42\u00A0"}, holds: true}
  - {name: largest, condition: 'prop("a") as int == 9223372036854775807', props: {a: '9223372036854775807'}, holds: true}
  - {name: smallest, condition: 'prop("a") as int == (-9223372036854775807 - 1)', props: {a: '-9223372036854775808'}, holds: true}
  - {name: above-the-largest, condition: 'prop("a") as int == null', props: {a: '9223372036854775808'}, holds: true}
  - {name: below-the-smallest, condition: 'prop("a") as int == null', props: {a: '-9223372036854775809'}, holds: true}
  - {name: empty, condition: 'prop("a") as int == null', props: {a: ''}, holds: true, note: Number of JavaScript gives 0}
  - {name: blank, condition: 'prop("a") as int == null', props: {a: ' '}, holds: true}
  - {name: sign-alone, condition: 'prop("a") as int == null', props: {a: '-'}, holds: true}
  - {name: two-signs, condition: 'prop("a") as int == null', props: {a: '+-1'}, holds: true}
  - {name: blank-after-the-sign, condition: 'prop("a") as int == null', props: {a: '- 1'}, holds: true}
  - {name: inner-blank, condition: 'prop("a") as int == null', props: {a: '4 2'}, holds: true}
  - {name: unit, condition: 'prop("a") as int == null', props: {a: 42px}, holds: true, note: parseInt of JavaScript gives 42}
  - {name: fraction, condition: 'prop("a") as int == null', props: {a: '4.5'}, holds: true}
  - {name: whole-fraction, condition: 'prop("a") as int == null', props: {a: '4.0'}, holds: true}
  - {name: exponent, condition: 'prop("a") as int == null', props: {a: '1e3'}, holds: true}
  - {name: hexadecimal, condition: 'prop("a") as int == null', props: {a: '0x10'}, holds: true, note: int.parse of Dart gives 16}
  - {name: digit-separator, condition: 'prop("a") as int == null', props: {a: '1_000'}, holds: true, note: int of Python gives 1000}
  - {name: arabic-digits, condition: 'prop("a") as int == null', props: {a: "\u0664\u0662"}, holds: true, note: int of Python gives 42}
  - {name: the-text-true, condition: 'prop("a") as int == null', props: {a: 'true'}, holds: true}
