left_out:
  - reason: Printing, which no response shows.
    names: [print.rs]
  - reason: The wording of messages.
    names: [errors.rs]
  - reason: Limits, which are the reference's own.
    names: [limits.rs]
  - reason: The marks of open points, which no response shows.
    names: ['gaps/*']
listed:
  'syntax/grammar.rs rule ternary: replace ? with * on `branches()`': The last branch has already taken any `?` that follows.
  'syntax/grammar.rs rule integer: replace + with * on `hex()`': Converting no digits fails too, and `0` then `x` is no expression.
  'syntax/grammar.rs rule integer: replace + with * on `[''0''..=''7'']`': Converting no digits fails too, and `0` then `o` is no expression.
  'syntax/grammar.rs rule integer: replace + with * on `digit()`': Converting no digits fails too.
  'syntax/ast.rs <impl PartialEq for Offset>::eq: replace the body with false': The protocol never compares trees.
  'eval/members.rs <impl Hash for Member<''_>>::hash: replace the body with ()': A constant hash gives the same answers, more slowly.
  'eval/mod.rs Run<''_>::select: delete match arm Expr::Literal(key)': The next arm gives the same key, by way of a copy.
readings:
  'eval/arithmetic.rs apply: delete match arm (Add, Value::String(a), Value::String(b), _)': QCL-R22.strings refused
  'eval/operators.rs order: delete match arm (Value::String(a), Value::String(b), _)': QCL-R17.strings refused
  'syntax/grammar.rs rule unary_op: drop the lookahead `!digit()`': QCL-R6.access operator
  'syntax/grammar.rs rule id: allow only ASCII in `[c if tokens::starts_id(c)]`': QCL-R3.alphabet narrower
  'syntax/grammar.rs rule id: allow only ASCII in `[c if tokens::continues_id(c)]`': QCL-R3.alphabet narrower
  'syntax/grammar.rs rule id_part: allow only ASCII in `[c if tokens::continues_id(c)]`': QCL-R3.alphabet narrower
  'syntax/grammar.rs rule _: allow only ASCII in `[c if c.is_whitespace()]`': QCL-R1.characters narrower
