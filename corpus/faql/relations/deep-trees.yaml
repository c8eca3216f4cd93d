section: Relations
level: must
ruling: FAQL-R39
rule: Every node is visited, and `ancestors` reaches the root, however deep the tree.
defaults:
  tree: {id: top, state: [checked], children: [{$nest: {id: 'n#{i}', children: [$inner]}, $innermost: {id: leaf, role: button}}]}
cases:
  - name: thirty-levels
    sizes: 30
    source: 'rule "r" on role(button) { ensure: !(ancestors.length == #{n+1} && ancestors.any(checked)) report: "m" }'
    value: [{rule: r, node: leaf, message: m}]
  - name: ancestors
    sizes: [33, 65, 130, 257]
    source: 'rule "r" on role(button) { ensure: !(ancestors.length == #{n+1} && ancestors.any(checked)) report: "m" }'
    one_of: [{value: [{rule: r, node: leaf, message: m}]}, {error: limit}]
  - name: a-body-for-each-level
    sizes: [12, 33, 65]
    condition: '<<children.any(>>children.any(role == "button")<<)>>'
    one_of: [{holds: [top]}, {error: limit}]
