section: Relations
level: must
rule: >-
  `ancestors` lists the parent, its parent, and so on up to the root.
defaults:
  tree:
    id: top
    props: {id: top}
    children:
      - {id: a, props: {id: a}, children: [{id: a1, props: {id: a1}}, {id: a2, props: {id: a2}, children: [{id: a21, props: {id: a21}}]}]}
      - {id: b, props: {id: b}}
      - {id: c, props: {id: c}, children: [{id: c1, props: {id: c1}}]}
cases:
  - {name: length-0, condition: 'ancestors.length == 0', holds: [top]}
  - {name: length-1, condition: 'ancestors.length == 1', holds: [a, b, c]}
  - {name: length-2, condition: 'ancestors.length == 2', holds: [a1, a2, c1]}
  - {name: length-3, condition: 'ancestors.length == 3', holds: [a21]}
  - {name: root, condition: 'ancestors.any(prop("id") as string == "top")', holds: [a, a1, a2, a21, b, c, c1]}
  - {name: midway, condition: 'ancestors.any(prop("id") as string == "a")', holds: [a1, a2, a21]}
  - {name: parent, condition: 'ancestors.any(prop("id") as string == "a2")', holds: [a21]}
  - {name: never-a-leaf, condition: 'ancestors.any(prop("id") as string == "b")', holds: []}
  - {name: all-leaves-itself-out, condition: 'ancestors.length > 0 && ancestors.all(prop("id") as string == "top")', holds: [a, b, c]}
  - {name: all-reaches-the-root, condition: 'ancestors.length > 0 && ancestors.all(prop("id") as string != "top")', holds: false}
  - {name: all-sees-the-middle, condition: 'ancestors.length > 0 && ancestors.all(prop("id") as string != "a")', holds: [a, b, c, c1]}
  - {name: none-reaches-past-the-parent, condition: 'ancestors.none(prop("id") as string == "a")', holds: [top, a, b, c, c1]}
  - name: asked-twice
    condition: 'ancestors.any(prop("id") as string == "top") && ancestors.length == 3 && ancestors.any(prop("id") as string == "a2")'
    holds: [a21]
    note: Uses up an iterator
