blanks: [ws]
left_out:
  - reason: Printing, which no judged part of a response shows.
    names: ['print/*']
  - reason: The wording and the place of messages. The specification asks for no place.
    names: ['errors/*']
  - reason: Limits, which are the reference's own.
    names: ['limits/*']
  - reason: The marks of open points, which no response shows.
    names: ['gaps/*']
  - reason: The survey of what a document needs from its host, which only the command uses.
    names: [needs.rs]
listed:
  'syntax/grammar.rs rule escape: replace *<4> with *<4,> on `hex()`': A further digit belongs to the string either way, and unescaping reads four.
  'syntax/grammar.rs rule low_surrogate: replace *<2> with *<2,> on `hex()`': A further digit belongs to the string either way, and unescaping reads four.
  'eval/call.rs Machine<''a>::call_method: delete match arm Value::Null': Both arms are errors of the run, and an error's kind is not judged.
  'host.rs Host::script: replace the body with Some(Box::leak(Box::new(Default::default())))': Only the marks of open points read the script.
  'host.rs <impl Host for ScriptedHost>::script: replace the body with None': Only the marks of open points read the script.
  'host.rs <impl Host for ScriptedHost>::script: replace the body with Some(Box::leak(Box::new(Default::default())))': Only the marks of open points read the script.
  'scopes.rs Scopes<T>::count: replace the body with 0': Only the bound on variables reads it, which is the reference's own.
  'scopes.rs Scopes<T>::count: replace the body with 1': Only the bound on variables reads it, which is the reference's own.
readings:
  'check/expression.rs Checker<''_>::method_call: delete match arm Some(Method::StringContains)': QONTINUI-R46.types unknown
  'check/mod.rs Checker<''_>::variable: replace match guard self.host.has_object(&name.text) with true': QONTINUI-R27.unknown-name when-reached
  'check/mod.rs Checker<''_>::variable: replace match guard self.hoisted.lookup(name).is_some() with true': QONTINUI-R27.unknown-name when-reached
  'check/mod.rs Checker<''_>::variable: replace match guard self.hoisted.lookup(name).is_some() with false': QONTINUI-R27.too-early before-the-run
  'check/operator.rs result: replace the body with Some(Default::default())': QONTINUI-R16.operands when-reached
  'eval/operators.rs on_integers: replace match guard truncated.signum() == -right.signum() with false': QONTINUI-R21.sign truncated
  'eval/operators.rs on_doubles: replace match guard right == 0.0 with false': QONTINUI-R22.doubles ieee
  'eval/operators.rs on_doubles: replace match guard truncated.signum() != right.signum() with false': QONTINUI-R21.sign truncated
  'eval/operators.rs ordered: delete match arm (Value::String(left), Value::String(right))': QONTINUI-R25.strings refused
  'eval/operators.rs equal: delete match arm (Array(left), Array(right))': QONTINUI-R26.inside host-language
  'host.rs <impl Host for ScriptedHost>::has_function: replace the body with true': QONTINUI-R37.unknown when-reached
  'syntax/grammar.rs rule escape: drop the lookahead `!surrogate()`': QONTINUI-R2.lone-surrogate accepted
  'syntax/grammar.rs rule surrogate: drop the alternative `high_surrogate()`': QONTINUI-R2.lone-surrogate accepted
  'syntax/grammar.rs rule surrogate: drop the alternative `low_surrogate()`': QONTINUI-R2.lone-surrogate accepted
  'syntax/grammar.rs rule high_surrogate: replace *<2> with *<2,> on `hex()`': QONTINUI-R2.lone-surrogate accepted
  'syntax/literal.rs literal: delete match arm (Type::Double, Kind::Number(spelling))': QONTINUI-R13.whole-double refused
