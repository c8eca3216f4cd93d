section: Grammar 3.3 Reserved Words
level: must
rule: An operator word or a literal word ends only where no letter, digit or underscore follows.
cases:
  - {name: and-then-bracket, source: '(true)and(false)', accepted: true}
  - {name: or-then-bracket, source: '(true)or(false)', accepted: true}
  - {name: in-then-bracket, source: '(1)in[1]', accepted: true}
  - {name: not-in-then-bracket, source: '(1)not in[1]', accepted: true}
  - {name: not-then-dollar, source: 'not$a', accepted: true}
  - {name: and-then-quote, source: "'a'and'b'", accepted: true}
  - {name: or-then-at, source: '$a or@b', accepted: true}
  - {name: in-then-dollar, source: '1 in$a', accepted: true}
  - {name: and-then-comment, source: 'true and/**/false', accepted: true}
  - {name: true-then-operator, source: 'true=false', accepted: true}
  - {name: and-then-letter, source: 'true andfalse', accepted: false}
  - {name: and-then-digit, source: 'true and1', accepted: false}
  - {name: and-then-underscore, source: 'true and_()', accepted: false}
  - {name: or-then-letter, source: 'true orfalse', accepted: false}
  - {name: or-then-digit, source: 'true or9', accepted: false}
  - {name: or-then-capital, source: 'true orZ()', accepted: false}
  - {name: in-then-letter, source: '1 inabs(1)', accepted: false}
  - {name: in-then-digit, source: '1 in0', accepted: false}
  - {name: in-then-capital, source: '1 inA()', accepted: false}
  - {name: true-then-and, source: 'trueand false', accepted: false}
  - {name: false-then-or, source: 'falseor true', accepted: false}
  - {name: null-then-in, source: 'nullin $a', accepted: false}
  - {name: not-then-letter, source: 'notz 1', accepted: false}
