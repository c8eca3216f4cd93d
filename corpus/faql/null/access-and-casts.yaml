section: Null Handling (Safe Navigation)
level: must
rule: A missing property is null, and stays null under every cast. Null equals null and no other value.
cases:
  - {name: int-equals-int, condition: 'prop("gone") as int == prop("other") as int', holds: true}
  - {name: string-equals-string, condition: 'prop("gone") as string == prop("other") as string', holds: true}
  - {name: bool-equals-bool, condition: 'prop("gone") as bool == prop("other") as bool', holds: true}
  - name: int-equals-string
    condition: 'prop("gone") as int == prop("gone") as string'
    one_of: [{holds: true}, {error: [syntax, static]}]
    tolerates: [FAQL-R23.other-types]
  - name: string-equals-bool
    condition: 'prop("gone") as string == prop("gone") as bool'
    one_of: [{holds: true}, {error: [syntax, static]}]
    tolerates: [FAQL-R23.other-types]
  - {name: not-zero, condition: 'prop("gone") as int == 0', holds: false}
  - {name: not-minus-one, condition: 'prop("gone") as int == -1', holds: false}
  - {name: not-empty, condition: 'prop("gone") as string == ""', holds: false}
  - {name: not-the-text-null, condition: 'prop("gone") as string == "null"', holds: false, note: Casts by printing}
  - {name: not-the-text-none, condition: 'prop("gone") as string == "None"', holds: false, note: Casts with str of Python}
  - {name: not-the-text-undefined, condition: 'prop("gone") as string == "undefined"', holds: false, note: Casts with String of JavaScript}
  - {name: not-false, condition: 'prop("gone") as bool == false', holds: false, ruling: FAQL-R18}
  - {name: not-true, condition: 'prop("gone") as bool == true', holds: false}
  - {name: beside-other-props, condition: 'prop("gone") as int == 1', props: {here: 1}, holds: false}
  - {name: host-object-member-is-missing, condition: 'prop("constructor") as string == prop("gone") as string', props: {a: 1}, holds: true}
