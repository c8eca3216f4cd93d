left_out:
  - reason: Printing, which no judged part of a response shows.
    names: ['print/*']
  - reason: The wording and the place of messages. The specification asks for no place.
    names: [errors.rs]
  - reason: Limits, which are the reference's own.
    names: ['limits/*']
  - reason: The marks of open points, which no response shows.
    names: ['gaps/*']
  - reason: The law checker and what tools ask of a program, which the protocol does not reach.
    names: ['laws/*', select.rs]
