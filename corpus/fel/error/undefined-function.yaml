section: Semantics 3.10.1 Definition Errors
level: must
rule: A call of a name that is no built-in function is a definition error.
ruling: FEL-R20.early
in_edition:
  '2026-05':
    section: Ratified 6.1 Extension functions
    rule: A call of a name that is no built-in function is null, with a diagnostic of the kind UndefinedFunction.
    ruling: FEL-R57
defaults:
  in_edition: {'2026-05': {diagnostics: true}}
cases:
  - name: no-arguments
    source: 'nothing()'
    error: static
    in_edition: {'2026-05': {value: null, diagnostic_kind: UndefinedFunction}}
  - name: with-arguments
    source: 'nothing(1, 2)'
    error: static
    in_edition: {'2026-05': {value: null, diagnostic_kind: UndefinedFunction}}
  - name: null-argument
    source: 'nothing(null)'
    error: static
    in_edition: {'2026-05': {value: null, diagnostic_kind: UndefinedFunction}}
  - name: capitals
    source: 'ABS(1)'
    error: static
    in_edition: {'2026-05': {value: null, diagnostic_kind: UndefinedFunction}}
  - name: lower-case
    source: "startswith('a', 'a')"
    error: static
    in_edition: {'2026-05': {value: null, diagnostic_kind: UndefinedFunction}}
  - name: prefix-of-a-built-in
    source: 'su([1])'
    error: static
    in_edition: {'2026-05': {value: null, diagnostic_kind: UndefinedFunction}}
  - name: a-binding-is-no-function
    source: 'let f = 1 in f(2)'
    error: static
    in_edition: {'2026-05': {value: null, diagnostic_kind: UndefinedFunction}}
  - name: evaluation-goes-on
    source: 'nothing() ?? 3'
    error: static
    in_edition: {'2026-05': {value: 3, diagnostic_kind: UndefinedFunction, ruling: FEL-R20.early}}
  - name: later-function
    source: "formatNumber(1, 'en')"
    error: static
    in_edition: {'2026-05': {value: '1', diagnostics: false, ruling: FEL-R20.early}}
  - name: later-date-function
    source: "formatDate(@2031-04-07, 'short', 'en')"
    error: static
    in_edition: {'2026-05': {value: '4/7/31', diagnostics: false, ruling: FEL-R20.early}}
