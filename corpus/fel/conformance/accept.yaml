section: Grammar 7 Conformance
level: must
rule: >-
  Rule 1: whatever the grammar derives is accepted, even when it can have no value.
cases:
  - {name: ill-typed, source: "'a' * true - [1] & {}", accepted: true}
  - {name: unknown-function, source: 'noSuchFunction($noSuchField)', accepted: true}
  - {name: zero-divisor, source: '1 / 0', accepted: true}
  - {name: bad-pattern, source: "matches('a', '(')", accepted: true}
  - {name: outside-a-repeat, source: 'prev().a + @index', accepted: true}
  - name: everything-at-once
    source: 'let t = sum($r[*].q * $r[*].p) in if t >= 1e3 and not ($k in [''a'', "b"]) then {v: -t % 7}.v else @x.y ?? 0'
    accepted: true
