section: Identifiers
level: must
ruling: FLOWSPEC-R1.layout
rule: A name that merely starts with a keyword is a name, and a keyword that runs into a name is not that keyword.
cases:
  - {name: starts-with-module, expr: 'match 7 with | moduleX => moduleX', value: 7}
  - {name: starts-with-imports, expr: 'match 7 with | importsX => importsX', value: 7}
  - {name: starts-with-external, expr: 'match 7 with | externalX => externalX', value: 7}
  - {name: starts-with-properties, expr: 'match 7 with | propertiesX => propertiesX', value: 7}
  - {name: starts-with-property, expr: 'match 7 with | propertyX => propertyX', value: 7}
  - {name: starts-with-types, expr: 'match 7 with | typesX => typesX', value: 7}
  - {name: starts-with-lattices, expr: 'match 7 with | latticesX => latticesX', value: 7}
  - {name: starts-with-functions, expr: 'match 7 with | functionsX => functionsX', value: 7}
  - {name: starts-with-root, expr: 'match 7 with | rootX => rootX', value: 7}
  - {name: starts-with-node, expr: 'match 7 with | nodeX => nodeX', value: 7}
  - {name: starts-with-entry, expr: 'match 7 with | entryX => entryX', value: 7}
  - {name: starts-with-exit, expr: 'match 7 with | exitX => exitX', value: 7}
  - {name: starts-with-start, expr: 'match 7 with | startX => startX', value: 7}
  - {name: starts-with-end, expr: 'match 7 with | endX => endX', value: 7}
  - {name: starts-with-where, expr: 'match 7 with | whereX => whereX', value: 7}
  - {name: starts-with-if, expr: 'match 7 with | ifX => ifX', value: 7}
  - {name: starts-with-then, expr: 'match 7 with | thenX => thenX', value: 7}
  - {name: starts-with-else, expr: 'match 7 with | elseX => elseX', value: 7}
  - {name: starts-with-match, expr: 'match 7 with | matchX => matchX', value: 7}
  - {name: starts-with-with, expr: 'match 7 with | withX => withX', value: 7}
  - {name: starts-with-in, expr: 'match 7 with | inX => inX', value: 7}
  - {name: starts-with-true, expr: 'match 7 with | trueX => trueX', value: 7}
  - {name: starts-with-false, expr: 'match 7 with | falseX => falseX', value: 7}
  - {name: starts-with-position, expr: 'match 7 with | positionX => positionX', value: 7}
  - {name: keyword-then-lower-a, expr: 'match 7 with | ifa => ifa', value: 7}
  - {name: keyword-then-lower-z, expr: 'match 7 with | ifz => ifz', value: 7}
  - {name: keyword-then-upper-a, expr: 'match 7 with | trueA => trueA', value: 7}
  - {name: keyword-then-upper-z, expr: 'match 7 with | trueZ => trueZ', value: 7}
  - name: keyword-then-zero
    expr: 'match 7 with | false0 => false0'
    value: 7
    ruling: FLOWSPEC-R1.touching
    readings: {keyword-ends: {error: syntax}}
  - name: keyword-then-nine
    expr: 'match 7 with | false9 => false9'
    value: 7
    ruling: FLOWSPEC-R1.touching
    readings: {keyword-ends: {error: syntax}}
  - {name: module-runs-on, source: 'modulem', accepted: false}
  - {name: imports-runs-on, source: 'module m importsa', accepted: false}
  - {name: control-flow-runs-on, module: 'control-flowrules', accepted: false}
  - {name: control-flow-rules-runs-on, module: 'control-flow rulesnode A()', accepted: false}
  - {name: property-runs-on, module: 'propertyrules', accepted: false}
  - {name: property-rules-runs-on, module: 'property rulesp(_.end) = 1', accepted: false}
  - {name: properties-runs-on, module: 'propertiesp: MaySet', accepted: false}
  - {name: types-runs-on, module: 'typesT = | A()', accepted: false}
  - {name: lattices-runs-on, module: 'latticesL where type = int top = 1 bottom = 0 lub(a, b) = a', accepted: false}
  - {name: functions-runs-on, module: 'functionsf(x: int) = 1', accepted: false}
  - {name: where-runs-on, module: 'lattices L wheretype = int top = 1 bottom = 0 lub(a, b) = a', accepted: false}
  - {name: node-runs-on, module: 'control-flow rules nodeA()', accepted: false}
  - name: root-runs-on
    module: 'control-flow rules rootA() = start -> end'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - {name: if-runs-on, expr: 'iftrue then 1 else 2', accepted: false}
  - name: then-runs-on
    expr: 'if true then1 else 2'
    accepted: false
    level: open
    ruling: FLOWSPEC-R1.touching
    readings: {keyword-ends: {accepted: true}}
  - name: else-runs-on
    expr: 'if true then 1 else2'
    accepted: false
    level: open
    ruling: FLOWSPEC-R1.touching
    readings: {keyword-ends: {accepted: true}}
  - {name: match-runs-on, expr: 'matchx with | _ => 1', accepted: false}
  - {name: in-runs-on, expr: '1 inx', accepted: false}
  - {name: true-runs-on, expr: 'if truethen 1 else 2', accepted: false}
  - {name: false-runs-on, expr: 'if falsethen 1 else 2', accepted: false}
  - {name: top-runs-on, expr: 'if MaySet.topthen 1 else 2', accepted: false, tolerates: [FLOWSPEC-R14.unknown-definition]}
  - {name: bottom-runs-on, expr: 'MaySet.bottomin {1}', accepted: false, tolerates: [FLOWSPEC-R14.unknown-definition]}
  - name: chain-variable-starts-with-entry
    module: 'control-flow rules root R(entryx) = start -> entryx -> end  node A()'
    ast: 'R(A())'
    edges: 'start -> /0 -> end'
  - name: chain-variable-starts-with-exit
    module: 'control-flow rules root R(exitx) = start -> exitx -> end  node A()'
    ast: 'R(A())'
    edges: 'start -> /0 -> end'
  - name: chain-variable-starts-with-start
    module: 'control-flow rules root R(startx) = start -> startx -> end  node A()'
    ast: 'R(A())'
    edges: 'start -> /0 -> end'
  - name: chain-variable-starts-with-end
    module: 'control-flow rules root R(endx) = start -> endx -> end  node A()'
    ast: 'R(A())'
    edges: 'start -> /0 -> end'
  - name: chain-variable-starts-with-this
    module: 'control-flow rules root R(thisx) = start -> thisx -> end  node A()'
    ast: 'R(A())'
    edges: 'start -> /0 -> end'
  - name: chain-variable-starts-with-node
    module: 'control-flow rules root R(nodex) = start -> nodex -> end  node A()'
    ast: 'R(A())'
    edges: 'start -> /0 -> end'
  - {name: function-starts-with-a-section-word, module: 'functions f(x: int) = x  typesOf(x: int) = 2', expr: 'typesOf(1)', value: 2}
  - {name: function-starts-with-in, module: 'functions f(x: int) = x  inc(x: int) = x + 1', expr: 'inc(1)', value: 2}
  - {name: function-starts-with-position, module: 'functions positions(x: int) = x', expr: 'positions(1)', value: 1}
  - name: type-starts-with-position
    module: 'functions f(x: positions) = x'
    one_of: [{accepted: true}, {error: static}]
    premises: [FLOWSPEC-R13.ill-typed]
  - {name: clause-starts-with-match, expr: '{matched | matched <- {true, false}, matched}', gives: '{true}'}
