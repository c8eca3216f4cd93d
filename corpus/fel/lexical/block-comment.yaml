section: Grammar 3.1 Whitespace and Comments
level: must
rule: A block comment ends at the first star and slash after its opener, so it does not nest, and it must end.
cases:
  - {name: leading, source: '/* c */ 1', accepted: true}
  - {name: trailing, source: '1 /* c */', accepted: true}
  - {name: empty, source: '/**/1', accepted: true}
  - {name: one-star, source: '/***/1', accepted: true}
  - {name: stars, source: '/** a * b **/1', accepted: true}
  - {name: slash-inside, source: '/* a / b */1', accepted: true}
  - {name: slash-first, source: '/*/ a */1', accepted: true}
  - {name: over-lines, source: "/* a\nb\rc */1", accepted: true}
  - {name: adjacent, source: '/* a *//* b */1', accepted: true}
  - {name: opener-inside, source: '/* a /* b */ 1', accepted: true}
  - {name: line-comment-inside, source: '/* a // b */ 1', accepted: true}
  - {name: quote-inside, source: "/* it's */ 1", accepted: true}
  - {name: non-ascii-inside, source: '/* é 😀 */ 1', accepted: true}
  - {name: nested, source: '/* a /* b */ c */ 1', accepted: false}
  - {name: unclosed, source: '1 /* c', accepted: false, ruling: FEL-R12}
  - {name: unclosed-after-star, source: '1 /* c *', accepted: false, ruling: FEL-R12}
  - {name: opener-alone, source: '1 /*', accepted: false, ruling: FEL-R12}
  - {name: opener-shares-its-star, source: '1 /*/', accepted: false, ruling: FEL-R12}
  - {name: closer-apart, source: '1 /* c * /', accepted: false, ruling: FEL-R12}
  - {name: closer-alone, source: '1 */', accepted: false}
  - {name: splits-a-number, source: '1/**/2', accepted: false, note: Comments were deleted before tokenising.}
  - {name: splits-an-operator, source: '1 </**/= 2', accepted: false}
