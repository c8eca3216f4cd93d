documents:
  - title: Formspec Expression Language (FEL), Normative Grammar
    version: '1.0'
    published: github.com/Formspec-org/formspec, specs/fel/fel-grammar.md, as of February 2026
    edition: '2026-02'
    sha256: 3cd62ab47491955db6765ef8032571152a65778503446828fd729d36afb488a9
  - title: Formspec, section 3, Expression Language
    version: '1.0'
    published: github.com/Formspec-org/formspec, section 3 of specs/core/spec.md at 9e02f70
    sha256: 29f64f604c95a698d9bab00dac6d2fbd1113e381e64e5a274f3df2012e82eee3
  - title: Formspec Expression Language (FEL), Normative Grammar, as ratified on 2026-05-17
    version: '1.0'
    published: the fel-core crate 0.3.0, specs/fel/fel-grammar.md
    edition: '2026-05'
    sha256: 28e0606a7a0c1f742c2a9adbaec437dc336b0c34af40dd3ed08ccddaa318df72
  - title: FEL Semantics Specification, as ratified on 2026-05-17
    version: '1.0'
    published: the fel-core crate 0.3.0, docs/SPEC.md
    edition: '2026-05'
    sha256: a84e5aaa2b35c0494b5da14dd262274f15c572af3f39d90bada664f454493a66
  - title: FEL Function Catalog
    version: '1.0'
    published: the fel-core crate 0.3.0, the output of its command emit-fel-schema
    edition: '2026-05'
    sha256: 91fdda40dcfd8c466fad7f63e897756b5e42529c9b0021d89b73d2e8a5dc8384
  - title: FEL Conformance Corpus, its description
    version: '1.0'
    published: the fel-core crate 0.3.0, conformance/README.md
    edition: '2026-05'
    sha256: fd3d450690c2d797eb694a3813d22f05ce8f7d5708aaff24e760e1a4543d1092
  - title: FEL Conformance Corpus, its 253 fixtures
    version: '1.0'
    published: the fel-core crate 0.3.0, conformance/fel-conformance.jsonl
    edition: '2026-05'
    sha256: 34edbe54252033b69343a77cc288accfa6757656bde3877cc207f17f7eaa1e8f
