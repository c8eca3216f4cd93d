section: Error Handling, Error Propagation
level: must
rule: The calls reported with an error are the host calls that were completed.
cases:
  - name: method-not-found-is-left-out
    body: 'ui.log(1); ui.missing(2)'
    input: {objects: {ui: {log: null}}}
    error: runtime
    calls: 'ui.log(1)'
    ruling: QONTINUI-R43.failed-call
    readings: {listed: {error: runtime, calls: 'ui.log(1); ui.missing(2)'}}
    premises: [QONTINUI-R41.phase]
  - name: null-receiver-is-left-out
    parameters: object page
    body: 'ui.log(1); page.log(2)'
    arguments: [null]
    input: {objects: {ui: {log: null}}}
    error: runtime
    calls: 'ui.log(1)'
    ruling: QONTINUI-R43.ends
