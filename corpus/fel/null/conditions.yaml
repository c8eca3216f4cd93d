section: Semantics 3.8.1 General Rule
level: must
rule: A null condition of if() is an evaluation error, which coalescing avoids.
defaults:
  diagnostics: false
cases:
  - {name: literal, source: 'if(null, 1, 2)', value: null, diagnostics: true}
  - {name: absent-field, source: 'if($a, 1, 2)', value: null, diagnostics: true}
  - {name: propagated, source: 'if($a > 1, 1, 2)', value: null, diagnostics: true}
  - {name: guarded, source: 'if(($a > 1) ?? false, 1, 2)', value: 2}
