//! From a written zone, player or card name to the one that is meant.

use super::{Reader, Unreadable};
use crate::formats::pcgn::Pcgn;
use crate::formats::pcgn::card_list::QUOTES;
use crate::formats::pcgn::facts::{AmbiguousName, MisspeltName, UnknownName, UnknownPlayer, UnknownZone, UnlistedCard};
use crate::formats::pcgn::names::{Clues, KnownCard, NameProblem};
use crate::formats::pcgn::phrase::{OUTSIDE, UNSEEN};
use crate::formats::pcgn::players::find_player;
use crate::formats::text::Piece;
use crate::source::did_you_mean;
use crate::table::{CardId, PlayerId, ZoneId};

/// A written name, and what was made of it.
pub(super) struct NamedCard<'a> {
    pub written: Piece<'a>,
    /// None for a card that was not seen.
    pub card: Option<CardId>,
    /// It waits to be noted, since a worse fault of the move may take its place.
    pub problem: Option<NameProblem>,
}

impl<'a> Reader<'a> {
    /// The player's zone of that name, or the shared one. None is outside the game.
    pub(super) fn read_zone(&mut self, zone: Piece, player: PlayerId) -> Result<Option<ZoneId>, Unreadable> {
        let layout = self.builder.replay.layout.clone();
        let known = layout.definition().zones.iter().map(|kind| kind.id.as_str()).chain([OUTSIDE]);
        let lower = zone.text.to_lowercase();
        let other_name = self.settings.zone_names.get(&lower).map(String::as_str);
        let name = match known.clone().find(|name| *name == lower).or(other_name) {
            Some(name) => {
                if self.form == Pcgn::Json && name != zone.text && name != OUTSIDE {
                    self.builder.note(self.written().unofficial_spelling(zone, name));
                }
                name
            }
            None => {
                let near = did_you_mean(&lower, known.clone());
                self.note_unknown_zone(zone, near, known.map(str::to_owned).collect());
                near.ok_or(Unreadable)?
            }
        };
        if let Some(shared) = self.builder.zone(name) {
            return Ok(Some(shared));
        }
        Ok(self.builder.zone(&format!("{}:{name}", self.builder.replay.player(player).id)))
    }

    fn note_unknown_zone(&mut self, zone: Piece, near: Option<&str>, options: Vec<String>) {
        let written = self.written();
        let fact = UnknownZone {
            name: zone.text.to_owned(),
            stated: zone.text.to_owned(),
            expected: near.map(str::to_owned),
            options,
            span: written.span(zone),
            repair: near.map(|near| written.edit(zone, near)),
        };
        self.builder.note(fact.at(written.place()));
    }

    /// A player who is named inside a move.
    pub(super) fn read_player(&mut self, name: Piece) -> Result<PlayerId, Unreadable> {
        if let Some(player) = find_player(&self.builder.replay, name.text) {
            return Ok(player);
        }
        let written = self.written();
        let fact = UnknownPlayer { name: name.text.to_owned(), expected: None, span: written.span(name) };
        self.builder.note(fact.at(written.place()));
        Err(Unreadable)
    }

    /// The card that a name means, when a player takes it from a zone.
    pub(super) fn read_name(
        &mut self,
        written: Piece<'a>,
        player: PlayerId,
        from: Option<ZoneId>,
        is_land: Option<bool>,
    ) -> NamedCard<'a> {
        let text = if self.form == Pcgn::Sheet { written.text.trim_matches(QUOTES).trim() } else { written.text };
        if text.is_empty() || text == UNSEEN {
            return NamedCard { written, card: None, problem: None };
        }
        // A token is in no deck, and is not looked for.
        if from.is_none() {
            return NamedCard { written, card: Some(self.names.exactly(text, &mut self.builder)), problem: None };
        }
        // Where the move says whose it is, or only theirs will do, a short name is first one of their own.
        let is_theirs = self.written().player.is_some() || is_land.is_some();
        let mut nearby = self.cards_in(from, Some(player));
        if !is_theirs || !self.names.may_name(text, &nearby) {
            nearby = self.cards_in(from, None);
        }
        let clues = Clues { player, nearby: &nearby, is_closed: self.knows_all_of(from, player), is_land };
        let (card, problem) = self.names.resolve(text, &clues, &mut self.builder);
        NamedCard { written, card: Some(card), problem }
    }

    pub(super) fn note_name_problem(&mut self, named: &mut NamedCard) {
        let Some(problem) = named.problem.take() else { return };
        let written = self.written();
        let place = written.place();
        let name = named.written.text.to_owned();
        let span = written.span(named.written);
        let fact = match problem {
            NameProblem::Misspelt(expected) => {
                let repair = written.edit(named.written, &expected);
                MisspeltName { stated: name.clone(), name, expected, span, repair }.at(place)
            }
            NameProblem::Unknown(expected) => {
                let repair = expected.as_ref().map(|near| written.edit(named.written, near));
                UnknownName { stated: name.clone(), name, expected, span, repair }.at(place)
            }
            NameProblem::Ambiguous(options) => AmbiguousName { name, options, span }.at(place),
            NameProblem::Unlisted => UnlistedCard { name: self.title(named), span }.at(place),
        };
        self.builder.note(fact);
    }

    pub(super) fn known(&self, card: Option<CardId>) -> Option<&KnownCard> {
        card.map(|card| self.names.get(card))
    }

    pub(super) fn rules_text(&self, card: Option<CardId>) -> Option<&str> {
        self.known(card)?.rules_text()
    }

    /// What messages call a card.
    pub(super) fn title(&self, named: &NamedCard) -> String {
        named.card.map_or("a card", |card| self.names.name_of(card)).to_owned()
    }

    /// What messages call a zone, whoever's it is.
    pub(super) fn zone_title(&self, zone: Option<ZoneId>) -> Option<String> {
        zone.map(|zone| self.builder.replay.zone_kind(zone).id.clone())
    }
}
