section: Terms and Patterns
level: open
ruling: FLOWSPEC-R42
rule: >-
  The subject program is ATerm text: constructors, strings, integers, lists and tuples, whose annotations are dropped.
defaults:
  prelude: |
    control-flow rules root _ = start -> end
    properties p: MaySet
    property rules p(whole.start) = {whole}
cases:
  - name: constructor
    ast: 'A(B(), C(1, 2, 3))'
    edges: 'start -> end'
    facts:
      p: {start end: '{A(B(), C(1, 2, 3))}'}
  - name: bare-name
    ast: 'A(B)'
    edges: 'start -> end'
    facts:
      p: {start end: '{A(B())}'}
  - name: bare-name-alone
    ast: 'Z'
    edges: 'start -> end'
    facts:
      p: {start end: '{Z()}'}
  - name: every-name-character
    ast: 'AazAZ09_-b()'
    edges: 'start -> end'
    facts:
      p: {start end: '{AazAZ09_-b()}'}
  - name: string
    ast: "\"a (b], {c} // \u00E9\U0001F600\""
    edges: 'start -> end'
    facts:
      p: {start end: "{\"a (b], {c} // \u00E9\U0001F600\"}"}
  - name: empty-string
    ast: '""'
    edges: 'start -> end'
    facts:
      p: {start end: '{""}'}
  - name: escapes
    ast: '"\"\\\n\r\t"'
    edges: 'start -> end'
    facts:
      p: {start end: '{"\"\\\n\r\t"}'}
  - name: integers
    ast: 'A(0, 1234567890, -9, 007)'
    edges: 'start -> end'
    facts:
      p: {start end: '{A(0, 1234567890, -9, 7)}'}
  - name: extreme-integers
    ast: 'A(9223372036854775807, -9223372036854775808)'
    edges: 'start -> end'
    facts:
      p: {start end: '{A(9223372036854775807, -9223372036854775808)}'}
  - name: lists
    ast: '[[], [1], [3, 1, 1]]'
    edges: 'start -> end'
    facts:
      p: {start end: '{[[], [1], [3, 1, 1]]}'}
  - name: tuples
    ast: '((), (1, 2), (1, 2, 3))'
    edges: 'start -> end'
    facts:
      p: {start end: '{((), (1, 2), (1, 2, 3))}'}
  - name: no-layout
    ast: 'A([1,2],(B,"c"))'
    edges: 'start -> end'
    facts:
      p: {start end: '{A([1, 2], (B(), "c"))}'}
  - name: layout-everywhere
    ast: ' A ( [ 1 , 2 ] , [ ] , ( 3 , 4 ) , B ( ) , C { D , E } , F { } ) '
    edges: 'start -> end'
    facts:
      p: {start end: '{A([1, 2], [], (3, 4), B(), C(), F())}'}
  - name: line-breaks-and-tabs
    ast: "\nA(\r\n\t1\n)\n"
    edges: 'start -> end'
    facts:
      p: {start end: '{A(1)}'}
  - name: annotated-constructor
    ast: 'A(1){Line(3), "}"}'
    edges: 'start -> end'
    facts:
      p: {start end: '{A(1)}'}
  - name: annotated-leaves
    ast: 'A("s"{X}, 1{X}, B{X})'
    edges: 'start -> end'
    facts:
      p: {start end: '{A("s", 1, B())}'}
  - name: annotated-list-and-tuple
    ast: 'A([1]{X}, (1, 2){X})'
    edges: 'start -> end'
    facts:
      p: {start end: '{A([1], (1, 2))}'}
  - name: annotated-annotation
    ast: 'A(){B{C{}}}'
    edges: 'start -> end'
    facts:
      p: {start end: '{A()}'}
  - name: true-is-a-constructor
    ast: 'True'
    edges: 'start -> end'
    facts:
      p: {start end: '{True()}'}
  - {name: empty, ast: '', error: request}
  - {name: two-terms, ast: 'A() B()', error: request}
  - {name: unclosed-constructor, ast: 'A(1', error: request}
  - {name: unclosed-list, ast: '[1', error: request}
  - {name: unclosed-tuple, ast: '(1, 2', error: request}
  - {name: unclosed-string, ast: '"a', error: request}
  - {name: unclosed-annotation, ast: 'A{B', error: request}
  - {name: crossed-brackets, ast: 'A([1)]', error: request}
  - {name: extra-bracket, ast: 'A())', error: request}
  - {name: no-comma, ast: 'A(1 2)', error: request}
  - {name: trailing-comma, ast: 'A(1,)', error: request}
  - {name: list-with-a-trailing-comma, ast: '[1,]', error: request}
  - {name: leading-comma, ast: '[,1]', error: request}
  - {name: fraction, ast: 'A(1.5)', error: request}
  - {name: sign-alone, ast: 'A(-)', error: request}
  - {name: plus-sign, ast: 'A(+1)', error: request}
  - {name: integer-too-large, ast: 'A(9223372036854775808)', error: request}
  - {name: unknown-escape, ast: '"\q"', error: request}
  - {name: raw-line-feed-in-a-string, ast: "\"a\nb\"", error: request}
  - {name: annotation-alone, ast: '{A}', error: request}
  - {name: malformed-annotation, ast: 'A{1 2}', error: request}
  - {name: quoted-constructor, ast: '"A"(1)', error: request}
  - {name: placeholder, ast: 'A(<int>)', error: request}
  - {name: accent-in-a-name, ast: "Caf\u00E9()", error: request}
