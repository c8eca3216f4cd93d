section: Special Semantics
level: must
rule: A failed access equals nil, and nil is unequal to every other value.
ruling: QCL-R16.nil
cases:
  - {name: missing-equals-nil, source: '@ghost == nil', value: true}
  - {name: missing-differs-from-nil, source: '@ghost != nil', value: false}
  - {name: missing-differs-from-an-int, source: '@ghost != 3', value: true}
  - {name: missing-equals-an-int, source: '@ghost == 3', value: false}
  - {name: nil-on-the-left, source: 'nil == @ghost', value: true}
  - {name: two-missing-paths, source: '@ghost == @phantom.a', value: true}
  - name: missing-and-null
    source: '@ghost == @a'
    input: {a: null}
    value: true
    note: JavaScript's undefined against null.
  - {name: present-differs-from-nil, source: '@a != nil', input: {a: 0}, value: true}
  - {name: not-false, source: 'nil == false', value: false}
  - {name: not-zero, source: 'nil == 0', value: false}
  - {name: not-the-empty-string, source: 'nil == ""', value: false}
  - {name: not-its-name, source: 'nil == "nil"', value: false}
  - {name: not-the-empty-list, source: 'nil == []', value: false}
  - {name: not-the-empty-map, source: 'nil == {}', value: false}
