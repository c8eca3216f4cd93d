section: Semantics 3.5.3 Numeric Functions
level: must
rule: round goes to the nearest number with the given places, none by default, and a tie goes to the even one.
defaults:
  diagnostics: false
cases:
  - {name: down, source: 'round(2.4)', value: 2}
  - {name: up, source: 'round(2.6)', value: 3}
  - {name: integer, source: 'round(7)', value: 7}
  - {name: tie-down-to-even, source: 'round(2.5)', value: 2, note: JavaScript and Dart round a tie up.}
  - {name: tie-up-to-even, source: 'round(3.5)', value: 4}
  - {name: half, source: 'round(0.5)', value: 0}
  - {name: negative-tie-to-even, source: 'round(-2.5)', value: -2}
  - {name: negative-tie-away, source: 'round(-3.5)', value: -4}
  - {name: negative, source: 'round(-2.6)', value: -3}
  - {name: just-past-a-tie, source: 'round(2.50000000000000001)', value: 3, note: A float sees a tie.}
  - {name: no-double-rounding, source: 'round(3.49)', value: 3}
  - {name: zero-places, source: 'round(4.5, 0)', value: 4}
  - {name: one-place, source: 'round(1.26, 1)', value: 1.3}
  - {name: two-places-tie-down, source: 'round(1.125, 2)', value: 1.12}
  - {name: two-places-tie-up, source: 'round(2.675, 2)', value: 2.68, note: As a float this lies below the tie.}
  - {name: two-places-tie-above-as-a-float, source: 'round(2.665, 2)', value: 2.66}
  - {name: carry, source: 'round(9.995, 2)', value: 10}
  - {name: more-places-than-it-has, source: 'round(1.5, 4)', value: 1.5}
  - {name: seventeen-places, source: 'round(0.123456789012345675, 17)', value: 0.12345678901234568}
  - name: many-places-of-a-long-integer
    source: 'round(123456789012345678, 15)'
    value: 123456789012345678
    note: Python's quantize refuses more than 28 digits.
