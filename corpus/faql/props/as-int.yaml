section: Resolution & Casting
level: must
ruling: FAQL-R26.texts
rule: >-
  `as int` gives 1 or 0 for a Bool, and reads a trimmed String of an optional sign and ASCII digits that fits 64 bits.
  Any other String gives null.
cases:
  - name: 'true'
    expression: 'prop("a") as int'
    props: {a: true}
    among: [1]
    gives: 1
    ruling: FAQL-R26.across
    readings: {never: {gives: null}, error: {error: runtime}}
  - name: 'false'
    expression: 'prop("a") as int'
    props: {a: false}
    among: [0]
    gives: 0
    ruling: FAQL-R26.across
    readings: {never: {gives: null}, error: {error: runtime}}
  - name: digits
    expression: 'prop("a") as int'
    props: {a: '1234567890'}
    among: [1234567890]
    gives: 1234567890
    ruling: FAQL-R26.across
    readings: {never: {gives: null}, error: {error: runtime}}
  - name: zero
    expression: 'prop("a") as int'
    props: {a: '0'}
    among: [0]
    gives: 0
    ruling: FAQL-R26.across
    readings: {never: {gives: null}, error: {error: runtime}}
  - name: minus
    expression: 'prop("a") as int'
    props: {a: '-42'}
    among: [-42]
    gives: -42
    ruling: FAQL-R26.across
    readings: {never: {gives: null}, error: {error: runtime}}
  - name: plus
    expression: 'prop("a") as int'
    props: {a: '+42'}
    among: [42]
    gives: 42
    readings: {stricter: {gives: null}, error: {error: runtime}}
  - name: minus-zero
    expression: 'prop("a") as int'
    props: {a: '-0'}
    among: [0]
    gives: 0
    readings: {stricter: {gives: null}, error: {error: runtime}}
  - name: leading-zeros
    expression: 'prop("a") as int'
    props: {a: '010'}
    among: [10]
    gives: 10
    readings: {stricter: {gives: null}, error: {error: runtime}}
  - name: leading-blanks
    expression: 'prop("a") as int'
    props: {a: '  42'}
    among: [42]
    gives: 42
    readings: {stricter: {gives: null}, error: {error: runtime}}
  - name: trailing-blanks
    expression: 'prop("a") as int'
    props: {a: "42\t\n"}
    among: [42]
    gives: 42
    readings: {stricter: {gives: null}, error: {error: runtime}}
  - name: unicode-blanks
    expression: 'prop("a") as int'
    props: {a: "\uFEFF42\u00A0"}
    among: [42]
    gives: 42
    readings: {stricter: {gives: null}, error: {error: runtime}}
  - name: largest
    expression: 'prop("a") as int'
    props: {a: '9223372036854775807'}
    among: [9223372036854775807]
    gives: 9223372036854775807
    ruling: FAQL-R26.across
    readings: {never: {gives: null}, error: {error: runtime}}
  - name: smallest
    expression: 'prop("a") as int'
    props: {a: '-9223372036854775808'}
    among: [-9223372036854775808]
    gives: -9223372036854775808
    ruling: FAQL-R26.across
    readings: {never: {gives: null}, error: {error: runtime}}
  - name: above-the-largest
    expression: 'prop("a") as int'
    props: {a: '9223372036854775808'}
    among: [-9223372036854775808, 9223372036854775807]
    gives: null
    readings: {host: {one_of: [{gives: -9223372036854775808}, {gives: 9223372036854775807}]}, error: {error: runtime}}
  - name: below-the-smallest
    expression: 'prop("a") as int'
    props: {a: '-9223372036854775809'}
    among: [9223372036854775807, -9223372036854775808]
    gives: null
    readings: {host: {one_of: [{gives: 9223372036854775807}, {gives: -9223372036854775808}]}, error: {error: runtime}}
  - name: empty
    condition: 'prop("a") as int == prop("gone") as int'
    props: {a: ''}
    holds: true
    readings: {error: {error: runtime}}
    note: Number of JavaScript gives 0
  - {name: blank, condition: 'prop("a") as int == prop("gone") as int', props: {a: ' '}, holds: true, readings: {error: {error: runtime}}}
  - {name: sign-alone, condition: 'prop("a") as int == prop("gone") as int', props: {a: '-'}, holds: true, readings: {error: {error: runtime}}}
  - {name: two-signs, condition: 'prop("a") as int == prop("gone") as int', props: {a: '+-1'}, holds: true, readings: {error: {error: runtime}}}
  - name: blank-after-the-sign
    condition: 'prop("a") as int == prop("gone") as int'
    props: {a: '- 1'}
    holds: true
    readings: {error: {error: runtime}}
  - {name: inner-blank, condition: 'prop("a") as int == prop("gone") as int', props: {a: '4 2'}, holds: true, readings: {error: {error: runtime}}}
  - name: unit
    condition: 'prop("a") as int == prop("gone") as int'
    props: {a: '42px'}
    holds: true
    readings: {error: {error: runtime}}
    note: parseInt of JavaScript gives 42
  - name: fraction
    expression: 'prop("a") as int'
    props: {a: '4.5'}
    among: [4, 5]
    gives: null
    readings: {host: {one_of: [{gives: 4}, {gives: 5}]}, error: {error: runtime}}
  - name: whole-fraction
    expression: 'prop("a") as int'
    props: {a: '4.0'}
    among: [4]
    gives: null
    readings: {host: {gives: 4}, error: {error: runtime}}
  - name: exponent
    expression: 'prop("a") as int'
    props: {a: '1e3'}
    among: [1000]
    gives: null
    readings: {host: {gives: 1000}, error: {error: runtime}}
  - name: hexadecimal
    expression: 'prop("a") as int'
    props: {a: '0x10'}
    among: [16]
    gives: null
    readings: {host: {gives: 16}, error: {error: runtime}}
  - name: digit-separator
    expression: 'prop("a") as int'
    props: {a: '1_000'}
    among: [1000]
    gives: null
    readings: {host: {gives: 1000}, error: {error: runtime}}
  - name: arabic-digits
    expression: 'prop("a") as int'
    props: {a: "\u0664\u0662"}
    among: [42]
    gives: null
    readings: {host: {gives: 42}, error: {error: runtime}}
  - {name: the-text-true, condition: 'prop("a") as int == prop("gone") as int', props: {a: 'true'}, holds: true, readings: {error: {error: runtime}}}
