section: Relations
level: must
rule: >-
  `children` lists the nodes directly below the current one.
defaults:
  tree:
    id: top
    props: {id: top}
    children:
      - id: a
        props: {id: a}
        children:
          - {id: a1, props: {id: a1}}
          - {id: a2, props: {id: a2}, children: [{id: a21, props: {id: a21}}]}
      - {id: b, props: {id: b}}
      - {id: c, props: {id: c}, children: [{id: c1, props: {id: c1}}]}
cases:
  - {name: length-0, condition: 'children.length == 0', holds: [a1, a21, b, c1]}
  - {name: length-1, condition: 'children.length == 1', holds: [a2, c]}
  - {name: length-2, condition: 'children.length == 2', holds: [a]}
  - {name: length-3, condition: 'children.length == 3', holds: [top]}
  - {name: first, condition: 'children.any(prop("id") as string == "a")', holds: [top]}
  - {name: middle, condition: 'children.any(prop("id") as string == "b")', holds: [top]}
  - {name: last, condition: 'children.any(prop("id") as string == "c")', holds: [top]}
  - {name: not-grandchildren, condition: 'children.any(prop("id") as string == "a21")', holds: [a2]}
  - {name: never-the-root, condition: 'children.any(prop("id") as string == "top")', holds: []}
