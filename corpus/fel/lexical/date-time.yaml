section: Grammar 3.6 Date and DateTime Literals
level: must
rule: >-
  A date may go on with T, three pairs of digits with colons between, and perhaps Z or a signed offset. The longer form
  is tried first.
cases:
  - {name: no-zone, source: '@2031-04-17T08:05:59', accepted: true}
  - {name: utc, source: '@2031-04-17T08:05:59Z', accepted: true}
  - {name: offset-east, source: '@2031-04-17T08:05:59+05:30', accepted: true}
  - {name: offset-west, source: '@2031-04-17T08:05:59-08:00', accepted: true}
  - {name: all-zeros, source: '@0000-00-00T00:00:00+00:00', accepted: true, ruling: FEL-R10.parses}
  - {name: all-nines, source: '@9999-99-99T99:99:99-99:99', accepted: true, ruling: FEL-R10.parses}
  - {name: short-offset-is-a-sum, source: '@2031-04-17T08:05:59+10', accepted: true}
  - {name: long-offset-is-a-difference, source: '@2031-04-17T08:05:59-1000', accepted: true}
  - {name: in-a-ternary, source: 'true ? @2031-04-17T08:05:59:1', accepted: true}
  - {name: t-alone, source: '@2031-04-17T', accepted: false}
  - {name: hour-alone, source: '@2031-04-17T08', accepted: false}
  - {name: no-seconds, source: '@2031-04-17T08:05', accepted: false}
  - {name: no-seconds-utc, source: '@2031-04-17T08:05Z', accepted: false}
  - {name: one-digit-hour, source: '@2031-04-17T8:05:59', accepted: false}
  - {name: one-digit-minute, source: '@2031-04-17T08:5:59', accepted: false}
  - {name: one-digit-second, source: '@2031-04-17T08:05:9', accepted: false}
  - {name: three-digit-hour, source: '@2031-04-17T008:05:59', accepted: false}
  - {name: three-digit-minute, source: '@2031-04-17T08:005:59', accepted: false}
  - {name: three-digit-second, source: '@2031-04-17T08:05:590', accepted: false}
  - {name: fraction-of-a-second, source: '@2031-04-17T08:05:59.250Z', accepted: false}
  - {name: lower-t, source: '@2031-04-17t08:05:59', accepted: false}
  - {name: lower-z, source: '@2031-04-17T08:05:59z', accepted: false}
  - {name: blank-for-t, source: '@2031-04-17 08:05:59', accepted: false}
  - {name: blank-before-zone, source: '@2031-04-17T08:05:59 Z', accepted: false}
  - {name: two-zones, source: '@2031-04-17T08:05:59ZZ', accepted: false}
  - {name: utc-and-offset, source: '@2031-04-17T08:05:59Z+05:30', accepted: false}
  - {name: two-offsets, source: '@2031-04-17T08:05:59+05:30+05:30', accepted: false}
  - {name: offset-without-colon, source: '@2031-04-17T08:05:59+0530', accepted: false}
  - {name: one-digit-offset-hour, source: '@2031-04-17T08:05:59+5:30', accepted: false}
  - {name: one-digit-offset-minute, source: '@2031-04-17T08:05:59+05:3', accepted: false}
  - {name: three-digit-offset-hour, source: '@2031-04-17T08:05:59+105:30', accepted: false}
  - {name: three-digit-offset-minute, source: '@2031-04-17T08:05:59+05:300', accepted: false}
  - {name: two-times, source: '@2031-04-17T08:05:59T08:05:59', accepted: false}
  - {name: three-digit-year, source: '@031-04-17T08:05:59', accepted: false}
  - {name: five-digit-year, source: '@20311-04-17T08:05:59', accepted: false}
  - {name: one-digit-month, source: '@2031-4-17T08:05:59', accepted: false}
  - {name: three-digit-month, source: '@2031-004-17T08:05:59', accepted: false}
  - {name: one-digit-day, source: '@2031-04-7T08:05:59', accepted: false}
  - {name: three-digit-day, source: '@2031-04-170T08:05:59', accepted: false}
