section: Semantics 3.3 Operators
level: must
rule: Strings are ordered by their code points, from the left.
defaults:
  diagnostics: false
cases:
  - {name: prefix-first, source: "'ab' < 'abc'", value: true}
  - {name: empty-first, source: "'' < 'a'", value: true}
  - {name: not-by-length, source: "'b' > 'abc'", value: true}
  - {name: capitals-first, source: "'Z' < 'a'", value: true, note: A locale's collation was used.}
  - {name: accents-last, source: "'é' > 'z'", value: true}
  - {name: digits-as-text, source: "'10' < '9'", value: true}
  - name: astral-after-the-basic-plane
    source: '''\uFF5E'' < ''😀'''
    value: true
    note: UTF-16 units put the emoji first.
  - {name: trailing-blank-counts, source: "'a ' > 'a'", value: true}
  - name: long-common-prefix
    sizes: [33, 256, 1001]
    source: "'<<a>>b' < '<<a>>c' and '<<a>>b' != '<<a>>c'"
    value: true
