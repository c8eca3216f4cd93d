section: Input Formats
level: must
rule: The values of a JSON context are the QCL values of the same kind.
cases:
  - {name: 'null', source: '@v', input: {v: null}, value: null}
  - {name: bool, source: '@v && true', input: {v: true}, value: true}
  - {name: integer, source: '@v', input: {v: 12}, value: 12}
  - {name: fraction, source: '@v', input: {v: -0.125}, value: -0.125}
  - {name: largest-int, source: '@v', input: {v: 9223372036854775807}, value: 9223372036854775807}
  - {name: smallest-int, source: '@v', input: {v: -9223372036854775808}, value: -9223372036854775808}
  - name: string-stays-a-string
    source: '@v'
    input: {v: ["12", "true", "nil", "2024-01-31"]}
    value: ["12", "true", "nil", "2024-01-31"]
  - {name: string-is-not-evaluated, source: '@v', input: {v: "@w", w: 1}, value: "@w"}
  - {name: string-is-not-unescaped-again, source: '@v', input: {v: "a\\n"}, value: "a\\n"}
  - {name: non-ascii, source: '@v', input: {v: é世😀}, value: "é世😀"}
  - {name: whole-float-divides-as-a-float, source: '@v / 2.0 + @v', input: {v: 4.0}, value: 6.0}
  - {name: past-53-bits, source: '@v - 1', input: {v: 9007199254740993}, value: 9007199254740992}
