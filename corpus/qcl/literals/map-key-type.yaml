section: Literals, Maps
level: must
rule: A key that gives nil, a List or a Map is an error, though it parses.
ruling: QCL-R27.keys
cases:
  - {name: nil, source: '{nil: 1}', error: [syntax, static, runtime]}
  - {name: list, source: '{[1]: 1}', error: [syntax, static, runtime]}
  - {name: map, source: '{{}: 1}', error: [syntax, static, runtime]}
  - {name: missing-path, source: '{@missing: 1}', error: [static, runtime]}
  - {name: list-from-the-context, source: '{@xs: 1}', input: {xs: [a]}, error: [static, runtime]}
  - {name: map-from-the-context, source: '{@m: 1}', input: {m: {a: 1}}, error: [static, runtime]}
  - {name: after-a-good-key, source: '{a: 1, nil: 2}', error: [syntax, static, runtime]}
  - name: in-an-entry-that-is-not-read
    source: '{a: 1, nil: 2}.a'
    error: [syntax, static, runtime]
    ruling: QCL-R21.strict
  - {name: parses, source: '{nil: 1, []: 2, {}: 3}', accepted: true, premises: [QCL-R21.phase]}
