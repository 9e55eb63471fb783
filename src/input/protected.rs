//! The files that a run reads, which its output must not replace.

use std::path::Path;

use rustc_hash::FxHashSet;

/// The same for every name of one file.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct FileId(#[cfg(unix)] (u64, u64), #[cfg(not(unix))] std::path::PathBuf);

impl FileId {
    /// None unless it is an ordinary file.
    pub fn of(path: &Path) -> Option<Self> {
        let metadata = path.metadata().ok()?;
        if !metadata.is_file() {
            return None;
        }
        #[cfg(unix)]
        let id = (std::os::unix::fs::MetadataExt::dev(&metadata), std::os::unix::fs::MetadataExt::ino(&metadata));
        #[cfg(not(unix))]
        let id = path.canonicalize().ok()?;
        Some(Self(id))
    }
}

pub fn is_same_file(one: &Path, other: &Path) -> bool {
    let Some(one) = FileId::of(one) else { return false };
    FileId::of(other) == Some(one)
}

#[derive(Debug, Clone, Default)]
pub struct Protected(FxHashSet<FileId>);

impl Protected {
    pub fn add(&mut self, path: &Path) {
        self.0.extend(FileId::of(path));
    }

    pub fn contains(&self, path: &Path) -> bool {
        FileId::of(path).is_some_and(|id| self.0.contains(&id))
    }
}
