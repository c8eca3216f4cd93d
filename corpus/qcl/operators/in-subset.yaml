section: Operators
level: must
rule: Between two Lists, `in` asks whether every element of the left is in the right, whatever the order and repeats.
ruling: QCL-R26.listed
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
    sizes: 40
    source: '[40, 21, 2] in [<<#{i}<|>, >>]'
    value: true
    note: A second algorithm for long lists.
  - {name: long-with-one-absent, sizes: 40, source: '[<<#{i+1}<|>, >>] in [<<#{i}<|>, >>]', value: false}
