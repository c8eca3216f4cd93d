section: Grammar
level: must
rule: There are no operators but the listed ones.
cases:
  - {name: assignment, source: '1 = 1', accepted: false}
  - {name: strict-equal, source: '1 === 1', accepted: false}
  - {name: strict-not-equal, source: '1 !== 1', accepted: false}
  - {name: diamond, source: '1 <> 1', accepted: false}
  - {name: reversed-at-most, source: '1 =< 1', accepted: false}
  - {name: reversed-at-least, source: '1 => 1', accepted: false}
  - {name: spaceship, source: '1 <=> 1', accepted: false}
  - {name: single-ampersand, source: 'true & true', accepted: false}
  - {name: single-bar, source: 'true|true', accepted: false}
  - {name: three-ampersands, source: 'true &&& true', accepted: false}
  - {name: three-bars, source: 'true ||| true', accepted: false}
  - {name: three-question-marks, source: 'nil ??? 1', accepted: false}
  - {name: power, source: '2 ** 3', accepted: false}
  - {name: two-percents, source: '2 %% 3', accepted: false}
  - {name: caret, source: '2 ^ 3', accepted: false}
  - {name: shift-left, source: '2 << 3', accepted: false}
  - {name: shift-right, source: '2 >> 3', accepted: false}
  - {name: tilde, source: '~2', accepted: false}
  - {name: postfix-bang, source: 'true!', accepted: false}
  - {name: infix-bang, source: 'true ! false', accepted: false}
  - {name: bang-in, source: '1 !in [1]', accepted: false}
  - {name: increment, source: '2++', accepted: false}
  - {name: unicode-minus, source: '2 − 3', accepted: false, tolerates: [QCL-R3.alphabet]}
