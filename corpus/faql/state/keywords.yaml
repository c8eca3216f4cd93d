section: Context State (Variables)
level: must
rule: Each of the eight state keywords is a Bool that gives one flag of the current node.
cases:
  - {name: focusable-set, condition: 'focusable', tree: {state: [focusable]}, holds: true}
  - name: focusable-alone-unset
    condition: 'focusable'
    tree: {state: [enabled, checked, toggled, merges_descendants, has_tap, has_long_press]}
    holds: false
  - {name: enabled-set, condition: 'enabled', tree: {state: [enabled]}, holds: true}
  - name: enabled-alone-unset
    condition: 'enabled'
    tree: {state: [focusable, checked, toggled, merges_descendants, has_tap, has_long_press]}
    holds: false
  - {name: checked-set, condition: 'checked', tree: {state: [checked]}, holds: true}
  - name: checked-alone-unset
    condition: 'checked'
    tree: {state: [focusable, enabled, toggled, merges_descendants, has_tap, has_long_press]}
    holds: false
  - {name: toggled-set, condition: 'toggled', tree: {state: [toggled]}, holds: true}
  - name: toggled-alone-unset
    condition: 'toggled'
    tree: {state: [focusable, enabled, checked, merges_descendants, has_tap, has_long_press]}
    holds: false
  - {name: hidden-set, condition: 'hidden', tree: {state: [hidden]}, holds: true}
  - name: hidden-alone-unset
    condition: 'hidden'
    tree: {state: [focusable, enabled, checked, toggled, merges_descendants, has_tap, has_long_press]}
    holds: false
  - {name: merges-descendants-set, condition: 'merges_descendants', tree: {state: [merges_descendants]}, holds: true}
  - name: merges-descendants-alone-unset
    condition: 'merges_descendants'
    tree: {state: [focusable, enabled, checked, toggled, has_tap, has_long_press]}
    holds: false
  - {name: has-tap-set, condition: 'has_tap', tree: {state: [has_tap]}, holds: true}
  - name: has-tap-alone-unset
    condition: 'has_tap'
    tree: {state: [focusable, enabled, checked, toggled, merges_descendants, has_long_press]}
    holds: false
  - {name: has-long-press-set, condition: 'has_long_press', tree: {state: [has_long_press]}, holds: true}
  - name: has-long-press-alone-unset
    condition: 'has_long_press'
    tree: {state: [focusable, enabled, checked, toggled, merges_descendants, has_tap]}
    holds: false
  - name: all-at-once
    condition: 'focusable && enabled && checked && toggled && hidden && merges_descendants && has_tap && has_long_press'
    tree: {state: [has_long_press, has_tap, merges_descendants, hidden, toggled, checked, enabled, focusable]}
    holds: true
  - {name: compared-with-true, condition: 'checked == true', tree: {state: [checked]}, holds: true}
  - name: compared-with-each-other
    condition: 'checked == toggled'
    tree: {id: one, state: [checked], children: [{id: both, state: [toggled, checked]}]}
    holds: [both]
