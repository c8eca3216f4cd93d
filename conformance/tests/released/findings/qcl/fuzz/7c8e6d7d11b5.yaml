format: 1
section: "Fuzz findings"
level: "must"
ruling: []
rule: "Fuzzing found another result on `true`. The expected result is the reference's."
cases:
  - name: shrunk
    op: "eval"
    source: "true"
    value: true
