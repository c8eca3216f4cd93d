blanks: [ws]
left_out:
  - reason: Printing, which no judged part of a response shows.
    names: ['print/*']
  - reason: The wording and the place of messages. The specification asks for no place.
    names: ['errors/*']
  - reason: Limits, which are the reference's own.
    names: ['limits/*']
  - reason: The marks of open points, which no response shows.
    names: ['gaps/*']
  - reason: The survey of what a document needs from its host, which only the command uses.
    names: [needs.rs]
listed:
  'syntax/grammar.rs rule escape: replace *<4> with *<4,> on `hex()`': A further digit belongs to the string either way, and unescaping reads four.
  'syntax/grammar.rs rule low_surrogate: replace *<2> with *<2,> on `hex()`': A further digit belongs to the string either way, and unescaping reads four.
