rulings:
  - id: FLOWSPEC-R1
    section: Lexical Grammar
    question: What may stand between tokens, and how do the two kinds of comment meet?
    parts:
      - name: layout
        status: firm
        question: What is layout?
        ruling: >-
          Spaces, tabs, line feeds, CRLF and comments. It may stand between tokens, and must between a keyword and a
          letter.
        reason: The productions list tokens, and the examples space them freely.
      - name: comments
        status: firm
        question: How do comments, and comments and strings, meet?
        ruling: >-
          Block comments nest and may stay unclosed. Inside one kind of comment, quotes and the marks of the other kind
          mean nothing. Inside a string no mark does.
        reason: The comments are said to follow C, where marks hide each other in this way.
      - name: other-blanks
        status: open
        question: >-
          Outside strings and block comments, what of a carriage return with no line feed after it, a form feed, a
          vertical tab, a byte-order mark, or a blank or line separator beyond ASCII?
        ruling: A lone carriage return is a blank and ends a line. The others do neither.
        reason: These are the blanks of metaborg/flowspec.
        readings:
          more: They are blanks too, and may end a line.
          fewer: A lone carriage return is no blank, or ends no line.
      - name: touching
        status: open
        question: >-
          May a keyword directly touch a digit or `->` after it, as in `then1` and `entry->x`, and a number a word after
          it, as in `1in s`?
        ruling: >-
          A word takes in every letter and digit that follows it, and ends before `-`. A number ends at its last digit.
        reason: That is the longest match of the patterns for identifiers and integers.
        readings:
          needs-a-blank: A blank must part them.
          keyword-ends: A keyword ends before a digit.
      - name: inside-a-form
        status: open
        question: >-
          May anything but one space part the two words of a section header, and may layout stand before the `[` or
          around the `.` of a lattice?
        ruling: Yes, any layout.
        reason: Nothing suggests that these are single tokens.
        readings:
          one-token: Each is written only as the text prints it.
  - id: FLOWSPEC-R2
    section: Identifiers
    question: Which names are uppercase, and which words are reserved?
    parts:
      - name: characters
        status: firm
        question: What may an identifier hold?
        ruling: ASCII letters and digits, and so no underscore.
        reason: The two regular expressions say so.
      - name: classes
        status: open
        question: >-
          May a constructor, datatype or lattice have a lowercase name, or a variable, function or property an uppercase
          one?
        ruling: No. It is a syntax error, and so is an uppercase name that stands alone as a term or a pattern.
        reason: The classes are those of every example.
        readings:
          either-class: The parser takes a name of either class, as the productions only say "name".
      - name: reserved
        status: open
        question: >-
          May a word of the grammar be a name? The words are the reserved ones, and this, type, top, bottom, lub, glb,
          leq, rules, control, flow, int, bool and string.
        ruling: >-
          These whole words are reserved: module, imports, external, properties, property, types, lattices, functions,
          root, node, entry, exit, start, end, where, if, then, else, match, with, in, true, false, position. The others
          are names, and `this` is special only in a chain.
        reason: >-
          With no terminators, a definition can end only at a word that is no name. Published modules use `this` as a
          variable.
        readings:
          fewer: A word is a keyword only where the grammar expects it.
          more: The other words of the grammar are reserved too.
  - id: FLOWSPEC-R3
    section: Modules
    question: What is a module's name, is `imports` needed, and what is the grammar of a whole module?
    parts:
      - name: grammar
        status: firm
        question: How do the fragments of syntax fit together?
        ruling: |-
          The header is required, and `imports` is optional. Sections may repeat, be empty and come in any order.
          The grammar follows; the open parts of other rulings say where another may differ. `X,*` and `X,+` are lists
          with commas between, never after. `low` and `Up` are the two classes of identifier.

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
        reason: The example modules have no `imports`. This grammar joins the fragments and admits every example.
      - name: module-name
        status: open
        question: May a module's name be anything but a lowercase identifier?
        ruling: It is parts joined by `/`, each a letter and then letters, digits or `-`.
        reason: Published modules are named by paths.
        readings:
          narrower: It is one identifier, or a path with fewer characters.
          wider: It may hold other characters too, such as `_` and `.`.
      - name: late-imports
        status: open
        question: May `imports` come after a section, or twice?
        ruling: No, it is a syntax error.
        reason: The outline of a module has it once, before the sections.
        readings:
          anywhere: It is a section like the others, as in metaborg/flowspec.
  - id: FLOWSPEC-R4
    section: Sets and Maps
    question: Strings occur only in an example. What is their syntax?
    parts:
      - name: plain
        status: firm
        question: What is a string?
        ruling: Any characters in double quotes. Two strings are equal when their characters are.
        reason: The example has them so.
      - name: escapes
        status: open
        question: What do `\"`, `\\`, `\n`, `\r` and `\t` mean in a string of a module?
        ruling: A quote, a backslash, a line feed, a carriage return and a tab.
        reason: Strings are compared with those of the subject program, so they are written as ATerm text writes them.
        readings:
          verbatim: The backslash stays in the string.
          next-character: A backslash stands for the character after it.
          refused: A string has no such escape.
      - name: other-escapes
        status: open
        question: What does a backslash before any other character mean?
        ruling: It is a syntax error.
        reason: A mistyped escape should not change a string in silence.
        readings:
          verbatim: The backslash stays in the string.
          next-character: It stands for the character after it.
          more: The escapes of C or JSON hold too.
      - name: line-break
        status: open
        question: May a string hold a raw line feed, carriage return or tab?
        ruling: A tab, but no line end.
        reason: So an unclosed string is found on its own line, as in metaborg/flowspec.
        readings:
          allowed: It may hold all three.
          refused: It may hold no control character.
  - id: FLOWSPEC-R5
    section: Integers
    question: How large is an integer, and when is `-` a sign?
    parts:
      - name: decimal
        status: firm
        question: How is a literal read?
        ruling: As decimal, leading zeros too. After an operand `-` subtracts, so `7-2` and `7 -2` are 5.
        reason: A literal is a sign and decimals, and two operands side by side would mean nothing.
      - name: width
        status: open
        question: >-
          What of an integer that needs more than 32 bits and at most 64, as a literal, a result or a part of the
          subject program?
        ruling: It is exact.
        reason: No range is given, and 64 bits hold whatever the 32 of metaborg/flowspec do.
        readings:
          wraps: Integers have 32 bits and wrap, as in metaborg/flowspec.
          refused: Integers have fewer bits, and one beyond them is an error.
      - name: huge-literal
        status: open
        question: What of a literal beyond 64 bits?
        ruling: It is a syntax error.
        reason: It has no value that the protocol could carry.
        readings:
          unbounded: Integers have no bound.
          later: It parses, and is refused by a check or when it is evaluated.
      - name: arrow
        status: open
        question: What is `<-` where it could be `<` and a minus sign, as in `3<-1` or a clause `x<-1`?
        ruling: >-
          It is a token only after the pattern of a generator, so `3<-1` compares and the clause `x<-1` is a generator.
        reason: Outside a clause a comparison is the only use of such text.
        readings:
          always-a-token: It is one token everywhere, so `3<-1` is a syntax error.
          compares: A clause is a comparison where it can be one.
  - id: FLOWSPEC-R6
    section: Expressions
    question: No precedence is given. What is it?
    parts:
      - name: usual
        status: firm
        question: How do the operators that most languages share group?
        ruling: >-
          From tight to loose: prefix `!` and `-`; `*` `/` `%`; `+` `-`; set operators; comparisons and `in`; `&&`;
          `||`. Arithmetic, and a run of one set operator, group from the left.
        reason: These operators group so wherever they are written this way.
      - name: set-operators
        status: open
        question: How do two different operators among `\/`, `/\` and `\` group without brackets?
        ruling: They share a level, and group from the left.
        reason: Mathematics has no one convention, and this one is the simplest.
        readings:
          ranked: Some bind tighter than others, most often intersection.
          refused: They do not mix without brackets, as in metaborg/flowspec.
      - name: in
        status: open
        question: >-
          How does `in` group, without brackets, with a prefix on its left operand or with any binary operator but `&&`
          and `||`?
        ruling: >-
          It is looser than prefixes, arithmetic and set operators, tighter than comparisons, and groups from the left.
        reason: Every well-typed expression that metaborg/flowspec accepts keeps its meaning.
        readings:
          comparison: It is one more comparison.
          tighter: It binds tighter than arithmetic or a prefix, as in metaborg/flowspec.
          refused: It does not mix with that operator without brackets.
      - name: comparisons
        status: open
        question: How do two of `<`, `<=`, `>`, `>=`, `==` and `!=` group without brackets?
        ruling: The orderings are tighter than the equalities, and each level groups from the left.
        reason: It is the order of C.
        readings:
          one-level: All six share a level.
          chained: They chain as in mathematics, so `1 < 2 < 3` is true.
          refused: They do not mix without brackets.
  - id: FLOWSPEC-R7
    section: Lattices
    question: >-
      `if` occurs only in an example. What is its form, and where do `if` and `match` end?
    parts:
      - name: form
        status: firm
        question: What is the form of `if`, and how far do it and `match` reach?
        ruling: >-
          `if c then a else b` evaluates one branch, and needs both. It and `match` reach as far right as they can, so
          an inner `match` takes all later arms.
        reason: >-
          Without `else` there would be no value. Neither form has a closing word, and the longest match is what
          metaborg/flowspec and the ML family take.
      - name: as-operand
        status: open
        question: May `if` or `match` follow a prefix or binary operator without brackets?
        ruling: Yes.
        reason: The text can be read in only one way.
        readings:
          refused: It needs brackets there.
      - name: match-as-head
        status: open
        question: >-
          May a `match` without brackets end the head of a comprehension, so that the comprehension's bar follows its
          last arm?
        ruling: Yes. A bar starts an arm only if a pattern and `=>` follow.
        reason: The text can be read in only one way.
        readings:
          refused: Every bar after an arm starts another arm.
  - id: FLOWSPEC-R8
    section: Terms and Patterns
    question: The `term` production has no variables or literals. What is a term, and is `(x)` a tuple?
    parts:
      - name: terms
        status: firm
        question: What is a term?
        ruling: >-
          Terms are expressions, `()` is the empty tuple, and a constructor needs its brackets. Brackets around one
          expression group it.
        reason: The examples put variables and literals in terms, and the language has no other way to group.
      - name: pattern-brackets
        status: open
        question: What are round brackets around one pattern?
        ruling: They only group.
        reason: No expression builds a tuple of one.
        readings:
          tuple: They match a tuple of one, as the production has it.
          refused: A tuple has no single member, and a pattern needs no grouping.
  - id: FLOWSPEC-R9
    section: Sets and Maps
    question: The production, the prose and the examples give three forms of comprehension. Which holds?
    parts:
      - name: brackets
        status: firm
        question: Does a map generator have brackets around its binding?
        ruling: It parses with or without them.
        reason: The prose omits the brackets and the examples have them.
      - name: no-clauses
        status: open
        question: May nothing follow the bar of a comprehension?
        ruling: Yes. The result holds the head alone.
        reason: The production allows an empty list.
        readings:
          refused: A comprehension needs its generator.
      - name: bare-binding
        status: open
        question: May a binding with no `<-` follow the bar?
        ruling: No, it is a syntax error.
        reason: The production allows it, but nothing gives it a meaning.
        readings:
          parsed: It parses, as the production has it, and fails later.
          added: It is one more binding of the map.
  - id: FLOWSPEC-R10
    section: Terms and Patterns
    status: firm
    question: Are there literal or list patterns?
    ruling: No, both are syntax errors. The feature of FLOWSPEC-R43 adds literal ones.
    reason: The `pattern` production lists its five forms, and these are not among them.
  - id: FLOWSPEC-R11
    section: Types
    question: >-
      `type` and `lattice` have no production. What is a type?
    parts:
      - name: names
        status: firm
        question: What types do the examples show?
        ruling: >-
          A name, or an uppercase name with one or more types in square brackets. The usual names are `int`, `bool`,
          `string`, `name`, `term`, `position`, `Set[T]` and `Map[K, V]`.
        reason: The examples use square brackets.
      - name: other-forms
        status: open
        question: >-
          May a type be written in any other way, as with `*`, round or angle brackets, or square ones that are empty,
          repeated or after a lowercase name?
        ruling: >-
          `*` makes a tuple type and round brackets group. Every other form is a syntax error.
        reason: Published modules write tuple types with `*`.
        readings:
          fewer: There are only the forms of the examples.
          more: There are others, such as `(a, b)` for a tuple.
  - id: FLOWSPEC-R12
    section: Functions
    question: Are the square brackets in the productions of functions and of `lub` to be written?
    parts:
      - name: plain
        status: firm
        question: How are parameters written?
        ruling: >-
          `lub` takes two names, and each parameter of a function has a type. Neither needs square brackets.
        reason: The example of `lub` has none.
      - name: square-brackets
        status: open
        question: May the square brackets be written, or the first name of `lub` left out, as they might mark an option?
        ruling: No, it is a syntax error.
        reason: The example of `lub` shows that they are notation.
        readings:
          accepted: What the productions print parses too.
      - name: no-parameters
        status: open
        question: May a function have no parameters?
        ruling: Yes, and it still needs its round brackets.
        reason: Read as marking an option, the square brackets let a function leave its parameters out.
        readings:
          refused: It needs one at least, as in metaborg/flowspec.
          bare: The round brackets may go too.
  - id: FLOWSPEC-R13
    section: Types
    question: There are no typing rules. What is checked?
    parts:
      - name: examples
        status: firm
        question: What must any checker let through?
        ruling: >-
          `name` and `string` mix, and a constructor needs no declaration.
        reason: The examples match undeclared constructors, and give one map both key types.
      - name: wrong-kind
        status: firm
        question: What does an operator, a condition or a join do with a value of the wrong kind?
        ruling: >-
          It is an error, and nothing is converted. We find it at run time; an implementation that checks types may
          refuse it earlier, even while parsing.
        reason: Each operation is listed for one kind of value.
      - name: ill-typed
        status: open
        question: >-
          May a program run that a type checker would refuse, though no operation fails? That is one with an unknown
          type name; an argument, a declared constructor or a lattice's value that breaks its declaration; a set, a map
          or the branches of a choice that mix kinds; a pattern tried on a built value of another kind or length; an
          operand of the wrong kind in code that does not run; or a fact of the wrong kind that is never joined.
        ruling: >-
          It runs, but for the last: a fact of a built-in lattice is checked as soon as a rule gives it. An annotation
          matters only where it names a lattice.
        reason: A checker would have to be invented.
        readings:
          checked: Types are checked, before running or while running.
          unchecked: A fact is looked at only when it is joined.
  - id: FLOWSPEC-R14
    section: Variables and References
    question: What is refused before anything runs?
    parts:
      - name: when-run
        status: firm
        question: What does it do to evaluate an unknown name, or a call with the wrong number of arguments?
        ruling: It is an error, in whichever phase it is found.
        reason: It has no value.
      - name: unknown-variable
        status: open
        question: Is a variable that nothing binds refused even if it is never evaluated?
        ruling: Yes, it is a static error.
        reason: Finding it needs no types, and metaborg/flowspec does.
        readings:
          when-run: It is an error only when it is evaluated.
      - name: unknown-definition
        status: open
        question: >-
          Is a use of an unknown function, property or lattice, a property whose type is no lattice, or a lattice that
          lacks a part, refused even if it is never needed?
        ruling: Yes, it is a static error.
        reason: Finding it needs no types.
        readings:
          when-run: It is an error only when it is needed.
      - name: argument-count
        status: open
        question: >-
          Is a call, lookup or lattice operation with the wrong number of arguments refused even if it is never
          evaluated?
        ruling: Yes, it is a static error.
        reason: Finding it needs no types.
        readings:
          when-run: It is an error only when it is evaluated.
      - name: repeated-variable
        status: open
        question: May one pattern, parameter list or rule's head bind a name twice?
        ruling: No, it is a static error.
        reason: Nothing gives it a meaning.
        readings:
          one-binds: The first or the last of them binds.
          equal: The pattern fits only where both are equal.
      - name: duplicate
        status: open
        question: >-
          May two types, two lattices (the built-in ones count), two parts of a lattice, or two among the functions and
          properties share a name, in one module or across imports?
        ruling: No, it is a static error.
        reason: A lookup is written like a call, so functions and properties share their names.
        readings:
          one-wins: One of them hides the other, or their uses tell them apart.
  - id: FLOWSPEC-R15
    section: Modules
    question: What does importing do?
    parts:
      - name: definitions
        status: firm
        question: What does an import bring?
        ruling: >-
          The definitions and rules of all six kinds of section. A module that two others import is there once, and one
          that nothing imports is not seen. A malformed import is an error.
        reason: That is what it means to import a module.
      - name: transitive
        status: open
        question: May a module use a name or a rule of a module that it does not itself import, but that is loaded?
        ruling: Yes. All loaded modules share one namespace.
        reason: There are no qualified names and no exports, so one namespace is all that can be expressed.
        readings:
          direct-only: A module sees only what it imports, directly or perhaps through others.
      - name: cycles
        status: open
        question: May imports form a cycle, or one list name a module twice?
        ruling: Yes. Each module is loaded once.
        reason: Definitions have no order, so a cycle does no harm.
        readings:
          refused: It is an error.
      - name: rule-order
        status: open
        question: Which applies when rules from two modules match one term?
        ruling: The importer's rules come first, then those of each import, depth first as listed.
        reason: A module can then override a general rule that it imports.
        readings:
          other-order: Imports come first, as if their text stood there, or in some other order.
          refused: It is an error.
      - name: missing
        status: open
        question: In which phase is an import refused that the request does not supply?
        ruling: It is a static error.
        reason: The module names something that does not exist.
        readings:
          bad-request: The request is at fault.
      - name: unused-text
        status: open
        question: What of a supplied module that nothing imports, and that does not parse?
        ruling: It is not read.
        reason: It is no part of the program.
        readings:
          read: Every supplied module is parsed.
  - id: FLOWSPEC-R16
    section: Functions
    question: What are the rules of scope, and may functions recurse?
    parts:
      - name: scope
        status: firm
        question: What are the rules of scope?
        ruling: >-
          Scope is lexical, and an inner binding shadows only within its arm or comprehension. Definitions may come in
          any order and recurse, and functions are not values. Runaway recursion has no value; ours ends with `limit`.
        reason: These are the rules of every language with `match`, and recursion is the only way to walk a term.
      - name: unused-argument
        status: open
        question: >-
          Does an error in a function's argument, or in the subject of a `match`, count if that value is never used?
        ruling: Yes. Both are evaluated first.
        reason: metaborg/flowspec is strict.
        readings:
          lazy: A value is computed only when it is needed.
  - id: FLOWSPEC-R17
    section: Integers
    question: How do `/` and `%` round, and what of overflow?
    parts:
      - name: division
        status: firm
        question: What do `/` and `%` give?
        ruling: An integer. With no negative operand `/` rounds down. A zero divisor is an error.
        reason: They are listed as operations on integers, and there are no other numbers.
      - name: rounding
        status: open
        question: How do `/` and `%` round when an operand is negative and there is a remainder?
        ruling: >-
          `/` rounds towards zero, and `%` has the sign of the dividend.
        reason: It is the rounding of Java, in which metaborg/flowspec runs.
        readings:
          floor: >-
            `/` rounds down, and `%` has the sign of the divisor.
          euclidean: >-
            `%` is never negative.
      - name: overflow
        status: open
        question: What of a result beyond 64 bits, or the remainder of the smallest integer by -1?
        ruling: The result is a run-time error, and that remainder is 0.
        reason: A wrapped result would turn into a false fact without a word.
        readings:
          wraps: It wraps around.
          unbounded: Integers have no bound.
          refused: That remainder overflows too.
      - name: order
        status: open
        question: Can two values of one kind other than integers be compared by `<`, `<=`, `>` or `>=`?
        ruling: No, it is an error.
        reason: The comparisons are listed for integers.
        readings:
          ordered: They have their natural order, as `==` also goes beyond integers.
  - id: FLOWSPEC-R18
    section: Booleans
    question: Do `&&`, `||` and `if` evaluate all their operands?
    parts:
      - name: needed
        status: firm
        question: Which operands are surely evaluated?
        ruling: >-
          The left one, and the right one when the left does not decide. `if` evaluates only the branch that it takes.
        reason: No other operand can give the result, and recursion could not end otherwise.
      - name: short-circuit
        status: open
        question: >-
          Does it count that the right operand of a decided `&&` or `||`, or a condition after a false one in a
          comprehension, would fail or be no boolean?
        ruling: No, it is skipped.
        reason: They are called the usual operations, and a guard such as `n != 0 && m / n > 1` needs it.
        readings:
          eager: Both sides are evaluated, as in metaborg/flowspec, or checked.
  - id: FLOWSPEC-R19
    section: Integers
    question: >-
      `==` is listed for integers, yet the examples use it on names. What does it compare?
    parts:
      - name: structure
        status: firm
        question: What do `==` and `!=` compare?
        ruling: Any two values of one kind, by structure and without regard to positions. `!=` is the negation of `==`.
        reason: >-
          `position` exists to tell apart terms that are otherwise equal.
      - name: kinds
        status: open
        question: >-
          What does `==`, `!=` or `in` give when it meets two values of different kinds, or built terms or tuples of
          different lengths, at any depth?
        ruling: They are unequal, `true` and `True()` among them.
        reason: Sets may mix kinds, so comparing them cannot be an error.
        readings:
          refused: It is a type error.
          constructors: >-
            `true` is `True()` and `false` is `False()`, as in metaborg/flowspec, and a list is its `Cons` and `Nil`.
  - id: FLOWSPEC-R20
    section: Match
    status: firm
    question: Which arm is taken, and what if none fits?
    ruling: >-
      The first that fits. A pattern of another constructor, kind or length does not fit. If no arm does, it is an
      error.
    reason: Arms are tried in order in every language that has `match`, and there is no null to give when none fits.
  - id: FLOWSPEC-R21
    section: Terms and Patterns
    question: Is `{}` a set or a map?
    parts:
      - name: literal
        status: firm
        question: Where may `{}` stand?
        ruling: Wherever a set or a map is needed. It equals any empty set or map.
        reason: Both productions derive it.
      - name: emptied
        status: open
        question: May an empty map be used as a set, or a set that an operation left empty as a map?
        ruling: >-
          Any empty set serves as a map, and equals the empty map. An empty map is no set: a map comprehension, an
          operator with a map operand and a `Map` property always give maps.
        reason: With no type checker, `{}` is one value, and nothing tells it from another empty set.
        readings:
          kindless: Every empty collection is both.
          strict: Only `{}` itself is both.
  - id: FLOWSPEC-R22
    section: Sets and Maps
    question: What do the set operators do on maps, and what is "containment/lookup"?
    parts:
      - name: maps
        status: firm
        question: Do the operators work on two maps?
        ruling: Yes. Where the maps agree on every shared key, they act as on sets of bindings.
        reason: They are listed for sets and maps.
      - name: shared-key
        status: open
        question: What does `\/`, or a map literal, do with one key and two different values?
        ruling: The later binding wins.
        reason: It is so in metaborg/flowspec, and makes `m \/ {k |-> v}` an update.
        readings:
          earlier: The earlier binding wins.
          merged: Two sets are united.
          refused: It is an error, which is why the example filters the key out first.
      - name: by-key
        status: open
        question: What do `\` and `/\` do with two maps that give one key different values?
        ruling: They go by key, and `/\` keeps the left value.
        reason: That agrees with `in`.
        readings:
          by-binding: They go by whole bindings.
          right-value: >-
            `/\` keeps the right value.
          refused: It is an error.
      - name: map-and-set
        status: open
        question: What do `\/`, `/\` and `\` do with a map and a set that is not empty?
        ruling: >-
          `m \ s` drops, and `m /\ s` keeps, the bindings whose key is in `s`. Any other mix is an error.
        reason: Dropping keys is what an analysis needs.
        readings:
          refused: Every mix is an error.
          keys: A map after a set stands for its keys.
      - name: in-a-map
        status: open
        question: What is `x in m` for a map that is not empty?
        ruling: Whether `x` is a key.
        reason: It is so in metaborg/flowspec.
        readings:
          lookup: The value of that key, and false or an error if there is none.
          binding: Whether the pair `x` is a binding.
  - id: FLOWSPEC-R23
    section: Sets and Maps
    question: How do the clauses of a comprehension run?
    parts:
      - name: one-generator
        status: firm
        question: What does a generator with conditions after it give?
        ruling: >-
          The head for each member or binding that passes every condition. A generator binds a pattern, and needs a set
          or a map.
        reason: The prose says so.
      - name: generators
        status: open
        question: May a comprehension have several generators, none, or a condition before the first?
        ruling: Yes. The clauses run from left to right as nested loops, each seeing the bindings before it.
        reason: That is how comprehensions run in Haskell and Python.
        readings:
          refused: There is exactly one generator, and it comes first.
      - name: unfit-member
        status: open
        question: What of a member or binding that does not fit the generator's pattern?
        ruling: It is skipped.
        reason: It is so in Haskell.
        readings:
          refused: It is an error, as in Python.
      - name: mixed-head
        status: open
        question: May a set be gathered from a binding generator, or a map from a plain one?
        ruling: Yes.
        reason: Nothing ties the head to the source.
        readings:
          refused: There are only the two forms of the prose.
      - name: source-kind
        status: open
        question: What does a plain generator do with a map, or a binding generator with a set, that is not empty?
        ruling: It is an error.
        reason: Each form of the prose names its own kind of source.
        readings:
          keys: A plain generator takes the keys of a map.
          pairs: A map is a set of pairs.
      - name: key-clash
        status: open
        question: What if a map comprehension gives one key two different values?
        ruling: It is a run-time error.
        reason: Sets have no order, so there is no later binding that could win.
        readings:
          one-wins: One of the values stays.
  - id: FLOWSPEC-R24
    section: Sets and Maps
    question: Where may a `match` without bodies stand, and does it bind?
    parts:
      - name: condition
        status: firm
        question: What does it mean as a condition?
        ruling: It is true when some arm fits. Either every arm of a `match` has a body, or none has.
        reason: It is introduced as a filter.
      - name: elsewhere
        status: open
        question: May it stand anywhere but as a whole clause of a comprehension?
        ruling: No, it is a syntax error.
        reason: It is introduced as a kind of condition.
        readings:
          any-boolean: It is a boolean expression like any other.
          later: It parses, and is refused afterwards.
      - name: bindings
        status: open
        question: May the head, or a later clause, use a name that its patterns bind?
        ruling: No. It binds nothing.
        reason: Its arms may bind different variables, so none could be relied on.
        readings:
          binds: The arm that fits binds its variables.
  - id: FLOWSPEC-R25
    section: Term Positions
    question: Which terms have a position?
    parts:
      - name: subterms
        status: firm
        question: What is the position of a variable that holds a constructor term of the subject program?
        ruling: >-
          Its path, which it keeps through patterns, calls and built terms. So equal terms at two places have different
          positions.
        reason: Positions are there to tell terms of the program apart, and the protocol writes them as paths.
      - name: argument
        status: open
        question: May the argument of `position` be anything but a variable?
        ruling: Yes, any one expression.
        reason: It is called a function.
        readings:
          refused: It takes only a variable, as in metaborg/flowspec.
      - name: leaves
        status: open
        question: Does a string, integer, list or tuple of the subject program have a position?
        ruling: Yes, its path.
        reason: Every subterm has a path.
        readings:
          refused: Only constructor terms have one.
      - name: built
        status: open
        question: >-
          What is the position of a value that is no subterm of the program, such as a built term or the tail of a list?
        ruling: It is a run-time error.
        reason: It has no path.
        readings:
          nothing: It is null.
      - name: from-a-set
        status: open
        question: >-
          What is the position of a term that was taken out of a set, or out of the keys of a map, if the program has an
          equal term elsewhere?
        ruling: That of one of the equal terms that were put in. Which one is not specified.
        reason: A set holds equal terms once.
        readings:
          other: It is that of another of them.
          refused: A member of a set has no position.
  - id: FLOWSPEC-R26
    section: Lattices
    question: >-
      In what order do a lattice's parts come, what if one is missing, and how is a greatest lower bound written?
    parts:
      - name: parts
        status: firm
        question: What must a lattice define?
        ruling: >-
          `type`, `top`, `bottom`, and `lub` or `glb`, which is written like `lub`. After `type` they come in any order.
          Where paths meet, the solver joins with the one that is defined. The lattice laws are not checked.
        reason: >-
          The prose lists the parts and allows either bound as the join, and the production and the example differ in
          order.
      - name: type-first
        status: open
        question: May `type` come after another part?
        ruling: Yes.
        reason: The other parts have no fixed order.
        readings:
          refused: It comes first, as in the production and the example.
      - name: both-bounds
        status: open
        question: May a lattice define both `lub` and `glb`?
        ruling: Yes, and the solver joins with `lub`.
        reason: A lattice has both.
        readings:
          refused: It defines either one or the other.
      - name: glb-start
        status: open
        question: >-
          With only `glb`, which value stands where FLOWSPEC-R38 to R41 say bottom: around a loop, with no initial rule,
          and at a node that no fact reaches?
        ruling: >-
          `top`.
        reason: >-
          `top` is to `glb` what `bottom` is to `lub`.
        readings:
          bottom: >-
            `bottom`, as for any other lattice.
      - name: undefined-bound
        status: open
        question: What of `L.lub` or `L.glb` where the lattice defines only the other?
        ruling: It is a static error.
        reason: The one cannot be computed from the other.
        readings:
          when-run: It is an error only when it is evaluated.
          the-join: >-
            `L.lub` names the lattice's join, whichever bound that is.
      - name: leq
        status: open
        question: Is there an operation `leq`?
        ruling: >-
          `L.leq(a, b)` is `lub(a, b) == b`, or lacking `lub`, `glb(a, b) == a`. A lattice cannot define it.
        reason: The order is what a lattice is about, and it follows from the join.
        readings:
          absent: There is none.
          defined: A lattice may define it as a part.
  - id: FLOWSPEC-R27
    section: Variables and References
    question: >-
      `MaySet` and `MustSet` are used and never defined. What are they?
    parts:
      - name: may-and-must
        status: firm
        question: What do they mean?
        ruling: >-
          Both are lattices of sets, with an optional type argument. `MaySet` has the bottom `{}`, the top everything,
          and union as `lub`. A `MaySet` property joins by union and has the smallest sets that solve its rules. A
          `MustSet` property joins by intersection and has the largest.
        reason: That is what may and must mean in data-flow analysis.
      - name: must-order
        status: open
        question: Which way up is `MustSet`, where a program names its `top`, `bottom`, `lub`, `glb` or `leq`?
        ruling: >-
          It is the dual of `MaySet`: bottom everything, top `{}`, intersection as `lub` and union as `glb`.
        reason: It is so in metaborg/flowspec, and it lets may and must analyses both rise from bottom.
        readings:
          by-inclusion: It is ordered like `MaySet`, and the solver descends from its top by `glb`.
      - name: glb
        status: open
        question: Do the built-in lattices have `glb`?
        ruling: Yes.
        reason: Every lattice has greatest lower bounds.
        readings:
          absent: They have only the `lub` that the text shows.
  - id: FLOWSPEC-R28
    section: Variables and References
    question: How does one compute with the set of everything?
    parts:
      - name: operators
        status: open
        question: >-
          May an operator take the set of everything, where the result is a boolean, a finite collection or everything?
        ruling: >-
          Yes. It holds any value, absorbs `\/`, is neutral for `/\` and equals only itself. Any set minus it is `{}`.
        reason: These results can be written down without knowing every value there is.
        readings:
          refused: Only the lattice's own operations take it.
      - name: infinite
        status: open
        question: What of a generator over the set of everything, or of taking a finite set from it?
        ruling: It is a run-time error.
        reason: The result cannot be written down.
        readings:
          symbolic: The result is kept as a description of its members.
          everything: The result is everything again.
  - id: FLOWSPEC-R29
    section: Data Flow, Properties
    question: >-
      `Map[K, L]` is used as a lattice and never defined. What is it?
    parts:
      - name: pointwise
        status: firm
        question: What are its bottom and its join?
        ruling: >-
          Its bottom is the empty map. `lub` keeps every key of either side, and joins the shared ones in `L`. `glb`
          keeps only shared keys, with `L.glb`.
        reason: This is the usual lifting of a lattice over keys, which the example of constant values needs.
      - name: top
        status: open
        question: What is its `top`?
        ruling: A run-time error.
        reason: It would have to bind every key.
        readings:
          everything: It is a symbol, written as the set of everything.
      - name: bottom-values
        status: open
        question: >-
          Does a key that is bound to `L.bottom` stay in a fact, or in the result of an operation of the lattice?
        ruling: Yes, and it differs from an absent key.
        reason: A map holds what was put in it.
        readings:
          dropped: It is the same as an absent key, and is dropped.
      - name: arguments
        status: open
        question: What of a lattice with the wrong number of type arguments, or a `Map` whose second is no lattice?
        ruling: It is a static error. `Map` takes two, `MaySet` and `MustSet` at most one, and other lattices none.
        reason: The join of a `Map` needs `L`.
        readings:
          ignored: Type arguments are looked at only when a join needs them.
  - id: FLOWSPEC-R30
    section: Root Rules
    question: How are roots found, and what of a root inside a root?
    parts:
      - name: search
        status: firm
        question: Which terms get a graph?
        ruling: >-
          Every outermost term that matches a root rule, at any depth. Each has its own start and end, and terms outside
          them have no nodes.
        reason: One program may have several graphs, and a root defines each.
      - name: nested
        status: open
        question: What of a term inside a root that matches a root rule too?
        ruling: It is no root. Inside a root only the other rules apply.
        reason: Graphs are said not to nest, and metaborg/flowspec takes the outermost matches.
        readings:
          refused: It is an error.
          own-graph: It has a graph of its own, apart from the outer one.
      - name: no-root
        status: open
        question: What if no term matches a root rule?
        ruling: There are no edges, and each property is an empty object.
        reason: There is no graph to report.
        readings:
          refused: It is an error.
          whole-tree: The whole program serves as the root.
  - id: FLOWSPEC-R31
    section: Control Flow Rules
    question: What if several control-flow rules match a term, or none?
    parts:
      - name: mentioned
        status: firm
        question: Which subterms take part?
        ruling: Those that a chain mentions. The others are ignored.
        reason: The example of `Procedure` leaves one out.
      - name: overlap
        status: open
        question: Which applies when several control-flow rules match a term that is a root or that a chain reaches?
        ruling: The first, and for a root the first root rule.
        reason: Property rules and match arms also go by order.
        readings:
          most-specific: The most specific one.
          every-rule: All of them add their chains.
          refused: It is an error.
      - name: no-rule
        status: open
        question: What of a term, other than a list, that a chain reaches as a bare variable and that no rule matches?
        ruling: It is a run-time error.
        reason: Passing over an unknown term would give a wrong graph in silence.
        readings:
          skipped: Control passes straight through.
          one-node: It is one node.
          children: Control runs through its subterms in order.
  - id: FLOWSPEC-R32
    section: Root Rules
    question: An example puts a list of arguments in a chain. What is the flow through a list?
    parts:
      - name: list-flow
        status: open
        question: What is the flow through a list that a chain reaches as a bare variable, and that no rule matches?
        ruling: Its elements run in order, and an empty list passes straight through.
        reason: The example has no rule for lists.
        readings:
          refused: It needs a rule like any other term, as in metaborg/flowspec.
          skipped: Like any other term without a rule, it is passed over.
          one-node: Like any other term without a rule, it is one node.
      - name: list-patterns
        status: open
        question: >-
          Does a pattern `Cons(h, t)` or `Nil()` match a list, and does a control-flow rule for `_` or a variable apply
          to one?
        ruling: Yes. Elements keep their paths, and making a tail a node is a run-time error.
        reason: Published modules write their rules for lists in this way. A tail has no path to name a node by.
        readings:
          never: No such pattern matches a list, and no rule applies to one.
          not-cons: Only `_` and variables do.
          not-wildcards: Only `Cons` and `Nil` do.
      - name: list-members
        status: open
        question: May a list of the subject program be the source of a generator, or the right operand of `in`?
        ruling: No, it is an error.
        reason: Both are described for sets and maps.
        readings:
          elements: It stands for its elements.
  - id: FLOWSPEC-R33
    section: Control Flow Rules
    question: What do `this`, `node x` and a bare `x` stand for?
    parts:
      - name: elements
        status: firm
        question: What does each element of a chain stand for?
        ruling: >-
          `this` is the node of the matched term, in a root rule too. `node x` is the node of the term of `x`, with no
          rule applied to it. A bare `x` is the sub-graph of its term's rule: arrows arrive at its `entry` and leave
          from its `exit`. Every mention in a rule means the same one. `node P` is short for `P = entry -> this ->
          exit`.
        reason: >-
          The example of `Add` shows it, the protocol names a node by its term, and a loop can only be written by
          mentioning its test twice.
      - name: reached-twice
        status: open
        question: >-
          What if one term is reached as a sub-graph through two variables or two rules, or from its own rule, or both
          as a sub-graph and by `node x`?
        ruling: It has one sub-graph and one node.
        reason: It is so in metaborg/flowspec.
        readings:
          separate: Each way in has an `entry` and an `exit` of its own.
          refused: It is an error.
  - id: FLOWSPEC-R34
    section: Control Flow
    question: Are `entry` and `exit` nodes of the graph?
    parts:
      - name: junctions
        status: firm
        question: What do `entry` and `exit` become in a result?
        ruling: >-
          Nothing. There is one edge between two nodes wherever arrows link them directly or through `entry` and `exit`
          alone, also from a node to itself.
        reason: The protocol says so.
      - name: unreached
        status: open
        question: Is a node that no path from start reaches in the result, with its edges and facts?
        ruling: >-
          Yes. The nodes are each root's start and end and every `this` and `node x` of an applied rule, connected or
          not.
        reason: The rules make it a node, and an analysis of dead code needs it.
        readings:
          pruned: The graph is what start reaches.
          needs-an-edge: A node is listed only if it has an edge.
  - id: FLOWSPEC-R35
    section: Control Flow Rules
    question: What of chains that make no sense?
    parts:
      - name: start-and-end
        status: firm
        question: What are `start` and `end` in a rule that is no root rule?
        ruling: Those of the enclosing root. A chain may have a single element.
        reason: The text says so, for abrupt termination.
      - name: senseless
        status: open
        question: >-
          What of `entry` or `start` after an arrow, `exit` or `end` before one, or `entry` or `exit` in a root rule?
        ruling: It parses, and is a static error.
        reason: Flow cannot come before a beginning or after an end, and nothing leads into a root.
        readings:
          as-written: The arrows are edges like any others, as the production allows.
          syntax: It is a syntax error, as in metaborg/flowspec.
  - id: FLOWSPEC-R36
    section: Data Flow, Rules
    question: Which way does a property flow?
    parts:
      - name: arrows
        status: firm
        question: What do the two arrow forms mean?
        ruling: >-
          `name -> pattern` is forward and `pattern -> name` backward, whatever the name. Each property has its own
          direction.
        reason: The examples of constant values and of liveness use the two forms in this way.
      - name: both
        status: open
        question: May one property have rules of both directions?
        ruling: No, it is a static error.
        reason: One fixed point has one direction.
        readings:
          when-run: It is refused only when the property is solved.
          allowed: Each rule reads its own neighbour, or one direction wins.
      - name: two-names
        status: open
        question: >-
          Which way does a rule with two bare names go, when other arrow rules make the property backward, or make it
          forward though the second name is `next` or the first is not `prev`?
        ruling: It follows the other rules.
        reason: It fits both forms.
        readings:
          forward: It is always forward, the first form of the production.
          by-name: The names, or the lookups of its body, decide.
          refused: It is ambiguous, and an error.
      - name: undecided
        status: open
        question: Which way does a property flow that has no arrow rule, or only rules with two bare names?
        ruling: Backward when it has `.end` rules and no `.start` rule, and otherwise forward.
        reason: The keyword names the node where facts begin.
        readings:
          forward: Always forward.
          by-name: The names, or the lookups of the bodies, decide.
          refused: It is an error.
  - id: FLOWSPEC-R37
    section: Data Flow, Rules
    question: What if several property rules match a node, or none?
    parts:
      - name: first
        status: firm
        question: Which applies when a rule stands before more general ones that match too?
        ruling: That one alone, and its value replaces what arrived.
        reason: The example goes from specific rules to general ones.
      - name: order
        status: open
        question: >-
          Which applies when the first matching rule of a kind is not more specific than every later one that matches?
        ruling: Still the first.
        reason: Match arms go by order too.
        readings:
          most-specific: The most specific one.
          refused: A rule that another hides is an error.
      - name: no-rule
        status: open
        question: What happens at a node, other than start and end, that no arrow rule of the property matches?
        ruling: The value passes unchanged.
        reason: It is what metaborg/flowspec does.
        readings:
          bottom: The node gives bottom.
          refused: It is an error, which is why the example ends with a rule for `_`.
      - name: start-and-end
        status: open
        question: >-
          Does an arrow rule that matches the root's term, as `_` does, run at start or end, where it would change the
          value or fail?
        ruling: No.
        reason: Start and end have rule forms of their own.
        readings:
          far-node: It runs at the one that is not the initial node.
          both-nodes: It runs at both.
  - id: FLOWSPEC-R38
    section: Data Flow, Rules
    question: Where does the first value come from? The example pairs an `.end` rule with forward rules.
    parts:
      - name: initial-rule
        status: firm
        question: What does a `.start` rule of a forward property do, or an `.end` rule of a backward one?
        ruling: >-
          It gives the value that leaves the initial node: start when forward, and end when backward. Its pattern is
          matched against the root's term. A rule with the other keyword is valid too.
        reason: Those are the nodes where facts begin, and the example has such a rule.
      - name: other-keyword
        status: open
        question: >-
          What does an `.end` rule of a forward property do, or a `.start` rule of a backward one, that matches the
          root's term?
        ruling: It gives the initial value if no rule with the proper keyword matches, and is otherwise unused.
        reason: That gives the example's rule its evident purpose.
        readings:
          ignored: Nothing.
          own-node: It gives the value of the node that it names.
          refused: It is an error beside a rule with the proper keyword, or for a backward property.
      - name: missing-rule
        status: open
        question: May a property have no `.start` or `.end` rule that matches the root's term?
        ruling: Yes. The initial value is then bottom, but for `MustSet`.
        reason: Bottom claims nothing.
        readings:
          refused: It is an error, as in metaborg/flowspec.
      - name: must-default
        status: open
        question: What is the initial value of a `MustSet` property that no rule gives one?
        ruling: >-
          `{}`.
        reason: A must analysis that began with everything would prove anything.
        readings:
          everything: Everything, the value that all its other nodes begin with.
          refused: It is an error.
  - id: FLOWSPEC-R39
    section: Property Lookup
    question: What is `p(prev)` at a node with several predecessors, and may a rule read another property?
    parts:
      - name: input
        status: firm
        question: What does a lookup of the neighbour give?
        ruling: >-
          What arrives at the node: the join of the outputs of every predecessor, or of every successor when backward.
          For another property of the same direction, that is its solved value.
        reason: These are the equations of data-flow analysis.
      - name: merge
        status: open
        question: >-
          Does a rule run on the join of several neighbours, or on each of them, where the two give different values?
        ruling: On the join.
        reason: Joining first is the textbook equation, and what metaborg/flowspec does.
        readings:
          each-edge: It runs for each edge, as its arrow suggests, and the results are joined.
      - name: other-direction
        status: open
        question: What does a lookup of a property of the other direction give?
        ruling: >-
          Its fact at this node on the side of the neighbour: `before` in a forward rule, and `after` in a backward one.
        reason: The neighbour name stands for a side of the node.
        readings:
          at-the-neighbour: What that property leaves the neighbour with, in its own direction.
          refused: It is an error.
      - name: cycle
        status: open
        question: May properties read each other in a cycle?
        ruling: No, it is a static error.
        reason: Each is solved before those that read it.
        readings:
          together: They are solved together.
          when-run: It is refused only when they are solved.
      - name: argument
        status: open
        question: May a lookup take anything but the neighbour name of its rule, or stand outside an arrow rule?
        ruling: No, it is a static error.
        reason: No other argument stands for a side of the node.
        readings:
          allowed: It may name any node, or is refused only when it is evaluated.
      - name: neighbour-value
        status: open
        question: May the neighbour name be used as a value?
        ruling: No, it is a static error.
        reason: At a merge it stands for no single node.
        readings:
          allowed: It is the neighbour's term, or is refused only when it is evaluated.
  - id: FLOWSPEC-R40
    section: Data Flow
    question: Which solution is the result?
    parts:
      - name: least
        status: firm
        question: Which solution is the result?
        ruling: >-
          The least fixed point, however many rounds it takes and whatever shape the loops have. A node is evaluated
          once a neighbour has given it a value, so a `MustSet` rule in a loop never meets everything. An analysis that
          never settles has no result; ours ends with `limit`.
        reason: That is what a data-flow analysis over a lattice computes.
      - name: dead-end
        status: open
        question: In a backward property, does a rule run at a node that start reaches but that cannot reach end?
        ruling: Yes, from bottom.
        reason: That is the least solution of the equations, and what an endless loop reads is live.
        readings:
          left-out: Facts spread only from end, so the node keeps bottom.
      - name: not-monotone
        status: open
        question: What if a rule, run again on a larger input, gives an output that is not above its last?
        ruling: No result is specified. In ours, inputs only grow, by joins.
        reason: There may be no least fixed point.
        readings:
          replaced: Inputs are computed afresh, which may never settle.
          accumulated: Outputs are joined too.
          refused: It is an error.
  - id: FLOWSPEC-R41
    section: Data Flow, Properties
    question: What are `before` and `after`, at which nodes?
    parts:
      - name: sides
        status: firm
        question: What are `before` and `after`?
        ruling: >-
          Every property lists every node, start and end too. Forward, `before` is the input and `after` the output;
          backward it is the reverse. At the root's own node that is not the initial one, both are its input.
        reason: The protocol says so, and shows it in its example.
      - name: initial-node
        status: open
        question: >-
          What is `before` at the start of a forward property, or `after` at the end of a backward one, when the initial
          value is not bottom?
        ruling: The initial value.
        reason: Nothing happens at that node.
        readings:
          bottom: Bottom, the join of no neighbours.
      - name: unreachable
        status: open
        question: What are the facts at a node that no path from start reaches, in either direction?
        ruling: >-
          Bottom on both sides. It runs no rule and contributes nothing. An initial node still has its initial value.
        reason: Code that never runs should not weaken the facts about code that does.
        readings:
          evaluated: Its rule runs like any other, and its output is passed on.
          by-direction: Rules run at the nodes that facts reach from the initial node.
          end-too: An end that start does not reach has bottom too, even as the initial node.
          empty: A `MustSet` is empty there.
  - id: FLOWSPEC-R42
    section: Terms and Patterns
    question: How is the subject program given?
    parts:
      - name: core
        status: firm
        question: What ATerm text does every implementation read?
        ruling: >-
          `Name(a, b)` and `Name()`, integers, lists `[a, b]`, tuples `(a, b)` and `()`, and strings with the escapes
          `\"`, `\\`, `\n`, `\r` and `\t`, with blanks and line ends between tokens. The children of constructors, lists
          and tuples count from 0.
        reason: The protocol asks for ATerm text, and every dialect has these.
      - name: malformed
        status: firm
        question: What of a request that is no such thing?
        ruling: >-
          Text that is no ATerm, or both or neither of `ast` and `expr`, is a `request` error. A malformed `expr` is a
          syntax error.
        reason: The program is part of the request, and the expression is FlowSpec.
      - name: bare-name
        status: open
        question: May a constructor without arguments leave out its brackets?
        ruling: Yes.
        reason: The ATerm library writes it so.
        readings:
          refused: It needs them, as Spoofax writes it.
      - name: annotations
        status: open
        question: What of annotations in braces after a term?
        ruling: They are dropped.
        reason: No pattern could match them.
        readings:
          refused: They are not read.
      - name: rare-forms
        status: open
        question: >-
          What of a name that is no uppercase identifier, a real, a placeholder, an integer with leading zeros, a tuple
          of one, or a string with another escape or a raw control character?
        ruling: They are read as Spoofax reads them.
        reason: The reference leaves the program to Spoofax, whose parsers write this format.
        readings:
          refused: They are not read.
          otherwise: They are read as another dialect reads them.
  - id: FLOWSPEC-R43
    section: Modules
    question: Most published modules use forms that the reference lacks. Can they run?
    parts:
      - name: published
        status: firm
        question: Which forms does the feature `spoofax` add?
        ruling: |-
          - Round type arguments, as in `MaySet(name)`: like square ones, in types only.
          - `external` and module names at the end of `imports`, where a name may end in `/-`: ignored.
          - `external` and declarations at the end of `properties`: absent from results. A lookup of one takes any one
            argument, and is a run-time error unless the input supplies its value.
          - A namespace, as in `Var{n}`: the value of the variable `n`, with no name resolution.
          - `Set.fromList(e)`: the elements of a list, as a set.
          - `where a = e b = e` after a property rule: bindings in order, seen by later ones and by the body.
          - `m[k]`, tighter than a prefix operator: the value of a key. A missing key is a run-time error.
          - Integers, strings and booleans as patterns: they match by equality.
        reason: >-
          Of ten published modules only two fit the syntax of the reference. An implementation is asked for these forms
          only if it declares the feature, which means nothing else.
      - name: older
        status: firm
        question: What does the feature add for older modules, and for external properties?
        ruling: |-
          - `occurrence` and `indexOf`: older names of `position`, unless the program defines them.
          - A bare `Map` in an expression. A join takes the `Map[K, L]` declared for its place: the field of the
            constructor around it, else the one in the type of its lattice, property or parameters, else the program's only
            one. None or several is a static error.
          - A lattice with a `leq` of its own, or without the bound that the solver does not start from.
          - `imports` after a section, and a first line `#alt-syntax`.
          - Values for external properties, from the input.
        reason: The protocol defines the feature so, and only an implementation that declares it is asked.
      - name: forms
        status: open
        question: Does the feature take any further form?
        ruling: No, it is a syntax error.
        reason: No published module needs one.
        readings:
          wider: It takes more, as some version or dialect of metaborg/flowspec does.
      - name: without-the-feature
        status: open
        question: What of one of these forms, other than a literal pattern, with the feature off?
        ruling: It is an error, as the grammar has no such form.
        reason: The reference describes none of them.
        readings:
          always-on: It is accepted, as in metaborg/flowspec.
