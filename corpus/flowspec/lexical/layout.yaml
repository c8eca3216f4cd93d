section: Lexical Grammar
level: must
ruling: FLOWSPEC-R1.layout
rule: >-
  Layout is spaces, tabs, carriage returns, line feeds and comments. It may stand between any two tokens, and must
  between two words.
cases:
  - {name: tab, source: "module\tm", accepted: true}
  - {name: line-feed, source: "module\nm", accepted: true}
  - name: carriage-return
    source: "module\rm"
    accepted: true
    level: open
    ruling: FLOWSPEC-R1.other-blanks
    readings: {fewer: {accepted: false}}
  - {name: around-the-module, source: " \n module m \n\n", accepted: true}
  - name: form-feed
    source: "module\u000Cm"
    accepted: false
    level: open
    ruling: FLOWSPEC-R1.other-blanks
    readings: {more: {accepted: true}}
  - name: vertical-tab
    source: "module\u000Bm"
    accepted: false
    level: open
    ruling: FLOWSPEC-R1.other-blanks
    readings: {more: {accepted: true}}
  - name: no-break-space
    source: "module\u00A0m"
    accepted: false
    level: open
    ruling: FLOWSPEC-R1.other-blanks
    readings: {more: {accepted: true}}
    note: Accepts any Unicode blank
  - {name: around-an-expression, expr: " \n1\t\n", value: 1}
  - {name: number-touches-a-word, expr: '1in{1}', value: true, ruling: FLOWSPEC-R1.touching, readings: {needs-a-blank: {error: syntax}}}
  - {name: imports-on-lines, module: "imports\n\ta\n\tb\n\tc", one_of: [{accepted: true}, {error: static}]}
  - name: sections-on-lines
    module: "types\n\tfunctions\n\tlattices\n\tproperties\n\tcontrol-flow\n\trules\n\tproperty\n\trules\n\ttypes"
    accepted: true
    level: open
    ruling: FLOWSPEC-R1.inside-a-form
    readings: {one-token: {accepted: false}}
  - {name: node-rule-spread, module: 'control-flow rules node A ( ) node ( x , y ) node _', accepted: true}
  - {name: node-rule-tight, module: 'control-flow rules node A()node(x,y)node _', accepted: true}
  - name: chains-spread
    module: 'control-flow rules A ( x ) = entry -> x -> node x -> this -> exit , start -> end , x B ( ) = this'
    accepted: true
  - name: chains-tight
    module: 'control-flow rules A(x)=entry->x->node x->this->exit,start->end,x B()=this'
    accepted: true
    level: open
    ruling: FLOWSPEC-R1.touching
    readings: {needs-a-blank: {accepted: false}}
  - {name: root-rule-spread, module: 'control-flow rules root A ( ) = start -> end root ( x , y ) = start root _ = end', accepted: true}
  - name: root-rule-tight
    module: 'control-flow rules root A()=start->end root(x,y)=start root _=end'
    accepted: true
    level: open
    ruling: FLOWSPEC-R1.touching
    readings: {needs-a-blank: {accepted: false}}
  - {name: patterns-spread, module: 'control-flow rules node v @ A ( w @ _ , ( x , y , z ) , ( ) )', accepted: true}
  - {name: patterns-tight, module: 'control-flow rules node v@A(w@_,(x,y,z),())', accepted: true}
  - name: declarations-spread
    module: 'properties p : MaySet q : Map [ name , MaySet [ int ] ] r : MustSet [ term ]'
    accepted: true
    premises: [FLOWSPEC-R1.inside-a-form]
  - {name: declarations-tight, module: 'properties p:MaySet q:Map[name,MaySet[int]]r:MustSet[term]', accepted: true}
  - name: forward-rule-spread
    module: 'properties p: MaySet property rules p ( prev -> A ( ) ) = {1} p ( prev -> _ ) = {2}'
    accepted: true
  - {name: forward-rule-tight, module: 'properties p: MaySet property rules p(prev->A())={1} p(prev->_)={2}', accepted: true}
  - name: backward-rule-spread
    module: 'properties p: MaySet property rules p ( A ( ) -> next ) = {1} p ( _ -> next ) = {2}'
    accepted: true
  - {name: backward-rule-tight, module: 'properties p: MaySet property rules p(A()->next)={1} p(_->next)={2}', accepted: true}
  - name: initial-rules-spread
    module: 'properties p: MaySet q: MaySet property rules p ( A ( ) . start ) = {1} q ( x . end ) = {2}'
    accepted: true
  - {name: initial-rules-tight, module: 'properties p: MaySet q: MaySet property rules p(A().start)={1} q(x.end)={2}', accepted: true}
  - {name: datatype-spread, module: 'types T = | A ( ) | B ( int , int , T ) U = | C ( int )', accepted: true}
  - {name: datatype-tight, module: 'types T=|A()|B(int,int,T)U=|C(int)', accepted: true}
  - name: tuple-type-spread
    module: 'types T = | A ( int * ( int * int ) * Set [ position ] )'
    accepted: true
    premises: [FLOWSPEC-R1.inside-a-form, FLOWSPEC-R11.other-forms]
  - {name: tuple-type-tight, module: 'types T=|A(int*(int*int)*Set[position])', accepted: true, premises: [FLOWSPEC-R11.other-forms]}
  - name: lattice-spread
    module: 'lattices L where type = int top = 1 bottom = 2 lub ( a , b ) = 3 M where type = int glb ( a , b ) = 4 top = 5 bottom = 6'
    accepted: true
  - name: lattice-tight
    module: 'lattices L where type=int top=1 bottom=2 lub(a,b)=3 M where type=int glb(a,b)=4 top=5 bottom=6'
    accepted: true
  - {name: function-spread, module: 'functions f ( a : int , b : int , c : int ) = 1 g ( d : int ) = 2', accepted: true}
  - {name: function-tight, module: 'functions f(a:int,b:int,c:int)=1 g(d:int)=2', accepted: true}
  - name: comments-for-blanks
    source: 'module/**/m /**/imports/**/a /**/b /**/control-flow rules/**/root/**/A(x)/**/=/**/node/**/x/**/property rules/**/functions/**/f/**/(/**/y:int)/**/=/**/if/**/true/**/then/**/2/**/else/**/3'
    one_of: [{accepted: true}, {error: static}]
  - name: a-section-a-line
    module: "types\n\tfunctions\n\tlattices\n\tproperties\n\tcontrol-flow rules\n\tproperty rules\n\ttypes"
    accepted: true
  - name: byte-order-mark
    source: "\uFEFFmodule m"
    accepted: false
    level: open
    ruling: FLOWSPEC-R1.other-blanks
    readings: {more: {accepted: true}}
  - {name: crlf, source: "module m\r\nfunctions\r\n  f(x: int) = x\r\n", expr: 'f(3)', value: 3}
  - {name: variables-touch-arrows, module: 'control-flow rules A(x,y)=entry ->x->y->node x->exit,x->y', accepted: true}
  - name: keyword-touches-an-arrow
    module: 'control-flow rules root A()=start->this->end'
    ast: 'A()'
    edges: 'start -> / -> end'
    ruling: FLOWSPEC-R1.touching
    readings: {needs-a-blank: {error: syntax}}
  - {name: grouped-pattern-spread, module: 'control-flow rules node A ( ( u ) )', accepted: true, premises: [FLOWSPEC-R8.pattern-brackets]}
  - name: comments-inside-headers
    module: 'control-flow/**/rules property/**/rules'
    accepted: true
    level: open
    ruling: FLOWSPEC-R1.inside-a-form
    readings: {one-token: {accepted: false}}
  - {name: comment-after-a-name, source: 'module m/**/imports a/**/b// c', one_of: [{accepted: true}, {error: static}]}
