section: Context State (Variables)
level: open
ruling: FAQL-R15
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
  - name: merging-hands-no-flags-down
    condition: 'has_tap'
    tree: {id: a, state: [merges_descendants, has_tap], children: [b]}
    holds: [a]
  - {name: unknown-entry, condition: 'checked', tree: {state: [selected, checked]}, holds: true}
  - {name: entry-in-another-case, condition: 'checked', tree: {state: [Checked, isChecked, unchecked]}, holds: false}
  - {name: repeated-entry, condition: 'checked', tree: {state: [checked, checked]}, holds: true, level: must, ruling: []}
  - {name: prop-is-no-flag, condition: 'enabled || has_tap', props: {enabled: true, onTap: {$unresolved: handler}}, holds: false}
  - {name: entry-is-no-label, condition: 'is_not_empty', tree: {state: [is_not_empty]}, holds: false, ruling: [FAQL-R11, FAQL-R15]}
  - {name: hidden-nodes-are-visited, condition: 'false', tree: {id: a, children: [{id: b, state: [hidden], children: [c]}]}, holds: false}
  - {name: merged-nodes-are-visited, condition: 'false', tree: {id: a, state: [merges_descendants], children: [b]}, holds: false}
  - {name: hidden-children-count, condition: 'children.length == 2', tree: {id: a, children: [{id: b, state: [hidden]}, c]}, holds: [a]}
  - {name: merged-children-count, condition: 'children.length == 1', tree: {id: a, state: [merges_descendants], children: [b]}, holds: [a]}
  - {name: hidden-siblings-count, condition: 'siblings.length == 1', tree: {id: a, children: [{id: b, state: [hidden]}, c]}, holds: [b, c]}
