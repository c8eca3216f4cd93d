section: Literals, Basic
level: must
rule: A literal alone is an expression, and gives the value that it spells.
cases:
  - {name: 'true', source: 'true', value: true}
  - {name: 'false', source: 'false', value: false}
  - {name: nil, source: 'nil', value: null}
  - {name: int, source: '23', value: 23}
  - {name: float, source: '2.72', value: 2.72}
  - name: keywords-are-not-read-from-the-context
    source: '[true, false, nil]'
    input: {"true": 1, "false": 2, nil: 3}
    value: [true, false, null]
