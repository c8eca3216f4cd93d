section: Operators
level: must
rule: Between two Lists, `in` asks whether every element of the left is in the right, whatever the order and repeats.
ruling: QCL-R26
cases:
  - {name: proper, source: '[4, 6] in [4, 5, 6]', value: true}
  - {name: equal, source: '[4, 5] in [4, 5]', value: true}
  - {name: any-order, source: '[6, 4] in [4, 5, 6]', value: true}
  - {name: repeats, source: '[4, 4, 4] in [4]', value: true, note: A shortcut on the lengths.}
  - {name: first-is-absent, source: '[7, 4] in [4, 5]', value: false}
  - {name: last-is-absent, source: '[4, 7] in [4, 5]', value: false}
  - {name: disjoint, source: '[7] in [4, 5]', value: false}
  - {name: sides-are-not-swapped, source: '[4, 5, 6] in [4, 5]', value: false}
  - {name: empty-in-a-list, source: '[] in [4]', value: true}
  - {name: empty-in-empty, source: '[] in []', value: true}
  - {name: list-in-empty, source: '[4] in []', value: false}
  - {name: strings, source: '[write, read] in [read, list, write]', value: true}
  - {name: floats, source: '[[2.5] in [1.5, 2.5], [3.5] in [1.5, 2.5]]', value: [true, false]}
  - {name: bools, source: '[[true] in [false, true], [true] in [false]]', value: [true, false]}
  - {name: never-membership, source: '[nil] in [[nil]]', value: false}
  - name: long
    source: '[40, 38, 36, 34, 32, 30, 28, 26, 24, 22, 20, 18, 16, 14, 12, 10, 8, 6, 4, 2] in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40]'
    value: true
    note: A second algorithm for long lists.
  - name: long-with-one-absent
    source: '[41, 39, 37, 35, 33, 31, 29, 27, 25, 23, 21, 19, 17, 15, 13, 11, 9, 7, 5, 3, 1] in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40]'
    value: false
