section: Lexical Rules
level: must
rule: A blank ends a token, so it cannot stand inside one.
ruling: QCL-R1.placement
cases:
  - {name: two-integers, source: '4 1', accepted: false}
  - {name: two-words, source: 'red wine', accepted: false}
  - {name: two-strings, source: '"a" "b"', accepted: false, note: Python joins adjacent strings.}
  - {name: two-lines, source: "4\n1", accepted: false}
  - {name: inside-a-keyword, source: '1 i n [1]', accepted: false}
  - {name: inside-equal, source: '1 = = 1', accepted: false}
  - {name: inside-not-equal, source: '1 ! = 1', accepted: false}
  - {name: inside-at-most, source: '1 < = 1', accepted: false}
  - {name: inside-at-least, source: '1 > = 1', accepted: false}
  - {name: inside-and, source: 'true & & true', accepted: false}
  - {name: inside-or, source: 'true | | true', accepted: false}
  - {name: inside-coalesce, source: 'nil ? ? 1', accepted: false}
  - {name: inside-a-hex-prefix, source: '0 x1', accepted: false}
  - {name: after-a-hex-prefix, source: '0x 1', accepted: false}
  - {name: after-an-octal-prefix, source: '0o 1', accepted: false}
  - {name: before-a-fraction, source: '1 .5', value: null, note: It is index 5 of the Int 1.}
  - {name: inside-a-fraction, source: '1. 5', value: null}
  - {name: inside-a-line-comment-opener, source: '1 / / 2', accepted: false}
  - {name: inside-a-block-comment-opener, source: '1 / * 2 */', accepted: false}
  - name: nul-does-not-end-the-source
    source: "4\u0000)"
    accepted: false
    tolerates: [QCL-R1.characters]
    note: A C string ends here.
