section: Operators
level: must
rule: '`??` gives its left operand unless that is nil, and then its right.'
cases:
  - {name: missing-path, source: '@alias ?? "guest"', value: "guest"}
  - {name: present-path, source: '@alias ?? "guest"', input: {alias: ace}, value: "ace"}
  - {name: past-the-end, source: '[1].1 ?? 2', value: 2}
  - {name: keeps-false, source: 'false ?? 1', value: false, note: Written as the host's `or`.}
  - {name: keeps-zero, source: '0 ?? 1', value: 0}
  - {name: keeps-float-zero, source: '0.0 ?? 1', value: 0.0}
  - {name: keeps-the-empty-string, source: '"" ?? 1', value: ""}
  - {name: keeps-the-empty-list, source: '[] ?? 1', value: []}
  - {name: keeps-the-empty-map, source: '{} ?? 1', value: {}}
  - {name: keeps-a-list-of-nil, source: '[nil] ?? 1', value: [null]}
  - {name: first-of-three, source: '1 ?? 2 ?? 3', value: 1}
  - {name: second-of-three, source: 'nil ?? 2 ?? 3', value: 2}
  - {name: last-of-four, source: 'nil ?? nil ?? nil ?? 4', value: 4}
  - {name: failing-right, source: 'nil ?? !@n', input: {n: 1}, error: [static, runtime]}
