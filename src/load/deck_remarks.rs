//! What a command that uses a decklist, and does not check it, must still tell of how the list was read.

use super::{Failure, GameFile};
use crate::pack::PackError;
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
        let document = &file.document;
        for fact in &file.replay.facts {
            let at_line = || {
                let start = document.at(fact.place).span().start as usize;
                format!("line {}: {}", document.lines().position(document.text(), start).line, fact.name)
            };
            match fact.kind {
                "unreadable_line" => return Err(Failure::Unusable(at_line())),
                "other_language" => return Err(Failure::Unusable(format!("{}; export it in English", at_line()))),
                "guess" if remarks.notes.len() < MOST_TOLD => remarks.notes.push(at_line()),
                "unknown_name" if remarks.unknown_cards.len() < MOST_TOLD => {
                    let help = fact.options.first().map(|nearest| format!("did you mean `{nearest}`?"));
                    remarks.unknown_cards.push(PackError::new(format!("there is no card `{}`", fact.name)).help(help));
                }
                _ => {}
            }
        }
        remarks.notes.extend(left_out(document.root()));
        Ok(remarks)
    }
}

fn left_out(list: Json) -> Option<String> {
    let mut counts = Vec::new();
    for (section, place) in
        [("sideboard", "in the sideboard"), ("maybeboard", "in the maybeboard"), ("extras", "outside the deck")]
    {
        let entries = list.get(section).into_iter().flat_map(Json::items);
        let count = entries.map(|entry| entry.int("quantity").unwrap_or(1)).fold(0, i64::saturating_add);
        if count > 0 {
            counts.push(format!("{count} {place}"));
        }
    }
    (!counts.is_empty()).then(|| format!("cards not counted: {}", counts.join(", ")))
}
