shared: [pattern/case.rs]
left_out:
  - reason: Printing, and what else serves tools. No judged part of a response shows it.
    names: [print.rs, inspect.rs]
  - reason: The wording of messages.
    names: [errors.rs]
  - reason: Limits, which are the reference's own.
    names: [limits.rs]
  - reason: The marks of open points, which no response shows.
    names: ['gaps/*']
  - reason: The reader of Flutter's dumps, which the protocol does not reach.
    names: ['dump/*']
