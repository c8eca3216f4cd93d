section: Grammar 3.1 Whitespace and Comments
level: must
rule: Space, tab, line feed and carriage return are blanks, in any number, and no other character is.
cases:
  - {name: space, source: '1 + 2', accepted: true}
  - {name: tab, source: "1\t+\t2", accepted: true}
  - {name: line-feed, source: "1\n+\n2", accepted: true}
  - {name: carriage-return, source: "1\r+\r2", accepted: true}
  - {name: crlf, source: "1\r\n+\r\n2", accepted: true}
  - {name: run-of-each, source: "1 \t\n\r + \r\n\t 2", accepted: true}
  - {name: leading, source: " \t\n1", accepted: true}
  - {name: trailing, source: "1 \t\n", accepted: true}
  - {name: backspace, source: "1\u0008+ 2", accepted: false}
  - name: vertical-tab
    source: "1\u000B+ 2"
    accepted: false
    note: The host's isspace takes more than the four blanks.
  - {name: form-feed, source: "1\u000C+ 2", accepted: false}
  - {name: unit-separator, source: "1\u001F+ 2", accepted: false, note: Python's str.isspace takes U+001F.}
  - {name: nul, source: "1\u0000+ 2", accepted: false, note: A C string would end here.}
  - {name: next-line, source: "1\u0085+ 2", accepted: false}
  - {name: no-break-space, source: "1\u00A0+ 2", accepted: false, note: Unicode blanks are not FEL blanks.}
  - {name: em-space, source: "1 +\u20032", accepted: false}
  - {name: line-separator, source: "1 +\u20282", accepted: false}
  - name: ideographic-space-trailing
    source: "1\u3000"
    accepted: false
    note: The source was trimmed with the host's trim.
  - {name: no-break-space-leading, source: "\u00A01", accepted: false}
  - {name: byte-order-mark, source: "\uFEFF1", accepted: false, note: 'JavaScript''s \s and trim take U+FEFF.'}
  - {name: backslash-newline, source: "1 + \\\n2", accepted: false}
