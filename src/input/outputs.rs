//! Names for the files that a run writes into a folder.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

const LONGEST_STEM: usize = 100;
/// Windows takes these for devices, whatever their ending.
const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];

/// Whatever a game calls itself, its file is directly in the folder, and no two games share one.
pub struct OutputFolder {
    folder: PathBuf,
    taken: FxHashSet<String>,
}

impl OutputFolder {
    pub fn new(folder: &Path) -> Self {
        Self { folder: folder.to_owned(), taken: FxHashSet::default() }
    }

    /// A file's name, less its folders and endings.
    pub fn stem_of(path: &Path) -> String {
        let mut stem = path.file_stem().unwrap_or_default();
        if path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("gz")) {
            stem = Path::new(stem).file_stem().unwrap_or(stem);
        }
        stem.to_string_lossy().trim_end_matches(".pcgn").to_owned()
    }

    pub fn claim(&mut self, wanted: &str, ending: &str) -> PathBuf {
        let plain = |letter: char| if letter.is_alphanumeric() || "-_.".contains(letter) { letter } else { '_' };
        let stem: String = wanted
            .chars()
            .map(plain)
            .scan(0, |bytes, letter| {
                *bytes += letter.len_utf8();
                (*bytes <= LONGEST_STEM).then_some(letter)
            })
            .collect();
        let stem = Some(stem.trim_matches(['.', '-', '_'])).filter(|stem| !stem.is_empty()).unwrap_or("game");
        let head = stem.split('.').next().unwrap_or(stem).trim_end_matches(|letter: char| letter.is_ascii_digit());
        let prefix = if DEVICES.contains(&head.to_lowercase().as_str()) { "game-" } else { "" };
        let numbered = (1..).map(|copy| {
            if copy == 1 { format!("{prefix}{stem}.{ending}") } else { format!("{prefix}{stem}-{copy}.{ending}") }
        });
        let mut free = numbered.filter(|name| self.taken.insert(name.to_lowercase()));
        self.folder.join(free.next().unwrap_or_default())
    }
}
