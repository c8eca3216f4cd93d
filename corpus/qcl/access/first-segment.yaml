section: Access, Context access
level: must
rule: Every kind of segment may come first, an integer or another path included.
ruling: QCL-R12
defaults:
  input: {k: b, b: 2, name: k}
cases:
  - {name: integer-parses, source: '@0', accepted: true}
  - {name: integer-names-no-key, source: '@0', value: null}
  - {name: negative-integer, source: '@-1', value: null}
  - {name: path-parses, source: '@@k', accepted: true}
  - {name: path, source: '@@k', value: 2}
  - {name: path-of-a-path, source: '@@@name', value: 2}
  - {name: two-ats-alone, source: '@@', accepted: false}
