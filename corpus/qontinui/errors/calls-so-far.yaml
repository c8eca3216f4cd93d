section: Error Handling, Error Propagation
level: open
ruling: QONTINUI-R43
rule: The calls reported with an error are the host calls that were completed.
cases:
  - name: method-not-found-is-left-out
    body: 'ui.log(1); ui.missing(2)'
    input: {objects: {ui: {log: null}}}
    error: runtime
    calls: 'ui.log(1)'
