section: Semantics 3.4.1 Primitive Types
level: must
rule: Whatever becomes of a zone or of a fraction of a second, neither turns the order of two date-times around.
in_edition: {'2026-05': {section: Ratified 2 Type System}}
defaults:
  diagnostics: false
  value: true
  tolerates: [FEL-R45.time, FEL-R45.fraction]
  in_edition: {'2026-05': {tolerates: [FEL-R45.fraction]}}
cases:
  - name: shorter-fraction-is-later
    source: '$a >= $b'
    input: {data: {a: {$date: '2031-04-17T12:05:59.5'}, b: {$date: '2031-04-17T12:05:59.25'}}}
  - name: fraction-stays-within-its-second
    source: '$a <= @2031-04-17T12:05:11'
    input: {data: {a: {$date: '2031-04-17T12:05:10.999'}}}
  - name: west-is-later
    source: '@2031-04-17T10:00:00-05:00 >= @2031-04-17T09:00:00Z'
    tolerates: [FEL-R45.time, FEL-R45.zone]
    in_edition: {'2026-05': {tolerates: [FEL-R45.zone]}}
