//! Lists the files under a folder.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use ignore::{DirEntry, WalkBuilder};

pub(super) enum Listed {
    File(PathBuf),
    /// A folder that cannot be listed, or a link that leads nowhere.
    Unreadable {
        path: PathBuf,
        error: io::Error,
    },
}

/// In order of name. It honours `.gitignore`, skips hidden files, and follows links.
pub(super) fn files_under(folder: &Path) -> Vec<Listed> {
    let links = Links { visited: Mutex::new(folder.canonicalize().into_iter().collect()) };
    let mut walk = WalkBuilder::new(folder);
    walk.require_git(false).git_global(false).follow_links(true).sort_by_file_name(Ord::cmp);
    walk.filter_entry(move |entry| links.should_enter(entry));

    let mut listed = Vec::new();
    for entry in walk.build() {
        match entry {
            Ok(entry) if entry.path().is_file() => listed.push(Listed::File(entry.into_path())),
            Ok(_) => {}
            Err(error) => {
                let path = path_of(&error).unwrap_or(folder).to_owned();
                if let Some(error) = error.into_io_error() {
                    listed.push(Listed::Unreadable { path, error });
                }
            }
        }
    }
    listed
}

fn path_of(error: &ignore::Error) -> Option<&Path> {
    match error {
        ignore::Error::WithPath { path, .. } => Some(path),
        ignore::Error::WithDepth { err, .. } => path_of(err),
        _ => None,
    }
}

struct Links {
    /// The real places of the folder itself, and of each linked folder so far.
    visited: Mutex<Vec<PathBuf>>,
}

impl Links {
    /// A link into or above a folder that is being walked would give its files twice.
    fn should_enter(&self, entry: &DirEntry) -> bool {
        if entry.depth() == 0 || !entry.path_is_symlink() || !entry.path().is_dir() {
            return true;
        }
        let Ok(target) = entry.path().canonicalize() else { return true };
        let mut visited = self.visited.lock().unwrap_or_else(PoisonError::into_inner);
        let leads_back = visited.first().is_some_and(|root| root.starts_with(&target));
        if leads_back || visited.iter().any(|folder| target.starts_with(folder)) {
            return false;
        }
        visited.push(target);
        true
    }
}
