section: Execution Pipeline
level: must
rule: A node is reported when the selector picks it, the guard lets it through and the assertion is false.
defaults:
  tree: {role: slider, state: [enabled]}
cases:
  - name: all-three-say-report
    source: 'rule "r" on role(slider) { when: enabled ensure: checked report: "m" }'
    value: [{rule: r, node: it, message: m}]
  - {name: selector-cuts-off-the-rest, source: 'rule "r" on role(button) { when: enabled ensure: checked report: "m" }', value: []}
  - {name: guard-cuts-off-the-assertion, source: 'rule "r" on role(slider) { when: toggled ensure: checked report: "m" }', value: []}
  - {name: assertion-holds, source: 'rule "r" on role(slider) { when: enabled ensure: enabled report: "m" }', value: []}
  - name: false-guard-is-no-violation
    source: 'rule "r" on role(slider) { when: toggled ensure: enabled report: "m" }'
    value: []
    note: Joins guard and assertion with and
  - {name: no-guard-lets-through, source: 'rule "r" on role(slider) { ensure: checked report: "m" }', value: [{rule: r, node: it, message: m}]}
  - {name: no-guard-and-assertion-holds, source: 'rule "r" on role(slider) { ensure: enabled report: "m" }', value: []}
  - name: guard-is-a-whole-expression
    source: 'rule "r" on role(slider) { when: toggled || enabled ensure: checked report: "m" }'
    value: [{rule: r, node: it, message: m}]
  - {name: guard-after-meta, source: 'rule "r" on role(slider) { meta { severity: "info" } when: toggled ensure: checked report: "m" }', value: []}
  - name: name-and-message
    source: 'rule "Slider #1" on role(slider) { ensure: checked report: "Say what it sets." }'
    value: [{rule: 'Slider #1', node: it, message: Say what it sets.}]
  - {name: empty-name-and-message, source: 'rule "" on any { ensure: false report: "" }', value: [{rule: '', node: it, message: ''}]}
  - name: message-is-no-format
    source: 'rule "r" on any { ensure: false report: " 100%s {0} {id} " }'
    value: [{rule: r, node: it, message: ' 100%s {0} {id} '}]
  - name: message-holds-keywords
    source: 'rule "when: rule" on any { ensure: false report: "} rule ensure: true" }'
    value: [{rule: 'when: rule', node: it, message: '} rule ensure: true'}]
  - name: message-is-no-replacement
    source: 'rule "$1" on any { ensure: false report: "$& <b> &amp; $$" }'
    value: [{rule: $1, node: it, message: '$& <b> &amp; $$'}]
  - name: name-and-message-beyond-ascii
    source: "rule \"r\u00E8gle\" on any { ensure: false report: \"\u4E2D\U0001F600\" }"
    tree: {id: "n\u0153ud"}
    value: [{rule: "r\u00E8gle", node: "n\u0153ud", message: "\u4E2D\U0001F600"}]
