blanks: [ws]
left_out:
  - reason: Printing, which no judged part of a response shows.
    names: [print.rs, tree.rs, '* <impl fmt::Display for *', 'ast.rs Operator::symbol']
  - reason: The wording and the place of messages. The specification asks for no place.
    names:
      - eval/trace.rs
      - locate.rs
      - 'ast.rs Document::source'
      - 'json.rs Json*::describe'
      - 'json.rs with_advice'
      - 'names.rs quoted'
      - 'operators.rs misfit'
      - 'types.rs Place*::misfit'
      - 'types.rs Type::name'
    calls: ['Error::check', 'Error::runtime', 'Error::limit', with_note]
  - reason: Limits, which are the reference's own.
    names:
      - limits.rs
      - 'eval/mod.rs Machine*::descend'
      - 'eval/mod.rs Machine*::spend_on'
      - 'grammar.rs rule nested'
      - 'methods.rs Method::work'
      - 'scopes.rs Scopes*::count'
      - 'value.rs measure'
      - 'value.rs Value::check_depth'
      - 'value.rs Value::depth'
      - 'value.rs Value::size'
      - 'value.rs <impl Drop for Measured<T>>::drop'
    calls: ['spend*', check_size, measure]
  - reason: The marks of open rulings, which no response shows.
    names:
      - '* touch_*'
      - 'check/expression.rs may_skip_right'
      - 'check/mod.rs Checker*::accept_if'
      - 'check/statement.rs Checker*::mark_*'
      - 'eval/call.rs is_leaf'
      - 'json.rs Json*::is_deeper_than'
      - 'literal.rs fits_any_width'
      - 'literal.rs is_odd_number'
    calls: ['touch*', accept_if]
  - reason: The survey of what a document needs from its host, which only the command and a mark use.
    names: [needs.rs]
