section: Semantics 3.4.3 Coercion Rules
level: must
rule: >-
  A logical operator takes booleans only: no other value counts as true or false.
defaults:
  diagnostics: true
cases:
  - {name: number-and, source: '1 and true', value: null}
  - {name: and-number, source: 'true and 1', value: null, note: Only the left operand was checked.}
  - {name: zero-and, source: '0 and true', value: null}
  - {name: string-and, source: "'a' and true", value: null}
  - {name: and-string, source: "true and ''", value: null}
  - {name: number-or, source: '1 or true', value: null}
  - {name: zero-or, source: '0 or false', value: null}
  - {name: or-number, source: 'false or 1', value: null, note: Only the left operand was checked.}
  - {name: blank-or, source: "'' or true", value: null}
  - {name: or-string, source: "false or 'true'", value: null}
  - {name: or-date, source: 'false or @2031-04-17', value: null}
  - {name: not-zero, source: 'not 0', value: null}
  - {name: not-blank, source: "not ''", value: null}
  - name: not-not-number
    source: 'not not 1'
    value: null
    tolerates: [FEL-R22]
    note: Two negations were cancelled without a check.
    in_edition: {'2026-05': {tolerates: []}}
  - {name: not-object, source: 'not {}', value: null}
