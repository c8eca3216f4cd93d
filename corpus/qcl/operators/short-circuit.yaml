section: Operators
level: must
rule: '`&&` and `||` evaluate the left operand first, and the right only if the left does not settle the result.'
defaults:
  input: {t: true, f: false, n: 1}
cases:
  - {name: and-skips, source: '@f && !@n', value: false, note: Eager evaluation.}
  - {name: or-skips, source: '@t || !@n', value: true}
  - {name: and-skips-after-a-literal, source: 'false && !@n', value: false}
  - {name: or-skips-after-a-literal, source: 'true || !@n', value: true}
  - {name: and-goes-on, source: '@t && !@n', error: [static, runtime]}
  - {name: or-goes-on, source: '@f || !@n', error: [static, runtime]}
  - name: and-evaluates-the-left
    source: '!@n && false'
    error: [static, runtime]
    note: Folded to false from the right.
  - {name: or-evaluates-the-left, source: '!@n || true', error: [static, runtime]}
  - {name: and-skips-the-rest-of-a-chain, source: '@t && @f && !@n && !@n', value: false}
  - {name: or-skips-the-rest-of-a-chain, source: '@f || @t || !@n || !@n', value: true}
  - {name: skipped-and-then-or, source: '@f && !@n || @t', value: true}
  - {name: guards-a-comparison, source: '@age != nil && @age > 18', value: false}
  - {name: guards-a-division, source: '@n == 1 || 7 / (@n - 1) > 2', value: true}
  - {name: skipped-operand-is-not-checked, source: '[@f && @n, @t || @n, @t || @missing]', value: [false, true, true]}
