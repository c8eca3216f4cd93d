section: Error Handling, Runtime Errors
level: must
rule: 'Every zero divisor is an error of the run: for `%` too, and for doubles.'
defaults:
  input: {objects: {ui: {log: null}}}
  error: runtime
cases:
  - {name: remainder, body: 'ui.log(1 % 0)', ruling: QONTINUI-R22.integers}
  - name: doubles
    body: 'ui.log(1.0 / 0.0)'
    ruling: QONTINUI-R22.doubles
    readings: {ieee: {value: null, calls: 'ui.log({"$float": "inf"})'}}
  - {name: negative-zero, body: 'ui.log(1.0 / -0.0)', premises: [QONTINUI-R22.doubles]}
  - name: integer-by-double
    body: 'ui.log(1 / 0.0)'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R22.doubles
    readings: {ieee: {value: null, calls: 'ui.log({"$float": "inf"})'}}
    tolerates: [QONTINUI-R24.mixing]
  - name: double-by-integer
    body: 'ui.log(1.0 / 0)'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R22.doubles
    readings: {ieee: {value: null, calls: 'ui.log({"$float": "inf"})'}}
    tolerates: [QONTINUI-R24.mixing]
  - name: remainder-of-doubles
    body: 'ui.log(1.0 % 0.0)'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R22.doubles
    readings: {ieee: {value: null, calls: 'ui.log({"$float": "NaN"})'}}
    tolerates: [QONTINUI-R21.doubles]
  - name: remainder-by-negative-zero
    body: 'ui.log(1 % -0.0)'
    error: [syntax, static, runtime]
    premises: [QONTINUI-R22.doubles]
    tolerates: [QONTINUI-R24.mixing, QONTINUI-R21.doubles]
  - name: remainder-of-a-double-by-an-integer
    body: 'ui.log(1.0 % 0)'
    error: [syntax, static, runtime]
    premises: [QONTINUI-R22.doubles]
    tolerates: [QONTINUI-R24.mixing, QONTINUI-R21.doubles]
  - name: zero-by-zero
    body: 'ui.log(0.0 / 0.0)'
    ruling: QONTINUI-R22.doubles
    readings: {ieee: {value: null, calls: 'ui.log({"$float": "NaN"})'}}
  - {name: remainder-of-zero, body: 'ui.log(0 % 0)', ruling: QONTINUI-R22.integers}
