section: Resolution & Casting
level: must
ruling: FAQL-R27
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
  - {name: fraction, condition: 'prop("a").is_resolved', props: {a: 0.5}, holds: true, tolerates: [FAQL-R28]}
  - {name: unresolved, condition: 'prop("a").is_resolved', props: {a: {$unresolved: count}}, holds: false}
  - {name: unresolved-is-exactly-false, condition: 'prop("a").is_resolved == false', props: {a: {$unresolved: '5'}}, holds: true}
  - {name: missing-does-not-hold, condition: 'prop("a").is_resolved', holds: false, tolerates: [FAQL-R27]}
  - {name: missing-is-exactly-false, condition: 'prop("a").is_resolved == false', holds: true, level: open, ruling: FAQL-R27}
  - {name: null-is-exactly-false, condition: 'prop("a").is_resolved == false', props: {a: null}, holds: true, level: open, ruling: FAQL-R27}
  - name: unresolved-as-string
    condition: 'prop("a") as string == null'
    props: {a: {$unresolved: count}}
    holds: true
    level: open
    ruling: FAQL-R27
  - {name: null-as-string, condition: 'prop("a") as string == prop("gone") as string', props: {a: null}, holds: true, tolerates: [FAQL-R27]}
  - name: unresolved-as-int
    condition: 'prop("a") as int == null'
    props: {a: {$unresolved: '5'}}
    holds: true
    level: open
    ruling: FAQL-R27
  - {name: null-as-int, condition: 'prop("a") as int == prop("gone") as int', props: {a: null}, holds: true, tolerates: [FAQL-R27]}
  - name: unresolved-as-bool
    condition: 'prop("a") as bool == null'
    props: {a: {$unresolved: 'true'}}
    holds: true
    level: open
    ruling: FAQL-R27
  - {name: null-as-bool, condition: 'prop("a") as bool == prop("gone") as bool', props: {a: null}, holds: true, tolerates: [FAQL-R27]}
  - {name: unresolved-with-no-text, condition: 'prop("a").is_resolved', props: {a: {$unresolved: ''}}, holds: false}
