shared: ['pattern*']
left_out:
  - reason: Printing, which no judged part of a response shows.
    names: ['print/*']
  - reason: The wording of messages.
    names: ['errors/*', syntax/words.rs]
  - reason: Limits, which are the reference's own.
    names: [limits.rs, common/pattern/limits.rs]
  - reason: The marks of open points, which no response shows.
    names: ['gaps/*']
  - reason: Extension functions, which no request can register.
    names: [extension.rs]
  - reason: The list of an expression's references, which the protocol does not judge.
    names: [references.rs]
  - reason: Patterns that ignore case, which only FAQL has, and is measured with.
    names: [common/pattern/case.rs]
  - reason: Parts of the library that the protocol does not reach.
    names: [eval/builtins/listing.rs, common/pattern/unmetered.rs]
listed:
  'common/pattern/set.rs Set::of: replace + with * in `kept.1 + 1`':
    Adjacent ranges hold the same characters whether or not they are joined.
  'edition.rs Edition::named: delete match arm "2026-02"':
    The protocol binding takes the default edition when it is given none, and this is the default.
  'eval/builtins/numeric.rs positive_power: replace match guard exponent.is_integer() with false':
    A whole power by logarithms keeps 20 digits, and only 18 bind.
  'eval/builtins/numeric.rs positive_power: replace < with <= in `base < Decimal::ONE`':
    A power of 1 never fails, so the comparison is not used there.
  'eval/builtins/time.rs rule seconds: replace ? with * on `("." digits())`':
    An amount with two points is refused when it is read, also with a diagnostic.
  'lib.rs Expression<''s>::check: replace the body with Ok(())':
    No request checks without running.
  'syntax/build.rs unescape: replace |= with &= in `has_surrogate |= char::from_u32(unit.into()).is_none()`':
    It only changes the mark of an open point, which no response shows.
  'syntax/grammar.rs rule line_comment: replace ? with * on `line_terminator()`':
    Further line ends are blanks anyway. The rule is the normative one.
  'syntax/grammar.rs rule line_terminator: drop the alternative `"\r\n"`':
    The line feed after a carriage return is a blank anyway. The rule is the normative one.
  'syntax/grammar.rs rule escape_seq: replace *<4> with *<4,> on `hex_digit()`':
    Further digits are plain characters of the string, and an escape's value takes four.
  'syntax/grammar.rs rule ternary: replace ? with * on `(quiet!{ "?" } yes:expression(mode) ":" ...`':
    The last branch is a whole expression, which has already taken any further `?`.
