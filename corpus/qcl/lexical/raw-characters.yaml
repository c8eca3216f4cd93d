section: Lexical Rules
level: must
rule: A raw line break or control character in a string stands for itself, or is refused.
ruling: QCL-R10.raw
defaults:
  readings: {refused: {error: syntax}}
cases:
  - {name: line-feed-double, source: "\"a\nb\"", value: "a\nb"}
  - {name: line-feed-single, source: "'a\nb'", value: "a\nb"}
  - {name: crlf-is-kept, source: "\"a\r\nb\"", value: "a\r\nb",
     readings: {refused: {error: syntax}, normalised: {value: "a\nb"}}}
  - {name: tab, source: "\"a\tb\"", value: "a\tb", note: JSON refuses it.}
  - {name: nul, source: "\"a\u0000b\"", value: "a\0b"}
  - {name: carriage-return, source: "\"a\rb\"", value: "a\rb",
     readings: {refused: {error: syntax}, normalised: {value: "a\nb"}}}
  - {name: line-separator, source: "\"a\u2028b\"", value: "a\u2028b"}
  - {name: escape-character, source: "\"a\u001Bb\"", value: "a\u001Bb"}
