section: Semantics 3.5.9 Repeat Navigation Functions
level: must
rule: Navigation outside a repeat is a definition error.
ruling: FEL-R20.early
in_edition:
  '2026-05':
    rule: Navigation outside a repeat is null.
defaults:
  in_edition: {'2026-05': {diagnostics: false}}
cases:
  - {name: prev, source: 'prev()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: next, source: 'next()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: parent, source: 'parent()', error: static, in_edition: {'2026-05': {value: null}}}
  - name: a-predicate-is-no-repeat
    source: 'some([1, 2], isNull(next()))'
    error: static
    in_edition: {'2026-05': {value: true}}
