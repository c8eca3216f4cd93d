//! Parsing and evaluating typical expressions, beside another Rust implementation.

pub mod fel;
pub mod qcl;

use std::fmt::Debug;
use std::hint::black_box;

use anyhow::{Context, Result, ensure};

use crate::table::{self, figure, time};
use crate::timing::side_by_side;

/// Times both sides on each line of `sources`. `translate` turns the peer's result into ours for
/// the comparison, and is not timed.
fn compare<Ours: PartialEq + Debug, Theirs>(
    [title, peer]: [&str; 2],
    sources: &str,
    ours: impl Fn(&str) -> Result<Ours>,
    theirs: impl Fn(&str) -> Result<Theirs>,
    translate: impl Fn(&Theirs) -> Result<Ours>,
) -> Result<()> {
    table::begin(title, &["Expression", "clausewise", peer, "Times as fast"]);
    let mut ratios = Vec::new();
    for source in sources.lines() {
        let own = ours(source).with_context(|| format!("clausewise fails on `{source}`"))?;
        let other = theirs(source).with_context(|| format!("{peer} fails on `{source}`"))?;
        let other = translate(&other)?;
        ensure!(own == other, "`{source}` gives {own:?} here, and {other:?} in {peer}");

        let [own, other] = side_by_side(|| ours(black_box(source)), || theirs(black_box(source)))?;
        let ratio = other.div_duration_f64(own);
        table::row(&[&format!("`{source}`"), &time(own), &time(other), &figure(ratio)]);
        ratios.push(ratio);
    }
    let mean = ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64);
    table::row(&["Geometric mean", "", "", &format!("**{}**", figure(mean))]);
    let slower = ratios.iter().filter(|ratio| **ratio < 1.0).count();
    let target = format!("1.25 times as fast in the mean (slower on {slower} of {})", ratios.len());
    table::verdict(&target, mean >= 1.25);
    Ok(())
}
