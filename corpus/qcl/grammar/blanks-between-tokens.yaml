section: Grammar
level: must
rule: Blanks and comments may stand between any two tokens, and are needed only where two would merge.
ruling: QCL-R1.placement
cases:
  - {name: multiplicative-tight, source: '9*4/3%7', value: 5}
  - {name: multiplicative-spaced, source: "9\n *\n 4\n /\n 3\n %\n 7", value: 5}
  - {name: multiplicative-commented, source: '9 /**/ * /**/ 4 /**/ / /**/ 3 /**/ % /**/ 7', value: 5}
  - {name: additive-tight, source: '9+4-3+1', value: 11}
  - {name: additive-spaced, source: "9\n +\n 4\n -\n 3\n +\n 1", value: 11}
  - {name: additive-commented, source: '9 /**/ + /**/ 4 /**/ - /**/ 3 /**/ + /**/ 1', value: 11}
  - {name: equality-tight, source: '9==9!=false==true', value: true}
  - {name: equality-spaced, source: "9\n ==\n 9\n !=\n false\n ==\n true", value: true}
  - {name: equality-commented, source: '9 /**/ == /**/ 9 /**/ != /**/ false /**/ == /**/ true', value: true}
  - {name: order-tight, source: '[1<2,1>2,1<=2,1>=2]', value: [true, false, true, false]}
  - name: order-spaced
    source: "[\n 1\n <\n 2\n ,\n 1\n >\n 2\n ,\n 1\n <=\n 2\n ,\n 1\n >=\n 2\n ]"
    value: [true, false, true, false]
  - name: order-commented
    source: '[ /**/ 1 /**/ < /**/ 2 /**/ , /**/ 1 /**/ > /**/ 2 /**/ , /**/ 1 /**/ <= /**/ 2 /**/ , /**/ 1 /**/ >= /**/ 2 /**/ ]'
    value: [true, false, true, false]
  - {name: in-tight, source: '"a"in"ab"in[true]', value: true}
  - {name: in-spaced, source: "\"a\"\n in\n \"ab\"\n in\n [\n true\n ]", value: true}
  - {name: in-commented, source: '"a" /**/ in /**/ "ab" /**/ in /**/ [ /**/ true /**/ ]', value: true}
  - {name: and-tight, source: 'true&&true&&false', value: false}
  - {name: and-spaced, source: "true\n &&\n true\n &&\n false", value: false}
  - {name: and-commented, source: 'true /**/ && /**/ true /**/ && /**/ false', value: false}
  - {name: or-tight, source: 'false||false||true', value: true}
  - {name: or-spaced, source: "false\n ||\n false\n ||\n true", value: true}
  - {name: or-commented, source: 'false /**/ || /**/ false /**/ || /**/ true', value: true}
  - {name: coalesce-tight, source: 'nil??nil??a', value: "a"}
  - {name: coalesce-spaced, source: "nil\n ??\n nil\n ??\n a", value: "a"}
  - {name: coalesce-commented, source: 'nil /**/ ?? /**/ nil /**/ ?? /**/ a', value: "a"}
  - {name: ternary-tight, source: 'false?a:true?b:c', value: "b"}
  - {name: ternary-spaced, source: "false\n ?\n a\n :\n true\n ?\n b\n :\n c", value: "b"}
  - {name: ternary-commented, source: 'false /**/ ? /**/ a /**/ : /**/ true /**/ ? /**/ b /**/ : /**/ c', value: "b"}
  - {name: not-tight, source: '!!false', value: false}
  - {name: not-spaced, source: "!\n !\n false", value: false}
  - {name: not-commented, source: '! /**/ ! /**/ false', value: false}
  - {name: negate-tight, source: '--(9)', value: 9}
  - {name: negate-spaced, source: "-\n -\n (\n 9\n )", value: 9}
  - {name: negate-commented, source: '- /**/ - /**/ ( /**/ 9 /**/ )', value: 9}
  - {name: parentheses-tight, source: '((9))', value: 9}
  - {name: parentheses-spaced, source: "(\n (\n 9\n )\n )", value: 9}
  - {name: parentheses-commented, source: '( /**/ ( /**/ 9 /**/ ) /**/ )', value: 9}
  - {name: list-tight, source: '[1,[],[2],3,]', value: [1, [], [2], 3]}
  - {name: list-spaced, source: "[\n 1\n ,\n [\n ]\n ,\n [\n 2\n ]\n ,\n 3\n ,\n ]", value: [1, [], [2], 3]}
  - name: list-commented
    source: '[ /**/ 1 /**/ , /**/ [ /**/ ] /**/ , /**/ [ /**/ 2 /**/ ] /**/ , /**/ 3 /**/ , /**/ ]'
    value: [1, [], [2], 3]
  - {name: map-tight, source: '{a:1,b:{},c:{d:2},}', value: {a: 1, b: {}, c: {d: 2}}}
  - name: map-spaced
    source: "{\n a\n :\n 1\n ,\n b\n :\n {\n }\n ,\n c\n :\n {\n d\n :\n 2\n }\n ,\n }"
    value: {a: 1, b: {}, c: {d: 2}}
  - name: map-commented
    source: '{ /**/ a /**/ : /**/ 1 /**/ , /**/ b /**/ : /**/ { /**/ } /**/ , /**/ c /**/ : /**/ { /**/ d /**/ : /**/ 2 /**/ } /**/ , /**/ }'
    value: {a: 1, b: {}, c: {d: 2}}
  - {name: not-after-equal, source: 'true==!false', value: true}
  - {name: not-after-unequal, source: 'true!=!false', value: false}
  - {name: not-after-and-or, source: 'true&&!true||!false', value: true}
  - {name: minus-after-less, source: '1<-2', value: false}
  - {name: not-after-a-question-mark, source: 'true?!true:!false', value: false}
  - {name: paths-around-operators, source: '@a?@b:@c??@b', input: {a: false, b: 2}, value: 2}
