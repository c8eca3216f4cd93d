section: Relations
level: must
ruling: FAQL-R39
rule: Relations and aggregators reach every node, however many there are.
cases:
  - name: children
    sizes: [33, 65, 256, 1001]
    source: 'rule "r" on role(button) { ensure: children.length == #{n+1} && children.any(checked) && !children.all(enabled) && !children.none(checked) report: "m" }'
    tree: {id: top, role: button, children: [{$each: {id: 'c#{i}', state: [enabled]}}, {id: last, state: [checked]}]}
    value: []
  - name: siblings
    sizes: [33, 65, 257]
    condition: 'siblings.length == #{n} && siblings.any(checked)'
    tree: {id: top, role: button, children: [{$each: {id: 'c#{i}', state: [enabled]}}, {id: last, state: [checked]}]}
    holds: [{$each: 'c#{i}'}]
  - {name: every-violation, sizes: [101, 1001], condition: 'false', tree: {id: top, children: [{$each: 'c#{n-i}'}]}, holds: false}
  - name: focus-order
    sizes: [257, 1001]
    source: 'rule "r" on role(button) { ensure: next_focus.any(prop("at") as int == 1) && prev_focus.any(prop("at") as int == #{n}) report: "m" }'
    tree:
      id: top
      children:
        - {$each: {id: 'c#{i}', state: [focusable, enabled], props: {at: '#{i}'}}}
        - {id: mid, role: button, state: [focusable, enabled]}
        - {id: end, state: [focusable, enabled], props: {at: 1}}
    input: {focus_order: [top, {$each: 'c#{i}'}, mid, end]}
    value: []
  - {name: props, sizes: [65, 1001], condition: 'prop("p#{n}") as int - prop("p1") as int == #{n-1}', props: {$each: {'p#{i}': '#{i}'}}, holds: true}
  - name: kinds
    sizes: 257
    selector: 'kind(k#{n})'
    tree: {id: a, role: r1, children: [{id: b, role: 'r#{n}'}]}
    input: {kinds: {$each: {'k#{i}': ['r#{i}']}}}
    selects: [b]
