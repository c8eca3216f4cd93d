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
