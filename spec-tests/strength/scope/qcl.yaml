left_out:
  - reason: Printing, which no response shows.
    names: [print.rs]
  - reason: The wording of messages.
    names: [errors.rs]
  - reason: Limits, which are the reference's own.
    names: [limits.rs]
  - reason: The marks of open points, which no response shows.
    names: ['gaps/*']
