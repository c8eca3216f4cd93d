section: Error Handling, Compile-Time Errors
level: must
ruling: QONTINUI-R2.strict
rule: A number that JSON does not allow is a syntax error.
defaults:
  accepted: false
cases:
  - {name: leading-zero, body: 'return integer:`01`'}
  - {name: two-zeros, body: 'return integer:`00`'}
  - {name: negative-leading-zero, body: 'return integer:`-01`'}
  - {name: leading-plus, body: 'return integer:`+1`'}
  - {name: two-minuses, body: 'return integer:`--1`'}
  - {name: minus-alone, body: 'return integer:`-`'}
  - {name: hexadecimal, body: 'return integer:`0x1F`'}
  - {name: underscore, body: 'return integer:`1_000`'}
  - {name: suffix, body: 'return integer:`1L`'}
  - {name: slash-as-a-digit, body: 'return integer:`1/`'}
  - {name: colon-as-a-digit, body: 'return integer:`1:`'}
  - {name: arabic-digit, body: "return integer:`\u0661`", note: a Unicode test for digits}
  - {name: full-width-second-digit, body: "return integer:`1\uff12`", note: a Unicode test for digits}
  - {name: no-whole-part, body: 'return double:`.5`'}
  - {name: no-fraction-digits, body: 'return double:`1.`'}
  - {name: point-then-exponent, body: 'return double:`1.e2`'}
  - {name: two-fractions, body: 'return double:`1.2.3`'}
  - {name: no-exponent-digits, body: 'return double:`1e`'}
  - {name: exponent-sign-alone, body: 'return double:`1e+`'}
  - {name: two-exponent-signs, body: 'return double:`1e+-2`'}
  - {name: two-exponents, body: 'return double:`1e2e3`'}
  - {name: fraction-in-an-exponent, body: 'return double:`1e2.5`'}
  - {name: nan, body: 'return double:`NaN`', note: Python's json module reads it}
  - {name: infinity, body: 'return double:`Infinity`', note: Python's json module reads it}
  - {name: negative-infinity, body: 'return double:`-Infinity`', note: Python's json module reads it}
