shared: ['pattern*']
left_out:
  - reason: Printing, which no judged part of a response shows.
    names: ['print/*']
  - reason: The wording of messages.
    names: ['errors/*', syntax/words.rs]
  - reason: Limits, which are the reference's own.
    names: [limits.rs, common/pattern/limits.rs]
  - reason: The marks of open points, which no response shows.
    names: ['gaps/*']
  - reason: Extension functions, which no request can register.
    names: [extension.rs]
  - reason: The list of an expression's references, which the protocol does not judge.
    names: [references.rs]
  - reason: Patterns that ignore case, which only FAQL has, and is measured with.
    names: [common/pattern/case.rs]
  - reason: Parts of the library that the protocol does not reach.
    names: [eval/builtins/listing.rs, common/pattern/unmetered.rs]
