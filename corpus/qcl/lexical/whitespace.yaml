section: Lexical Rules
level: must
rule: Spaces, tabs and line breaks may stand before, between and after tokens, and mean nothing.
ruling: QCL-R1.placement
cases:
  - {name: leading-space, source: ' 41', value: 41}
  - {name: trailing-space, source: '41 ', value: 41}
  - {name: runs-of-spaces, source: '   4   +   1   ', value: 5}
  - {name: tab, source: "\t4\t+\t1\t", value: 5}
  - {name: line-feed, source: "\n4\n+\n1\n", value: 5}
  - {name: carriage-return, source: "\r4\r+\r1\r", value: 5}
  - {name: crlf, source: "4\r\n+ 1\r\n", value: 5}
  - {name: line-feed-before-minus, source: "4\n-1", value: 3, note: A line break taken for the end of a statement.}
  - {name: kept-inside-a-string, source: '" a  b "', value: " a  b ", note: Blanks stripped before tokenising.}
  - name: twin-with-fewer-blanks-inside
    source: '" a b "'
    value: " a b "
    note: A cache keyed by the source with its blanks squeezed.
