section: Syntax
level: must
ruling: FAQL-R2
rule: >-
  `prop` takes one string literal, and is followed directly by at most one cast or `.is_resolved`.
cases:
  - {name: no-argument, condition: 'prop() as bool', accepted: false}
  - {name: unquoted-name, condition: 'prop(dense) as bool', accepted: false}
  - {name: number-for-a-name, condition: 'prop(1) as bool', accepted: false}
  - {name: computed-name, condition: 'prop("a" + "b") as bool', accepted: false}
  - {name: bracketed-name, condition: 'prop(("a")) as bool', accepted: false}
  - {name: two-arguments, condition: 'prop("a", "b") as bool', accepted: false}
  - {name: no-brackets, condition: 'prop "a" as bool', op: parse, error: [syntax, static]}
  - {name: unclosed, condition: 'prop("a" as bool', accepted: false}
  - {name: no-type, condition: '(prop("a") as)', accepted: false}
  - {name: no-as, condition: 'prop("a") bool', op: parse, error: [syntax, static]}
  - {name: unknown-type, condition: 'prop("a") as double == 1', accepted: false}
  - {name: longer-type, condition: 'prop("a") as integer == 1', accepted: false}
  - {name: quoted-type, condition: 'prop("a") as "bool"', accepted: false}
  - {name: two-casts, condition: '(prop("a") as int as bool)', accepted: false}
  - {name: resolution-then-cast, condition: 'prop("a").is_resolved as bool', accepted: false}
  - {name: cast-then-resolution, condition: '(prop("a") as int.is_resolved)', accepted: false}
  - {name: two-resolutions, condition: 'prop("a").is_resolved.is_resolved', accepted: false}
  - {name: resolution-with-brackets, condition: 'prop("a").is_resolved()', accepted: false}
  - {name: resolution-without-dot, condition: 'prop("a") is_resolved', op: parse, error: [syntax, static]}
  - {name: unknown-member, condition: 'prop("a").length == 1', op: parse, error: [syntax, static]}
  - {name: cast-of-brackets, condition: '(prop("a")) as bool', op: parse, error: [syntax, static]}
  - {name: resolution-of-brackets, condition: '(prop("a")).is_resolved', op: parse, error: [syntax, static]}
  - {name: cast-of-a-literal, condition: '("1" as int == 1)', accepted: false}
  - {name: cast-of-a-state, condition: 'enabled as bool', accepted: false}
  - {name: cast-of-a-length, condition: '(children.length as string == "0")', accepted: false}
  - {name: resolution-of-a-state, condition: 'enabled.is_resolved', accepted: false}
  - {name: cast-before-not, condition: '!prop("a") as bool', props: {a: false}, holds: true}
  - {name: cast-before-times, condition: '2 * prop("a") as int * 5 == 30', props: {a: 3}, holds: true}
  - {name: cast-before-less, condition: 'prop("a") as int < prop("b") as int', props: {a: 3, b: 4}, holds: true}
