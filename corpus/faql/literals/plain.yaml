section: Primitive Types
level: must
rule: Booleans, decimal integers and strings in double quotes stand for themselves.
cases:
  - {name: 'true', condition: 'true', holds: true}
  - {name: 'false', condition: 'false', holds: false}
  - {name: zero, condition: '0 == children.length', holds: true}
  - {name: every-digit, condition: '1234567890 == prop("a") as int', props: {a: 1234567890}, holds: true}
  - {name: nine, condition: '9 == 4 + 5', holds: true}
  - {name: string, condition: '"Save all" == prop("a") as string', props: {a: Save all}, holds: true}
  - {name: empty-string, condition: '"" == prop("a") as string', props: {a: ''}, holds: true}
  - name: string-beyond-ascii
    condition: "\"\u00E9\u4E2D\U0001F600\" == prop(\"a\") as string"
    props: {a: "\u00E9\u4E2D\U0001F600"}
    holds: true
  - {name: string-of-syntax, condition: '"} report: ( || ''" == prop("a") as string', props: {a: "} report: ( || '"}, holds: true}
  - {name: string-keeps-its-blanks, condition: '" a  b " == prop("a") as string', props: {a: ' a  b '}, holds: true}
  - {name: unclosed-string, source: 'rule "r" on any { ensure: false report: "m }', accepted: false}
