section: Grammar 7 Conformance
level: must
rule: >-
  Rule 4: an escape that the grammar does not list is a syntax error.
cases:
  - {name: bell, source: '''\a''', accepted: false}
  - {name: bell-in-double, source: '"\a"', accepted: false}
  - {name: backspace, source: '''\b''', accepted: false, note: 'JSON has this escape, and FEL does not.'}
  - {name: form-feed, source: '"\f"', accepted: false, note: 'JSON has this escape, and FEL does not.'}
  - {name: slash, source: '"\/"', accepted: false, note: 'JSON has this escape, and FEL does not.'}
  - {name: vertical-tab, source: '''\v''', accepted: false}
  - {name: zero, source: '''\0''', accepted: false}
  - {name: hex-byte, source: '''\x41''', accepted: false}
  - {name: capital-n, source: '''\N''', accepted: false}
  - {name: regex-class, source: '''\d''', accepted: false}
  - {name: regex-class-doubled, source: '''\\d''', accepted: true}
  - {name: dollar, source: '''\$''', accepted: false}
  - {name: space, source: '''\ ''', accepted: false}
  - {name: line-break, source: "'\\\n'", accepted: false}
  - {name: after-an-escaped-backslash, source: '''\\\q''', accepted: false}
  - {name: in-an-object-key, source: '{''\q'': 1}', accepted: false}
  - {name: in-an-instance-name, source: '@instance(''\q'')', accepted: false}
