section: Semantics 3.5.5 Logical Functions
level: must
rule: Null, the empty string and the empty array are empty, and everything else is present.
defaults:
  diagnostics: false
cases:
  - {name: empty-blank, source: "empty('')", value: true}
  - {name: empty-array, source: 'empty([])', value: true}
  - {name: empty-space, source: "empty(' ')", value: false}
  - {name: empty-zero, source: 'empty(0)', value: false, note: Truthiness.}
  - {name: empty-false, source: 'empty(false)', value: false}
  - {name: empty-array-of-null, source: 'empty([null])', value: false}
  - {name: empty-array-of-blank, source: "empty([''])", value: false}
  - {name: empty-date, source: 'empty(@2031-04-17)', value: false}
  - {name: empty-zero-money, source: "empty(money(0, 'EUR'))", value: false}
  - {name: present-blank, source: "present('')", value: false}
  - {name: present-array, source: 'present([])', value: false}
  - {name: present-text, source: "present('a')", value: true}
  - {name: present-zero, source: 'present(0)', value: true, note: Truthiness.}
  - {name: present-false, source: 'present(false)', value: true}
  - {name: present-elements, source: 'present([0])', value: true}
