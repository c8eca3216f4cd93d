section: Grammar 6 Path Expressions
level: must
rule: A context reference is an at sign, a name, perhaps one string in parentheses, and any steps.
in_edition:
  '2026-05':
    rule: A context reference is an at sign, a name, perhaps parentheses around at most one string, and any steps.
cases:
  - {name: name, source: '@current', accepted: true}
  - {name: any-name, source: '@anything', accepted: true}
  - {name: one-step, source: '@current.a', accepted: true}
  - {name: many-steps, source: '@source.a.b.c', accepted: true}
  - {name: subscripts, source: '@current.a[1].b[*]', accepted: true}
  - {name: subscript-first, source: '@rows[1]', accepted: true}
  - {name: argument, source: "@instance('a')", accepted: true}
  - {name: argument-double-quoted, source: '@instance("a")', accepted: true}
  - {name: argument-blanks, source: "@instance( 'a' )", accepted: true}
  - {name: argument-comments, source: "@instance(/*a*/'a'/*b*/)", accepted: true}
  - {name: argument-then-steps, source: "@instance('a').b.c[1]", accepted: true}
  - {name: argument-on-any-name, source: "@other('a')", accepted: true}
  - {name: instance-without-argument, source: '@instance', accepted: true}
  - {name: at-alone, source: '@', accepted: false}
  - {name: two-ats, source: '@@a', accepted: false}
  - {name: at-dollar, source: '@$a', accepted: false}
  - {name: at-then-step, source: '@.a', accepted: false}
  - {name: trailing-dot, source: '@a.', accepted: false}
  - {name: empty-parentheses, source: '@instance()', accepted: false, in_edition: {'2026-05': {accepted: true}}}
  - {name: number-argument, source: '@instance(1)', accepted: false}
  - {name: field-argument, source: '@instance($a)', accepted: false}
  - {name: name-argument, source: '@instance(a)', accepted: false}
  - {name: computed-argument, source: "@instance('a' & 'b')", accepted: false}
  - {name: two-arguments, source: "@instance('a', 'b')", accepted: false}
  - {name: argument-twice, source: "@instance('a')('b')", accepted: false}
  - {name: argument-after-a-step, source: "@instance.a('b')", accepted: false}
  - {name: argument-unclosed, source: "@instance('a'", accepted: false}
  - {name: call-without-argument, source: '@clock()', accepted: false, in_edition: {'2026-05': {accepted: true}}}
  - name: call-with-a-blank-inside
    source: '@clock( /*a*/ ).zone[1]'
    accepted: false
    in_edition: {'2026-05': {accepted: true}}
  - {name: call-twice, source: '@clock()()', accepted: false}
  - {name: call-unclosed, source: '@clock(', accepted: false}
