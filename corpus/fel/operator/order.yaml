section: Semantics 3.3 Operators
level: must
rule: The four comparisons hold between two numbers, two strings or two dates as their signs say.
defaults:
  diagnostics: false
cases:
  - {name: number-less-below, source: '2 < 3', value: true}
  - {name: number-less-same, source: '2 < 2', value: false}
  - {name: number-less-above, source: '3 < 2', value: false}
  - {name: number-at-most-below, source: '2 <= 3', value: true}
  - {name: number-at-most-same, source: '2 <= 2', value: true}
  - {name: number-at-most-above, source: '3 <= 2', value: false}
  - {name: number-greater-below, source: '2 > 3', value: false}
  - {name: number-greater-same, source: '2 > 2', value: false}
  - {name: number-greater-above, source: '3 > 2', value: true}
  - {name: number-at-least-below, source: '2 >= 3', value: false}
  - {name: number-at-least-same, source: '2 >= 2', value: true}
  - {name: number-at-least-above, source: '3 >= 2', value: true}
  - {name: string-less-below, source: "'b' < 'c'", value: true}
  - {name: string-less-same, source: "'b' < 'b'", value: false}
  - {name: string-less-above, source: "'c' < 'b'", value: false}
  - {name: string-at-most-below, source: "'b' <= 'c'", value: true}
  - {name: string-at-most-same, source: "'b' <= 'b'", value: true}
  - {name: string-at-most-above, source: "'c' <= 'b'", value: false}
  - {name: string-greater-below, source: "'b' > 'c'", value: false}
  - {name: string-greater-same, source: "'b' > 'b'", value: false}
  - {name: string-greater-above, source: "'c' > 'b'", value: true}
  - {name: string-at-least-below, source: "'b' >= 'c'", value: false}
  - {name: string-at-least-same, source: "'b' >= 'b'", value: true}
  - {name: string-at-least-above, source: "'c' >= 'b'", value: true}
  - {name: date-less-below, source: '@2031-04-17 < @2031-04-18', value: true}
  - {name: date-less-same, source: '@2031-04-17 < @2031-04-17', value: false}
  - {name: date-less-above, source: '@2031-04-18 < @2031-04-17', value: false}
  - {name: date-at-most-below, source: '@2031-04-17 <= @2031-04-18', value: true}
  - {name: date-at-most-same, source: '@2031-04-17 <= @2031-04-17', value: true}
  - {name: date-at-most-above, source: '@2031-04-18 <= @2031-04-17', value: false}
  - {name: date-greater-below, source: '@2031-04-17 > @2031-04-18', value: false}
  - {name: date-greater-same, source: '@2031-04-17 > @2031-04-17', value: false}
  - {name: date-greater-above, source: '@2031-04-18 > @2031-04-17', value: true}
  - {name: date-at-least-below, source: '@2031-04-17 >= @2031-04-18', value: false}
  - {name: date-at-least-same, source: '@2031-04-17 >= @2031-04-17', value: true}
  - {name: date-at-least-above, source: '@2031-04-18 >= @2031-04-17', value: true}
