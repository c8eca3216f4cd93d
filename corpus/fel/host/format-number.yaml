section: Ratified Internationalization Considerations
edition: '2026-05'
level: must
rule: >-
  formatNumber groups the whole part by threes, with commas and a point, or in fr, de, es and it with spaces and a
  comma.
ruling: FEL-R55.subset
defaults:
  diagnostics: false
cases:
  - {name: millions, source: "formatNumber(7654321.25, 'en')", value: '7,654,321.25'}
  - {name: three-digits, source: "formatNumber(999, 'en')", value: '999'}
  - {name: four-digits, source: "formatNumber(1000, 'en')", value: '1,000'}
  - {name: six-digits, source: "formatNumber(100200, 'en')", value: '100,200'}
  - {name: zero, source: "formatNumber(0, 'en')", value: '0'}
  - {name: below-one, source: "formatNumber(0.125, 'en')", value: '0.125'}
  - {name: negative, source: "formatNumber(-123456.5, 'en')", value: '-123,456.5'}
  - {name: negative-below-one, source: "formatNumber(-0.5, 'en')", value: '-0.5'}
  - {name: eighteen-digits, source: "formatNumber(123456789012345678, 'en')", value: '123,456,789,012,345,678'}
  - {name: past-64-bits, source: "formatNumber(1e21, 'en')", value: '1,000,000,000,000,000,000,000'}
  - {name: french, source: "formatNumber(7654321.25, 'fr')", value: '7 654 321,25'}
  - {name: german, source: "formatNumber(4321.5, 'de')", value: '4 321,5'}
  - {name: spanish, source: "formatNumber(4321.5, 'es')", value: '4 321,5'}
  - {name: italian, source: "formatNumber(-4321.5, 'it')", value: '-4 321,5'}
  - {name: other-language, source: "formatNumber(4321.5, 'pl')", value: '4,321.5'}
  - {name: tag-only-starts-alike, source: "formatNumber(4321.5, 'frr')", value: '4,321.5'}
  - {name: host-locale, source: 'formatNumber(4321.5)', input: {locale: de}, value: '4 321,5'}
  - {name: argument-wins, source: "formatNumber(4321.5, 'en')", input: {locale: de}, value: '4,321.5'}
  - {name: null-value, source: "formatNumber(null, 'en')", value: null}
  - {name: string-value, source: "formatNumber('1', 'en')", value: null, diagnostics: true}
  - {name: number-for-a-locale, source: 'formatNumber(1, 1)', value: null, diagnostics: true}
  - name: many-places
    source: "formatNumber(0.123456, 'en')"
    value: '0.123456'
    ruling: FEL-R55.places
    readings: {other-places: {value: '0.123', diagnostics: false}}
  - name: trailing-zeros
    source: "formatNumber(2.50, 'en')"
    value: '2.5'
    ruling: FEL-R55.places
    readings: {other-places: {value: '2.50', diagnostics: false}}
  - name: region
    source: "formatNumber(4321.5, 'de-AT')"
    value: '4 321,5'
    ruling: FEL-R55.tag
    readings: {whole-tag: {value: '4,321.5', diagnostics: false}}
  - name: capitals
    source: "formatNumber(4321.5, 'FR')"
    value: '4 321,5'
    ruling: FEL-R55.tag
    readings: {whole-tag: {value: '4,321.5', diagnostics: false}}
  - name: no-locale
    source: 'formatNumber(4321.5)'
    value: '4,321.5'
    ruling: FEL-R55.no-locale
    readings: {propagates: {value: null, diagnostics: false}}
  - name: null-locale
    source: 'formatNumber(4321.5, null)'
    input: {locale: en}
    value: null
    ruling: FEL-R37.optional
    readings: {omitted: {value: '4,321.5', diagnostics: false}}
