//! Where Arena keeps its log.

use std::path::{Path, PathBuf};

const WINDOWS: &str = "AppData/LocalLow/Wizards Of The Coast/MTGA/Player.log";
const MACOS: &str = "Library/Logs/Wizards Of The Coast/MTGA/Player.log";

/// The usual places of the current user's `Player.log`, this system's own first.
pub fn default_log_paths() -> Vec<PathBuf> {
    let places = if cfg!(windows) { [WINDOWS, MACOS] } else { [MACOS, WINDOWS] };
    let under = |home: PathBuf| places.map(|place| home.components().chain(Path::new(place).components()).collect());
    std::env::home_dir().into_iter().flat_map(under).collect()
}
