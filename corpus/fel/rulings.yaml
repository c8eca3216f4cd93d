rulings:
  - id: FEL-R1
    section: Grammar 4 Expression Grammar
    status: mixed
    decides_phase: true
    question: No atom matches a name without a sigil, so how does the body of a let use its binding?
    ruling: >-
      Firm: a name is the last kind of atom, and never reads a field. Open: a name that nothing binds passes the parser
      and is a static error.
    reason: >-
      The precedence table's own let example uses a bare name, and only the dollar is said to reach a field. Whether a
      name is bound is a matter of scope, which a PEG does not see.

  - id: FEL-R2
    section: Grammar 3.3 Reserved Words
    status: open
    question: >-
      The productions give no word boundary to let, if, then, else, the in of a let or either word of not in. May a name
      or a digit touch them?
    ruling: No letter, digit or underscore may follow any keyword. Nothing is needed before one, so `1and 2` parses.
    reason: >-
      Reserved words are defined with that boundary. Without it, once names are atoms, `letter = 1 in a` would bind
      `ter`.

  - id: FEL-R3
    section: Grammar 3.2 Identifiers
    status: mixed
    question: >-
      The prose lets a field key be a reserved word and the FieldRef production does not. The two documents also reserve
      different words. Which holds?
    ruling: >-
      Firm: the grammar's eleven words never name a function, a binding, a context reference or an unquoted object key.
      Open: any word is a key when it touches a dollar or a dot, so `$in [1]` is not a membership test.
    reason: >-
      The prose gives its reason, that the sigil removes the doubt, and a dot removes it just as well. But a parser must
      also reject whatever the productions do not derive, so one that refuses `$if` obeys the text too. Every other use
      goes through the Identifier production, from which nothing frees it.

  - id: FEL-R4
    section: Grammar 3.1 Whitespace and Comments
    status: open
    question: The prose allows blanks between any two tokens, but some productions have no place for them. Which holds?
    ruling: >-
      The productions. No blank or comment may follow a dollar or an at sign, stand beside a dot, or come before a
      subscript or the parenthesis of a call other than if.
    reason: >-
      A parser must accept exactly what the productions derive, and the text never says what a token is. IfCall has a
      blank where FunctionCall has none, which looks meant.

  - id: FEL-R5
    section: Grammar 4.1 Function Calls
    status: firm
    question: >-
      Is `if (a) then b else c` a keyword conditional, although the prose says that a parenthesis marks the call?
    ruling: Yes. The keyword form is tried first, and the call only when that fails.
    reason: IfExpr stands above Atom, and a PEG takes the first alternative that matches.

  - id: FEL-R6
    section: Grammar 4 Expression Grammar
    status: mixed
    question: LetValue is defined only by a comment that leaves membership out. How far does that reach?
    ruling: >-
      Firm: the value may be a keyword conditional, but not another let. Open: in and not in stay off in conditions, in
      branches and in the body of a let nested there, and come back inside any brackets or arguments.
    reason: >-
      LetValue derives IfExpr and not LetExpr. The ban is there so that the first bare in ends the value, and inside
      brackets no in could end it.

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
    status: mixed
    question: What becomes of a number literal beyond any range, such as `1e999`?
    ruling: >-
      Firm: it parses. Open: evaluating it is an evaluation error.
    reason: >-
      The grammar puts no bound on digits. The list of definition errors has no place for a range, so the fault shows
      where other numeric faults do.

  - id: FEL-R10
    section: Grammar 3.6 Date and DateTime Literals
    status: mixed
    question: What becomes of a date literal that names no day or time, such as 30 February or second 60?
    ruling: >-
      Firm: it parses. Open: evaluating it is an evaluation error.
    reason: The grammar counts digits and nothing more. The date cast reports the same text as an evaluation error.

  - id: FEL-R11
    section: Grammar 3.4 String Literals
    status: mixed
    question: May a string hold raw line breaks and escaped surrogates, and what do the latter mean?
    ruling: >-
      Firm: all of them parse. Open: an escaped pair is one code point, and a half on its own is U+FFFD.
    reason: >-
      The productions exclude only the quote and the backslash. A pair is the one way to escape a character past U+FFFF,
      and a lone half is no character.

  - id: FEL-R12
    section: Grammar 7 Conformance
    status: firm
    question: No production mentions an unclosed comment, an empty source or the pipe token. What are they?
    ruling: Syntax errors. Inside a string or a comment the pipe is ordinary text.
    reason: Expression derives none of the three, and strings and comments take any character.

  - id: FEL-R13
    section: Grammar 5 Operator Precedence Table
    status: firm
    question: >-
      One document calls membership non-associative and the other left-associative. Does it chain, and do comparisons?
    ruling: A chain of memberships is a syntax error. Equalities and comparisons chain, grouping to the left.
    reason: The grammar decides syntax. It makes the membership tail optional, and repeats the other two.

  - id: FEL-R14
    section: Semantics 3.3 Operators
    status: firm
    question: The semantics use a prefix `!` and `$.field`, which the grammar does not list. Are they FEL 1.0?
    ruling: >-
      The `!` is the feature bang_not, off unless asked for, and then the same as the prefix not. `$.field` and `$[1]`
      need no feature.
    reason: >-
      No production derives a prefix `!`, and the grammar decides syntax. Postfix already derives a bare dollar with
      steps.

  - id: FEL-R15
    section: Grammar 7 Conformance
    status: firm
    question: An example writes `not(...)`, though a reserved word cannot name a function. Is it a call?
    ruling: It is the operator before a parenthesised operand, so `not()`, `not(a, b)` and `true()` are syntax errors.
    reason: Unary derives the example as it stands, so nothing needs an exception to the rule.

  - id: FEL-R16
    section: Grammar 4.3 Array Literals
    status: mixed
    question: >-
      One document makes an array literal of mixed types a parse error, and the other leaves it to type checking. When
      is it found?
    ruling: >-
      Firm: it is an error, and null fits every type. Open: it parses. Two scalar literals of different types are a
      static error, and any other mix an evaluation error. Arrays in the input are not checked.
    reason: >-
      The grammar decides syntax, though it supersedes only section 3.7 by name. Fields have no types before running, so
      only literals can be judged early, and the specification's own examples put null among numbers.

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
    question: How deep and how long may an expression be?
    ruling: >-
      At least 64 levels of nesting, also of the groups of a pattern, and 1,000 operands in a chain work, in time that
      is not exponential. Past a stated bound the answer is a limit error.
    reason: >-
      The text sets no bound, but every parser has one. Read literally, the PEG doubles its work for each if call nested
      in a first argument.

  - id: FEL-R19
    section: Semantics 3.10.2 Evaluation Errors
    status: open
    question: Does an evaluation error make the whole expression null, or only the part that failed?
    ruling: Only the operator, call or element that failed. Evaluation goes on with that null.
    reason: >-
      The stated aim is that an author's mistake should disturb as little as it can, and null already has rules for
      flowing onwards.

  - id: FEL-R20
    section: Semantics 3.10.1 Definition Errors
    status: firm
    question: Is a definition error reported when it lies in a part that is never evaluated?
    ruling: >-
      Yes. An unknown function, a wrong number of arguments, an undeclared field or instance, and navigation outside a
      repeat are all found before running.
    reason: Definition errors are found when the Definition is loaded, when there is no data to choose a branch.

  - id: FEL-R21
    section: Grammar 4 Expression Grammar
    status: open
    question: The semantics never describe let. When is its value computed, and where is its name seen?
    ruling: >-
      The value is computed at once, and the name is seen in the body only, where it hides an outer binding. `$x` sees a
      binding x too, ahead of any field.
    reason: >-
      That is let in most languages. As printed, the grammar can reach a binding only through a dollar, so that spelling
      must work as well.

  - id: FEL-R22
    section: Semantics 3.3 Operators
    status: open
    question: Logical operands must be booleans, yet null propagates. What do and, or and not make of null?
    ruling: >-
      A null on the left gives null and skips the right. A null on the right, if it is reached, gives null, and so does
      not. There is no diagnostic.
    reason: >-
      The general rule covers every operator that states no exception, and an unanswered field is no mistake of the
      author's.

  - id: FEL-R23
    section: Semantics 3.8.1 General Rule
    status: open
    question: A null condition is an error in if(). What about the ternary and the keyword conditional?
    ruling: It is an evaluation error in all three.
    reason: They are three spellings of one thing, and the reason given for if() holds for each.

  - id: FEL-R24
    section: Semantics 3.3 Operators
    status: open
    question: >-
      The operands of if, coalesce and `??` must share a type, but only one of them is needed. Is the other looked at?
    ruling: No. It is neither evaluated nor checked.
    reason: >-
      The text forbids evaluating the other branch of if, and without evaluation its type is unknown. Coalescing follows
      suit.

  - id: FEL-R25
    section: Semantics 3.8.1 General Rule
    status: mixed
    question: What does null give beside an operand of a wrong type, and in a comparison?
    ruling: >-
      Firm: an ordering with null is null, without a diagnostic. Open: null also wins over a wrong type beside it.
    reason: >-
      The first is stated outright. The general rule says that any null operand gives null, and makes no condition on
      the others.

  - id: FEL-R26
    section: Semantics 3.3 Operators
    status: open
    question: Is equality element-wise on arrays, and which types have an order?
    ruling: >-
      Equality compares whole values and gives one boolean. Other lengths, keys or currencies are unequal, and a
      mismatch of types at any depth is an error. Only numbers, strings and dates are ordered.
    reason: >-
      The text names equality apart from comparison, and only comparison is made element-wise. It describes an order for
      those three types alone.

  - id: FEL-R27
    section: Semantics 3.3 Operators
    status: open
    question: How does membership treat null, elements of another type, and an array on its left?
    ruling: >-
      A null array gives null. Otherwise elements are tried in order with `=`, until one matches or is an error, which
      makes the whole test null. So null is found only among nulls. An array on the left is an error.
    reason: >-
      Membership is defined through `=`, which has its own rule for null, and its left operand is said to be a scalar.

  - id: FEL-R28
    section: Semantics 3.9 Element-Wise Array Operations
    status: open
    question: Which operators broadcast, how deep, and is null a scalar?
    ruling: >-
      Arithmetic, ordering, concatenation and the prefix minus do, one level deep, and null is a scalar. The logical
      operators do not.
    reason: >-
      The section names arithmetic, comparison and string operators, and negation is arithmetic. It speaks of elements,
      never of their elements.

  - id: FEL-R29
    section: Semantics 3.4.1 Primitive Types
    status: open
    question: Beyond 18 digits, what are the precision and the range of a number?
    ruling: >-
      A 96-bit decimal with up to 28 places is enough, and inexact results are compared to 18 digits. A literal with
      more places is rounded, half to even. Overflow is an evaluation error, and underflow gives 0.
    reason: >-
      That format is common and exceeds the minimum. FEL has no infinity, so a result too large can only be an error.

  - id: FEL-R30
    section: Semantics 3.3 Operators
    status: open
    question: The remainder is that of integer division. May its operands have fractions?
    ruling: Yes. The quotient is cut towards zero, and the remainder is what is left.
    reason: >-
      The operands need only be numbers, and this is the one reading that keeps the dividend's sign and loses no digits.

  - id: FEL-R31
    section: Semantics 3.4 Type System
    status: open
    question: Objects are not among the types, and typeOf lists neither them nor money. What are they?
    ruling: typeOf also answers object and money. An object is never empty, and money has no properties.
    reason: >-
      typeOf must answer something, and no listed name fits. empty lists its three cases, and money has functions for
      its parts.

  - id: FEL-R32
    section: Grammar 6.2 Path Resolution Rules
    status: open
    question: What does a path give when the data has another shape?
    ruling: >-
      A missing key, and any step on null, is null without a diagnostic. A key of what is no object, and a subscript of
      what is no array, is an evaluation error.
    reason: >-
      Absent data is normal in a form that is being filled in. A wrong shape is a type error, and the star exists for
      projecting.

  - id: FEL-R33
    section: Grammar 6.2 Path Resolution Rules
    status: open
    question: What do steps and subscripts after a star apply to?
    ruling: >-
      All of them apply to each element, and an error stays in that element's place. Two stars give nested arrays. A
      closing parenthesis ends the projection.
    reason: The result keeps one element for each row, which element-wise operators depend on.

  - id: FEL-R34
    section: Semantics 3.2.1 Simple References
    status: open
    question: Without a whole Definition, how is a key found in the enclosing scopes, and what counts as declared?
    ruling: >-
      The first key is sought in the innermost row that holds it, and then outwards. Declared fields are dotted paths
      from the root, without subscripts, and a reference must be one of them, or a leading part of one, from some
      enclosing scope.
    reason: >-
      It is the nearest match to lexical scope that the data alone allows, and a group is an item as much as its fields
      are.

  - id: FEL-R35
    section: Grammar 6.1 Reference Forms
    status: open
    question: What does a context reference give when its context is not there?
    ruling: >-
      A bare dollar is the predicate's element, else the node's own value, else the row, else null. An unknown variable,
      and @index, @count and @current outside a repeat, are null without a diagnostic. @instance without an argument,
      and any other name with one, is a static error.
    reason: >-
      None of the missing contexts is listed among the errors. The misplaced argument can never have a meaning, whatever
      the data.

  - id: FEL-R36
    section: Semantics 3.2.3 Cross-Instance References
    status: mixed
    question: >-
      @instance and instance() are called equivalent, but differ on an unknown name. Which holds, and what is a dotted
      path that is empty or has a subscript?
    ruling: >-
      Firm: both hold. The reference is a static error, and the function gives null without a diagnostic. Open: whatever
      stands between the dots of a path is a key, so an empty path or a subscript finds nothing.
    reason: >-
      Each is stated outright, and the function's name may be computed, so it cannot be checked early. The text shows
      paths of keys alone.

  - id: FEL-R37
    section: Semantics 3.8.2 Functions with Special Null Handling
    status: open
    question: Is the list of functions with their own handling of null complete?
    ruling: >-
      isNumber, isString and isDate give false, and a conditional hands a null branch on. Every other function that is
      not listed gives null, also for a null array, for an optional argument, and in selected and format.
    reason: >-
      A type test that could not answer for null would be useless as a guard. For the rest, the general rule stands.

  - id: FEL-R38
    section: Semantics 3.5.1 Aggregate Functions
    status: open
    question: What does a null predicate mean, do every and some stop early, and what is an aggregate of no matches?
    ruling: >-
      Null is not true. every and some stop once they know. sumWhere of no matches is 0, and avg of nothing but nulls is
      an error.
    reason: >-
      An element matches when its predicate is true. The rest follows and, or, and the sum and the mean of an empty
      array.

  - id: FEL-R39
    section: Semantics 3.5 Built-in Functions
    status: firm
    question: Do the signatures bind where looser calls would make sense?
    ruling: >-
      Yes. coalesce takes two arguments or more, and min and max one array. An argument, an element or a predicate
      result of a wrong type makes the call an error, unless the text says that it is skipped. The time functions return
      what their signatures say.
    reason: >-
      A wrong number of arguments and an operand of an unexpected type are both listed errors. The examples of the time
      functions agree with their signatures, and not with the column beside them.

  - id: FEL-R40
    section: Semantics 3.5 Built-in Functions
    status: open
    question: What happens to a fraction where a whole number is meant, and what is a negative precision?
    ruling: >-
      Counts, positions and precisions are cut towards zero. A negative precision rounds to tens, hundreds and so on, a
      tie going to the even one.
    reason: >-
      The signatures admit any number. dateDiff and pluralCategory also cut towards zero, and spreadsheets, which FEL
      wants to resemble, round so.

  - id: FEL-R41
    section: Semantics 3.5.3 Numeric Functions
    status: open
    question: What does power give at its edges, and how exactly?
    ruling: >-
      Zero to the power zero is 1. A whole exponent uses decimal arithmetic, and any other is good to 15 digits. Without
      a real, finite result it is an evaluation error.
    reason: Binary rounding is forbidden only where a finite decimal exists, and FEL has neither NaN nor infinity.

  - id: FEL-R42
    section: Semantics 3.5.2 String Functions
    status: open
    question: What do the string functions do at their edges?
    ruling: >-
      substring counts code points, lifts a start below 1 to 1, and clamps its length. An empty replace pattern matches
      at every boundary. trim strips Unicode white space, and upper and lower use Unicode's full mappings. matches looks
      anywhere in the text. It reads a pattern as ECMAScript's RegExp does without flags, but by code points, and
      lookaround and back-references are errors.
    reason: >-
      length counts code points, so positions should. Patterns have anchors, which would be idle if a match were always
      whole. The text names no edition of ECMA-262 and no end to its subset, and lookaround is not required.

  - id: FEL-R43
    section: Semantics 3.5.2 String Functions
    status: open
    question: >-
      What does format do with a template alone, with a placeholder that has no argument, with other braces, and with
      braces inside an argument?
    ruling: >-
      A template needs no arguments. Only its own `{n}` are replaced, each by what string() gives for its argument, and
      everything else stays as it is.
    reason: No error is listed for it, and text that a user typed into a field must not act as a template.

  - id: FEL-R44
    section: Semantics 3.4.3 Coercion Rules
    status: open
    question: What do casts outside the table give, and which text is a number?
    ruling: >-
      A cast to a value's own type changes nothing, and any other unlisted cast is an error. number trims, and then
      takes a sign, digits and a fraction, but no exponent. string writes neither an exponent nor a negative zero.
    reason: >-
      FEL converts nothing that it does not list. Both directions speak of decimal numbers, which people type and read
      without exponents.

  - id: FEL-R45
    section: Grammar 3.6 Date and DateTime Literals
    status: open
    question: Date-times have literals but no type. What are they?
    ruling: >-
      Dates that keep their text. They are compared as instants, with UTC for a missing zone and midnight for a missing
      time. date() reads both shapes of literal, and no other text. Other functions use the day that is written, and
      dateAdd keeps the rest.
    reason: now() is typed as a date and described as a date-time. A fixed zone keeps results the same on every machine.

  - id: FEL-R46
    section: Semantics 3.5.4 Date Functions
    status: open
    question: >-
      When has a whole month passed at a month's end, what is a year after a leap day, which years exist, and what of an
      unknown unit?
    ruling: >-
      The difference is the most months or years that dateAdd can add to the earlier date without passing the later,
      with its sign. A year is twelve months. A result outside the years 0000 to 9999, and an unknown unit, is an
      evaluation error.
    reason: It makes dateDiff and dateAdd agree, and a year is written with four digits.

  - id: FEL-R47
    section: Semantics 3.5.4 Date Functions
    status: open
    question: Which of the many ISO 8601 times and durations are meant?
    ruling: >-
      A time is exactly HH:MM:SS, each part in range. A duration has at least one part, no weeks, and a fraction on its
      seconds only.
    reason: Those are the forms that the text shows. A result in milliseconds suggests fractions of a second.

  - id: FEL-R48
    section: Semantics 3.5.4 Date Functions
    status: open
    question: Only now() is called non-deterministic, but today() is too. Which clock do they read?
    ruling: Both read the request's clock, and without one the system's, in UTC.
    reason: A test needs a fixed clock, and the text lets a processor choose UTC.

  - id: FEL-R49
    section: Semantics 3.5.7 Money Functions
    status: open
    question: How is a currency checked, what does moneySum make of null, and how are amounts compared?
    ruling: >-
      A currency is any three ASCII letters, which are put in capitals. moneySum skips null. Amounts are compared as
      numbers.
    reason: The list of ISO 4217 codes changes, and its shape does not. The other sums skip null.

  - id: FEL-R50
    section: Semantics 3.5.8 MIP-State Query Functions
    status: open
    question: How is a field's state found, what if there is none, and what if the argument is no field?
    ruling: >-
      States are keyed by the path as it is written, without its dollar. A field without one is valid, relevant, not
      read-only and not required. An argument that is no dollar path is a static error.
    reason: >-
      Those are the values that a null Bind is given. The signature asks for a path, which can be seen without running.

  - id: FEL-R51
    section: Semantics 3.5.10 Locale, Runtime Metadata, and Instance Lookup
    status: open
    question: Which locales must pluralCategory know?
    ruling: >-
      English at least. The CLDR rules of any other locale are preferred, but it may fall back to English. A tag that
      is not strictly BCP 47, such as pl_PL, counts as unparseable.
    reason: The text allows unsupported locales without saying which, and names English as their fallback.
