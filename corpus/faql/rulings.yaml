rulings:
  - id: FAQL-R1
    section: Operator Precedence
    status: mixed
    question: The EBNF has no `!`, negation or arithmetic, yet the precedence table ranks them. Do they exist?
    ruling: >-
      Firm: they do, at the ranks of the table. Open: prefix operators may be stacked, and arithmetic operators of one
      level group from the left.
    reason: >-
      A table that ranks operators would be pointless without them. Left grouping is what the EBNF gives comparisons,
      and what Dart gives arithmetic.
  - id: FAQL-R2
    section: Syntax
    status: firm
    question: How tightly does `as` bind?
    ruling: >-
      One cast or one `.is_resolved` may follow `prop(...)` directly, and binds tighter than any operator. Nothing else
      can be cast.
    reason: The EBNF makes the cast an optional part of `prop_access`, which is a primitive.
  - id: FAQL-R3
    section: Grammar (EBNF)
    status: mixed
    question: Comments occur only in examples. Are they part of the language?
    ruling: >-
      Firm: `//` starts a comment between any two tokens, which ends with its line or the source. Open: a line ends at a
      line feed or a carriage return, and at nothing else. There is no other kind of comment.
    reason: The examples must parse, and they use `//`. Nothing shows or names another kind.
  - id: FAQL-R4
    section: Grammar (EBNF)
    status: mixed
    question: What are the tokens, and what may stand between them?
    ruling: >-
      Firm: `when:`, `ensure:`, `report:` and `.is_resolved` are each one token, and spaces, tabs and line ends may
      separate tokens. Open: so may all Unicode White_Space and U+FEFF. Blanks and comments may also stand around the
      dot after a relation, and before the colon of a `meta` entry. A word is `[A-Za-z_][A-Za-z0-9_]*`, taken at its
      longest, and case matters.
    reason: >-
      The EBNF quotes those four as terminals. The blanks are those that Dart trims, so a file with a byte order mark
      loads. Longest match keeps `trueish` from reading as two words.
  - id: FAQL-R5
    section: Grammar (EBNF)
    status: open
    question: >-
      `identifier`, `relation` and `aggregator` are never defined. Which words are they, and does "LL(1)" bind a parser?
    ruling: >-
      The relations and aggregators are those of Tree Traversal. Any word may be a selector's argument or a key of
      `meta`. In an expression an unknown word, `this` and a bare relation among them, parses and is a static error. A
      parser may use any technique.
    reason: >-
      A misspelt state that read as false would pass or fail every node in silence. Roles and widget classes are
      open-ended, so no word can be kept from them.
  - id: FAQL-R6
    section: Grammar (EBNF)
    status: mixed
    question: What is a `literal`?
    ruling: >-
      Firm: a string, `true`, `false`, or decimal digits. Open: `null` is one too, and digits may start with zeros. A
      fraction, or digits worth more than 2^63-1, is a syntax error.
    reason: >-
      These are the values of the three primitive types, and the null rules are written with `null`. No type could hold
      a fraction.
  - id: FAQL-R7
    section: Grammar (EBNF)
    status: mixed
    question: What does a `string_literal` look like?
    ruling: >-
      Firm: plain text in double quotes is one. Open: it may hold raw line breaks. `\"`, `\\`, `\n`, `\t` and `\r` are
      escapes. A backslash before any other character stays, and so does that character.
    reason: >-
      The Dart implementation reads strings this way, and it lets a pattern such as `\d` be written with one backslash.
  - id: FAQL-R8
    section: Primitive Types
    status: open
    question: A String is said to be UTF-16. Can a rule tell?
    ruling: >-
      No: strings have no length and no order. They are never normalised. Lone surrogates are not tested.
    reason: >-
      The specification gives strings nothing but equality, which is the same in every encoding. Many hosts cannot hold
      a lone surrogate.
  - id: FAQL-R9
    section: Grammar (EBNF)
    status: open
    question: The grammar describes one rule. May a source hold more?
    ruling: >-
      It holds one or more, with no separator. Rules with the same name all run. An error in any rule refuses the whole
      source.
    reason: >-
      Rule sets are kept in files. Running only the sound part of a file, or an empty one, would report a clean result
      that is not.
  - id: FAQL-R10
    section: Grammar (EBNF)
    status: open
    question: What does `meta` do?
    ruling: >-
      Nothing to the result, and a key may repeat. A violation carries the rule's name and the text after `report:`.
    reason: The specification gives no key a meaning, so the entries are left to the tool that shows violations.
  - id: FAQL-R11
    section: Basic Attribute Check
    status: mixed
    question: An example uses `is_not_empty`, which is not among the state keywords. What is it?
    ruling: >-
      Firm: a Bool. Open: it is true when the node has a `label` other than the empty string, untrimmed. `is_empty` is
      its opposite.
    reason: >-
      The example asserts it in order to demand a label. The names are those of Dart's string tests, which do not trim.
  - id: FAQL-R12
    section: Complex Traversal
    status: mixed
    question: An example uses `role`, which is not among the state keywords. What is it?
    ruling: >-
      Firm: a String, the name of the node's role. Open: it is null when the node has none.
    reason: The example compares it with a role's name, and null is how the language says that something is missing.
  - id: FAQL-R13
    section: Selectors
    status: open
    question: May a node have several roles? Does `type` match subclasses? What if terms overlap?
    ruling: >-
      A node has at most one role and one type, each compared exactly. An unknown name matches nothing. A node that
      several terms match is reported once.
    reason: >-
      A tree carries no class hierarchy, `role` is a single String, and the pipeline asks only whether a node matches.
  - id: FAQL-R14
    section: Selectors
    status: mixed
    question: Which kinds are there?
    ruling: >-
      Firm: `input` is textField, slider and switch. Open: `action` is button and toggle. The `kinds` of a request
      replace the whole table. An unknown kind matches nothing.
    reason: >-
      The specification spells out one entry and leaves the table to the compiler. The second entry is that of the Dart
      implementation, whose table can also be replaced.
  - id: FAQL-R15
    section: Context State (Variables)
    status: open
    question: What is a state that a node does not mention? Are hidden and merged nodes part of the tree?
    ruling: >-
      A state is true if the node's own `state` lists it, and otherwise false. Unknown entries are ignored. Hidden and
      merged nodes are visited and counted like others.
    reason: >-
      The keywords map to flags, which are set or clear. A rule can leave hidden nodes out with a guard, but could not
      bring them back.
  - id: FAQL-R16
    section: Null Handling (Safe Navigation)
    status: firm
    question: What does a null guard, assertion or aggregator body do?
    ruling: >-
      It counts as false: the guard skips the node, the assertion reports it, and the body is not satisfied.
    reason: Each of the three is a condition, and null in a condition is stated to be false.
  - id: FAQL-R17
    section: Null Handling (Safe Navigation)
    status: mixed
    question: What do `!`, `&&` and `||` make of null?
    ruling: >-
      Firm: a null operand counts as false. Open: the result is never null, and `!null` is true.
    reason: >-
      The rule for null stands under the heading of Boolean logic. Two-valued results keep `none(e)` equal to `!any(e)`
      and to `all(!e)`.
  - id: FAQL-R18
    section: Null Handling (Safe Navigation)
    status: mixed
    question: What do `!=`, `<=` and a null on the right give?
    ruling: >-
      Firm: `null <= null` and `null == false` are false. Open: `==` is symmetric, and `!=` is always its opposite.
    reason: >-
      Orderings with null are stated to be always false. The grammar puts `!=` with the equalities and not with the
      orderings.
  - id: FAQL-R19
    section: Null Handling (Safe Navigation)
    status: open
    question: What does arithmetic on null give?
    ruling: Null, and so does negation.
    reason: >-
      The language sets out never to crash, and a null that spreads makes the comparison around it false, as a cast of
      null does.
  - id: FAQL-R20
    section: Primitive Types
    status: open
    question: What happens when an Int overflows?
    ruling: It wraps in two's complement, also when the smallest Int is negated or divided by -1.
    reason: Dart's native 64-bit integers wrap, and evaluation is meant not to fail.
  - id: FAQL-R21
    section: Operator Precedence
    status: open
    question: How does `/` round, and what does a zero divisor give?
    ruling: It rounds towards zero. A zero divisor gives null.
    reason: >-
      There is no fractional type, and Dart's integer division truncates. Null lets a ratio over an empty list fail
      safely.
  - id: FAQL-R22
    section: Primitive Types
    status: open
    question: The language is "strongly typed". What is checked, and when?
    ruling: >-
      Everything is checked before any node is visited, unreachable code too. Guards, assertions, aggregator bodies,
      `!`, `&&` and `||` need Bool. Arithmetic and orderings need Int. `null` fits both.
    reason: >-
      Every expression's type is known from its text, and an early check is the one way to be strongly typed without
      failing while running.
  - id: FAQL-R23
    section: Comparison Operators
    status: mixed
    question: What does `==` give for values of different types?
    ruling: >-
      Firm: neither is converted. Open: the result is false, and no error.
    reason: Equality is called strict. Its neighbour `~=` is stated to give false for operands that do not suit it.
  - id: FAQL-R24
    section: Comparison Operators
    status: mixed
    question: Which blanks does `~=` trim, how does it ignore case, and what of two nulls?
    ruling: >-
      Firm: it is false unless both operands are strings, so also for two nulls. Open: it trims the blanks of FAQL-R4
      and lower-cases each character on its own by Unicode, so a sharp s differs from `SS`.
    reason: >-
      Labels come in every language, so ASCII is too little. Lower-casing needs neither a locale nor a folding table.
  - id: FAQL-R25
    section: Resolution & Casting
    status: mixed
    question: The EBNF makes a cast optional and the prose requires one. Which holds?
    ruling: >-
      Firm: a `prop` without a cast parses. Open: it is a static error, unless the feature `bare_props` is on.
    reason: That is the one reading under which both statements are true.
  - id: FAQL-R26
    section: Resolution & Casting
    status: open
    question: What does a cast give for a value of another type?
    ruling: |-
      From    as string          as int                       as bool
      null    null               null                         null
      Bool    "true" or "false"  1 or 0                       itself
      Int     its decimal text   itself                       true unless it is 0
      String  itself             the number, or else null     the Bool, or else null

      A String is trimmed first. It is a number if it is an optional sign and ASCII digits, and fits 64 bits.
      It is a Bool if it is `true` or `false` in any case.
    reason: >-
      These are the conversions of the Dart implementation, less those that come only from its host's number parser. A
      cast that cannot succeed gives null, since evaluation is meant not to fail.
  - id: FAQL-R27
    section: Resolution & Casting
    status: mixed
    question: What is `.is_resolved` for a missing or null property, and what does an unresolved one read as?
    ruling: >-
      Firm: it is true for a constant other than null, and false for `$unresolved`. Open: it is false, and not null, for
      a missing or null property. Missing, null and unresolved properties all read as null.
    reason: The check exists to guard a cast, so it should be false whenever there is no value to cast.
  - id: FAQL-R28
    section: Resolution & Casting
    status: open
    question: What of a constant that is a float, a list or a map?
    ruling: It is resolved, and reads as null under every cast.
    reason: >-
      It is a static constant, but no primitive type can hold it, and truncating 0.5 to 0 would mislead a comparison.
  - id: FAQL-R29
    section: Syntax
    status: open
    question: Does `prop("label")` see the node's label, or any computed value?
    ruling: No. It reads only `props`, by the exact key.
    reason: >-
      `prop` is described as the way to the widget's parameters, which are apart from the fields of the semantics node.
  - id: FAQL-R30
    section: Aggregators
    status: firm
    question: Which node does the body of an aggregator speak of?
    ruling: Each element of the list in turn. The outer node cannot be reached from inside.
    reason: >-
      The example with `ancestors.none` tests the role of each ancestor, and the grammar has no way to name another
      node.
  - id: FAQL-R31
    section: Aggregators
    status: mixed
    question: What do aggregators give on an empty list?
    ruling: >-
      Firm: `any` is false and `none` is true, and the root has no ancestors or siblings. Open: `all` is true.
    reason: >-
      The first two follow from "at least one" and "zero". A true `all` is the usual convention, and keeps `all(e)`
      equal to `none(!e)`.
  - id: FAQL-R32
    section: Relations
    status: mixed
    question: Are `next_focus` and `prev_focus` nodes or lists, and what are they at the ends?
    ruling: >-
      Firm: each is a list of at most one node. Open: the order does not wrap around, and both are empty for a node
      outside it.
    reason: >-
      All relations are stated to give lists. An order that is called linear has two ends, which a rule may want to
      find.
  - id: FAQL-R33
    section: Relations
    status: open
    question: What is the "linear traversal order"?
    ruling: >-
      The request's `focus_order`, if there is one, even an empty one. Otherwise the nodes that are `focusable` and
      `enabled` and have no `merges_descendants` ancestor, in pre-order.
    reason: >-
      The true order depends on geometry that a tree does not carry, so a caller may supply it. The default is what the
      Dart implementation computes.
  - id: FAQL-R34
    section: Execution Pipeline
    status: open
    question: What if the tree itself is faulty?
    ruling: >-
      A node without an id, an id used twice, and an unknown or repeated id in `focus_order` are each a `request` error.
    reason: A violation names its node by id, and a node that is twice in the order would have two successors.
  - id: FAQL-R35
    section: Resolution & Casting
    status: open
    question: Most published rule files use `prop` with no cast. Can they run?
    ruling: >-
      With the feature `bare_props`, which is off by default, an uncast `prop` passes every type check and keeps the
      type of its value. Where a Bool or an Int is needed, a value of another type acts as null.
    reason: >-
      Twelve of the fifteen rule files of the Dart implementation need it. Treating a wrong type as null keeps
      evaluation from failing.
  - id: FAQL-R36
    section: Context State (Variables)
    status: open
    question: Published rule files read the widget's class in expressions. Can they run?
    ruling: >-
      With the feature `widget_type`, which is off by default, `widgetType` and `type` give the node's `type`: a String,
      or null when it has none.
    reason: Six of the fifteen rule files of the Dart implementation need it, and it mirrors `role`.
  - id: FAQL-R37
    section: Comparison Operators
    status: open
    question: The Dart implementation has the operators `contains` and `matches`. Can rules that use them run?
    ruling: >-
      With the feature `text_ops`, which is off by default, both join the level of `==`, and are false unless both
      operands are strings. `contains` finds a substring, and case matters. Without the feature they are syntax errors.
    reason: >-
      Three of the fifteen rule files of the Dart implementation need it. The level and the treatment of other types are
      those of `~=`.
  - id: FAQL-R38
    section: Comparison Operators
    status: open
    question: Which patterns does `matches` take?
    ruling: >-
      Its right side is a string literal that holds a valid pattern, or else a static error. The search is unanchored.
      Patterns are those of ECMAScript, and a leading `(?i)` ignores case: `\d`, `\w` and `\b` know only ASCII, and `$`
      is the very end. Look-around and back-references are not tested.
    reason: >-
      Dart's patterns are ECMAScript's. A literal can be checked early, so evaluation still cannot fail, and the
      untested forms are those that linear-time engines lack.
