documents:
  - title: Formspec Expression Language (FEL), Normative Grammar
    version: '1.0'
    published: github.com/Formspec-org/formspec, specs/fel/fel-grammar.md, as of February 2026
    sha256: 3cd62ab47491955db6765ef8032571152a65778503446828fd729d36afb488a9
  - title: Formspec, section 3, Expression Language
    version: '1.0'
    published: github.com/Formspec-org/formspec, section 3 of specs/core/spec.md at 9e02f70
    sha256: 29f64f604c95a698d9bab00dac6d2fbd1113e381e64e5a274f3df2012e82eee3
# "Grammar" marks a section of the first document, which decides syntax, and "Semantics" one of the second.
sections:
  - title: Grammar 1 Introduction
    untestable: It only says which document decides syntax.
  - title: Grammar 2 Notation
    untestable: It explains how the grammar is written.
  - title: Grammar 3 Lexical Grammar
    untestable: It only introduces its subsections.
  - title: Grammar 3.1 Whitespace and Comments
    clauses: [lexical/whitespace, lexical/line-comment, lexical/block-comment]
  - title: Grammar 3.2 Identifiers
    clauses: [lexical/identifier, lexical/names-are-exact, path/keyword-after-dollar, path/reserved-word-as-key,
      path/reserved-word-as-step]
  - title: Grammar 3.3 Reserved Words
    clauses: [lexical/keyword-boundary, lexical/keyword-boundary-unwritten, lexical/word-then-name,
      lexical/reserved-word, lexical/near-reserved-word]
  - title: Grammar 3.4 String Literals
    clauses: [lexical/string, lexical/escape, lexical/string-value, lexical/surrogates]
  - title: Grammar 3.5 Number Literals
    clauses: [lexical/number, lexical/number-value, lexical/number-range]
  - title: Grammar 3.6 Date and DateTime Literals
    clauses: [lexical/date, lexical/date-time, lexical/date-value, lexical/impossible-date]
  - title: Grammar 3.7 Boolean and Null Literals
    clauses: [lexical/boolean-and-null]
  - title: Grammar 3.8 Integer (Array Index)
    clauses: [lexical/index]
  - title: Grammar 4 Expression Grammar
    clauses: [expression/whole-source, expression/parentheses, expression/let, expression/let-value-membership,
      expression/let-value, expression/let-scope, expression/bare-name, expression/if-then-else, expression/ternary,
      expression/foreign-operators, expression/membership, expression/unary, expression/bang-off, expression/postfix,
      expression/size, expression/binary, expression/limits]
  - title: Grammar 4.1 Function Calls
    clauses: [call/function, call/if]
  - title: Grammar 4.2 Object Literals
    clauses: [literal/object, literal/duplicate-key, literal/object-value]
  - title: Grammar 4.3 Array Literals
    clauses: [literal/array]
  - title: Grammar 4.4 Literals
    clauses: [literal/ordered-choice]
  - title: Grammar 5 Operator Precedence Table
    clauses: [precedence/conditionals, precedence/logic, precedence/coalescing, precedence/arithmetic,
      precedence/prefix]
  - title: Grammar 6 Path Expressions
    clauses: [path/field, path/context, path/no-blanks]
  - title: Grammar 6.1 Reference Forms
    clauses: [reference/variables, reference/unset-context]
  - title: Grammar 6.2 Path Resolution Rules
    clauses: [reference/scope, reference/scope-by-data, reference/index-bounds, reference/chaining,
      reference/projection, reference/wrong-shape]
  - title: Grammar 7 Conformance
    clauses: [conformance/comments-are-blanks, conformance/unknown-escape, conformance/accept,
      conformance/error-position, conformance/pipe, conformance/associativity, conformance/reserved-function-name]
  - title: Semantics 3.1 Design Goals
    clauses: [goals/no-host-semantics, goals/no-side-effects]
  - title: Semantics 3.2 Field References
    untestable: It only introduces its subsections.
  - title: Semantics 3.2.1 Simple References
    clauses: [reference/simple, reference/self]
  - title: Semantics 3.2.2 Repeat References
    clauses: [reference/repeat-index, reference/repeat-context]
  - title: Semantics 3.2.3 Cross-Instance References
    clauses: [reference/instance]
  - title: Semantics 3.3 Operators
    clauses: [expression/bang-not, operator/add-subtract, operator/multiply-divide, operator/remainder, operator/negate,
      operator/order-numbers, operator/order-strings, operator/order-dates, operator/order-other, operator/equality,
      operator/equality-of-wholes, operator/logic, operator/short-circuit, operator/logic-on-null, operator/concatenate,
      operator/coalesce, operator/unchecked-branches, operator/membership, operator/membership-edges,
      operator/conditional, operator/order]
  - title: Semantics 3.4 Type System
    clauses: [type/objects-and-money]
  - title: Semantics 3.4.1 Primitive Types
    clauses: [type/decimal, type/number-range, type/date-time]
  - title: Semantics 3.4.2 Compound Type
    clauses: [type/array, type/mixed-array]
  - title: Semantics 3.4.3 Coercion Rules
    clauses: [coercion/no-truthiness, coercion/equality, cast/number, cast/string, cast/boolean, cast/date,
      cast/unlisted, coercion/arithmetic, coercion/concatenation, coercion/comparison, cast/arity]
  - title: Semantics 3.5 Built-in Functions
    untestable: It only introduces its subsections, whose clauses call every function.
  - title: Semantics 3.5.1 Aggregate Functions
    clauses: [aggregate/sum-count-avg, aggregate/min-max, aggregate/where, aggregate/every-some, aggregate/predicate,
      aggregate/predicate-edges, aggregate/arity, aggregate/argument-types]
  - title: Semantics 3.5.2 String Functions
    clauses: [string/length, string/search, string/substring, string/edges, string/replace, string/case-and-trim,
      string/matches, string/matches-edges, string/format, string/format-edges, string/matches-rare-classes,
      string/matches-whole-syntax, string/arity, string/argument-types, string/null-argument]
  - title: Semantics 3.5.3 Numeric Functions
    clauses: [numeric/round, numeric/whole-arguments, numeric/floor-ceil-abs, numeric/power, numeric/power-edges,
      numeric/arity, numeric/argument-types, numeric/null-argument]
  - title: Semantics 3.5.4 Date Functions
    clauses: [date/clock, date/parts, date/time-of-day, date/duration, date/time-edges, date/difference, date/add,
      date/calendar-edges, date/arity, date/argument-types, date/null-argument]
  - title: Semantics 3.5.5 Logical Functions
    clauses: [logical/if, logical/coalesce, logical/empty-present, logical/selected, logical/arity,
      logical/argument-types]
  - title: Semantics 3.5.6 Type-Checking Functions
    clauses: [type-test/type-of, type-test/predicates, type-test/arity]
  - title: Semantics 3.5.7 Money Functions
    clauses: [money/construct, money/add, money/edges, money/arity, money/argument-types, money/null-argument]
  - title: Semantics 3.5.8 MIP-State Query Functions
    clauses: [state/query, state/edges, state/arity]
  - title: Semantics 3.5.9 Repeat Navigation Functions
    clauses: [repeat/navigation, repeat/outside, repeat/arity]
  - title: Semantics 3.5.10 Locale, Runtime Metadata, and Instance Lookup
    clauses: [host/instance, host/locale-and-meta, host/plural, host/plural-fallback, host/plural-locales, host/arity,
      host/argument-types, host/null-argument]
  - title: Semantics 3.6 Dependency Tracking
    untestable: It concerns a whole Definition, and the protocol carries one expression.
  - title: Semantics 3.6.1 Reference Extraction
    untestable: The protocol does not ask for the references of an expression.
  - title: Semantics 3.6.2 Topological Ordering
    untestable: A cycle needs several Binds, and the protocol carries one expression.
  - title: Semantics 3.6.3 Incremental Re-evaluation
    untestable: It needs a form whose values change, and a request has no history.
  - title: Semantics 3.6.4 Wildcard Dependencies
    untestable: It needs a form whose rows change, and a request has no history.
  - title: Semantics 3.7 Grammar (Informative)
    untestable: The normative grammar supersedes it.
  - title: Semantics 3.8 Null Propagation
    untestable: It only introduces its subsections.
  - title: Semantics 3.8.1 General Rule
    clauses: [null/conditions, null/beside-a-wrong-type, null/operators]
  - title: Semantics 3.8.2 Functions with Special Null Handling
    clauses: [null/special, null/unlisted]
  - title: Semantics 3.8.3 Missing Field References
    clauses: [null/missing-field]
  - title: Semantics 3.9 Element-Wise Array Operations
    clauses: [element-wise/two-arrays, element-wise/broadcast, element-wise/reach]
  - title: Semantics 3.10 Error Handling
    untestable: It only introduces its subsections.
  - title: Semantics 3.10.1 Definition Errors
    clauses: [error/undefined-function, error/undefined-instance, error/before-running]
  - title: Semantics 3.10.2 Evaluation Errors
    clauses: [error/division-by-zero, error/stays-local, error/regex, error/date-overflow]
  - title: Semantics 3.11 Reserved Words
    clauses: [reserved/function-names-as-keys]
  - title: Semantics 3.12 Extension Functions
    clauses: [extension/unregistered]
