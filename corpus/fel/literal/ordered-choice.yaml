section: Grammar 4.4 Literals
level: must
rule: Every kind of literal is an atom, and an at sign before a digit starts a date, never a reference.
cases:
  - name: every-kind
    source: "{a: @2031-04-17T08:05:59Z, b: @2031-04-17, c: 1.5, d: 'x', e: true, f: false, g: null}"
    accepted: true
  - {name: date-beside-a-reference, source: '@2031-04-17<@due', accepted: true}
  - {name: date-time-is-not-cut-short, source: '@2031-04-17T08:05:59=@2031-04-17T08:05:59Z', accepted: true}
  - {name: date-before-then, source: 'if $a > @2031-04-17 then 1 else 2', accepted: true}
