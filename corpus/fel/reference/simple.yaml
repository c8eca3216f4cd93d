section: Semantics 3.2.1 Simple References
level: must
rule: A dollar and a key give the field's value, and each step goes into a group.
defaults:
  input:
    data:
      num: 12.5
      text: Noor
      flag: false
      zero: 0
      blank: ''
      tags: [x, z]
      home: {city: Oslo, geo: {lat: 59}}
      city: Lima
      fee: {$money: {amount: '9.50', currency: EUR}}
  diagnostics: false
cases:
  - {name: number, source: '$num', value: 12.5}
  - {name: string, source: '$text', value: 'Noor'}
  - {name: false-is-not-absent, source: '$flag', value: false, note: Truthiness made the value missing.}
  - {name: zero-is-not-absent, source: '$zero', value: 0}
  - {name: blank-is-not-absent, source: '$blank', value: ''}
  - {name: array, source: '$tags', value: ['x', 'z']}
  - {name: date, source: '$due', input: {data: {due: {$date: '2031-04-17'}}}, value: {$date: '2031-04-17'}}
  - {name: money, source: '$fee', value: {$money: {amount: '9.50', currency: EUR}}}
  - {name: nested, source: '$home.city', value: 'Oslo'}
  - {name: twice-nested, source: '$home.geo.lat', value: 59}
  - {name: top-level-namesake, source: '$city', value: 'Lima'}
  - {name: group, source: '$home.geo', value: {lat: 59}}
  - {name: step-after-parentheses, source: '($home).geo.lat', value: 59}
