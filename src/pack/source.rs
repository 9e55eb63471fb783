//! Where a user's pack comes from, and reading its files.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{PackError, PackErrors, PackFile};
use crate::source::{Limits, SourceError, decode, read_limited};

/// A folder of a pack.
struct Folder {
    path: &'static str,
    /// The ending of its files.
    ending: &'static str,
    has_scripts: bool,
}

const FOLDERS: &[Folder] = &[
    Folder { path: "rules/lint", ending: "yaml", has_scripts: true },
    Folder { path: "rules/coach", ending: "yaml", has_scripts: true },
    Folder { path: "rules/review", ending: "yaml", has_scripts: false },
    Folder { path: "rules/search", ending: "yaml", has_scripts: false },
    Folder { path: "rules/verdicts", ending: "yaml", has_scripts: false },
    Folder { path: "rules/lib", ending: "rhai", has_scripts: true },
    Folder { path: "rules/dimensions", ending: "rhai", has_scripts: true },
    Folder { path: "rules/features", ending: "rhai", has_scripts: true },
    Folder { path: "rules/stats", ending: "yaml", has_scripts: true },
    Folder { path: "rules/profiles", ending: "yaml", has_scripts: false },
    Folder { path: "rules/tags", ending: "yaml", has_scripts: false },
    Folder { path: "rules/effects", ending: "yaml", has_scripts: false },
    Folder { path: "rules/games", ending: "yaml", has_scripts: false },
    Folder { path: "rules/dialects", ending: "yaml", has_scripts: false },
    Folder { path: "rules/versions", ending: "yaml", has_scripts: false },
    Folder { path: "rules/foreign", ending: "yaml", has_scripts: false },
    Folder { path: "rules/fixtures", ending: "yaml", has_scripts: false },
    Folder { path: "schemas", ending: "json", has_scripts: false },
    Folder { path: "formations", ending: "yaml", has_scripts: true },
];

#[derive(Debug, Clone)]
pub enum PackSource {
    Folder(PathBuf),
    /// Each file's path inside the pack, with forward slashes, and its text.
    Memory(Vec<(String, String)>),
}

impl PackSource {
    /// In order of path. A file that cannot be used is left out, and noted in `errors`.
    pub(super) fn read(&self, layer: usize, errors: &mut PackErrors) -> Result<Vec<Arc<PackFile>>, PackError> {
        let mut files = Vec::new();
        match self {
            Self::Folder(folder) => {
                for location in files_in(folder, errors)? {
                    let path = location.strip_prefix(folder).unwrap_or(&location).to_string_lossy().replace('\\', "/");
                    let name = location.display().to_string();
                    match read_text(&location) {
                        Ok(text) => files.push(Arc::new(PackFile::new(path, name, text, layer))),
                        Err(error) => errors.push(error.in_file(&PackFile::of_text(&name, String::new()))),
                    }
                }
            }
            Self::Memory(texts) => {
                for (path, text) in texts {
                    files.push(Arc::new(PackFile::new(path.clone(), path.clone(), text.clone(), layer)));
                }
                files.sort_by(|one, other| one.path.cmp(&other.path));
            }
        }
        files.retain(|file| errors.keep(check_folder(file)).is_some());
        Ok(files)
    }
}

impl PackFile {
    /// A file of the user's that is in no pack, such as a config or a profile.
    pub fn open(location: &Path) -> Result<Arc<Self>, PackError> {
        Ok(Self::of_text(&location.display().to_string(), read_text(location)?))
    }

    /// Whether it is of a kind that holds scripts, which a change to another file may break.
    pub fn has_scripts(&self) -> bool {
        folder_of(self).is_some_and(|folder| folder.has_scripts)
    }
}

fn read_text(location: &Path) -> Result<String, PackError> {
    let limits = Limits::default();
    let read = || -> Result<String, SourceError> {
        let bytes = read_limited(File::open(location)?, 0, &limits)?;
        Ok(decode(bytes, &limits)?.0)
    };
    read().map_err(|error| PackError::new(format!("cannot read {}: {error}", location.display())))
}

fn folder_of(file: &PackFile) -> Option<&'static Folder> {
    FOLDERS.iter().find(|folder| file.within(folder.path).is_some())
}

fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

fn files_in(folder: &Path, errors: &mut PackErrors) -> Result<Vec<PathBuf>, PackError> {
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
            let entry = entry.map_err(|error| PackError::new(format!("cannot read the pack {shown}: {error}")));
            let Some(entry) = errors.keep(entry) else { continue };
            if entry.path().is_file() && ["yaml", "yml", "rhai", "json"].contains(&ending(entry.path()).as_str()) {
                files.push(entry.into_path());
            }
        }
    }
    Ok(files)
}

/// A file where nothing looks for it would silently do nothing.
fn check_folder(file: &Arc<PackFile>) -> Result<(), PackError> {
    let Some(folder) = folder_of(file) else {
        let known: Vec<&str> = FOLDERS.iter().map(|folder| folder.path).collect();
        let own: Vec<&str> = file.path.split('/').take(2).collect();
        let error = PackError::new(format!("{} is in no folder that is read", file.name));
        let help = format!("a pack's folders are {}", known.join(", "));
        return Err(error.help(help).suggest(&own.join("/"), known).in_file(file));
    };
    let ending = ending(Path::new(&file.path));
    if folder.ending == ending || (folder.ending == "yaml" && ending != "rhai") {
        return Ok(());
    }
    let message = format!("{} is in {}/, which holds .{} files", file.name, folder.path, folder.ending);
    Err(PackError::new(message).in_file(file))
}
