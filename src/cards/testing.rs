//! What the tests of this module share.

use std::path::Path;
use std::sync::{Arc, LazyLock};

use serde::Deserialize;

use super::{TagSet, TagSpec};

pub fn specs(yaml: &str) -> Vec<TagSpec> {
    let read = |document| TagSpec::deserialize(document).unwrap_or_else(|error| panic!("{error} in\n{yaml}"));
    serde_yaml::Deserializer::from_str(yaml).map(read).collect()
}

pub fn built_in_specs() -> Vec<TagSpec> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("rules/tags");
    let mut files: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    files.sort();
    files.iter().flat_map(|file| specs(&std::fs::read_to_string(file).unwrap())).collect()
}

pub static BUILT_IN: LazyLock<Arc<TagSet>> = LazyLock::new(|| Arc::new(TagSet::new(built_in_specs()).unwrap()));
