rulings:
  - id: QCL-R1
    section: Lexical Rules
    status: mixed
    question: What is whitespace, and where may it stand?
    ruling: >-
      Firm: whitespace and comments separate tokens and may stand between any two, inside a path too. Open: whitespace
      is the characters with Unicode's White_Space property, so a byte-order mark is none.
    reason: >-
      The text says that whitespace is ignored and makes no exception for paths. It names no set, and Unicode's is the
      one that does not depend on a host language.

  - id: QCL-R2
    section: Lexical Rules
    status: open
    question: Where does a comment end?
    ruling: >-
      A line comment ends at a line feed or with the source, and not at a lone carriage return. Inside a block comment
      only `/*` and `*/` count, read from left to right. An unclosed block is a syntax error.
    reason: >-
      A line feed ends both Unix and Windows lines. An unclosed block that was accepted would silently drop the rest
      of an access check.

  - id: QCL-R3
    section: Grammar
    status: open
    question: What is an `id`? The grammar uses it and never defines it.
    ruling: >-
      It opens with `_` or a Unicode Alphabetic character, and goes on with those, Unicode numerics (Nd, Nl, No) and
      `-`, as far as it can. So `@n-1` reads the field `n-1`, and `@n -1` subtracts.
    reason: >-
      Keys in real contexts hold hyphens and letters of every script, and the author's crate reads them so. The
      examples quote their hyphenated keys, so a reader could as well conclude that a hyphen ends a name.

  - id: QCL-R4
    section: Lexical Rules
    status: firm
    question: What makes a keyword exact?
    ruling: >-
      It is a whole identifier, in lower case. `inx`, `True` and `null` are strings, and `in` alone is no operand.
      Whether `nil-1` is one word is left to QCL-R3.
    reason: The text lists four exact keywords and makes every other identifier a string.

  - id: QCL-R5
    section: Access, Context access
    status: open
    question: May a keyword be a path segment?
    ruling: Yes, as a field name, in every segment of a path or of a postfix access.
    reason: >-
      No keyword has another meaning after `@` or a dot, and data may well have a key `in`. The grammar has one rule
      for segments, so all places agree.

  - id: QCL-R6
    section: Grammar
    status: mixed
    question: A sign is both part of a number and an operator. Which is it where?
    ruling: >-
      Firm: after an operand it is binary, so `1 -1` is 0 and `[1 -1]` has one element; and there is no unary plus, so
      `+@a` is a syntax error. Open: elsewhere a sign belongs to a number only when it touches the first digit, so `-1
      .a` is nil and `+ 1` is a syntax error.
    reason: >-
      The grammar never puts two operands side by side, and lists only `!` and `-` as unary. A number is one token,
      and no other token may hold a blank.

  - id: QCL-R7
    section: Grammar
    status: firm
    question: As printed, the production gives a sign to decimals only. May a hexadecimal or octal literal have one?
    ruling: Yes, every base takes a sign.
    reason: >-
      The lexical rules give a sign to all numeric literals, and the copy of the specification inside the crate has
      the parentheses that the printed production lacks.

  - id: QCL-R8
    section: Lexical Rules
    status: mixed
    question: What becomes of a literal that is out of range, or has leading zeros?
    ruling: >-
      Firm: leading zeros leave a literal decimal. Open: an integer, with its own sign, must fit `i64` or is a syntax
      error, and a Float rounds to the nearest `f64`, which is infinite for a huge one.
    reason: >-
      Octal has a prefix of its own. An identifier that wrapped or rounded could match someone else's, while a Float
      is approximate anyway.

  - id: QCL-R9
    section: Grammar
    status: mixed
    question: What is an `int` segment, and is `0.1` in a path a Float?
    ruling: >-
      Firm: a segment never takes a fraction, so `@a.0.1` has two indices; an operand takes one when a digit follows
      the dot; there are no exponents. Open: a segment may have either sign and any base.
    reason: >-
      No segment in the grammar is a Float, and `number` needs digits on both sides of its dot. Reading `int` as any
      integer literal saves a second kind of token.

  - id: QCL-R10
    section: Lexical Rules
    status: mixed
    question: What may a string hold, and what does an unlisted escape mean?
    ruling: >-
      Firm: `\u` takes exactly four hex digits. Open: any raw character but the closing quote and the backslash stands
      for itself, an unlisted escape is a syntax error, and `\01` is NUL followed by `1`.
    reason: >-
      The text writes four places after `\u`, and forbids no raw character. Refusing other escapes shows a typing
      mistake, where guessing would change the string.

  - id: QCL-R11
    section: Lexical Rules
    status: open
    question: What does `\uXXXX` give for a surrogate?
    ruling: A syntax error, whether or not it is half of a pair.
    reason: >-
      The text makes each escape one code point, and a surrogate is no character that UTF-8 can hold. Characters past
      U+FFFF can be written raw.

  - id: QCL-R12
    section: Access, Context access
    status: firm
    question: The first segment selects a key. May it still be an integer or another path?
    ruling: Yes. `@0` and `@@k` parse, and `@@k` means `@(@k)`.
    reason: >-
      The production for a path uses the same `segment` in first place as in the others, and the prose lists the kinds
      of segment with no exception.

  - id: QCL-R13
    section: Grammar
    status: open
    question: To which path does `.z` belong in `@m.@k.z`?
    ruling: To the innermost, as in `@m.(@k.z)`.
    reason: >-
      The grammar allows both readings. Taking the longest inner path is what a recursive-descent parser does, and
      parentheses give the other.

  - id: QCL-R14
    section: Access, Context access
    status: mixed
    question: What does a segment of the wrong type give, or an access on a scalar?
    ruling: >-
      Firm: only a String on a map and an Int on a list select anything, and the rest gives nil, `"abc".0` and
      `@list.(1.0)` included; postfix access takes every kind of segment. Open: a segment is not converted to text, so
      `{42: "a"}.42` is nil.
    reason: >-
      The text says that a failed access is nil, and shares `segment` between paths and postfix access. It converts
      keys only in map literals, though a reader could expect look-ups to match.

  - id: QCL-R15
    section: Access, Context access
    status: open
    question: Are the segments after a failed step evaluated?
    ruling: >-
      An `@` path stops at the failed step, so `@missing.(1/0)` is nil. Postfix access always evaluates its segment.
      An error in a segment that is evaluated stays an error.
    reason: >-
      A path is one look-up, whose result is known once a step fails. Each postfix dot is an operator of its own, and
      like the other strict operators it evaluates both sides.

  - id: QCL-R16
    section: Operators
    status: mixed
    question: When are two values equal?
    ruling: >-
      Firm: nil equals only nil. Open: equality is never an error; values of different types are unequal, Int and
      Float included; lists compare in order, maps by keys and values, Floats by IEEE 754, and Strings without
      normalising. `in` and list subtraction use the same equality.
    reason: >-
      The text compares nil with an Int and gets an answer. Extending that to all types, with no conversion, is the
      simplest rule, and no access is granted because two different values looked alike.

  - id: QCL-R17
    section: Operators
    status: open
    question: Which values can be ordered?
    ruling: >-
      Two numbers, an Int becoming an `f64` beside a Float, or two Strings by code point. The two zeros are equal.
      Anything else is an error, nil and NaN included.
    reason: >-
      Limits on numbers and dates as text are what checks compare. Were `@age < 18` false for a missing age, its
      negation would let that user in.

  - id: QCL-R18
    section: Operators
    status: firm
    question: How do comparisons chain?
    ruling: >-
      They share one level and group from the left, so `1 < 2 == true` is true. `1 < 2 < 3` parses, and then falls
      under QCL-R17.
    reason: >-
      The precedence list puts them on one line, the grammar repeats them, and all binary operators are said to be
      left-associative.

  - id: QCL-R19
    section: Operators
    status: open
    question: Which operands do `&&` and `||` take?
    ruling: Every operand that is evaluated must be a Bool, so nil is an error. One that is skipped is not checked.
    reason: The text demands a Bool of `!` and of the ternary, and nowhere gives other values a truth.

  - id: QCL-R20
    section: Operators
    status: open
    question: Are `??` and the ternary lazy?
    ruling: Yes, they evaluate only the operand that they give. `??` catches no error.
    reason: >-
      The text promises a short circuit only for `&&` and `||`, but a ternary is of no use as a guard without one.
      `??` is defined by nil, and an error is not nil.

  - id: QCL-R21
    section: Operators
    status: open
    question: When is an error reported? The text never defines errors.
    ruling: >-
      Either as a syntax error, or at run time when evaluation, going from left to right, reaches it. None is static.
      Code that is skipped must still parse.
    reason: >-
      Types come from the context, so little could be checked earlier, and whether an expression is valid should not
      depend on how much an implementation folds.
    decides_phase: true

  - id: QCL-R22
    section: Operators
    status: open
    question: Which operands does arithmetic take?
    ruling: >-
      Two Ints give an Int (for `/` see QCL-R25), and a Float with either kind of number gives a Float. `+` joins two
      Strings under any features. Everything else is an error, but for QCL-R30.
    reason: >-
      JSON contexts mix whole and fractional numbers freely. `adv_arith` adds a String plus a number and not a String
      plus a String, which suggests that the latter is already there.

  - id: QCL-R23
    section: Values
    status: open
    question: What happens on overflow?
    ruling: >-
      An Int result outside `i64` is an error, and so is the smallest Int negated, divided by -1 or taken modulo -1. A
      Float may become infinite or NaN.
    reason: A sum that wrapped could pass a check on a limit. `f64` has values for its own overflow, and `i64` has none.

  - id: QCL-R24
    section: Operators
    status: open
    question: What does a zero divisor give?
    ruling: A run-time error, for `/` and `%`, whether the zero is `0`, `0.0` or `-0.0`.
    reason: An access check should fail loudly, and not go on with an infinity.

  - id: QCL-R25
    section: Feature Flags
    status: mixed
    question: How do Ints divide, and what sign has a remainder?
    ruling: >-
      Firm: with `sem_arith`, a division that leaves no remainder gives the exact Int. Open: otherwise both sides
      become `f64` first; without `sem_arith` the quotient is truncated toward zero; and a remainder has the sign of
      the dividend, for Floats too.
    reason: >-
      The text says that exact results stay integers. For the rest it names Rust's `i64` and `f64`, so we take what
      their operators do.

  - id: QCL-R26
    section: Operators
    status: mixed
    question: What does `in` do with the pairs that are not listed, and is a list a single value?
    ruling: >-
      Firm: two lists always mean subset, whatever the order and repeats, so `[nil] in [[nil]]` is false and
      `[] in []` true; the empty string is in every string. Open: nil and maps are single values; a key that holds nil
      is present; any other pair is an error.
    reason: >-
      The text gives two lists a meaning of their own, and subset and substring have their usual sense. An error for
      the other pairs keeps `!(x in @missing)` from granting access.

  - id: QCL-R27
    section: Literals, Maps
    status: mixed
    question: How does a key become text, and is nil primitive?
    ruling: >-
      Firm: a nil, list or map key is an error; an Int is written in decimal, and a Bool as `true` or `false`. Open: a
      Float has the shortest digits that read back, with no exponent and no `.0`, or is `-0`, `inf`, `-inf` or `NaN`.
    reason: >-
      The text lists the four types that a key may have. It does not spell Floats, and this is how Rust, whose `f64`
      it names, prints them.

  - id: QCL-R28
    section: Literals, Maps
    status: mixed
    question: May a key be repeated, and has a map an order?
    ruling: 'Firm: a key may be repeated. Open: the last value wins, once the keys are text, and a map has no order.'
    reason: >-
      The specification's own example repeats a key. The later value also wins when `adv_arith` adds maps, and no
      operator can observe an order.

  - id: QCL-R29
    section: Grammar
    status: firm
    question: In a map, is a colon the ternary's or the pair's?
    ruling: 'Each `?` takes a colon first. `{c ? a : b : 1}` has a computed key, and `{c ? a : 1}` is a syntax error.'
    reason: A key is a whole expression and a ternary cannot lack its colon, so the grammar has no other derivation.

  - id: QCL-R30
    section: Feature Flags
    status: open
    question: What does `adv_arith` do where its list is silent or overlaps?
    ruling: >-
      A number plus a String works too, and numbers are written as in QCL-R27. A list on the right always selects the
      List-List case, and a Value may be nil or a map. Removing what is absent changes nothing. Merging is shallow.
      Any other pair is an error.
    reason: >-
      The more specific line of the list should win, or joining lists could not be written. A removal that finds
      nothing has already reached its aim, and the text speaks only of a map's own keys.

  - id: QCL-R31
    section: Grammar
    status: open
    question: How large an expression must an implementation take?
    ruling: >-
      At least 127 levels of nesting, 256 segments in a path and 256 operators in a chain. Beyond that it may report a
      limit, and may never crash.
    reason: >-
      The grammar sets no bound, but every implementation has one. These are far above real checks, and the author's
      crate 0.1.5 meets them. An expression may come from a user, who should not be able to end the process.

  - id: QCL-R32
    section: Input Formats
    status: open
    question: How does a context become values?
    ruling: >-
      Null is nil. A number with no fraction or exponent that fits `i64` is an Int, and any other a Float, which is
      infinite past the greatest one. The last value of a repeated key wins. The context may be any value, and on a
      scalar every path is nil.
    reason: >-
      JSON has one kind of number, so its spelling is the only sign of which was meant, as it is for QCL's own
      literals. A scalar has no keys, and a failed access is nil.

  - id: QCL-R33
    section: Input Formats
    status: mixed
    question: What does the command print, and how does it exit?
    ruling: >-
      Firm: under `--check` it exits with 0 for true and 1 for false. Open: the printed form of values and errors, and
      the exit code for an error or for another value.
    reason: The text states those two exit codes and nothing else about the output.
    untestable: It concerns a command line, which the protocol does not reach.
