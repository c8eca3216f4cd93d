section: Grammar (EBNF)
level: must
rule: A selector is one or more of `any`, `role(word)`, `type(word)` and `kind(word)`, joined by `||`.
cases:
  - {name: all-four-terms, selector: 'role(button) || type(Chip) || kind(input) || any', accepted: true}
  - {name: leading-bars, selector: '|| role(button)', accepted: false}
  - {name: trailing-bars, selector: 'role(button) ||', accepted: false}
  - {name: single-bar, selector: 'role(button) | role(slider)', accepted: false}
  - {name: doubled-bars, selector: 'role(button) || || role(slider)', accepted: false}
  - {name: and, selector: 'role(button) && type(Chip)', accepted: false}
  - {name: comma, selector: 'role(button), role(slider)', accepted: false}
  - {name: nothing-between, selector: 'role(button) role(slider)', accepted: false}
  - {name: negated, selector: '!role(button)', accepted: false}
  - {name: bracketed, selector: '(role(button))', accepted: false}
  - {name: any-with-brackets, selector: 'any()', accepted: false}
  - {name: any-with-argument, selector: 'any(button)', accepted: false}
  - {name: unknown-term, selector: 'label(button)', accepted: false}
  - {name: bare-role-name, selector: 'button', accepted: false}
  - {name: union-inside-brackets, selector: 'role(button || slider)', accepted: false}
  - name: dotted-argument
    selector: 'type(ListView.builder)'
    accepted: false
    ruling: FAQL-R4.letters
    tolerates: [FAQL-R5.members]
    readings: {wider: {accepted: true}}
  - {name: role-empty, selector: 'role()', accepted: false}
  - {name: role-quoted, selector: 'role("button")', accepted: false}
  - {name: role-two-arguments, selector: 'role(button, button)', accepted: false}
  - {name: role-unclosed, selector: 'role(button', accepted: false}
  - {name: role-alone, selector: 'role', accepted: false}
  - {name: type-empty, selector: 'type()', accepted: false}
  - {name: type-quoted, selector: 'type("Chip")', accepted: false}
  - {name: type-two-arguments, selector: 'type(Chip, Chip)', accepted: false}
  - {name: type-unclosed, selector: 'type(Chip', accepted: false}
  - {name: type-alone, selector: 'type', accepted: false}
  - {name: kind-empty, selector: 'kind()', accepted: false}
  - {name: kind-quoted, selector: 'kind("input")', accepted: false}
  - {name: kind-two-arguments, selector: 'kind(input, input)', accepted: false}
  - {name: kind-unclosed, selector: 'kind(input', accepted: false}
  - {name: kind-alone, selector: 'kind', accepted: false}
