section: Semantics 3.5.2 String Functions
level: must
rule: substring starts at a position counted from 1, and takes a length or runs to the end.
defaults:
  diagnostics: false
cases:
  - {name: from-the-start, source: "substring('harbour', 1)", value: 'harbour'}
  - {name: to-the-end, source: "substring('harbour', 4)", value: 'bour'}
  - {name: last, source: "substring('harbour', 7)", value: 'r'}
  - {name: first, source: "substring('harbour', 1, 1)", value: 'h'}
  - {name: length-is-no-end, source: "substring('harbour', 3, 4)", value: 'rbou'}
  - {name: exactly-to-the-end, source: "substring('harbour', 5, 3)", value: 'our'}
  - {name: zero-length, source: "substring('harbour', 2, 0)", value: '', note: Truthiness made the length absent.}
  - {name: two-byte-characters, source: "substring('éàü', 2, 1)", value: 'à', note: Bytes were counted.}
  - {name: far-in, sizes: [33, 256, 1001], source: "substring('<<é>>xy', #{n+1}, 1)", value: x}
  - {name: long, sizes: 300, source: "length(substring('<<a>>b', 1, #{n}))", value: '#{n}'}
