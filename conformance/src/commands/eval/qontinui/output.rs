//! Prints a dry run as it is written, since its calls may take far more room as text.

use std::io::{self, Write};

use clausewise_qontinui::{HostCall, Result, Value};
use serde_json::Value as Json;

use crate::languages::qontinui::encoding::{Wire, Wires};
use crate::languages::qontinui::refusal;
use crate::terminal;

/// The calls, one a line, and then the result if there is one.
pub(super) fn human(calls: &[HostCall], result: Option<&Value>) -> io::Result<()> {
    let lines = calls.iter().map(ToString::to_string).chain(result.map(|own| format!("=> {own}")));
    terminal::print_with(|out| {
        lines.into_iter().try_for_each(|line| writeln!(out, "{}", terminal::line(&line)))
    })
}

/// The protocol's response.
pub(super) fn json(source: &str, calls: &[HostCall], result: Result<Value>) -> io::Result<()> {
    terminal::print_with(|out| {
        let mut refused = Json::Null;
        match result {
            Ok(value) => {
                out.write_all(b"{\"value\":")?;
                serde_json::to_writer(&mut *out, &Wire(&value))?;
            }
            Err(error) => {
                refused = refusal(source, error).into_json();
                write!(out, "{{\"error\":{}", refused["error"])?;
            }
        }
        out.write_all(b",\"calls\":")?;
        serde_json::to_writer(&mut *out, &Wires(calls))?;
        refused.get("path").map_or(Ok(()), |path| write!(out, ",\"path\":{path}"))?;
        writeln!(out, "}}")
    })
}
