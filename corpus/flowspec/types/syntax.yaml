section: Types
level: must
ruling: FLOWSPEC-R11.names
rule: >-
  A type is a name, with optional arguments in square brackets. We also take types joined by `*`, and round brackets
  that group.
cases:
  - name: any-lowercase-name
    module: 'functions f(x: colour) = 1'
    accepted: true
    level: open
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {accepted: false}}
  - {name: position, module: 'functions f(x: position) = 1', accepted: true, premises: [FLOWSPEC-R2.reserved]}
  - {name: one-argument, module: 'functions f(x: Set[int]) = 1', accepted: true}
  - {name: two-arguments, module: 'functions f(x: Map[string, int]) = 1', accepted: true}
  - name: three-arguments
    module: 'functions f(x: T[a, b, c]) = 1'
    one_of: [{accepted: true}, {error: static}]
    premises: [FLOWSPEC-R13.ill-typed]
  - {name: nested-arguments, module: 'functions f(x: Set[Map[name, Set[int]]]) = 1', accepted: true}
  - name: pair
    module: 'functions f(x: int*int) = x'
    expr: 'f((1, 2))'
    gives: '(1, 2)'
    ruling: FLOWSPEC-R11.other-forms
    readings: {fewer: {error: [syntax, static, runtime]}}
  - {name: triple, module: 'functions f(x: int * int * int) = 1', accepted: true, premises: [FLOWSPEC-R11.other-forms]}
  - {name: pair-as-an-argument, module: 'functions f(x: Set[term * position]) = 1', accepted: true, premises: [FLOWSPEC-R11.other-forms]}
  - {name: pair-after-arguments, module: 'functions f(x: Set[int] * int) = 1', accepted: true, premises: [FLOWSPEC-R11.other-forms]}
  - name: grouped
    module: 'functions f(x: ((int))) = 1'
    accepted: true
    level: open
    ruling: FLOWSPEC-R11.other-forms
    readings: {fewer: {accepted: false}}
  - {name: grouped-pair, module: 'functions f(x: (int * int) * int) = 1', accepted: true, premises: [FLOWSPEC-R11.other-forms]}
  - name: no-arguments
    module: 'functions f(x: Set[]) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R11.other-forms
    readings: {more: {accepted: true}}
  - {name: trailing-comma, module: 'functions f(x: Set[a,]) = 1', accepted: false}
  - {name: unclosed, module: 'functions f(x: Set[a) = 1', accepted: false}
  - name: arguments-twice
    module: 'functions f(x: Set[a][b]) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R11.other-forms
    readings: {more: {accepted: true}}
  - name: lowercase-with-arguments
    module: 'functions f(x: set[a]) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R11.other-forms
    readings: {more: {accepted: true}}
  - {name: trailing-star, module: 'functions f(x: a *) = 1', accepted: false}
  - {name: leading-star, module: 'functions f(x: * a) = 1', accepted: false}
  - name: empty-brackets
    module: 'functions f(x: ()) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R11.other-forms
    readings: {more: {accepted: true}}
  - name: comma-tuple
    module: 'functions f(x: (a, b)) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R11.other-forms
    readings: {more: {accepted: true}}
  - name: angle-brackets
    module: 'functions f(x: Set<a>) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R11.other-forms
    readings: {more: {accepted: true}}
  - {name: blanks-inside-the-brackets, module: 'properties p: Map[ name , MaySet[ int ] ]', accepted: true}
