section: Context State (Variables)
level: must
ruling: FAQL-R15.own
rule: >-
  A flag is true only if the node itself lists it, and is otherwise false. Hidden and merged nodes are nodes like any
  other.
cases:
  - {name: absent-is-false-and-not-null, condition: 'checked == false', holds: true}
  - {name: enabled-is-not-assumed, condition: 'enabled', tree: {role: button}, holds: false}
  - {name: hidden-is-not-inherited, condition: 'hidden', tree: {id: a, state: [hidden], children: [b]}, holds: [a]}
  - name: merging-takes-no-flags-up
    condition: 'has_tap'
    tree: {id: a, state: [merges_descendants], children: [{id: b, state: [has_tap]}]}
    holds: [b]
  - {name: merging-hands-no-flags-down, condition: 'has_tap', tree: {id: a, state: [merges_descendants, has_tap], children: [b]}, holds: [a]}
  - name: unknown-entry
    condition: 'checked'
    tree: {state: [selected, checked]}
    holds: true
    ruling: FAQL-R15.unknown-entry
    readings: {refused: {error: request}}
  - name: entry-in-another-case
    condition: 'checked'
    tree: {state: [Checked, isChecked, unchecked]}
    holds: false
    ruling: FAQL-R15.unknown-entry
    readings: {refused: {error: request}, flutter-names: {holds: true}}
  - {name: repeated-entry, condition: 'checked', tree: {state: [checked, checked]}, holds: true}
  - name: prop-is-no-flag
    condition: 'has_tap || has_long_press'
    props: {onTap: {$unresolved: go}, onPressed: {$unresolved: go}, onLongPress: {$unresolved: go}}
    holds: false
    ruling: FAQL-R15.handlers
    readings: {props: {holds: true}}
  - name: entry-is-no-label
    condition: 'is_not_empty'
    tree: {state: [is_not_empty]}
    holds: false
    ruling: FAQL-R15.unknown-entry
    readings: {refused: {error: request}}
  - {name: hidden-nodes-are-visited, condition: 'false', tree: {id: a, children: [{id: b, state: [hidden], children: [c]}]}, holds: false}
  - {name: merged-nodes-are-visited, condition: 'false', tree: {id: a, state: [merges_descendants], children: [b]}, holds: false}
  - {name: hidden-children-count, condition: 'children.length == 2', tree: {id: a, children: [{id: b, state: [hidden]}, c]}, holds: [a]}
  - {name: merged-children-count, condition: 'children.length == 1', tree: {id: a, state: [merges_descendants], children: [b]}, holds: [a]}
  - {name: hidden-siblings-count, condition: 'siblings.length == 1', tree: {id: a, children: [{id: b, state: [hidden]}, c]}, holds: [b, c]}
  - {name: prop-named-like-a-flag, condition: 'enabled || checked', props: {enabled: true, checked: true}, holds: false}
  - {name: disabled-is-not-inherited, condition: 'enabled', tree: {id: a, state: [focusable], children: [{id: b, state: [enabled]}]}, holds: [b]}
  - name: hidden-ancestors-count
    condition: 'ancestors.length == 2'
    tree: {id: a, state: [hidden], children: [{id: b, state: [merges_descendants], children: [c]}]}
    holds: [c]
  - {name: hidden-nodes-satisfy-a-body, condition: 'children.any(hidden)', tree: {id: a, children: [{id: b, state: [hidden]}]}, holds: [a]}
  - {name: absent-differs-from-null, condition: 'checked != prop("gone") as bool', holds: true}