readings:
  'common/pattern/translate.rs translate: replace && with || in `reader.saw_k_escape && !reader.names.is_empty()`': FEL-R42.syntax refused
  'common/pattern/translate.rs Reader<''_>::group_name: replace || with && in `first.is_alphabetic() || matches!(first, ''_'' | ''$'')`': FEL-R42.syntax refused
  'common/pattern/translate.rs Reader<''_>::group_name: replace || with && in `starts(c) || c.is_numeric()`': FEL-R42.syntax refused
  'check/calls.rs is_dollar_path: replace the body with true': FEL-R50.argument default
  'check/mod.rs Checker<''a>::node: delete match arm Kind::Name(name)': FEL-R1.unbound reads-a-field
  'check/mod.rs Checker<''a>::node: delete match arm Kind::Array(items)': FEL-R16.literal evaluation-error
  'check/mod.rs array: replace the body with Ok(())': FEL-R16.literal evaluation-error
  'check/mod.rs array: delete match arm Kind::Literal(literal)': FEL-R16.literal evaluation-error
  'eval/builtins/cast.rs to_text: replace match guard edition != Edition::May2026 with false': FEL-R44.whole-values printed
  'eval/builtins/numeric.rs logarithm_of_power: replace - with + in `base - Decimal::ONE`': FEL-R41.inexact binary-float
  'eval/builtins/numeric.rs logarithm_of_power: replace - with / in `base - Decimal::ONE`': FEL-R41.inexact binary-float
  'eval/builtins/numeric.rs logarithm_of_power: replace + with - in `Decimal::ONE - x / Decimal::TWO + x * x / Decimal::from(3)`': FEL-R41.inexact binary-float
  'eval/builtins/numeric.rs logarithm_of_power: replace / with % in `x * x / Decimal::from(3)`': FEL-R41.inexact binary-float
  'eval/builtins/numeric.rs logarithm_of_power: replace / with * in `x * x / Decimal::from(3)`': FEL-R41.inexact binary-float
  'eval/builtins/plural.rs category_in: delete match arm "iw"': FEL-R51 english
  'eval/builtins/plural.rs category_in: delete match arm "mo"': FEL-R51 english
  'eval/builtins/plural.rs category_in: delete match arm "sh"': FEL-R51 english
  'eval/builtins/plural.rs category_in: delete match arm "tl"': FEL-R51 english
  'eval/builtins/plural.rs category_in: replace > with >= in `rules.categories().count() > 1`': The fallback to English is only recommended
  'eval/date.rs Zone::offset: replace < with <= in `hours < 24`': FEL-R10.value lenient
  'eval/date.rs Zone::offset: replace && with || in `hours < 24 && minutes < 60`': FEL-R10.value lenient
  'eval/date.rs Zone::offset: replace < with <= in `minutes < 60`': FEL-R10.value lenient
  'eval/date.rs Date::timed: replace * with / in `sum * 10`': FEL-R45.fraction dropped
  'eval/date.rs Date::timed: replace + with * in `sum * 10 + i64::from(digit)`': FEL-R45.fraction dropped
  'eval/date.rs Date::without_fraction: delete field time from struct Date expression': FEL-R45.fraction other-precision
  'eval/date.rs Date::without_fraction: delete field places from struct Date expression': FEL-R45.fraction other-precision
  'eval/number.rs parse: replace < with <= in `before_point < -MOST_PLACES`': FEL-R29.range other-rounding
  'eval/number.rs parse: replace + with * in `kept + 1` #2': FEL-R29.range other-rounding
  'eval/number.rs parse: replace != with == in `digit != b''0''`': FEL-R29.range other-rounding
  'eval/operators.rs member: delete match arm (Value::Array(_), _)': FEL-R27.whole-left sought-whole
  'eval/operators.rs member: delete match arm (Value::Null, _)': FEL-R25.wrong-type diagnosed
  'eval/path.rs Evaluator<''a>::follow: replace match guard self.host.edition == Edition::May2026 with true': FEL-R32.key-of-a-scalar silent
  'eval/path.rs Evaluator<''a>::follow: replace match guard self.host.edition == Edition::May2026 with false': FEL-R32.key-of-a-scalar diagnosed
  'eval/path.rs Evaluator<''a>::follow: replace == with != in `self.host.edition == Edition::May2026`': FEL-R32.key-of-a-scalar silent in 2026-02, and diagnosed in 2026-05
  'syntax/build.rs postfix: replace match guard steps.is_empty() with false': FEL-R16.literal evaluation-error
  'syntax/grammar.rs rule let_expr: drop the lookahead `!id_continue()`': FEL-R2.after no-boundary
  'syntax/grammar.rs rule if_expr: drop the lookahead `!id_continue()`': FEL-R2.after no-boundary
  'syntax/grammar.rs rule if_expr: drop the lookahead `!"("`': FEL-R18 lower-bound, as a time-out
  'syntax/grammar.rs rule branches_if: drop the lookahead `!(given(possible) "then")`': FEL-R18 lower-bound, as a time-out
  'syntax/grammar.rs rule equality: replace *<,{parser.longest_chain()}> with *<,> on `link(<equality_operator()>, <comparison(...`': FEL-R13.comparison groups-left
  'syntax/grammar.rs rule equality_operator: drop the alternative `"==" given(parser.edition == May2026) { ...`': FEL-R53 syntax-error
  'syntax/grammar.rs rule comparison: replace *<,{parser.longest_chain()}> with *<,> on `link(<comparison_operator()>, <membershi...`': FEL-R13.comparison groups-left
  'syntax/grammar.rs rule membership_operator: drop the lookahead `!id_continue()`': FEL-R2.after no-boundary
  'syntax/grammar.rs rule word_end: drop the lookahead `!id_continue()`': FEL-R2.after no-boundary
