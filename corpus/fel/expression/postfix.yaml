section: Grammar 4 Expression Grammar
level: must
rule: Any atom may be followed by any number of steps and subscripts.
cases:
  - {name: after-a-call, source: 'f().a', accepted: true}
  - {name: subscript-after-a-call, source: 'f()[1]', accepted: true}
  - {name: after-an-if-call, source: 'if(true, $a, $b).c[1]', accepted: true}
  - {name: after-parentheses, source: '($a).b', accepted: true}
  - {name: wildcard-after-parentheses, source: '($a)[*]', accepted: true}
  - {name: after-an-object, source: '{a: 1}.a', accepted: true}
  - {name: after-an-array, source: '[1][1]', accepted: true}
  - {name: after-a-string, source: "'a'.b", accepted: true}
  - {name: after-a-number, source: '1.5.a', accepted: true}
  - {name: subscript-after-a-number, source: '1[1]', accepted: true}
  - {name: after-a-date, source: '@2031-04-17.a', accepted: true}
  - {name: after-true, source: 'true.a', accepted: true}
  - {name: after-null, source: 'null[1]', accepted: true}
  - {name: after-a-binding, source: 'let x = $a in x.b[1]', accepted: true}
  - {name: many, source: 'f().a[1][*].b.c', accepted: true}
  - {name: dot-without-a-name, source: 'f().', accepted: false}
  - {name: method-call, source: '$a.f()', accepted: false}
  - {name: call-of-a-call, source: 'f()()', accepted: false}
  - {name: call-of-a-field, source: '$f(1)', accepted: false}
