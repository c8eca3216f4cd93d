//! An adapter that does no work and starts as fast as a native program can: it accepts every
//! program, and evaluates it to null.

use std::io::{self, BufRead, Write};

use serde_json::{Value as Json, json};

fn main() -> io::Result<()> {
    let mut output = io::stdout().lock();
    for line in io::stdin().lock().lines() {
        let line = line?;
        let mut reader = serde_json::Deserializer::from_str(&line);
        reader.disable_recursion_limit();
        let request: Json = serde::Deserialize::deserialize(&mut reader)?;
        let id = &request["id"];
        let response = match request["op"].as_str() {
            Some("hello") => json!({
                "id": id, "protocol": 1, "name": "trivial", "version": "1",
                "languages": {"qcl": {}, "fel": {}, "faql": {}, "flowspec": {}, "qontinui": {}},
            }),
            Some("parse") => json!({"id": id, "accepted": true}),
            _ => json!({"id": id, "value": null}),
        };
        output.write_all(format!("{response}\n").as_bytes())?;
        output.flush()?;
    }
    Ok(())
}
