section: Lexical Rules
level: must
rule: After `0o` or `0O`, one or more of the digits 0 to 7 make an Int.
cases:
  - {name: one-digit, source: '0o7', value: 7}
  - {name: capital-prefix, source: '0O17', value: 15}
  - {name: zero, source: '0o0', value: 0}
  - {name: every-digit, source: '0o12345670', value: 2739128}
  - {name: largest, source: '0o777777777777777777777', value: 9223372036854775807}
  - {name: takes-no-fraction, source: '0o1.4', value: null, ruling: QCL-R9.fraction}
  - {name: no-digits, source: '0o', accepted: false}
  - {name: no-digits-capital, source: '0O', accepted: false}
  - {name: eight, source: '0o8', accepted: false}
  - {name: nine-after-a-digit, source: '0o19', accepted: false}
  - {name: hex-digit, source: '0o1a', accepted: false}
  - {name: sign-after-the-prefix, source: '0o+1', accepted: false}
  - {name: prefix-needs-zero, source: '1o1', accepted: false}
