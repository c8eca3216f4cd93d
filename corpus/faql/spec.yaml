documents:
  - title: FAQL Language Specification
    version: 3.0 (Candidate)
    published: github.com/adil-adysh/flutter_a11y_lints
    sha256: aae766dac42adc8d4062b655d07eeca78d1bbf570b1b6bf0f517e94ec6f24c33
sections:
  - title: Introduction
    untestable: It says what the language is for, and demands nothing.
  - title: Execution Pipeline
    clauses: [pipeline/phases, pipeline/every-node, pipeline/bad-trees]
  - title: Primitive Types
    clauses:
      - literals/plain
      - types/int-is-64-bits
      - types/overflow
      - types/strings
      - types/no-implicit-casts
      - types/checks
      - types/operands
  - title: Null Handling (Safe Navigation)
    clauses: [null/access-and-casts, null/order, null/inequality, null/conditions, null/logic, null/arithmetic]
  - title: Grammar (EBNF)
    clauses:
      - pipeline/several-rules
      - pipeline/meta
      - grammar/rule
      - grammar/body
      - grammar/meta
      - grammar/selector
      - grammar/expression
      - grammar/traversal
      - grammar/names
      - grammar/labels
      - grammar/words
      - grammar/comments-between-tokens
      - grammar/comments
      - grammar/blanks
      - grammar/long-sources
      - grammar/deep-nesting
      - literals/integers
      - literals/strings
      - features/text-operators-off
  - title: Selectors
    clauses: [selectors/terms, selectors/exact-names, selectors/kinds]
  - title: Context State (Variables)
    clauses: [state/keywords, state/own-flags, features/widget-type]
  - title: Relations
    clauses:
      - relations/children
      - relations/siblings
      - relations/ancestors
      - relations/focus-neighbours
      - relations/focus-ends
      - relations/given-order
      - relations/default-order
      - relations/focus-order
      - relations/wide-trees
      - relations/deep-trees
  - title: Aggregators
    clauses: [aggregators/truth, aggregators/empty-lists, aggregators/scope]
  - title: Operator Precedence
    clauses:
      - operators/logic
      - operators/arithmetic
      - operators/division
      - operators/grouping
      - operators/precedence
      - operators/order
      - features/text-operators
  - title: Comparison Operators
    clauses:
      - operators/equality
      - operators/equality-across-types
      - operators/loose-match
      - operators/loose-match-beyond-ascii
      - features/contains
      - features/matches
  - title: Syntax
    clauses: [props/syntax, props/names]
  - title: Resolution & Casting
    clauses:
      - props/casts-to-the-same-type
      - props/as-string
      - props/as-int
      - props/as-bool
      - props/resolution
      - props/other-constants
      - props/cast-required
      - features/bare-props
  - title: Example
    clauses: [props/guarded-cast]
  - title: Basic Attribute Check
    clauses: [state/label]
  - title: Complex Traversal
    clauses: [state/role]
  - title: List Validation
    clauses: [relations/counting-children]
