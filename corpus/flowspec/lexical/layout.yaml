section: Lexical Grammar
level: open
ruling: FLOWSPEC-R1
rule: >-
  Layout is spaces, tabs, carriage returns, line feeds and comments. It may stand between any two tokens, and must
  between two words.
cases:
  - {name: tab, source: "module\tm", accepted: true, level: must}
  - {name: line-feed, source: "module\nm", accepted: true, level: must}
  - {name: carriage-return, source: "module\rm", accepted: true}
  - {name: around-the-module, source: " \n module m \n\n", accepted: true, level: must}
  - {name: form-feed, source: "module\u000Cm", accepted: false}
  - {name: vertical-tab, source: "module\u000Bm", accepted: false}
  - {name: no-break-space, source: "module\u00A0m", accepted: false, note: Accepts any Unicode blank}
  - {name: around-an-expression, expr: " \n1\t\n", value: 1, level: must}
  - {name: number-touches-a-word, expr: '1in{1}', value: true}
  - {name: imports-on-lines, module: "imports\n\ta\n\tb\n\tc", accepted: true, level: must}
  - name: sections-on-lines
    module: "types\n\tfunctions\n\tlattices\n\tproperties\n\tcontrol-flow\n\trules\n\tproperty\n\trules\n\ttypes"
    accepted: true
  - {name: node-rule-spread, module: 'control-flow rules node A ( ) node ( x , y ) node _', accepted: true, level: must}
  - {name: node-rule-tight, module: 'control-flow rules node A()node(x,y)node _', accepted: true, level: must}
  - name: chains-spread
    module: 'control-flow rules A ( x ) = entry -> x -> node x -> this -> exit , start -> end , x B ( ) = this'
    accepted: true
    level: must
  - {name: chains-tight, module: 'control-flow rules A(x)=entry->x->node x->this->exit,start->end,x B()=this', accepted: true, level: must}
  - {name: root-rule-spread, module: 'control-flow rules root A ( ) = start -> end root ( x , y ) = start root _ = end', accepted: true, level: must}
  - {name: root-rule-tight, module: 'control-flow rules root A()=start->end root(x,y)=start root _=end', accepted: true, level: must}
  - {name: patterns-spread, module: 'control-flow rules node v @ A ( w @ _ , ( x , y , z ) , ( ) , ( u ) )', accepted: true}
  - {name: patterns-tight, module: 'control-flow rules node v@A(w@_,(x,y,z),(),(u))', accepted: true}
  - {name: declarations-spread, module: 'properties p : MaySet q : Map [ a , MaySet [ b ] ] r : T [ a , b , c ]', accepted: true}
  - {name: declarations-tight, module: 'properties p:MaySet q:Map[a,MaySet[b]]r:T[a,b,c]', accepted: true}
  - {name: forward-rule-spread, module: 'property rules p ( prev -> A ( ) ) = 1 p ( prev -> _ ) = 2', accepted: true, level: must}
  - {name: forward-rule-tight, module: 'property rules p(prev->A())=1 p(prev->_)=2', accepted: true, level: must}
  - {name: backward-rule-spread, module: 'property rules p ( A ( ) -> next ) = 1 p ( _ -> next ) = 2', accepted: true, level: must}
  - {name: backward-rule-tight, module: 'property rules p(A()->next)=1 p(_->next)=2', accepted: true, level: must}
  - {name: initial-rules-spread, module: 'property rules p ( A ( ) . start ) = 1 p ( x . end ) = 2', accepted: true, level: must}
  - {name: initial-rules-tight, module: 'property rules p(A().start)=1 p(x.end)=2', accepted: true, level: must}
  - {name: datatype-spread, module: 'types T = | A ( ) | B ( a , b , c ) U = | C ( a )', accepted: true}
  - {name: datatype-tight, module: 'types T=|A()|B(a,b,c)U=|C(a)', accepted: true}
  - {name: tuple-type-spread, module: 'types T = | A ( a * ( b * c ) * D [ position ] )', accepted: true}
  - {name: tuple-type-tight, module: 'types T=|A(a*(b*c)*D[position])', accepted: true}
  - name: lattice-spread
    module: 'lattices L where type = T top = 1 bottom = 2 lub ( a , b ) = 3 glb ( a , b ) = 4 M where top = 5'
    accepted: true
  - {name: lattice-tight, module: 'lattices L where type=T top=1 bottom=2 lub(a,b)=3 glb(a,b)=4 M where top=5', accepted: true}
  - {name: function-spread, module: 'functions f ( a : int , b : T , c : int ) = 1 g ( ) = 2', accepted: true}
  - {name: function-tight, module: 'functions f(a:int,b:T,c:int)=1 g()=2', accepted: true}
  - name: comments-for-blanks
    source: 'module/**/m/**/imports/**/a /**/b /**/control-flow/**/rules/**/root/**/A(x)/**/=/**/node/**/x/**/property/**/rules/**/functions/**/f/**/(/**/)/**/=/**/if/**/1/**/then/**/2/**/else/**/3'
    accepted: true
  - name: a-section-a-line
    module: "types\n\tfunctions\n\tlattices\n\tproperties\n\tcontrol-flow rules\n\tproperty rules\n\ttypes"
    accepted: true
    level: must
