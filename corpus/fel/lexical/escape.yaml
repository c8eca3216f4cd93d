section: Grammar 3.4 String Literals
level: must
rule: A backslash is followed by a backslash, either quote, n, r or t, or by u and exactly four hexadecimal digits.
cases:
  - {name: all-in-single, source: '''\\ \'' \" \n \r \t \u0041''', accepted: true}
  - {name: all-in-double, source: '"\\ \'' \" \n \r \t \u0041"', accepted: true}
  - {name: hex-range-ends, source: '''\u09af \uAF90 \ufaFA''', accepted: true}
  - {name: hex-middles, source: '''\u1234 \u5678 \ubcde \uBCDE''', accepted: true}
  - {name: surrogate-pair, source: '''\uD83C\uDF89''', accepted: true, ruling: FEL-R11.parses}
  - {name: lone-high-surrogate, source: '''\uD800''', accepted: true, ruling: FEL-R11.parses}
  - {name: lone-low-surrogate, source: '"\uDFFF"', accepted: true, ruling: FEL-R11.parses}
  - {name: no-digits, source: '''\u''', accepted: false}
  - {name: three-digits, source: '''\u004''', accepted: false}
  - {name: three-digits-double, source: '"\u004"', accepted: false}
  - {name: lower-g, source: '''\u004g''', accepted: false}
  - {name: upper-g, source: '''\uG041''', accepted: false}
  - {name: colon, source: '''\u00:1''', accepted: false}
  - {name: slash, source: '''\u0/41''', accepted: false}
  - {name: at-sign, source: '''\u004@''', accepted: false}
  - {name: backtick, source: '''\u004`''', accepted: false}
  - {name: plus-sign, source: '''\u+041''', accepted: false, note: The host's hexadecimal parser takes a sign.}
  - {name: blank, source: '''\u 041''', accepted: false}
  - {name: underscore, source: '''\u0_41''', accepted: false, note: Python's int takes underscores.}
  - {name: full-width-digit, source: '''\u004１''', accepted: false}
  - {name: braces, source: '''\u{0041}''', accepted: false}
  - {name: capital-u, source: '''\U00000041''', accepted: false}
