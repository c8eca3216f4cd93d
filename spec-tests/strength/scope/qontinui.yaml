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
      - '*::touch_*'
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
listed:
  'check/mod.rs Checker<''_>::finish: replace > with == in `errors.len() > limits::STATIC_ERRORS`': It adds a notice after 1,000 errors, and a response holds only the first.
  'check/mod.rs Checker<''_>::finish: replace > with >= in `errors.len() > limits::STATIC_ERRORS`': It adds a notice after 1,000 errors, and a response holds only the first.
  'check/operator.rs arithmetic: delete match arm (Operator::Divide, Known(Type::Integer) | Quotient, Known(Type::Integer) | Quotient)': The next arm gives the same type; only the mark of QONTINUI-R20 tells them apart.
  'check/statement.rs Checker<''_>::block: replace -= with += in `self.depth -= 1`': Only the marks of rulings read a block's depth.
  'check/statement.rs Checker<''_>::block: replace -= with /= in `self.depth -= 1`': Only the marks of rulings read a block's depth.
  'eval/call.rs Machine<''a>::run: replace < with <= in `self.frames.len() < most`': One more active call is allowed, and QONTINUI-R39 leaves that bound to the implementation.
  'eval/statement.rs not_iterable: delete match arm Type::Null': Both arms are errors of the run, and an error's kind is not judged.
  'grammar.rs rule escape: replace *<4> with *<4,> on `hex()`': A further digit belongs to the string either way, and unescaping reads four.
  'grammar.rs rule low_surrogate: replace *<2> with *<2,> on `hex()`': A further digit belongs to the string either way, and unescaping reads four.
