section: Grammar
level: must
rule: In a map, each `?` takes a colon before the pair does.
ruling: QCL-R29
cases:
  - {name: key-from-the-first-branch, source: '{true ? a : b : 1}', value: {a: 1}}
  - {name: key-from-the-second-branch, source: '{false ? a : b : 1}', value: {b: 1}}
  - {name: key-and-value, source: '{true ? a : b : false ? 1 : 2}', value: {a: 2}}
  - {name: chained-key, source: '{false ? a : true ? b : c : 1}', value: {b: 1}}
  - {name: later-key, source: '{z: 0, true ? a : b : 1}', value: {z: 0, a: 1}}
  - {name: pair-without-its-colon, source: '{true ? a : 1}', accepted: false}
