section: Grammar
level: must
rule: A binary operator needs an operand on each side, and a unary one needs one after it.
cases:
  - {name: after-times, source: '3 *', accepted: false}
  - {name: before-times, source: '* 3', accepted: false}
  - {name: after-divide, source: '3 /', accepted: false}
  - {name: before-divide, source: '/ 3', accepted: false}
  - {name: after-remainder, source: '3 %', accepted: false}
  - {name: before-remainder, source: '% 3', accepted: false}
  - {name: after-plus, source: '3 +', accepted: false}
  - {name: after-minus, source: '3 -', accepted: false}
  - {name: after-equal, source: '3 ==', accepted: false}
  - {name: before-equal, source: '== 3', accepted: false}
  - {name: after-unequal, source: '3 !=', accepted: false}
  - {name: before-unequal, source: '!= 3', accepted: false}
  - {name: after-less, source: '3 <', accepted: false}
  - {name: before-less, source: '< 3', accepted: false}
  - {name: after-greater, source: '3 >', accepted: false}
  - {name: before-greater, source: '> 3', accepted: false}
  - {name: after-at-most, source: '3 <=', accepted: false}
  - {name: before-at-most, source: '<= 3', accepted: false}
  - {name: after-at-least, source: '3 >=', accepted: false}
  - {name: before-at-least, source: '>= 3', accepted: false}
  - {name: after-in, source: '3 in', accepted: false}
  - {name: before-in, source: 'in [3]', accepted: false}
  - {name: after-and, source: 'true &&', accepted: false}
  - {name: before-and, source: '&& true', accepted: false}
  - {name: after-or, source: 'true ||', accepted: false}
  - {name: before-or, source: '|| true', accepted: false}
  - {name: after-coalesce, source: '3 ??', accepted: false}
  - {name: before-coalesce, source: '?? 3', accepted: false}
  - {name: after-not, source: '!', accepted: false}
  - {name: after-negate, source: '-', accepted: false}
  - {name: plus-alone, source: '+', accepted: false}
  - {name: between-two-operators, source: '3 + * 3', accepted: false}
  - {name: at-the-end-of-a-chain, source: '3 + 3 +', accepted: false}
  - {name: before-a-bracket, source: '[3 +]', accepted: false}
