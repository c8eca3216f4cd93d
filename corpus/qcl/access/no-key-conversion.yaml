section: Access, Context access
level: must
rule: A number or a Bool as a segment selects nothing from a Map, or the key that it spells.
ruling: QCL-R14.key-text
defaults:
  input: {m: {"7": a, "-1": b, "1.5": c, "true": d}}
cases:
  - {name: int, source: '@m.7', value: null, readings: {converted: {value: a}}}
  - {name: negative-int, source: '@m.-1', value: null, readings: {converted: {value: b}}}
  - {name: computed-int, source: '@m.(3 + 4)', value: null, readings: {converted: {value: a}}}
  - {name: float, source: '@m.(1.5)', value: null, readings: {converted: {value: c}}}
  - {name: bool, source: '@m.(true)', value: null, readings: {converted: {value: d}}}
  - {name: postfix, source: '{7: a}.7', value: null, readings: {converted: {value: a}}}
  - {name: first-segment, source: '@7', input: {"7": a}, value: null, readings: {converted: {value: a}}}
