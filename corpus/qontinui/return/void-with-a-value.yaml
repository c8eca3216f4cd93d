section: Statement Types, Return Statement
level: should
rule: A void function returns no value.
defaults:
  error: [syntax, static, runtime]
cases:
  - {name: known, body: 'return 1'}
  - {name: from-the-host, body: 'return ui.one()', input: {objects: {ui: {one: 1}}}}
