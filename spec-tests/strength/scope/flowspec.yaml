left_out:
  - reason: Printing, which no judged part of a response shows.
    names: ['print/*']
  - reason: The wording and the place of messages. The specification asks for no place.
    names: [errors.rs]
  - reason: Limits, which are the reference's own.
    names: ['limits/*']
  - reason: The marks of open points, which no response shows.
    names: ['gaps/*']
  - reason: The law checker and what tools ask of a program, which the protocol does not reach.
    names: ['laws/*', select.rs]
listed:
  'aterm.rs Reader<''a>::enter: replace + with * in `self.open.len() + 1`': It only moves a limit of the reference, which no implementation shares.
  'eval/control_flow/rules.rs Program::graph: delete field meter from struct Evaluator expression': It only moves a limit of the reference, which no implementation shares.
  'eval/collections.rs union: replace match guard a.is_empty() with false': The next arm builds an equal set; this one shares it.
  'eval/collections.rs set_like: replace match guard same.len() == members.len() with false': The next arm builds an equal set; this one shares it.
  'eval/collections.rs difference: delete match arm (Data::All, Data::Set(_))': The next arm gives a run-time error too, in other words.
  'eval/control_flow/junctions.rs Diagram::into_graph: replace != with == in `next.role != Role::Start`': It reorders the nodes, and a result has no order of nodes or edges.
  'eval/data_flow/solver.rs Solver<''a>::enlist: replace <= with > in `rank as usize <= passed`': It reorders the worklist, which gives monotone rules the same fixed point.
  'eval/lattice.rs Evaluator<''a>::operate: delete match arm (Map(_), Top, [])': The last arm refuses it too, and the phase of that error is free.
  'program.rs Program::lattice: delete match arm ("MaySet" | "MustSet" | "Map", ..) |(.., Some(_))': The last arm gives a static error too, in other words.
  'syntax/grammar.rs rule flow_rule: drop the lookahead `!header()`': The rule fails at the hyphen anyway; the lookahead only picks the message.
  'syntax/grammar.rs rule set_operation: exchange its level with sum': No operator takes both a number and a set, so either grouping is an error.
  'syntax/grammar.rs rule digits: replace ? with * on `"-"`': Two signs do not convert to a number, so the literal fails all the same.
  'syntax/grammar.rs rule digits: replace + with * on `digit()`': No digits do not convert to a number, so the literal fails all the same.
  'syntax/grammar.rs rule spoofax: drop the lookahead `&token()`': The token is demanded next anyway; the lookahead only picks the message.
  'syntax/grammar.rs rule lattice: replace + with * on `(at:position!() part:part() { (at, part)...`': The check refuses a lattice without parts too, and the phase of that error is free.
