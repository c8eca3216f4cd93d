section: Resolution & Casting
level: must
ruling: FAQL-R26.same-type
rule: A constant cast to its own type is that constant.
cases:
  - {name: int, condition: 'prop("a") as int == 12', props: {a: 12}, holds: true}
  - {name: another-int, condition: 'prop("a") as int == 12', props: {a: 13}, holds: false}
  - {name: zero, condition: 'prop("a") as int == 0', props: {a: 0}, holds: true, note: Takes a falsy value for a missing one}
  - {name: negative, condition: 'prop("a") as int == -3', props: {a: -3}, holds: true}
  - {name: largest, condition: 'prop("a") as int == 9223372036854775807', props: {a: 9223372036854775807}, holds: true}
  - {name: smallest, condition: 'prop("a") as int == (-9223372036854775807 - 1)', props: {a: -9223372036854775808}, holds: true}
  - {name: 'true', condition: 'prop("a") as bool', props: {a: true}, holds: true}
  - {name: 'false', condition: 'prop("a") as bool == false', props: {a: false}, holds: true, note: Takes a falsy value for a missing one}
  - {name: string, condition: 'prop("a") as string == " Ok "', props: {a: ' Ok '}, holds: true}
  - {name: digits-stay-a-string, condition: 'prop("a") as string == "007"', props: {a: '007'}, holds: true}
  - {name: picks-by-name, condition: 'prop("b") as int == 2', props: {a: 1, b: 2, c: 3}, holds: true}
  - {name: named-like-a-host-member, condition: 'prop("__proto__") as int == 1', props: {__proto__: 1}, holds: true}
  - {name: text-null-stays-a-string, condition: 'prop("a") as string == "null"', props: {a: 'null'}, holds: true}
  - name: one-prop-under-three-tests
    condition: 'prop("a").is_resolved && prop("a") as int == 7 && prop("a") as int * prop("a") as int == 49'
    props: {a: 7}
    holds: true
