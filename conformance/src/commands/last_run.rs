//! The cases that failed when last run from this folder, kept in the user's cache.

use std::collections::BTreeSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::{env, fs, path::PathBuf};

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};

use crate::files;
use crate::report::Review;

#[derive(Default, Serialize, Deserialize)]
struct LastRun {
    adapter: Vec<String>,
    failed: BTreeSet<String>,
}

/// The ids of the cases that failed.
pub(super) fn failures() -> Result<BTreeSet<String>> {
    let failed = read().map(|last| last.failed).filter(|failed| !failed.is_empty());
    failed.context(
        "no case failed in the last run from this folder, so --last-failed has none to run",
    )
}

/// Notes a run. The same adapter's earlier failures stay, unless they ran again.
pub(super) fn remember(adapter: &[String], review: &Review) {
    let Some(path) = path() else { return };
    let mut failed = read().filter(|last| last.adapter == adapter).unwrap_or_default().failed;
    for case in &review.cases {
        match case.status.fails(review.strict) {
            true => failed.insert(case.id.clone()),
            false => failed.remove(&case.id),
        };
    }
    // A cache that cannot be written must not fail a run.
    if failed.is_empty() {
        let _ = fs::remove_file(path);
    } else if let Ok(text) = serde_json::to_string(&LastRun { adapter: adapter.to_vec(), failed }) {
        let _ = files::write_whole(&path, &text);
    }
}

fn read() -> Option<LastRun> {
    serde_json::from_slice(&fs::read(path()?).ok()?).ok()
}

fn path() -> Option<PathBuf> {
    let named =
        ["XDG_CACHE_HOME", "LOCALAPPDATA"].into_iter().filter_map(env::var_os).map(PathBuf::from);
    let cache = named
        .chain(env::home_dir().map(|home| home.join(".cache")))
        .find(|own| own.is_absolute())?;
    let mut folder = DefaultHasher::new();
    env::current_dir().ok()?.hash(&mut folder);
    Some(cache.join(format!("clausewise/last-run-1-{:016x}.json", folder.finish())))
}
