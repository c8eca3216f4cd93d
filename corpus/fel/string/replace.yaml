section: Semantics 3.5.2 String Functions
level: must
rule: replace puts the third string in place of every occurrence of the second, both taken literally.
defaults:
  diagnostics: false
cases:
  - {name: once, source: "replace('harbour', 'our', 'or')", value: 'harbor'}
  - name: every-occurrence
    source: "replace('a-b-c-', '-', '+')"
    value: 'a+b+c+'
    note: JavaScript's replace changes only the first.
  - {name: none, source: "replace('abc', 'x', 'y')", value: 'abc'}
  - {name: case-matters, source: "replace('aA', 'a', 'x')", value: 'xA'}
  - {name: deletes, source: "replace('a b c', ' ', '')", value: 'abc'}
  - {name: no-pattern, source: "replace('a.b', '.', '-')", value: 'a-b'}
  - {name: invalid-as-a-pattern, source: "replace('f(x', '(', '[')", value: 'f[x'}
  - name: dollar-in-the-replacement
    source: "replace('ab', 'a', '$&$$')"
    value: '$&$$b'
    note: JavaScript expands these.
  - {name: backslash-in-the-replacement, source: 'replace(''ab'', ''a'', ''\\1'')', value: '\1b'}
  - {name: no-rescan, source: "replace('ab', 'a', 'aa')", value: 'aab'}
  - {name: overlap, source: "replace('aaa', 'aa', 'b')", value: 'ba'}
  - {name: many, sizes: [33, 256, 1001], source: "replace('<<a->>', '-', '')", value: '<<a>>'}
