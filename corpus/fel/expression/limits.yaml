section: Grammar 4 Expression Grammar
level: must
rule: Depth and length may meet a bound, which is then reported. They never cause a crash or a wrong value.
cases:
  - name: parentheses
    sizes: 64
    source: '<<(>>7<<)>>'
    value: 7
    diagnostics: false
    ruling: FEL-R18
    readings: {lower-bound: {one_of: [{error: [limit, syntax, static]}, {value: null, diagnostics: true}]}}
  - name: arrays
    sizes: 64
    source: '<<[>><<]>>'
    accepted: true
    ruling: FEL-R18
    readings: {lower-bound: {error: [limit, syntax]}}
  - name: objects
    sizes: 64
    source: '<<{a:>>1<<}>>'
    accepted: true
    ruling: FEL-R18
    readings: {lower-bound: {error: [limit, syntax]}}
  - name: calls
    sizes: 64
    source: '<<abs(>>-7<<)>>'
    value: 7
    diagnostics: false
    ruling: FEL-R18
    readings: {lower-bound: {one_of: [{error: [limit, syntax, static]}, {value: null, diagnostics: true}]}}
  - name: negations
    sizes: 64
    source: '<<->>7'
    value: 7
    diagnostics: false
    ruling: FEL-R18
    readings: {lower-bound: {one_of: [{error: [limit, syntax, static]}, {value: null, diagnostics: true}]}}
  - name: if-calls
    sizes: 40
    source: '<<if(>>true<<,true,false)>>'
    value: true
    diagnostics: false
    ruling: FEL-R18
    readings: {lower-bound: {one_of: [{error: [limit, syntax, static]}, {value: null, diagnostics: true}]}}
  - name: if-conditions
    sizes: 40
    source: '<<if (>>true<<) then true else false>>'
    value: true
    diagnostics: false
    ruling: FEL-R18
    readings: {lower-bound: {one_of: [{error: [limit, syntax, static]}, {value: null, diagnostics: true}]}}
  - name: else-ifs
    sizes: 64
    source: '<<if false then 0 else >>7'
    value: 7
    diagnostics: false
    ruling: FEL-R18
    readings: {lower-bound: {one_of: [{error: [limit, syntax, static]}, {value: null, diagnostics: true}]}}
  - name: bindings
    sizes: 64
    source: '<<let n#{i} = #{i} in >>n7'
    value: 7
    diagnostics: false
    ruling: FEL-R18
    readings: {lower-bound: {one_of: [{error: [limit, syntax, static]}, {value: null, diagnostics: true}]}}
  - name: sum
    sizes: 1000
    source: '<<1<|>+>>'
    value: 1000
    diagnostics: false
    ruling: FEL-R18
    readings: {lower-bound: {one_of: [{error: [limit, syntax, static]}, {value: null, diagnostics: true}]}}
  - name: steps
    sizes: 1000
    source: '$a<<.a>>'
    accepted: true
    ruling: FEL-R18
    readings: {lower-bound: {error: [limit, syntax]}}
  - name: refusal-inside-if-conditions
    sizes: 30
    source: '<<if true ? true : if (true) then >>1<< else 1>>'
    accepted: false
    ruling: FEL-R18
    readings: {lower-bound: {error: limit}}
    note: Each level tried its branches once for either form.
  - name: pattern-groups
    sizes: 64
    source: "matches('ca', '^<<(b|c>><<)*>>a$')"
    value: true
    diagnostics: false
    ruling: FEL-R18
    readings: {lower-bound: {one_of: [{error: [limit, syntax, static]}, {value: null, diagnostics: true}]}}
    tolerates: [FEL-R42.search]
  - name: differences
    sizes: [100, 256, 1001]
    source: '#{n}<< - 1>>'
    one_of: [{value: 0, diagnostics: false}, {error: [limit, syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
    note: 'A long chain was balanced, or cut short.'
  - name: concatenations
    sizes: 300
    source: "<<'#{i}'<|> & >>"
    one_of:
      - {value: '<<#{i}>>', diagnostics: false}
      - {error: [limit, syntax, static]}
      - {value: null, diagnostics: true}
    tolerates: [FEL-R18]
  - name: conjunctions
    sizes: 300
    source: '<<true and >>false'
    one_of: [{value: false, diagnostics: false}, {error: [limit, syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: coalescings
    sizes: 300
    source: '<<null ?? >>7'
    one_of: [{value: 7, diagnostics: false}, {error: [limit, syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: ternaries
    sizes: [65, 1001]
    source: '<<false ? 0 : >>7'
    one_of: [{value: 7, diagnostics: false}, {error: [limit, syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: first-of-many-bindings
    sizes: [33, 250, 1001]
    source: '<<let n#{i} = #{i} in >>n1'
    one_of: [{value: 1, diagnostics: false}, {error: [limit, syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: nested-predicates
    sizes: 33
    source: '<<some([1], >>$ = 1<<)>>'
    one_of: [{value: true, diagnostics: false}, {error: [limit, syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: chains-in-parentheses
    sizes: [30, 250]
    source: '<<(>>0<<+1-1+1-1+1-1+1-1+1-1+1-1+1-1+1-1+1-1+1-1+1-1+1-1+1-1+1-1+1-1+1)>>'
    one_of: [{value: '#{n}', diagnostics: false}, {error: [limit, syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: long-chain-in-a-nest
    sizes: 20000
    source: '((((((((((((((((((((0<<+1>>))))))))))))))))))))'
    one_of: [{value: '#{n}', diagnostics: false}, {error: [limit, syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: very-long-sum
    sizes: 100000
    source: '0<<+1>>'
    one_of: [{value: '#{n}', diagnostics: false}, {error: [limit, syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: very-many-negations
    sizes: 100000
    source: '<<->>7'
    one_of: [{value: 7, diagnostics: false}, {error: [limit, syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: very-many-nots
    sizes: 20000
    source: '<<not >>true'
    one_of: [{value: true, diagnostics: false}, {error: [limit, syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: very-many-steps
    sizes: 50000
    source: 'null<<.a>>'
    one_of: [{value: null}, {error: [limit, syntax, static]}]
    tolerates: [FEL-R18]
  - name: very-deep-parentheses
    sizes: 20000
    source: '<<(>>7<<)>>'
    one_of: [{value: 7, diagnostics: false}, {error: [limit, syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: very-deep-arrays
    sizes: 20000
    source: '<<[>><<]>>'
    one_of: [{accepted: true}, {error: [limit, syntax]}]
    tolerates: [FEL-R18]
  - name: very-deep-objects
    sizes: 10000
    source: '<<{a:>>1<<}>>'
    one_of: [{accepted: true}, {error: [limit, syntax]}]
    tolerates: [FEL-R18]
  - name: very-deep-calls
    sizes: 10000
    source: '<<abs(>>7<<)>>'
    one_of: [{value: 7, diagnostics: false}, {error: [limit, syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: very-many-unclosed
    sizes: 20000
    source: '<<(>>'
    one_of: [{accepted: false}, {error: limit}]
    tolerates: [FEL-R18]
  - name: very-deep-pattern
    sizes: 10000
    source: "matches('a', '^<<(>>a<<)>>$')"
    one_of: [{value: true, diagnostics: false}, {error: [limit, syntax, static]}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: long-note
    sizes: 4000
    source: "matches($note, '^.{0,5000}$')"
    input: {data: {note: '<<x>>'}}
    one_of: [{value: true, diagnostics: false}, {error: limit}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: long-word
    sizes: 4000
    source: 'matches($note, ''^\\S{1,7000}$'')'
    input: {data: {note: '<<x>>'}}
    one_of: [{value: true, diagnostics: false}, {error: limit}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: note-too-long
    sizes: 301
    source: "matches($note, '^.{0,300}$')"
    input: {data: {note: '<<x>>'}}
    one_of: [{value: false, diagnostics: false}, {error: limit}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
  - name: count-wraps-32-bits
    source: "matches('a', '^a{4294967297}$')"
    one_of: [{value: false, diagnostics: false}, {error: limit}, {value: null, diagnostics: true}]
    tolerates: [FEL-R18]
