section: Grammar 4.1 Function Calls
level: must
rule: >-
  The word if before a parenthesis is a call, unless the keyword conditional matches first. A blank may stand between
  them.
cases:
  - {name: three, source: 'if(true,1,2)', accepted: true}
  - {name: blank, source: 'if (true, 1, 2)', accepted: true, ruling: FEL-R5}
  - {name: comments, source: 'if/*a*/(/*b*/true/*c*/,/*d*/1/*e*/,/*f*/2/*g*/)', accepted: true}
  - {name: none, source: 'if()', accepted: true}
  - {name: blank-without-arguments, source: 'if( )', accepted: true}
  - {name: one, source: 'if(true)', accepted: true}
  - {name: two, source: 'if(true, 1)', accepted: true}
  - {name: four, source: 'if(true, 1, 2, 3)', accepted: true}
  - {name: as-a-left-operand, source: 'if(true, 1, 2) + 3', accepted: true}
  - {name: as-a-right-operand, source: '3 * if(true, 1, 2)', accepted: true}
  - {name: as-an-operand-with-a-blank, source: '3 * if (true, 1, 2)', accepted: true}
  - {name: as-a-ternary-condition, source: 'if(true, true, false) ? 1 : 2', accepted: true}
  - {name: first-argument-in-parentheses, source: 'if((true), 1, 2)', accepted: true}
  - {name: in-both-keyword-branches, source: 'if true then if(true, 1, 2) else if(true, 3, 4)', accepted: true}
  - {name: holds-a-keyword-if, source: 'if(if true then true else false, 1, 2)', accepted: true}
  - {name: trailing-comma, source: 'if(true, 1, 2,)', accepted: false}
  - {name: unclosed, source: 'if(true, 1, 2', accepted: false}
  - {name: word-alone, source: 'if', accepted: false}
  - name: before-a-keyword-if
    source: '[if(true, 1, 2), if true then 3 else 4]'
    accepted: true
    note: A later then was taken for its own.
  - {name: inside-a-keyword-condition, source: 'if (if(true, true, false)) then 1 else 2', accepted: true}
  - {name: before-an-else-if, source: 'if true then if(true, 1, 2) else if true then 3 else 4', accepted: true}
  - name: one-before-a-then
    source: 'if true ? if(true) : true then 1 else 2'
    accepted: true
    note: The then belongs to the outer conditional, and does not make the call a keyword.
