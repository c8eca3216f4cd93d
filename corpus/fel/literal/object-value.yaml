section: Grammar 4.2 Object Literals
level: must
rule: An object literal maps each key to the value of its expression.
defaults:
  diagnostics: false
cases:
  - {name: empty, source: '{}', value: {}}
  - {name: entries, source: '{a: 1 + 1, ''b c'': ''x'', "d": [true]}', value: {a: 2, b c: 'x', d: [true]}}
  - {name: null-is-kept, source: '{a: null}', value: {a: null}}
  - {name: nested, source: '{a: {b: {c: 1}}}', value: {a: {b: {c: 1}}}}
  - {name: escaped-key, source: '{''\u0061\n'': 1}', value: {"a\n": 1}}
  - {name: key-is-not-looked-up, source: "let a = 'b' in {a: a}", value: {a: 'b'}}
  - {name: step, source: '{a: 1, b: 2}.b', value: 2}
  - {name: step-to-a-string-key, source: "{'k': 3}.k", value: 3}
  - name: proto-is-a-plain-key
    source: '{__proto__: 4}.__proto__'
    value: 4
    note: JavaScript treats this key specially.
  - {name: holds-a-date, source: '{on: @2031-04-17}', value: {'on': {$date: '2031-04-17'}}}
  - {name: key-like-a-protocol-tag, source: "{'$date': 'x'}", value: {$object: {$date: 'x'}}}
  - {name: many-keys, sizes: [33, 256, 1001], source: '{<<k#{i}: #{i}<|>, >>}.k#{n}', value: '#{n}'}
