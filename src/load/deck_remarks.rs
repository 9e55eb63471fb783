//! What a command that uses a decklist, and does not check it, must still tell of how the list was read.

use super::{Failure, GameFile};
use crate::pack::PackError;
use crate::replay::Fact;
use crate::source::Json;

/// More would bury the result.
const MOST_TOLD: usize = 10;

#[derive(Default)]
pub struct DeckRemarks {
    /// Guesses, and the cards that are not counted.
    pub notes: Vec<String>,
    pub unknown_cards: Vec<PackError>,
}

impl DeckRemarks {
    /// Fails if some of the deck cannot be read, since a result on the rest would mislead. A game has no remarks.
    pub fn of(file: &GameFile) -> Result<Self, Failure> {
        let mut remarks = Self::default();
        if file.format.is_game() {
            return Ok(remarks);
        }
        for fact in &file.replay.facts {
            match fact.kind {
                "unreadable_line" => return Err(Failure::Unusable(with_line(file, fact))),
                "other_language" => {
                    return Err(Failure::Unusable(format!("{}; export it in English", with_line(file, fact))));
                }
                "guess" if remarks.notes.len() < MOST_TOLD => remarks.notes.push(with_line(file, fact)),
                "unknown_name" if remarks.unknown_cards.len() < MOST_TOLD => {
                    let help = fact.options.first().map(|nearest| format!("did you mean `{nearest}`?"));
                    remarks.unknown_cards.push(PackError::new(format!("there is no card `{}`", fact.name)).help(help));
                }
                _ => {}
            }
        }
        remarks.notes.extend(left_out(file.document.root()));
        Ok(remarks)
    }
}

fn with_line(file: &GameFile, fact: &Fact) -> String {
    let document = &file.document;
    let start = document.at(fact.place).span().start as usize;
    format!("line {}: {}", document.lines().position(document.text(), start).line, fact.name)
}

fn left_out(list: Json) -> Option<String> {
    const SECTIONS: [(&str, &str); 3] =
        [("sideboard", "in the sideboard"), ("maybeboard", "in the maybeboard"), ("extras", "outside the deck")];
    let mut counts = Vec::new();
    for (section, in_words) in SECTIONS {
        let mut count: i64 = 0;
        for entry in list.items_of(section) {
            count = count.saturating_add(entry.int("quantity").unwrap_or(1));
        }
        if count > 0 {
            counts.push(format!("{count} {in_words}"));
        }
    }
    if counts.is_empty() { None } else { Some(format!("cards not counted: {}", counts.join(", "))) }
}
