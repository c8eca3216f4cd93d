section: Grammar (EBNF)
level: must
rule: The grammar has no operator that is a word.
cases:
  - {name: contains, condition: '("ab" contains "a")', accepted: false}
  - {name: matches, condition: '("ab" matches "a")', accepted: false}
