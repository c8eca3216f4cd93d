section: Semantics 3.5.10 Locale, Runtime Metadata, and Instance Lookup
level: must
rule: locale gives the host's locale tag and runtimeMeta a value of its metadata, each null when it is not set.
defaults:
  diagnostics: false
cases:
  - {name: locale, source: 'locale()', input: {locale: nb-NO}, value: 'nb-NO'}
  - {name: no-locale, source: 'locale()', value: null}
  - {name: meta-string, source: "runtimeMeta('role')", input: {meta: {role: clerk, level: 3}}, value: 'clerk'}
  - {name: meta-number, source: "runtimeMeta('le' & 'vel') + 1", input: {meta: {role: clerk, level: 3}}, value: 4}
  - {name: meta-false, source: "runtimeMeta('beta')", input: {meta: {beta: false}}, value: false}
  - {name: meta-key-is-no-path, source: "runtimeMeta('a.b')", input: {meta: {a.b: 1, a: {b: 2}}}, value: 1}
  - {name: meta-absent, source: "runtimeMeta('Role')", input: {meta: {role: clerk}}, value: null}
  - {name: meta-is-not-data, source: "runtimeMeta('role')", input: {data: {role: clerk}}, value: null}
