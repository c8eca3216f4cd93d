section: Resolution & Casting
level: must
ruling: FAQL-R28.casts
rule: A float, a list or a map is a resolved constant that every cast turns into null.
cases:
  - name: fraction-is-resolved
    condition: 'prop("a").is_resolved'
    props: {a: 2.5}
    holds: true
    ruling: FAQL-R28.float-resolved
    tolerates: [FAQL-R28.collections]
  - name: fraction-as-string
    expression: 'prop("a") as string'
    props: {a: 2.5}
    among: ['2.5']
    gives: null
    readings: {converted: {gives: '2.5'}, error: {error: runtime}}
  - name: fraction-as-int
    expression: 'prop("a") as int'
    props: {a: 2.5}
    among: [2, 3]
    gives: null
    readings: {converted: {one_of: [{gives: 2}, {gives: 3}]}, error: {error: runtime}}
  - name: fraction-as-bool
    expression: 'prop("a") as bool'
    props: {a: 2.5}
    among: [true]
    gives: null
    readings: {converted: {gives: true}, error: {error: runtime}}
  - name: whole-float-is-resolved
    condition: 'prop("a").is_resolved'
    props: {a: 2.0}
    holds: true
    ruling: FAQL-R28.float-resolved
    tolerates: [FAQL-R28.collections]
  - name: whole-float-as-string
    expression: 'prop("a") as string'
    props: {a: 2.0}
    among: ['2.0', '2']
    gives: null
    readings: {converted: {one_of: [{gives: '2.0'}, {gives: '2'}]}, error: {error: runtime}}
  - name: whole-float-as-int
    expression: 'prop("a") as int'
    props: {a: 2.0}
    among: [2]
    gives: null
    readings: {converted: {gives: 2}, error: {error: runtime}}
  - name: whole-float-as-bool
    expression: 'prop("a") as bool'
    props: {a: 2.0}
    among: [true]
    gives: null
    readings: {converted: {gives: true}, error: {error: runtime}}
  - name: list-is-resolved
    condition: 'prop("a").is_resolved'
    props: {a: [1]}
    holds: true
    ruling: FAQL-R28.collections
    readings: {unresolved: {holds: false}}
  - name: list-as-string
    condition: 'prop("a") as string == prop("gone") as string'
    props: {a: [1]}
    holds: true
    level: open
    readings: {error: {error: runtime}}
  - {name: list-as-int, condition: 'prop("a") as int == prop("gone") as int', props: {a: [1]}, holds: true, readings: {error: {error: runtime}}}
  - name: list-as-bool
    condition: 'prop("a") as bool == prop("gone") as bool'
    props: {a: [1]}
    holds: true
    level: open
    readings: {error: {error: runtime}}
  - name: map-is-resolved
    condition: 'prop("a").is_resolved'
    props: {a: {b: 1}}
    holds: true
    ruling: FAQL-R28.collections
    readings: {unresolved: {holds: false}}
  - name: map-as-string
    condition: 'prop("a") as string == prop("gone") as string'
    props: {a: {b: 1}}
    holds: true
    level: open
    readings: {error: {error: runtime}}
  - {name: map-as-int, condition: 'prop("a") as int == prop("gone") as int', props: {a: {b: 1}}, holds: true, readings: {error: {error: runtime}}}
  - name: map-as-bool
    condition: 'prop("a") as bool == prop("gone") as bool'
    props: {a: {b: 1}}
    holds: true
    level: open
    readings: {error: {error: runtime}}
  - name: empty-list-is-resolved
    condition: 'prop("a").is_resolved'
    props: {a: []}
    holds: true
    ruling: FAQL-R28.collections
    readings: {unresolved: {holds: false}}
  - name: empty-map-is-resolved
    condition: 'prop("a").is_resolved'
    props: {a: {}}
    holds: true
    ruling: FAQL-R28.collections
    readings: {unresolved: {holds: false}}
