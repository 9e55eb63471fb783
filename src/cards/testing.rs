//! What the tests of this module share.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use serde::Deserialize;

use super::{TagSet, TagSpec};

pub fn specs(yaml: &str) -> Vec<TagSpec> {
    let read = |document| TagSpec::deserialize(document).unwrap_or_else(|error| panic!("{error} in\n{yaml}"));
    serde_yaml::Deserializer::from_str(yaml).map(read).collect()
}

pub fn built_in_texts() -> Vec<String> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("rules/tags");
    let mut files: Vec<_> = ignore::Walk::new(folder).map(|entry| entry.unwrap().into_path()).collect();
    files.retain(|file| file.is_file());
    files.sort();
    files.iter().map(|file| std::fs::read_to_string(file).unwrap()).collect()
}

pub fn built_in_specs() -> Vec<TagSpec> {
    built_in_texts().iter().flat_map(|text| specs(text)).collect()
}

pub static BUILT_IN: LazyLock<Arc<TagSet>> = LazyLock::new(|| Arc::new(TagSet::new(built_in_specs()).unwrap()));

/// A file of real cards, which are not ours to ship.
pub fn shared(name: &str) -> Option<PathBuf> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data/cards").join(name);
    if !path.exists() {
        // Written directly, since the test harness hides `eprintln!` when a test passes.
        writeln!(std::io::stderr(), "skipped: {} is missing", path.display()).unwrap();
    }
    path.exists().then_some(path)
}
