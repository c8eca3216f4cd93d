section: Grammar 4 Expression Grammar
level: must
rule: A binary operator needs an operand on each side, may have blanks on either, and may be repeated.
cases:
  - {name: or-comments, source: '1 /*a*/ or /*b*/ 2', accepted: true}
  - {name: or-chain, source: '1 or 2 or 3 or 4', accepted: true}
  - {name: or-without-right, source: '1 or', accepted: false}
  - {name: or-without-left, source: 'or 2', accepted: false}
  - {name: and-comments, source: '1 /*a*/ and /*b*/ 2', accepted: true}
  - {name: and-chain, source: '1 and 2 and 3 and 4', accepted: true}
  - {name: and-without-right, source: '1 and', accepted: false}
  - {name: and-without-left, source: 'and 2', accepted: false}
  - {name: equals-tight, source: '1=2', accepted: true}
  - {name: equals-comments, source: '1 /*a*/ = /*b*/ 2', accepted: true}
  - name: equals-chain
    source: '1 = 2 = 3 = 4'
    accepted: true
    ruling: FEL-R13.comparison
    in_edition: {'2026-05': {accepted: false, readings: {groups-left: {accepted: true}}}}
  - {name: equals-without-right, source: '1 =', accepted: false}
  - {name: equals-without-left, source: '= 2', accepted: false}
  - {name: unequal-tight, source: '1!=2', accepted: true}
  - {name: unequal-comments, source: '1 /*a*/ != /*b*/ 2', accepted: true}
  - name: unequal-chain
    source: '1 != 2 != 3 != 4'
    accepted: true
    ruling: FEL-R13.comparison
    in_edition: {'2026-05': {accepted: false, readings: {groups-left: {accepted: true}}}}
  - {name: unequal-without-right, source: '1 !=', accepted: false}
  - {name: unequal-without-left, source: '!= 2', accepted: false}
  - {name: less-tight, source: '1<2', accepted: true}
  - {name: less-comments, source: '1 /*a*/ < /*b*/ 2', accepted: true}
  - name: less-chain
    source: '1 < 2 < 3 < 4'
    accepted: true
    ruling: FEL-R13.comparison
    in_edition: {'2026-05': {accepted: false, readings: {groups-left: {accepted: true}}}}
  - {name: less-without-right, source: '1 <', accepted: false}
  - {name: less-without-left, source: '< 2', accepted: false}
  - {name: greater-tight, source: '1>2', accepted: true}
  - {name: greater-comments, source: '1 /*a*/ > /*b*/ 2', accepted: true}
  - name: greater-chain
    source: '1 > 2 > 3 > 4'
    accepted: true
    ruling: FEL-R13.comparison
    in_edition: {'2026-05': {accepted: false, readings: {groups-left: {accepted: true}}}}
  - {name: greater-without-right, source: '1 >', accepted: false}
  - {name: greater-without-left, source: '> 2', accepted: false}
  - {name: at-most-tight, source: '1<=2', accepted: true}
  - {name: at-most-comments, source: '1 /*a*/ <= /*b*/ 2', accepted: true}
  - name: at-most-chain
    source: '1 <= 2 <= 3 <= 4'
    accepted: true
    ruling: FEL-R13.comparison
    in_edition: {'2026-05': {accepted: false, readings: {groups-left: {accepted: true}}}}
  - {name: at-most-without-right, source: '1 <=', accepted: false}
  - {name: at-most-without-left, source: '<= 2', accepted: false}
  - {name: at-least-tight, source: '1>=2', accepted: true}
  - {name: at-least-comments, source: '1 /*a*/ >= /*b*/ 2', accepted: true}
  - name: at-least-chain
    source: '1 >= 2 >= 3 >= 4'
    accepted: true
    ruling: FEL-R13.comparison
    in_edition: {'2026-05': {accepted: false, readings: {groups-left: {accepted: true}}}}
  - {name: at-least-without-right, source: '1 >=', accepted: false}
  - {name: at-least-without-left, source: '>= 2', accepted: false}
  - {name: coalesce-tight, source: '1??2', accepted: true}
  - {name: coalesce-comments, source: '1 /*a*/ ?? /*b*/ 2', accepted: true}
  - {name: coalesce-chain, source: '1 ?? 2 ?? 3 ?? 4', accepted: true}
  - {name: coalesce-without-right, source: '1 ??', accepted: false}
  - {name: coalesce-without-left, source: '?? 2', accepted: false}
  - {name: plus-tight, source: '1+2', accepted: true}
  - {name: plus-comments, source: '1 /*a*/ + /*b*/ 2', accepted: true}
  - {name: plus-chain, source: '1 + 2 + 3 + 4', accepted: true}
  - {name: plus-without-right, source: '1 +', accepted: false}
  - {name: plus-without-left, source: '+ 2', accepted: false}
  - {name: minus-tight, source: '1-2', accepted: true}
  - {name: minus-comments, source: '1 /*a*/ - /*b*/ 2', accepted: true}
  - {name: minus-chain, source: '1 - 2 - 3 - 4', accepted: true}
  - {name: minus-without-right, source: '1 -', accepted: false}
  - {name: concatenate-tight, source: '1&2', accepted: true}
  - {name: concatenate-comments, source: '1 /*a*/ & /*b*/ 2', accepted: true}
  - {name: concatenate-chain, source: '1 & 2 & 3 & 4', accepted: true}
  - {name: concatenate-without-right, source: '1 &', accepted: false}
  - {name: concatenate-without-left, source: '& 2', accepted: false}
  - {name: times-tight, source: '1*2', accepted: true}
  - {name: times-comments, source: '1 /*a*/ * /*b*/ 2', accepted: true}
  - {name: times-chain, source: '1 * 2 * 3 * 4', accepted: true}
  - {name: times-without-right, source: '1 *', accepted: false}
  - {name: times-without-left, source: '* 2', accepted: false}
  - {name: divide-tight, source: '1/2', accepted: true}
  - {name: divide-comments, source: '1 /*a*/ / /*b*/ 2', accepted: true}
  - {name: divide-chain, source: '1 / 2 / 3 / 4', accepted: true}
  - {name: divide-without-right, source: '1 /', accepted: false}
  - {name: divide-without-left, source: '/ 2', accepted: false}
  - {name: remainder-tight, source: '1%2', accepted: true}
  - {name: remainder-comments, source: '1 /*a*/ % /*b*/ 2', accepted: true}
  - {name: remainder-chain, source: '1 % 2 % 3 % 4', accepted: true}
  - {name: remainder-without-right, source: '1 %', accepted: false}
  - {name: remainder-without-left, source: '% 2', accepted: false}
  - name: mixed-comparisons
    source: '1 < 2 >= 3 > 4 <= 5'
    accepted: true
    ruling: FEL-R13.comparison
    in_edition: {'2026-05': {accepted: false, readings: {groups-left: {accepted: true}}}}
  - {name: mixed-sums, source: '1 + 2 & 3 - 4', accepted: true}
  - {name: two-operators, source: '1 + * 2', accepted: false}
  - {name: comparisons-around-equals, source: '1 < 2 = 3 >= 4', accepted: true}
  - {name: chain-in-parentheses, source: '(1 < 2) < (3 = 4) = (5 != 6)', accepted: true}
