section: Semantics 3.10.2 Evaluation Errors
level: must
rule: A zero divisor makes the result null and leaves a diagnostic.
defaults:
  diagnostics: true
cases:
  - {name: divide, source: '5 / 0', value: null, note: Floats give infinity.}
  - {name: divide-negative, source: '-5 / 0', value: null}
  - {name: zero-by-zero, source: '0 / 0', value: null}
  - {name: zero-with-a-scale, source: '5 / 0.00', value: null}
  - {name: negative-zero, source: '5 / -0', value: null}
  - {name: computed-zero, source: '5 / (0.3 - 0.1 - 0.2)', value: null, note: Floats miss zero here.}
  - {name: remainder, source: '5 % 0', value: null}
  - {name: remainder-of-zero, source: '0 % 0', value: null}
  - {name: inside-a-sum, source: '1 + 5 / 0', value: null}
  - {name: inside-a-call, source: 'abs(5 / 0)', value: null}
