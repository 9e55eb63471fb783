//! Writes a file whole or not at all.

use std::fs::{File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

#[cfg(feature = "cli")]
use super::interrupt::uninterrupted;

/// An existing file keeps its permissions, its owner and its links.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    write_atomically_if(path, bytes, || Ok(()))
}

/// `check` runs last of all, when no other thread is writing. Its error leaves the file as it was.
pub fn write_atomically_if(path: &Path, bytes: &[u8], check: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    let existing = path.metadata().ok();
    match &existing {
        Some(existing) if existing.is_dir() => return Err(io::Error::other("it is a folder")),
        // A device or a pipe, such as /dev/stdout, cannot be replaced.
        Some(existing) if !existing.is_file() => return std::fs::write(path, bytes),
        Some(existing) if existing.permissions().readonly() => return Err(io::Error::other("it is read-only")),
        _ => {}
    }
    let path = behind_links(path)?;
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    std::fs::create_dir_all(folder)?;
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    uninterrupted(|| {
        let mut temporary = builder.prefix(".manalint-").tempfile_in(folder)?;
        let mut can_be_renamed = true;
        if let Some(existing) = &existing {
            can_be_renamed = take_the_place_of(existing, temporary.as_file());
            temporary.as_file().set_permissions(existing.permissions())?;
        }
        temporary.write_all(bytes)?;
        temporary.as_file().sync_all()?;
        check()?;
        if !can_be_renamed {
            return overwrite(&path, bytes, temporary);
        }
        temporary.persist(&path)?;
        Ok(())
    })
}

/// Where a link leads, even if nothing is there yet.
fn behind_links(path: &Path) -> io::Result<PathBuf> {
    const LONGEST_CHAIN: usize = 40;
    let mut path = path.to_owned();
    for _ in 0..LONGEST_CHAIN {
        let Ok(target) = path.read_link() else { return Ok(path) };
        path = path.with_file_name("").join(target);
    }
    Err(io::Error::other("its links lead in a circle"))
}

/// Gives the new file the old one's owner. False if it cannot, or if the old one has other names that would be left behind.
#[cfg(unix)]
fn take_the_place_of(old: &Metadata, new: &File) -> bool {
    use std::os::unix::fs::{MetadataExt, fchown};

    let has_owner = new.metadata().is_ok_and(|new| (new.uid(), new.gid()) == (old.uid(), old.gid()));
    old.nlink() == 1 && (has_owner || fchown(new, Some(old.uid()), Some(old.gid())).is_ok())
}

#[cfg(not(unix))]
fn take_the_place_of(_: &Metadata, _: &File) -> bool {
    true
}

/// Writes into the file itself. Should that fail halfway, the whole new text is kept beside it.
fn overwrite(path: &Path, bytes: &[u8], spare: NamedTempFile) -> io::Result<()> {
    let mut file = File::options().write(true).open(path)?;
    if let Err(error) = replace_content(&mut file, bytes) {
        let (_, kept) = spare.keep()?;
        return Err(io::Error::other(format!("{error}; its new text is in {}", kept.display())));
    }
    Ok(())
}

fn replace_content(file: &mut File, bytes: &[u8]) -> io::Result<()> {
    file.write_all(bytes)?;
    file.set_len(bytes.len() as u64)?;
    file.sync_all()
}

/// A library leaves signals to its program.
#[cfg(not(feature = "cli"))]
fn uninterrupted<T>(write: impl FnOnce() -> T) -> T {
    write()
}
