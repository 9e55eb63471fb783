//! Where the stored database lives.

use std::ffi::OsString;
use std::path::PathBuf;

const FILE_NAME: &str = "cards.db";

pub(super) fn database_path(os: &str, variable: impl Fn(&str) -> Option<OsString>) -> Option<PathBuf> {
    let folder = |name: &str| variable(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    if let Some(chosen) = folder("MANALINT_DATA_DIR") {
        return Some(chosen.join(FILE_NAME));
    }
    // The XDG specification says to ignore a relative path.
    let data = folder("XDG_DATA_HOME").filter(|path| path.has_root()).or_else(|| match os {
        "windows" => folder("LOCALAPPDATA"),
        "macos" => Some(folder("HOME")?.join("Library/Application Support")),
        _ => Some(folder("HOME")?.join(".local/share")),
    })?;
    Some(data.join("manalint").join(FILE_NAME))
}
