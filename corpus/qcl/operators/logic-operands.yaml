section: Operators
level: must
rule: An operand of `&&` or `||` that is no Bool is refused, or counts as true or false, nil as false.
ruling: QCL-R19
cases:
  - name: int-after-literal-true
    source: 'true && 1'
    error: [syntax, static, runtime]
    readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: 1}, gives-nil: {value: null}}
    note: Folded to the right operand.
  - {name: int-after-literal-false, source: 'false || 1', error: [syntax, static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: 1}, gives-nil: {value: null}}}
  - {name: missing-after-literal-true, source: 'true && @missing', error: [static, runtime],
     readings: {truthy: {value: false}, operand: {value: null}}}
  - {name: missing-after-literal-false, source: 'false || @missing', error: [static, runtime],
     readings: {truthy: {value: false}, operand: {value: null}}}
  - {name: int-before-literal-true, source: '1 && true', error: [syntax, static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, gives-nil: {value: null}}}
  - {name: int-before-literal-false, source: '0 || false', error: [syntax, static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: 0}, gives-nil: {value: null}}}
  - {name: missing-before-literal-false, source: '@missing && false', error: [static, runtime],
     readings: {truthy: {value: false}, operand: {value: null}}}
  - {name: missing-before-literal-true, source: '@missing || true', error: [static, runtime],
     readings: {truthy: {value: true}, gives-nil: {value: null}}}
  - {name: last-of-a-chain, source: '@t && @t && 1', input: {t: true}, error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: 1}, gives-nil: {value: null}}}
  - {name: and-skips-an-int, source: 'false && 1', value: false, ruling: QCL-R21.skipped,
     readings: {early: {error: [syntax, static, runtime]}}}
  - {name: or-skips-nil, source: 'true || nil', value: true, ruling: QCL-R21.skipped,
     readings: {early: {error: [syntax, static, runtime]}}}
