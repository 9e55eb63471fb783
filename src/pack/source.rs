//! Where a user's pack comes from, and reading its files.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{PackError, PackFile};

/// Each folder of a pack, and the ending of the files in it.
const FOLDERS: &[(&str, &str)] = &[
    ("rules/lint", "yaml"),
    ("rules/coach", "yaml"),
    ("rules/review", "yaml"),
    ("rules/lib", "rhai"),
    ("rules/dimensions", "rhai"),
    ("rules/features", "rhai"),
    ("rules/stats", "yaml"),
    ("rules/profiles", "yaml"),
    ("rules/tags", "yaml"),
    ("rules/games", "yaml"),
    ("rules/dialects", "yaml"),
    ("rules/versions", "yaml"),
    ("rules/foreign", "yaml"),
    ("rules/fixtures", "yaml"),
    ("schemas", "json"),
    ("formations", "yaml"),
];

#[derive(Debug, Clone)]
pub enum PackSource {
    Folder(PathBuf),
    /// Each file's path inside the pack, with forward slashes, and its text.
    Memory(Vec<(String, String)>),
}

impl PackSource {
    /// In order of path.
    pub(super) fn read(&self, layer: usize) -> Result<Vec<Arc<PackFile>>, PackError> {
        let mut files = Vec::new();
        match self {
            Self::Folder(folder) => {
                for location in files_in(folder)? {
                    let path = location.strip_prefix(folder).unwrap_or(&location).to_string_lossy().replace('\\', "/");
                    files.push(PackFile::read(&location, path, layer)?);
                }
            }
            Self::Memory(texts) => {
                for (path, text) in texts {
                    files.push(PackFile::new(path.clone(), path.clone(), text.clone(), layer));
                }
                files.sort_by(|one, other| one.path.cmp(&other.path));
            }
        }
        for file in &files {
            check_folder(file, &ending(Path::new(&file.path)))?;
        }
        Ok(files.into_iter().map(Arc::new).collect())
    }
}

fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

fn files_in(folder: &Path) -> Result<Vec<PathBuf>, PackError> {
    let shown = folder.display();
    if !folder.is_dir() {
        return Err(PackError::new(format!("the pack {shown} is not a folder")));
    }
    let tops: Vec<PathBuf> =
        ["rules", "schemas", "formations"].iter().map(|top| folder.join(top)).filter(|top| top.is_dir()).collect();
    if tops.is_empty() {
        return Err(PackError::new(format!("the pack {shown} has no `rules`, `schemas` or `formations` folder"))
            .help("a lint rule goes in rules/lint/mtg/ inside the pack".to_owned()));
    }
    let mut files = Vec::new();
    for top in tops {
        let mut walk = ignore::WalkBuilder::new(top);
        walk.standard_filters(false).hidden(true).follow_links(true).sort_by_file_name(Ord::cmp);
        for entry in walk.build() {
            let entry = entry.map_err(|error| PackError::new(format!("cannot read the pack {shown}: {error}")))?;
            if entry.path().is_file() && ["yaml", "yml", "rhai", "json"].contains(&ending(entry.path()).as_str()) {
                files.push(entry.into_path());
            }
        }
    }
    Ok(files)
}

/// A file where nothing looks for it would silently do nothing.
fn check_folder(file: &PackFile, ending: &str) -> Result<(), PackError> {
    match FOLDERS.iter().find(|(folder, _)| file.within(folder).is_some()) {
        Some(&(_, wanted)) if wanted == ending || (wanted == "yaml" && ending != "rhai") => Ok(()),
        Some((folder, wanted)) => {
            Err(PackError::new(format!("{} is in {folder}/, which holds .{wanted} files", file.name)))
        }
        None => {
            let folder = file.path.split('/').take(2).collect::<Vec<_>>().join("/");
            let known = || FOLDERS.iter().map(|(folder, _)| *folder);
            let listed = format!("a pack's folders are {}", known().collect::<Vec<_>>().join(", "));
            Err(PackError::new(format!("{} is in no folder that is read", file.name))
                .help(listed)
                .suggest(&folder, known()))
        }
    }
}
