documents:
  - title: QCL Language
    version: '0.1.5'
    published: the documentation of the qcl crate 0.1.5
    sha256: bffe85414ab28f81f0072efbfedf4f8e0f5f3b5e7599265ff4b2eb21e55f86c6
sections:
  - title: Lexical Rules
    clauses: [lexical/*]
  - title: Values
    clauses: [values/*]
  - title: Literals, Basic
    clauses: [literals/basic]
  - title: Literals, Lists
    clauses: [literals/list]
  - title: Literals, Maps
    clauses: [literals/map*]
  - title: Access, Context access
    clauses: [access/*]
  - title: Access, Postfix access
    clauses: [postfix/*]
  - title: Operators
    clauses: [operators/*]
  - title: Special Semantics
    clauses: [special/*]
  - title: Feature Flags
    clauses: [feature-defaults, features/*]
  # The protocol carries a JSON context only. It does not reach YAML, TOML or the command line (QCL-R33).
  - title: Input Formats
    clauses: [context/*]
  - title: Examples
    clauses: [examples/*]
  - title: Grammar
    clauses: [grammar/*, limits/*]
