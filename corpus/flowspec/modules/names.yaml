section: Modules
level: must
ruling: FLOWSPEC-R3.grammar
rule: >-
  A lowercase identifier names a module. We also take parts joined by `/`, each a letter and then letters, digits or
  `-`.
cases:
  - {name: lower-a, source: 'module a', accepted: true}
  - {name: lower-z, source: 'module z', accepted: true}
  - name: capital
    source: 'module Main'
    accepted: true
    level: open
    ruling: FLOWSPEC-R3.module-name
    readings: {narrower: {accepted: false}}
  - {name: upper-a, source: 'module A', accepted: true, premises: [FLOWSPEC-R3.module-name]}
  - {name: upper-z, source: 'module Z', accepted: true, premises: [FLOWSPEC-R3.module-name]}
  - name: every-later-character
    source: 'module xabcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-'
    accepted: true
    level: open
    ruling: FLOWSPEC-R3.module-name
    readings: {narrower: {accepted: false}}
  - name: two-parts
    source: 'module lang/flow'
    accepted: true
    level: open
    ruling: FLOWSPEC-R3.module-name
    readings: {narrower: {accepted: false}}
  - {name: four-parts, source: 'module a/Z/z-1/A', accepted: true, premises: [FLOWSPEC-R3.module-name]}
  - name: starts-with-a-digit
    source: 'module 1a'
    accepted: false
    level: open
    ruling: FLOWSPEC-R3.module-name
    readings: {wider: {accepted: true}}
  - name: starts-with-a-hyphen
    source: 'module -a'
    accepted: false
    level: open
    ruling: FLOWSPEC-R3.module-name
    readings: {wider: {accepted: true}}
  - name: part-starts-with-a-digit
    source: 'module a/1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R3.module-name
    readings: {wider: {accepted: true}}
  - name: leading-slash
    source: 'module /a'
    accepted: false
    level: open
    ruling: FLOWSPEC-R3.module-name
    readings: {wider: {accepted: true}}
  - {name: trailing-slash, source: 'module a/', accepted: false, premises: [FLOWSPEC-R3.module-name]}
  - name: underscore
    source: 'module a_b'
    accepted: false
    level: open
    ruling: FLOWSPEC-R3.module-name
    readings: {wider: {accepted: true}}
  - {name: dot, source: 'module a.b', accepted: false, level: open, ruling: FLOWSPEC-R3.module-name, readings: {wider: {accepted: true}}}
  - name: accent
    source: "module caf\u00E9"
    accepted: false
    level: open
    ruling: FLOWSPEC-R3.module-name
    readings: {wider: {accepted: true}}
  - name: blank-before-a-slash
    source: 'module a /b'
    accepted: false
    level: open
    ruling: FLOWSPEC-R3.module-name
    readings: {wider: {accepted: true}}
  - {name: blank-after-a-slash, source: 'module a/ b', accepted: false, premises: [FLOWSPEC-R3.module-name]}
  - {name: quoted, source: 'module "a"', accepted: false, level: open, ruling: FLOWSPEC-R3.module-name, readings: {wider: {accepted: true}}}
  - name: imported-with-parts
    source: 'module m imports lang/flow-2 Lib/A'
    one_of: [{accepted: true}, {error: static}]
    premises: [FLOWSPEC-R3.module-name]
  - name: import-starts-with-a-section-word
    source: 'module m imports typesx functionsB propertyX'
    one_of: [{accepted: true}, {error: static}]
  - name: import-is-a-section-word-and-more
    source: 'module m imports types/int functions-2'
    accepted: true
    level: open
    ruling: FLOWSPEC-R3.module-name
    readings: {narrower: {accepted: false}}
  - name: import-named-control
    source: 'module m imports control flow'
    one_of: [{accepted: true}, {error: static}]
    level: open
    ruling: FLOWSPEC-R2.reserved
    readings: {more: {accepted: false}}
  - name: header-runs-on-among-imports
    source: 'module m imports control-flowrules'
    accepted: true
    level: open
    ruling: FLOWSPEC-R3.module-name
    readings: {narrower: {accepted: false}}
  - name: second-word-of-a-header-runs-on
    source: 'module m imports control-flow rules2'
    accepted: true
    level: open
    ruling: FLOWSPEC-R3.module-name
    readings: {narrower: {accepted: false}}
    note: Two imports, and no section
  - name: letter-after-a-header
    source: 'module m imports control-flow rulesx'
    accepted: true
    same_as: {source: 'module m imports control-flow xrules'}
    ruling: FLOWSPEC-R3.module-name
    tolerates: [FLOWSPEC-R3.module-name]
    note: Fails only where `xrules` gets another answer, as when a header needs no end of its last word
  - name: first-word-of-a-header-and-more
    source: 'module m imports control-flow/rules control-flow-rules property/rules'
    accepted: true
    level: open
    ruling: FLOWSPEC-R3.module-name
    readings: {narrower: {accepted: false}}
  - {name: letters-and-digits, source: 'module liveVars2', accepted: true}
