section: Relations
level: must
ruling: FAQL-R33.default
rule: Without a `focus_order`, nodes that all take focus follow each other in pre-order.
defaults:
  tree:
    id: top
    state: [focusable, enabled]
    props: {id: top}
    children:
      - id: z
        state: [focusable, enabled]
        props: {id: z}
        children:
          - {id: z1, state: [focusable, enabled], props: {id: z1}}
          - {id: z2, state: [focusable, enabled], props: {id: z2}, children: [{id: z21, state: [focusable, enabled], props: {id: z21}}]}
      - {id: b, state: [focusable, enabled], props: {id: b}}
  readings: {none: {holds: false}}
cases:
  - {name: down-to-the-first-child, condition: 'next_focus.any(prop("id") as string == "z1")', holds: [z], tolerates: [FAQL-R32.ends]}
  - {name: up-from-the-last-descendant, condition: 'next_focus.any(prop("id") as string == "b")', holds: [z21], tolerates: [FAQL-R32.ends]}
  - {name: back-to-the-last-descendant, condition: 'prev_focus.any(prop("id") as string == "z21")', holds: [b], tolerates: [FAQL-R32.ends]}
  - {name: back-to-the-parent, condition: 'prev_focus.any(prop("id") as string == "z")', holds: [z1], tolerates: [FAQL-R32.ends]}
