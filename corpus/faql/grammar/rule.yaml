section: Grammar (EBNF)
level: must
rule: A rule is `rule`, a quoted name, `on`, a selector and a body in braces.
cases:
  - {name: smallest, source: 'rule "r" on any { ensure: false report: "m" }', accepted: true}
  - {name: no-keyword, source: '"r" on any { ensure: false report: "m" }', accepted: false}
  - {name: no-name, source: 'rule on any { ensure: false report: "m" }', accepted: false}
  - {name: unquoted-name, source: 'rule r on any { ensure: false report: "m" }', accepted: false}
  - {name: two-names, source: 'rule "r" "s" on any { ensure: false report: "m" }', accepted: false}
  - {name: no-on, source: 'rule "r" any { ensure: false report: "m" }', accepted: false}
  - {name: no-selector, source: 'rule "r" on { ensure: false report: "m" }', accepted: false}
  - {name: no-on-and-no-selector, source: 'rule "r" { ensure: false report: "m" }', accepted: false}
  - {name: no-opening-brace, source: 'rule "r" on any ensure: false report: "m" }', accepted: false}
  - {name: no-closing-brace, source: 'rule "r" on any { ensure: false report: "m"', accepted: false}
  - {name: extra-closing-brace, source: 'rule "r" on any { ensure: false report: "m" } }', accepted: false}
  - {name: no-body, source: 'rule "r" on any', accepted: false}
  - {name: empty-body, source: 'rule "r" on any { }', accepted: false}
  - name: text-after
    source: 'rule "r" on any { ensure: false report: "m" } end'
    accepted: false
    note: Does not demand the end of the source
  - {name: text-before, source: 'faql rule "r" on any { ensure: false report: "m" }', accepted: false}
