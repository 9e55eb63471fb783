//! The kinds of fact that the readers of decklists note.

use crate::replay::facts;
use crate::source::{Place, Span};

facts! {
    /// The size of a Commander deck whose every count can be read.
    DeckSize("deck_size") {
        /// How many cards it has, with its commanders.
        stated: i64,
        /// Where the key `main` is.
        span: Option<Span>,
    }

    /// Each different card of a Commander deck, at its last entry.
    DeckCard("deck_card") {
        /// Its name, as first spelt.
        name: String,
        /// How many copies all its entries come to.
        stated: i64,
        /// Its first entry.
        earlier: Place,
    }

    /// A combo names a card that the deck lacks.
    UnlistedPiece("unlisted_piece") {
        /// The name as written.
        name: String,
        /// The card of the deck that it resembles, if any.
        options: Vec<String>,
    }

    /// A mulligan override names a card that the deck lacks.
    UnlistedOverride("unlisted_override") {
        /// The name as written.
        name: String,
        /// The card of the deck that it resembles, if any.
        options: Vec<String>,
    }

    /// Two combos have one id.
    RepeatedComboId("repeated_combo_id") {
        /// The id.
        name: String,
        /// Its use before this one.
        earlier: Place,
    }

    /// A line, row or tag of an exported list cannot be read.
    UnreadableLine("unreadable_line") {
        /// Why not.
        name: String,
    }

    /// An exported list does not say where some cards belong, or whether a line is a heading.
    Guess("guess") {
        /// What was guessed, and why.
        name: String,
    }

    /// An exported list has headings in another language, and mostly names that the card database lacks.
    OtherLanguage("other_language") {
        /// What shows it.
        name: String,
    }

    /// The card database lacks a name of an exported list.
    UnknownName("unknown_name", harmless) {
        /// The name as written.
        name: String,
        /// The card of the database that it resembles, if any.
        options: Vec<String>,
    }
}
