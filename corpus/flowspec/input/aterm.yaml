section: Terms and Patterns
level: must
ruling: FLOWSPEC-R42.core
rule: >-
  The subject program is ATerm text: constructors, strings, integers, lists and tuples. We also read the rarer forms,
  and drop annotations.
defaults:
  prelude: |
    control-flow rules root Main(a) = start -> a -> end node N(_)
    properties p: MaySet
    property rules p(_.start) = {}  p(prev -> N(t)) = {t}  p(prev -> _) = p(prev)
cases:
  - name: constructor
    ast: 'Main(N(A(B(), C(1, 2, 3))))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {A(B(), C(1, 2, 3))}', end: '{A(B(), C(1, 2, 3))}'}
  - name: bare-name
    ast: 'Main(N(A(B)))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {A(B())}', end: '{A(B())}'}
    ruling: FLOWSPEC-R42.bare-name
    readings: {refused: {error: [syntax, static, runtime, request]}}
  - name: bare-name-alone
    ast: 'Main(N(Z))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {Z()}', end: '{Z()}'}
    ruling: FLOWSPEC-R42.bare-name
    readings: {refused: {error: [syntax, static, runtime, request]}}
  - name: every-name-character
    ast: 'Main(N(AazAZ09_-b()))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {AazAZ09_-b()}', end: '{AazAZ09_-b()}'}
    ruling: FLOWSPEC-R42.rare-forms
    readings: {refused: {error: [syntax, static, runtime, request]}}
  - name: string
    ast: "Main(N(\"a (b], {c} // \u00E9\U0001F600\"))"
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: "{} => {\"a (b], {c} // \u00E9\U0001F600\"}", end: "{\"a (b], {c} // \u00E9\U0001F600\"}"}
  - name: empty-string
    ast: 'Main(N(""))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {""}', end: '{""}'}
  - name: escapes
    ast: 'Main(N("\"\\\n\r\t"))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {"\"\\\n\r\t"}', end: '{"\"\\\n\r\t"}'}
  - name: integers
    ast: 'Main(N(A(0, 1234567890, -9)))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {A(0, 1234567890, -9)}', end: '{A(0, 1234567890, -9)}'}
  - name: extreme-integers
    ast: 'Main(N(A(9223372036854775807, -9223372036854775808)))'
    edges: 'start -> /0 -> end'
    facts:
      p:
        start: '{}'
        /0: '{} => {A(9223372036854775807, -9223372036854775808)}'
        end: '{A(9223372036854775807, -9223372036854775808)}'
    level: open
    ruling: FLOWSPEC-R5.width
  - name: lists
    ast: 'Main(N([[], [1], [3, 1, 1]]))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {[[], [1], [3, 1, 1]]}', end: '{[[], [1], [3, 1, 1]]}'}
  - name: tuples
    ast: 'Main(N(((), (1, 2), (1, 2, 3))))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {((), (1, 2), (1, 2, 3))}', end: '{((), (1, 2), (1, 2, 3))}'}
  - name: no-layout
    ast: 'Main(N(A([1,2],(B(),"c"))))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {A([1, 2], (B(), "c"))}', end: '{A([1, 2], (B(), "c"))}'}
  - name: layout-everywhere
    ast: ' Main ( N ( A ( [ 1 , 2 ] , [ ] , ( 3 , 4 ) , B ( ) ) ) ) '
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {A([1, 2], [], (3, 4), B())}', end: '{A([1, 2], [], (3, 4), B())}'}
  - name: line-breaks-and-tabs
    ast: "\nMain(N(\nA(\r\n\t1\n)\n))\n"
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {A(1)}', end: '{A(1)}'}
  - name: annotated-constructor
    ast: 'Main(N(A(1){Line(3), "}"}))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {A(1)}', end: '{A(1)}'}
    ruling: FLOWSPEC-R42.annotations
    readings: {refused: {error: [syntax, static, runtime, request]}}
  - name: annotated-leaves
    ast: 'Main(N(A("s"{X()}, 1{X()}, B(){X()})))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {A("s", 1, B())}', end: '{A("s", 1, B())}'}
    ruling: FLOWSPEC-R42.annotations
    readings: {refused: {error: [syntax, static, runtime, request]}}
  - name: annotated-list-and-tuple
    ast: 'Main(N(A([1]{X()}, (1, 2){X()})))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {A([1], (1, 2))}', end: '{A([1], (1, 2))}'}
    ruling: FLOWSPEC-R42.annotations
    readings: {refused: {error: [syntax, static, runtime, request]}}
  - name: annotated-annotation
    ast: 'Main(N(A(){B(){C(){}}}))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {A()}', end: '{A()}'}
    ruling: FLOWSPEC-R42.annotations
    readings: {refused: {error: [syntax, static, runtime, request]}}
  - name: true-is-a-constructor
    ast: 'Main(N(True()))'
    one_of:
      - edges: 'start -> /0 -> end'
        facts:
          p: {start: '{}', /0: '{} => {True()}', end: '{True()}'}
      - edges: 'start -> /0 -> end'
        facts:
          p: {start: '{}', /0: '{} => {true}', end: '{true}'}
  - {name: empty, ast: '', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: two-terms, ast: 'A() B()', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: unclosed-constructor, ast: 'A(1', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: unclosed-list, ast: '[1', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: unclosed-tuple, ast: '(1, 2', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: unclosed-string, ast: '"a', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: unclosed-annotation, ast: 'A{B', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: crossed-brackets, ast: 'A([1)]', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: extra-bracket, ast: 'A())', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: no-comma, ast: 'A(1 2)', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: trailing-comma, ast: 'A(1,)', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: list-with-a-trailing-comma, ast: '[1,]', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: leading-comma, ast: '[,1]', error: request, ruling: FLOWSPEC-R42.malformed}
  - name: fraction
    prelude: 'control-flow rules root Main(a) = start -> a -> end node N(_)'
    ast: 'Main(N(1.5))'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R42.rare-forms
    readings: {refused: {error: [syntax, static, runtime, request]}}
  - {name: sign-alone, ast: 'A(-)', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: plus-sign, ast: 'A(+1)', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: integer-too-large, ast: 'A(9223372036854775808)', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: unknown-escape, ast: '"\q"', error: request, ruling: FLOWSPEC-R42.malformed}
  - name: raw-line-feed-in-a-string
    ast: "Main(N(\"a\nb\"))"
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {"a\nb"}', end: '{"a\nb"}'}
    ruling: FLOWSPEC-R42.rare-forms
    readings: {refused: {error: [syntax, static, runtime, request]}}
  - {name: annotation-alone, ast: '{A}', error: request, ruling: FLOWSPEC-R42.malformed}
  - {name: malformed-annotation, ast: 'A{1 2}', error: request, ruling: FLOWSPEC-R42.malformed}
  - name: quoted-constructor
    ast: 'Main(N("A"(1)))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {A(1)}', end: '{A(1)}'}
    ruling: FLOWSPEC-R42.rare-forms
    readings: {refused: {error: [syntax, static, runtime, request]}}
  - name: placeholder
    prelude: 'control-flow rules root Main(a) = start -> a -> end node N(_)'
    ast: 'Main(N(<int>))'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R42.rare-forms
    readings: {refused: {error: [syntax, static, runtime, request]}}
  - name: accent-in-a-name
    prelude: 'control-flow rules root Main(a) = start -> a -> end node N(_)'
    ast: "Main(N(Caf\u00E9()))"
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R42.rare-forms
    readings: {refused: {error: [syntax, static, runtime, request]}}
  - name: layout-in-annotations
    ast: 'Main(N(A(C() { D() , E() } , F() { } )))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {A(C(), F())}', end: '{A(C(), F())}'}
    ruling: FLOWSPEC-R42.annotations
    readings: {refused: {error: [syntax, static, runtime, request]}}
  - name: leading-zeros
    ast: 'Main(N(007))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {7}', end: '{7}'}
    ruling: FLOWSPEC-R42.rare-forms
    readings: {refused: {error: [syntax, static, runtime, request]}}
  - name: string-of-digits
    ast: 'Main(N(A("1", 1)))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {A("1", 1)}', end: '{A("1", 1)}'}
  - name: backslash-before-n-and-a-quote
    ast: 'Main(N(A("\\n", "\\", "b")))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {A("\\n", "\\", "b")}', end: '{A("\\n", "\\", "b")}'}
    note: Replaces one escape after another
  - name: long-string
    sizes: 5000
    ast: 'Main(N("<<ab>>"))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {"<<ab>>"}', end: '{"<<ab>>"}'}
  - name: other-escapes
    ast: 'Main(N("\b\f\''\u0041"))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {"\b\f''A"}', end: '{"\b\f''A"}'}
    level: open
    ruling: FLOWSPEC-R42.rare-forms
  - name: marks-in-names
    prelude: 'control-flow rules root Main(a) = start -> a -> end node N(_)'
    ast: 'Main(N([Outer$Inner(1), Exp+(), Exp*(), a.b''()]))'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R42.rare-forms
    readings: {refused: {error: [syntax, static, runtime, request]}}
  - name: constructor-named-like-a-real
    ast: 'Main(N(NaN()))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {NaN()}', end: '{NaN()}'}
    note: Lets the host read a name as a number
  - name: code-point-escape
    ast: 'Main(N("\u20ac"))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {"€"}', end: '{"€"}'}
    ruling: FLOWSPEC-R42.rare-forms
    readings:
      refused: {error: [syntax, static, runtime, request]}
      otherwise:
        one_of:
          - {edges: 'start -> /0 -> end', facts: {p: {start: '{}', /0: '{} => {"u20ac"}', end: '{"u20ac"}'}}}
          - {edges: 'start -> /0 -> end', facts: {p: {start: '{}', /0: '{} => {"\\u20ac"}', end: '{"\\u20ac"}'}}}
  - name: real-in-a-fact
    ast: 'Main(N(0.50))'
    value:
      edges: [['/:start', /0], [/0, '/:end']]
      properties:
        p:
          '/:start': {before: {$set: []}, after: {$set: []}}
          /0: {before: {$set: []}, after: {$set: [0.5]}}
          '/:end': {before: {$set: [0.5]}, after: {$set: [0.5]}}
    ruling: FLOWSPEC-R42.rare-forms
    readings:
      refused: {error: [syntax, static, runtime, request]}
      otherwise:
        one_of:
          - {edges: 'start -> /0 -> end', facts: {p: {start: '{}', /0: '{} => {"0.50"}', end: '{"0.50"}'}}}
          - {edges: 'start -> /0 -> end', facts: {p: {start: '{}', /0: '{} => {"0.5"}', end: '{"0.5"}'}}}
