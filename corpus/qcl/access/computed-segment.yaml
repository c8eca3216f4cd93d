section: Access, Context access
level: must
rule: A segment in parentheses is an expression over the whole context, and its value is the key or index.
defaults:
  input: {i: 1, k: b, top: m, xs: [4, 5, 6], m: {b: {c: 2}, k: 3, i: 0}, grid: [[1, 2], [3, 7]]}
cases:
  - {name: constant-index, source: '@xs.(2)', value: 6}
  - {name: constant-key, source: '@m.("k")', value: 3}
  - {name: index-from-the-context, source: '@xs.(@i)', value: 5}
  - {name: key-from-the-context, source: '@m.(@k)', value: {c: 2}}
  - {name: sum, source: '@xs.(@i + 1)', value: 6}
  - {name: ternary, source: '@xs.(@i == 1 ? 0 : 2)', value: 4}
  - {name: exact-quotient, source: '@xs.(4 / 2)', value: 6}
  - {name: first, source: '@(@top).k', value: 3}
  - {name: first-constant, source: '@("i")', value: 1}
  - {name: first-word, source: '@(k)', value: "b"}
  - {name: then-a-field, source: '@m.(@k).c', value: 2}
  - {name: then-an-index, source: '@grid.(@i).0', value: 3}
  - {name: then-two-indices, source: '@(grid).0.1', value: 2, ruling: QCL-R9.fraction}
  - {name: twice, source: '@grid.(@i).(@i)', value: 7}
  - {name: nested, source: '@xs.(@grid.(@m.i).1)', value: 6}
  - {name: doubled-parentheses, source: '@xs.((1))', value: 5}
  - {name: list-inside, source: '@xs.([2, 0].1)', value: 4}
  - {name: failing, source: '@xs.(!@i)', error: [static, runtime], ruling: QCL-R15.error,
     readings: {gives-nil: {value: null}}}
  - {name: empty, source: '@xs.()', accepted: false}
  - {name: unclosed, source: '@xs.(1', accepted: false}
  - {name: two-expressions, source: '@xs.(0, 1)', accepted: false}
  - name: fault-twenty-paths-deep
    sizes: 20
    source: '<<@a.(>><<)>>'
    accepted: false
    premises: [QCL-R31.depth]
    note: A parser that tries each dot as a path's and again as a postfix one takes exponential time.
  - name: whole-context-after-an-inner-path
    source: '@grid.(@m.i).(@i)'
    value: 2
    note: The inner path leaves its place in the context behind.
