//! Why a card database could not be read or written.

use std::{fmt, io};

const REBUILD: &str = "build it again with `manalint cards update` or `manalint cards import FILE`";
const EXPECTED: &str =
    "expected Scryfall cards (a JSON array or JSON Lines), MTGJSON atomic cards or 17Lands' cards.csv";

/// Names the file or address, the cause and, where there is one, the cure.
#[derive(Debug)]
pub struct DatabaseError {
    place: String,
    cause: Cause,
}

#[derive(Debug)]
pub(super) enum Cause {
    Read(io::Error),
    Write(io::Error),
    Line {
        line: usize,
        problem: String,
    },
    Archive(&'static str),
    NoCards,
    TooLarge,
    Version {
        found: u32,
        supported: u32,
    },
    Damaged,
    #[cfg(feature = "download")]
    Download(String),
}

impl DatabaseError {
    pub(super) fn new(place: impl fmt::Display, cause: Cause) -> Self {
        Self { place: place.to_string(), cause }
    }
}

impl Cause {
    /// For JSON that starts on line `first_line` of its file.
    pub fn json(error: serde_json::Error, first_line: usize) -> Self {
        if error.is_io() {
            return Self::Read(error.into());
        }
        let text = error.to_string();
        let problem = match text.rsplit_once(" at line ").map_or(text.as_str(), |(problem, _)| problem) {
            _ if error.is_eof() => "the JSON stops short, as an interrupted download does".to_owned(),
            "invalid unicode code point" => "the text is not UTF-8; save the file as UTF-8".to_owned(),
            problem => format!("{}; {EXPECTED}", problem.chars().take(200).collect::<String>()),
        };
        Self::Line { line: first_line + error.line().saturating_sub(1), problem }
    }
}

impl From<io::Error> for Cause {
    fn from(error: io::Error) -> Self {
        Self::Read(error)
    }
}

impl fmt::Display for DatabaseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = &self.place;
        match &self.cause {
            Cause::Read(error) => write!(f, "cannot read cards from {place}: {error}"),
            Cause::Write(error) => write!(f, "cannot write the card database {place}: {error}"),
            Cause::Line { line, problem } => write!(f, "cannot read cards from {place}, line {line}: {problem}"),
            Cause::Archive(kind) => write!(f, "{place} is packed with {kind}; unpack it first, or use the .gz file"),
            Cause::NoCards => write!(f, "{place} holds no cards; {EXPECTED}"),
            Cause::TooLarge => write!(f, "{place} holds more card text than a database can (4 GB)"),
            Cause::Version { found, supported } => write!(
                f,
                "the card database {place} has format {found}, and this manalint reads format {supported}; {}{REBUILD}",
                if found > supported { "upgrade manalint, or " } else { "" }
            ),
            #[cfg(feature = "download")]
            Cause::Download(problem) => write!(f, "cannot download {place}: {problem}"),
            Cause::Damaged => write!(f, "the card database {place} is damaged; {REBUILD}"),
        }
    }
}

impl std::error::Error for DatabaseError {}
