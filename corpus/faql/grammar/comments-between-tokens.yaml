section: Grammar (EBNF)
level: must
ruling: FAQL-R3.line-comments
rule: A `//` comment may stand between any two tokens.
cases:
  - {name: before-rule, source: "// a\n // b\nrule \"r\" on any { ensure: false report: \"m\" }", accepted: true}
  - {name: after-rule, source: "rule// a\n // b\n\"r\" on any { ensure: false report: \"m\" }", accepted: true}
  - {name: after-the-name, source: "rule \"r\"// a\n // b\non any { ensure: false report: \"m\" }", accepted: true}
  - {name: after-on, source: "rule \"r\" on// a\n // b\nany { ensure: false report: \"m\" }", accepted: true}
  - {name: before-the-body, source: "rule \"r\" on any// a\n // b\n{ ensure: false report: \"m\" }", accepted: true}
  - {name: after-the-opening-brace, source: "rule \"r\" on any {// a\n // b\nensure: false report: \"m\" }", accepted: true}
  - {name: before-meta, source: "rule \"r\" on any {// a\n // b\nmeta { } ensure: false report: \"m\" }", accepted: true}
  - {name: after-meta, source: "rule \"r\" on any { meta// a\n // b\n{ } ensure: false report: \"m\" }", accepted: true}
  - {name: inside-empty-meta, source: "rule \"r\" on any { meta {// a\n // b\n} ensure: false report: \"m\" }", accepted: true}
  - {name: before-a-key, source: "rule \"r\" on any { meta {// a\n // b\nk: \"v\" } ensure: false report: \"m\" }", accepted: true}
  - {name: before-a-meta-colon, source: "rule \"r\" on any { meta { k// a\n // b\n: \"v\" } ensure: false report: \"m\" }", accepted: true}
  - {name: after-a-meta-colon, source: "rule \"r\" on any { meta { k:// a\n // b\n\"v\" } ensure: false report: \"m\" }", accepted: true}
  - {name: between-entries, source: "rule \"r\" on any { meta { k: \"v\"// a\n // b\nl: \"w\" } ensure: false report: \"m\" }", accepted: true}
  - {name: after-the-last-entry, source: "rule \"r\" on any { meta { k: \"v\"// a\n // b\n} ensure: false report: \"m\" }", accepted: true}
  - {name: between-meta-and-when, source: "rule \"r\" on any { meta { }// a\n // b\nwhen: true ensure: false report: \"m\" }", accepted: true}
  - {name: between-meta-and-ensure, source: "rule \"r\" on any { meta { }// a\n // b\nensure: false report: \"m\" }", accepted: true}
  - {name: after-when, source: "rule \"r\" on any { when:// a\n // b\ntrue ensure: false report: \"m\" }", accepted: true}
  - {name: after-the-guard, source: "rule \"r\" on any { when: true// a\n // b\nensure: false report: \"m\" }", accepted: true}
  - {name: after-ensure, source: "rule \"r\" on any { ensure:// a\n // b\nfalse report: \"m\" }", accepted: true}
  - {name: before-report, source: "rule \"r\" on any { ensure: false// a\n // b\nreport: \"m\" }", accepted: true}
  - {name: after-report, source: "rule \"r\" on any { ensure: false report:// a\n // b\n\"m\" }", accepted: true}
  - {name: before-the-closing-brace, source: "rule \"r\" on any { ensure: false report: \"m\"// a\n // b\n}", accepted: true}
  - {name: after-the-closing-brace, source: "rule \"r\" on any { ensure: false report: \"m\" }// a\n // b\n", accepted: true}
  - {name: before-selector-bars, selector: "role(button)// a\n // b\n|| role(slider)", accepted: true}
  - {name: after-selector-bars, selector: "role(button) ||// a\n // b\nrole(slider)", accepted: true}
  - {name: after-an-opening-bracket, condition: "(// a\n // b\ntrue)", accepted: true}
  - {name: before-a-closing-bracket, condition: "(true// a\n // b\n)", accepted: true}
  - {name: after-not, condition: "!// a\n // b\ntrue", accepted: true}
  - {name: after-negation, condition: "-// a\n // b\n1 == 0", accepted: true}
  - {name: before-a-dot, condition: "children// a\n // b\n.length == 0", accepted: true}
  - name: between-dot-and-length
    condition: "children.// a\n // b\nlength == 0"
    accepted: true
    ruling: FAQL-R4.dot
    readings: {tight: {error: [syntax, static]}}
  - {name: before-the-dot-of-an-aggregator, condition: "children// a\n // b\n.any(true)", accepted: true}
  - name: between-dot-and-aggregator
    condition: "children.// a\n // b\nany(true)"
    accepted: true
    ruling: FAQL-R4.dot
    readings: {tight: {error: [syntax, static]}}
  - {name: after-an-aggregator, condition: "children.any// a\n // b\n(true)", accepted: true}
  - {name: before-a-body, condition: "children.any(// a\n // b\ntrue)", accepted: true}
  - {name: after-a-body, condition: "children.any(true// a\n // b\n)", accepted: true}
  - {name: after-prop, condition: "prop// a\n // b\n(\"a\") as bool", accepted: true}
  - {name: before-a-prop-name, condition: "prop(// a\n // b\n\"a\") as bool", accepted: true}
  - {name: after-a-prop-name, condition: "prop(\"a\"// a\n // b\n) as bool", accepted: true}
  - {name: before-as, condition: "prop(\"a\")// a\n // b\nas bool", accepted: true}
  - {name: after-as, condition: "prop(\"a\") as// a\n // b\nbool", accepted: true}
  - {name: before-is-resolved, condition: "prop(\"a\")// a\n // b\n.is_resolved", accepted: true}
  - {name: after-role, selector: "role// a\n // b\n(button)", accepted: true}
  - {name: before-the-role-argument, selector: "role(// a\n // b\nbutton)", accepted: true}
  - {name: after-the-role-argument, selector: "role(button// a\n // b\n)", accepted: true}
  - {name: after-type, selector: "type// a\n // b\n(input)", accepted: true}
  - {name: before-the-type-argument, selector: "type(// a\n // b\ninput)", accepted: true}
  - {name: after-the-type-argument, selector: "type(input// a\n // b\n)", accepted: true}
  - {name: after-kind, selector: "kind// a\n // b\n(input)", accepted: true}
  - {name: before-the-kind-argument, selector: "kind(// a\n // b\ninput)", accepted: true}
  - {name: after-the-kind-argument, selector: "kind(input// a\n // b\n)", accepted: true}
  - {name: before-or, condition: "true// a\n // b\n|| true", accepted: true}
  - {name: after-or, condition: "true ||// a\n // b\ntrue", accepted: true}
  - {name: before-and, condition: "true// a\n // b\n&& true", accepted: true}
  - {name: after-and, condition: "true &&// a\n // b\ntrue", accepted: true}
  - {name: before-equal, condition: "1// a\n // b\n== 1", accepted: true}
  - {name: after-equal, condition: "1 ==// a\n // b\n1", accepted: true}
  - {name: before-less, condition: "1// a\n // b\n< 1", accepted: true}
  - {name: after-less, condition: "1 <// a\n // b\n1", accepted: true}
  - {name: before-plus, condition: "1// a\n // b\n+ 1 == 2", accepted: true}
  - {name: after-plus, condition: "1 +// a\n // b\n1 == 2", accepted: true}
  - {name: before-times, condition: "1// a\n // b\n* 1 == 1", accepted: true}
  - {name: after-times, condition: "1 *// a\n // b\n1 == 1", accepted: true}
