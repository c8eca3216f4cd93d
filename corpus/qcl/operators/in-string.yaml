section: Operators
level: must
rule: Between two Strings, `in` asks whether the left occurs in the right.
cases:
  - {name: start, source: '"ca" in "cart"', value: true}
  - {name: middle, source: '"ar" in "cart"', value: true}
  - {name: end, source: '"rt" in "cart"', value: true}
  - {name: whole, source: '"cart" in "cart"', value: true}
  - {name: absent, source: '"x" in "cart"', value: false}
  - {name: sides-are-not-swapped, source: '"cart" in "ar"', value: false}
  - {name: not-a-subsequence, source: '"ct" in "cart"', value: false}
  - {name: case-matters, source: '"A" in "cart"', value: false}
  - {name: not-a-pattern, source: '"c.r" in "cart"', value: false}
  - {name: after-a-false-start, source: '"aab" in "aaab"', value: true}
  - {name: non-ascii, source: '"😀" in "é😀世"', value: true}
  - {name: words, source: 'ar in cart', value: true}
  - {name: empty-in-a-string, source: '"" in "cart"', value: true, ruling: QCL-R26.listed}
  - {name: empty-in-empty, source: '"" in ""', value: true, ruling: QCL-R26.listed}
  - {name: string-in-empty, source: '"a" in ""', value: false}
  - {name: after-a-nul, source: '"b" in "a\0b"', value: true}
  - {name: blanks-count, source: '" a" in "a "', value: false}
