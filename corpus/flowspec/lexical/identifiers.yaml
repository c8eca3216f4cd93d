section: Identifiers
level: must
ruling: FLOWSPEC-R2.characters
rule: >-
  An identifier is an ASCII letter, then any number of ASCII letters and digits. Its first letter makes it lowercase or
  uppercase.
cases:
  - {name: lower-a, expr: 'match 7 with | a => a', value: 7}
  - {name: upper-a, expr: 'A(7)', gives: 'A(7)'}
  - {name: lower-z, expr: 'match 7 with | z => z', value: 7}
  - {name: upper-z, expr: 'Z(7)', gives: 'Z(7)'}
  - name: lower-every-later-character
    expr: 'match 7 with | xabcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 => xabcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'
    value: 7
  - name: upper-every-later-character
    expr: 'XabcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789(7)'
    gives: 'XabcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789(7)'
  - {name: lower-with-underscore, module: 'functions f(x_y: int) = 1', accepted: false}
  - {name: upper-with-underscore, module: 'types T = | X_y()', accepted: false}
  - {name: lower-with-trailing-underscore, module: 'functions f(x_: int) = 1', accepted: false}
  - {name: upper-with-trailing-underscore, module: 'types T = | X_()', accepted: false}
  - {name: lower-with-hyphen, module: 'functions f(x-y: int) = 1', accepted: false}
  - {name: upper-with-hyphen, module: 'types T = | X-y()', accepted: false}
  - {name: lower-with-prime, module: 'functions f(x'': int) = 1', accepted: false}
  - {name: upper-with-prime, module: 'types T = | X''()', accepted: false}
  - {name: lower-with-dollar, module: 'functions f(x$: int) = 1', accepted: false}
  - {name: upper-with-dollar, module: 'types T = | X$()', accepted: false}
  - {name: lower-with-accent, module: "functions f(x\u00E9: int) = 1", accepted: false}
  - {name: upper-with-accent, module: "types T = | X\u00E9()", accepted: false}
  - {name: lower-with-arabic-digit, module: "functions f(x\u0663: int) = 1", accepted: false}
  - {name: upper-with-arabic-digit, module: "types T = | X\u0663()", accepted: false}
  - {name: lower-with-backtick, module: 'functions f(x`: int) = 1', accepted: false}
  - {name: upper-with-backtick, module: 'types T = | X`()', accepted: false}
  - {name: starts-with-an-underscore, module: 'functions f(_x: int) = 1', accepted: false}
  - {name: starts-with-a-digit, module: 'functions f(1x: int) = 1', accepted: false}
  - {name: starts-with-a-lower-accent, module: "functions f(\u00E9: int) = 1", accepted: false}
  - {name: starts-with-an-upper-accent, module: "types T = | \u00C9()", accepted: false}
  - {name: wildcard-with-a-name, expr: 'match 1 with | _x => 1', accepted: false}
  - {name: case-tells-variables-apart, expr: 'match (1, 2) with | (ab, aB) => ab', value: 1}
  - {name: case-tells-constructors-apart, expr: 'match Ab() with | AB() => 1 | Ab() => 2', value: 2}
  - name: long
    sizes: [65, 256]
    expr: 'match (1, 2) with | (<<a>>x, <<a>>y) => <<a>>x'
    value: 1
    note: Compares only the first characters of a name
