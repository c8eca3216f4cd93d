section: Grammar
level: must
rule: Blanks and comments may stand after `@` and on either side of every dot.
ruling: QCL-R1.placement
defaults:
  input: {a: {b: 1}, k: b, g: [[4, 5]]}
cases:
  - {name: after-the-at, source: '@ k', value: "b"}
  - {name: before-a-dot, source: '@a .b', value: 1}
  - {name: after-a-dot, source: '@a. b', value: 1}
  - {name: around-later-dots, source: '@g . 0 . 1', value: 5}
  - {name: before-two-indices, source: '@g .0.1', value: 5, ruling: [QCL-R1.placement, QCL-R9.fraction]}
  - {name: inside-two-indices, source: '@g.0 .1', value: 5}
  - {name: after-the-dot-of-two-indices, source: '@g. 0.1', value: 5, ruling: [QCL-R1.placement, QCL-R9.fraction]}
  - name: before-an-index-and-a-field
    source: '@ps. 0.b'
    input: {ps: [{b: 1}]}
    value: 1
    ruling: [QCL-R1.placement, QCL-R9.fraction]
  - {name: before-a-negative-index, source: '@g.0. -1', value: 5}
  - {name: around-quoted-segments, source: '@ "a" . ''b''', value: 1}
  - {name: around-a-computed-segment, source: '@a . ( @k )', value: 1}
  - {name: around-an-inner-path, source: '@a . @ k', value: 1}
  - {name: line-breaks, source: "@a\n  .b", value: 1}
  - {name: comment-after-the-at, source: '@/* c */k', value: "b"}
  - {name: comment-before-a-dot, source: '@a/* c */.b', value: 1}
  - {name: comment-after-a-dot, source: '@a./* c */b', value: 1}
  - {name: comment-before-two-indices, source: '@g./* c */0.1', value: 5, ruling: [QCL-R1.placement, QCL-R9.fraction]}
  - {name: line-comment, source: "@a // c\n.b", value: 1}
  - {name: postfix-before-a-dot, source: '[4, 5] .1', value: 5}
  - {name: postfix-after-a-dot, source: '[4, 5]. 1', value: 5}
  - {name: postfix-around-later-dots, source: '{m: {n: 5}} . m . n', value: 5}
  - {name: postfix-before-two-indices, source: '[[4, 5]] . 0.1', value: 5, ruling: [QCL-R1.placement, QCL-R9.fraction]}
  - {name: postfix-before-a-negative-index, source: '[4, 5] . -1', value: 5}
  - {name: postfix-around-a-computed-segment, source: '[4, 5] . ( 1 )', value: 5}
  - {name: postfix-comments, source: '[4, 5]/* c */./* c */1', value: 5}
