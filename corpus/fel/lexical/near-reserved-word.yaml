section: Grammar 3.3 Reserved Words
level: must
rule: A name may start or end with a reserved word, or differ from one in case.
cases:
  - {name: trueish, source: 'trueish(1)', accepted: true}
  - {name: falsehood, source: 'falsehood(1)', accepted: true}
  - {name: nullify, source: 'nullify(1)', accepted: true}
  - {name: android, source: 'android(1)', accepted: true}
  - {name: order, source: 'order(1)', accepted: true}
  - {name: notify, source: 'notify(1)', accepted: true}
  - {name: inside, source: 'inside(1)', accepted: true}
  - {name: iffy, source: 'iffy(1)', accepted: true}
  - {name: thence, source: 'thence(1)', accepted: true}
  - {name: elsewhere, source: 'elsewhere(1)', accepted: true}
  - {name: letter, source: 'letter(1)', accepted: true}
  - {name: then-a, source: 'ina()', accepted: true}
  - {name: then-z, source: 'inz()', accepted: true}
  - {name: then-capital-a, source: 'inA()', accepted: true}
  - {name: then-capital-z, source: 'inZ()', accepted: true}
  - {name: then-zero, source: 'in0()', accepted: true}
  - {name: then-nine, source: 'in9()', accepted: true}
  - {name: then-underscore, source: 'in_()', accepted: true}
  - {name: not-then-each-range, source: '[nota(), notz(), notA(), notZ(), not0(), not9(), not_()]', accepted: true}
  - {name: literals-then-a-digit, source: '[true1(), false1(), null1()]', accepted: true}
  - {name: ends-with-one, source: 'margin(floor(1))', accepted: true}
  - {name: capitals, source: '[If(), AND(), Null()]', accepted: true}
  - {name: as-keys, source: '{order: 1, nullable: 2, if_: 3}', accepted: true}
  - {name: as-contexts, source: '[@notes, @inner, @trueValue]', accepted: true}
  - {name: as-steps, source: '$a.order.inner.notes', accepted: true}
