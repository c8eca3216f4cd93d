section: Semantics 3.3 Operators
level: must
rule: Two values of one type are equal or not, and null equals only null.
defaults:
  diagnostics: false
cases:
  - {name: numbers, source: '4 = 4', value: true}
  - {name: numbers-differ, source: '4 = 5', value: false}
  - {name: unequal-numbers, source: '4 != 5', value: true}
  - {name: unequal-same-numbers, source: '4 != 4', value: false}
  - {name: scale-is-ignored, source: '1.0 = 1.000', value: true}
  - {name: exponent-is-ignored, source: '1e2 != 100', value: false}
  - {name: negative-zero, source: '-0 = 0', value: true}
  - name: past-float-integers
    source: '9007199254740993 = 9007199254740992'
    value: false
    note: The operands went through floats.
  - {name: no-tolerance, source: '1 = 1.00000000000000001', value: false}
  - {name: strings, source: '''a'' = "a"', value: true}
  - {name: strings-case, source: "'a' = 'A'", value: false}
  - {name: strings-of-numbers, source: "'1' = '1.0'", value: false}
  - {name: strings-are-not-normalised, source: '''\u00e9'' = ''e\u0301''', value: false}
  - {name: unequal-strings, source: "'a' != 'a '", value: true}
  - {name: booleans, source: 'false = false', value: true}
  - {name: booleans-differ, source: 'true = false', value: false}
  - {name: unequal-booleans, source: 'true != false', value: true}
  - {name: dates, source: '@2031-04-17 = @2031-04-17', value: true, note: Two date objects were compared by identity.}
  - {name: dates-differ, source: '@2031-04-17 = @2031-04-18', value: false}
  - {name: unequal-dates, source: '@2031-04-17 != @2032-04-17', value: true}
  - {name: money, source: "money(2, 'EUR') = money(2, 'EUR')", value: true}
  - {name: money-differs, source: "money(2, 'EUR') = money(3, 'EUR')", value: false}
  - {name: nulls, source: 'null = null', value: true}
  - {name: unequal-nulls, source: 'null != null', value: false}
  - {name: null-and-zero, source: 'null = 0', value: false}
  - {name: zero-and-null, source: '0 = null', value: false}
  - {name: null-and-false, source: 'null = false', value: false}
  - {name: null-and-blank, source: "'' = null", value: false}
  - {name: null-and-date, source: 'null = @2031-04-17', value: false}
  - {name: null-and-money, source: "money(0, 'EUR') = null", value: false}
  - {name: unequal-null-left, source: "null != ''", value: true}
  - {name: unequal-null-right, source: '1 != null', value: true}
  - {name: absent-field, source: '$a = null', value: true}