readings:
  'aterm.rs Reader<''a>::whole: replace match guard self.take(''{'') with false': FLOWSPEC-R42.annotations refused
  'aterm.rs Reader<''a>::whole: replace match guard self.peek().is_none() with true': FLOWSPEC-R42.malformed read leniently, as a malformed request fails no third party
  'aterm.rs Reader<''a>::term: replace match guard starts_name(first) with true': FLOWSPEC-R42.malformed read leniently, as a malformed request fails no third party
  'aterm.rs Reader<''a>::code_unit: replace the body with None': FLOWSPEC-R42.rare-forms refused
  'aterm.rs Reader<''a>::take_text: replace the body with false': FLOWSPEC-R42.rare-forms refused
  'aterm.rs Reader<''a>::take_text: replace += with -= in `self.at += if found { text.len() } else { 0 }`': FLOWSPEC-R42.rare-forms refused
  'check/definitions.rs flow_rule: replace the body with Ok(())': FLOWSPEC-R35.senseless as-written, and FLOWSPEC-R14.unknown-variable when-run in chains
  'check/definitions.rs flow_rule: replace match guard rule.kind == FlowKind::Root with false': FLOWSPEC-R35.senseless as-written
  'check/definitions.rs flow_rule: replace match guard index > 0 with false': FLOWSPEC-R35.senseless as-written
  'check/definitions.rs flow_rule: replace > with < in `index > 0`': FLOWSPEC-R35.senseless as-written
  'check/definitions.rs flow_rule: delete match arm Node(name) | Subgraph(name)': FLOWSPEC-R14.unknown-variable when-run
  'check/modules.rs unused: replace the body with Ok(())': FLOWSPEC-R14.duplicate one-wins
  'check/modules.rs uncalled: replace the body with Ok(())': FLOWSPEC-R14.duplicate one-wins
  'check/names.rs Checker<''a>::variable: replace the body with Ok(())': FLOWSPEC-R14.unknown-variable when-run
  'check/names.rs Checker<''a>::form: delete match arm ExprKind::Variable(name) | ExprKind::Namespaced(_, name)': FLOWSPEC-R14.unknown-variable when-run
  'check/names.rs Checker<''a>::form: delete match arm ExprKind::Lattice(named, operation, arguments)': FLOWSPEC-R14.unknown-definition when-run
  'check/names.rs Checker<''a>::call: replace match guard external with true': FLOWSPEC-R39.argument allowed
  'eval/collections.rs difference: delete match arm (Data::All, Data::All)': FLOWSPEC-R28.operators refused
  'eval/data_flow/solver.rs Solver<''a>::run: delete ! in `!self.states[node].evaluated`': FLOWSPEC-R40.dead-end left-out
  'eval/expressions.rs Evaluator<''a>::infix: delete match arm (Infix::And, Data::Bool(false)) |(Infix::Or, Data::Bool(true))': FLOWSPEC-R18.short-circuit eager
  'eval/lattice.rs Evaluator<''a>::operate: replace match guard self.program.offers(lattice, Lub)? with true': FLOWSPEC-R26.leq absent from a lattice without lub
  'eval/lattice.rs Evaluator<''a>::operate: replace match guard self.program.offers(lattice, Lub)? with false': FLOWSPEC-R26.leq absent from a lattice without glb
  'eval/lattice.rs Evaluator<''a>::operate: delete match arm (_, Leq, [low, _])': FLOWSPEC-R26.leq absent from a lattice without lub
  'eval/lattice.rs Evaluator<''a>::admit: replace match guard map(&value)?.is_empty() with false': FLOWSPEC-R13.ill-typed unchecked
  'eval/pattern.rs fits: delete match arm (Pattern::Constructor(name, parts), Data::List(list))': FLOWSPEC-R32.list-patterns not-cons
  'syntax/grammar.rs rule module: replace ? with * on `imports()`': FLOWSPEC-R3.late-imports anywhere
  'syntax/grammar.rs rule head: drop the alternative `left:lower() "->" _ right:lower() &")" {...`': FLOWSPEC-R36.two-names forward
  'syntax/grammar.rs rule type_factor: replace ? with * on `(type_arguments() / round_type_arguments...`': FLOWSPEC-R11.other-forms more
  'syntax/grammar.rs rule type_factor: drop the alternative `quiet!{ "(" } _ inner:type_() ")" _ { in...`': FLOWSPEC-R11.other-forms fewer
  'syntax/grammar.rs rule type_arguments: replace ++ with ** on `type_()`': FLOWSPEC-R11.other-forms more
  'syntax/grammar.rs rule comparison: exchange its level with containment': FLOWSPEC-R6.in comparison
  'syntax/grammar.rs rule containment: exchange its level with set_operation': FLOWSPEC-R6.in tighter
  'syntax/grammar.rs rule level: drop the lookahead `!operator()`': No bound is set on backtracking, so a time-out on nested text that is refused anyway only differs
  'syntax/grammar.rs rule prefix: drop the lookahead `!digit()`': FLOWSPEC-R5.width refused, for the smallest integer
  'syntax/grammar.rs rule indexed: drop the lookahead `!"["`': No bound is set on backtracking, so a time-out on nested text that is refused anyway only differs
  'syntax/grammar.rs rule capitalised: drop the blank after `...pper() } arguments:type_arguments()? "."`': FLOWSPEC-R1.inside-a-form one-token
  'syntax/grammar.rs rule arms: drop the lookahead `!arm_head()`': No bound is set on backtracking, so a time-out on nested text that is refused anyway only differs
  'syntax/grammar.rs rule clauses: replace ** with ++ on `clause()`': FLOWSPEC-R9.no-clauses refused
  'syntax/grammar.rs rule clause: drop the lookahead `!("match" !letter())`': No bound is set on backtracking, so a time-out on nested text that is refused anyway only differs
  'syntax/grammar.rs rule module_path: drop ''A''..=''Z'' from `[''a''..=''z'' | ''A''..=''Z'']`': FLOWSPEC-R3.module-name narrower
  'syntax/grammar.rs rule module_path: drop the alternative `"-"`': FLOWSPEC-R3.module-name narrower
  'syntax/lexical.rs string: delete match arm Some((_, ''r''))': FLOWSPEC-R4.escapes refused