# "Grammar" marks a section of the grammar, which both editions number alike, and "Semantics" one of Formspec's
# section 3, to which both defer. "Ratified" marks one that only 2026-05 has, by default in its semantics.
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
    in_edition:
      '2026-05':
        clauses: [goals/no-host-semantics]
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
    in_edition:
      '2026-05':
        clauses: [expression/bang-not, operator/add-subtract, operator/multiply-divide, operator/remainder,
          operator/negate, operator/order-numbers, operator/order-strings, operator/order-dates, operator/order-other,
          operator/equality, operator/equality-of-wholes, operator/logic, operator/short-circuit, operator/concatenate,
          operator/coalesce, operator/unchecked-branches, operator/membership, operator/membership-edges,
          operator/conditional, operator/order]
  - title: Semantics 3.4 Type System
    clauses: [type/objects-and-money]
  - title: Semantics 3.4.1 Primitive Types
    clauses: [type/decimal, type/number-range, type/date-time, type/date-time-order]
    in_edition:
      '2026-05':
        clauses: [type/decimal, type/number-range]
  - title: Semantics 3.4.2 Compound Type
    clauses: [type/array, type/mixed-array]
  - title: Semantics 3.4.3 Coercion Rules
    clauses: [coercion/no-truthiness, coercion/equality, cast/number, cast/string, cast/boolean, cast/date,
      cast/unlisted, coercion/arithmetic, coercion/concatenation, coercion/comparison, cast/arity, cast/date-fraction]
  - title: Semantics 3.5 Built-in Functions
    untestable: It only introduces its subsections, whose clauses call every function.
  - title: Semantics 3.5.1 Aggregate Functions
    clauses: [aggregate/sum-count-avg, aggregate/min-max, aggregate/where, aggregate/every-some, aggregate/predicate,
      aggregate/predicate-edges, aggregate/arity, aggregate/argument-types]
  - title: Semantics 3.5.2 String Functions
    clauses: [string/length, string/search, string/substring, string/edges, string/replace, string/case-and-trim,
      string/matches, string/matches-edges, string/format, string/format-edges, string/matches-rare-classes,
      string/matches-whole-syntax, string/arity, string/argument-types, string/null-argument,
      string/matches-high-characters]
  - title: Semantics 3.5.3 Numeric Functions
    clauses: [numeric/round, numeric/whole-arguments, numeric/floor-ceil-abs, numeric/power, numeric/power-edges,
      numeric/arity, numeric/argument-types, numeric/null-argument, numeric/power-near-one]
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
    in_edition:
      '2026-05':
        clauses: [null/special]
  - title: Semantics 3.8.3 Missing Field References
    clauses: [null/missing-field]
    in_edition: {'2026-05': {clauses: [null/missing-field, null/missing-bare-field]}}
  - title: Semantics 3.9 Element-Wise Array Operations
    clauses: [element-wise/two-arrays, element-wise/broadcast, element-wise/reach]
  - title: Semantics 3.10 Error Handling
    untestable: It only introduces its subsections.
  - title: Semantics 3.10.1 Definition Errors
    clauses: [error/undefined-function, error/undefined-instance, error/before-running]
    in_edition:
      '2026-05':
        clauses: [error/undefined-instance]
  - title: Semantics 3.10.2 Evaluation Errors
    clauses: [error/division-by-zero, error/stays-local, error/regex, error/date-overflow]
    in_edition:
      '2026-05':
        clauses: [error/division-by-zero, error/regex, error/date-overflow]
  - title: Semantics 3.11 Reserved Words
    clauses: [reserved/function-names-as-keys]
  - title: Semantics 3.12 Extension Functions
    clauses: [extension/unregistered]
  - title: Ratified Grammar 6.3 Host-Supplied Context Bindings
    edition: '2026-05'
    clauses: [host/bindings]
  - title: Ratified Status of This Specification
    edition: '2026-05'
    untestable: It says who ratified the documents, and how to read their keywords.
  - title: Ratified Normative References
    edition: '2026-05'
    untestable: It only lists the documents.
  - title: Ratified Conformance Classes
    edition: '2026-05'
    untestable: It groups the requirements of the other sections.
  - title: Ratified 1 Grammar
    edition: '2026-05'
    clauses: [expression/double-equals]
  - title: Ratified 2 Type System
    edition: '2026-05'
    clauses: [type/date-time, type/date-time-order]
  - title: Ratified 2.1 JSON Encodings
    edition: '2026-05'
    untestable: The protocol has its own encoding, into which an adapter translates.
  - title: Ratified 3 Null Propagation
    edition: '2026-05'
    clauses: [null/unlisted, operator/logic-on-null]
  - title: Ratified 4 Type Coercion
    edition: '2026-05'
    clauses: [money/arithmetic]
  - title: Ratified 5 Operator Precedence
    edition: '2026-05'
    untestable: It repeats the grammar's table, under which its clauses stand. The grammar wins where they differ.
  - title: Ratified 6 Builtin Function Catalog
    edition: '2026-05'
    clauses: [aggregate/several-arguments]
  - title: Ratified 6.1 Extension functions
    edition: '2026-05'
    clauses: [error/undefined-function]
  - title: Ratified 7 EvalBudget Contract
    edition: '2026-05'
    untestable: A request sets no budget. The bound on depth is met under Grammar 4.
  - title: Ratified 8 Diagnostic Wire Shape
    edition: '2026-05'
    clauses: [error/before-running, error/stays-local]
  - title: Ratified 9 Rejection List
    edition: '2026-05'
    clauses: [goals/no-side-effects]
  - title: Ratified Extensibility and Versioning
    edition: '2026-05'
    untestable: It binds later versions. The pipe is tested under Grammar 7.
  - title: Ratified Security Considerations
    edition: '2026-05'
    untestable: It binds hosts. Deep and long input is tested under Grammar 4.
  - title: Ratified Privacy Considerations
    edition: '2026-05'
    untestable: It binds hosts.
  - title: Ratified Internationalization Considerations
    edition: '2026-05'
    clauses: [host/format-number, host/format-date]
  - title: Ratified Function Catalog
    edition: '2026-05'
    untestable: Each function is tested under its own section of Semantics 3.5, with the catalog's changes.
  - title: Ratified Conformance Corpus
    edition: '2026-05'
    untestable: The fixtures are their authors' own tests. They decide our expected results, and are not copied.
