section: Literals, Maps
level: must
rule: A Float key is text that reads back as that Float.
ruling: QCL-R27.float-text
cases:
  - {name: fraction, source: '{2.50: 1}', value: {"2.5": 1}, ruling: QCL-R27.keys}
  - {name: negative, source: '{-0.25: 1}', value: {"-0.25": 1}, ruling: QCL-R27.keys}
  - {name: whole, source: '{3.0: 1}', value: {"3": 1}, readings: {host: {value: {"3.0": 1}}},
     note: Python and Dart write 3.0.}
  - {name: shortest, source: '{0.1: 1}', value: {"0.1": 1}, ruling: QCL-R27.keys}
  - {name: all-the-digits-needed, source: '{0.1 + 0.2: 1}', value: {"0.30000000000000004": 1}, ruling: QCL-R27.keys}
  - name: large
    source: '{1000000000000000000000.0: 1}'
    value: {"1000000000000000000000": 1}
    readings:
      host: {one_of: [{value: {"1e+21": 1}}, {value: {"1e21": 1}}, {value: {"1.0E21": 1}}, {value: {"1.0e21": 1}}, {value: {"1.0e+21": 1}}, {value: {"1E+21": 1}}, {value: {"1000000000000000000000.0": 1}}]}
    note: JavaScript writes 1e+21.
  - name: small
    source: '{0.0000001: 1}'
    value: {"0.0000001": 1}
    readings:
      host: {one_of: [{value: {"1e-7": 1}}, {value: {"1e-07": 1}}, {value: {"1.0E-7": 1}}, {value: {"1.0e-7": 1}}, {value: {"1.0e-07": 1}}, {value: {"1E-07": 1}}, {value: {"1E-7": 1}}]}
  - {name: negative-zero, source: '{-0.0: 1}', value: {"-0": 1},
     readings: {host: {one_of: [{value: {"-0.0": 1}}, {value: {"0": 1}}, {value: {"0.0": 1}}]}}}
  - {name: negated-zero, source: '{-@x: 1}', input: {x: 0.0}, value: {"-0": 1},
     readings: {host: {one_of: [{value: {"-0.0": 1}}, {value: {"0": 1}}, {value: {"0.0": 1}}]}}}
  - name: infinities
    source: '{@x: 1, -@x: 2}'
    input: {x: {$float: inf}}
    value: {inf: 1, "-inf": 2}
    premises: [QCL-R32.non-finite]
    readings:
      host: {one_of: [{value: {"Infinity": 1, "-Infinity": 2}}, {value: {"+Inf": 1, "-Inf": 2}}, {value: {"Inf": 1, "-Inf": 2}}]}
      refused: {error: [static, runtime]}
  - {name: not-a-number, source: '{@x: 1}', input: {x: {$float: NaN}}, value: {"NaN": 1},
     premises: [QCL-R32.non-finite], readings: {host: {value: {"nan": 1}}, refused: {error: [static, runtime]}}}
  - name: millions
    source: '{12345678.5: 1}'
    value: {"12345678.5": 1}
    readings:
      host: {one_of: [{value: {"1.23456785E7": 1}}, {value: {"1.23456785e+07": 1}}, {value: {"1.23456785e7": 1}}]}
  - {name: ten-thousandth, source: '{0.0001: 1}', value: {"0.0001": 1},
     readings: {host: {one_of: [{value: {"1.0E-4": 1}}, {value: {"1e-4": 1}}, {value: {"1.0e-4": 1}}]}}}
