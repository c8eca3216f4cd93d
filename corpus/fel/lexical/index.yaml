section: Grammar 3.8 Integer (Array Index)
level: must
rule: A subscript is one or more ASCII digits, leading zeros allowed, or a star. It is no expression.
cases:
  - {name: one-digit, source: '$a[1]', accepted: true}
  - {name: zero, source: '$a[0]', accepted: true}
  - {name: every-digit, source: '$a[9876543210]', accepted: true}
  - {name: leading-zeros, source: '$a[007]', accepted: true, ruling: FEL-R8}
  - {name: past-64-bits, source: '$a[99999999999999999999999]', one_of: [{accepted: true}, {error: limit}]}
  - {name: star, source: '$a[*]', accepted: true}
  - {name: empty, source: '$a[]', accepted: false}
  - {name: negative, source: '$a[-1]', accepted: false}
  - {name: plus, source: '$a[+1]', accepted: false}
  - {name: fraction, source: '$a[1.0]', accepted: false}
  - {name: exponent, source: '$a[1e0]', accepted: false}
  - {name: sum, source: '$a[1 + 1]', accepted: false}
  - {name: parenthesised, source: '$a[(1)]', accepted: false}
  - {name: field, source: '$a[$i]', accepted: false}
  - {name: context, source: '$a[@index]', accepted: false}
  - {name: string, source: "$a['k']", accepted: false}
  - {name: two-indices, source: '$a[1, 2]', accepted: false}
  - {name: digits-apart, source: '$a[1 2]', accepted: false}
  - {name: slice, source: '$a[1:2]', accepted: false}
  - {name: two-stars, source: '$a[**]', accepted: false}
  - {name: arabic-digit, source: '$a[٣]', accepted: false}
  - {name: unclosed, source: '$a[1', accepted: false}
  - {name: underscore, source: '$a[1_0]', accepted: false, note: Python's int takes underscores.}
