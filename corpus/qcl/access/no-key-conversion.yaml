section: Access, Context access
level: open
rule: A segment is not turned into text, as the key of a map literal is.
ruling: QCL-R14
defaults:
  input: {m: {"7": a, "-1": b, "1.5": c, "true": d}}
cases:
  - {name: int, source: '@m.7', value: null}
  - {name: negative-int, source: '@m.-1', value: null}
  - {name: computed-int, source: '@m.(3 + 4)', value: null}
  - {name: float, source: '@m.(1.5)', value: null}
  - {name: bool, source: '@m.(true)', value: null}
  - {name: postfix, source: '{7: a}.7', value: null}
