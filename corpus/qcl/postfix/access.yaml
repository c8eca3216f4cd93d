section: Access, Postfix access
level: must
rule: Any primary expression may be followed by dots and segments, which select as they do in a path.
cases:
  - {name: index, source: '[7, 8, 9].2', value: 9}
  - {name: first-index, source: '[7, 8, 9].0', value: 7}
  - {name: negative-index, source: '[7, 8, 9].-3', value: 7}
  - {name: past-the-end, source: '[7, 8, 9].3', value: null}
  - {name: before-the-start, source: '[7, 8, 9].-4', value: null}
  - {name: field, source: '{"city": "Oslo"}.city', value: "Oslo"}
  - {name: missing-field, source: '{"city": "Oslo"}.town', value: null}
  - {name: field-is-not-a-variable, source: '{k: 1, j: 2}.k', input: {k: j}, value: 1}
  - {name: parenthesised-map, source: '({"ids": [7, 8]}).ids.0', value: 7}
  - {name: two-indices, source: '[[7, 8], [9]].0.1', value: 8, ruling: QCL-R9.fraction}
  - {name: two-indices-ending-in-zero, source: '[[7, 8], [9]].1.0', value: 9, ruling: QCL-R9.fraction}
  - {name: three-indices, source: '[[[6, 7]]].0.0.1', value: 7, ruling: QCL-R9.fraction}
  - {name: negative-then-an-index, source: '[[7, 8], [9]].-2.1', value: 8, ruling: QCL-R9.fraction}
  - {name: field-then-two-indices, source: '{g: [[7, 8]]}.g.0.1', value: 8, ruling: QCL-R9.fraction}
  - {name: index-then-field, source: '[{a: 7}].0.a', value: 7}
  - {name: many-fields, source: '{a: {b: {c: 7}}}.a.b.c', value: 7}
  - {name: parenthesised-path, source: '(@m).a', input: {m: {a: 7}}, value: 7}
  - name: parenthesised-path-then-two-indices
    source: '(@g).0.1'
    input: {g: [[7, 8]]}
    value: 8
    ruling: QCL-R9.fraction
  - {name: parenthesised-coalesce, source: '(@missing ?? [7]).0', value: 7}
  - {name: parenthesised-ternary, source: '(false ? {a: 7} : {a: 8}).a', value: 8}
  - {name: elements-from-the-context, source: '[@n, 8].0', input: {n: 7}, value: 7}
  - {name: after-a-miss, source: '[7].1.a.0', value: null}
  - {name: failing-base, source: '(!@n).a', input: {n: 1}, error: [static, runtime]}
  - name: failing-element-that-is-not-read
    source: '[7, !@n].0'
    input: {n: 1}
    error: [static, runtime]
    ruling: QCL-R21.strict
  - {name: dot-last, source: '[7].', accepted: false}
  - {name: two-dots, source: '[7]..0', accepted: false}
  - {name: missing-dot, source: '[7]0', accepted: false}
  - {name: square-brackets, source: '[7][0]', accepted: false}
  - {name: list-as-a-segment, source: '[7].[0]', accepted: false}
  - {name: no-base, source: '.a', accepted: false}
