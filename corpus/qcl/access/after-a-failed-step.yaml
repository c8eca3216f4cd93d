section: Access, Context access
level: must
rule: A step after a failed one gives nil, or the error of its segment.
ruling: QCL-R15.skipped
defaults:
  input: {n: 1, xs: [4], none: null}
cases:
  - {name: missing-key, source: '@missing.(!@n)', value: null, readings: {always: {error: [static, runtime]}}}
  - {name: past-the-end, source: '@xs.1.(!@n)', value: null, readings: {always: {error: [static, runtime]}}}
  - {name: step-on-a-scalar, source: '@n.a.(!@n)', value: null, readings: {always: {error: [static, runtime]}}}
  - {name: two-steps-later, source: '@missing.a.(!@n)', value: null, readings: {always: {error: [static, runtime]}}}
  - {name: scalar-is-not-yet-a-failure, source: '@n.(!@n)', error: [static, runtime], readings: {never: {value: null}}}
  - {name: postfix-on-nil, source: 'nil.(!@n)', error: [static, runtime], readings: {never: {value: null}}}
  - {name: postfix-on-a-failed-path, source: '(@missing).(!@n)', error: [static, runtime],
     readings: {never: {value: null}}}
  - {name: postfix-after-a-failed-step, source: '[].0.(!@n)', error: [static, runtime],
     readings: {never: {value: null}}}
  - {name: stored-nil, source: '@none.(!@n)', error: [static, runtime], readings: {never: {value: null}}}
