section: Error Handling, Runtime Errors
level: must
rule: Calling a method on null is an error of the run.
defaults:
  parameters: object page
  arguments: [null]
  input: {objects: {ui: {log: null}}}
  error: runtime
cases:
  - {name: statement, body: 'page.log(1)'}
  - {name: expression, body: 'ui.log(page.log())'}
  - {name: guard-the-wrong-way, body: 'ui.log((page == null) && page.log())'}
