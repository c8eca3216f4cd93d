shared: [pattern/case.rs]
left_out:
  - reason: Printing, and what else serves tools. No judged part of a response shows it.
    names: [print.rs, inspect.rs]
  - reason: The wording of messages.
    names: [errors.rs]
  - reason: Limits, which are the reference's own.
    names: [limits.rs]
  - reason: The marks of open points, which no response shows.
    names: ['gaps/*']
  - reason: The reader of Flutter's dumps, which the protocol does not reach.
    names: ['dump/*']
listed:
  'eval/traversal.rs Run<''a>::finds_from: replace += with *= in `passed += 1`': It remembers no search, which gives the same answers more slowly, as the specification allows.
  'syntax/grammar.rs rule literal: drop the lookahead `&"\""`': The string rule demands the same quote; the lookahead only shortens a message.
  'syntax/grammar.rs rule integer: replace + with * on `[''0''..=''9'']`': No digits do not convert to a number, so the rule fails all the same.
  'syntax/grammar.rs rule context_state: drop the lookahead `!":"`': No colon can follow an expression, so the text is refused either way, one word later.
  'syntax/grammar.rs rule string_literal: allow only ASCII in `[_]`': The next alternative takes the backslash, and then the other character, which is no quote.
readings:
  'common/pattern/case.rs canonical: replace match guard character.is_ascii() || !only.is_ascii() with true': FAQL-R38.dialect host
  'check.rs Type::fits: replace the body with true': FAQL-R22.non-bool as-null
  'check.rs fit: replace the body with Ok(())': FAQL-R22.non-bool as-null
  'eval/tree.rs Tree::push: replace || with && in `above.under_merging || states.has(State::MergesDescendants)`': FAQL-R33.members other-nodes
  'eval/tree.rs Tree::takes_focus: replace the body with true': FAQL-R33.members every-node
  'eval/tree.rs Tree::takes_focus: replace the body with false': FAQL-R33.default none
  'eval/tree.rs Tree::takes_focus: replace && with || in `states.has(State::Focusable) && states.has(State::Enabled)`': FAQL-R33.members other-nodes
  'eval/tree.rs Tree::takes_focus: replace && with || in `...Focusable) && states.has(State::Enabled) && !self.places[node].under_merging`': FAQL-R33.members other-nodes
  'syntax/ast.rs Name::spelled: delete match arm "is_empty"': FAQL-R11.is-empty unknown
  'syntax/grammar.rs rule traversal: drop the blank after `relation:relation() _ "."`': FAQL-R4.dot tight
  'syntax/grammar.rs rule literal: drop the alternative `quiet!{"null" word_end() _} { ExprKind::...`': FAQL-R6.null refused
  'syntax/grammar.rs rule string_literal: drop the alternative `"\\" [_]`': FAQL-R7.escapes fewer
  'syntax/grammar.rs rule word: drop ''_'' from `[''a''..=''z'' | ''A''..=''Z'' | ''_'']`': FAQL-R4.letters narrower
  'syntax/grammar.rs rule word_end: drop the lookahead `!word_character()`': FAQL-R4.boundaries none
  'syntax/grammar.rs rule _: allow only ASCII in `[blank if is_blank(blank)]`': FAQL-R4.other-blanks fewer
  'syntax/grammar.rs rule _: drop ''\r'' from `[^ ''\n'' | ''\r'']`': FAQL-R3.line-end line-feed-only
