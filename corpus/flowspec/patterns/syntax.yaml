section: Terms and Patterns
level: must
ruling: FLOWSPEC-R3.grammar
rule: >-
  A pattern is a constructor or a tuple of patterns, a variable, a variable with `@` and a pattern, or `_`.
cases:
  - {name: every-form, module: 'control-flow rules node Loop(v, _, whole@Range(a, (b, c)))', accepted: true}
  - {name: empty-tuple, module: 'control-flow rules node ()', accepted: true}
  - {name: alias-of-an-alias, module: 'control-flow rules node a@b@_', accepted: true}
  - name: constructor-without-brackets
    module: 'control-flow rules node A'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - name: inner-constructor-without-brackets
    module: 'control-flow rules node A(B)'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - {name: trailing-comma, module: 'control-flow rules node A(x,)', accepted: false}
  - {name: tuple-with-a-trailing-comma, module: 'control-flow rules node (x, y,)', accepted: false}
  - {name: only-a-comma, module: 'control-flow rules node A(,)', accepted: false}
  - {name: no-comma, module: 'control-flow rules node A(x y)', accepted: false}
  - {name: unclosed, module: 'control-flow rules node A(x', accepted: false}
  - {name: alias-without-a-pattern, module: 'control-flow rules node x@', accepted: false}
  - {name: alias-of-a-wildcard-name, module: 'control-flow rules node _@A()', accepted: false}
  - {name: alias-after-its-pattern, module: 'control-flow rules node A()@x', accepted: false}
  - {name: integer, module: 'control-flow rules node A(1)', accepted: false, ruling: FLOWSPEC-R10}
  - {name: string, module: 'control-flow rules node A("a")', accepted: false, ruling: FLOWSPEC-R10}
  - name: boolean
    module: 'control-flow rules node A(true)'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {accepted: true}}
  - {name: empty-list, module: 'control-flow rules node A([])', accepted: false, ruling: FLOWSPEC-R10}
  - {name: list, module: 'control-flow rules node A([x, y])', accepted: false, ruling: FLOWSPEC-R10}
  - {name: set, module: 'control-flow rules node A({x})', accepted: false}
  - {name: alias-of-two-patterns, module: 'control-flow rules node x@A()@B()', accepted: false}
