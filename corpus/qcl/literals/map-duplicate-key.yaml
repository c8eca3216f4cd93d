section: Literals, Maps
level: open
rule: A key may be repeated. The last value wins, once the keys are text.
ruling: QCL-R28
cases:
  - {name: parses, source: '{"id": 1, id: 2}', accepted: true, level: must}
  - name: other-keys-are-unharmed
    source: '{"id": 1, 7: "n", false: "b", id: 2}."7"'
    value: "n"
    level: must
    tolerates: [QCL-R28]
  - {name: last-wins, source: '{a: 1, a: 2}', value: {a: 2}}
  - {name: last-of-three, source: '{a: 1, b: 2, "a": 3, ''a'': 4}', value: {a: 4, b: 2}}
  - {name: nil-wins, source: '{a: 1, a: nil}', value: {a: null}}
  - {name: int-and-text, source: '{1: a, "1": b}', value: {"1": b}}
  - {name: text-and-bool, source: '{"true": a, true: b}', value: {"true": b}}
  - {name: int-and-float, source: '{1: a, 1.0: b}', value: {"1": b}, ruling: [QCL-R27, QCL-R28]}
  - {name: computed, source: '{a: 1, @k: 2}', input: {k: a}, value: {a: 2}}
  - {name: access-sees-the-last, source: '{a: 1, a: 2}.a', value: 2}
  - name: replaced-value-is-still-evaluated
    source: '{a: !@n, a: 2}'
    input: {n: 1}
    error: runtime
    ruling: [QCL-R21, QCL-R28]
