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
      - builtins/subset.rs
      - 'builtins/string.rs matches_whole'
      - 'check.rs note_rulings'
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
listed:
  'common/pattern.rs Pattern::build: replace + with * in `MAX_DEPTH + 3`':
    It loosens a bound of the regex crate that the translation never reaches.
  'common/pattern/set.rs Set::of: replace + with * in `kept.1 + 1`':
    Adjacent ranges hold the same characters whether or not they are joined.
  'common/pattern/translate.rs translate: replace + with - in `size + 1`':
    It only moves the reference's own bound on a pattern's size, which no ruling fixes.
  'common/pattern/translate.rs translate: replace + with * in `size + 1`':
    It only moves the reference's own bound on a pattern's size, which no ruling fixes.
  'common/pattern/translate.rs Reader<''_>::disjunction: replace + with * in `size + self.term(depth)?`':
    It only moves the reference's own bound on a pattern's size, which no ruling fixes.
  'common/pattern/translate.rs Reader<''_>::atom: replace + with * in `depth + 1`':
    It lifts the reference's own bound on the depth of groups, which an implementation need not have.
  'common/pattern/translate.rs Reader<''_>::atom: replace + with * in `1 + set.ranges().len() / RANGES_PER_ATOM`':
    It only moves the reference's own bound on a pattern's size, which no ruling fixes.
  'common/pattern/translate.rs Reader<''_>::group: replace + with * in `size + 1`':
    It only moves the reference's own bound on a pattern's size, which no ruling fixes.
  'common/pattern/translate.rs Reader<''_>::class: replace / with % in `ranges.len() / RANGES_PER_ATOM`':
    It only moves the reference's own bound on a pattern's size, which no ruling fixes.
  'common/pattern/translate.rs Reader<''_>::class: replace / with * in `ranges.len() / RANGES_PER_ATOM`':
    It only moves the reference's own bound on a pattern's size, which no ruling fixes.
  'builtins/numeric.rs positive_power: replace < with <= in `base < Decimal::ONE`':
    A power of 1 never fails, so the comparison is not used there.
  'builtins/table.rs Builtin::null_by_ruling: delete field nulls from struct Builtin expression':
    It only changes the mark of an open ruling, which no response shows.
  'builtins/time.rs rule seconds: replace ? with * on `("." digits())`':
    An amount with two points is refused when it is read, also with a diagnostic.
  'date.rs Date::has_time: replace the body with true':
    It only changes the mark of an open ruling, which no response shows.
  'date.rs Date::has_time: replace the body with false':
    It only changes the mark of an open ruling, which no response shows.
  'syntax/build.rs unescape: replace |= with &= in `has_surrogate |= char::from_u32(unit.into()).is_none()`':
    It only changes the mark of an open ruling, which no response shows.
  'syntax/grammar.rs rule line_comment: replace ? with * on `line_terminator()`':
    Further line ends are blanks anyway. The rule is the normative one.
  'syntax/grammar.rs rule line_terminator: drop the alternative `"\r\n"`':
    The line feed after a carriage return is a blank anyway. The rule is the normative one.
  'syntax/grammar.rs rule escape_seq: replace *<4> with *<4,> on `hex_digit()`':
    Further digits are plain characters of the string, and an escape's value takes four.
  'syntax/grammar.rs rule ternary: replace ? with * on `(_ quiet!{ "?" } yes:expression(mode) ":...`':
    The last branch is a whole expression, which has already taken any further `?`.
  'syntax/grammar.rs rule word_end: drop the alternative `{? ruling::touch(2); Err("a space") }`':
    The alternative never matches; it marks a ruling and words a message.
