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
listed:
  'actions.rs expr_in_brackets: delete field bracketed from struct Expr expression': Only the marks of open rulings read the field.
  'aterm.rs Reader<''a>::enter: replace < with <= in `self.open.len() < limits::VALUE_DEPTH`': It moves a limit of the reference, which no implementation shares, by one level.
  'collections.rs union: replace match guard a.is_empty() with false': The next arm builds an equal set; this one shares it.
  'collections.rs difference: delete match arm (Data::All, Data::Set(_))': The next arm gives a run-time error too, in other words.
  'collections.rs set_like: replace match guard same.len() == members.len() with false': The next arm builds an equal set; this one shares it.
  'equations.rs Equations<''a>::finish: replace += with *= in `self.steps += self.evaluator.restart()`': It only counts against a limit of the reference, which no implementation shares.
  'junctions.rs Diagram::into_graph: replace != with == in `next.role != Role::Start`': It reorders the nodes, and a result has no order of nodes or edges.
  'lattice.rs LatticeDefinition::carrier: replace the body with None': Types are not checked, so only the law checker and a mark read it.
  'program.rs Program::properties: replace the body with Vec::leak(Vec::new())': An accessor for the library and the command, which no response passes through.
  'solver.rs Solver<''a>::enlist: replace <= with > in `rank <= self.now.1`': It reorders the worklist, which gives monotone rules the same fixed point.
  'value.rs List::split: replace - with + in `self.size - head.size() as u32`': It only counts against a limit of the reference, which no implementation shares.
  'value.rs List::split: replace - with / in `self.size - head.size() as u32`': It only counts against a limit of the reference, which no implementation shares.
  'grammar.rs rule flow_rule: drop the lookahead `!header()`': The rule fails at the hyphen anyway; the lookahead only spares `control` a mark.
  'grammar.rs rule digits: replace ? with * on `"-"`': Two signs do not convert to a number, so the literal fails all the same.
  'grammar.rs rule digits: replace + with * on `digit()`': No digits do not convert to a number, so the literal fails all the same.
  'grammar.rs rule spoofax: drop the lookahead `&token()`': The token is demanded next anyway; the lookahead only picks the message and the mark.
