//! What was stored with a release, or written against one, keeps working. `tests/releases/` has a folder for each.

mod interface;
mod library;
mod stored;

use std::path::Path;

use crate::support::{Folder, project};

const RELEASES: [&str; 1] = ["c5c764f"];

/// A scratch copy of what a release stored, with its card database in place.
fn stored_by(release: &str) -> Folder {
    let folder = Folder::new();
    let root = project(&format!("tests/releases/{release}"));
    for entry in ignore::WalkBuilder::new(&root).standard_filters(false).build() {
        let path = entry.unwrap().into_path();
        if path.is_file() {
            let name = path.strip_prefix(Path::new(&root)).unwrap().to_str().unwrap();
            folder.write(name, std::fs::read(&path).unwrap());
        }
    }
    std::fs::rename(folder.path("data"), folder.path(".data")).unwrap();
    folder.write("empty.yaml", "");
    folder
}

fn words(command: &str) -> Vec<&str> {
    command.split(' ').collect()
}
