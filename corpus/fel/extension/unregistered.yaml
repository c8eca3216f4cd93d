section: Semantics 3.12 Extension Functions
level: must
rule: An extension function that nobody registered is a definition error, and none is registered here.
in_edition:
  '2026-05':
    rule: An extension function that nobody registered is an evaluation error, and none is registered here.
cases:
  - name: domain-function
    source: "shoeSize($length, 'EU')"
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
