section: Grammar (EBNF)
level: must
rule: A body is an optional `meta`, an optional `when:`, one `ensure:` and one `report:`, in that order.
cases:
  - {name: all-parts, source: 'rule "r" on any { meta { k: "v" } when: true ensure: false report: "m" }', accepted: true}
  - {name: without-meta, source: 'rule "r" on any { when: true ensure: false report: "m" }', accepted: true}
  - {name: without-when, source: 'rule "r" on any { meta { k: "v" } ensure: false report: "m" }', accepted: true}
  - {name: without-ensure, source: 'rule "r" on any { when: true report: "m" }', accepted: false}
  - {name: without-report, source: 'rule "r" on any { when: true ensure: false }', accepted: false}
  - {name: only-report, source: 'rule "r" on any { report: "m" }', accepted: false}
  - {name: when-before-meta, source: 'rule "r" on any { when: true meta { k: "v" } ensure: false report: "m" }', accepted: false}
  - {name: when-after-ensure, source: 'rule "r" on any { ensure: false when: true report: "m" }', accepted: false}
  - {name: report-before-ensure, source: 'rule "r" on any { report: "m" ensure: false }', accepted: false}
  - {name: meta-last, source: 'rule "r" on any { ensure: false report: "m" meta { k: "v" } }', accepted: false}
  - {name: two-metas, source: 'rule "r" on any { meta { k: "v" } meta { k: "v" } ensure: false report: "m" }', accepted: false}
  - {name: two-whens, source: 'rule "r" on any { when: true when: true ensure: false report: "m" }', accepted: false}
  - {name: two-ensures, source: 'rule "r" on any { ensure: false ensure: false report: "m" }', accepted: false}
  - {name: two-reports, source: 'rule "r" on any { ensure: false report: "m" report: "m" }', accepted: false}
  - {name: empty-when, source: 'rule "r" on any { when: ensure: false report: "m" }', accepted: false}
  - {name: empty-ensure, source: 'rule "r" on any { ensure: report: "m" }', accepted: false}
  - {name: empty-report, source: 'rule "r" on any { ensure: false report: }', accepted: false}
  - {name: unquoted-report, source: 'rule "r" on any { ensure: false report: m }', accepted: false}
  - {name: report-is-no-expression, source: 'rule "r" on any { ensure: false report: "m" + "n" }', accepted: false}
  - {name: two-report-strings, source: 'rule "r" on any { ensure: false report: "m" "n" }', accepted: false}
  - {name: semicolon-after-a-part, source: 'rule "r" on any { ensure: false; report: "m" }', accepted: false}
  - {name: comma-after-a-part, source: 'rule "r" on any { ensure: false, report: "m" }', accepted: false}
  - {name: when-without-colon, source: 'rule "r" on any { when true ensure: false report: "m" }', accepted: false}
  - {name: ensure-without-colon, source: 'rule "r" on any { ensure false report: "m" }', accepted: false}
  - {name: report-without-colon, source: 'rule "r" on any { ensure: false report "m" }', accepted: false}
