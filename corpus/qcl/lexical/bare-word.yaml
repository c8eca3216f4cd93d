section: Lexical Rules
level: must
rule: Outside a path an identifier is the string that it spells, never a variable.
cases:
  - {name: word, source: 'admin', value: "admin"}
  - {name: one-letter, source: '[a, z, A, Z]', value: ["a", "z", "A", "Z"]}
  - {name: ends-of-the-ranges, source: 'xazAZ09', value: "xazAZ09"}
  - {name: underscore-inside, source: 'read_only', value: "read_only"}
  - {name: equals-the-quoted-form, source: 'admin == "admin"', value: true}
  - {name: not-a-variable, source: 'role', input: {role: admin}, value: "role"}
  - {name: not-a-variable-in-a-list, source: '[role, @role]', input: {role: admin}, value: ["role", "admin"]}
  - {name: not-a-variable-in-a-computed-segment, source: '@m.(k)', input: {k: j, m: {k: 1, j: 2}}, value: 1}
  - {name: not-the-root-of-a-path, source: 'user.name', input: {user: {name: Ada}}, value: null}
  - name: float-words
    source: '[inf, NaN, Infinity]'
    value: ["inf", "NaN", "Infinity"]
    note: Any token offered to the host's float parser.
  - {name: hex-letters, source: '[ff, x1F, e5]', value: ["ff", "x1F", "e5"]}
  - {name: starts-with-a-digit, source: '1st', accepted: false}
  - {name: underscores-and-digits, source: '[a__b, a_1_]', value: ["a__b", "a_1_"], ruling: QCL-R3.ascii}
