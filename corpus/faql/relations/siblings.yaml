section: Relations
level: must
rule: >-
  `siblings` lists the other children of the parent. The root and an only child have none.
defaults:
  tree:
    id: top
    props: {id: top}
    children:
      - {id: a, props: {id: a}, children: [{id: a1, props: {id: a1}}, {id: a2, props: {id: a2}, children: [{id: a21, props: {id: a21}}]}]}
      - {id: b, props: {id: b}}
      - {id: c, props: {id: c}, children: [{id: c1, props: {id: c1}}]}
cases:
  - {name: length-0, condition: 'siblings.length == 0', holds: [top, a21, c1]}
  - {name: length-1, condition: 'siblings.length == 1', holds: [a1, a2]}
  - {name: length-2, condition: 'siblings.length == 2', holds: [a, b, c]}
  - {name: first, condition: 'siblings.any(prop("id") as string == "a")', holds: [b, c]}
  - {name: middle, condition: 'siblings.any(prop("id") as string == "b")', holds: [a, c]}
  - {name: last, condition: 'siblings.any(prop("id") as string == "c")', holds: [a, b]}
  - {name: not-cousins, condition: 'siblings.any(prop("id") as string == "a1")', holds: [a2]}
  - {name: only-child, condition: 'siblings.any(prop("id") as string == "c1")', holds: []}
  - {name: never-the-root, condition: 'siblings.any(prop("id") as string == "top")', holds: []}
  - {name: all-leaves-itself-out, condition: 'siblings.length > 0 && siblings.all(prop("id") as string != "b")', holds: [a1, a2, b]}
  - {name: none-leaves-itself-out, condition: 'siblings.none(prop("id") as string == "b")', holds: [top, a1, a2, a21, b, c1]}
  - name: twins-count
    condition: 'siblings.any(checked)'
    tree: {id: t, children: [{id: u, state: [checked]}, {id: v, state: [checked]}]}
    holds: [u, v]
    note: Leaves itself out by value
  - {name: twins-are-all-counted, condition: 'siblings.length == 2', tree: {id: t, children: [u, v, w]}, holds: [u, v, w]}
  - name: twins-in-every-field
    condition: 'siblings.length == 1'
    tree:
      id: t
      children:
        - {id: u, role: button, type: IconButton, label: Remove, state: [enabled], props: {size: 24}}
        - {id: v, role: button, type: IconButton, label: Remove, state: [enabled], props: {size: 24}}
    holds: [u, v]
    note: Tells nodes apart by their role and label, where they have them
  - name: leaves-the-children-alone
    source: 'rule "s" on any { ensure: siblings.length < 9 && siblings.none(checked) report: "m" } rule "r" on any { ensure: children.length != 3 report: "m" }'
    value: [{rule: r, node: top, message: m}]
    note: Removes the node from the list of its parent
