section: Semantics 3.5.2 String Functions
level: must
rule: contains, startsWith and endsWith look for the second string, literally and with its case, in the first.
defaults:
  diagnostics: false
cases:
  - {name: contains-middle, source: "contains('harbour', 'rbo')", value: true}
  - {name: contains-start, source: "contains('harbour', 'ha')", value: true, note: Index 0 was taken for a miss.}
  - {name: contains-end, source: "contains('harbour', 'our')", value: true}
  - {name: contains-not, source: "contains('harbour', 'hr')", value: false}
  - {name: contains-case, source: "contains('harbour', 'Har')", value: false}
  - {name: contains-longer, source: "contains('ha', 'harbour')", value: false}
  - {name: contains-empty, source: "contains('', '')", value: true}
  - {name: contains-no-pattern, source: "contains('abc', 'a.c')", value: false}
  - name: contains-in-an-array
    source: "contains(['a'], 'a')"
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
  - {name: starts, source: "startsWith('harbour', 'har')", value: true}
  - {name: starts-middle, source: "startsWith('harbour', 'arb')", value: false}
  - {name: starts-end, source: "startsWith('harbour', 'our')", value: false}
  - {name: starts-whole, source: "startsWith('ab', 'ab')", value: true}
  - {name: starts-longer, source: "startsWith('ab', 'abc')", value: false}
  - {name: starts-empty, source: "startsWith('ab', '')", value: true}
  - {name: starts-case, source: "startsWith('ab', 'A')", value: false}
  - {name: ends, source: "endsWith('harbour', 'our')", value: true}
  - {name: ends-middle, source: "endsWith('harbour', 'bou')", value: false}
  - {name: ends-start, source: "endsWith('harbour', 'har')", value: false}
  - {name: ends-repeated, source: "endsWith('abab', 'ab')", value: true, note: Only the first occurrence was looked at.}
  - {name: ends-longer, source: "endsWith('bc', 'abc')", value: false}
  - {name: ends-empty, source: "endsWith('ab', '')", value: true, note: "Python's s[-0:] is the whole string."}
  - {name: ends-case, source: "endsWith('ab', 'B')", value: false}
  - name: far-in
    sizes: [33, 1001]
    source: "[contains('<<a>>b', 'ab'), endsWith('<<a>>b', 'b'), startsWith('<<a>>b', '<<a>>c')]"
    value: [true, true, false]
  - {name: after-a-false-start, source: "contains('aaab', 'aab')", value: true}
