section: Operators
level: must
rule: '`&&` is true when both Bools are, and `||` when either is.'
cases:
  - {name: true-and-true, source: 'true && true', value: true}
  - {name: true-and-false, source: 'true && false', value: false}
  - {name: false-and-true, source: 'false && true', value: false}
  - {name: false-and-false, source: 'false && false', value: false}
  - {name: true-or-true, source: 'true || true', value: true}
  - {name: true-or-false, source: 'true || false', value: true}
  - {name: false-or-true, source: 'false || true', value: true}
  - {name: false-or-false, source: 'false || false', value: false}
  - name: and-from-the-context
    source: '[@t && @t, @t && @f, @f && @t, @f && @f]'
    input: {t: true, f: false}
    value: [true, false, false, false]
  - name: or-from-the-context
    source: '[@t || @t, @t || @f, @f || @t, @f || @f]'
    input: {t: true, f: false}
    value: [true, true, true, false]
