section: Resolution & Casting
level: must
ruling: FAQL-R27.constants
rule: >-
  `.is_resolved` is true for a constant, and false for an expression that only running the program could evaluate.
cases:
  - {name: int, condition: 'prop("a").is_resolved', props: {a: 3}, holds: true}
  - {name: zero, condition: 'prop("a").is_resolved', props: {a: 0}, holds: true}
  - {name: negative, condition: 'prop("a").is_resolved', props: {a: -1}, holds: true}
  - {name: string, condition: 'prop("a").is_resolved', props: {a: Ok}, holds: true}
  - {name: empty-string, condition: 'prop("a").is_resolved', props: {a: ''}, holds: true}
  - {name: 'true', condition: 'prop("a").is_resolved', props: {a: true}, holds: true}
  - {name: 'false', condition: 'prop("a").is_resolved', props: {a: false}, holds: true}
  - name: fraction
    condition: 'prop("a").is_resolved'
    props: {a: 0.5}
    holds: true
    ruling: FAQL-R28.float-resolved
    tolerates: [FAQL-R28.collections]
  - {name: unresolved, condition: 'prop("a").is_resolved', props: {a: {$unresolved: count}}, holds: false}
  - {name: unresolved-is-exactly-false, condition: 'prop("a").is_resolved == false', props: {a: {$unresolved: '5'}}, holds: true}
  - {name: missing-does-not-hold, condition: 'prop("a").is_resolved', holds: false}
  - name: missing-is-exactly-false
    expression: 'prop("a").is_resolved'
    among: [true, false]
    gives: false
    ruling: FAQL-R27.missing
    readings: {'null': {gives: null}}
  - name: null-is-exactly-false
    expression: 'prop("a").is_resolved'
    props: {a: null}
    among: [true, false]
    gives: false
    ruling: FAQL-R27.null-constant
    readings: {resolved: {gives: true}, 'null': {gives: null}}
  - name: unresolved-as-string
    expression: 'prop("a") as string'
    props: {a: {$unresolved: count}}
    among: [count]
    gives: null
    ruling: FAQL-R27.unresolved-value
    readings: {error: {error: runtime}, text: {gives: count}}
  - {name: null-as-string, condition: 'prop("a") as string == prop("gone") as string', props: {a: null}, holds: true}
  - name: unresolved-as-int
    expression: 'prop("a") as int'
    props: {a: {$unresolved: '5'}}
    among: [5]
    gives: null
    ruling: FAQL-R27.unresolved-value
    readings: {error: {error: runtime}, text: {gives: 5}}
  - {name: null-as-int, condition: 'prop("a") as int == prop("gone") as int', props: {a: null}, holds: true}
  - name: unresolved-as-bool
    expression: 'prop("a") as bool'
    props: {a: {$unresolved: dense}}
    among: [false]
    gives: null
    ruling: FAQL-R27.unresolved-value
    readings: {error: {error: runtime}, text: {gives: false}}
    note: Any object is true
  - {name: null-as-bool, condition: 'prop("a") as bool == prop("gone") as bool', props: {a: null}, holds: true}
  - {name: unresolved-with-no-text, condition: 'prop("a").is_resolved', props: {a: {$unresolved: ''}}, holds: false}
  - {name: text-that-looks-unresolved, condition: 'prop("a").is_resolved', props: {a: $unresolved}, holds: true}
