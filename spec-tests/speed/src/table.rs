//! Markdown tables, and the figures in them.

use std::time::Duration;

/// Prints a heading and the head of a table.
pub fn begin(title: &str, columns: &[&str]) {
    println!("\n### {title}\n");
    row(columns);
    row(&vec!["---"; columns.len()]);
}

pub fn row(cells: &[&str]) {
    let cells: Vec<String> = cells.iter().map(|cell| cell.replace('|', r"\|")).collect();
    println!("| {} |", cells.join(" | "));
}

/// Prints whether a target holds, below a table.
pub fn verdict(target: &str, holds: bool) {
    println!("\nTarget: {target}. **{}.**", if holds { "Met" } else { "Missed" });
}

pub fn time(duration: Duration) -> String {
    match duration.as_secs_f64() {
        seconds @ ..1e-3 => format!("{} µs", figure(seconds * 1e6)),
        seconds @ ..1.0 => format!("{} ms", figure(seconds * 1e3)),
        seconds => format!("{} s", figure(seconds)),
    }
}

pub fn memory(bytes: u64) -> String {
    format!("{} MB", figure(bytes as f64 / 1e6))
}

/// A positive number, to about three digits. On a busy machine a difference of times can vanish.
pub fn figure(number: f64) -> String {
    match number {
        _ if !number.is_normal() => "lost in noise".to_owned(),
        ..10.0 => format!("{number:.2}"),
        ..100.0 => format!("{number:.1}"),
        _ => count(number.round() as usize),
    }
}

/// A whole number, with commas between its thousands.
pub fn count(number: usize) -> String {
    match number {
        ..1_000 => number.to_string(),
        _ => format!("{},{:03}", count(number / 1_000), number % 1_000),
    }
}
