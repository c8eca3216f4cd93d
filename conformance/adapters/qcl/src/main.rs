//! The clausewise adapter of the `qcl` crate: one request a line in, one response a line out.

use std::io::{self, BufRead, Write};

use qcl_adapter::{answer, failure};
use serde_json::Value;

fn main() -> io::Result<()> {
    let mut output = io::stdout().lock();
    for line in io::stdin().lock().lines() {
        let request = serde_json::from_str::<Value>(&line?);
        let mut response = match &request {
            Ok(request) => answer(request),
            Err(error) => failure("request", &error.to_string()),
        };
        response["id"] = request.map_or(Value::Null, |request| request["id"].clone());
        writeln!(output, "{response}")?;
        output.flush()?;
    }
    Ok(())
}
