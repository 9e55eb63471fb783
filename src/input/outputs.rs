//! Where each game goes in a folder of output, so that none replaces an input or another game.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::protected::Protected;
use super::source::Source;
use crate::load::{GameFile, Identity};

const LONGEST_STEM: usize = 100;
/// Windows takes these for devices, whatever their ending.
const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];

/// Where a game came from, as far as that names its output.
#[derive(Debug, Clone)]
pub struct OutputName {
    subfolder: PathBuf,
    stem: String,
    /// The file that holds this game and nothing else. A game out of a log or a stream has none, and is named after its id.
    pub own_file: Option<PathBuf>,
}

impl OutputName {
    pub fn new(source: &Source, file: &GameFile) -> Self {
        let own_file = if source.name == file.name { source.path.clone() } else { None };
        let stem = match &own_file {
            Some(path) => stem_of(path),
            None => file.replay.info.id.clone().unwrap_or_default(),
        };
        Self { subfolder: source.subfolder.clone(), stem, own_file }
    }
}

/// A file's name, less its folders and endings.
pub fn stem_of(path: &Path) -> String {
    let mut stem = path.file_stem().unwrap_or_default();
    if path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("gz")) {
        stem = Path::new(stem).file_stem().unwrap_or(stem);
    }
    stem.to_string_lossy().trim_end_matches(".pcgn").to_owned()
}

/// What a file that is already there holds.
pub enum Occupant {
    Game(Identity),
    /// An earlier output of the same kind, which says nothing of its game.
    Replaceable,
    Other,
}

pub enum Claim {
    /// `in_the_way` is the path that it would have had, but for an unrelated file.
    Write { path: PathBuf, in_the_way: Option<PathBuf> },
    /// This file has all of the game already.
    AlreadyIn(PathBuf),
}

/// It has the shape of the folders that were read. Whatever a game calls itself, its file stays inside.
pub struct OutputFolder {
    folder: PathBuf,
    protected: Protected,
    /// By path in lower case, since many file systems ignore case. With its game, if that is named after its id.
    taken: FxHashMap<String, Option<Identity>>,
}

impl OutputFolder {
    pub fn new(folder: &Path, protected: Protected) -> Self {
        Self { folder: folder.to_owned(), protected, taken: FxHashMap::default() }
    }

    /// Keeps a name at the top of the folder from every game.
    pub fn reserve(&mut self, name: &str) -> PathBuf {
        let path = self.folder.join(name);
        self.taken.insert(key(&path), None);
        path
    }

    /// The game's own file, if the output goes to the folder that it is in and would have its name.
    pub fn in_place(&self, name: &OutputName, ending: &str) -> Option<PathBuf> {
        let own_file = name.own_file.as_ref()?;
        let file_name = own_file.file_name()?;
        let unpacked = file_name.to_string_lossy().to_lowercase();
        let has_name = unpacked.trim_end_matches(".gz") == format!("{}.{ending}", name.stem.to_lowercase());
        let is_there = real_folder(own_file.parent()?)? == real_folder(&self.folder.join(&name.subfolder))?;
        if has_name && is_there { Some(own_file.clone()) } else { None }
    }

    /// The first of `STEM.ENDING`, `STEM-2.ENDING` and so on that is free, or holds an older copy of this game.
    pub fn claim(
        &mut self,
        name: &OutputName,
        ending: &str,
        game: &Identity,
        occupant: impl Fn(&Path) -> Occupant,
    ) -> Claim {
        let folder = self.folder.join(&name.subfolder);
        let stem = safe_stem(&name.stem);
        let is_named_by_id = name.own_file.is_none();
        let mut path = folder.join(format!("{stem}.{ending}"));
        let mut in_the_way = None;
        let mut copy = 1;
        loop {
            let vacancy = match self.taken.get(&key(&path)) {
                Some(Some(written)) if is_named_by_id => vacancy_of_written(written, game),
                Some(_) => Vacancy::Taken,
                None if path.exists() => vacancy_of_existing(occupant(&path), self.protected.contains(&path), game),
                None => Vacancy::Free,
            };
            match vacancy {
                Vacancy::HasGame => return Claim::AlreadyIn(path),
                Vacancy::Free => {
                    self.taken.insert(key(&path), if is_named_by_id { Some(game.clone()) } else { None });
                    return Claim::Write { path, in_the_way };
                }
                Vacancy::Taken => {
                    in_the_way.get_or_insert(path);
                    copy += 1;
                    path = folder.join(format!("{stem}-{copy}.{ending}"));
                }
            }
        }
    }
}

/// What a path is to a game that wants it.
enum Vacancy {
    /// Nothing is there, or nothing that would be lost.
    Free,
    HasGame,
    Taken,
}

/// For a path that this run has written a game to. A longer record replaces a shorter.
fn vacancy_of_written(written: &Identity, game: &Identity) -> Vacancy {
    if game.is_within(written) {
        Vacancy::HasGame
    } else if written.is_within(game) {
        Vacancy::Free
    } else {
        Vacancy::Taken
    }
}

/// For a file from before this run. An input is never replaced, and nor is a longer record.
fn vacancy_of_existing(occupant: Occupant, is_input: bool, game: &Identity) -> Vacancy {
    match occupant {
        Occupant::Game(old) if game.is_within(&old) && (is_input || !old.is_within(game)) => Vacancy::HasGame,
        _ if is_input => Vacancy::Taken,
        Occupant::Game(old) if old.is_updated_by(game) => Vacancy::Free,
        Occupant::Replaceable => Vacancy::Free,
        _ => Vacancy::Taken,
    }
}

/// An empty path is the current folder.
fn real_folder(folder: &Path) -> Option<PathBuf> {
    Path::new(".").join(folder).canonicalize().ok()
}

fn key(path: &Path) -> String {
    path.to_string_lossy().to_lowercase()
}

fn safe_stem(wanted: &str) -> String {
    let mut stem = String::new();
    for letter in wanted.chars() {
        let is_plain = letter.is_alphanumeric() || "-_.".contains(letter);
        let letter = if is_plain { letter } else { '_' };
        if stem.len() + letter.len_utf8() > LONGEST_STEM {
            break;
        }
        stem.push(letter);
    }
    let stem = stem.trim_matches(['.', '-', '_']);
    if stem.is_empty() {
        return "game".to_owned();
    }
    let head = stem.split('.').next().unwrap_or(stem).trim_end_matches(|letter: char| letter.is_ascii_digit());
    if DEVICES.contains(&head.to_lowercase().as_str()) { format!("game-{stem}") } else { stem.to_owned() }
}
