rulings:
  - id: QCL-R1
    section: Lexical Rules
    question: What is whitespace, and where may it stand?
    parts:
      - name: placement
        status: firm
        question: Where may whitespace stand?
        ruling: >-
          Spaces, tabs, line breaks and comments separate tokens, and may stand between any two, inside a path too.
        reason: The text says that whitespace is ignored, and makes no exception for paths.
      - name: characters
        status: open
        question: Which other characters are whitespace?
        ruling: Those with Unicode's White_Space property, so a byte-order mark is none.
        reason: The text names no set, and Unicode's is the one that does not depend on a host language.
        readings:
          narrower: Fewer are, such as those of ASCII alone.
          wider: A byte-order mark, a zero-width space or a control character is too.

  - id: QCL-R2
    section: Lexical Rules
    question: Where does a comment end?
    parts:
      - name: line
        status: open
        question: What ends a line comment?
        ruling: A line feed, or the end of the source.
        reason: A line feed ends both Unix and Windows lines.
        readings:
          any-break: A lone carriage return or another Unicode line break ends it too.
      - name: block
        status: firm
        question: What ends a block comment?
        ruling: >-
          Its own `*/`. Inside it only `/*` and `*/` count, read from left to right. An unclosed block is a syntax
          error.
        reason: >-
          That is what a nested block comment is in other languages. An unclosed one that was accepted would silently
          drop the rest of an access check.

  - id: QCL-R3
    section: Grammar
    question: What is an `id`? The grammar uses it and never defines it.
    parts:
      - name: ascii
        status: firm
        question: What is surely an identifier?
        ruling: An ASCII letter, and then any number of those, of digits and of `_`.
        reason: That is the usual sense of the word.
      - name: hyphen
        status: open
        question: May an identifier hold a hyphen?
        ruling: Yes, after its first character. So `@n-1` reads the field `n-1`, and `@n -1` subtracts.
        reason: Keys in real contexts hold hyphens, and the author's crate reads them so.
        readings:
          minus: A hyphen is the minus operator, everywhere or in some places. The examples quote their hyphenated keys.
      - name: alphabet
        status: open
        question: Which other characters may an identifier hold?
        ruling: '`_` and Unicode Alphabetic characters anywhere, and Unicode numerics (Nd, Nl, No) after the first.'
        reason: Keys in real contexts hold letters of every script, and the author's crate reads them so.
        readings:
          narrower: Fewer, such as none outside ASCII, or no `_` in first place.
          wider: More, such as `$`, combining marks, or everything outside ASCII.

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
      No keyword has another meaning after `@` or a dot, and data may well have a key `in`. The grammar has one rule for
      segments, so all places agree.
    readings:
      refused: It is a syntax error, in some places or in all, since a keyword is no `id`.
      literal: '`true`, `false` and `nil` are those values there, and not names.'

  - id: QCL-R6
    section: Grammar
    question: A sign is both part of a number and an operator. Which is it where?
    parts:
      - name: operator
        status: firm
        question: What is a sign after an operand, or before anything but a number?
        ruling: >-
          After an operand it is binary, so `1 -1` is 0 and `[1 -1]` has one element. There is no unary plus, so `+@a`
          is a syntax error.
        reason: The grammar never puts two operands side by side, and lists only `!` and `-` as unary.
      - name: spaced
        status: open
        question: May a blank stand between a number and its sign?
        ruling: No, so `+ 1` and `@xs.- 1` are syntax errors.
        reason: A number is one token, and no other token may hold a blank.
        readings:
          allowed: Yes, since whitespace is ignored.
      - name: access
        status: open
        question: Does the access in `-1 .a` apply to `-1` or to `1`?
        ruling: To `-1`, so the result is nil.
        reason: A sign that touches a digit is part of the literal.
        readings:
          operator: To `1`, since access binds tighter than the unary minus.

  - id: QCL-R7
    section: Grammar
    status: open
    question: As printed, the production gives a sign to decimals only. May a hexadecimal or octal literal have one?
    ruling: Yes, every base takes a sign.
    reason: >-
      The lexical rules give a sign to all numeric literals, and the copy of the specification inside the crate has the
      parentheses that the printed production lacks.
    readings:
      as-printed: No. `-0x1F` is a negation, and `+0x1F` is a syntax error.

  - id: QCL-R8
    section: Lexical Rules
    question: What becomes of a literal that is out of range, or has leading zeros?
    parts:
      - name: leading-zeros
        status: firm
        question: What do leading zeros mean?
        ruling: 'Nothing: the literal is decimal.'
        reason: The grammar takes any run of digits, and octal has a prefix of its own.
      - name: int-range
        status: open
        question: What is an integer literal that does not fit `i64`, with its own sign?
        ruling: A syntax error.
        reason: An id that wrapped or was rounded could match someone else's.
        readings:
          later: An error in a later phase.
          float: The nearest Float.
          bits: A hexadecimal or octal literal of 64 bits is the Int with those bits.
          negated: Any minus before the digits counts as their sign.
      - name: float-range
        status: open
        question: What is a Float literal that is too large or too small for `f64`?
        ruling: Infinite, or zero.
        reason: A Float is approximate anyway.
        readings:
          refused: An error.

  - id: QCL-R9
    section: Grammar
    question: What is an `int` segment, and is `0.1` in a path a Float?
    parts:
      - name: fraction
        status: firm
        question: When does a number take a fraction or an exponent?
        ruling: >-
          A segment never takes a fraction, so `@a.0.1` has two indices. An operand takes one when a digit follows the
          dot. There are no exponents.
        reason: No segment in the grammar is a Float, and `number` needs digits on both sides of its dot.
      - name: spelling
        status: open
        question: May an index have a plus sign, or another base?
        ruling: Yes, it is any integer literal.
        reason: That saves a second kind of token.
        readings:
          refused: No, it is decimal digits, with a minus or without.

  - id: QCL-R10
    section: Lexical Rules
    question: What may a string hold, and what does an unlisted escape mean?
    parts:
      - name: listed
        status: firm
        question: How long is a listed escape?
        ruling: '`\u` takes exactly four hex digits, and the others take nothing more, so `\01` is NUL followed by `1`.'
        reason: The text writes four places after `\u`, and lists no octal escape.
      - name: unlisted
        status: open
        question: What does any other escape mean, a malformed `\u` included?
        ruling: It is a syntax error.
        reason: Refusing it shows a typing mistake, where guessing would change the string.
        readings:
          kept: It stands for itself, with its backslash.
          dropped: The backslash is dropped.
          host: It means what it does in JSON, C, JavaScript or Rust.
      - name: raw
        status: open
        question: May a string hold a raw line break or control character?
        ruling: Yes, and it stands for itself.
        reason: The text forbids no character.
        readings:
          refused: No, it is a syntax error.
          normalised: Yes, and a carriage return with a line feed becomes a line feed.

  - id: QCL-R11
    section: Lexical Rules
    status: open
    question: What does `\uXXXX` give for a surrogate?
    ruling: A syntax error, whether or not it is half of a pair.
    reason: >-
      The text makes each escape one code point, and a surrogate is no character that UTF-8 can hold. Characters past
      U+FFFF can be written raw.
    readings:
      joined: A pair is the character that it encodes in UTF-16.
      lenient: A lone surrogate is kept, or becomes U+FFFD.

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
    readings:
      outer: To the outer path, as in `@m.(@k).z`.

  - id: QCL-R14
    section: Access, Context access
    question: What does a segment of the wrong type give, or an access on a scalar?
    parts:
      - name: failed-step
        status: firm
        question: What does a step that selects nothing give?
        ruling: Nil, whatever the types. Postfix access takes every kind of segment, and selects as a path does.
        reason: The text says that a failed access is nil, and shares `segment` between paths and postfix access.
      - name: key-text
        status: open
        question: Is a number or a Bool turned into text to look up a key?
        ruling: 'No, so `{42: "a"}.42` is nil.'
        reason: The text converts keys only in map literals.
        readings:
          converted: Yes, as the key of a map literal is.
      - name: string-index
        status: open
        question: Does an index select from a String?
        ruling: No, so `"abc".0` is nil.
        reason: The text speaks of indices only for lists.
        readings:
          character: Yes, it selects a character.
      - name: index-type
        status: open
        question: Is anything but an Int an index?
        ruling: No, so `@list.(1.0)` and `@list."1"` are nil.
        reason: The text calls an index an integer.
        readings:
          whole-float: A whole Float is.
          digits: A String that spells an integer is.

  - id: QCL-R15
    section: Access, Context access
    question: Are the segments after a failed step evaluated?
    parts:
      - name: error
        status: open
        question: What becomes of an error in a segment that is evaluated?
        ruling: It stays an error.
        reason: Nil is what a look-up gives that finds nothing. The text lets nothing catch an error.
        readings:
          gives-nil: The access has failed, so it gives nil.
      - name: skipped
        status: open
        question: Is a segment evaluated when there is nothing left to select from?
        ruling: >-
          An `@` path stops at a failed step, so `@missing.(1/0)` is nil. Postfix access always evaluates its segment.
        reason: >-
          A path is one look-up, whose result is known once a step fails. Each postfix dot is an operator of its own,
          and like the other strict operators it evaluates both sides.
        readings:
          always: Every segment is evaluated.
          never: Both kinds of access stop there.

  - id: QCL-R16
    section: Operators
    question: When are two values equal?
    parts:
      - name: nil
        status: firm
        question: What equals nil?
        ruling: Only nil. Comparing it with anything is no error.
        reason: The text compares nil with an Int and gets an answer.
      - name: structure
        status: firm
        question: When are two values of one type equal?
        ruling: >-
          Lists compare in order, Maps by keys and values, Floats by IEEE 754, and Strings by code point. `!=` is the
          negation of `==`, and `in` and list subtraction use the same equality.
        reason: That is the plain meaning of equal values, and the text names `f64`.
      - name: int-and-float
        status: open
        question: Does an Int equal the Float of the same value?
        ruling: No, so `1 == 1.0` is false.
        reason: The text lists them as two types and converts neither. The author's crate keeps them apart.
        readings:
          numeric: Yes, numbers compare by value.
          refused: Comparing them is an error.
      - name: mixed-types
        status: open
        question: What does comparing values of two types give, when neither is nil?
        ruling: They are unequal.
        reason: The text shows this for nil, and extending it to all types is the simplest rule.
        readings:
          refused: It is an error.
      - name: nan-inside
        status: open
        question: Does NaN match NaN as an element of a List or a Map?
        ruling: No, as with `==`.
        reason: One equality serves everywhere.
        readings:
          matches: Yes, as in the collections of Python, Java and JavaScript.

  - id: QCL-R17
    section: Operators
    question: Which values can be ordered?
    parts:
      - name: numbers
        status: firm
        question: How are two Ints, or two Floats, ordered?
        ruling: By value, so the two zeros are equal.
        reason: That is the plain meaning, and the text names `i64` and `f64`.
      - name: int-and-float
        status: open
        question: Can an Int be ordered against a Float?
        ruling: Yes, by value.
        reason: JSON contexts mix whole and fractional numbers freely.
        readings:
          refused: No, it is an error.
      - name: large-int
        status: open
        question: Is an Int rounded before it is ordered against a Float?
        ruling: Yes, it becomes an `f64`.
        reason: Arithmetic does the same.
        readings:
          exact: No, the exact values are compared.
      - name: strings
        status: open
        question: Can Strings be ordered?
        ruling: Yes, character by character.
        reason: Checks compare dates and versions as text.
        readings:
          refused: No, it is an error.
      - name: astral
        status: open
        question: Where do the characters past U+FFFF stand in that order?
        ruling: Last, by code point.
        reason: The text speaks of code points.
        readings:
          utf-16: Before U+E000, by UTF-16 unit.
      - name: nan
        status: open
        question: What does ordering NaN give?
        ruling: An error.
        reason: NaN is neither below nor above a limit, so no answer is safe.
        readings:
          ieee: False, as IEEE 754 has it.
      - name: other-types
        status: open
        question: What does ordering any other pair give, nil included?
        ruling: An error.
        reason: Were `@age < 18` false for a missing age, its negation would let that user in.
        readings:
          always-false: False.
          gives-nil: Nil.
          ordered: Bools, Lists or all values have an order, which goes by type first.

  - id: QCL-R18
    section: Operators
    status: firm
    question: How do comparisons chain?
    ruling: >-
      They share one level and group from the left, so `1 < 2 == true` is true. `1 < 2 < 3` parses, and then falls under
      QCL-R17.
    reason: >-
      The precedence list puts them on one line, the grammar repeats them, and all binary operators are said to be
      left-associative.

  - id: QCL-R19
    section: Operators
    status: open
    question: What do `&&` and `||` do with an operand that is no Bool?
    ruling: It is an error, nil included.
    reason: The text demands a Bool of `!` and of the ternary, and nowhere gives other values a truth.
    readings:
      truthy: Every value counts as true or false, and nil as false.
      operand: The result is the operand that decides, as in JavaScript and Python.
      gives-nil: The result is nil.

  - id: QCL-R20
    section: Operators
    status: firm
    question: Are `??` and the ternary lazy?
    ruling: Yes, they evaluate only the operand that they give. `??` catches no error.
    reason: >-
      Both are lazy in the languages that they come from, and the text says that `??` returns a left operand that is not
      nil. An error is not nil.

  - id: QCL-R21
    section: Operators
    question: When is an error reported? The text never defines errors.
    parts:
      - name: strict
        status: firm
        question: Which parts of an expression count?
        ruling: >-
          All of it must parse. Every operand, element, key and value is evaluated, unless `&&`, `||`, `??` or the
          ternary skips it, and its error is the error of the whole.
        reason: The grammar has no exception for skipped code, and the text makes only those operators lazy.
      - name: phase
        status: open
        question: When is a fault reported that does not depend on the context, such as `!5`?
        ruling: At run time, when evaluation reaches it.
        reason: Types come from the context, so little could be checked earlier.
        readings:
          early: Before running, or even while parsing.
        decides_phase: true
      - name: skipped
        status: open
        question: Is such a fault reported when it lies in skipped code?
        ruling: No, so `false && !5` is false.
        reason: Whether an expression is valid should not depend on how much an implementation folds.
        readings:
          early: Yes, it is found before running.

  - id: QCL-R22
    section: Operators
    question: Which operands does arithmetic take?
    parts:
      - name: numbers
        status: firm
        question: What do two numbers of one type give?
        ruling: Two Ints give an Int (for `/` see QCL-R25), and two Floats a Float.
        reason: That is the plain meaning of `i64` and `f64` arithmetic.
      - name: int-and-float
        status: open
        question: What does an Int with a Float give?
        ruling: 'A Float: the Int is converted first.'
        reason: JSON contexts mix whole and fractional numbers freely.
        readings:
          refused: An error.
      - name: strings
        status: open
        question: Does `+` join two Strings?
        ruling: Yes, under any features.
        reason: >-
          `adv_arith` adds a String plus a number and not a String plus a String, which suggests that the latter is
          already there.
        readings:
          refused: 'No, or only with `adv_arith`: they are a pair like any other.'
      - name: other-types
        status: open
        question: What do other operands give, where `adv_arith` does not provide for them?
        ruling: An error, for the unary minus too.
        reason: A check should not go on with a made-up number.
        readings:
          gives-nil: Nil, whenever an operand is nil, or for all of them.
          key-text: With `adv_arith`, a number or a Bool that is subtracted from a Map names a key.

  - id: QCL-R23
    section: Values
    question: What happens on overflow?
    parts:
      - name: int
        status: open
        question: What does an Int result outside `i64` give?
        ruling: An error.
        reason: A sum that wrapped could pass a check on a limit.
        readings:
          wraps: It wraps around.
          saturates: The nearest Int.
          float: The nearest Float.
          gives-nil: Nil.
      - name: remainder
        status: open
        question: What is the smallest Int modulo -1?
        ruling: An error.
        reason: Its quotient overflows, and Rust's `i64` refuses both.
        readings:
          zero: 0, which fits.
      - name: float
        status: open
        question: May a Float result be infinite or NaN?
        ruling: Yes.
        reason: '`f64` has values for its own overflow.'
        readings:
          refused: No, it is an error.

  - id: QCL-R24
    section: Operators
    question: What does a zero divisor give?
    parts:
      - name: int
        status: open
        question: What does `/` or `%` give for an Int by the Int 0?
        ruling: An error.
        reason: No Int is the answer, and an access check should fail loudly.
        readings:
          ieee: An infinity or NaN, as for Floats.
          gives-nil: Nil.
      - name: float
        status: open
        question: What does a zero divisor give when either side is a Float?
        ruling: An error too.
        reason: An access check should not go on with an infinity.
        readings:
          ieee: An infinity or NaN, as IEEE 754 has it.
          gives-nil: Nil.

  - id: QCL-R25
    section: Feature Flags
    question: How do Ints divide, and what sign has a remainder?
    parts:
      - name: sem-arith
        status: firm
        question: What does dividing Ints give with `sem_arith`?
        ruling: The exact Int when nothing remains, and otherwise a Float.
        reason: The text says so.
      - name: rounding
        status: open
        question: How is that Float rounded, for Ints past 53 bits?
        ruling: Both sides become `f64` first.
        reason: That is what Rust's conversions give.
        readings:
          exact: The exact quotient is rounded once.
      - name: plain
        status: open
        question: What does dividing Ints give without `sem_arith`?
        ruling: An Int, truncated toward zero.
        reason: The text names Rust's `i64`, so we take what its operator does.
        readings:
          floored: An Int, rounded down.
          euclidean: The Int that leaves no negative remainder.
          always-float: Always a Float.
          exact-only: An error, unless it is exact.
      - name: sign
        status: open
        question: What sign has a remainder?
        ruling: That of the dividend, for Floats too.
        reason: That is what Rust's operator does.
        readings:
          floored: That of the divisor.
          euclidean: It is never negative.
      - name: float-remainder
        status: open
        question: Does `%` take Floats?
        ruling: Yes.
        reason: Rust's `f64` has the operator, and the text makes no exception.
        readings:
          refused: No, it is an error.

  - id: QCL-R26
    section: Operators
    question: What does `in` do with the pairs that are not listed, and is a list a single value?
    parts:
      - name: listed
        status: firm
        question: What do subset, substring and key membership mean?
        ruling: >-
          Two Lists always mean subset, whatever the order and repeats, so `[nil] in [[nil]]` is false and `[] in []`
          true. The empty String is in every String. A key that holds nil is present.
        reason: >-
          The text gives two lists a meaning of their own, the three terms have their usual sense, and nil is a value.
      - name: single-value
        status: open
        question: Are nil and a Map single values, to look for in a List?
        ruling: Yes, everything but a List is.
        reason: The text sets single values against lists alone.
        readings:
          refused: No, it is an error.
          gives-nil: Looking for nil gives nil.
      - name: other-pairs
        status: open
        question: What does any other pair give?
        ruling: An error.
        reason: It keeps `!(x in @missing)` from granting access.
        readings:
          always-false: False.
          gives-nil: Nil.
          key-text: A number or a Bool is turned into text to look for a key.

  - id: QCL-R27
    section: Literals, Maps
    question: How does a key become text, and is nil primitive?
    parts:
      - name: keys
        status: firm
        question: Which values are keys, and what is their text?
        ruling: >-
          A nil, List or Map key is an error. An Int is written in decimal, a Bool as `true` or `false`, and a Float
          such as 2.5 with the fewest digits that read back.
        reason: The text lists the four types that a key may have, and this is how QCL itself spells them.
      - name: float-text
        status: open
        question: How is a Float written that is whole, very large, very small or not finite?
        ruling: With no exponent and no `.0`, or as `-0`, `inf`, `-inf` or `NaN`.
        reason: This is how Rust, whose `f64` the text names, prints them.
        readings:
          host: As another language prints it, such as `3.0`, `1e+21` or `Infinity`.
          refused: One that is not finite has no text, and is an error.

  - id: QCL-R28
    section: Literals, Maps
    question: May a key be repeated, and has a map an order?
    parts:
      - name: repeats
        status: firm
        question: May a key be repeated, and does the order of keys count?
        ruling: It may be repeated, and the order does not count.
        reason: The specification's own example repeats a key, and no operator can observe an order.
      - name: winner
        status: open
        question: Which value does a repeated key hold?
        ruling: The last, once the keys are text.
        reason: The later value also wins when `adv_arith` adds maps.
        readings:
          first: The first.

  - id: QCL-R29
    section: Grammar
    status: firm
    question: In a map, is a colon the ternary's or the pair's?
    ruling: 'Each `?` takes a colon first. `{c ? a : b : 1}` has a computed key, and `{c ? a : 1}` is a syntax error.'
    reason: A key is a whole expression and a ternary cannot lack its colon, so the grammar has no other derivation.

  - id: QCL-R30
    section: Feature Flags
    question: What does `adv_arith` do where its list is silent or overlaps?
    parts:
      - name: listed
        status: firm
        question: What do the listed operations do at their edges?
        ruling: >-
          A List on the right always selects the List-List case, and a Value may be a Map. Removing what is absent
          changes nothing. Merging is shallow.
        reason: >-
          The more specific line of the list must win, or joining lists could not be written. A removal that finds
          nothing has reached its aim, and the text lets the right-hand keys win whole.
      - name: number-first
        status: open
        question: Does a number plus a String work too?
        ruling: Yes, with the number written as in QCL-R27.
        reason: The author's crate takes both orders.
        readings:
          refused: 'No, the list has only a String on the left: they are a pair like any other.'

  - id: QCL-R31
    section: Grammar
    question: How large an expression must an implementation take?
    parts:
      - name: no-crash
        status: firm
        question: What may happen to an expression that is too large?
        ruling: It is refused. It never gets a wrong result, and never ends the process.
        reason: The grammar sets no bound, though every implementation has one. An expression may come from a user.
      - name: depth
        status: open
        question: How deep may an expression nest or chain?
        ruling: At least 127 levels, 256 segments in a path and 256 operators in a chain.
        reason: These are far above real checks, and the author's crate 0.1.5 meets them.
        readings:
          lower: The bound is lower.
      - name: length
        status: open
        question: How long may a flat List, Map or String be?
        ruling: At least 5,000 elements or pairs, and 70,000 characters.
        reason: Lists of ids grow with the data, and need no stack.
        readings:
          lower: The bound is lower, and is reported as a limit.

  - id: QCL-R32
    section: Input Formats
    question: How does a context become values?
    parts:
      - name: json
        status: firm
        question: What do the values of JSON become?
        ruling: Null is nil. A number with a fraction or an exponent is a Float, and one without is an Int.
        reason: >-
          Its spelling is the only sign of which was meant, as it is for QCL's own literals, and the protocol says so.
      - name: integers
        status: open
        question: 'What is a whole number that no Int is spelled as: `-0`, or one past `i64`?'
        ruling: '`-0` is the Int 0, and a number past `i64` is the nearest Float.'
        reason: >-
          The literal `-0` is that Int. A context should not be refused for a number that the check may never read.
        readings:
          float-zero: '`-0` is a Float.'
          refused: A number past `i64` is an error.
      - name: non-finite
        status: open
        question: May a context hold an infinity or NaN?
        ruling: Yes.
        reason: They are values of `f64`, and YAML and TOML can spell them.
        readings:
          refused: No, since JSON has none.
      - name: top-level
        status: open
        question: May the context be anything but a Map?
        ruling: Yes. A path steps into it as into any value.
        reason: A failed access is nil.
        readings:
          refused: No, it is an error.
          keys-only: Yes, but the first segment selects only keys, so every path is nil.

  - id: QCL-R33
    section: Input Formats
    question: What does the command print, and how does it exit?
    untestable: It concerns a command line, which the protocol does not reach.
    parts:
      - name: check
        status: firm
        question: How does `--check` exit for a Bool?
        ruling: With 0 for true and 1 for false.
        reason: The text says so.
        untestable: It concerns a command line, which the protocol does not reach.
      - name: other
        status: open
        question: How does `--check` exit for anything else?
        ruling: With 1 for nil or an error, and 2 for any other value.
        reason: The author's command does so.
        readings:
          as-false: With 1, as for false.
        untestable: It concerns a command line, which the protocol does not reach.

  - id: QCL-R34
    section: Lexical Rules
    status: open
    question: May `in` touch the number before it, as in `1in[1]`?
    ruling: Yes, a number ends at its last digit.
    reason: The grammar asks for no blank there.
    readings:
      refused: No letter may touch a number, as in JavaScript.
