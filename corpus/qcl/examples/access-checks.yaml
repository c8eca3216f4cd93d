section: Examples
level: must
rule: Paths, comparisons, membership and logic combine into access checks.
cases:
  - name: public-document
    source: '@doc.public || @doc.author == @call.who.id'
    input: {doc: {public: true, author: 1}, call: {who: {id: 2}}}
    value: true
  - name: own-document
    source: '@doc.public || @doc.author == @call.who.id'
    input: {doc: {public: false, author: 2}, call: {who: {id: 2}}}
    value: true
  - name: foreign-document
    source: '@doc.public || @doc.author == @call.who.id'
    input: {doc: {public: false, author: 1}, call: {who: {id: 2}}}
    value: false
  - name: by-rank
    source: '@who.rank == "chief" || @who.id in @doc.readers'
    input: {who: {rank: chief, id: 2}, doc: {readers: []}}
    value: true
  - name: by-grant
    source: '@who.rank == "chief" || @who.id in @doc.readers'
    input: {who: {rank: clerk, id: 2}, doc: {readers: [1, 2]}}
    value: true
  - name: by-neither
    source: '@who.rank == "chief" || @who.id in @doc.readers'
    input: {who: {rank: clerk, id: 3}, doc: {readers: [1, 2]}}
    value: false
  - name: quoted-flag-and-a-map
    source: '@opts."dry-run" && {"who": @who.login}.who == "ada"'
    input: {opts: {dry-run: true}, who: {login: ada}}
    value: true
  - name: threshold-and-flag
    source: '@who.level > 3 && @who.verified'
    input: {who: {level: 3, verified: true}}
    value: false
  - name: commented-policy
    source: "// readers\n@who.id in @doc.readers /* or */\n  || @doc.editors.-1 == @who.id // newest\n"
    input: {who: {id: 2}, doc: {readers: [1], editors: [5, 2]}}
    value: true
