section: Feature Flags
level: must
rule: With `adv_arith`, adding a number to a String appends its text.
defaults:
  features: [sem_arith, adv_arith]
cases:
  - {name: int, source: '"v" + 12', value: "v12"}
  - {name: negative-int, source: '"v" + -12', value: "v-12"}
  - {name: digits-are-not-added, source: '"1" + 2', value: "12"}
  - {name: empty-string, source: '"" + 0', value: "0"}
  - {name: hex-by-its-value, source: '"v" + 0x10', value: "v16"}
  - {name: large-int, source: '"v" + 9007199254740993', value: "v9007199254740993"}
  - {name: groups-from-the-left, source: '"v" + 1 + 2', value: "v12"}
  - {name: product-first, source: '"v" + 2 * 3', value: "v6"}
  - {name: without-sem-arith, source: '"v" + 12', features: [adv_arith], value: "v12"}
  - {name: float-gives-a-string, source: '"v" in "v" + 2.5', value: true}
  - {name: float, source: '"v" + 2.50', value: "v2.5", ruling: QCL-R27.keys}
  - {name: whole-float, source: '"v" + 2.0', value: "v2", ruling: QCL-R27.float-text, readings: {host: {value: "v2.0"}},
     note: Python and Dart write 2.0.}
  - name: large-float
    source: '"v" + 1000000000000000000000.0'
    value: "v1000000000000000000000"
    ruling: QCL-R27.float-text
    readings:
      host: {one_of: [{value: "v1e+21"}, {value: "v1e21"}, {value: "v1.0E21"}, {value: "v1.0e21"}, {value: "v1.0e+21"}, {value: "v1E+21"}, {value: "v1000000000000000000000.0"}]}
  - name: small-float
    source: '"v" + 0.0000001'
    value: "v0.0000001"
    ruling: QCL-R27.float-text
    readings:
      host: {one_of: [{value: "v1e-7"}, {value: "v1e-07"}, {value: "v1.0E-7"}, {value: "v1.0e-7"}, {value: "v1.0e-07"}, {value: "v1E-07"}, {value: "v1E-7"}]}
  - name: infinity
    source: '"v" + @x'
    input: {x: {$float: -inf}}
    value: "v-inf"
    ruling: QCL-R27.float-text
    premises: [QCL-R32.non-finite]
    readings: {host: {one_of: [{value: "v-Infinity"}, {value: "v-Inf"}]}, refused: {error: [static, runtime]}}
  - {name: number-first, source: '1 + 2 + "v"', value: "3v", ruling: QCL-R30.number-first,
     readings: {refused: {one_of: [{error: [syntax, static, runtime]}, {value: null}]}}}
  - {name: whole-float-first, source: '2.0 + "v"', value: "2v", ruling: QCL-R30.number-first,
     premises: [QCL-R27.float-text], readings: {refused: {one_of: [{error: [syntax, static, runtime]}, {value: null}]}}}
  - name: every-digit-of-a-float
    source: '"v" + -1234.56789'
    value: "v-1234.56789"
    ruling: QCL-R27.keys
    note: Six digits, as C prints.
