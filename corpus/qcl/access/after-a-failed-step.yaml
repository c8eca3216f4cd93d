section: Access, Context access
level: open
rule: A path stops at a failed step and evaluates no more segments. Postfix access always evaluates its segment.
ruling: QCL-R15
defaults:
  input: {n: 1, xs: [4], none: null}
cases:
  - {name: missing-key, source: '@missing.(!@n)', value: null}
  - {name: past-the-end, source: '@xs.1.(!@n)', value: null}
  - {name: step-on-a-scalar, source: '@n.a.(!@n)', value: null}
  - {name: two-steps-later, source: '@missing.a.(!@n)', value: null}
  - {name: scalar-is-not-yet-a-failure, source: '@n.(!@n)', error: runtime}
  - {name: postfix-on-nil, source: 'nil.(!@n)', error: runtime}
  - {name: postfix-on-a-failed-path, source: '(@missing).(!@n)', error: runtime}
  - {name: postfix-after-a-failed-step, source: '[].0.(!@n)', error: runtime}
