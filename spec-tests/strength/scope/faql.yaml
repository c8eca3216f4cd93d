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
listed:
  'eval.rs Run<''a>::chain: replace match guard left.is_true() with false': An operand cannot fail or have an effect, so evaluating it needlessly only takes time.
  'eval.rs Run<''a>::chain: replace match guard !left.is_true() with false': An operand cannot fail or have an effect, so evaluating it needlessly only takes time.
  'eval.rs Run<''a>::finds_from: replace += with *= in `passed += 1`': It remembers no search, which gives the same answers more slowly, as the specification allows.
  'grammar.rs rule literal: drop the lookahead `&"\""`': The string rule demands the same quote; the lookahead only shortens a message.
  'grammar.rs rule integer: replace + with * on `[''0''..=''9'']`': No digits do not convert to a number, so the rule fails all the same.
  'grammar.rs rule context_state: drop the lookahead `!":"`': No colon can follow an expression, so the text is refused either way, one word later.
  'grammar.rs rule string_literal: allow only ASCII in `[_]`': The next alternative takes the backslash, and then the other character, which is no quote.
