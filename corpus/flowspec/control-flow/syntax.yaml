section: Control Flow Rules
level: must
ruling: FLOWSPEC-R3.grammar
rule: >-
  A rule is `node` and a pattern, or an optional `root`, a pattern, `=` and chains. A chain is elements joined by `->`.
cases:
  - {name: every-element, module: 'control-flow rules A(x, y) = entry -> x -> node y -> this -> exit, start -> this -> end', accepted: true}
  - {name: three-chains, module: 'control-flow rules A(x) = entry -> x, x -> this, this -> exit', accepted: true}
  - {name: three-rules, module: 'control-flow rules node A() B() = entry -> exit root C() = start -> end', accepted: true}
  - {name: chain-of-one, module: 'control-flow rules A() = this', accepted: true, ruling: FLOWSPEC-R35.start-and-end}
  - name: senseless-chain
    module: 'control-flow rules A() = exit -> entry -> end -> start'
    accepted: true
    level: open
    ruling: FLOWSPEC-R35.senseless
    readings: {syntax: {accepted: false}}
  - {name: wildcard-head, module: 'control-flow rules _ = entry -> exit', accepted: true}
  - {name: variable-head, module: 'control-flow rules x = entry -> node x -> exit', accepted: true}
  - {name: tuple-head-after-a-variable, module: 'control-flow rules A(x) = entry -> x (y, z) = entry -> exit', accepted: true}
  - {name: node-rule-after-a-variable, module: 'control-flow rules A(x) = entry -> x node y', accepted: true}
  - {name: no-chain, module: 'control-flow rules A() =', accepted: false}
  - {name: no-equals, module: 'control-flow rules A() entry -> exit', accepted: false}
  - {name: pattern-alone, module: 'control-flow rules A()', accepted: false}
  - {name: no-pattern, module: 'control-flow rules = entry -> exit', accepted: false}
  - {name: trailing-arrow, module: 'control-flow rules A() = entry ->', accepted: false}
  - {name: leading-arrow, module: 'control-flow rules A() = -> exit', accepted: false}
  - {name: missing-arrow, module: 'control-flow rules A() = entry exit', accepted: false}
  - {name: split-arrow, module: 'control-flow rules A() = entry - > exit', accepted: false}
  - {name: backward-arrow, module: 'control-flow rules A() = exit <- entry', accepted: false}
  - {name: fat-arrow, module: 'control-flow rules A() = entry => exit', accepted: false}
  - {name: trailing-comma, module: 'control-flow rules A() = entry -> exit,', accepted: false}
  - {name: leading-comma, module: 'control-flow rules A() = , entry -> exit', accepted: false}
  - {name: chains-without-a-comma, module: 'control-flow rules A() = entry -> this this -> exit', accepted: false}
  - {name: node-without-a-pattern, module: 'control-flow rules node', accepted: false}
  - {name: node-rule-with-chains, module: 'control-flow rules node _ = entry -> exit', accepted: false}
  - {name: root-node-rule, module: 'control-flow rules root node A()', accepted: false}
  - {name: root-twice, module: 'control-flow rules root root A() = start -> end', accepted: false}
  - {name: root-without-chains, module: 'control-flow rules root A()', accepted: false}
  - {name: node-twice-in-a-chain, module: 'control-flow rules A(x) = entry -> node node x -> exit', accepted: false}
  - {name: wildcard-in-a-chain, module: 'control-flow rules A(_) = entry -> _ -> exit', accepted: false}
  - {name: term-in-a-chain, module: 'control-flow rules A() = entry -> B() -> exit', accepted: false}
  - {name: brackets-in-a-chain, module: 'control-flow rules A(x) = entry -> (x) -> exit', accepted: false}
