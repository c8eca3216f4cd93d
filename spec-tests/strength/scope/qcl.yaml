left_out:
  - reason: Printing, which no response shows.
    names: [print.rs]
  - reason: The wording of messages.
    names: ['value.rs Value::type_name', 'tokens.rs unclosed_comment']
  - reason: Limits, which are the reference's own.
    names: [limits.rs, 'value.rs Value::charge', 'value.rs charge_text', 'grammar.rs rule nested']
  - reason: The marks of open rulings, which no response shows.
    names: ['* mark_*', 'eval.rs Run*::skip', 'tokens.rs is_keyword']
    calls: ['touch*', 'mark_*']
  - reason: Comparing trees, which the protocol does not reach.
    names: ['ast.rs <impl PartialEq for Offset>::eq']
listed:
  'grammar.rs rule ternary: replace ? with * on `branches()`': The last branch has already taken any `?` that follows.
  'grammar.rs rule integer: replace + with * on `hex()`': Converting no digits fails too, and `0` then `x` is no expression.
  'grammar.rs rule integer: replace + with * on `[''0''..=''7'']`': Converting no digits fails too, and `0` then `o` is no expression.
  'grammar.rs rule integer: replace + with * on `digit()`': Converting no digits fails too.
  'membership.rs <impl Hash for Member<''_>>::hash: replace the body with ()': A constant hash gives the same answers, more slowly.
  'operators.rs equal: replace == with != in `discriminant(left) == discriminant(right)`': It only decides how many steps a comparison costs.
  'eval.rs Run<''_>::select: delete match arm Expr::Literal(key)': The next arm gives the same key, by way of a copy.
