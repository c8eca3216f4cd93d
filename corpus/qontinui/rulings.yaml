rulings:
  - id: QONTINUI-R1
    section: Error Handling, Compile-Time Errors
    status: mixed
    decides_phase: true
    question: Is well-formed JSON of the wrong shape a syntax error?
    ruling: >-
      It is refused, which is firm. That the phase is `syntax` is open: it covers a missing field, a wrong kind of JSON,
      and an unknown discriminator, operator or type name. Faults of names, duplicates, types and literal values are
      `static`, so `parse` accepts them.
    reason: >-
      Required fields must be present, and the list of errors calls an invalid structure a syntax error. It does not say
      where structure ends, so we end it at what one node shows by itself, values of literals aside.
  - id: QONTINUI-R2
    section: JSON Format Specification, Comments
    status: mixed
    question: Which JSON is it, given that one example holds comments?
    ruling: >-
      That of RFC 8259, without comments, which is firm. A byte-order mark or half of a surrogate pair is a syntax
      error, which is open.
    reason: >-
      The text says outright that there are no comments, and an example does not outweigh it. RFC 8259 lets a parser
      choose on the other two, and half a pair is no Unicode text.
  - id: QONTINUI-R3
    section: Complete Grammar Specification, Root Structure
    status: mixed
    question: Which fields of a function are required?
    ruling: >-
      `description`, `parameters` and `return_type` are optional, the last two meaning none and `void`, which is firm.
      That `id` is optional and `name` and `statements` are required is open.
    reason: >-
      The example under Pretty Printing leaves the first three out. Nothing refers to an id, while a function without a
      name cannot be called and one without statements is most likely misspelled.
  - id: QONTINUI-R4
    section: Statement Types, Method Call Statement
    status: firm
    question: Must a call have `arguments`?
    ruling: No. Without it the call has no arguments.
    reason: The templates show the field unmarked, but all three lists of fields call it optional.
  - id: QONTINUI-R5
    section: JSON Format Specification, Serialization Rules
    status: firm
    question: Where may a field be null?
    ruling: >-
      A null optional field is an absent one. A null required field is refused, except for the `value` of a literal,
      which may be null but not absent.
    reason: >-
      The rules prescribe null for optional fields and demand the required ones. The example of a short circuit has a
      literal whose value is null.
  - id: QONTINUI-R6
    section: JSON Format Specification, Serialization Rules
    status: open
    question: What of a field that the specification does not name?
    ruling: >-
      It is ignored, whatever it holds. The Java ancestor's `returnType` and `automationFunctions` are such fields.
    reason: The language aims to be extensible and has no comments, so tools will add fields of their own.
  - id: QONTINUI-R7
    section: JSON Format Specification, Serialization Rules
    status: open
    question: What if an object has the same key twice?
    ruling: The later one counts. Keys are compared after unescaping, and their order means nothing else.
    reason: >-
      The JSON readers of Python and JavaScript do so, and an implementation built on one cannot see the earlier key.
  - id: QONTINUI-R8
    section: JSON Format Specification, Serialization Rules
    status: open
    question: May a list be empty?
    ruling: Yes, every one.
    reason: >-
      No least length is stated, the examples hold empty lists of arguments, and an editor produces empty blocks on the
      way to a whole document.
  - id: QONTINUI-R9
    section: Best Practices, Naming Conventions
    status: open
    question: What may a name be?
    ruling: >-
      Any text but the empty one, which is a syntax error. Case matters, no word is reserved, and capitals make no
      constant.
    reason: >-
      A name is a JSON string in a field of its own, so it can clash with nothing. The conventions are offered as
      advice. An empty receiver is too easily taken for an absent one.
  - id: QONTINUI-R10
    section: Complete Grammar Specification, Root Structure
    status: open
    question: May two functions share a name or an id?
    ruling: A shared name is a static error, whatever the parameters. Ids may repeat.
    reason: A call gives only a name, which must lead to one function. Nothing looks a function up by its id.
  - id: QONTINUI-R11
    section: Complete Grammar Specification, Type System
    status: mixed
    question: Is `null` a type, and where may `void` stand?
    ruling: >-
      `null` is a legal `valueType`, which is firm. That it stands nowhere else, and `void` only in `return_type`, on
      pain of a syntax error, is open.
    reason: >-
      The table of types lacks `null`, yet the example of a short circuit uses it in a literal. The table reserves
      `void` for functions, and a variable of either type could hold nothing of use.
  - id: QONTINUI-R12
    section: Complete Grammar Specification, Type System
    status: open
    question: Which types hold null?
    ruling: '`object` and `array`, and no other.'
    reason: >-
      The text tests an object for null and has an error for a null object. Keeping null out of the four simple types
      means that a checked operation on them cannot meet one.
  - id: QONTINUI-R13
    section: Expression Types, Literal Expression
    status: mixed
    question: Must a literal's value fit its `valueType`, and what are the ranges?
    ruling: >-
      A misfit is found before the run, which is firm. The rest is open: an integer has no fraction or exponent and fits
      64 signed bits; a double is any number that is finite in binary64, so that `2` gives 2.0.
    reason: >-
      Values must match their declared types. No width is given, and these are the widths that most hosts have. JSON
      writers often drop the `.0` of a whole double.
  - id: QONTINUI-R14
    section: Complete Grammar Specification, Type System
    status: open
    question: What are `array` and `object`, which the text leaves to the implementation?
    ruling: >-
      An array is a list of any values. An object is a map, a host object or the result of a builder. What a literal
      holds is plain data: no expression, no `$` form of the protocol, and numbers typed by their spelling.
    reason: >-
      A literal gives its JSON value without computing anything, and lists and maps are the collections that JSON has.
      Arrays of one type are only advice.
  - id: QONTINUI-R15
    section: Complete Grammar Specification, Type System
    status: open
    question: Does an integer become a double when it is stored in one?
    ruling: No. Nothing is converted by initialising, assigning, passing or returning.
    reason: >-
      In each place the text asks that the types match. It names an error for a failed conversion, but never a
      conversion that succeeds.
  - id: QONTINUI-R16
    section: Error Handling, Compile-Time Errors
    status: mixed
    decides_phase: true
    question: Which type errors are found before the run?
    ruling: >-
      Every function is checked first, with code that is never reached, and a value of known type that does not match a
      declared one is found then, which is firm. It is open that the same goes for an operand, a condition and a
      collection; and that only loop variables and host results have unknown types, checked when used and failing in the
      run.
    reason: >-
      A type mismatch is listed among the errors of compile time, with an assignment for its example. A wrong operand
      could also be the failed cast of the run, but finding it sooner spares half a run's clicks. A document declares no
      type for the elements of an array or for the methods of a host, so those cannot be checked sooner.
  - id: QONTINUI-R17
    section: Expression Types, Binary Operation Expression
    status: open
    question: What type has the result of an operation?
    ruling: >-
      A comparison or a logical operation gives a boolean, and `/` a double. Other arithmetic gives an unknown type if
      an operand has one, an integer for two integers, and otherwise a double. A known operand is checked even beside an
      unknown one.
    reason: >-
      Checking before the run needs these types, and the text gives none. They are the types of the values that the
      operations yield.
  - id: QONTINUI-R18
    section: Control Flow Semantics, Short-Circuit Evaluation
    status: mixed
    question: Is the right operand always evaluated, as the section on operations says?
    ruling: >-
      `&&` and `||` skip it when the left one decides, and other operators evaluate left and then right, which is firm.
      It is open that a skipped operand is still checked before the run, but that only an evaluated one is checked in
      it.
    reason: >-
      The section on short circuits is the more specific, and its example depends on the skip. A checker cannot know
      which operands a run will skip.
  - id: QONTINUI-R19
    section: Expression Types, Binary Operation Expression
    status: firm
    question: Does `+` join strings?
    ruling: No. Arithmetic takes integers and doubles only. The feature `string_concat` adds joining.
    reason: >-
      The type rules demand numbers for arithmetic and list `+` under it. The authors' tutorial does join strings, but
      it is not the specification.
  - id: QONTINUI-R20
    section: Expression Types, Binary Operation Expression
    status: open
    question: What does `/` give for two integers?
    ruling: A double. Both operands are converted first.
    reason: >-
      The text has one division and mentions no rounding. The authors' examples store such a quotient in a double, and
      their package does not truncate.
  - id: QONTINUI-R21
    section: Expression Types, Binary Operation Expression
    status: open
    question: Which sign has a remainder, and does `%` take doubles?
    ruling: The sign of the divisor, for integers and doubles alike. The smallest integer modulo -1 is 0.
    reason: The operator is called modulo, which usually means the floored kind, and the authors' package computes that.
  - id: QONTINUI-R22
    section: Error Handling, Runtime Errors
    status: mixed
    question: Which zero divisors are errors, and when?
    ruling: >-
      Dividing integers by zero fails in the run, even with a constant, which is firm. That `%` and the doubles 0.0 and
      -0.0 do the same is open.
    reason: >-
      Division by zero is listed among the errors of the run, with no exception for a type. An infinity would travel on
      into a click or a wait.
  - id: QONTINUI-R23
    section: Expression Types, Binary Operation Expression
    status: open
    question: What happens on overflow?
    ruling: >-
      An integer result outside 64 signed bits fails in the run. Doubles follow IEEE 754, with its infinities and its
      comparisons of NaN.
    reason: >-
      A wrapped integer is a wrong answer that nobody notices, and unbounded ones are not to be had in every host.
      Doubles behave as the hardware does everywhere.
  - id: QONTINUI-R24
    section: Expression Types, Binary Operation Expression
    status: open
    question: May an integer meet a double in an operation?
    ruling: >-
      Yes. Arithmetic converts the integer. A comparison uses the exact values, so 1 equals 1.0 and 2^53 + 1 exceeds the
      double 2^53.
    reason: Both are numeric, which is all that the type rules ask. Comparing exactly keeps equality transitive.
  - id: QONTINUI-R25
    section: Expression Types, Binary Operation Expression
    status: open
    question: Which types are comparable by order?
    ruling: Two numbers, or two strings by code point. Any other pair, null included, is a type error.
    reason: >-
      The text does not say what is comparable. These two have an order that depends on no locale and no host language.
  - id: QONTINUI-R26
    section: Expression Types, Binary Operation Expression
    status: mixed
    question: What do `==` and `!=` take?
    ruling: >-
      An object and null, which is firm. The rest is open: any two values; different types are unequal unless both are
      numbers; lists, maps and builder results are compared by content, host objects by name, and strings without
      normalising.
    reason: >-
      The example of a short circuit compares an object with null. Values of unknown type can be anything, so a test for
      equality should answer and not fail.
  - id: QONTINUI-R27
    section: Control Flow Semantics, Scoping Rules
    status: open
    question: Does a bad name fail before the run or in it?
    ruling: >-
      A name means the innermost variable declared so far, then a parameter, then a host object. Failing those, a name
      declared later in this or an enclosing block has an unknown type and fails when it is reached. Any other is a
      static error.
    reason: >-
      The text lists an unknown variable among the errors of compile time, and use before declaration among those of the
      run. This reading gives each entry a meaning.
  - id: QONTINUI-R28
    section: Control Flow Semantics, Scoping Rules
    status: mixed
    question: May a variable hide another, and from where on?
    ruling: >-
      An inner scope may hide a name, with any type, which is firm. That the new name begins only after its initial
      value or collection is open.
    reason: >-
      A name need be unique only in its own scope, and the lookup starts from the innermost. While its initial value is
      computed the new variable has nothing to give.
  - id: QONTINUI-R29
    section: Control Flow Semantics, Scoping Rules
    status: open
    question: Do parameters share the scope of the body?
    ruling: >-
      No. They have one around it, so a local variable may hide a parameter. Two parameters of one name are a static
      error.
    reason: >-
      The lookup tries parameters as a step of its own, after every scope. Of two parameters with one name, one could
      never be read.
  - id: QONTINUI-R30
    section: Statement Types, ForEach Statement
    status: firm
    question: May the body of a loop declare the name of the loop variable?
    ruling: No. It is a duplicate, found before the run.
    reason: >-
      Each iteration makes one scope, binds the element in it and runs the statements there, and a name is unique in its
      scope.
  - id: QONTINUI-R31
    section: Statement Types, Assignment Statement
    status: open
    question: Can a parameter or a loop variable be assigned?
    ruling: Yes, and neither the caller nor the collection changes. A loop variable takes any value.
    reason: An assignment asks only that the variable exist. A loop variable has no declared type to match.
  - id: QONTINUI-R32
    section: Statement Types, Variable Declaration Statement
    status: open
    question: What does reading a variable without a value give?
    ruling: >-
      An error of the run; no analysis of the flow precedes it. A declaration in a loop starts without a value each
      time.
    reason: >-
      The text calls the value undefined. Any default would hide the mistake, and null does not fit the simple types.
  - id: QONTINUI-R33
    section: Statement Types, If Statement
    status: firm
    question: Does any value other than a boolean count as true or false?
    ruling: No. The condition is a boolean, or it is a type error.
    reason: The text asks for a boolean expression, and has no table of true and false values.
  - id: QONTINUI-R34
    section: Statement Types, ForEach Statement
    status: open
    question: What can a loop go over?
    ruling: >-
      Arrays only; null fails in the run. The collection is evaluated once, so assigning its variable does not affect
      the loop.
    reason: >-
      The list of fields says array where the semantics say iterable. We follow the one that is a type of the language.
  - id: QONTINUI-R35
    section: Statement Types, Return Statement
    status: open
    question: What if a function that owes a value reaches its end?
    ruling: It fails in the run, when that happens. Statements that cannot be reached are legal.
    reason: >-
      Only void functions return by themselves. No error of compile time is listed for a missing return or for dead
      code.
  - id: QONTINUI-R36
    section: Statement Types, Return Statement
    status: open
    question: What of a value returned from a void function, or none from another?
    ruling: Both are static errors.
    reason: >-
      The text only advises against the first, but it also wants the returned type to match the declared one, and
      neither does.
  - id: QONTINUI-R37
    section: Statement Types, Method Call Statement
    status: open
    question: What does a call without an object reach?
    ruling: >-
      A function of the document, written before or after; then a global function of the host. Any other name is a
      static error. Functions and variables are named apart.
    reason: >-
      Functions can call each other and no other node could do it. An unknown function is listed among the errors of
      compile time. A document should keep its meaning when the host gains a function.
  - id: QONTINUI-R38
    section: Statement Types, Method Call Statement
    status: open
    question: What if a call does not fit its function?
    ruling: >-
      For a function of the document, a wrong number of arguments or a void result used as a value is a static error,
      and types are checked as anywhere else. A host call takes anything.
    reason: Parameters are said to be checked statically, and have no defaults. A host declares no signatures.
  - id: QONTINUI-R39
    section: Expression Types, Method Call Expression
    status: open
    question: Is recursion allowed, and how deep may a document go?
    ruling: >-
      Direct and mutual recursion work. At least 100 active calls and 100 levels of JSON are supported, and past its own
      bound an implementation reports a limit.
    reason: >-
      Nothing forbids recursion, and each function has its own scope. Every implementation has some bound, and should
      say so and not crash.
  - id: QONTINUI-R40
    section: Statement Types, Method Call Statement
    status: mixed
    question: Where does a receiver come from that no statement declares?
    ruling: >-
      From the host, which is firm. It is open that such an object is a value that can be read and passed, that a
      variable hides it, and that assigning to it is a static error.
    reason: >-
      The examples call a logger and a browser that they never declare. The field is said to name a variable, so the
      name behaves as one, but it belongs to the host.
  - id: QONTINUI-R41
    section: Statement Types, Method Call Statement
    status: open
    question: Which values have methods, and when does a bad call fail?
    ruling: >-
      Only host objects. The arguments are evaluated, and then a null receiver, one that is no host object, or an
      unknown method fails in the run.
    reason: >-
      The text defines no method on any type, puts the arguments first in a call, and lists null references and unknown
      methods among the errors of the run.
  - id: QONTINUI-R42
    section: Expression Types, Builder Expression
    status: open
    question: Which builders exist, and must the last step be `build`?
    ruling: >-
      Every type and method exists. The arguments are evaluated in order, and the result is an object: the protocol's
      `$built` record of all steps, whatever the last is.
    reason: >-
      The builder classes belong to a host and none is specified, so a record of the steps is all that can be compared.
      The text calls `build` only typical.
  - id: QONTINUI-R43
    section: Error Handling, Error Propagation
    status: mixed
    question: What does a caller receive of an error?
    ruling: >-
      Nothing that it can handle: the whole run ends, which is firm. It is open that `calls` then holds the completed
      host calls, and never a function of the document, a step of a builder or a call that was not found.
    reason: >-
      Errors travel up the stack and nothing can catch one. The completed calls are the effects that the outside world
      has seen.
  - id: QONTINUI-R44
    section: Complete Grammar Specification, Parameters
    status: open
    question: What if the function to run is missing, or its arguments do not fit?
    ruling: A static error.
    reason: >-
      The text does not say how a run starts. We treat the start as one more call, whose faults are known before any
      statement runs.
  - id: QONTINUI-R45
    section: Expression Types, Binary Operation Expression
    status: open
    question: How can documents run that join strings with `+`?
    ruling: >-
      With the feature `string_concat`, off by default, `+` with a string on either side gives a string. The other side
      may be a string, an integer in decimal, a double in the shortest text that reads back (keeping `.0`), or a boolean
      as `true` or `false`.
    reason: >-
      The authors' tutorial and examples often join strings, mostly with numbers, although the specification forbids it.
  - id: QONTINUI-R46
    section: Expression Types, Method Call Expression
    status: open
    question: How can documents run that call methods on strings and arrays?
    ruling: >-
      With the feature `value_methods`, off by default, a string has `contains(s)` and `length()` in code points, and an
      array has `size()` and `contains(x)` by `==`. They are no host calls, so on a receiver of known type their
      types are known too. Any other method, or count of arguments, still fails in the run.
    reason: The authors' examples call such methods, although the specification defines none.
