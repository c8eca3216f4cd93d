section: Literals, Maps
level: must
rule: A key may be repeated, and then holds its last value or its first.
ruling: QCL-R28.winner
cases:
  - {name: parses, source: '{"id": 1, id: 2}', accepted: true, ruling: QCL-R28.repeats}
  - name: other-keys-are-unharmed
    source: '{"id": 1, 7: "n", false: "b", id: 2}."7"'
    value: "n"
    ruling: QCL-R28.repeats
    tolerates: [QCL-R28.winner]
  - {name: last-wins, source: '{a: 1, a: 2}', value: {a: 2}, readings: {first: {value: {a: 1}}}}
  - {name: last-of-three, source: '{a: 1, b: 2, "a": 3, ''a'': 4}', value: {a: 4, b: 2},
     readings: {first: {value: {a: 1, b: 2}}}}
  - {name: nil-wins, source: '{a: 1, a: nil}', value: {a: null}, readings: {first: {value: {a: 1}}}}
  - {name: int-and-text, source: '{1: a, "1": b}', value: {"1": b}, readings: {first: {value: {"1": a}}}}
  - {name: text-and-bool, source: '{"true": a, true: b}', value: {"true": b}, readings: {first: {value: {"true": a}}}}
  - {name: int-and-float, source: '{1: a, 1.0: b}', value: {"1": b}, premises: [QCL-R27.float-text],
     readings: {first: {value: {"1": a}}}}
  - {name: computed, source: '{a: 1, @k: 2}', input: {k: a}, value: {a: 2}, readings: {first: {value: {a: 1}}}}
  - {name: access-sees-the-last, source: '{a: 1, a: 2}.a', value: 2, readings: {first: {value: 1}}}
  - name: replaced-value-is-still-evaluated
    source: '{a: !@n, a: 2}'
    input: {n: 1}
    error: [static, runtime]
    ruling: QCL-R21.strict
  - name: one-entry
    source: '{a: 1, "a": 1} == {a: 1}'
    value: true
    ruling: QCL-R28.repeats
    tolerates: [QCL-R28.winner]
    note: A map kept as a list of pairs.
  - name: every-reader-agrees
    source: '{a: 1, a: 2} == {a: {a: 1, a: 2}.a}'
    value: true
    ruling: QCL-R28.repeats
    tolerates: [QCL-R28.winner]
