documents:
  - title: FlowSpec language reference
    version: undated
    published: the Spoofax documentation; the language is at github.com/metaborg/flowspec
    sha256: 341bf1b6d45405c1a3c807b2273c9247f17b885a81db3096b1c5730b0202e882
sections:
  - title: Modules
    clauses:
      - modules/header
      - modules/names
      - modules/sections
      - modules/imports
      - modules/imported-analyses
      - input/request
      - spoofax/forms
      - spoofax/off
  - title: Terms and Patterns
    clauses: [patterns/syntax, terms/construction, input/aterm]
  - title: Control Flow
    clauses: [control-flow/junctions]
  - title: Control Flow Rules
    clauses:
      - control-flow/syntax
      - control-flow/chains
      - control-flow/elements
      - control-flow/choice-of-rule
      - control-flow/senseless-chains
      - control-flow/sizes
  - title: Root Rules
    clauses: [control-flow/lists, control-flow/roots]
  - title: Data Flow
    clauses:
      - analyses/live-variables
      - analyses/reaching-definitions
      - analyses/available-expressions
      - analyses/very-busy-expressions
      - analyses/constants
      - analyses/as-printed
  - title: Data Flow, Properties
    clauses: [properties/syntax, lattices/maps, properties/lattice-types, data-flow/unreachable-nodes]
  - title: Data Flow, Rules
    clauses:
      - data-flow/syntax
      - data-flow/basics
      - data-flow/direction
      - data-flow/choice-of-rule
      - data-flow/initial-value
      - data-flow/fixed-point
      - data-flow/joins
      - data-flow/loops
      - spoofax/where
  - title: Types
    clauses: [types/definitions, types/syntax, types/unchecked]
  - title: Lattices
    clauses: [expressions/if, lattices/syntax, lattices/parts, lattices/glb-and-order, spoofax/older-lattices]
  - title: Functions
    clauses: [functions/syntax, functions/scope]
  - title: Expressions
    clauses: [expressions/wrong-kinds, expressions/syntax, expressions/precedence, expressions/sizes]
  - title: Integers
    clauses:
      - integers/literals
      - integers/range-and-sign
      - integers/arithmetic
      - integers/rounding-and-overflow
      - integers/comparison
      - terms/equality
  - title: Booleans
    clauses: [booleans/operators, booleans/short-circuit]
  - title: Sets and Maps
    clauses:
      - lexical/strings
      - sets/literals
      - sets/operators
      - sets/map-operators
      - sets/empty
      - comprehensions/basics
      - comprehensions/clauses
      - comprehensions/match-conditions
  - title: Match
    clauses: [match/arms, match/mismatches, spoofax/lookups-and-literals]
  - title: Variables and References
    clauses:
      - checks/when-evaluated
      - checks/unknown-variables
      - checks/duplicates
      - lattices/references
      - lattices/sets
      - lattices/everything
  - title: Functions and Lattice Operations
    clauses: [functions/calls, checks/names-and-counts, lattices/user-defined]
  - title: Property Lookup
    clauses: [data-flow/lookup, data-flow/misused-lookups, spoofax/external-values]
  - title: Term Positions
    clauses: [positions/of-subterms, positions/twins, positions/syntax]
  - title: Lexical Grammar
    clauses: [lexical/layout, lexical/layout-in-expressions]
  - title: Identifiers
    clauses: [lexical/identifiers, lexical/identifier-classes, lexical/reserved-words, lexical/longer-words]
  - title: Comments
    clauses: [lexical/comments]
