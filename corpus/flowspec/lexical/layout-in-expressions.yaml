section: Lexical Grammar
level: must
ruling: FLOWSPEC-R1.layout
rule: Layout between the tokens of an expression changes nothing.
defaults:
  prelude: 'functions add(a: int, b: int, c: int) = a + b + c'
cases:
  - {name: arithmetic-spread, expr: '1 + 2 * 3 - 8 / 2 % 3', value: 6}
  - {name: arithmetic-tight, expr: '1+2*3-8/2%3', value: 6}
  - {name: logic-spread, expr: '1 < 2 && 2 <= 2 && 3 > 2 && 3 >= 3 && 1 != 2 || 1 == 2', value: true}
  - {name: logic-tight, expr: '1<2&&2<=2&&3>2&&3>=3&&1!=2||1==2', value: true}
  - {name: prefixes-spread, expr: '! ( - ( 1 ) == 1 )', value: true}
  - {name: prefixes-tight, expr: '!(-(1)==1)', value: true}
  - {name: set-operators-spread, expr: '1 in ( ( ( { 1 , 2 , 3 } \/ { 4 } ) /\ { 1 , 4 } ) \ { 4 } )', value: true}
  - {name: set-operators-tight, expr: '1 in((({1,2,3}\/{4})/\{1,4})\{4})', value: true}
  - {name: call-spread, expr: 'add ( 1 , 2 , 4 )', value: 7}
  - {name: call-tight, expr: 'add(1,2,4)', value: 7}
  - {name: terms-spread, expr: 'A ( B ( ) , ( 1 , 2 , 3 ) , ( ) , { } )', gives: 'A(B(), (1, 2, 3), (), {})'}
  - {name: terms-tight, expr: 'A(B(),(1,2,3),(),{})', gives: 'A(B(), (1, 2, 3), (), {})'}
  - {name: map-spread, expr: '{ 1 |-> 2 , 3 |-> 4 , 5 |-> 6 }', gives: '{1 |-> 2, 3 |-> 4, 5 |-> 6}'}
  - {name: map-tight, expr: '{1|->2,3|->4,5|->6}', gives: '{1 |-> 2, 3 |-> 4, 5 |-> 6}'}
  - {name: if-spread, expr: 'if ( true ) then ( 1 ) else ( 2 )', value: 1}
  - {name: if-tight, expr: 'if(true)then(1)else(2)', value: 1}
  - {name: match-spread, expr: 'match ( A ( ) , 2 ) with | ( B ( ) , _ ) => 0 | ( C ( ) , _ ) => 0 | ( a , b ) => b', value: 2}
  - {name: match-tight, expr: 'match(A(),2)with|(B(),_)=>0|(C(),_)=>0|(a,b)=>b', value: 2}
  - {name: set-comprehension-spread, expr: '{ x | x <- { 1 , 2 } , x > 1 , true }', gives: '{2}'}
  - {name: set-comprehension-tight, expr: '{x|x<-{1,2},x>1,true}', gives: '{2}'}
  - {name: map-comprehension-spread, expr: '{ v |-> k | k |-> v <- { 1 |-> 2 } }', gives: '{2 |-> 1}'}
  - {name: map-comprehension-tight, expr: '{v|->k|k|->v<-{1|->2}}', gives: '{2 |-> 1}'}
  - {name: bracketed-generator-spread, expr: '{ v |-> k | ( k |-> v ) <- { 1 |-> 2 } }', gives: '{2 |-> 1}'}
  - {name: bracketed-generator-tight, expr: '{v|->k|(k|->v)<-{1|->2}}', gives: '{2 |-> 1}'}
  - {name: match-clause-spread, expr: '{ x | x <- { 1 } , match ( B ( ) ) with | A ( ) | C ( ) | B ( ) , true }', gives: '{1}'}
  - {name: match-clause-tight, expr: '{x|x<-{1},match(B())with|A()|C()|B(),true}', gives: '{1}'}
  - {name: no-clauses-spread, expr: '{ 1 | }', gives: '{1}', premises: [FLOWSPEC-R9.no-clauses]}
  - {name: no-clauses-tight, expr: '{1|}', gives: '{1}', premises: [FLOWSPEC-R9.no-clauses]}
  - name: lattice-constants-spread
    expr: '( MaySet [ int ] . bottom , MaySet . bottom )'
    gives: '({}, {})'
    ruling: FLOWSPEC-R1.inside-a-form
    readings: {one-token: {error: syntax}}
  - {name: lattice-constants-tight, expr: '(MaySet[int].bottom,MaySet.bottom)', gives: '({}, {})'}
  - name: lattice-call-spread
    expr: 'Map [ int , MaySet ] . lub ( { } , { 1 |-> { 2 } } )'
    gives: '{1 |-> {2}}'
    ruling: FLOWSPEC-R1.inside-a-form
    readings: {one-token: {error: syntax}}
  - {name: lattice-call-tight, expr: 'Map[int,MaySet].lub({},{1|->{2}})', gives: '{1 |-> {2}}'}
  - {name: position-spread, module: 'functions f(t: term) = position ( t )', accepted: true}
  - {name: position-tight, module: 'functions f(t: term) = position(t)', accepted: true}
