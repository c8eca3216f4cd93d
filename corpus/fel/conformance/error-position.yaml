section: Grammar 7 Conformance
level: must
rule: >-
  Rule 2: a rejection says roughly where the fault lies.
cases:
  - name: at-the-start
    source: ') + 1111 + 2222 + 3333 + 4444 + 5555'
    accepted: false
    position: {line: 1, column: [1, 8]}
  - name: in-the-middle
    source: '1111 + 2222 + 3333 + # + 4444 + 5555 + 6666'
    accepted: false
    position: {line: 1, column: [15, 29]}
  - name: at-the-end
    source: '1111 + 2222 + 3333 + 4444 + 5555 +'
    accepted: false
    position: {line: 1, column: [28, 36]}
  - name: missing-operator
    source: '1111 + 2222 + 3333 4444 + 5555 + 6666'
    accepted: false
    position: {line: 1, column: [14, 26]}
  - name: in-an-argument
    source: 'max([1111, 2222, 3333, * 4444, 5555, 6666])'
    accepted: false
    position: {line: 1, column: [17, 31]}
    note: A backtracking parser blames the start of the call.
  - name: bad-escape
    source: '1111 + 2222 + 3333 + ''a\qb'' + 4444 + 5555'
    accepted: false
    position: {line: 1, column: [16, 32]}
  - name: pipe
    source: '1111 + 2222 + 3333 |> abs(4444 + 5555 + 6666)'
    accepted: false
    position: {line: 1, column: [14, 27]}
  - name: third-line
    source: "1111 +\n2222 +\n3333 + # + 4444 +\n5555 +\n6666"
    accepted: false
    position: {line: 3, column: [1, 15]}
  - name: after-a-long-comment
    source: "/* one\ntwo\nthree */ 1111 + # + 2222 +\n3333"
    accepted: false
    position: {line: 3, column: [10, 24]}
    note: Comments were removed before positions were counted.
  - name: after-wide-characters
    source: "'日本語日本語日本語日本語日本語' + # + 1111 + 2222 + 3333 + 4444 + 5555 + 6666"
    accepted: false
    position: {line: 1, column: [14, 28]}
    note: Columns were counted in bytes.
