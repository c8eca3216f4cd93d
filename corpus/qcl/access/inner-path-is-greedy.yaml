section: Access, Context access
level: must
rule: The segments after an inner `@` belong to the innermost path, or to the outer one.
ruling: QCL-R13
defaults:
  readings: {outer: {value: null}}
cases:
  - {name: field, source: '@m.@k.z', input: {k: {z: a}, m: {a: 1}}, value: 1}
  - {name: not-the-outer-path, source: '@m.@k.z', input: {k: a, m: {a: {z: 1}}}, value: null,
     readings: {outer: {value: 1}}}
  - {name: index, source: '@xs.@is.1', input: {is: [1, 0], xs: [4, 5]}, value: 4}
  - {name: three-paths, source: '@m.@n.@k', input: {k: a, n: {a: b}, m: {b: 1}}, value: 1}
  - {name: first-segment, source: '@@k.z', input: {k: {z: a}, a: 1}, value: 1}
  - {name: postfix, source: '{a: 1}.@k.z', input: {k: {z: a}}, value: 1}
