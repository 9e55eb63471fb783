//! Writes a file whole or not at all.

use std::io::{self, Write};
use std::path::Path;

use super::interrupt::uninterrupted;

/// Keeps an existing file's permissions, and writes through a link rather than replacing it.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let existing = path.metadata().ok();
    match &existing {
        Some(existing) if existing.is_dir() => return Err(io::Error::other("it is a folder")),
        // A device or a pipe, such as /dev/stdout, cannot be replaced.
        Some(existing) if !existing.is_file() => return std::fs::write(&path, bytes),
        Some(existing) if existing.permissions().readonly() => return Err(io::Error::other("it is read-only")),
        _ => {}
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    std::fs::create_dir_all(folder)?;
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    uninterrupted(|| {
        let mut temporary = builder.prefix(".manalint-").tempfile_in(folder)?;
        temporary.write_all(bytes)?;
        if let Some(existing) = existing {
            temporary.as_file().set_permissions(existing.permissions())?;
        }
        temporary.as_file().sync_all()?;
        temporary.persist(&path).map(drop).map_err(|failed| failed.error)
    })
}
