section: Semantics 3.10.2 Evaluation Errors
level: must
rule: A zero divisor makes the result null and leaves a diagnostic.
cases:
  - {name: divide, source: '5 / 0', value: null, diagnostics: true, note: Floats give infinity.}
  - {name: divide-negative, source: '-5 / 0', value: null, diagnostics: true}
  - {name: zero-by-zero, source: '0 / 0', value: null, diagnostics: true}
  - {name: zero-with-a-scale, source: '5 / 0.00', value: null, diagnostics: true}
  - {name: negative-zero, source: '5 / -0', value: null, diagnostics: true}
  - {name: computed-zero, source: '5 / (0.3 - 0.1 - 0.2)', value: null, diagnostics: true, note: Floats miss zero here.}
  - {name: remainder, source: '5 % 0', value: null, diagnostics: true}
  - {name: remainder-of-zero, source: '0 % 0', value: null, diagnostics: true}
  - {name: inside-a-sum, source: '1 + 5 / 0', value: null, diagnostics: true}
  - name: inside-a-call
    source: 'abs(5 / 0)'
    value: null
    diagnostics: true
    in_edition:
      '2026-05':
        one_of: [{value: null, diagnostics: true}, {value: 0, diagnostics: true}]
        tolerates: [FEL-R54.null-argument]
