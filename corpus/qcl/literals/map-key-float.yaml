section: Literals, Maps
level: open
rule: A Float key is the shortest digits that read back, with no exponent and no `.0`.
ruling: QCL-R27
cases:
  - {name: fraction, source: '{2.50: 1}', value: {"2.5": 1}}
  - {name: negative, source: '{-0.25: 1}', value: {"-0.25": 1}}
  - {name: whole, source: '{3.0: 1}', value: {"3": 1}, note: Python and Dart write 3.0.}
  - {name: shortest, source: '{0.1: 1}', value: {"0.1": 1}}
  - {name: all-the-digits-needed, source: '{0.1 + 0.2: 1}', value: {"0.30000000000000004": 1}}
  - name: large
    source: '{1000000000000000000000.0: 1}'
    value: {"1000000000000000000000": 1}
    note: JavaScript writes 1e+21.
  - {name: small, source: '{0.0000001: 1}', value: {"0.0000001": 1}}
  - {name: negative-zero, source: '{-0.0: 1}', value: {"-0": 1}}
  - name: negated-zero
    source: '{-@x: 1}'
    input: {x: 0.0}
    value: {"-0": 1}
    note: Negation as subtraction from zero.
  - {name: infinities, source: '{@x: 1, -@x: 2}', input: {x: {$float: inf}}, value: {inf: 1, "-inf": 2}}
  - {name: not-a-number, source: '{@x: 1}', input: {x: {$float: NaN}}, value: {"NaN": 1}}
