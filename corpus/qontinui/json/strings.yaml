section: JSON Format Specification, Serialization Rules
level: must
rule: A string holds any Unicode text, written directly or with the escapes of JSON.
defaults:
  returns: string
cases:
  - {name: empty, body: 'return ""', value: ''}
  - {name: one-character, body: 'return "a"', value: a}
  - {name: blanks-are-kept, body: 'return "  a  b "', value: '  a  b '}
  - {name: neighbours-of-quote-and-backslash, body: 'return "!#[]"', value: '!#[]'}
  - {name: punctuation-of-json, body: 'return "{}:,/"', value: '{}:,/'}
  - {name: escaped-quote, body: 'return "a\"b"', value: 'a"b'}
  - {name: escaped-backslash, body: 'return "a\\"', value: 'a\'}
  - {name: backslash-then-letter, body: 'return "\\n\\u0041"', value: '\n\u0041', note: unescaping twice}
  - {name: escaped-slash, body: 'return "\/"', value: '/'}
  - {name: backspace, body: 'return "\b"', value: "\b"}
  - {name: form-feed, body: 'return "\f"', value: "\f"}
  - {name: line-feed, body: 'return "\n"', value: "\n"}
  - {name: carriage-return, body: 'return "\r"', value: "\r"}
  - {name: tab, body: 'return "\t"', value: "\t"}
  - {name: escaped-nul, body: 'return "a\u0000b"', value: "a\0b", note: a string that ends at its first zero}
  - {name: hex-digits, body: 'return "\u0039\u1234\u5678\u9090"', value: "9\u1234\u5678\u9090"}
  - {name: lower-case-hex, body: 'return "\uabcd\u00ef\ufa0a"', value: "\uABCD\u00EF\uFA0A"}
  - {name: upper-case-hex, body: 'return "\uABCD\u00EF\uFA0A"', value: "\uABCD\u00EF\uFA0A"}
  - {name: escape-takes-four-digits, body: 'return "\u00411"', value: A1}
  - {name: just-below-the-surrogates, body: 'return "\ud7ff"', value: "\uD7FF"}
  - {name: just-above-the-surrogates, body: 'return "\ue000"', value: "\uE000"}
  - {name: first-surrogate-pair, body: 'return "\ud800\udc00"', value: "\U00010000"}
  - {name: last-surrogate-pair, body: 'return "\uDBFF\uDFFF"', value: "\U0010FFFF"}
  - {name: pair-between-letters, body: 'return "a\ud83d\ude00b"', value: "a\U0001F600b"}
  - name: pairs-of-every-lead-digit
    body: 'return "\ud900\udd00\uda00\ude00\udb00\udf00\uD800\uDC00\uDA00\uDE00"'
    value: "\U00050100\U00090200\U000D0300\U00010000\U00090200"
  - {name: direct-accents-and-han, body: 'return "é漢"', value: "é漢"}
  - {name: direct-astral, body: 'return "😀"', value: "😀"}
  - name: direct-delete
    body: "return \"\x7F\""
    value: "\x7F"
    note: 'refusing every control character, where JSON stops at U+001F'
  - {name: direct-line-separator, body: "return \"\u2028\x85\"", value: "\u2028\x85"}
  - {name: equal-however-spelled, returns: boolean, body: 'return "\u00e9" == "é"', value: true}
