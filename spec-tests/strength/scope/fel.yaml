shared: ['pattern*']
left_out:
  - reason: Printing, which no judged part of a response shows.
    names:
      - print.rs
      - tree.rs
      - 'lib.rs Expression*::tree'
      - 'lib.rs <impl fmt::*'
      - 'ast.rs Infix::symbol'
      - 'syntax/mod.rs is_identifier'
      - 'syntax/mod.rs is_id_continue'
  - reason: The wording of messages.
    names:
      - syntax/refusal.rs
      - 'check.rs suggest'
      - 'eval/path.rs wrong_shape'
      - 'signature.rs Signature*::arity'
      - 'signature.rs <impl fmt::Display for Accepts>::fmt'
      - 'value.rs Type::mixed_array'
      - 'value.rs <impl fmt::Display for Type>::fmt'
    calls: ['Error::check', 'Error::limit', 'Error::request', 'fault::*', with_note]
  - reason: Limits, which are the reference's own.
    names:
      - limits.rs
      - 'eval/mod.rs Scope*::depth'
      - 'eval/path.rs Evaluator*::pay_for_search'
      - 'syntax/grammar.rs rule nested'
      - 'common/pattern.rs MAX_COMPILED_BYTES'
    calls: [spend, check_size, read_text, build_text]
  - reason: The marks of open rulings, which no response shows.
    names:
      - eval/skipped.rs
      - syntax/marks.rs
      - 'ast.rs Expr*::is_membership'
      - 'ast.rs Expr*::is_projection'
      - 'builtins/string.rs has_astral'
      - 'builtins/string.rs is_beyond_subset'
      - 'builtins/string.rs matches_whole'
      - 'check.rs note_impossible'
      - 'eval/mod.rs Evaluator*::has_diagnostics'
      - 'eval/path.rs has_subscript'
      - 'operators.rs hides_error'
      - 'value.rs Value::any_part'
    calls: ['touch*', 'note_skipped_*']
  - reason: Extension functions, which no request can register.
    names:
      - extension.rs
      - 'check.rs Checker*::evident_type'
      - 'eval/call.rs Evaluator*::extension'
  - reason: The list of an expression's references, which the protocol does not judge.
    names: [references.rs, 'lib.rs Expression*::references']
  - reason: Patterns that ignore case, which only FAQL has, and is measured with.
    names:
      - 'common/pattern/set.rs CASE_PAIRS'
      - 'common/pattern/set.rs canonical'
      - 'common/pattern/set.rs Set::other_cases'
  - reason: Parts of the library that the protocol does not reach.
    names:
      - 'common/pattern.rs Pattern::ignoring_case'
      - 'common/pattern.rs Pattern::unmetered'
