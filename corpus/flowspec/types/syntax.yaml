section: Types
level: open
ruling: FLOWSPEC-R11
rule: >-
  A type is a name, an uppercase one with optional arguments in square brackets, or types joined by `*`. Round brackets
  group.
cases:
  - {name: any-lowercase-name, module: 'functions f(x: colour) = 1', accepted: true}
  - {name: position, module: 'functions f(x: position) = 1', accepted: true}
  - {name: one-argument, module: 'functions f(x: Set[int]) = 1', accepted: true}
  - {name: two-arguments, module: 'functions f(x: Map[string, Set]) = 1', accepted: true, level: must, ruling: FLOWSPEC-R11}
  - {name: three-arguments, module: 'functions f(x: T[a, b, c]) = 1', accepted: true}
  - {name: nested-arguments, module: 'functions f(x: Set[Map[a, Set[b]]]) = 1', accepted: true}
  - {name: pair, module: 'functions f(x: int * T) = 1', accepted: true}
  - {name: triple, module: 'functions f(x: a * b * c) = 1', accepted: true}
  - {name: pair-as-an-argument, module: 'functions f(x: Set[term * position]) = 1', accepted: true}
  - {name: pair-after-arguments, module: 'functions f(x: Set[a] * b) = 1', accepted: true}
  - {name: grouped, module: 'functions f(x: ((int))) = 1', accepted: true}
  - {name: grouped-pair, module: 'functions f(x: (a * b) * c) = 1', accepted: true}
  - {name: no-arguments, module: 'functions f(x: Set[]) = 1', accepted: false}
  - {name: trailing-comma, module: 'functions f(x: Set[a,]) = 1', accepted: false}
  - {name: unclosed, module: 'functions f(x: Set[a) = 1', accepted: false, level: must, ruling: FLOWSPEC-R11}
  - {name: arguments-twice, module: 'functions f(x: Set[a][b]) = 1', accepted: false}
  - {name: lowercase-with-arguments, module: 'functions f(x: set[a]) = 1', accepted: false}
  - {name: trailing-star, module: 'functions f(x: a *) = 1', accepted: false}
  - {name: leading-star, module: 'functions f(x: * a) = 1', accepted: false}
  - {name: empty-brackets, module: 'functions f(x: ()) = 1', accepted: false}
  - {name: comma-tuple, module: 'functions f(x: (a, b)) = 1', accepted: false}
  - {name: angle-brackets, module: 'functions f(x: Set<a>) = 1', accepted: false}
