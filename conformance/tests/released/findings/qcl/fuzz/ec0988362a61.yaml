format: 1
section: "Fuzz findings"
level: "open"
ruling: ["QCL-R24"]
rule: "Fuzzing found a value instead of a runtime error on %. The expected result is the reference's."
cases:
  - name: shrunk
    op: "eval"
    source: "0 % 0"
    error: ["runtime"]
