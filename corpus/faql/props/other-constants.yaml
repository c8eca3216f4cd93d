section: Resolution & Casting
level: open
ruling: FAQL-R28
rule: A float, a list or a map is a resolved constant that every cast turns into null.
cases:
  - {name: fraction-is-resolved, condition: 'prop("a").is_resolved', props: {a: 2.5}, holds: true}
  - {name: fraction-as-string, condition: 'prop("a") as string == null', props: {a: 2.5}, holds: true}
  - {name: fraction-as-int, condition: 'prop("a") as int == null', props: {a: 2.5}, holds: true}
  - {name: fraction-as-bool, condition: 'prop("a") as bool == null', props: {a: 2.5}, holds: true}
  - {name: whole-float-is-resolved, condition: 'prop("a").is_resolved', props: {a: 2.0}, holds: true}
  - {name: whole-float-as-string, condition: 'prop("a") as string == null', props: {a: 2.0}, holds: true}
  - {name: whole-float-as-int, condition: 'prop("a") as int == null', props: {a: 2.0}, holds: true}
  - {name: whole-float-as-bool, condition: 'prop("a") as bool == null', props: {a: 2.0}, holds: true}
  - {name: list-is-resolved, condition: 'prop("a").is_resolved', props: {a: [1]}, holds: true}
  - {name: list-as-string, condition: 'prop("a") as string == null', props: {a: [1]}, holds: true}
  - {name: list-as-int, condition: 'prop("a") as int == null', props: {a: [1]}, holds: true}
  - {name: list-as-bool, condition: 'prop("a") as bool == null', props: {a: [1]}, holds: true}
  - {name: map-is-resolved, condition: 'prop("a").is_resolved', props: {a: {b: 1}}, holds: true}
  - {name: map-as-string, condition: 'prop("a") as string == null', props: {a: {b: 1}}, holds: true}
  - {name: map-as-int, condition: 'prop("a") as int == null', props: {a: {b: 1}}, holds: true}
  - {name: map-as-bool, condition: 'prop("a") as bool == null', props: {a: {b: 1}}, holds: true}
  - {name: empty-list-is-resolved, condition: 'prop("a").is_resolved', props: {a: []}, holds: true}
  - {name: empty-map-is-resolved, condition: 'prop("a").is_resolved', props: {a: {}}, holds: true}
