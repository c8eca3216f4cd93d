section: Grammar 3.6 Date and DateTime Literals
level: must
rule: >-
  A date is an at sign and groups of four, two and two digits, with hyphens between. The grammar does not read the
  calendar.
cases:
  - {name: plain, source: '@2031-04-17', accepted: true}
  - {name: all-zeros, source: '@0000-00-00', accepted: true, ruling: FEL-R10.parses}
  - {name: all-nines, source: '@9999-99-99', accepted: true, ruling: FEL-R10.parses}
  - {name: no-such-day, source: '@2031-02-30', accepted: true, ruling: FEL-R10.parses}
  - {name: then-minus, source: '@2031-04-17-1', accepted: true}
  - {name: three-digit-year, source: '@031-04-17', accepted: false}
  - {name: five-digit-year, source: '@20311-04-17', accepted: false}
  - {name: one-digit-month, source: '@2031-4-17', accepted: false}
  - {name: three-digit-month, source: '@2031-004-17', accepted: false}
  - {name: one-digit-day, source: '@2031-04-7', accepted: false}
  - {name: three-digit-day, source: '@2031-04-170', accepted: false}
  - {name: no-day, source: '@2031-04', accepted: false}
  - {name: year-alone, source: '@2031', accepted: false}
  - {name: no-hyphens, source: '@20310417', accepted: false}
  - {name: slashes, source: '@2031/04/17', accepted: false}
  - {name: negative-year, source: '@-2031-04-17', accepted: false}
  - {name: letter-for-a-digit, source: '@2031-O4-17', accepted: false}
  - {name: arabic-digit, source: '@2031-04-1٧', accepted: false, note: 'The pattern used a Unicode \d.'}
  - {name: blank-inside, source: '@2031 -04-17', accepted: false}
  - {name: zone-without-a-time, source: '@2031-04-17Z', accepted: false}
