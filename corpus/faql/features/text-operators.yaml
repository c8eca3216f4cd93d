section: Operator Precedence
level: must
ruling: FAQL-R37
rule: With `text_ops`, the words `contains` and `matches` are operators at the level of `==`.
defaults:
  features: [text_ops]
cases:
  - {name: contains-then-equal, condition: '"ab" contains "a" == true', holds: true}
  - {name: equal-then-contains, condition: 'true == "ab" contains "a"', holds: false, premises: [FAQL-R23.other-types]}
  - {name: contains-around-and, condition: '"ab" contains "a" && "cd" contains "d"', holds: true}
  - {name: less-before-contains, condition: '1 < 2 contains "a"', holds: false}
  - {name: contains-without-blanks, condition: '"ab"contains"a"', holds: true}
  - {name: contains-between-comments, condition: "\"ab\"// a\ncontains// b\n\"a\"", holds: true}
  - {name: contains-without-right, condition: '("ab" contains)', accepted: false}
  - {name: contains-joined-to-a-name, condition: '"ab" containsrole', accepted: false, ruling: FAQL-R4.boundaries, readings: {none: {accepted: true}}}
  - {name: contains-in-capitals, condition: '"ab" CONTAINS "a"', accepted: false}
  - {name: contains-with-the-other-features, condition: '"ab" contains "a"', features: [bare_props, widget_type], accepted: false}
  - {name: matches-then-equal, condition: '"ab" matches "a" == true', holds: true}
  - {name: equal-then-matches, condition: 'true == "ab" matches "a"', holds: false, premises: [FAQL-R23.other-types]}
  - {name: matches-around-and, condition: '"ab" matches "a" && "cd" matches "d"', holds: true}
  - {name: less-before-matches, condition: '1 < 2 matches "a"', holds: false}
  - {name: matches-without-blanks, condition: '"ab"matches"a"', holds: true}
  - {name: matches-between-comments, condition: "\"ab\"// a\nmatches// b\n\"a\"", holds: true}
  - {name: matches-without-right, condition: '("ab" matches)', accepted: false}
  - {name: matches-joined-to-a-name, condition: '"ab" matchesrole', accepted: false, ruling: FAQL-R4.boundaries, readings: {none: {accepted: true}}}
  - {name: matches-in-capitals, condition: '"ab" MATCHES "a"', accepted: false}
  - {name: matches-with-the-other-features, condition: '"ab" matches "a"', features: [bare_props, widget_type], accepted: false}
  - name: all-features-together
    condition: 'widgetType contains "Icon" && prop("tip") matches "^Op"'
    features: [bare_props, widget_type, text_ops]
    tree: {type: IconButton, props: {tip: Open}}
    holds: true
