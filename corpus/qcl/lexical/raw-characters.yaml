section: Lexical Rules
level: open
rule: Any character but the closing quote and the backslash stands for itself in a string.
ruling: QCL-R10
cases:
  - {name: line-feed-double, source: "\"a\nb\"", value: "a\nb"}
  - {name: line-feed-single, source: "'a\nb'", value: "a\nb"}
  - {name: crlf-is-kept, source: "\"a\r\nb\"", value: "a\r\nb"}
  - {name: tab, source: "\"a\tb\"", value: "a\tb", note: JSON refuses it.}
  - {name: nul, source: "\"a\u0000b\"", value: "a\0b"}
