section: Semantics 3.3 Operators
level: must
rule: When the left operand decides an and or an or, the right one is not evaluated.
defaults:
  diagnostics: false
cases:
  - {name: and-skips-an-error, source: 'false and 1 / 0 = 1', value: false, note: Eager evaluation leaves a diagnostic.}
  - {name: or-skips-an-error, source: 'true or 1 / 0 = 1', value: true, note: Eager evaluation leaves a diagnostic.}
  - {name: and-skips-a-wrong-type, source: 'false and $a', input: {data: {a: 1}}, value: false}
  - {name: or-skips-a-wrong-type, source: 'true or $a', input: {data: {a: x}}, value: true}
  - {name: and-skips-null, source: 'false and null', value: false}
  - {name: or-skips-null, source: 'true or null', value: true}
  - {name: and-skips-the-rest-of-a-chain, source: 'true and false and 1 / 0 > 1 and 2 / 0 > 1', value: false}
  - {name: or-skips-the-rest-of-a-chain, source: 'false or true or 1 / 0 > 1 or 2 / 0 > 1', value: true}
  - {name: guards-an-index, source: 'count($xs) > 0 and $xs[1] > 0', input: {data: {xs: []}}, value: false}
