rulings:
  - id: FEL-R1
    section: Grammar 4 Expression Grammar
    question: No atom matches a name without a sigil. What is such a name?
    parts:
      - name: bound
        status: firm
        question: How does the body of a let use its binding?
        ruling: By its name, which is the last kind of atom.
        reason: The precedence table's own let example does so.
      - name: unbound
        status: open
        question: What is a name without a sigil that no let around it binds, wherever in the source it stands?
        ruling: It passes the parser, and is a static error.
        reason: >-
          Only the dollar is said to reach a field. Whether a name is bound is a matter of scope, which a PEG does not
          see.
        readings:
          reads-a-field: It reads the field of that name, as it does in the authors' implementation.
          syntax-error: The parser refuses it, since no production derives it.
          evaluation-error: It is null with a diagnostic.
        in_edition:
          '2026-05':
            ruling: It reads the field of that name, as if it had a dollar.
            reason: This edition finds nothing before running, and its authors' implementation reads a field.
            readings:
              refused: It is a syntax error or a static error.
              evaluation-error: It is null with a diagnostic.

  - id: FEL-R2
    section: Grammar 3.3 Reserved Words
    question: May a name or a digit touch a keyword?
    parts:
      - name: after
        status: open
        question: >-
          May a letter, digit or underscore directly follow let, if, then, else, the in of a let, or either word of not
          in, to which the productions give no boundary?
        ruling: No.
        reason: >-
          Reserved words are defined with that boundary. Without it, once names are atoms, `letter = 1 in a` would bind
          `ter`.
        readings:
          no-boundary: Yes, as the productions have it, so `1 notin [1]` parses.
      - name: before
        status: firm
        question: May a keyword directly follow a number?
        ruling: Yes. `1and 2` and `if true then 1else 2` parse.
        reason: The productions derive both, and a parser must accept what they derive.

  - id: FEL-R3
    section: Grammar 3.2 Identifiers
    question: The prose lets a field key be a reserved word, and the FieldRef production does not. Which holds?
    parts:
      - name: names
        status: firm
        question: Which words are no names?
        ruling: The grammar's eleven never name a function, a binding, a context reference or an unquoted object key.
        reason: Each of those goes through the Identifier production, from which nothing frees it.
      - name: key
        status: open
        question: What is a reserved word that directly follows a dollar?
        ruling: A field key, so `$in [1]` is not a membership test.
        reason: >-
          The prose says so, and gives its reason: the sigil removes the doubt.
        readings:
          keyword: It stays a keyword, as in the production, so `$if` is a syntax error.
      - name: step
        status: open
        question: What is a reserved word that directly follows the dot of a path?
        ruling: A key.
        reason: A dot removes the doubt as well as a dollar does.
        readings:
          refused: A syntax error, as in the production.

  - id: FEL-R4
    section: Grammar 3.1 Whitespace and Comments
    status: open
    question: >-
      May a blank or a comment stand between a dollar or an at sign and its name, beside the dot of a path, before a
      subscript, or before the parenthesis of a context reference or of a call other than if?
    ruling: No.
    reason: >-
      A parser must accept exactly what the productions derive, and the text never says what a token is. IfCall has a
      blank where FunctionCall has none, which looks meant.
    readings:
      between-tokens: Yes, in some or all of those places, since the prose allows blanks between any two tokens.

  - id: FEL-R5
    section: Grammar 4.1 Function Calls
    status: firm
    question: >-
      Is `if (a) then b else c` a keyword conditional, although the prose says that a parenthesis marks the call?
    ruling: Yes. The keyword form is tried first, and the call only when that fails.
    reason: IfExpr stands above Atom, and a PEG takes the first alternative that matches.

  - id: FEL-R6
    section: Grammar 4 Expression Grammar
    question: LetValue is defined only by a comment that leaves membership out. How far does that reach?
    parts:
      - name: value
        status: firm
        question: What may the value of a let be?
        ruling: >-
          Anything up to a keyword conditional, but not another let. The first in after a whole value ends it, and any
          bracket or argument list turns membership back on.
        reason: >-
          LetValue derives IfExpr and not LetExpr. The ban is on the bare operator, and what stands in brackets is a
          whole Expression.
      - name: conditional
        status: open
        question: >-
          In the value of a let and outside any bracket, may membership stand between if and else or between `?` and
          `:`, or not in after the `:`?
        ruling: No.
        reason: It is still a bare operator in the value.
        readings:
          allowed: Yes, where no in could end the value.

  - id: FEL-R7
    section: Grammar 4 Expression Grammar
    status: firm
    question: Can the question mark of a ternary be confused with the coalescing operator?
    ruling: No. Two adjacent question marks are always coalescing, and three are a syntax error.
    reason: NullCoalesce lies below Ternary and takes its operator first, and no expression starts with a question mark.

  - id: FEL-R8
    section: Grammar 3.5 Number Literals
    status: firm
    question: Is a minus part of a number, and what are `01`, `1.`, `.5` and `1.e3`?
    ruling: >-
      A minus is always the operator. `01`, `1.`, `.5` and `+1` are syntax errors, `1.e3` is the property e3 of 1, and a
      subscript may have leading zeros.
    reason: Unary takes a minus before NumberLiteral can. The rest is what IntegerPart, Postfix and Integer derive.

  - id: FEL-R9
    section: Grammar 3.5 Number Literals
    question: What becomes of a number literal beyond any range, such as `1e999`?
    parts:
      - name: parses
        status: firm
        question: Does it parse?
        ruling: Yes.
        reason: The grammar puts no bound on digits.
      - name: value
        status: open
        question: What does an expression give that holds, anywhere, a number literal too large for 96 bits?
        ruling: Evaluating that literal is an evaluation error.
        reason: >-
          The list of definition errors has no place for a range, so the fault shows where other numeric faults do.
        readings:
          wider: The literal has its value.
          refused: The expression is refused before it runs.

  - id: FEL-R10
    section: Grammar 3.6 Date and DateTime Literals
    question: What becomes of a date literal that names no day or time, such as 30 February or second 60?
    parts:
      - name: parses
        status: firm
        question: Does it parse?
        ruling: Yes.
        reason: The grammar counts digits and nothing more.
      - name: value
        status: open
        question: What does an expression give that holds, anywhere, a literal that names no day, no time or no offset?
        ruling: Evaluating that literal is an evaluation error.
        reason: The date cast reports the same text as an evaluation error.
        readings:
          refused: The expression is refused before it runs.
          lenient: Hour 24, a leap second or any offset is taken, though never a day that does not exist.

  - id: FEL-R11
    section: Grammar 3.4 String Literals
    question: May a string hold raw line breaks and escaped surrogates, and what do the latter mean?
    parts:
      - name: parses
        status: firm
        question: Do they parse?
        ruling: Yes.
        reason: The productions exclude only the quote and the backslash, and take any four hexadecimal digits.
      - name: surrogates
        status: open
        question: What does an expression give that holds an escape from U+D800 to U+DFFF?
        ruling: An escaped pair is one code point, and a half on its own is U+FFFD.
        reason: A pair is the one way to escape a character past U+FFFF, and a lone half is no character.
        readings:
          each-alone: Each escape is one code point, whatever stands beside it.
          refused: A surrogate is no character, so evaluation refuses it.

  - id: FEL-R12
    section: Grammar 7 Conformance
    status: firm
    question: No production mentions an unclosed comment, an empty source or the pipe token. What are they?
    ruling: Syntax errors. Inside a string or a comment the pipe is ordinary text.
    reason: Expression derives none of the three, and strings and comments take any character.

  - id: FEL-R13
    section: Grammar 5 Operator Precedence Table
    question: Do memberships, equalities and comparisons chain?
    parts:
      - name: membership
        status: firm
        question: The grammar calls membership non-associative, and the semantics left-associative. Does it chain?
        ruling: No. A chain is a syntax error.
        reason: The grammar decides syntax, and makes the membership tail optional.
      - name: comparison
        status: firm
        question: >-
          May two equality operators, or two ordering operators, follow one another in one chain without parentheses?
        ruling: Yes, grouping to the left.
        reason: The productions repeat them.
        in_edition:
          '2026-05':
            status: open
            ruling: No. It is a syntax error.
            reason: >-
              The ratified semantics say so twice, and their authors' implementation agrees, though the grammar still
              derives a chain.
            readings:
              groups-left: Yes, grouping to the left, since the grammar is said to win on syntax.

  - id: FEL-R14
    section: Semantics 3.3 Operators
    status: firm
    question: The semantics use a prefix `!` and `$.field`. Are they FEL?
    ruling: >-
      The `!` is the feature bang_not, off unless asked for, and then the same as the prefix not. `$.field` and `$[1]`
      need no feature.
    reason: >-
      No production derives a prefix `!`, and the grammar decides syntax. Postfix already derives a bare dollar with
      steps.
    in_edition:
      '2026-05':
        ruling: Yes. The `!` is the prefix not, with or without the feature bang_not.
        reason: Unary derives it, and Postfix derives a bare dollar with steps.

  - id: FEL-R15
    section: Grammar 7 Conformance
    status: firm
    question: An example writes `not(...)`, though a reserved word cannot name a function. Is it a call?
    ruling: It is the operator before a parenthesised operand, so `not()`, `not(a, b)` and `true()` are syntax errors.
    reason: Unary derives the example as it stands, so nothing needs an exception to the rule.

  - id: FEL-R16
    section: Grammar 4.3 Array Literals
    question: May an array hold values of several types?
    parts:
      - name: null-and-input
        status: firm
        question: Does null fit among other elements, and is an array in the input checked?
        ruling: Null fits every type, and input is not checked.
        reason: The specification's own examples put null among numbers, and the rule speaks of literals.
      - name: literal
        status: open
        question: >-
          What becomes of an array literal whose elements, null apart, are of two types, as written or as evaluated?
        ruling: >-
          It parses. Two scalar literals of different types are a static error, and any other mix an evaluation error.
        reason: >-
          It is an error in both documents. The grammar decides syntax and leaves it to type checking, and only literals
          can be judged before running.
        readings:
          parse-error: The parser refuses the mixes that it can see, as the semantics say.
          static-error: Every mix whose types are known is a static error.
          evaluation-error: Every mix is found while running.
        in_edition:
          '2026-05':
            ruling: It is an array like any other.
            reason: >-
              The ratified semantics call arrays heterogeneous, and their authors' implementation agrees, though the
              grammar still asks for one type.
            readings:
              refused: It is an error, in any phase.

  - id: FEL-R17
    section: Grammar 4.2 Object Literals
    status: firm
    question: >-
      The productions cannot see a repeated key in an object literal. Is it still a syntax error, and when are two keys
      the same?
    ruling: It is a syntax error. Keys are compared after their quotes and escapes are removed.
    reason: The prose names the phase, and a key is the text that it denotes.

  - id: FEL-R18
    section: Grammar 4 Expression Grammar
    status: open
    question: >-
      What of an expression that nests more than 16 levels, has more than 64 operators or steps on one path from its
      root, raises to an exponent beyond 1,000 either way, or has a pattern with a count above 100 or groups more than
      16 deep?
    ruling: >-
      At least 64 levels of nesting, also in a pattern, and 1,000 operands in a chain work, in time that is not
      exponential. Past a stated bound the answer is a limit error.
    reason: The text sets no bound, but every implementation has one. No bound excuses a crash or a wrong value.
    readings:
      lower-bound: It is refused.

  - id: FEL-R19
    section: Semantics 3.10.2 Evaluation Errors
    question: How far does an evaluation error reach?
    parts:
      - name: reach
        status: open
        question: >-
          An evaluation error arose, and going on with its null gives a result that is not null. Does that result stand?
        ruling: Yes. Only the operator or call that failed is null.
        reason: >-
          The stated aim is that an author's mistake should disturb as little as it can, and null already has rules for
          flowing onwards.
        readings:
          whole-expression: No. The whole expression is null.
        in_edition:
          '2026-05':
            status: firm
            reason: Evaluation is said to go on past a diagnostic, with null for the node that failed.
            readings: {}
      - name: element
        status: open
        question: An element-wise operator, or a step after a star, fails for one element. What is null?
        ruling: That element alone.
        reason: Each element is defined as the result of the operator on it.
        readings:
          whole-array: The whole array.
      - name: after-null
        status: open
        question: >-
          An operand or argument is null, and a later one of the same operator or call leaves a diagnostic, or would if
          it ran. Does it run?
        ruling: Yes, except on the right of and and or.
        reason: Only those two, the conditionals and coalescing are said to skip anything.
        readings:
          other-way: A null operand skips the rest, or and and or go on after it.

  - id: FEL-R20
    section: Semantics 3.10.1 Definition Errors
    question: When is a definition error found?
    parts:
      - name: early
        status: firm
        question: Is one reported when it lies in a part that is never evaluated?
        ruling: >-
          Yes. An unknown function, a wrong number of arguments, an undeclared field or instance, and navigation outside
          a repeat are all found before running.
        reason: Definition errors are found when the Definition is loaded, when there is no data to choose a branch.
        in_edition:
          '2026-05':
            ruling: >-
              Only an undeclared field is. An unknown function is null with a diagnostic where it is reached, and
              navigation outside a repeat is null.
            reason: The fixtures expect those values, and evaluation is said always to complete.
      - name: arity
        edition: '2026-05'
        status: open
        question: When is a call with a wrong number of arguments found, wherever in the source it stands?
        ruling: Where it is reached. It is null with a diagnostic, and its arguments do not run.
        reason: The fixtures' format lists it among the kinds of diagnostic.
        readings:
          static-error: Before running, as in section 3 of Formspec.

  - id: FEL-R21
    section: Grammar 4 Expression Grammar
    question: The semantics never describe let. What does it mean?
    parts:
      - name: scope
        status: firm
        question: Where is a binding seen?
        ruling: In its body only, where it hides an outer binding of its name.
        reason: That is what let means.
      - name: eager
        status: open
        question: Computing the value of a let leaves a diagnostic. Is it computed even if the body does not use it?
        ruling: Yes, at once.
        reason: Nothing else in FEL is lazy unless the text says so.
        readings:
          lazy: No, only where it is used.
      - name: dollar
        status: open
        question: What is `$x` inside the body of a let that binds x?
        ruling: The binding, ahead of any field.
        reason: As printed, the grammar can reach a binding only through a dollar, so that spelling must work as well.
        readings:
          field: Always the field.

  - id: FEL-R22
    section: Semantics 3.3 Operators
    status: open
    question: What do and, or and not give when they reach an operand that is null?
    ruling: Null, without a diagnostic. A null on the left skips the right.
    reason: >-
      The general rule covers every operator that states no exception, and an unanswered field is no mistake of the
      author's.
    readings:
      three-valued: As in SQL, the right operand may still decide, so `null or true` is true.
      type-error: Null with a diagnostic, since the operands must be booleans.
    in_edition:
      '2026-05':
        status: firm
        reason: The table of operators that propagate null says so.
        readings: {}

  - id: FEL-R23
    section: Semantics 3.8.1 General Rule
    status: open
    question: A null condition is an error in if(). What does it give in a ternary or a keyword conditional?
    ruling: An evaluation error.
    reason: They are three spellings of one thing, and the reason given for if() holds for each.
    readings:
      propagates: Null without a diagnostic, by the general rule.
    in_edition:
      '2026-05':
        question: A null condition is an error in if() and in the keyword conditional. What does it give in a ternary?

  - id: FEL-R24
    section: Semantics 3.3 Operators
    question: Only one operand of if(), coalesce and `??` is needed. Are the others looked at?
    parts:
      - name: types
        status: open
        question: >-
          An operand that if(), coalesce or `??` does not need would give a value of another type than the result,
          neither being null. Is that an error?
        ruling: No.
        reason: >-
          The text forbids evaluating the other branch of if, and without evaluation its type is unknown. Coalescing
          follows suit.
        readings:
          checked: Yes, since the operands must share a type.
        in_edition:
          '2026-05':
            status: firm
            reason: The catalog lets those operands be of any type.
            readings: {}
      - name: lazy
        status: open
        question: An operand that coalesce or `??` does not need would leave a diagnostic. Is it evaluated?
        ruling: No.
        reason: Its value cannot matter.
        readings:
          eager: Yes, since neither is said to skip anything.
        in_edition:
          '2026-05':
            question: An argument that coalesce does not need would leave a diagnostic. Is it evaluated?
            ruling: No, and neither is the right of `??`, which the text settles.
            readings:
              eager: Yes, since the catalog does not mark it as short-circuiting.

  - id: FEL-R25
    section: Semantics 3.8.1 General Rule
    question: What does null give in a comparison, and beside a faulty operand?
    parts:
      - name: ordering
        status: firm
        question: What does an ordering with null give?
        ruling: Null, without a diagnostic.
        reason: It is stated outright.
      - name: wrong-type
        status: open
        question: >-
          Null makes an operator or a call null, and another operand is of a type that it never takes there, or is a
          zero divisor. Is there a diagnostic?
        ruling: No.
        reason: The general rule says that any null operand gives null, and makes no condition on the others.
        readings:
          diagnosed: Yes, since that operand is wrong whatever the other is.

  - id: FEL-R26
    section: Semantics 3.3 Operators
    question: How are arrays, objects and money compared?
    parts:
      - name: structure
        status: firm
        question: When are two objects, or two sums of one currency, equal?
        ruling: >-
          Objects when they have the same keys, in any order, with equal values, and sums when their amounts are equal
          as numbers.
        reason: Any two values of one type may be compared, and that is what equality of values means.
      - name: arrays
        status: open
        question: What do `=` and `!=` give when an operand is an array?
        ruling: One boolean, for the whole values. An array and a scalar other than null are of different types.
        reason: The text names equality apart from comparison, and only comparison is made element-wise.
        readings:
          element-wise: An array of booleans, equality being a comparison.
        in_edition:
          '2026-05':
            status: firm
            reason: The fixtures compare arrays whole.
            readings: {}
      - name: inner-types
        status: open
        question: >-
          Two arrays or two objects are compared, and at some position or key that both have they hold values of
          different types, neither null. What is the result?
        ruling: An evaluation error.
        reason: Equality across types is an error, and the parts are compared by equality.
        readings:
          unequal: They are unequal, with or without a diagnostic.
      - name: currencies
        status: open
        question: Two sums of different currencies are compared for equality. What is the result?
        ruling: They are unequal.
        reason: Both are of the type money, and any two values of one type may be compared.
        readings:
          error: An evaluation error, as when they are added.
      - name: order
        status: firm
        question: Which types do the ordering operators take?
        ruling: Numbers, strings and dates.
        reason: The text lists those three.
      - name: least
        status: open
        question: What do minWhere and maxWhere give when a match is a boolean, money, an array or an object?
        ruling: An evaluation error.
        reason: Those types have no order.
        readings:
          ordered: >-
            The least or greatest by their natural order, or the only match, since the elements may be of any type.
          skipped: Such a match is left out.

  - id: FEL-R27
    section: Semantics 3.3 Operators
    question: How does membership treat null, elements of another type, and an array on its left?
    parts:
      - name: null-left
        status: open
        question: What do in and not in give for null on the left and an array on the right?
        ruling: Null is sought like any value, so it is found only among nulls.
        reason: Membership is defined through `=`, which has its own rule for null. A ratified fixture agrees.
        readings:
          propagates: Null, by the general rule, which the ratified prose repeats for membership.
      - name: null-right
        status: open
        question: What do in and not in give for null on the right?
        ruling: Null, without a diagnostic.
        reason: The general rule covers it.
        readings:
          type-error: Null with a diagnostic, since the right must be an array.
        in_edition:
          '2026-05':
            status: firm
            reason: The table of operators that propagate null says so.
            readings: {}
      - name: mismatch
        status: open
        question: >-
          The array of in, not in or selected holds an element, not null, of another type than the value sought. What is
          the result?
        ruling: >-
          Elements are tried in order. A match before it stands, and otherwise the whole test is an evaluation error.
        reason: Membership is defined through `=`, for which that is an error.
        readings:
          goes-on: The comparison leaves a diagnostic and counts as no match.
          checked-first: The test is an error even when an earlier element matches.
      - name: whole-left
        status: open
        question: What do in and not in give for an array or an object on the left, and an array on the right?
        ruling: An array is an evaluation error, and an object is sought like any value.
        reason: The left operand is said to be a scalar, which the text sets against an array alone.
        readings:
          sought-whole: An array is sought like any value.
          scalars-only: An object is an error too.
          broadcast: Each element of an array is sought.

  - id: FEL-R28
    section: Semantics 3.9 Element-Wise Array Operations
    question: Which operators broadcast, how deep, and is null a scalar?
    parts:
      - name: logic
        status: firm
        question: Do and, or and not broadcast?
        ruling: No. An array is a type error there.
        reason: The section names arithmetic, comparison and string operators, and logical operands must be booleans.
      - name: negation
        status: open
        question: What does the prefix minus give for an array?
        ruling: Each element is negated.
        reason: Negation is arithmetic.
        readings:
          type-error: An evaluation error, since the rules speak of two operands.
      - name: null-scalar
        status: open
        question: What does an arithmetic, ordering or string operator give for an array and null?
        ruling: An array of nulls.
        reason: Null is a scalar, and is broadcast like any other.
        readings:
          propagates: One null, by the general rule.
      - name: nested
        status: open
        question: What does an element-wise operator give for an element that is itself an array?
        ruling: An evaluation error for that element.
        reason: The text speaks of elements, never of their elements.
        readings:
          recursive: The operator is applied element-wise again.

  - id: FEL-R29
    section: Semantics 3.4.1 Primitive Types
    question: What are the precision and the range of a number?
    parts:
      - name: minimum
        status: firm
        question: What is the least precision?
        ruling: >-
          A literal, an input or a result of up to 18 significant digits is exact, and any other is good to 18, but for
          how the last is rounded. An answer is never wrong for being more exact than the reference's.
        reason: The text asks for 18 digits, and sets no most.
      - name: digits
        status: open
        question: >-
          How many digits are kept of a literal, an input or a result, also on the way, that needs more than 18
          significant digits?
        ruling: As many as fit 96 bits and 28 decimal places, rounded half to even.
        reason: That format is common, and the ratified text names it.
        readings:
          other-precision: Any number from 18 up.
      - name: range
        status: open
        question: >-
          What of an input or a result, also on the way, that is too large for 96 bits, or of any number below 1e-11
          that has digits past the 28th decimal place?
        ruling: >-
          Too large is an evaluation error. The small one is rounded to 28 places, perhaps to 0. So the reference has
          its full 18 digits from 1e-11 to about 7.9e28, and fewer below.
        reason: >-
          The text sets no range, and every format ends somewhere. FEL has no infinity, so a result too large can only
          be an error.
        readings:
          wider: It has its value, to 18 digits or more.
          underflow-error: A number too small to hold is an evaluation error too.
          other-rounding: The small one is cut at the last place, or a tie there goes another way.

  - id: FEL-R30
    section: Semantics 3.3 Operators
    status: open
    question: The remainder is that of integer division. What does it give when an operand has a fraction?
    ruling: The quotient is cut towards zero, and the remainder is exactly what is left.
    reason: >-
      The operands need only be numbers, and this is the one reading that keeps the dividend's sign and loses no digits.
    readings:
      operands-cut: Both operands lose their fractions first.
      error: An evaluation error.

  - id: FEL-R31
    section: Semantics 3.4 Type System
    question: Objects are not among the types, and typeOf lists neither them nor money. What are they?
    parts:
      - name: type-name
        status: open
        question: What does typeOf give for an object or for money?
        ruling: object and money.
        reason: It must answer something, and no listed name fits.
        readings:
          money-is-an-object: object for both, as for a processor without a type of money.
          unlisted: Null, since the list has neither.
        in_edition:
          '2026-05':
            question: What does typeOf give for money?
            ruling: money. For an object it gives object, which the catalog lists.
            readings:
              money-is-an-object: object, since the catalog's list has no other name for it.
      - name: empty
        status: firm
        question: Is an object without keys empty?
        ruling: No.
        reason: empty lists its three cases, and is false otherwise.
      - name: properties
        status: open
        question: What does a step on money give?
        ruling: >-
          What a step on any other scalar gives: money has no properties.
        reason: Money has functions for its parts.
        readings:
          as-an-object: Its amount and its currency are properties, as in its JSON form.
          other-report: Null, with a diagnostic where we give none or none where we give one.

  - id: FEL-R32
    section: Grammar 6.2 Path Resolution Rules
    question: What does a path give when the data has another shape?
    parts:
      - name: absent
        status: firm
        question: What does a missing key give, or a key of null?
        ruling: Null, without a diagnostic.
        reason: A field without a value is null, and null propagates.
      - name: subscript-of-null
        status: open
        question: What does an index or a star give on null?
        ruling: Null, without a diagnostic.
        reason: Null propagates, and absent data is normal in a form that is being filled in.
        readings:
          no-rows: An absent repeat has no rows, so an index is out of bounds and a star gives an empty array.
      - name: key-of-a-scalar
        status: open
        question: What does a key give on a number, a string, a boolean or a date?
        ruling: An evaluation error.
        reason: It is an operand of an unexpected type.
        readings:
          silent: Null without a diagnostic, like a missing key.
        in_edition:
          '2026-05':
            ruling: Null, without a diagnostic.
            reason: The table of operators gives null for it, and names a diagnostic where it means one.
            readings:
              diagnosed: Null with a diagnostic, as for any other wrong type.
      - name: key-of-an-array
        status: open
        question: What does a key give on an array, with no star before it?
        ruling: What it gives on a number.
        reason: The star exists for projecting.
        readings:
          projects: That key of each element, as if a star stood there.
          other-report: Null, with a diagnostic where we give none or none where we give one.
      - name: subscript-of-another
        status: open
        question: What does an index or a star give on what is neither an array nor null?
        ruling: An evaluation error.
        reason: It is an operand of an unexpected type.
        readings:
          silent: Null without a diagnostic.

  - id: FEL-R33
    section: Grammar 6.2 Path Resolution Rules
    question: What do steps and subscripts after a star apply to?
    parts:
      - name: steps
        status: firm
        question: What do keys after a star apply to, and how far?
        ruling: Each applies to every element, up to the end of the path or a closing parenthesis.
        reason: The rule on chaining says so, and parentheses make a value of what they hold.
      - name: index
        status: open
        question: What does an index apply to that follows a star in one path?
        ruling: To each element.
        reason: The result keeps one element for each row, which element-wise operators depend on.
        readings:
          of-the-result: To the array that the path has given so far.
      - name: two-stars
        status: open
        question: What does a path with a second star give?
        ruling: Nested arrays.
        reason: The result keeps one element for each row, which element-wise operators depend on.
        readings:
          flattened: One array of all the values, which an aggregate can take.

  - id: FEL-R34
    section: Semantics 3.2.1 Simple References
    question: Without a whole Definition, how is a key found in the enclosing scopes, and what counts as declared?
    parts:
      - name: nearest
        status: firm
        question: Which scope does a path start from, and when is it declared?
        ruling: >-
          The innermost row that holds its first key, or else the root. With declared fields, it must be one of them, or
          a leading part of one, from some enclosing scope.
        reason: References are lexically scoped, and a group is an item as much as its fields are.
      - name: absent-in-the-row
        status: open
        question: >-
          The current row of a repeat lacks a key that another of its rows has, and so has an outer scope. Which is
          read?
        ruling: The outer scope's.
        reason: The row alone does not show that the key belongs to it.
        readings:
          sibling: The row's, which is null.

  - id: FEL-R35
    section: Grammar 6.1 Reference Forms
    question: What does a context reference give when its context is not there?
    parts:
      - name: dollar
        status: open
        question: What is a bare dollar outside a predicate when the request gives no self?
        ruling: The innermost row, or else null, without a diagnostic.
        reason: The row is the nearest thing to a current node.
        readings:
          always-null: Null.
          root: The root instance, outside a repeat.
          error: An error, in any phase.
      - name: unset
        status: open
        question: >-
          What is an unknown variable, without a catalog of bindings, or @index, @count or @current outside a repeat,
          wherever in the source it stands?
        ruling: Null, without a diagnostic.
        reason: None of them is listed among the errors.
        readings:
          error: An error, in any phase.
      - name: argument
        status: open
        question: >-
          What is @instance without a name, or any other context reference with parentheses, wherever in the source it
          stands?
        ruling: A static error.
        reason: It can never have a meaning, whatever the data.
        readings:
          evaluation-error: Null with a diagnostic.
          ignored: The parentheses are ignored, and a missing name finds nothing.
        in_edition:
          '2026-05':
            question: >-
              What is @instance without a name, or parentheses on @index, @count or @current, or on any other name
              without a catalog of bindings, wherever in the source it stands?
            ruling: An evaluation error.
            reason: It can have no meaning, and this edition finds nothing before running.
            readings:
              static-error: A static error.
              ignored: The parentheses are ignored, and a missing name finds nothing.

  - id: FEL-R36
    section: Semantics 3.2.3 Cross-Instance References
    question: >-
      @instance and instance() are called equivalent. What do they give for an unknown name, and what is a dotted path?
    parts:
      - name: function
        status: firm
        question: What does instance() give for an unknown name or key?
        ruling: Null, without a diagnostic.
        reason: It is stated outright, and the name may be computed.
      - name: reference
        status: firm
        question: What is an @instance whose name is not declared, wherever in the source it stands?
        ruling: A static error.
        reason: It is stated outright.
        in_edition:
          '2026-05':
            status: open
            ruling: Null, without a diagnostic.
            reason: The fixtures and the catalog say so, though the grammar still calls it a definition error.
            readings:
              error: An error, in any phase.
      - name: path
        status: open
        question: >-
          What does instance() give for a path that has an empty part or a bracket, or that goes on into an array?
        ruling: Null. Whatever stands between the dots is a key of an object.
        reason: The text shows paths of keys alone.
        readings:
          richer-paths: An empty path is the whole instance, and a subscript, a number or a key reaches into an array.

  - id: FEL-R37
    section: Semantics 3.8.2 Functions with Special Null Handling
    question: Is the list of functions with their own handling of null complete?
    parts:
      - name: others
        status: firm
        question: What does any function give for null that no other part names?
        ruling: Null, without a diagnostic. A conditional hands on whichever branch it selects.
        reason: The general rule says so, and the branch that is not selected is never evaluated.
      - name: type-tests
        status: open
        question: What do isNumber, isString and isDate give for null?
        ruling: False.
        reason: A type test that could not answer for null would be useless as a guard.
        readings:
          propagates: Null, since they are not listed.
        in_edition:
          '2026-05':
            status: firm
            reason: The catalog says so.
            readings: {}
      - name: array
        status: open
        question: What do sum, count and avg give for null in place of the array?
        ruling: Null, without a diagnostic.
        reason: Their own rule is about elements, so the general one stands.
        readings:
          no-elements: What they give for an empty array.
        in_edition:
          '2026-05':
            status: firm
            question: What do sum and avg give for null in place of the array?
            reason: The ratified semantics say so.
            readings: {}
      - name: optional
        status: open
        question: What does a function give for null as an optional argument?
        ruling: Null.
        reason: The general rule makes no exception for it.
        readings:
          omitted: What it gives without that argument.
      - name: selected
        status: open
        question: What does selected give when an argument is null?
        ruling: Null.
        reason: It is not listed, so the general rule stands.
        readings:
          not-selected: False.
        in_edition:
          '2026-05':
            question: What does selected give for an array and null?
            ruling: Null. For null in place of the array it gives false, as the catalog says.
      - name: format
        status: open
        question: What does format give when an argument after the template is null?
        ruling: Null.
        reason: It is not listed, so the general rule stands.
        readings:
          empty-text: The argument stands for the empty string, as in string(null).
        in_edition:
          '2026-05':
            status: firm
            ruling: The argument stands for the empty string.
            reason: The catalog says so.
            readings: {}

  - id: FEL-R38
    section: Semantics 3.5.1 Aggregate Functions
    question: >-
      What does a predicate mean that is not true or false, do every and some stop early, and what is an aggregate of
      nothing?
    parts:
      - name: nothing
        status: firm
        question: What does a null predicate do in a filtered aggregate, and what is a sum without matches?
        ruling: The element does not match. sumWhere without matches is 0.
        reason: An element matches when its predicate is true, and the sum of nothing is 0.
      - name: null-verdict
        status: open
        question: What do every and some make of a predicate that gives null?
        ruling: It is not true.
        reason: Both are defined by the predicate being true.
        readings:
          propagates: The result is null, unless another element decides it.
        in_edition:
          '2026-05':
            status: firm
            reason: The catalog says so.
            readings: {}
      - name: no-boolean
        status: open
        question: What does an aggregate do when its predicate gives neither a boolean nor null?
        ruling: The call is an evaluation error.
        reason: The signature asks for a boolean, and nothing is truthy.
        readings:
          no-match: The element does not match, with or without a diagnostic.
      - name: early-stop
        status: open
        question: >-
          An element decides every or some, and the predicate would leave a diagnostic or give no boolean on a later
          one. Does it run there?
        ruling: No.
        reason: They follow and and or.
        readings:
          runs-all: Yes, since it is said to run once for each element.
      - name: mean-of-nothing
        status: firm
        question: What does avg give when no number is left to it?
        ruling: An evaluation error.
        reason: The mean of an empty array is said to be one, and nulls are skipped.
        in_edition:
          '2026-05':
            status: open
            reason: Section 3 of Formspec and the authors' implementation say so, though the catalog does not.
            readings:
              zero: 0, as the catalog says.

  - id: FEL-R39
    section: Semantics 3.5 Built-in Functions
    question: Do the signatures bind where looser calls would make sense?
    parts:
      - name: signatures
        status: firm
        question: What does a call do that does not fit its signature?
        ruling: >-
          It is an error. coalesce takes two arguments or more, and min and max one array. An element of a wrong type is
          an error too, unless the text says that it is skipped. The time functions return what their signatures say.
        reason: >-
          A wrong number of arguments and an operand of an unexpected type are both listed errors. The examples of the
          time functions agree with their signatures, and not with the column beside them.
        in_edition:
          '2026-05':
            ruling: >-
              It is an error. coalesce takes one argument or more, and min and max one array or two scalars or more.
              prev, next and parent may have one argument, which does not run. avg skips what is no number, and money in
              sum is an error.
            reason: The catalog says each of these.
      - name: selected
        status: open
        question: What does selected give when the value sought is neither a string nor null?
        ruling: An evaluation error.
        reason: Its signature asks for a string.
        readings:
          like-in: What in gives, for which it is called a shorthand.

  - id: FEL-R40
    section: Semantics 3.5 Built-in Functions
    question: What happens to a fraction where a whole number is meant, and what is a negative precision?
    parts:
      - name: fraction
        status: open
        question: >-
          What do round, substring, dateAdd and time do with a precision, position, length, count or part that has a
          fraction?
        ruling: They cut it towards zero.
        reason: The signatures admit any number, and dateDiff and pluralCategory also cut towards zero.
        readings:
          rounded: They round it to the nearest, or downwards.
          error: It is an evaluation error.
      - name: negative-precision
        status: open
        question: What does round do with a precision of -1 or less?
        ruling: It rounds to tens, hundreds and so on, a tie going to the even one.
        reason: Spreadsheets, which FEL wants to resemble, round so.
        readings:
          as-zero: It rounds to a whole number.
          error: It is an evaluation error.

  - id: FEL-R41
    section: Semantics 3.5.3 Numeric Functions
    question: What does power give at its edges, and how exactly?
    parts:
      - name: no-result
        status: firm
        question: What does it give without a real, finite result?
        ruling: An evaluation error.
        reason: FEL has neither NaN nor infinity.
      - name: zero-to-zero
        status: open
        question: What is zero to the power zero?
        ruling: >-
          1.
        reason: It is the empty product, as in most languages.
        readings:
          error: An evaluation error, as in decimal arithmetic.
      - name: inexact
        status: open
        question: >-
          How exact is a power whose exponent has a fraction, or whose result needs more than 18 significant digits?
        ruling: A whole exponent uses decimal arithmetic, and any other is good to 15 digits.
        reason: Binary rounding is forbidden only where a finite decimal exists.
        readings:
          binary-float: As exact as a 64-bit float makes it.

  - id: FEL-R42
    section: Semantics 3.5.2 String Functions
    question: What do the string functions do at their edges?
    parts:
      - name: code-points
        status: firm
        question: What does substring count?
        ruling: Code points.
        reason: length counts them, and nothing may depend on the host language.
      - name: start
        status: open
        question: What does substring do with a start below 1?
        ruling: It starts at 1.
        reason: No error is listed for it.
        readings:
          window: The positions before the first use up length, as in XPath.
          from-the-end: A negative start counts back from the end, as in SQLite.
          nothing: It gives the empty string.
          error: It is an evaluation error.
      - name: end
        status: open
        question: >-
          What does substring do with a start past the last character, or a length that is negative or reaches past it?
        ruling: It gives the characters that are there, perhaps none.
        reason: No error is listed for it.
        readings:
          error: It is an evaluation error.
      - name: empty-search
        status: open
        question: What does replace do with an empty string to search for?
        ruling: It is found at every boundary of code points, both ends included.
        reason: contains finds the empty string too.
        readings:
          unchanged: Nothing is replaced.
          between: It is found between characters only.
          error: It is an evaluation error.
      - name: blanks
        status: open
        question: >-
          Beyond space, tab, line feed and carriage return, which white space does trim strip when it meets any, or
          U+FEFF, or U+001C to U+001F?
        ruling: What Unicode calls white space.
        reason: FEL's strings are Unicode.
        readings:
          another-set: The grammar's blanks, ASCII's, ECMAScript's or Python's.
      - name: case
        status: open
        question: What do upper and lower do with a character whose mapping is longer than one, or with a capital sigma?
        ruling: They use Unicode's full mappings, with its rule for a final sigma.
        reason: That is Unicode's default.
        readings:
          one-to-one: Each character maps to one, without regard to its neighbours.
      - name: search
        status: open
        question: A pattern matches a part of the text, but not the whole. What does matches give?
        ruling: True.
        reason: Patterns have anchors, which would be idle if a match were always whole.
        readings:
          whole-text: False.
      - name: astral
        status: open
        question: >-
          What is a character to matches, when the text or the pattern has one past U+FFFF, or the pattern escapes a
          surrogate?
        ruling: A code point.
        reason: length counts code points.
        readings:
          code-units: A UTF-16 unit, as to ECMAScript without flags.
          refused: An escaped surrogate is outside the subset.
      - name: syntax
        status: open
        question: >-
          What does a pattern mean that goes beyond the listed subset, with `(?` other than `(?:`, a quantifier on a
          quantifier or an anchor, a brace or `]` that stands for itself, an empty class, a class that holds `[`, `\b`
          or a range with a set at one end, or an escaped letter or digit other than d, D, w, W, s, S, b, B, t, n, r, v,
          f and a whole x or u escape?
        ruling: >-
          What it means to ECMAScript's RegExp without flags, but lookaround and back-references are evaluation errors.
        reason: The text names no edition of ECMA-262 and no end to its subset, and lookaround is not required.
        readings:
          refused: It is outside the subset, and an evaluation error.
          larger-syntax: It has the meaning that a later ECMA-262, or the host's engine, gives it.
      - name: dialect
        edition: '2026-05'
        status: open
        question: >-
          What does a pattern mean where engines differ: a dot, `\d`, `\w`, `\s`, `\b` or a negation of one, on text
          with a character other than tab, line feed and printable ASCII; a `$` on text that ends in a line feed; or
          `&&`, `~~`, `||` or `--` in a class?
        ruling: What it means to ECMAScript.
        reason: The catalog leaves the syntax to the host's engine, and names ECMA-262 first.
        readings:
          host-engine: What it means to the host's engine.

  - id: FEL-R43
    section: Semantics 3.5.2 String Functions
    question: What does format do at its edges?
    parts:
      - name: arguments
        status: firm
        question: How is an argument written, and may it hold a placeholder?
        ruling: As string writes it. Only the template's own placeholders are replaced.
        reason: That is what interpolation means. Text that a user typed into a field is no template.
      - name: template-alone
        status: open
        question: May format be called with the template alone, wherever in the source the call stands?
        ruling: Yes.
        reason: A variadic parameter may be empty.
        readings:
          arity-error: No. It needs at least one argument more.
      - name: no-argument
        status: open
        question: What becomes of a placeholder whose number has no argument?
        ruling: It stays as it is.
        reason: No error is listed for it.
        readings:
          empty-text: It is replaced by nothing.
          error: It is an evaluation error.
      - name: other-marks
        status: open
        question: >-
          What becomes of a brace in the template that is no part of a placeholder, of a number in braces with a leading
          zero, and of `%s`?
        ruling: The number is a placeholder, and the rest stays as it is.
        reason: The text gives a meaning to numbers in braces alone.
        readings:
          more-syntax: >-
            Doubled braces are an escape, or `{}` and `%s` take the next argument, as the last does in the authors'
            implementation.
          error: A stray brace is an evaluation error.

  - id: FEL-R44
    section: Semantics 3.4.3 Coercion Rules
    question: What do casts outside the table give, and which text is a number?
    parts:
      - name: unlisted
        status: firm
        question: >-
          What does a cast to a value's own type give, or any other unlisted cast to a number, a boolean or a date?
        ruling: The first changes nothing, and the others are evaluation errors.
        reason: FEL converts nothing that it does not list.
      - name: decimal
        status: firm
        question: How does string write a very large or small number, or a zero?
        ruling: In decimal digits, with no exponent and no negative zero.
        reason: It is said to give a decimal representation, the same on every host, and zero has no sign.
      - name: whole-values
        status: open
        question: What do string and format give for money, an array or an object?
        ruling: An evaluation error.
        reason: FEL converts nothing that it does not list.
        readings:
          printed: Some text for the value.
        in_edition:
          '2026-05':
            ruling: >-
              Text such as `1.5 EUR`, `[1, a]` and `{k: null}`, with no quotes, a null inside as its word, and keys in
              code-point order.
            reason: string is said to take any value, but not how it writes these.
            readings:
              another-form: Other text, such as JSON.
      - name: number-text
        status: open
        question: >-
          What does number give for text with white space around it, a plus sign, leading zeros, an exponent, a point
          with digits on one side only, or digits that are not ASCII?
        ruling: >-
          It trims, and then takes a sign, ASCII digits and a fraction with digits on both sides. The rest is an
          evaluation error.
        reason: The text speaks of a decimal number, which people type without an exponent.
        readings:
          stricter: It refuses more of these.
          looser: It reads more of these, each as the number that it shows.

  - id: FEL-R45
    section: Grammar 3.6 Date and DateTime Literals
    question: Date-times have literals, but the type date has no time. What are they?
    parts:
      - name: time
        status: open
        question: What is a date-time, from a literal, the input, a cast or now()?
        ruling: A date that keeps its time, by which it is also ordered. string writes it whole.
        reason: now() is typed as a date and described as a date-time.
        readings:
          day-only: Only its day counts, or only its day is written.
          own-type: It is of a type of its own, or a missing zone is filled in.
        in_edition:
          '2026-05':
            status: firm
            reason: The ratified semantics make it a second form of date.
            readings: {}
      - name: zone
        status: open
        question: What becomes of the Z or the offset of a date-time, from a literal, the input, a cast or now()?
        ruling: >-
          It is kept. Date-times are compared as instants, with UTC for a missing zone, and other functions use the day
          that is written.
        reason: Nothing that the author wrote is lost, and results are the same on every machine.
        readings:
          converted: The value is converted to UTC.
          dropped: The zone is dropped, and the clock time stays.
        in_edition:
          '2026-05':
            ruling: It is dropped, and the clock time stays.
            reason: Values are said to have a wall-clock time and no zone.
            readings:
              converted: The value is converted to UTC first.
      - name: fraction
        status: open
        question: What becomes of a fraction of a second in a date-time, from the input, a cast or now()?
        ruling: It is kept and compared, to nine digits, but now() drops it.
        reason: Data often has one, though a literal cannot.
        readings:
          dropped: It is always dropped.
          other-precision: Milliseconds are kept, or now() keeps them.
          refused: The cast refuses it.
      - name: beside-a-date
        status: open
        question: How does a date-time compare with a date that has no time?
        ruling: The date is its midnight.
        reason: Both are of one type, which has one order.
        readings:
          never-equal: They are ordered so, but never equal.
          by-day: Only the days are compared.
          type-error: It is an evaluation error.
      - name: difference
        status: open
        question: What does dateDiff do with the time of a date-time?
        ruling: It ignores it, and counts from the day that is written.
        reason: Its units are those of the calendar.
        readings:
          elapsed: It counts the time that has passed, whole or with a fraction.
      - name: sum
        status: open
        question: What does dateAdd do with the time of a date-time?
        ruling: It keeps it.
        reason: Nothing asks for it to change.
        readings:
          dropped: The result is a plain date.
        in_edition:
          '2026-05':
            status: firm
            ruling: It drops it.
            reason: The catalog gives the result as a year, a month and a day.
            readings: {}
      - name: text
        status: open
        question: >-
          What does date() give for text with white space around it, or in another form of ISO 8601: without hyphens, a
          week or ordinal date, a year or month alone, or a date followed by T or a blank and anything more?
        ruling: It reads both shapes of literal, also with a fraction of a second. The rest is an evaluation error.
        reason: Those are the forms that FEL itself writes.
        readings:
          dates-only: It refuses a time.
          more-forms: It reads more of these.
        in_edition:
          '2026-05':
            question: >-
              What does date(), or a function that takes text for a date, give for text with white space around it, or
              in another form of ISO 8601 than a date with or without `THH:MM:SS`?
            readings:
              dates-only: It refuses a zone or a fraction.
              more-forms: It reads more of these.

  - id: FEL-R46
    section: Semantics 3.5.4 Date Functions
    question: What happens at the end of a month and of the calendar, and what of an unknown unit?
    parts:
      - name: unit
        status: firm
        question: What does a unit other than years, months and days give?
        ruling: An error.
        reason: The unit must be one of those three.
      - name: whole-month
        status: open
        question: >-
          dateDiff counts months or years up to the last day of a month, from a later day of a longer one. Is the last
          of them whole?
        ruling: >-
          Yes. The difference is the most that dateAdd can add to the earlier date without passing the later, with its
          sign.
        reason: It makes dateDiff and dateAdd agree.
        readings:
          day-number: No, since the day's number has not been reached.
      - name: short-month
        status: open
        question: What does dateAdd give for years from 29 February into a common year?
        ruling: 28 February.
        reason: A year is twelve months, for which the text says so.
        readings:
          rolls-over: 1 March, which is as near.
        in_edition:
          '2026-05':
            question: What does dateAdd give when the month that it reaches lacks the day?
            ruling: The last day of that month.
            reason: Section 3 of Formspec says so, and the catalog leaves it to the host.
            readings:
              rolls-over: The days that are left over run into the next month, as in JavaScript.
      - name: years
        status: open
        question: What of a date in the year 0000, or a result of dateAdd outside the years 0001 to 9999?
        ruling: The years 0000 to 9999 exist, and any other result is an evaluation error.
        reason: A year is written with four digits.
        readings:
          wider: Later and earlier years exist too.
          clamped: The result is the nearest date that exists.
          from-year-one: The year 0000 does not exist.

  - id: FEL-R47
    section: Semantics 3.5.4 Date Functions
    question: Which of the many ISO 8601 times and durations are meant?
    parts:
      - name: time-text
        status: open
        question: >-
          What do hours, minutes, seconds and timeDiff give for text that is not exactly HH:MM:SS with each part in
          range?
        ruling: An evaluation error.
        reason: That is the form that the text shows, and an author should hear of any other.
        readings:
          silent: Null without a diagnostic, since no listed error covers it.
          more-forms: They read what they can, but never give a part outside its range.
      - name: duration-text
        status: open
        question: >-
          What does duration give for text with weeks, a fraction, a T with nothing after it but a part before, another
          sign than a leading minus, small letters or white space around it?
        ruling: >-
          It takes a fraction on the seconds, with a point and digits on both sides. The rest is an evaluation error.
        reason: The text shows none of them, and a result in milliseconds suggests fractions of a second.
        readings:
          whole-parts: It takes no fraction at all, or rounds to whole milliseconds.
          more-forms: It reads more of these.

  - id: FEL-R48
    section: Semantics 3.5.4 Date Functions
    question: Only now() is called non-deterministic, but today() is too. Which clock do they read?
    parts:
      - name: given
        status: firm
        question: What do they give when the request has a clock?
        ruling: That moment, and its day.
        reason: The protocol sets the clock so, since a test needs a fixed one.
      - name: no-clock
        status: open
        question: What do today() and now() give when the request has no clock?
        ruling: They read the system's, in UTC.
        reason: The text lets a processor choose UTC.
        readings:
          error: Null, with or without a diagnostic, since the host gives the clock.

  - id: FEL-R49
    section: Semantics 3.5.7 Money Functions
    question: How is a currency checked, and what does a sum of money make of null?
    parts:
      - name: code
        status: open
        question: >-
          What does money do with a currency other than a well-known code in capitals, such as CHF, EUR, GBP, JPY, NOK
          or USD?
        ruling: Any three ASCII letters are taken, and put in capitals. Other text is an evaluation error.
        reason: The list of ISO 4217 codes changes, and its shape does not.
        readings:
          unchecked: Any text is taken.
          stricter: Only capitals, or only listed codes, are taken.
      - name: null-element
        status: open
        question: What do moneySum and moneySumWhere do with a null among the elements to add?
        ruling: They skip it.
        reason: The other sums skip null.
        readings:
          propagates: The result is null, since neither is listed as an exception.
        in_edition:
          '2026-05':
            status: firm
            reason: The catalog says so.
            readings: {}

  - id: FEL-R50
    section: Semantics 3.5.8 MIP-State Query Functions
    question: How is a field's state found, and what if the argument is no field?
    parts:
      - name: lookup
        status: firm
        question: How is a state found, and what if there is none?
        ruling: >-
          By the path as it is written, without its dollar. A field without one is valid, relevant, not read-only and
          not required.
        reason: The protocol says so. Those are the values that a null Bind is given.
      - name: argument
        status: open
        question: >-
          What does a state query do, wherever in the source it stands, whose argument is not a dollar and a key with
          any keys and indices?
        ruling: Any dollar path is looked up as it is written. Anything else is a static error.
        reason: The signature asks for a path, which can be seen without running.
        readings:
          evaluation-error: It is null, with or without a diagnostic.
          default: It gives the state of a field that has none, or of the field that a string names.
        in_edition:
          '2026-05':
            ruling: >-
              Any dollar path is looked up as it is written. Anything else is an evaluation error, and does not run.
            reason: The argument is said to be a path, and this edition finds nothing before running.
            readings:
              static-error: It is a static error.
              default: It gives the state of a field that has none, or of the field that a string names.

  - id: FEL-R51
    section: Semantics 3.5.10 Locale, Runtime Metadata, and Instance Lookup
    status: open
    question: >-
      What does pluralCategory give for a tag whose language CLDR knows, where its rules and those of English disagree?
    ruling: >-
      The category by the rules of that language, whatever script or region follows it. A tag that is not BCP 47, such
      as pl_PL, has the rules of English.
    reason: The text allows unsupported locales without saying which, and names English as their fallback.
    readings:
      english: The category by the rules of English.

  - id: FEL-R52
    section: Ratified Status of This Specification
    edition: '2026-05'
    status: firm
    question: What holds where the ratified documents are silent, as they are on element-wise operators?
    ruling: >-
      Section 3 of Formspec. Where the ratified documents contradict each other the point is open, and the reference
      follows the fixtures.
    reason: The ratified grammar still defers to that section for meaning, and an evaluator must pass the fixtures.

  - id: FEL-R53
    section: Ratified 1 Grammar
    edition: '2026-05'
    status: open
    question: Is `==` an equality operator?
    ruling: Yes, the same as `=`. It does not stand for the sign of a let.
    reason: The ratified semantics say so and the fixtures use it, though the grammar does not derive it.
    readings:
      syntax-error: No, since the grammar is said to win on syntax.

  - id: FEL-R54
    section: Ratified 6 Builtin Function Catalog
    edition: '2026-05'
    question: >-
      The catalog disagrees with the fixtures, with the prose, or with both section 3 of Formspec and the authors'
      implementation. Which holds?
    parts:
      - name: count
        status: open
        question: Does count count an element that is null?
        ruling: No.
        reason: The fixtures and the prose say so.
        readings:
          catalog: Yes.
      - name: blank
        status: open
        question: Is the empty string null to isNull, and to coalesce when it comes before any other value?
        ruling: No.
        reason: The fixtures say so.
        readings:
          catalog: Yes.
      - name: is-date
        status: open
        question: What does isDate give for a string that starts with four digits?
        ruling: False.
        reason: The fixtures say so.
        readings:
          catalog: True, if it can be read as a date.
      - name: time-of-a-date
        status: open
        question: What do hours, minutes and seconds give for a date or a date-time?
        ruling: An evaluation error.
        reason: The fixtures expect null.
        readings:
          silent: Null without a diagnostic.
          catalog: That part of its time.
      - name: null-argument
        status: open
        question: >-
          What does null give as the first argument of count, countWhere, format or a string function other than length,
          or as a required argument of a numeric function, time or money?
        ruling: Null, without a diagnostic.
        reason: The prose says that null propagates, as section 3 of Formspec and the authors' implementation do.
        readings:
          catalog: It stands for no elements, the empty string or 0, and money keeps it as a part.
      - name: sum
        status: open
        question: What does sum do with an element that is not a number, money or null, and avg with money?
        ruling: They skip it.
        reason: The catalog has them work on the numeric elements.
        readings:
          type-error: It is an evaluation error, as in section 3 of Formspec.
      - name: min-max
        status: open
        question: What do min and max do with a value that is neither a number nor null?
        ruling: Strings and dates are ordered among themselves. Any other type, or a mix, is an evaluation error.
        reason: Section 3 of Formspec and the authors' implementation say so.
        readings:
          catalog: They skip it.
      - name: choice
        status: open
        question: What does selected give when its first argument is neither an array nor null?
        ruling: An evaluation error.
        reason: Section 3 of Formspec and the authors' implementation say so.
        readings:
          catalog: Whether it equals the second.
      - name: date-text
        status: open
        question: What do year, month, day, dateDiff and dateAdd do with a string in place of a date?
        ruling: They read it as date() does.
        reason: The catalog describes those parameters as ISO 8601 text, and the authors' implementation agrees.
        readings:
          type-error: It is an evaluation error, since the prose allows no implicit conversion.
          silent: Text that is no date gives null without a diagnostic.
      - name: no-money
        status: open
        question: Do moneyAmount and moneyCurrency leave a diagnostic for what is neither money nor null?
        ruling: Yes.
        reason: It is a wrong type like any other.
        readings:
          catalog: No. They give null, and no more.

  - id: FEL-R55
    section: Ratified Internationalization Considerations
    edition: '2026-05'
    question: How do formatNumber and formatDate write their text?
    parts:
      - name: subset
        status: firm
        question: What does the text fix?
        ruling: >-
          Groups of three digits, with commas and a decimal point, or for fr, de, es and it with U+0020 and a decimal
          comma. The short dates, and the language of a month's name. The pattern is medium unless given, and the locale
          is the host's.
        reason: The section, the catalog and the fixtures say so.
      - name: places
        status: open
        question: >-
          How many decimal places does formatNumber write of a number that has more than three, or that has trailing
          zeros?
        ruling: All, without trailing zeros.
        reason: Nothing asks for rounding, and string drops such zeros.
        readings:
          other-places: At most three, as Intl does, or the zeros stay.
      - name: tag
        status: open
        question: >-
          Which conventions hold for a tag whose language is fr, de, es or it, but which has more subtags or capitals?
        ruling: Those of its language.
        reason: Tags are matched so in BCP 47.
        readings:
          whole-tag: Those of English, since the tag is not listed.
      - name: no-locale
        status: open
        question: What do they give when neither the call nor the host names a locale?
        ruling: The English text.
        reason: English is the fallback for whatever is unknown.
        readings:
          propagates: Null, as pluralCategory does.
      - name: layout
        status: open
        question: >-
          How is a medium, long or full date laid out, but for an English medium one from 10 to 31 May, as a fixture
          has?
        ruling: >-
          As in CLDR: `Apr 7, 2031`, `April 7, 2031` and `Monday, April 7, 2031`; `7 avr. 2031`, `7 avril 2031` and
          `lundi 7 avril 2031`.
        reason: The one layout that a fixture shows is CLDR's.
        readings:
          another-layout: In any other way that has the day, the month's name and the year.
      - name: pattern
        status: open
        question: What does formatDate do with a pattern other than short, medium, long and full?
        ruling: It is an evaluation error.
        reason: The catalog lists those four.
        readings:
          medium: It writes the medium date.

  - id: FEL-R56
    section: Ratified Grammar 6.3 Host-Supplied Context Bindings
    edition: '2026-05'
    status: firm
    question: What does a binding give when it is used against its kind?
    ruling: >-
      An evaluation error: a step or subscript on a value, a call of a value or an object, and a function without a call
      or with an argument that it does not take. Steps after a call go into its result.
    reason: The evaluator's obligations list these, and a path may follow any context reference.

  - id: FEL-R57
    section: Ratified 8 Diagnostic Wire Shape
    edition: '2026-05'
    status: firm
    question: Which kinds of diagnostic bind?
    ruling: >-
      Only UndefinedFunction, for a call of an unknown name. Any other evaluation error needs a diagnostic, of any kind
      or none.
    reason: A kind is optional, and the fixtures expect that one alone, even where a type is wrong.

  - id: FEL-R58
    section: Ratified 4 Type Coercion
    edition: '2026-05'
    status: firm
    question: Which arithmetic takes money?
    ruling: >-
      Money with a number on its right, under all five operators; a number times money; and two sums of one currency
      added, subtracted or divided. Anything else is an evaluation error.
    reason: The table and the fixtures list these, and operators refuse every other mismatch.
