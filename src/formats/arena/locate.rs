//! Where Arena keeps its log.

use std::fs;
use std::path::{Path, PathBuf};

const LOG: &str = "Wizards Of The Coast/MTGA/Player.log";
const WINDOWS: &str = "AppData/LocalLow";
const MACOS: &str = "Library/Logs";

/// Steam's own folder on Linux: as installed by a distribution, by Flatpak and by Snap.
const STEAM_FOLDERS: [&str; 6] = [
    ".local/share/Steam",
    ".steam/steam",
    ".steam/debian-installation",
    ".var/app/com.valvesoftware.Steam/.local/share/Steam",
    ".var/app/com.valvesoftware.Steam/data/Steam",
    "snap/steam/common/.local/share/Steam",
];
/// Arena's Wine prefix in a Steam library. The number is its id in Steam.
const PROTON_PREFIX: &str = "steamapps/compatdata/2141910/pfx";
/// Where Lutris, Heroic and Bottles keep a Wine prefix for each game.
const PREFIX_FOLDERS: [&str; 5] = [
    "Games",
    "Games/Heroic/Prefixes",
    "Games/Heroic/Prefixes/default",
    ".local/share/bottles/bottles",
    ".var/app/com.usebottles.bottles/data/bottles/bottles",
];

/// The places of the current user's `Player.log` on Windows and macOS, this system's own first.
pub fn native_log_paths() -> Vec<PathBuf> {
    let Some(home) = std::env::home_dir() else { return Vec::new() };
    let folders = if cfg!(windows) { [WINDOWS, MACOS] } else { [MACOS, WINDOWS] };
    folders.map(|folder| home.join(folder).join(LOG).components().collect()).into()
}

/// The current user's `Player.log`. Of several, the one last written to.
pub fn find_log() -> Option<PathBuf> {
    let mut places = native_log_paths();
    for prefix in wine_prefixes() {
        for user in subfolders(&prefix.join("drive_c/users")) {
            places.push(user.join(WINDOWS).join(LOG));
        }
    }
    places.retain(|place| place.is_file());
    // Of equals `max_by_key` takes the last, and a link to a folder gives equals.
    places.into_iter().rev().max_by_key(|place| fs::metadata(place).and_then(|file| file.modified()).ok())
}

/// Where Arena moves a `Player.log` at its next launch.
pub fn previous_log(log: &Path) -> PathBuf {
    log.with_file_name("Player-prev.log")
}

fn wine_prefixes() -> Vec<PathBuf> {
    let mut prefixes: Vec<PathBuf> = std::env::var_os("WINEPREFIX").map(PathBuf::from).into_iter().collect();
    let Some(home) = std::env::home_dir() else { return prefixes };
    for steam in STEAM_FOLDERS {
        for library in steam_libraries(home.join(steam)) {
            prefixes.push(library.join(PROTON_PREFIX));
        }
    }
    for folder in PREFIX_FOLDERS {
        prefixes.extend(subfolders(&home.join(folder)));
    }
    prefixes.push(home.join(".wine"));
    prefixes
}

/// Steam's own folder, and those on other drives, which it lists on lines like `"path"  "/mnt/games"`.
fn steam_libraries(steam: PathBuf) -> Vec<PathBuf> {
    let list = fs::read_to_string(steam.join("steamapps/libraryfolders.vdf")).unwrap_or_default();
    let mut libraries = vec![steam];
    for line in list.lines() {
        if let Some(quoted) = line.trim().strip_prefix("\"path\"") {
            libraries.push(quoted.trim().trim_matches('"').into());
        }
    }
    libraries
}

fn subfolders(folder: &Path) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(folder) else { return Vec::new() };
    let mut found: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    found.sort();
    found
}
