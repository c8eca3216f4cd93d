rulings:
  - id: FAQL-R1
    section: Operator Precedence
    status: firm
    question: The EBNF has no `!`, negation or arithmetic, yet the precedence table ranks them. Do they exist?
    ruling: They do, at the ranks of the table. Prefixes may be stacked, and operators of one level group from the left.
    reason: A table that ranks operators would be pointless without them, and they mean what they mean everywhere.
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
    question: Comments occur only in examples. Are they part of the language?
    parts:
      - name: line-comments
        status: firm
        question: Is `//` a comment?
        ruling: '`//` starts a comment between any two tokens, which ends with its line or the source.'
        reason: The examples must parse, and they use it.
      - name: line-end
        status: open
        question: Which characters beside a line feed end a comment?
        ruling: A carriage return ends it too, and nothing else does.
        reason: Those two end a line in Dart.
        readings:
          line-feed-only: Only a line feed ends it.
          unicode: The other line separators of Unicode end it too.
      - name: block-comments
        status: open
        question: Is `/* ... */` a comment?
        ruling: There are no block comments.
        reason: Nothing shows or names one.
        readings:
          accepted: It is one, as in the languages that have `//`.
  - id: FAQL-R4
    section: Grammar (EBNF)
    question: What are the tokens, and what may stand between them?
    parts:
      - name: tokens
        status: firm
        question: What does the EBNF say of tokens?
        ruling: >-
          Case matters. Spaces, tabs and line ends may separate tokens. A letter followed by ASCII letters, digits and
          underscores is a word.
        reason: The EBNF quotes its terminals, and every language takes such a word for an identifier.
      - name: other-blanks
        status: open
        question: Which other characters are blanks?
        ruling: All Unicode White_Space and U+FEFF are blanks.
        reason: They are what Dart trims, and so a file with a byte order mark loads.
        readings:
          fewer: Some or all of those are refused.
          more: Control characters that the host takes for blanks are blanks too.
      - name: labels
        status: open
        question: May a blank stand inside `when:`, `ensure:`, `report:` or `.is_resolved`?
        ruling: No. Each is one token.
        reason: The EBNF quotes each of them whole.
        readings:
          apart: It may, since a lexer makes the colon and the dot tokens of their own.
      - name: dot
        status: open
        question: May a blank follow the dot after a relation?
        ruling: Blanks and comments may follow that dot, as they may precede it.
        reason: The EBNF makes the dot a token of its own.
        readings:
          tight: They may not, since the section on aggregators writes `.any` and `.length` as single tokens.
      - name: letters
        status: open
        question: Which other characters may a word hold?
        ruling: A word may start with an underscore, and holds no other character.
        reason: A private Dart class starts with one.
        readings:
          narrower: A word starts with a letter.
          wider: A word may hold `$`, a hyphen, a dot, or letters and digits beyond ASCII.
      - name: boundaries
        status: open
        question: May a keyword or a number touch the next word?
        ruling: The longest word is taken, so `onany` is one word. A number ends with its digits.
        reason: That keeps `trueish` from reading as two words.
        readings:
          none: A keyword needs no boundary, as in the Dart implementation.
          after-digits: A number needs one too.
  - id: FAQL-R5
    section: Grammar (EBNF)
    question: '`identifier`, `relation` and `aggregator` are never defined. Which words are they?'
    parts:
      - name: relations
        status: firm
        question: Which relations and aggregators are there?
        ruling: The relations and aggregators are those of Tree Traversal, and any other is an error.
        reason: That section lists them.
      - name: members
        status: open
        question: Is an unknown relation or aggregator a fault of syntax?
        ruling: It does not parse.
        reason: The EBNF names them apart from identifiers.
        readings:
          checked-later: Any word parses there, and a later step refuses it.
      - name: unknown-name
        status: open
        question: What does an unknown name in an expression do?
        ruling: An unknown name is refused before running.
        reason: A misspelt state that read as false would pass or fail every node in silence.
        readings:
          while-running: It is an error once it is evaluated.
          as-null: It fails safely, as null or false.
      - name: more-names
        status: open
        question: The examples use names that no table lists. Are there more, such as `label`, `this` or a bare relation?
        ruling: There are no more names than the text uses, but for `is_empty`.
        reason: A rule that used one would run on no other implementation.
        readings:
          defined: Other fields and flags of a node, `this` or the relations are names too.
      - name: keywords
        status: open
        question: May a keyword be an identifier?
        ruling: Any word may be a selector's argument or a key of `meta`, and parses as a name.
        reason: Roles and widget classes are open-ended, so no word can be kept from them.
        readings:
          reserved: Keywords are reserved, as a lexer for an LL(1) parser would have it.
  - id: FAQL-R6
    section: Grammar (EBNF)
    question: What is a `literal`?
    parts:
      - name: plain
        status: firm
        question: Which literals must there be?
        ruling: A string, `true`, `false` and ASCII decimal digits are literals.
        reason: They are the values of the three primitive types.
      - name: 'null'
        status: open
        question: Is `null` a literal?
        ruling: '`null` is a literal, and fits wherever a Bool or an Int does.'
        reason: The rules for null are written with it.
        readings:
          refused: It is none, as in the Dart implementation, or may only be compared for equality.
      - name: leading-zeros
        status: open
        question: May digits start with a zero?
        ruling: Leading zeros change nothing.
        reason: That is how Dart reads them.
        readings:
          refused: They are refused, as in Kotlin and JSON.
      - name: range
        status: open
        question: What becomes of digits that are worth more than 2^63-1?
        ruling: Digits above 2^63-1 are refused before running, also after a minus.
        reason: No Int could hold them.
        readings:
          signed: A minus counts as part of the literal, so the smallest Int can be written.
          overflow: They overflow as a sum would.
      - name: other-numbers
        status: open
        question: Are there other ways to write a number?
        ruling: A fraction, an exponent, a plus sign, hexadecimal and digit separators are refused.
        reason: No type could hold a fraction, and the text shows only plain digits.
        readings:
          accepted: Some of them are literals, as in Dart.
  - id: FAQL-R7
    section: Grammar (EBNF)
    question: What does a `string_literal` look like?
    parts:
      - name: plain
        status: firm
        question: What is certainly a string?
        ruling: Plain text in double quotes is a string, and stands for itself.
        reason: Every example writes strings so.
      - name: escapes
        status: open
        question: Does a string have the usual escapes?
        ruling: '`\"`, `\\`, `\n`, `\t` and `\r` are escapes.'
        reason: The Dart implementation has these five.
        readings:
          fewer: Some or all of them are plain text, or are refused.
          next-character: A backslash only takes the next character as it is.
          doubled-quote: Two quotes stand for one.
      - name: other-escapes
        status: open
        question: What does a backslash before any other character do?
        ruling: Any other backslash stays, and so does the character after it.
        reason: A pattern such as `\d` can then be written with one backslash, as in the Dart implementation.
        readings:
          refused: It is an error.
          dropped: The backslash is dropped.
          decoded: The escapes of Dart or JSON are decoded.
      - name: line-breaks
        status: open
        question: May a string hold a raw line break or another control character?
        ruling: Raw line breaks and control characters are kept.
        reason: The Dart implementation keeps them.
        readings:
          refused: They are refused.
          normalised: A carriage return and line feed read as one line feed.
      - name: single-quotes
        status: open
        question: Do single quotes make a string?
        ruling: Single quotes make none.
        reason: No example has them.
        readings:
          accepted: They do, as in Dart.
  - id: FAQL-R8
    section: Primitive Types
    status: firm
    question: A String is said to be UTF-16. Can a rule tell?
    ruling: 'No: `==` compares strings as written, and never normalises them. Lone surrogates are not tested.'
    reason: A String is a sequence of characters, and equality is called strict. Many hosts cannot hold a lone surrogate.
  - id: FAQL-R9
    section: Grammar (EBNF)
    question: The grammar describes one rule. May a source hold more?
    parts:
      - name: several
        status: firm
        question: How many rules does a source hold?
        ruling: It holds one or more, with no separator. An error in any rule refuses the whole source.
        reason: The protocol says one or more, and a response is either a value or an error.
      - name: equal-names
        status: open
        question: May two rules have one name?
        ruling: Rules with the same name all run.
        reason: Nothing refers to a rule by its name.
        readings:
          refused: The second is an error.
  - id: FAQL-R10
    section: Grammar (EBNF)
    question: What does `meta` do?
    parts:
      - name: inert
        status: firm
        question: Can `meta` change which nodes are reported?
        ruling: '`meta` never changes which nodes are reported.'
        reason: The three phases decide that, and none reads it.
      - name: overrides
        status: open
        question: Can `meta` change what a violation says?
        ruling: A violation carries the rule's name and the text after `report:`.
        reason: The specification gives no key a meaning.
        readings:
          overrides: The keys `code` and `message` replace them, as in the Dart implementation.
      - name: repeated-key
        status: open
        question: May a key repeat?
        ruling: A key may repeat.
        reason: The EBNF allows any entries.
        readings:
          refused: A repeated key is an error.
  - id: FAQL-R11
    section: Basic Attribute Check
    question: An example uses `is_not_empty`, which is not among the state keywords. What is it?
    parts:
      - name: label
        status: firm
        question: What does it test?
        ruling: '`is_not_empty` holds when the node has a `label` other than the empty string.'
        reason: The example asserts it in order to demand a label.
      - name: blank-label
        status: open
        question: Is a label of blanks empty?
        ruling: The label is not trimmed.
        reason: The name is that of Dart's string test, which does not trim.
        readings:
          trimmed: It is empty, since a screen reader says nothing.
      - name: absent-label
        status: open
        question: Is it false or null for a node with no label?
        ruling: Without a label it is false.
        reason: The other names that stand for a Bool are never null.
        readings:
          'null': It is null, by safe navigation.
      - name: sources
        status: open
        question: Can anything but the node's own `label` count as its label?
        ruling: Neither props nor descendants count.
        reason: A name speaks of the current node, and props belong to the widget.
        readings:
          wider: The label of a descendant, or a prop such as `label` or `tooltip`, counts too.
      - name: is-empty
        status: open
        question: Is there an `is_empty`?
        ruling: '`is_empty` is its opposite.'
        reason: The Dart implementation has both names.
        readings:
          unknown: It is an unknown name.
  - id: FAQL-R12
    section: Complex Traversal
    question: An example uses `role`, which is not among the state keywords. What is it?
    parts:
      - name: name
        status: firm
        question: What is `role`?
        ruling: '`role` is a String, the name of the role of the node.'
        reason: The example compares it with a role's name.
      - name: absent
        status: open
        question: What is it for a node with no role?
        ruling: It is null when the node has none.
        reason: Null is how the language says that something is missing.
        readings:
          text: It is the empty string, or `none` as in Flutter.
  - id: FAQL-R13
    section: Selectors
    question: How do `role(...)` and `type(...)` match?
    parts:
      - name: exact
        status: firm
        question: Do they match a part of a name, another case or a subclass?
        ruling: A role or type is compared exactly. A node that several terms match is reported once.
        reason: A tree gives a node one role and one class name, and the pipeline asks only whether a node matches.
      - name: unknown-role
        status: open
        question: May a selector name a role that the specification does not?
        ruling: Any word may name a role.
        reason: The specification gives only examples of roles.
        readings:
          refused: A role that the implementation does not know is an error.
  - id: FAQL-R14
    section: Selectors
    question: Which kinds are there?
    parts:
      - name: table
        status: firm
        question: What must the table hold?
        ruling: '`input` is textField, slider and switch. The `kinds` of a request replace the whole table.'
        reason: The specification spells out that entry, and the protocol says the rest.
      - name: action
        status: open
        question: Which other kinds does the default table have?
        ruling: The one other default kind is `action`, of button and toggle.
        reason: That is the table of the Dart implementation.
        readings:
          absent: There is no `action`.
          other-table: The table has other kinds or other members.
      - name: unknown-kind
        status: open
        question: What does a kind that the table lacks do?
        ruling: An unknown kind matches nothing.
        reason: The table comes with the tree, after the rules were checked.
        readings:
          refused: It is an error.
          role: It stands for the role of that name.
  - id: FAQL-R15
    section: Context State (Variables)
    question: Where do the states of a node come from?
    parts:
      - name: own
        status: firm
        question: What is a state that a node does not list? Are hidden and merged nodes part of the tree?
        ruling: >-
          A state is true if the node's own `state` lists it, and otherwise false. Hidden and merged nodes are visited
          and counted like others.
        reason: The keywords are flags of the current node, `any` matches all nodes, and `children` is structural.
      - name: unknown-entry
        status: open
        question: What does an entry of `state` that is no keyword do?
        ruling: Unknown entries are ignored.
        reason: Flutter has more flags than the language has keywords.
        readings:
          refused: The request is malformed.
          flutter-names: Flutter's own name of a flag counts as its keyword.
      - name: handlers
        status: open
        question: Does a prop `onTap` or `onLongPress` set `has_tap` or `has_long_press`?
        ruling: No prop sets a state.
        reason: The handlers in the table are those of the semantics node, and props belong to the widget.
        readings:
          props: It does, since the table maps `has_tap` to `onTap != null`.
  - id: FAQL-R16
    section: Null Handling (Safe Navigation)
    status: firm
    question: What does a null guard, assertion or aggregator body do?
    ruling: >-
      It counts as false: the guard skips the node, the assertion reports it, and the body is not satisfied.
    reason: Each of the three is a condition, and null in a condition is stated to be false.
  - id: FAQL-R17
    section: Null Handling (Safe Navigation)
    question: What do `!`, `&&` and `||` make of null?
    parts:
      - name: operand
        status: firm
        question: Does a null operand of `&&` or `||` hold?
        ruling: A null operand of `&&` or `||` counts as false.
        reason: The rule for null stands under the heading of Boolean logic.
      - name: not
        status: open
        question: What is `!null`?
        ruling: '`!null` is true.'
        reason: That keeps `none(e)` equal to `all(!e)`.
        readings:
          'null': It is null, which only a whole condition turns into false.
          'false': It is false, like any condition with a null in it.
      - name: result
        status: open
        question: Can `&&` or `||` give null?
        ruling: The result of `&&` and `||` is never null.
        reason: Each operand is a condition, so null is false before the operator sees it.
        readings:
          three-valued: They give null when the known operand does not decide, as in SQL.
          operand: They give the operand that decides, as in JavaScript.
  - id: FAQL-R18
    section: Null Handling (Safe Navigation)
    status: firm
    question: What do `!=`, `<=` and a null on the right give?
    ruling: '`null <= null` and `null == false` are false. `==` is symmetric, and `!=` is always its opposite.'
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
    readings:
      error: It is an error, as in the Dart implementation.
  - id: FAQL-R20
    section: Primitive Types
    status: open
    question: What happens when an Int overflows?
    ruling: It wraps in two's complement, also when the smallest Int is negated or divided by -1.
    reason: Dart's native 64-bit integers wrap, and evaluation is meant not to fail.
    readings:
      error: It is an error.
      'null': It fails safely, as null.
      saturates: It stops at the largest or smallest Int.
  - id: FAQL-R21
    section: Operator Precedence
    question: How does `/` round, and what does a zero divisor give?
    parts:
      - name: whole
        status: firm
        question: Can a quotient have a fraction?
        ruling: A quotient is an Int, and that of two positive Ints is rounded down.
        reason: There is no fractional type, and that is what integer division means.
      - name: negative
        status: open
        question: Which way does it round when an operand is negative?
        ruling: With a negative operand it rounds towards zero.
        reason: Dart's integer division truncates.
        readings:
          floor: It rounds down, as in Python.
          euclidean: It rounds so that the remainder is never negative.
      - name: zero
        status: open
        question: What does a zero divisor give?
        ruling: A zero divisor gives null.
        reason: That lets a ratio over an empty list fail safely.
        readings:
          error: It is an error.
  - id: FAQL-R22
    section: Primitive Types
    question: The language is "strongly typed". What is checked, and when?
    parts:
      - name: no-coercion
        status: firm
        question: Can a value stand for one of another type?
        ruling: No number or string is true, and no string or Bool is a number.
        reason: The text asks for strong types and explicit casts.
      - name: non-bool
        status: open
        question: What does an Int or a String do where a Bool is needed?
        ruling: >-
          A guard, an assertion, an aggregator's body and the operands of `!`, `&&` and `||` must be Bools. That is
          checked before any node is visited, in unreachable code too.
        reason: An early check is the one way to be strongly typed without failing while running.
        readings:
          while-running: It is an error once it is evaluated.
          as-null: It fails safely, as null or false.
      - name: non-int
        status: open
        question: What does a Bool or a String do where an Int is needed?
        ruling: The operands of arithmetic and orderings must be Ints, which is checked as early.
        reason: Every expression's type is known from its text.
        readings:
          while-running: It is an error once it is evaluated.
          as-null: It fails safely, as null or false.
      - name: same-type
        status: open
        question: Can two Strings be joined with `+`? Can two Strings or two Bools be ordered?
        ruling: Strings cannot be joined, and only Ints have an order.
        reason: The specification gives strings nothing but equality.
        readings:
          defined: They can, as in many languages.
      - name: while-parsing
        status: open
        decides_phase: true
        question: May a wrong type or name be refused already while parsing?
        ruling: A source with a wrong type or name parses.
        reason: The EBNF derives it.
        readings:
          refused: Parsing and checking are one step.
  - id: FAQL-R23
    section: Comparison Operators
    question: What does `==` give for values of different types?
    parts:
      - name: strict
        status: firm
        question: Is an operand converted?
        ruling: Neither operand is converted.
        reason: Equality is called strict.
      - name: other-types
        status: open
        question: Is it an error to compare them?
        ruling: Values of different types are unequal, and comparing them is no error.
        reason: Its neighbour `~=` is stated to give false for operands that do not suit it.
        readings:
          refused: It is a type error.
  - id: FAQL-R24
    section: Comparison Operators
    question: Which blanks does `~=` trim, how does it ignore case, and what of two nulls?
    parts:
      - name: plain
        status: firm
        question: What must `~=` do?
        ruling: >-
          It is false unless both operands are strings, so also for two nulls. It trims spaces, tabs and line ends, and
          a letter with one capital and one small form matches both, in any alphabet.
        reason: The text says so, and its strings are not limited to ASCII.
      - name: special-case
        status: open
        question: What of letters whose case is not one to one, that lie past U+FFFF, or that have a combining mark?
        ruling: Each character is lower-cased on its own by Unicode, so a sharp s differs from `SS`.
        reason: That needs neither a locale nor a folding table.
        readings:
          host: The host's own way to ignore case decides, which may upper-case, fold or collate.
      - name: other-blanks
        status: open
        question: Which other characters does it trim?
        ruling: It trims all Unicode White_Space and U+FEFF.
        reason: That is what Dart trims.
        readings:
          host: It trims what the host does.
  - id: FAQL-R25
    section: Resolution & Casting
    status: open
    question: The EBNF makes a cast optional and the prose requires one. What does a `prop` without one do?
    ruling: It is refused before running, unless the feature `bare_props` is on.
    reason: That is the one reading under which both statements are true.
    readings:
      own-type: It keeps the type of its value, as in the Dart implementation.
      while-running: It is an error once it is evaluated.
      as-null: It fails safely, as null.
  - id: FAQL-R26
    section: Resolution & Casting
    question: What does a cast give?
    parts:
      - name: same-type
        status: firm
        question: What does a cast to the value's own type give?
        ruling: A value cast to its own type is itself, and null stays null.
        reason: The example and the rules for null say so.
      - name: across
        status: open
        question: Does a cast convert a value of another type?
        ruling: >-
          A cast converts. A Bool gives `"true"` or `"false"`, and 1 or 0. An Int gives its decimal text, and true unless
          it is 0. A String gives the number or the Bool that it spells.
        reason: These are the conversions of the Dart implementation.
        readings:
          never: It gives null, like `as?` in Kotlin.
          error: It is an error, like `as` in Dart.
      - name: texts
        status: open
        question: Which strings spell a number or a Bool?
        ruling: >-
          A String is trimmed. It spells a number if it is an optional sign and ASCII digits that fit 64 bits, and a Bool
          if it is `true` or `false` in any case. Any other gives null.
        reason: Other spellings come only from a host's own parser, and evaluation is meant not to fail.
        readings:
          stricter: Fewer strings do, or none.
          host: The host's parser of numbers or Bools decides, on the whole string.
          error: A cast that cannot succeed is an error.
  - id: FAQL-R27
    section: Resolution & Casting
    question: What is resolved, and what does an unresolved prop read as?
    parts:
      - name: constants
        status: firm
        question: When does `.is_resolved` hold?
        ruling: '`.is_resolved` is true for a constant, false for `$unresolved`, and does not hold for a missing prop.'
        reason: It is stated to be true for a static constant, and a missing prop has no value.
      - name: missing
        status: open
        question: Is it false or null for a missing prop?
        ruling: For a missing prop it is false.
        reason: It is a test, which has an answer for every prop.
        readings:
          'null': It is null, by safe navigation.
      - name: null-constant
        status: open
        question: Is a prop whose value is null resolved?
        ruling: For a prop that is null it is false.
        reason: The language cannot tell such a prop from a missing one, and the Dart implementation does not.
        readings:
          resolved: It is, since `null` is a constant.
          'null': The answer is null, by safe navigation.
      - name: unresolved-value
        status: open
        question: What does a cast of an unresolved prop give?
        ruling: An unresolved prop reads as null.
        reason: Its value is not known, and evaluation is meant not to fail.
        readings:
          error: It is an error, which is why the example guards it.
          text: The source text of the argument is cast.
  - id: FAQL-R28
    section: Resolution & Casting
    question: What of a constant that is a float, a list or a map?
    parts:
      - name: float-resolved
        status: firm
        question: Is a float resolved?
        ruling: A float is resolved.
        reason: It is a static constant.
      - name: collections
        status: open
        question: Is a list or a map resolved?
        ruling: So is a list or a map.
        reason: It is a constant too.
        readings:
          unresolved: It is not, since no rule could read it.
      - name: casts
        status: open
        question: What does a cast of one give?
        ruling: All three read as null under every cast.
        reason: No primitive type can hold them, and truncating 0.5 to 0 would mislead a comparison.
        readings:
          converted: It is converted, as a float is in the Dart implementation.
          error: It is an error.
  - id: FAQL-R29
    section: Syntax
    question: What does `prop` read?
    parts:
      - name: exact-key
        status: firm
        question: How is a prop found?
        ruling: '`prop` reads the entry of the node''s own `props` with exactly that key.'
        reason: The key is the name of a parameter of the widget.
      - name: fields
        status: open
        question: Does `prop("label")` see the node's label, or any computed value?
        ruling: It sees nothing else about the node.
        reason: '`prop` is described as the way to the widget, which is apart from the semantics node.'
        readings:
          fields: It also sees the node's fields and computed values, as in the Dart implementation.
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
    status: firm
    question: What do aggregators give on an empty list?
    ruling: '`any` is false, and `all` and `none` are true. The root has no ancestors or siblings.'
    reason: They follow from "at least one" and "zero", and from what "all" means in logic and in every language.
  - id: FAQL-R32
    section: Relations
    question: Are `next_focus` and `prev_focus` nodes or lists, and what are they at the ends?
    parts:
      - name: lists
        status: firm
        question: Are they nodes or lists?
        ruling: Each is a list of at most one node.
        reason: All relations are stated to give lists.
      - name: ends
        status: open
        question: What follows the last node, and what precedes the first?
        ruling: The order does not wrap around.
        reason: An order that is called linear has two ends, which a rule may want to find.
        readings:
          wraps: The last and the first are neighbours, as with the tab key in Flutter.
      - name: outside
        status: open
        question: What are the neighbours of a node that `focus_order` leaves out?
        ruling: A node outside the order has no neighbours, also when the order is empty.
        reason: Focus never reaches it.
        readings:
          placed: It takes a place by the default order.
  - id: FAQL-R33
    section: Relations
    question: What is the "linear traversal order"?
    parts:
      - name: given
        status: firm
        question: What if the request has a `focus_order`?
        ruling: The request's `focus_order` is the order.
        reason: The protocol says so. The true order depends on geometry that a tree does not carry.
      - name: default
        status: open
        question: Is there an order when the request gives none?
        ruling: Without one, the order is pre-order.
        reason: That is how a tree is read when nothing says otherwise.
        readings:
          none: There is none, so both relations are empty, as in the Dart implementation.
      - name: members
        status: open
        question: Which nodes does the default order hold?
        ruling: It holds the nodes that are `focusable` and `enabled` and have no `merges_descendants` ancestor.
        reason: Those are the nodes that the Dart implementation numbers.
        readings:
          every-node: It holds every node.
          other-nodes: It holds another choice, such as all that are focusable or not hidden.
  - id: FAQL-R34
    section: Execution Pipeline
    status: open
    question: What if the tree itself is faulty?
    ruling: >-
      A node without an id, an id used twice, and an unknown or repeated id in `focus_order` are each a `request` error.
    reason: A violation names its node by id, and a node that is twice in the order would have two successors.
    readings:
      unchecked: The tree is taken as it comes.
  - id: FAQL-R35
    section: Resolution & Casting
    status: firm
    question: Most published rule files use `prop` with no cast. Can they run?
    ruling: >-
      With the feature `bare_props`, which is off by default, an uncast `prop` passes every type check and keeps the
      type of its value. Where a Bool or an Int is needed, a value of another type acts as null.
    reason: >-
      The protocol defines the feature so. Twelve of the fifteen rule files of the Dart implementation need it.
  - id: FAQL-R36
    section: Context State (Variables)
    status: firm
    question: Published rule files read the widget's class in expressions. Can they run?
    ruling: >-
      With the feature `widget_type`, which is off by default, `widgetType` and `type` give the node's `type`: a String,
      or null when it has none.
    reason: The protocol defines the feature so. Six of the fifteen rule files of the Dart implementation need it.
  - id: FAQL-R37
    section: Comparison Operators
    status: firm
    question: The Dart implementation has the operators `contains` and `matches`. Can rules that use them run?
    ruling: >-
      With the feature `text_ops`, which is off by default, both join the level of `==`, and are false unless both
      operands are strings. `contains` finds a substring, and case matters. Without the feature they are syntax errors.
    reason: The protocol defines the feature so. Three of the fifteen rule files of the Dart implementation need it.
  - id: FAQL-R38
    section: Comparison Operators
    question: Which patterns does `matches` take?
    parts:
      - name: search
        status: firm
        question: What does `matches` do?
        ruling: >-
          `matches` searches for a regular expression anywhere in the string, and a leading `(?i)` ignores case as `~=` does.
          Look-around and back-references are not tested.
        reason: The protocol defines the feature so, and the untested forms are those that linear-time engines lack.
      - name: dialect
        status: open
        question: Whose regular expressions are they, where dialects differ?
        ruling: 'Patterns are those of ECMAScript: `\d`, `\w` and `\b` know only ASCII, and `$` is the very end.'
        reason: Dart's patterns are ECMAScript's.
        readings:
          host: They are the host's.
      - name: literal
        status: open
        question: When is a pattern checked?
        ruling: The right side must be a string literal that holds a valid pattern, which is checked before running.
        reason: Evaluation then still cannot fail.
        readings:
          while-running: Any operand will do, and a bad pattern is an error or false once it is evaluated.
  - id: FAQL-R39
    section: Grammar (EBNF)
    status: firm
    question: How large may a rule or a tree be?
    ruling: >-
      Size changes no answer. An implementation may answer `limit` for deep nesting, a long run of operators, or more than
      about 1,000 of anything else, and may refuse such nesting while parsing. It never crashes.
    reason: The specification sets no bound, and sets out to prevent crashes.
