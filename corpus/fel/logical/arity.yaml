section: Semantics 3.5.5 Logical Functions
level: must
rule: Calling a logical function with too few or too many arguments is a definition error.
ruling: FEL-R20
cases:
  - {name: if-too-few, source: 'if(true, 1)', error: static}
  - {name: if-too-many, source: 'if(true, 1, 2, 2)', error: static}
  - {name: coalesce-too-few, source: 'coalesce(1)', error: static, ruling: FEL-R39}
  - {name: empty-too-few, source: 'empty()', error: static}
  - {name: empty-too-many, source: 'empty(1, 1)', error: static}
  - {name: present-too-few, source: 'present()', error: static}
  - {name: present-too-many, source: 'present(1, 1)', error: static}
  - {name: selected-too-few, source: "selected(['a'])", error: static}
  - {name: selected-too-many, source: "selected(['a'], 'a', 'a')", error: static}
