section: Grammar (EBNF)
level: must
ruling: FAQL-R39
rule: A list, a run of operators or a string means the same at any length.
cases:
  - name: rules
    sizes: [33, 257, 1001]
    source: "<<rule \"r#{i}\" on any { ensure: false report: \"m\" }<|>\n>>"
    value: [{$each: {rule: 'r#{i}', node: it, message: m}}]
  - name: selector-terms
    sizes: [33, 65, 256]
    selector: '<<type(T#{i})<|> || >>'
    tree: {id: a, type: T0, children: [{id: b, type: 'T#{n}'}]}
    selects: [b]
  - name: meta-entries
    sizes: 257
    source: 'rule "r" on any { meta { <<k#{i}: "v" >>} ensure: false report: "m" }'
    value: [{rule: r, node: it, message: m}]
  - {name: differences, sizes: [33, 65, 255], condition: '0<< - 1>> == -#{n}', one_of: [{holds: true}, {error: limit}]}
  - {name: conjunction, sizes: [33, 256], condition: '<<true && >>false', one_of: [{holds: false}, {error: limit}]}
  - {name: disjunction, sizes: [33, 256], condition: '<<false || >>true', one_of: [{holds: true}, {error: limit}]}
  - name: groups-in-a-row
    sizes: 120
    condition: '<<(!children.any((true))) && >>true'
    one_of: [{holds: true}, {error: limit}]
    note: Counts depth without ever counting down
  - {name: very-long-sum, sizes: [1001, 20000], condition: '0<<+1>> == #{n}', one_of: [{holds: true}, {error: limit}]}
  - {name: very-long-conjunction, sizes: 5000, condition: '<<true&&>>false', one_of: [{holds: false}, {error: limit}]}
  - {name: strings-differ-at-the-end, sizes: [33, 256, 1000], condition: '"<<a>>b" == "<<a>>c" || "<<a>>b" ~= "<<a>>c"', holds: false}
  - name: strings-agree
    sizes: [256, 1000]
    condition: '"<<a>>" == prop("a") as string && "<< >>x<< >>" ~= "X" && "<<A>>" ~= prop("a") as string'
    props: {a: '<<a>>'}
    holds: true
  - name: very-long-string
    sizes: 70000
    condition: '"<<a>>" == prop("a") as string'
    props: {a: a}
    one_of: [{holds: false}, {error: limit}]
    note: A recursive pattern reads strings
  - name: message
    sizes: 1000
    source: 'rule "<<r>>" on any { ensure: false report: "<<m>>" }'
    value: [{rule: '<<r>>', node: it, message: '<<m>>'}]
  - {name: word, sizes: 300, selector: 'type(<<a>>b)', tree: {id: a, type: '<<a>>c', children: [{id: b, type: '<<a>>b'}]}, selects: [b]}
  - name: comment-lines
    sizes: [1000, 20000]
    source: "<<//\n>>rule \"r\" on any { ensure: false report: \"m\" }"
    one_of: [{value: [{rule: r, node: it, message: m}]}, {error: limit}]
    note: The lexer calls itself after each comment
