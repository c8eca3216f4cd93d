left_out:
  - reason: Printing, which no judged part of a response shows.
    names: [print.rs, tree.rs, 'ast.rs Infix::level', 'path.rs <impl fmt::Debug for Path>::fmt']
  - reason: The wording and the place of messages. The specification asks for no place.
    names: [refusal.rs, 'ast.rs Type::at', 'property.rs Property::name', 'value.rs Value::kind']
    calls: ['Error::check', 'Error::runtime', 'Error::limit', 'Error::request', with_note]
  - reason: Limits, which are the reference's own.
    names:
      - limits.rs
      - 'equations.rs Equations*::take_steps'
      - 'eval.rs Evaluator*::deeper'
      - 'grammar.rs rule nested'
      - 'operators.rs cost'
      - 'path.rs Path::size'
      - 'path.rs <impl Drop for Step>::drop'
      - 'value.rs Value::depth'
      - 'value.rs Value::size'
      - 'value.rs text_size'
      - 'value.rs <impl Drop for Items<T>>::drop'
    calls: [spend, check_size]
  - reason: The marks of open rulings, which no response shows.
    names:
      - check/typing.rs
      - 'actions.rs bare'
      - 'actions.rs is_unshown_generator'
      - 'actions.rs note_*'
      - 'check/names.rs is_list_word'
      - 'eval.rs Evaluator*::probe'
      - 'flow.rs Builder*::holds_root'
      - 'flow.rs fits'
      - 'flow.rs miscounts'
      - 'pattern.rs clashes'
    calls: ['touch*', probe]
  - reason: The law checker and the command's guess at a file, which the protocol does not reach.
    names: ['laws/*', 'grammar.rs is_module']
