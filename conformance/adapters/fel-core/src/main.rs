//! The clausewise adapter of the `fel-core` crate: one request a line in, one response a line out.

use std::io::{self, BufRead, Write};

use fel_core_adapter::{Refusal, answer};

fn main() -> io::Result<()> {
    let mut output = io::stdout().lock();
    for line in io::stdin().lock().lines() {
        let response = match serde_json::from_str(&line?) {
            Ok(request) => answer(&request),
            Err(error) => Refusal::Request(error.to_string()).into_response(),
        };
        writeln!(output, "{response}")?;
        output.flush()?;
    }
    Ok(())
}
