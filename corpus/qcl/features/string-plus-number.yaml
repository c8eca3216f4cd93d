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
  - {name: float-gives-a-string, source: '"v" in "v" + 2.5', value: true, tolerates: [QCL-R27, QCL-R30]}
  - {name: float, source: '"v" + 2.50', value: "v2.5", level: open, ruling: [QCL-R27, QCL-R30]}
  - name: whole-float
    source: '"v" + 2.0'
    value: "v2"
    level: open
    ruling: [QCL-R27, QCL-R30]
    note: Python and Dart write 2.0.
  - name: large-float
    source: '"v" + 1000000000000000000000.0'
    value: "v1000000000000000000000"
    level: open
    ruling: [QCL-R27, QCL-R30]
  - {name: small-float, source: '"v" + 0.0000001', value: "v0.0000001", level: open, ruling: [QCL-R27, QCL-R30]}
  - name: infinity
    source: '"v" + @x'
    input: {x: {$float: -inf}}
    value: "v-inf"
    level: open
    ruling: [QCL-R27, QCL-R30]
  - {name: number-first, source: '1 + 2 + "v"', value: "3v", level: open, ruling: QCL-R30}
  - {name: whole-float-first, source: '2.0 + "v"', value: "2v", level: open, ruling: [QCL-R27, QCL-R30]}
