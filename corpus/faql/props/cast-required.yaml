section: Resolution & Casting
level: open
ruling: FAQL-R25
rule: A `prop` with no cast parses, and is refused before running.
defaults:
  props: {a: true}
cases:
  - {name: parses, condition: 'prop("a") == 1', accepted: true, level: must, ruling: FAQL-R25}
  - {name: as-the-assertion, condition: 'prop("a")', error: static}
  - {name: as-the-guard, source: 'rule "r" on any { when: prop("a") ensure: false report: "m" }', error: static}
  - {name: left-of-equal, condition: 'prop("a") == true', error: static}
  - {name: right-of-unequal, condition: 'null != prop("a")', error: static}
  - {name: left-of-loose, condition: 'prop("a") ~= "a"', error: static}
  - {name: ordered, condition: 'prop("a") > 1', error: static}
  - {name: in-a-sum, condition: '1 + prop("a") == 2', error: static}
  - {name: under-not, condition: '!prop("a")', error: static}
  - {name: never-reached, condition: 'true || prop("a")', error: static}
  - {name: in-a-body, condition: 'children.any(prop("a"))', error: static}
  - {name: with-the-other-features, condition: 'prop("a")', features: [widget_type, text_ops], error: static}
