section: Ratified Internationalization Considerations
edition: '2026-05'
level: must
rule: >-
  formatDate writes a date or its ISO text as M/D/YY, or DD/MM/YY in French, or else with the month's English or French
  name.
ruling: FEL-R55.subset
defaults:
  diagnostics: false
cases:
  - {name: short, source: "formatDate(@2031-12-25, 'short', 'en')", value: '12/25/31'}
  - {name: short-year-is-padded, source: "formatDate(@2005-01-02, 'short', 'en')", value: '1/2/05'}
  - {name: short-french, source: "formatDate(@2005-04-07, 'short', 'fr')", value: '07/04/05'}
  - {name: short-german-falls-back, source: "formatDate(@2031-04-07, 'short', 'de')", value: '4/7/31'}
  - {name: medium, source: "formatDate(@2031-05-27, 'medium', 'en')", value: 'May 27, 2031'}
  - {name: medium-by-default, source: 'formatDate(@2031-05-27)', input: {locale: en}, value: 'May 27, 2031'}
  - {name: host-locale, source: "formatDate(@2031-04-07, 'short')", input: {locale: fr}, value: '07/04/31'}
  - {name: argument-wins, source: "formatDate(@2031-04-07, 'short', 'en')", input: {locale: fr}, value: '4/7/31'}
  - {name: text, source: "formatDate('2031-04-07', 'short', 'en')", value: '4/7/31'}
  - {name: date-time, source: "formatDate(@2031-04-07T23:59:59, 'short', 'en')", value: '4/7/31'}
  - {name: null-value, source: "formatDate(null, 'short', 'en')", value: null}
  - {name: text-is-no-date, source: "formatDate('2031-02-30', 'short', 'en')", value: null, diagnostics: true}
  - {name: number-value, source: "formatDate(1, 'short', 'en')", value: null, diagnostics: true}
  - {name: number-for-a-pattern, source: "formatDate(@2031-04-07, 1, 'en')", value: null, diagnostics: true}
  - {name: number-for-a-locale, source: "formatDate(@2031-04-07, 'short', 1)", value: null, diagnostics: true}
  - name: english-medium-months
    source: "every($months, contains(formatDate(dateAdd(@2031-01-15, $.n, 'months'), 'medium', 'en'), $.name))"
    input:
      data:
        months:
          - {n: 0, name: Jan}
          - {n: 1, name: Feb}
          - {n: 2, name: Mar}
          - {n: 3, name: Apr}
          - {n: 4, name: May}
          - {n: 5, name: Jun}
          - {n: 6, name: Jul}
          - {n: 7, name: Aug}
          - {n: 8, name: Sep}
          - {n: 9, name: Oct}
          - {n: 10, name: Nov}
          - {n: 11, name: Dec}
    value: true
    tolerates: [FEL-R55.layout]
  - name: english-months
    source: "every($months, contains(formatDate(dateAdd(@2031-01-15, $.n, 'months'), 'long', 'en'), $.name))"
    input:
      data:
        months:
          - {n: 0, name: January}
          - {n: 1, name: February}
          - {n: 2, name: March}
          - {n: 3, name: April}
          - {n: 4, name: May}
          - {n: 5, name: June}
          - {n: 6, name: July}
          - {n: 7, name: August}
          - {n: 8, name: September}
          - {n: 9, name: October}
          - {n: 10, name: November}
          - {n: 11, name: December}
    value: true
    tolerates: [FEL-R55.layout]
  - name: french-months
    source: "every($months, contains(formatDate(dateAdd(@2031-01-15, $.n, 'months'), 'long', 'fr'), $.name))"
    input:
      data:
        months:
          - {n: 0, name: janvier}
          - {n: 1, name: février}
          - {n: 2, name: mars}
          - {n: 3, name: avril}
          - {n: 4, name: mai}
          - {n: 5, name: juin}
          - {n: 6, name: juillet}
          - {n: 7, name: août}
          - {n: 8, name: septembre}
          - {n: 9, name: octobre}
          - {n: 10, name: novembre}
          - {n: 11, name: décembre}
    value: true
    tolerates: [FEL-R55.layout]
  - name: french-medium-has-its-parts
    source: "let t = formatDate(@2045-04-27, 'medium', 'fr') in contains(t, '27') and contains(t, 'avr') and contains(t, '2045')"
    value: true
    tolerates: [FEL-R55.layout]
  - name: full-has-its-parts
    source: "let t = formatDate(@2045-04-27, 'full', 'en') in contains(t, '27') and contains(t, 'April') and contains(t, '2045')"
    value: true
    tolerates: [FEL-R55.layout]
  - name: french-full-has-its-parts
    source: "let t = formatDate(@2045-04-27, 'full', 'fr') in contains(t, '27') and contains(t, 'avr') and contains(t, '2045')"
    value: true
    tolerates: [FEL-R55.layout]
  - name: no-wrong-weekday
    source: "let t = formatDate(@2031-04-07, 'full', 'en') in contains(t, 'Monday') or not contains(t, 'day')"
    value: true
    tolerates: [FEL-R55.layout]
  - name: no-wrong-french-weekday
    source: "let t = formatDate(@2031-04-08, 'full', 'fr') in contains(t, 'mardi') or not contains(t, 'di')"
    value: true
    tolerates: [FEL-R55.layout]
  - name: full-has-the-weekday
    source: "contains(formatDate(@2031-04-13, 'full', 'en'), 'Sunday')"
    value: true
    ruling: FEL-R55.layout
    readings: {another-layout: {value: false, diagnostics: false}}
  - name: medium-is-abbreviated
    source: "formatDate(@2031-04-07, 'medium', 'en')"
    value: 'Apr 7, 2031'
    ruling: FEL-R55.layout
    readings:
      another-layout:
        one_of:
          - {value: 'April 7, 2031', diagnostics: false}
          - {value: 'Apr 07, 2031', diagnostics: false}
          - {value: 'Apr. 7, 2031', diagnostics: false}
  - name: long
    source: "formatDate(@2031-04-07, 'long', 'en')"
    value: 'April 7, 2031'
    level: open
    ruling: FEL-R55.layout
  - name: full
    source: "formatDate(@2031-04-07, 'full', 'en')"
    value: 'Monday, April 7, 2031'
    level: open
    ruling: FEL-R55.layout
  - name: french-medium
    source: "formatDate(@2031-04-07, 'medium', 'fr')"
    value: '7 avr. 2031'
    level: open
    ruling: FEL-R55.layout
  - name: french-long
    source: "formatDate(@2031-04-07, 'long', 'fr')"
    value: '7 avril 2031'
    level: open
    ruling: FEL-R55.layout
  - name: french-full
    source: "formatDate(@2031-04-07, 'full', 'fr')"
    value: 'lundi 7 avril 2031'
    level: open
    ruling: FEL-R55.layout
  - name: unknown-pattern
    source: "formatDate(@2031-05-27, 'tiny', 'en')"
    value: null
    diagnostics: true
    ruling: FEL-R55.pattern
    readings: {medium: {value: 'May 27, 2031'}}
  - name: region
    source: "formatDate(@2031-04-07, 'short', 'fr-CA')"
    value: '07/04/31'
    ruling: FEL-R55.tag
    readings: {whole-tag: {value: '4/7/31', diagnostics: false}}
  - name: no-locale
    source: "formatDate(@2031-04-07, 'short')"
    value: '4/7/31'
    ruling: FEL-R55.no-locale
    readings: {propagates: {value: null, diagnostics: false}}
  - name: null-pattern
    source: "formatDate(@2031-05-27, null, 'en')"
    value: null
    ruling: FEL-R37.optional
    readings: {omitted: {value: 'May 27, 2031', diagnostics: false}}
