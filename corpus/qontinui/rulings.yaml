rulings:
  - id: QONTINUI-R1
    section: Error Handling, Compile-Time Errors
    question: Where does parsing end?
    parts:
      - name: refused
        status: firm
        question: May a document of the wrong shape run?
        ruling: >-
          No. A missing field, a wrong kind of JSON, or an unknown discriminator, operator or type name is refused.
        reason: >-
          Required fields must be present, values must match their types, and each list of names is given as complete.
      - name: shape-phase
        status: open
        decides_phase: true
        question: Is well-formed JSON of the wrong shape a syntax error?
        ruling: Yes, so `parse` refuses it.
        reason: >-
          The list of errors calls an invalid structure a syntax error, without saying where structure ends. We end it
          at what one node shows by itself, values of literals aside.
        readings:
          later: Parsing reads the JSON, and some or all faults of shape are found after it.
      - name: check-phase
        status: open
        decides_phase: true
        question: Are faults of names, duplicates, types and literal values found by parsing?
        ruling: No. They are `static`, and `parse` accepts them.
        reason: The protocol has a phase for them, and some of them depend on the host, which `parse` is not given.
        readings:
          while-parsing: The checks are part of parsing, as the heading of the list of errors has it.
  - id: QONTINUI-R2
    section: JSON Format Specification, Comments
    question: Which JSON is it?
    parts:
      - name: strict
        status: firm
        question: May a document hold comments, as one example does, or anything else that RFC 8259 lacks?
        ruling: No.
        reason: The text says outright that there are no comments, and an example does not outweigh it.
      - name: byte-order-mark
        status: open
        question: May a byte-order mark come first?
        ruling: No. It is a syntax error.
        reason: RFC 8259 forbids writing one, and lets a parser choose.
        readings:
          ignored: It is skipped.
      - name: lone-surrogate
        status: open
        question: May a string hold half of a surrogate pair?
        ruling: No. It is a syntax error.
        reason: RFC 8259 lets a parser choose, and half a pair is no Unicode text.
        readings:
          accepted: The half is kept or replaced.
  - id: QONTINUI-R3
    section: Complete Grammar Specification, Root Structure
    question: Which fields of a function are required?
    parts:
      - name: name-only
        status: firm
        question: Which of `name`, `description`, `parameters` and `return_type` are required?
        ruling: Only `name`. Without the last two a function takes nothing and is `void`.
        reason: >-
          The example under Pretty Printing leaves the other three out, and a function without a name cannot be called.
      - name: id
        status: open
        question: Does a function need an `id`?
        ruling: No.
        reason: Nothing refers to an id.
        readings:
          required: It does, as every example has one.
      - name: statements
        status: open
        question: Does a function need `statements`?
        ruling: Yes.
        reason: Every example has them, and a function without them is most likely misspelled.
        readings:
          optional: Without them the body is empty.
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
    readings:
      refused: A field that the node does not have is an error.
  - id: QONTINUI-R7
    section: JSON Format Specification, Serialization Rules
    status: open
    question: What if an object has the same key twice?
    ruling: The later one counts. Keys are compared after unescaping.
    reason: >-
      The JSON readers of Python and JavaScript do so, and an implementation built on one cannot see the earlier key.
    readings:
      first-wins: The earlier one counts.
      refused: The document is refused.
  - id: QONTINUI-R8
    section: JSON Format Specification, Serialization Rules
    question: May a list be empty?
    parts:
      - name: blocks
        status: firm
        question: May a list of statements or parameters be empty?
        ruling: Yes.
        reason: No least length is stated, and the examples hold empty lists where a list is asked for.
      - name: no-functions
        status: open
        question: May a document have no functions?
        ruling: Yes.
        reason: No least number is stated, and an editor starts from such a document.
        readings:
          refused: It needs one, as the validator of the authors' package demands.
  - id: QONTINUI-R9
    section: Best Practices, Naming Conventions
    question: What may a name be?
    parts:
      - name: conventions
        status: firm
        question: Do the naming conventions bind?
        ruling: No. Any identifier will do, its case matters, and capitals make no constant.
        reason: The conventions are offered as advice, and no statement declares a constant.
      - name: other-text
        status: open
        question: May a name be a keyword, or other text than ASCII letters, digits and underscores?
        ruling: Yes.
        reason: A name is a JSON string in a field of its own, so it can clash with nothing.
        readings:
          identifiers-only: The text calls a name an identifier, so other text is refused.
      - name: empty
        status: open
        question: May a name be empty?
        ruling: No. It is a syntax error.
        reason: An empty receiver is too easily taken for an absent one.
        readings:
          allowed: It is a name like any other, and an empty receiver may count as none.
  - id: QONTINUI-R10
    section: Complete Grammar Specification, Root Structure
    question: May two functions share a name or an id?
    parts:
      - name: name
        status: open
        question: May two functions share a name?
        ruling: No. It is a static error, whatever the parameters.
        reason: A call gives only a name, which must lead to one function.
        readings:
          allowed: They may. A call reaches the first, the last, or the one that its arguments fit.
      - name: id
        status: open
        question: May two functions share an id?
        ruling: Yes.
        reason: Nothing looks a function up by its id.
        readings:
          refused: An id identifies, so it is unique.
  - id: QONTINUI-R11
    section: Complete Grammar Specification, Type System
    question: Is `null` a type, and where may `void` stand?
    parts:
      - name: null-literal
        status: firm
        question: Is `null` a legal `valueType`?
        ruling: Yes.
        reason: The table of types lacks it, yet the example of a short circuit uses it.
      - name: elsewhere
        status: open
        question: May `null` stand outside a literal, or `void` outside `return_type`?
        ruling: No. It is a syntax error.
        reason: The table reserves `void` for functions, and a variable of either type could hold nothing of use.
        readings:
          allowed: They are type names like the others, and hold at most null.
  - id: QONTINUI-R12
    section: Complete Grammar Specification, Type System
    question: Which types hold null?
    parts:
      - name: object
        status: firm
        question: Does an `object` hold null?
        ruling: Yes.
        reason: The text tests an object for null, and has an error for a null object.
      - name: array
        status: open
        question: Does an `array` hold null?
        ruling: Yes.
        reason: The table of types sets it beside `object`.
        readings:
          refused: Only an object can be null.
      - name: string
        status: open
        question: Does a `string` hold null?
        ruling: No.
        reason: The table of types gives only texts for it, and a checked operation on one then cannot meet null.
        readings:
          allowed: It does, as in Java.
      - name: others
        status: open
        question: Does a `boolean`, an `integer` or a `double` hold null?
        ruling: No.
        reason: The table of types lists their values, and a checked operation on one then cannot meet null.
        readings:
          allowed: Null is a value of every type.
  - id: QONTINUI-R13
    section: Expression Types, Literal Expression
    question: Must a literal's value fit its `valueType`, and which numbers do?
    parts:
      - name: misfit
        status: firm
        question: What if the value is of another type?
        ruling: It is refused before the run.
        reason: Values must match their declared types.
      - name: integer-range
        status: open
        question: What of an integer literal beyond 64 signed bits?
        ruling: It is a static error.
        reason: No width is given, and this is the width that most hosts have.
        readings:
          unbounded: Integers have no bound.
          rounded: It is read as the nearest double, as RFC 8259 allows.
          when-reached: It fails in the run.
      - name: spelling
        status: open
        question: Is a whole number with a fraction or an exponent, such as `1.0`, an integer?
        ruling: No. It does not fit `integer`, and inside an array or object literal it is a double.
        reason: Most JSON readers tell the two apart by their spelling.
        readings:
          by-value: JSON has one kind of number, so every whole one is an integer unless its literal says `double`.
      - name: whole-double
        status: open
        question: May a `double` literal be written as an integer, such as `2`?
        ruling: Yes. It gives the double 2.0.
        reason: JSON writers often drop the `.0` of a whole double.
        readings:
          refused: It does not match its type.
          as-written: It is handed on as the integer that it spells, but computes as a double.
      - name: double-range
        status: open
        question: What of a literal that binary64 cannot hold?
        ruling: One that is too large is a static error, and one that is too near zero gives zero.
        reason: JSON has no infinity, while every decimal fraction is rounded.
        readings:
          infinite: One that is too large gives an infinity.
          refused: Both are refused, before the run or in it.
  - id: QONTINUI-R14
    section: Complete Grammar Specification, Type System
    question: What are `array` and `object`, which the text leaves to the implementation?
    parts:
      - name: data
        status: firm
        question: What do their literals give, and what fits an `array`?
        ruling: >-
          A list and a map of plain data, with no expression and no `$` form of the protocol inside. Only a list is an
          array.
        reason: A literal gives its JSON value without computing anything, and a value must match its declared type.
      - name: mixed-array
        status: open
        question: May the elements of an array differ in type?
        ruling: Yes.
        reason: Arrays of one type are only advice.
        readings:
          refused: An array has one type of element.
      - name: object
        status: open
        question: What fits an `object`?
        ruling: A map, a host object, the result of a builder, or null.
        reason: The table of types sets it beside the others, and not above them.
        readings:
          arrays-too: An array is an object as well, as in JavaScript.
          anything: Every value is an object, as in Java and Python.
  - id: QONTINUI-R15
    section: Complete Grammar Specification, Type System
    question: Is a number converted when it is stored, passed or returned?
    parts:
      - name: widening
        status: open
        question: Does an integer fit a `double`?
        ruling: No. It is a type error.
        reason: >-
          In each place the text asks that the types match. It names an error for a failed conversion, but never a
          conversion that succeeds.
        readings:
          widened: It becomes the double of the same value.
          as-it-is: It is handed on as an integer, but computes as a double.
      - name: narrowing
        status: open
        question: Does a whole double fit an `integer`, when its type shows only in the run?
        ruling: No. It is a type error.
        reason: The types do not match, whatever the value.
        readings:
          when-whole: The cast succeeds, since nothing is lost.
  - id: QONTINUI-R16
    section: Error Handling, Compile-Time Errors
    question: Which type errors are found before the run?
    parts:
      - name: declared
        status: firm
        question: When is a value of known type found not to match a declared type?
        ruling: Before the run, in every function, also in code that is never reached.
        reason: A type mismatch is listed among the errors of compile time, with an assignment for its example.
      - name: operands
        status: open
        decides_phase: true
        question: When is an operand found to be wrong, if the types of both are known?
        ruling: Before the run.
        reason: It could also be the failed cast of the run, but finding it sooner spares half a run's clicks.
        readings:
          when-reached: In the run, if it gets there.
      - name: conditions
        status: open
        decides_phase: true
        question: When is a condition or a collection of known type found to be wrong?
        ruling: Before the run.
        reason: It could also be the failed cast of the run, but finding it sooner spares half a run's clicks.
        readings:
          when-reached: In the run, if it gets there.
      - name: unknown-values
        status: open
        decides_phase: true
        question: When is a loop variable or a host's result found not to fit its use?
        ruling: In the run, when it is used.
        reason: A document declares no type for the elements of an array or for the methods of a host.
        readings:
          inferred: Before the run, where a literal collection or the host's script shows the type.
  - id: QONTINUI-R17
    section: Expression Types, Binary Operation Expression
    question: What does the check before the run know of an operation?
    parts:
      - name: known-operands
        status: open
        decides_phase: true
        question: Is the type of a builder known, or that of an operation whose operands' types are?
        ruling: >-
          Yes. A builder gives an object, comparisons and logic a boolean, `/` a double, and other arithmetic an integer
          for two integers and otherwise a double.
        reason: The text gives no types of results. These are the types of the values that the operations yield.
        readings:
          unknown: It is checked only in the run.
      - name: unknown-operand
        status: open
        decides_phase: true
        question: Is the type of the result known, if that of an operand is not?
        ruling: Comparisons and logic still give a boolean, and `/` a double. Other arithmetic has an unknown type.
        reason: The first three yield one type whatever their operands.
        readings:
          unknown: It is never known.
          inferred: Arithmetic is known to give a number, and a double if one operand is a double.
      - name: known-side
        status: open
        decides_phase: true
        question: Is a known operand checked beside an unknown one?
        ruling: Yes, before the run.
        reason: No value on the other side could make the operation succeed.
        readings:
          when-reached: The pair is checked in the run, if it gets there.
  - id: QONTINUI-R18
    section: Control Flow Semantics, Short-Circuit Evaluation
    question: Is the right operand always evaluated, as the section on operations says?
    parts:
      - name: short-circuit
        status: firm
        question: When is it evaluated?
        ruling: '`&&` and `||` skip it when the left one decides. Other operators evaluate left and then right.'
        reason: The section on short circuits is the more specific, and its example depends on the skip.
      - name: skipped-operand
        status: open
        decides_phase: true
        question: Must the right operand of `&&` or `||` be a boolean even if it is skipped?
        ruling: Yes, if its type is known before the run.
        reason: A checker cannot know which operands a run will skip.
        readings:
          unchecked: Only an operand that is evaluated is checked.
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
    readings:
      truncated: An integer, rounded towards zero.
      floored: An integer, rounded down.
      whole-when-exact: An integer if nothing remains, and otherwise a double.
  - id: QONTINUI-R21
    section: Expression Types, Binary Operation Expression
    question: What does `%` compute?
    parts:
      - name: sign
        status: open
        question: Which sign has a remainder?
        ruling: That of the divisor.
        reason: >-
          The operator is called modulo, which usually means the floored kind, and the authors' package computes that.
        readings:
          truncated: That of the dividend, as in Java and JavaScript.
          never-negative: It is never negative, as in Dart.
      - name: doubles
        status: open
        question: Does `%` take doubles?
        ruling: Yes.
        reason: It is listed under arithmetic, which takes numbers.
        readings:
          refused: It takes only integers, as in C.
  - id: QONTINUI-R22
    section: Error Handling, Runtime Errors
    question: Which zero divisors are errors, and when?
    parts:
      - name: integers
        status: firm
        question: What do `/` and `%` do with two integers, of which the second is zero?
        ruling: They fail in the run, even with a constant.
        reason: Division by zero is listed among the errors of the run, and a remainder is what a division leaves.
      - name: doubles
        status: open
        question: What does a zero divisor do if an operand is a double?
        ruling: It fails in the run.
        reason: The error is listed with no exception for a type. An infinity would travel on into a click or a wait.
        readings:
          ieee: It gives an infinity or NaN, as IEEE 754 has it.
  - id: QONTINUI-R23
    section: Expression Types, Binary Operation Expression
    question: How large may a number get?
    parts:
      - name: width
        status: open
        question: How wide is an integer?
        ruling: It has 64 signed bits.
        reason: No width is given, and this is the width that most hosts have.
        readings:
          32-bits: It has 32, as Java's `int`. A larger one is refused or wraps.
          53-bits: It is kept in a double, as RFC 8259 allows. A larger one is refused or rounded.
      - name: overflow
        status: open
        question: What if an integer result does not fit?
        ruling: It fails in the run.
        reason: >-
          A wrapped integer is a wrong answer that nobody notices, and unbounded ones are not to be had in every host.
        readings:
          wraps: It wraps around.
          unbounded: Integers have no bound.
          double: It becomes a double.
      - name: ieee
        status: firm
        question: How do doubles compute and compare?
        ruling: >-
          As binary64 of IEEE 754 does. The two zeros are equal, and NaN is neither equal to nor ordered with anything.
        reason: That is what a double is.
      - name: infinity
        status: open
        question: What if a double result is too large?
        ruling: It is an infinity, from which NaN can follow.
        reason: The hardware does so everywhere.
        readings:
          error: It fails in the run, since JSON has no infinity.
  - id: QONTINUI-R24
    section: Expression Types, Binary Operation Expression
    question: May an integer meet a double in an operation?
    parts:
      - name: mixing
        status: open
        question: May one operand be an integer and the other a double?
        ruling: Yes. Arithmetic converts the integer, and 1 equals 1.0.
        reason: Both are numeric, which is all that the type rules ask.
        readings:
          refused: It is a type error, as the advice against mixing types suggests.
      - name: exactness
        status: open
        question: Is an integer rounded to a double before it is compared with one, or divided?
        ruling: A comparison uses the exact values, so 2^53 + 1 exceeds the double 2^53. `/` rounds first.
        reason: Comparing exactly keeps equality transitive, while a quotient is rounded in any case.
        readings:
          converted: A comparison rounds first too, as in Java.
          exact: Two integers are divided exactly and the quotient is rounded, as in Python.
  - id: QONTINUI-R25
    section: Expression Types, Binary Operation Expression
    question: Which types are comparable by order?
    parts:
      - name: unlike
        status: firm
        question: Is there an order between values of different types, on objects or on null?
        ruling: No, except between an integer and a double. It is a type error.
        reason: Comparisons take comparable types, and the text converts nothing.
      - name: strings
        status: open
        question: Are strings ordered?
        ruling: Yes.
        reason: The text speaks of comparable types, where for arithmetic it says numeric.
        readings:
          refused: Only numbers are.
      - name: string-order
        status: open
        question: In which order are strings?
        ruling: That of their code points.
        reason: It depends on no locale and no host language.
        readings:
          utf-16: That of their UTF-16 units, as in Java and JavaScript.
          collation: That of a dictionary.
      - name: booleans-and-arrays
        status: open
        question: Are two booleans, or two arrays, ordered?
        ruling: No. It is a type error.
        reason: Few languages order them, and a comparison of two is most likely a slip.
        readings:
          ordered: False is below true, and arrays are ordered element by element, as in Python.
  - id: QONTINUI-R26
    section: Expression Types, Binary Operation Expression
    question: What do `==` and `!=` take?
    parts:
      - name: with-null
        status: firm
        question: Can an object be compared with null?
        ruling: Yes, and only null equals null.
        reason: The example of a short circuit does so.
      - name: unlike
        status: open
        question: Can values of different types be compared?
        ruling: Yes. They are unequal, unless both are numbers.
        reason: Values of unknown type can be anything, so a test for equality should answer and not fail.
        readings:
          refused: They are not comparable, so it is a type error.
      - name: collections
        status: open
        question: When are two arrays or two objects equal?
        ruling: Lists and maps when their contents are, and host objects when their names are.
        reason: Nothing in the language changes a list or a map, so only its contents tell it from another.
        readings:
          identity: When they are the same one, since the text leaves both types to the implementation.
          refused: They are not comparable, so it is a type error.
      - name: inside
        status: open
        question: Are the numbers inside two arrays or objects compared as `==` compares them?
        ruling: Yes. 1 equals 1.0 there too, and NaN equals nothing.
        reason: One equality is easier to foresee than two.
        readings:
          host-language: As the lists of the implementation's own language compare them, such as by type in Java.
      - name: builders
        status: open
        question: When are the results of two builders equal?
        ruling: When they record the same type and the same steps.
        reason: The record is all that there is of such a result.
        readings:
          identity: When they are the same one.
          refused: They are not comparable, so it is a type error.
  - id: QONTINUI-R27
    section: Control Flow Semantics, Scoping Rules
    question: Does a bad name fail before the run or in it?
    parts:
      - name: error
        status: firm
        question: What if the run reaches a name that is not declared by then, and is not the host's?
        ruling: It is an error.
        reason: The lookup ends in an error, and use before declaration is listed as one.
      - name: unknown-name
        status: open
        decides_phase: true
        question: When does a name fail that neither this nor an enclosing block declares?
        ruling: Before the run.
        reason: An unknown variable is listed among the errors of compile time.
        readings:
          when-reached: In the run, since until then it may be an object of the host.
      - name: too-early
        status: open
        decides_phase: true
        question: When does a name fail that this or an enclosing block declares later?
        ruling: In the run, when it is reached. Until then its type is unknown.
        reason: Use before declaration is listed among the errors of the run, and this gives that entry a meaning.
        readings:
          before-the-run: It is an unknown variable like any other.
  - id: QONTINUI-R28
    section: Control Flow Semantics, Scoping Rules
    question: May a variable hide another, and from where on?
    parts:
      - name: hiding
        status: firm
        question: May an inner scope declare a name that an outer one has?
        ruling: Yes, with any type. A loop's collection still sees the outer one.
        reason: >-
          A name need be unique only in its own scope, and the lookup starts from the innermost. A loop evaluates its
          collection before it makes a scope.
      - name: start
        status: open
        question: Where does the inner name begin?
        ruling: After its declaration. Earlier statements and its own initial value see the outer one.
        reason: While its initial value is computed the new variable has nothing to give.
        readings:
          earlier: At its declaration or with its block, as in C and JavaScript, so such a use is an error.
  - id: QONTINUI-R29
    section: Control Flow Semantics, Scoping Rules
    question: Do parameters share the scope of the body?
    parts:
      - name: repeated
        status: firm
        question: May two parameters have one name?
        ruling: No. It is a duplicate, found before the run.
        reason: A name is unique in its scope, and one of the two could never be read.
      - name: local
        status: open
        question: May the outermost block of a function declare the name of a parameter?
        ruling: Yes. The variable hides the parameter.
        reason: The lookup tries parameters as a step of its own, after every scope.
        readings:
          duplicate: A function has one scope, so it is a duplicate.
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
    question: Can a parameter or a loop variable be assigned?
    parts:
      - name: parameter
        status: open
        question: Can a parameter be assigned?
        ruling: Yes. The caller sees nothing of it.
        reason: An assignment asks only that the variable exist.
        readings:
          read-only: It cannot, since the text sets parameters apart from the variables of a scope.
      - name: loop-variable
        status: open
        question: Can a loop variable be assigned?
        ruling: Yes, any value. The collection stays as it is.
        reason: An assignment asks only that the variable exist, and a loop variable has no declared type to match.
        readings:
          read-only: It cannot.
          typed: It takes only values of its element's type.
  - id: QONTINUI-R32
    section: Statement Types, Variable Declaration Statement
    status: open
    question: What does reading a variable without a value give?
    ruling: >-
      An error of the run; no analysis of the flow precedes it. A declaration in a loop starts without a value each
      time.
    reason: >-
      The text calls the value undefined. Any default would hide the mistake, and null does not fit the simple types.
    readings:
      gives-null: Null.
      default: The zero value of its type.
      flow-analysis: A read that some path reaches without an assignment is refused before the run.
  - id: QONTINUI-R33
    section: Statement Types, If Statement
    status: firm
    question: Does any value other than a boolean count as true or false?
    ruling: No. The condition is a boolean, or it is a type error.
    reason: The text asks for a boolean expression, and has no table of true and false values.
  - id: QONTINUI-R34
    section: Statement Types, ForEach Statement
    question: What can a loop go over?
    parts:
      - name: arrays
        status: firm
        question: How does a loop treat its collection?
        ruling: It evaluates it once, and goes over the array that it got. A number, a boolean or null is an error.
        reason: The steps of a loop begin with one evaluation, which must give something that can be iterated.
      - name: strings-and-maps
        status: open
        question: Can a loop go over a string or a map?
        ruling: No. It is a type error.
        reason: >-
          The list of fields says array where the semantics say iterable. We follow the one that is a type of the
          language.
        readings:
          iterable: It can, over the characters of a string and the keys, values or entries of a map.
  - id: QONTINUI-R35
    section: Statement Types, Return Statement
    question: Does the flow of a function matter before the run?
    parts:
      - name: end
        status: open
        question: What if a function that owes a value can reach its end?
        ruling: It fails in the run, when that happens.
        reason: Only void functions return by themselves, and no error of compile time is listed for a missing return.
        readings:
          flow-analysis: It is refused before the run.
          gives-null: It gives null, as in the authors' package.
      - name: unreachable
        status: open
        question: May a statement follow a `return`?
        ruling: Yes. It never runs.
        reason: No error of compile time is listed for dead code.
        readings:
          refused: It is refused, as in Java.
  - id: QONTINUI-R36
    section: Statement Types, Return Statement
    question: What if a `return` does not agree with its function on having a value?
    parts:
      - name: value-in-void
        status: open
        question: What of a value returned from a void function?
        ruling: It is a static error.
        reason: The text only advises against it, but also wants the returned type to match the declared one.
        readings:
          when-reached: It fails in the run, if that gets there.
          allowed: It is evaluated, and dropped or returned.
      - name: no-value
        status: open
        question: What of a `return` without a value in a function that owes one?
        ruling: It is a static error.
        reason: The returned type must match the declared one.
        readings:
          when-reached: It fails in the run, if that gets there.
          gives-null: It gives null.
  - id: QONTINUI-R37
    section: Statement Types, Method Call Statement
    question: What does a call without an object reach?
    parts:
      - name: functions
        status: firm
        question: What can it reach?
        ruling: >-
          A function of the document, written before or after, or a global function of the host. Variables are named
          apart, and any other name is an error.
        reason: Functions can call each other and no other node could do it. No variable can hold a function.
      - name: precedence
        status: open
        question: What if the document and the host both have the function?
        ruling: That of the document is called.
        reason: A document should keep its meaning when the host gains a function.
        readings:
          host-first: That of the host is called.
          refused: The clash is an error.
      - name: unknown
        status: open
        decides_phase: true
        question: When does an unknown function fail?
        ruling: Before the run.
        reason: An unknown function is listed among the errors of compile time.
        readings:
          when-reached: In the run, as a method that is not found.
  - id: QONTINUI-R38
    section: Statement Types, Method Call Statement
    question: What if a call does not fit its function?
    parts:
      - name: count
        status: firm
        question: May a function of the document get more or fewer arguments than it has parameters?
        ruling: No. It is an error. A host call takes anything.
        reason: Parameters define a function's inputs, and have no defaults. A host declares no signatures.
      - name: count-phase
        status: open
        decides_phase: true
        question: When is a wrong number of arguments found?
        ruling: Before the run.
        reason: Parameters are said to be checked statically.
        readings:
          when-reached: In the run, if it gets there.
      - name: void-result
        status: open
        question: May the call of a void function be used as a value?
        ruling: No. It is a static error.
        reason: The table of types says that there is no value.
        readings:
          when-reached: It fails in the run, if that gets there.
          gives-null: It gives null.
  - id: QONTINUI-R39
    section: Expression Types, Method Call Expression
    question: Is recursion allowed, and how deep may a document go?
    parts:
      - name: recursion
        status: firm
        question: May functions call themselves and each other?
        ruling: Yes. Past its own bound an implementation reports an error, and does not crash.
        reason: Functions are composable, and each has its own scope.
      - name: depth
        status: open
        question: How deep may calls and JSON be nested, beyond 32 levels?
        ruling: >-
          At least 100 active calls and 100 levels of JSON work. Past its own bound an implementation reports a limit.
        reason: The text sets no bound, and every implementation has one.
        readings:
          lower: The bound is lower, or passing it is another error.
  - id: QONTINUI-R40
    section: Statement Types, Method Call Statement
    question: What is a receiver that no statement declares?
    parts:
      - name: receiver
        status: firm
        question: Where does it come from?
        ruling: From the host. A variable or a parameter of the same name hides it.
        reason: >-
          The examples call a logger and a browser that they never declare. The field names a variable, and the lookup
          tries scopes and parameters first.
      - name: value
        status: open
        question: May a variable expression name an object of the host?
        ruling: Yes. It gives a value of type `object`.
        reason: A receiver is said to be a variable, so the name behaves as one.
        readings:
          receiver-only: Nothing declares the name, so it can only receive a call.
          untyped: It is a value, whose type shows only in the run.
      - name: assignment
        status: open
        question: May the name of a host object be assigned?
        ruling: No. It is a static error.
        reason: The name belongs to the host.
        readings:
          when-reached: It fails in the run.
          allowed: It is a variable of the outermost scope.
  - id: QONTINUI-R41
    section: Statement Types, Method Call Statement
    question: Which values have methods, and when does a bad call fail?
    parts:
      - name: not-found
        status: firm
        question: What of a call on null, or of a method that the receiver lacks?
        ruling: It is an error.
        reason: Both are in the list of errors.
      - name: built-in
        status: open
        question: Have values other than host objects any methods?
        ruling: No. The feature `value_methods` adds some.
        reason: The text defines no method on any type.
        readings:
          has-methods: They have some, as the authors' examples suppose.
      - name: phase
        status: open
        decides_phase: true
        question: When does a call, or a loop over null, fail that is bound to?
        ruling: In the run, when it is reached.
        reason: Null references and unknown methods are listed among the errors of the run.
        readings:
          before-the-run: Before it, where the receiver's type or the host's script shows the fault.
      - name: order
        status: open
        question: Are the arguments of a failing call evaluated?
        ruling: Yes, before the receiver is looked at.
        reason: The steps of a call begin with its arguments.
        readings:
          receiver-first: The receiver and its method are looked up first, as in Python.
  - id: QONTINUI-R42
    section: Expression Types, Builder Expression
    question: Which builders exist, and which chains of steps?
    parts:
      - name: record
        status: firm
        question: What does a builder give?
        ruling: An object, which is the protocol's `$built` record of all steps. Every type and method exists.
        reason: No builder class is specified or scripted, so the record is all that can be compared.
      - name: last-step
        status: open
        question: Must a chain end with its only `build`?
        ruling: No. Any step may be the last, `build` is recorded like any other, and there may be no steps.
        reason: The text calls `build` only typical, and states no least length.
        readings:
          build-only: Only `build` gives an object, and that has no further steps.
  - id: QONTINUI-R43
    section: Error Handling, Error Propagation
    question: What is left of a run after an error?
    parts:
      - name: ends
        status: firm
        question: What does a caller receive of an error?
        ruling: Nothing that it can handle. The whole run ends, and `calls` holds the host calls made so far.
        reason: Errors travel up the stack and nothing can catch one.
      - name: failed-call
        status: open
        question: Does `calls` list a call whose method is not found?
        ruling: No.
        reason: The completed calls are the effects that the outside world has seen.
        readings:
          listed: It does, since the host was asked.
  - id: QONTINUI-R44
    section: Complete Grammar Specification, Parameters
    status: open
    question: What if the function to run is missing, or its arguments do not fit?
    ruling: A static error. An adapter may also call the request malformed.
    reason: >-
      The text does not say how a run starts. We treat the start as one more call, whose faults are known before any
      statement runs.
    readings:
      in-the-run: An error of the run.
      unchecked: Whoever starts the run is trusted.
  - id: QONTINUI-R45
    section: Expression Types, Binary Operation Expression
    question: How can documents run that join strings with `+`?
    parts:
      - name: joins
        status: firm
        question: What does the feature `string_concat` do?
        ruling: >-
          With a string on either side, `+` gives a string. The other side may be a string, an integer in decimal, a
          double or a boolean.
        reason: >-
          The authors' tutorial and examples often join strings, although the specification forbids it. The protocol
          defines the feature, which is off by default.
      - name: spelling
        status: open
        question: How is a double or a boolean spelled in a joined string?
        ruling: A double has the shortest text that reads back, and keeps `.0`. A boolean is `true` or `false`.
        reason: Those are their spellings in a document.
        readings:
          host-language: As the implementation's own language prints it, such as `2` or `True`.
  - id: QONTINUI-R46
    section: Expression Types, Method Call Expression
    question: How can documents run that call methods on strings and arrays?
    parts:
      - name: methods
        status: firm
        question: What does the feature `value_methods` do?
        ruling: >-
          A string has `contains(s)` and `length()` in code points, and an array has `size()` and `contains(x)` by `==`.
          They are no host calls. Any other method, or count of arguments, is an error.
        reason: >-
          The authors' examples call such methods, although the specification defines none. The protocol defines the
          feature, which is off by default.
      - name: types
        status: open
        decides_phase: true
        question: Are the types of these methods known before the run?
        ruling: Yes, on a receiver of known type.
        reason: They belong to the language, and not to a host.
        readings:
          unknown: They are checked in the run, like those of a host.
