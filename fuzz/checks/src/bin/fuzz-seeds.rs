//! Writes each target's seeds to `FOLDER/TARGET/`, and its dictionary to `FOLDER/TARGET.dict`.

use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result, bail};
use clausewise::Corpus;
use clausewise_fuzz_checks::{find, seeds::Seeds};

const USAGE: &str = "usage: fuzz-seeds FOLDER MOST_SEEDS TARGET...";

fn main() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [folder, most, targets @ ..] = &arguments[..] else { bail!(USAGE) };
    let most = most.parse().context(USAGE)?;
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let corpus = Corpus::embedded(|_| true)?;
    for target in targets {
        let check = find(target).with_context(|| format!("there is no target `{target}`"))?;
        let mut seeds = Seeds::of(check, &corpus, &root)?;
        seeds.thin_out(most);
        let place = Path::new(folder).join(target);
        write(&seeds, &place).with_context(|| format!("cannot write {}", place.display()))?;
    }
    Ok(())
}

fn write(seeds: &Seeds, folder: &Path) -> std::io::Result<()> {
    fs::create_dir_all(folder)?;
    for (number, input) in seeds.inputs.iter().enumerate() {
        fs::write(folder.join(format!("{number:05}")), input)?;
    }
    fs::write(folder.with_extension("dict"), seeds.dictionary())
}
