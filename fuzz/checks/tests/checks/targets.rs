//! Every target exists, passes its seeds, and passes what it once found.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::{fs, panic};

use clausewise_fuzz_checks::{Check, TARGETS, find, run, seeds::Seeds};

use crate::{CORPUS, in_repository};

fn entries(folder: PathBuf) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

fn passes(target: &str, bytes: &[u8]) -> bool {
    panic::catch_unwind(|| run(target, bytes)).is_ok()
}

#[test]
fn past_findings_stay_fixed() {
    let mut replayed = 0;
    for folder in entries(in_repository("fuzz/findings")) {
        let target = folder.file_name().unwrap().to_str().unwrap();
        for file in entries(folder.clone()) {
            assert!(passes(target, &fs::read(&file).unwrap()), "{} fails", file.display());
            replayed += 1;
        }
    }
    assert!(replayed > 0);
}

#[test]
fn each_check_has_a_target_that_runs_it() {
    let manifest = fs::read_to_string(in_repository("fuzz/Cargo.toml")).unwrap();
    let mut names = BTreeSet::new();
    for file in entries(in_repository("fuzz/fuzz_targets")) {
        let name = file.file_stem().unwrap().to_str().unwrap().to_owned();
        let call = match find(&name).unwrap() {
            Check::Crate => ".check(".to_owned(),
            _ => format!("run(\"{name}\", bytes)"),
        };
        assert!(fs::read_to_string(&file).unwrap().contains(&call), "{name}");
        assert!(manifest.contains(&format!("\"fuzz_targets/{name}.rs\"")), "{name}");
        names.insert(name);
    }
    assert_eq!(names, TARGETS.iter().map(|(name, _)| name.to_string()).collect());
}

#[test]
fn each_target_has_seeds_and_passes_them() {
    for (target, check) in TARGETS {
        let mut seeds = Seeds::of(*check, &CORPUS, &in_repository("")).unwrap();
        seeds.thin_out(30);
        assert!((20..=30).contains(&seeds.inputs.len()), "{target}");
        let dictionary = seeds.dictionary();
        let is_entry = |line: &str| line.is_ascii() && line.matches('"').count() == 2;
        assert!(
            dictionary.starts_with('#') && dictionary.lines().skip(1).all(is_entry),
            "{dictionary}"
        );
        if !matches!(check, Check::Crate) {
            for seed in seeds.inputs.iter().map(Vec::as_slice).chain([&[][..], &[0xFF; 3]]) {
                assert!(passes(target, seed), "{target} fails {}", seed.escape_ascii());
            }
        }
    }
}
