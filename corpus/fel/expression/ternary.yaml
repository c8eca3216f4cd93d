section: Grammar 4 Expression Grammar
level: must
rule: Both branches of a ternary are whole expressions, and both must be there.
cases:
  - {name: plain, source: 'true ? 1 : 2', accepted: true}
  - {name: tight, source: 'true?1:2', accepted: true}
  - {name: comments, source: 'true/*a*/?/*b*/1/*c*/:/*d*/2', accepted: true}
  - {name: nested-in-then, source: 'true ? false ? 1 : 2 : 3', accepted: true}
  - {name: nested-in-else, source: 'true ? 1 : false ? 2 : 3', accepted: true}
  - {name: branches-are-lets, source: 'true ? let x = 1 in x : let y = 2 in y', accepted: true}
  - {name: branches-are-ifs, source: 'true ? if true then 1 else 2 : if true then 3 else 4', accepted: true}
  - {name: branches-have-membership, source: 'true ? 1 in [1] : 2 in [1]', accepted: true}
  - {name: beside-coalescing, source: '$a??$b?$c??1:$d??2', accepted: true, ruling: FEL-R7}
  - {name: as-an-object-value, source: '{k: true ? 1 : 2}', accepted: true}
  - {name: no-else, source: 'true ? 1', accepted: false}
  - {name: no-else-branch, source: 'true ? 1 :', accepted: false}
  - {name: no-then-branch, source: 'true ?: 2', accepted: false}
  - {name: no-condition, source: '? 1 : 2', accepted: false}
  - {name: two-colons, source: 'true ? 1 : 2 : 3', accepted: false}
  - {name: coalescing-then-colon, source: 'true ?? 1 : 2', accepted: false, ruling: FEL-R7}
  - {name: three-question-marks, source: 'true ??? 1 : 2', accepted: false, ruling: FEL-R7}
  - {name: question-marks-apart, source: '$a ? ? 1', accepted: false, ruling: FEL-R7}
  - {name: optional-chaining, source: '$a?.b', accepted: false}
