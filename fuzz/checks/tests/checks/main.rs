//! The fuzz targets' checks, without libFuzzer.

mod input;
mod targets;

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use clausewise::Corpus;

static CORPUS: LazyLock<Corpus> = LazyLock::new(|| Corpus::embedded(|_| true).unwrap());

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}
