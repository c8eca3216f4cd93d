documents:
  - title: Qontinui DSL Specification
    version: unversioned
    published: github.com/qontinui/qontinui-docs, docs/dsl
    sha256: 96f0bf56b43582eda2339c711d1421248b26cc85c0a9c3b7469d24b2a72c9da5
sections:
  - title: Overview, Purpose and Capabilities
    clauses: [calls/function-types]
  - title: Overview, Design Principles
    clauses: [calls/functions]
  - title: Architecture
    untestable: It draws the nodes that the later sections define.
  - title: Complete Grammar Specification, Root Structure
    clauses:
      - shape/root/malformed
      - shape/root/well-formed
      - shape/root/not-an-object
      - shape/function/malformed
      - shape/function/well-formed
      - shape/function/required
      - shape/repeated-functions
  - title: Complete Grammar Specification, Type System
    clauses:
      - shape/unknown-types
      - literals/collections
      - types/null-and-void
      - types/holding-null
      - types/no-conversion
      - declarations/collection-mismatch
  - title: Complete Grammar Specification, Parameters
    clauses: [shape/parameter/malformed, shape/parameter/well-formed, calls/parameters, calls/entry]
  - title: Statement Types
    clauses: [shape/unknown-statements]
  - title: Statement Types, Variable Declaration Statement
    clauses:
      - shape/declaration/malformed
      - shape/declaration/well-formed
      - declarations/initial-value
      - declarations/mismatch
      - declarations/duplicates
      - declarations/unassigned
  - title: Statement Types, Assignment Statement
    clauses:
      - shape/assignment/malformed
      - shape/assignment/well-formed
      - assignment/stores
      - assignment/mismatch
      - assignment/parameters-and-loop-variables
  - title: Statement Types, If Statement
    clauses: [shape/if/malformed, shape/if/well-formed, if/branches, if/no-truthiness]
  - title: Statement Types, ForEach Statement
    clauses:
      - shape/for-each/malformed
      - shape/for-each/well-formed
      - for-each/iteration
      - for-each/not-a-collection
      - for-each/only-arrays
  - title: Statement Types, Return Statement
    clauses:
      - shape/return/malformed
      - shape/return/well-formed
      - return/ends-the-function
      - return/mismatch
      - return/void-with-a-value
      - return/value-and-type-agree
      - return/reaching-the-end
  - title: Statement Types, Method Call Statement
    clauses:
      - shape/call-statement/malformed
      - shape/call-statement/well-formed
      - calls/host-statements
      - calls/resolution
      - calls/arity
      - calls/host-objects
      - calls/receivers
  - title: Expression Types
    clauses: [shape/unknown-expressions]
  - title: Expression Types, Literal Expression
    clauses: [shape/literal/malformed, shape/literal/well-formed, literals/values, literals/misfits, literals/ranges]
  - title: Expression Types, Variable Expression
    clauses: [shape/variable/malformed, shape/variable/well-formed]
  - title: Expression Types, Method Call Expression
    clauses:
      - shape/call-expression/malformed
      - shape/call-expression/well-formed
      - features/value-methods
      - calls/host-expressions
      - calls/recursion
  - title: Expression Types, Binary Operation Expression
    clauses:
      - shape/operation/malformed
      - shape/operation/well-formed
      - shape/unknown-operators
      - operators/add/numbers
      - operators/add/other-types
      - operators/subtract/numbers
      - operators/subtract/other-types
      - operators/multiply/numbers
      - operators/multiply/other-types
      - operators/divide/numbers
      - operators/divide/other-types
      - operators/modulo/numbers
      - operators/modulo/other-types
      - operators/less/numbers
      - operators/less/other-types
      - operators/greater/numbers
      - operators/greater/other-types
      - operators/at-most/numbers
      - operators/at-most/other-types
      - operators/at-least/numbers
      - operators/at-least/other-types
      - operators/equal/like-types
      - operators/equal/other-types
      - operators/unequal/like-types
      - operators/unequal/other-types
      - operators/and/booleans
      - operators/and/other-types
      - operators/or/booleans
      - operators/or/other-types
      - operators/host-operands/fitting
      - operators/host-operands/misfits
      - operators/host-operands/ordering
      - operators/host-operands/known-side
      - operators/result-types
      - operators/evaluation-order
      - operators/integer-quotients
      - operators/remainder-signs
      - operators/overflow
      - operators/mixed-numbers
      - operators/string-order
      - operators/deep-equality
      - features/string-concat
      - operators/host-operands/equality
  - title: Expression Types, Builder Expression
    clauses:
      - shape/builder/malformed
      - shape/builder/well-formed
      - shape/builder-step/malformed
      - shape/builder-step/well-formed
      - builders/arguments
      - builders/result
  - title: Control Flow Semantics, Execution Order
    clauses: [order/sequence, sizes/wide]
  - title: Control Flow Semantics, Scoping Rules
    clauses:
      - scopes/visible
      - scopes/not-visible
      - scopes/when-a-name-fails
      - scopes/where-a-name-begins
      - scopes/parameters
      - sizes/deep
  - title: Control Flow Semantics, Short-Circuit Evaluation
    clauses: [operators/equal/null, operators/unequal/null, operators/short-circuit, operators/skipped-operand]
  - title: JSON Format Specification, Serialization Rules
    clauses:
      - json/blanks
      - json/numbers
      - json/strings
      - json/ill-formed-unicode
      - json/escaped-names
      - json/keys
      - json/key-order
      - shape/unknown-fields
      - shape/empty-lists
  - title: JSON Format Specification, Pretty Printing
    clauses: [json/pretty-printing]
  - title: JSON Format Specification, Comments
    clauses: [json/comments]
  - title: Error Handling, Compile-Time Errors
    clauses:
      - json/other-blanks
      - json/structure
      - json/malformed-numbers
      - json/malformed-strings
      - shape/phase
      - shape/missing-fields
      - errors/checked-everywhere
      - errors/misuse-not-reached
  - title: Error Handling, Runtime Errors
    clauses:
      - errors/division-by-zero
      - errors/other-zero-divisors
      - errors/undefined-variable
      - errors/method-not-found
      - errors/null-reference
      - errors/type-cast
      - errors/unknown-types
  - title: Error Handling, Error Propagation
    clauses: [errors/propagation, errors/calls-so-far]
  - title: Best Practices, Naming Conventions
    clauses: [shape/names]
  - title: Best Practices, Code Organization
    untestable: It advises the authors of documents, and asks nothing of an implementation.
  - title: Best Practices, Type Safety
    untestable: It advises the authors of documents. The type rules that bind are tested under their own sections.
  - title: Best Practices, Performance
    untestable: It advises the authors of documents on style and speed.
  - title: Future Enhancements
    untestable: It lists features that the language does not have yet.
  - title: Related Documentation
    untestable: It holds only links.
