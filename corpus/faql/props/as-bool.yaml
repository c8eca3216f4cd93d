section: Resolution & Casting
level: must
ruling: FAQL-R26.texts
rule: >-
  `as bool` is true for any Int but 0, and reads a trimmed String `true` or `false` in any case. Any other String gives
  null.
cases:
  - name: one
    expression: 'prop("a") as bool'
    props: {a: 1}
    among: [true]
    gives: true
    ruling: FAQL-R26.across
    readings: {never: {gives: null}, error: {error: runtime}}
  - name: zero
    expression: 'prop("a") as bool'
    props: {a: 0}
    among: [false]
    gives: false
    ruling: FAQL-R26.across
    readings: {never: {gives: null}, error: {error: runtime}}
  - name: two
    expression: 'prop("a") as bool'
    props: {a: 2}
    among: [true]
    gives: true
    ruling: FAQL-R26.across
    readings: {never: {gives: null}, error: {error: runtime}}
  - name: negative
    expression: 'prop("a") as bool'
    props: {a: -1}
    among: [true]
    gives: true
    ruling: FAQL-R26.across
    readings: {never: {gives: null}, error: {error: runtime}}
  - name: two-to-the-32
    expression: 'prop("a") as bool'
    props: {a: 4294967296}
    among: [true]
    gives: true
    ruling: FAQL-R26.across
    readings: {never: {gives: null}, error: {error: runtime}}
  - name: text-true
    expression: 'prop("a") as bool'
    props: {a: 'true'}
    among: [true]
    gives: true
    ruling: FAQL-R26.across
    readings: {never: {gives: null}, error: {error: runtime}}
  - name: text-false
    expression: 'prop("a") as bool'
    props: {a: 'false'}
    among: [false]
    gives: false
    ruling: FAQL-R26.across
    readings: {never: {gives: null}, error: {error: runtime}}
    note: Truthiness
  - name: capital-true
    expression: 'prop("a") as bool'
    props: {a: 'TRUE'}
    among: [true, false]
    gives: true
    readings: {stricter: {gives: null}, host: {gives: false}, error: {error: runtime}}
  - name: mixed-false
    expression: 'prop("a") as bool'
    props: {a: fAlSe}
    among: [false]
    gives: false
    readings: {stricter: {gives: null}, error: {error: runtime}}
  - name: padded-true
    expression: 'prop("a") as bool'
    props: {a: " true\n"}
    among: [true, false]
    gives: true
    readings: {stricter: {gives: null}, host: {gives: false}, error: {error: runtime}}
  - name: padded-false
    expression: 'prop("a") as bool'
    props: {a: "\u3000false\uFEFF"}
    among: [false]
    gives: false
    readings: {stricter: {gives: null}, error: {error: runtime}}
  - name: empty
    expression: 'prop("a") as bool'
    props: {a: ''}
    among: [false]
    gives: null
    readings: {host: {gives: false}, error: {error: runtime}}
  - name: text-yes
    expression: 'prop("a") as bool'
    props: {a: 'yes'}
    among: [true, false]
    gives: null
    readings: {host: {one_of: [{gives: true}, {gives: false}]}, error: {error: runtime}}
  - name: text-one
    expression: 'prop("a") as bool'
    props: {a: '1'}
    among: [true, false]
    gives: null
    readings: {host: {one_of: [{gives: true}, {gives: false}]}, error: {error: runtime}}
  - name: text-zero
    expression: 'prop("a") as bool'
    props: {a: '0'}
    among: [false]
    gives: null
    readings: {host: {gives: false}, error: {error: runtime}}
  - name: longer-word
    expression: 'prop("a") as bool'
    props: {a: truer}
    among: [false]
    gives: null
    readings: {host: {gives: false}, error: {error: runtime}}
  - name: long-s
    expression: 'prop("a") as bool'
    props: {a: "fal\u017Fe"}
    among: [false]
    gives: null
    readings: {host: {gives: false}, error: {error: runtime}}
