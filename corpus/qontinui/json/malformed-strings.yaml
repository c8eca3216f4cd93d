section: Error Handling, Compile-Time Errors
level: must
ruling: QONTINUI-R2.strict
rule: A string needs double quotes, known escapes, and an escape for every character below U+0020.
defaults:
  accepted: false
cases:
  - {name: single-quotes, body: "return string:`'a'`"}
  - {name: unclosed, body: 'return string:`"a`'}
  - {name: escaped-closing-quote, body: 'return string:`"a\"`'}
  - {name: bare-quote, body: 'return string:`"a"b"`'}
  - {name: two-strings, body: 'return string:`"a" "b"`'}
  - {name: direct-nul, body: "return string:`\"\u0000\"`"}
  - {name: direct-tab, body: "return string:`\"\t\"`"}
  - {name: direct-line-feed, body: "return string:`\"\n\"`"}
  - {name: direct-unit-separator, body: "return string:`\"\u001f\"`"}
  - {name: unknown-escape, body: 'return string:`"\q"`'}
  - {name: escaped-apostrophe, body: 'return string:`"\''"`'}
  - {name: vertical-tab-escape, body: 'return string:`"\v"`'}
  - {name: zero-escape, body: 'return string:`"\0"`'}
  - {name: x-escape, body: 'return string:`"\x41"`'}
  - {name: capital-n-escape, body: 'return string:`"\N"`'}
  - {name: capital-u-escape, body: 'return string:`"\U0041"`'}
  - {name: braced-escape, body: 'return string:`"\u{41}"`'}
  - {name: no-hex-digits, body: 'return string:`"\u"`'}
  - {name: three-hex-digits, body: 'return string:`"\u041"`'}
  - {name: g-as-hex, body: 'return string:`"\u004g"`'}
  - {name: capital-g-as-hex, body: 'return string:`"\u004G"`'}
  - {name: signed-hex, body: 'return string:`"\u+041"`'}
  - {name: escaped-line-end, body: "return string:`\"a\\\nb\"`"}
  - {name: three-digits-in-a-high-half, body: 'return string:`"\ud83\ude00"`'}
  - name: three-digits-in-a-low-half
    body: 'return string:`"\ud83d\ude0"`'
    tolerates: [QONTINUI-R2.lone-surrogate]
    note: the high half alone may be accepted, but not the short escape
