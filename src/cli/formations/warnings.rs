//! Tells of card names that look misspelt, and of how a decklist was read.

use std::io;

use crate::cli::{Context, Error, say};
use crate::formation::{Detector, unknown_names};
use crate::load::DeckRemarks;
use crate::pack::PackError;
use crate::render::snippet::draw_warning;
use crate::render::terminal::safe;

/// Fails on a mistake in the user's formations, and warns of card names that look misspelt.
pub(super) fn checked_detector(context: &Context) -> Result<Detector, Error> {
    let detector = context.session.worker().detector()?;
    warn_of(&unknown_names(&context.setup, detector.catalog().templates.iter()), context);
    Ok(detector)
}

fn warn_of(doubts: &[PackError], context: &Context) {
    let terminal = context.global.terminal_for(&io::stderr());
    for doubt in doubts {
        say(draw_warning(doubt, terminal));
    }
}

pub(in crate::cli) fn tell_of_deck(file: &str, remarks: &DeckRemarks, context: &Context) {
    for note in &remarks.notes {
        say(format_args!("note: {}: {}", safe(file), safe(note)));
    }
    warn_of(&remarks.unknown_cards, context);
}
