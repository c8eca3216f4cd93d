blanks: [gap]
shared: [pattern/set.rs]
left_out:
  - reason: Printing, which no judged part of a response shows.
    names: [print.rs, 'ast.rs <impl fmt::Debug for Expr>::fmt']
  - reason: The wording of messages.
    names: ['ast.rs Name::text', 'check.rs Type::describe', 'eval.rs too_many', 'grammar.rs with_help']
    calls: ['Error::check', 'Error::limit', 'Error::request', with_note]
  - reason: Limits, which are the reference's own.
    names: ['lib.rs MAX_*', 'value.rs Value*::cost', 'grammar.rs rule nested: replace ? *']
    calls: [spend, check_size]
  - reason: The marks of open rulings, which no response shows.
    names:
      - 'gaps/*'
      - 'ast.rs Expr::level'
      - 'ast.rs Expr::operands'
      - 'tree.rs Kinds::is_specified'
      - 'tree.rs Tree::own_focus_order'
      - 'value.rs Value*::is_null'
    calls: ['touch*', 'gaps::*']
  - reason: The reader of Flutter's dumps, which the protocol does not reach.
    names: [dump.rs, 'dump/*']
  - reason: Parts of the library that the protocol does not reach.
    names: ['ast.rs Rule::meta', 'ast.rs <impl PartialEq for Expr>::eq']
  - reason: Sets of characters, which are measured with FEL. Only the part that ignores case is FAQL's alone.
    names:
      - 'common/pattern/set.rs Set::of'
      - 'common/pattern/set.rs Set::ranges'
      - 'common/pattern/set.rs Set::complement'
      - 'common/pattern/set.rs <impl fmt::Display for Set>::fmt'
