section: Access, Postfix access
level: must
rule: Access on a scalar literal parses, and gives nil.
ruling: QCL-R14.failed-step
cases:
  - {name: nil, source: 'nil.a', value: null}
  - {name: 'true', source: 'true.a', value: null}
  - {name: 'false', source: 'false.0', value: null}
  - {name: int, source: '7.a', value: null}
  - {name: int-with-a-negative-index, source: '7.-1', value: null}
  - {name: int-with-a-computed-segment, source: '7.(0)', value: null}
  - {name: int-with-a-quoted-segment, source: '7."a"', value: null}
  - {name: int-with-a-path, source: '7.@k', value: null}
  - {name: float, source: '7.5.a', value: null}
  - {name: hex, source: '0x7.a', value: null}
  - {name: string, source: '"abc".0', value: null, ruling: QCL-R14.string-index, readings: {character: {value: a}}}
  - {name: string-length, source: "'abc'.length", value: null}
  - {name: word, source: 'abc.0', value: null, ruling: QCL-R14.string-index, readings: {character: {value: a}}}
