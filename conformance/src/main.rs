//! The `clausewise` command.

fn main() -> std::process::ExitCode {
    clausewise::commands::main()
}
