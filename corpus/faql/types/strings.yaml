section: Primitive Types
level: open
ruling: FAQL-R8
rule: Strings compare as written, with no normalisation, and have neither a length nor an order.
cases:
  - {name: composed-and-decomposed, condition: "\"\u00E9\" == \"e\u0301\"", holds: false}
  - {name: composed-and-decomposed-loosely, condition: "\"\u00E9\" ~= \"e\u0301\"", holds: false}
  - {name: no-order, condition: '"a" < "b"', error: static, ruling: [FAQL-R8, FAQL-R22]}
