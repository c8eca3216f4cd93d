rulings:
  - id: FLOWSPEC-R1
    section: Lexical Grammar
    status: mixed
    question: What may stand between tokens, and how do the two kinds of comment meet?
    ruling: >-
      Firm: block comments nest, and may stay unclosed. Spaces, tabs and line ends may stand between the tokens of a
      production, and are needed between two words. Open: a carriage return alone ends a line too, no other character
      does or is a blank, and a number may touch a word. Any layout may part the two words of a section header. Inside
      one kind of comment quotes and the marks of the other kind mean nothing, and inside a string no mark does.
    reason: >-
      The text describes no blanks, but its productions list tokens and its examples space them freely. These four
      blanks are those of metaborg/flowspec. The comments are said to follow C, where marks hide each other in this way.
  - id: FLOWSPEC-R2
    section: Identifiers
    status: mixed
    question: Which names are uppercase, and which words are reserved?
    ruling: >-
      Firm: no identifier has an underscore. Open: constructors, types and lattices are uppercase, and all other names
      lowercase. These whole words are reserved: module, imports, external, properties, property, types, lattices,
      functions, root, node, entry, exit, start, end, where, if, then, else, match, with, in, true, false, position.
      `this` is special only in a chain.
    reason: >-
      The classes are those of every example. With no terminators, a definition can end only at a word that is no name.
      Published modules use `this` as a variable.
  - id: FLOWSPEC-R3
    section: Modules
    status: mixed
    question: What is a module's name, is `imports` needed, and what is the grammar of a whole module?
    ruling: |-
      Firm: the header is required, and `imports` is optional. Sections may repeat, be empty and come in any order.
      Open: what a module's name may hold beyond a lowercase identifier, and that imports come only before all sections.
      The grammar follows. `X,*` and `X,+` are lists with commas between, never after. `low` and `Up` are the two
      classes of identifier, and MOD is parts joined by `/`, each a letter and then letters, digits or `-`.

      module  = "module" MOD ("imports" MOD*)? section*
      section = "control-flow" "rules" flow* | "properties" decl* | "property" "rules" rule*
              | "types" data* | "lattices" lattice* | "functions" fun*
      flow    = "node" pat | "root"? pat "=" (elem ("->" elem)*),+
      elem    = "entry" | "exit" | "start" | "end" | "this" | "node"? low
      decl    = low ":" type
      rule    = low "(" (low "->" pat | pat "->" low | pat "." ("start" | "end")) ")" "=" expr
      data    = Up "=" ("|" Up "(" type,* ")")+
      lattice = Up "where" ("type" "=" type | ("top" | "bottom") "=" expr
                           | ("lub" | "glb") "(" low "," low ")" "=" expr)+
      fun     = low "(" decl,* ")" "=" expr
      type    = (low | "position" | named | "(" type ")") ("*" type)?
      named   = Up ("[" type,+ "]")?
      pat     = "_" | low ("@" pat)? | Up? "(" pat,* ")"
      expr    = atoms under the operators of FLOWSPEC-R6
      atom    = INT | STRING | "true" | "false" | low | (low | Up)? "(" expr,* ")"
              | "position" "(" expr ")"
              | named "." ("top" | "bottom" | ("lub" | "glb" | "leq") "(" expr,* ")")
              | "if" expr "then" expr "else" expr | "match" expr "with" ("|" pat "=>" expr)+
              | "{" expr,* "}" | "{" (expr "|->" expr),+ "}"
              | "{" expr ("|->" expr)? "|" clause,* "}"
      clause  = (pat "|->" pat | "(" pat "|->" pat ")" | pat) "<-" expr
              | expr | "match" expr "with" ("|" pat)+
    reason: >-
      The example modules have no `imports`. The reference gives its syntax in fragments; this grammar joins them and
      admits all of its examples. Published modules are named by paths.
  - id: FLOWSPEC-R4
    section: Sets and Maps
    status: mixed
    question: Strings occur only in an example. What is their syntax?
    ruling: >-
      Firm: plain text in double quotes is a string. Open: it stays on one line, and its escapes are `\"`, `\\`, `\n`,
      `\r` and `\t`. Any other escape is a syntax error.
    reason: Strings are compared with those of the subject program, so they are written as ATerm text writes them.
  - id: FLOWSPEC-R5
    section: Integers
    status: mixed
    question: How large is an integer, and when is `-` a sign?
    ruling: >-
      Firm: leading zeros are decimal. Open: integers have 64 bits, and a literal beyond that is a syntax error. After
      an operand `-` subtracts, so `7 -2` is 5. `<-` is a token only in a generator, so `3<-1` compares.
    reason: >-
      No range is given, and 64 bits hold whatever the 32 of metaborg/flowspec do. Two operands side by side would mean
      nothing, so subtraction is the only use of such text.
  - id: FLOWSPEC-R6
    section: Expressions
    status: open
    question: No precedence is given. What is it?
    ruling: >-
      From tight to loose: prefix `!` and `-`; `*` `/` `%`; `+` `-`; `\/` `/\` `\`; `in`; `<` `<=` `>` `>=`; `==` `!=`;
      `&&`; `||`. Every binary level groups from the left.
    reason: >-
      It is the order of C, with the set operators placed so that every well-typed expression that metaborg/flowspec
      accepts keeps its meaning.
  - id: FLOWSPEC-R7
    section: Lattices
    status: mixed
    question: >-
      `if` occurs only in an example. What is its form, and where do `if` and `match` end?
    ruling: >-
      Firm: `if c then a else b` chooses a branch. Open: `else` is required. Either form may be any operand, and reaches
      as far right as it can, so an inner `match` takes all later arms.
    reason: >-
      Without `else` there would be no value. Neither form has a closing word, and the longest match is what
      metaborg/flowspec and the ML family take.
  - id: FLOWSPEC-R8
    section: Terms and Patterns
    status: mixed
    question: The `term` production has no variables or literals. What is a term, and is `(x)` a tuple?
    ruling: >-
      Firm: terms are expressions, `()` is the empty tuple, and a constructor needs its brackets. Open: `(x)` only
      groups, in a pattern too.
    reason: The examples put variables and literals in terms. The language has no other way to group.
  - id: FLOWSPEC-R9
    section: Sets and Maps
    status: mixed
    question: The production, the prose and the examples give three forms of comprehension. Which holds?
    ruling: >-
      Firm: a map generator parses with or without brackets around its binding. Open: a comprehension may have no
      clauses, and a binding without `<-` is no clause.
    reason: >-
      The prose omits the brackets and the examples have them. The production allows an empty list, but gives a bare
      binding after the bar no meaning.
  - id: FLOWSPEC-R10
    section: Terms and Patterns
    status: firm
    question: Are there literal or list patterns?
    ruling: No, both are syntax errors. The feature of FLOWSPEC-R43 adds literal ones.
    reason: The `pattern` production lists its five forms, and these are not among them.
  - id: FLOWSPEC-R11
    section: Types
    status: mixed
    question: >-
      `type` and `lattice` have no production. What is a type?
    ruling: >-
      Firm: type arguments go in square brackets. Open: `*` makes a tuple type, round brackets group, and any name
      parses. The usual names are `int`, `bool`, `string`, `name`, `term`, `position`, `Set[T]` and `Map[K, V]`.
    reason: The examples use square brackets, and published modules write tuple types with `*`.
  - id: FLOWSPEC-R12
    section: Functions
    status: mixed
    question: Are the square brackets in the productions of functions and of `lub` to be written?
    ruling: >-
      Firm: no. `lub` takes two names, and each parameter of a function has a type. Open: a function may have no
      parameters, and still needs its round brackets.
    reason: >-
      The example of `lub` has no brackets. Read as marking an option, they let a function leave its parameters out.
  - id: FLOWSPEC-R13
    section: Types
    status: mixed
    question: There are no typing rules. What is checked?
    ruling: >-
      Firm: `name` and `string` mix, and a constructor needs no declaration. Open: there is no type checker, and an
      annotation matters only where it names a lattice. An operand or condition of the wrong kind is a run-time error,
      though an implementation that checks types may refuse it earlier.
    reason: >-
      The examples match undeclared constructors and give one map both key types, so a checker would have to be
      invented.
  - id: FLOWSPEC-R14
    section: Variables and References
    status: open
    question: What is refused before anything runs?
    ruling: >-
      These are static errors, in unused code too: an unknown variable, function, property or lattice; a wrong number of
      arguments; a variable twice in one pattern or parameter list; and one name for two types, for two lattices (the
      built-in ones count), or for two among the functions and properties.
    reason: >-
      None needs types, and none has a meaning. A lookup is written like a call, so functions and properties share their
      names.
  - id: FLOWSPEC-R15
    section: Modules
    status: mixed
    question: What does importing do?
    ruling: >-
      Firm: the definitions of an imported module can be used. Open: imports are transitive and may form cycles, and
      each module is loaded once into one namespace. The importer's rules come first, then those of each import, depth
      first as listed. A missing module is a static error, and a malformed one a syntax error. A module that nothing
      imports is not read.
    reason: >-
      There are no qualified names and no exports, so one namespace is all that can be expressed. Own rules first lets a
      module override a general rule that it imports.
  - id: FLOWSPEC-R16
    section: Functions
    status: open
    question: What are the rules of scope, and may functions recurse?
    ruling: >-
      Scope is lexical, and an inner binding shadows only within its arm or comprehension. Definitions may come in any
      order and recurse. Arguments are evaluated before the call, and functions are not values. Runaway recursion ends
      with `limit`.
    reason: Recursion is the only way to walk a term, and no type could describe a function value.
  - id: FLOWSPEC-R17
    section: Integers
    status: open
    question: How do `/` and `%` round, and what of overflow?
    ruling: >-
      `/` rounds towards zero, and `%` has the sign of the dividend. A zero divisor and a result beyond 64 bits are
      run-time errors. Only integers are ordered.
    reason: >-
      The rounding is Java's, in which metaborg/flowspec runs. A wrapped result would turn into a false fact without a
      word.
  - id: FLOWSPEC-R18
    section: Booleans
    status: open
    question: Do `&&`, `||` and `if` evaluate all their operands?
    ruling: >-
      No, only those that decide the result. Every operator takes its operands from left to right.
    reason: They are called the usual operations, and a guard such as `n != 0 && m / n > 1` needs it.
  - id: FLOWSPEC-R19
    section: Integers
    status: mixed
    question: >-
      `==` is listed for integers, yet the examples use it on names. What does it compare?
    ruling: >-
      Firm: any two values, by structure and without regard to positions. Open: values of different kinds are unequal,
      `true` and `True()` among them.
    reason: >-
      `position` exists to tell apart terms that are otherwise equal. Sets may mix kinds, so comparing them cannot be an
      error.
  - id: FLOWSPEC-R20
    section: Match
    status: mixed
    question: Which arm is taken, and what if none fits?
    ruling: >-
      Firm: the first that fits. Open: if none does, it is a run-time error. A pattern of another kind, constructor or
      length just fails.
    reason: The example of `lub` has overlapping arms that are right only in order. There is no null to give instead.
  - id: FLOWSPEC-R21
    section: Terms and Patterns
    status: open
    question: Is `{}` a set or a map?
    ruling: >-
      It is the empty set, which is accepted wherever a map is and equals the empty map. A map comprehension, an
      operator with a map operand and a `Map` property always give maps.
    reason: Both productions derive it, and with no type checker nothing could choose between them.
  - id: FLOWSPEC-R22
    section: Sets and Maps
    status: mixed
    question: What do the set operators do on maps, and what is "containment/lookup"?
    ruling: >-
      Firm: they work on maps. Open: `in` tests for a key and gives a boolean. In `\/` and in a literal the later
      binding of a key wins. `m \ x` drops, and `m /\ x` keeps, the bindings whose key is in `x`, a map or a set. Any
      other mix of a set and a map is a run-time error.
    reason: >-
      `in` and `\/` are as in metaborg/flowspec, and make `m \/ {k |-> v}` an update. The other two go by key to agree
      with `in`.
  - id: FLOWSPEC-R23
    section: Sets and Maps
    status: open
    question: How do the clauses of a comprehension run?
    ruling: >-
      From left to right as nested loops, each seeing the bindings before it. A member that fails a pattern or a
      condition is skipped at once. A plain generator needs a set and a binding generator a map, and either suits either
      head. One key with two different values is a run-time error.
    reason: >-
      That is how comprehensions run in Haskell and Python. Sets have no order, so there is no later binding that could
      win.
  - id: FLOWSPEC-R24
    section: Sets and Maps
    status: mixed
    question: Where may a `match` without bodies stand, and does it bind?
    ruling: >-
      Firm: only as a condition of a comprehension, which is true when some arm fits. Open: it binds nothing. It cannot
      stand in brackets, and anywhere else it is a syntax error and not a static one.
    reason: It is introduced as a kind of condition. Its arms may bind different variables, so none could be relied on.
  - id: FLOWSPEC-R25
    section: Term Positions
    status: mixed
    question: Which terms have a position?
    ruling: >-
      Firm: two constructor terms at different places of the program have different positions. Open: every subterm has
      one, strings and lists too, and it keeps its path through variables and calls. A built value or the tail of a list
      has none, which is a run-time error. Which of two equal terms a set keeps is not specified.
    reason: Positions are there to tell terms of the program apart, and a path does that without source text.
  - id: FLOWSPEC-R26
    section: Lattices
    status: mixed
    question: >-
      In what order do a lattice's parts come, what if one is missing, and how is a greatest lower bound written?
    ruling: >-
      Firm: `type`, `top`, `bottom` and one of `lub` and `glb` are required, and after `type` they come in any order.
      Open: `type` may come later too. A lattice with no parts is a syntax error; otherwise a missing or repeated part,
      or a call of an undefined one, is a static error. With only `glb`, the solver joins with it and uses `top`
      wherever FLOWSPEC-R38 to R41 say bottom. `L.leq(a, b)` is `lub(a, b) == b`, or lacking `lub`, `glb(a, b) == a`.
      The lattice laws are not checked.
    reason: >-
      The production and the example differ in order. The prose allows either bound as the join, and `top` is to `glb`
      what `bottom` is to `lub`.
  - id: FLOWSPEC-R27
    section: Variables and References
    status: open
    question: >-
      `MaySet` and `MustSet` are used and never defined. What are they?
    ruling: >-
      `MaySet` has the bottom `{}`, the top everything, union as `lub` and intersection as `glb`. `MustSet` is its dual:
      bottom everything, top `{}`, intersection as `lub` and union as `glb`. The type argument is optional.
    reason: They are so in metaborg/flowspec, and it lets may and must analyses both rise from bottom.
  - id: FLOWSPEC-R28
    section: Variables and References
    status: open
    question: How does one compute with the set of everything?
    ruling: >-
      It holds any value, absorbs `\/`, is neutral for `/\` and equals only itself. Any set minus it is `{}`.
      Enumerating it, or taking a finite set from it, is a run-time error.
    reason: These are the operations whose result can be written down without knowing every value there is.
  - id: FLOWSPEC-R29
    section: Data Flow, Properties
    status: open
    question: >-
      `Map[K, L]` is used as a lattice and never defined. What is it?
    ruling: >-
      It needs both arguments, and `L` is a lattice. Its bottom is the empty map, and its `top` is a run-time error.
      `lub` keeps every key of either side and joins the shared ones in `L`. `glb` keeps only shared keys, with `L.glb`.
      A binding to `L.bottom` is kept.
    reason: >-
      This is the usual lifting of a lattice over keys, which the example of constant values needs. A top would have to
      bind every key.
  - id: FLOWSPEC-R30
    section: Root Rules
    status: mixed
    question: How are roots found, and what of a root inside a root?
    ruling: >-
      Firm: each root has a graph with its own start and end. Open: the search goes from the top, and does not enter a
      term that matches a root rule. Inside a root only the other rules apply. With no root there are no edges, and each
      property is an empty object.
    reason: Graphs are said not to nest, and metaborg/flowspec takes the outermost matches.
  - id: FLOWSPEC-R31
    section: Control Flow Rules
    status: open
    question: What if several control-flow rules match a term, or none?
    ruling: >-
      The first applies, in the order of FLOWSPEC-R15. A term that a chain reaches as a bare variable and that no rule
      matches is a run-time error. Subterms that no chain mentions are ignored.
    reason: >-
      Property rules and match arms also go by order. Passing over an unknown term would give a wrong graph in silence.
  - id: FLOWSPEC-R32
    section: Root Rules
    status: open
    question: An example puts a list of arguments in a chain. What is the flow through a list?
    ruling: >-
      A list that matches no rule (`_` does match it) runs its elements in order, and an empty one passes straight
      through. In every pattern `Cons(h, t)` and `Nil()` match lists too. Elements keep their paths, and making a tail a
      node is a run-time error.
    reason: >-
      The example has no rule for lists, while published modules write them with `Cons` and `Nil`. A tail has no path to
      name a node by.
  - id: FLOWSPEC-R33
    section: Control Flow Rules
    status: mixed
    question: What do `this`, `node x` and a bare `x` stand for?
    ruling: >-
      Firm: `this` is a node for the matched term. A bare `x` is the sub-graph of its term's rule: arrows arrive at its
      `entry` and leave from its `exit`. `node P` is short for `P = entry -> this -> exit`. Open: `this` is a node in a
      root rule too. `node x` is one node for the term of `x`, with no rule applied to it. Every mention of a term means
      the same node or sub-graph.
    reason: >-
      The example of `Add` shows the firm part. The rest is what metaborg/flowspec does, and a loop can only be written
      by mentioning its test twice.
  - id: FLOWSPEC-R34
    section: Control Flow
    status: mixed
    question: Are `entry` and `exit` nodes of the graph?
    ruling: >-
      Firm: a result has no names for them, so it shows an edge between two nodes wherever arrows link them directly or
      through `entry` and `exit` alone. Open: they are mere junctions, which hold no facts. An edge is listed once, and
      a node may have one to itself. The nodes are each root's start and end and every `this` and `node x` of an applied
      rule, connected or not.
    reason: >-
      Junctions have no term and change no fact, so leaving them out lets graphs be compared however they were built.
  - id: FLOWSPEC-R35
    section: Control Flow Rules
    status: mixed
    question: What of chains that make no sense?
    ruling: >-
      Firm: all parse, those of one element too. Open: it is a static error to put `entry` or `start` after an arrow,
      `exit` or `end` before one, or `entry` or `exit` in a root rule. `start` and `end` belong to the enclosing root.
    reason: >-
      The production allows any elements in any order, but flow cannot come before a beginning or after an end, and
      nothing leads into a root.
  - id: FLOWSPEC-R36
    section: Data Flow, Rules
    status: mixed
    question: Which way does a property flow?
    ruling: >-
      Firm: `name -> pattern` is forward and `pattern -> name` backward. Open: both in one property is a static error. A
      rule with two bare names follows the other arrow rules. If none decides, the property is backward when it has
      `.end` rules and no `.start` rule, and otherwise forward.
    reason: >-
      The examples of constant values and of liveness use the two forms in this way, and one fixed point has one
      direction.
  - id: FLOWSPEC-R37
    section: Data Flow, Rules
    status: mixed
    question: What if several property rules match a node, or none?
    ruling: >-
      Firm: the first applies. Open: with none, the value passes unchanged. No arrow rule matches a start or end node,
      not even with `_`.
    reason: >-
      The example goes from specific rules to general ones. Passing on is what metaborg/flowspec does, and start and end
      have rule forms of their own.
  - id: FLOWSPEC-R38
    section: Data Flow, Rules
    status: mixed
    question: Where does the first value come from? The example pairs an `.end` rule with forward rules.
    ruling: >-
      Firm: such a module is valid. Open: the initial node is start when forward, and end when backward. Its value comes
      from the first rule with that keyword whose pattern matches the root's term; else from the first such rule with
      the other keyword; else it is `{}` for `MaySet` and `MustSet`, and bottom for other lattices.
    reason: >-
      Falling back on the other keyword gives the example's rule its evident purpose. A must analysis that began with
      everything would prove anything.
  - id: FLOWSPEC-R39
    section: Property Lookup
    status: open
    question: What is `p(prev)` at a node with several predecessors, and may a rule read another property?
    ruling: >-
      It is the node's input: the join of the outputs of all its predecessors, or of its successors when backward. The
      rule runs on that join and gives the output. For another property `q`, which is solved first, `q(prev)` is its
      `before` at this node and `q(next)` its `after`. A cycle between properties, any argument but the rule's neighbour
      name, and any other use of that name are static errors.
    reason: >-
      Joining first is the textbook equation, and what metaborg/flowspec does. The name then stands for no single node,
      so it can be no value.
  - id: FLOWSPEC-R40
    section: Data Flow
    status: open
    question: Which solution is the result?
    ruling: >-
      The least fixed point. Inputs start at bottom and grow only by joins. Work goes outward from the initial node, and
      a node is evaluated only once a neighbour has given it a value. Then, when backward, the reachable nodes that
      cannot reach end are evaluated from bottom. Not converging ends with `limit`. Rules that are not monotone have no
      specified result.
    reason: >-
      The least solution is the most precise one. Working outward keeps a `MustSet` rule in a loop from enumerating
      everything.
  - id: FLOWSPEC-R41
    section: Data Flow, Properties
    status: open
    question: What are `before` and `after`, at which nodes?
    ruling: >-
      Every property lists every node, start and end too. Forward, `before` is the input and `after` the output;
      backward it is the reverse. At the initial node both are always the initial value, and at the root's other own
      node both are its input. A node that no path from start reaches has bottom for both, in either direction; so has
      an unreached end of a forward property. Its edges are listed, but it runs no rule and contributes nothing.
    reason: A value is promised for each node. Code that never runs should not weaken the facts about code that does.
  - id: FLOWSPEC-R42
    section: Terms and Patterns
    status: open
    question: How is the subject program given?
    ruling: >-
      As ATerm text: `Name(a, b)`, a bare `Name` for `Name()`, strings as in FLOWSPEC-R4, integers, lists `[a, b]` and
      tuples `(a, b)`, with layout. Names may hold `_` and `-`. Annotations in braces after a term are dropped. The
      children of constructors, lists and tuples count from 0. Other text, or both or neither of `ast` and `expr`, is a
      `request` error, and a malformed `expr` is a syntax error.
    reason: The reference leaves the program to Spoofax, whose parsers write this format.
  - id: FLOWSPEC-R43
    section: Modules
    status: open
    question: Most published modules use forms that the reference lacks. Can they run?
    ruling: |-
      With the feature `spoofax`, which is off by default. Without it each of these forms is a syntax error.

      - Round type arguments, as in `MaySet(name)`: like square ones, in types only.
      - `external` and module names at the end of `imports`, where a name may end in `/-`: ignored.
      - `external` and declarations at the end of `properties`: absent from results. A lookup of one takes any one
        argument and is a run-time error.
      - A namespace, as in `Var{n}`: the value of the variable `n`, with no name resolution.
      - `Set.fromList(e)`: the elements of a list, as a set.
      - `where a = e b = e` after a property rule: bindings in order, seen by later ones and by the body.
      - `m[k]`, tighter than a prefix operator: the value of a key. A missing key is a run-time error.
      - Integers, strings and booleans as patterns: they match by equality.
    reason: >-
      Of ten published modules only two fit the reference's syntax. A feature lets the others parse without making a
      stricter implementation look wrong.
