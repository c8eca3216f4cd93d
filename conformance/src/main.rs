//! The `clausewise` command.
fn main() {}
