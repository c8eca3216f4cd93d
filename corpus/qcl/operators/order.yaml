section: Operators
level: must
rule: '`<`, `>`, `<=` and `>=` order two Ints or two Floats by value.'
cases:
  - {name: less, source: '[3 < 4, 4 < 4, 5 < 4]', value: [true, false, false]}
  - {name: greater, source: '[3 > 4, 4 > 4, 5 > 4]', value: [false, false, true]}
  - {name: at-most, source: '[3 <= 4, 4 <= 4, 5 <= 4]', value: [true, true, false]}
  - {name: at-least, source: '[3 >= 4, 4 >= 4, 5 >= 4]', value: [false, true, true]}
  - {name: less-floats, source: '[1.25 < 1.5, 1.5 < 1.5, 1.75 < 1.5]', value: [true, false, false]}
  - {name: greater-floats, source: '[1.25 > 1.5, 1.5 > 1.5, 1.75 > 1.5]', value: [false, false, true]}
  - {name: at-most-floats, source: '[1.25 <= 1.5, 1.5 <= 1.5, 1.75 <= 1.5]', value: [true, true, false]}
  - {name: at-least-floats, source: '[1.25 >= 1.5, 1.5 >= 1.5, 1.75 >= 1.5]', value: [false, true, true]}
  - {name: not-as-text, source: '9 < 10', value: true}
  - {name: negatives, source: '-5 < -4', value: true}
  - {name: negative-floats, source: '-5.5 < -4.5', value: true, note: Floats compared by their bits.}
  - name: the-two-zeros
    source: '[-0.0 < 0.0, 0.0 <= -0.0]'
    value: [false, true]
    ruling: QCL-R17.numbers
    note: Dart's compareTo puts -0.0 first.
