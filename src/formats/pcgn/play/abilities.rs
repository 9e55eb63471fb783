//! `activate` and `trigger`.

use super::Reader;
use super::naming::NamedCard;
use crate::formats::pcgn::facts::{AbilityElsewhere, AbilityNumber, AbilityUse, LaterAbility, TappedCard};
use crate::formats::pcgn::phrase::Phrase;
use crate::formats::pcgn::{Pcgn, ability_number};
use crate::formats::text::Piece;
use crate::replay::Statement;
use crate::table::{ObjectId, PlayerId, Role};

#[derive(Clone, Copy, PartialEq, Eq)]
enum AbilityKind {
    Triggered,
    Activated,
    /// A basic land is tapped for mana.
    Mana,
}

impl AbilityKind {
    fn keyword(self) -> &'static str {
        if self == Self::Triggered { "trigger" } else { "activate" }
    }
}

impl<'a> Reader<'a> {
    pub(super) fn read_ability(&mut self, mover: PlayerId, is_trigger: bool, card: Piece<'a>, number: Option<Piece>) {
        let (card, targets) = self.split_targets(card, mover);
        let mut named = self.read_name(card, mover, self.zone(Role::Field, mover), None);
        self.check_number(&named, number);
        let kind = if is_trigger {
            AbilityKind::Triggered
        } else if self.known(named.card).is_some_and(|known| known.has_type("Basic") == Some(true)) {
            AbilityKind::Mana
        } else {
            AbilityKind::Activated
        };
        let object = self.source_of_ability(&mut named, mover, kind);
        self.note_name_problem(&mut named);
        let player = self.written().player.or(self.table.object(object).controller()).unwrap_or(mover);
        if kind != AbilityKind::Mana {
            self.this_turn.has_effect = true;
        }
        if kind == AbilityKind::Triggered {
            return self.emit("TRIGGER", Statement::Trigger, Some(player), Some(object));
        }
        if player == self.active() {
            self.leave_upkeep();
        }
        self.emit("ACTIVATE", Statement::Activate { targets }, Some(player), Some(object));
        if kind == AbilityKind::Mana && self.table.is_in(object, Role::Field) {
            self.tap_for_mana(object, &named, player);
        }
    }

    /// The player's own permanent, or else their card in another zone, or else another player's permanent.
    fn source_of_ability(&mut self, named: &mut NamedCard, player: PlayerId, kind: AbilityKind) -> ObjectId {
        let field = self.zone(Role::Field, player);
        let in_play = self.pick(named.card, field, |reader, object| {
            let is_spent = kind == AbilityKind::Mana && reader.table.object(object).is_tapped();
            (!reader.controls(player, object), is_spent)
        });
        // A move that names no player is made by whoever has the permanent.
        if let Some(object) = in_play
            && (self.controls(player, object) || self.written().player.is_none())
        {
            return object;
        }
        if let Some(object) = self.source_outside_play(named, player, kind) {
            return object;
        }
        if let Some(object) = in_play {
            self.note_others_card(object, named, player, kind.keyword());
            return object;
        }
        self.supply(named, field, player, kind.keyword())
    }

    /// A copy outside play, for a card whose ability may work from there. Rules judge whether it does.
    fn source_outside_play(&mut self, named: &NamedCard, player: PlayerId, kind: AbilityKind) -> Option<ObjectId> {
        let is_cost = self.leaves_hand_next(named.written);
        let seen = if kind == AbilityKind::Mana { None } else { self.latest_copy(named.card, player) };
        let object = match seen {
            Some(object) => object,
            None => {
                let mut hidden_in = self.home_of_commander(named.card, player);
                if hidden_in.is_none() && is_cost && kind != AbilityKind::Mana {
                    hidden_in = self.zone(Role::Hand, player);
                }
                self.reveal(named.card, hidden_in, player)?
            }
        };
        let is_in_hand = self.table.object(object).zone() == self.zone(Role::Hand, player);
        if is_in_hand && !is_cost && (self.excuses > 0 || self.players[player.index()].has_misnamed) {
            // An earlier fault most likely hid the move that played it.
            return None;
        }
        if !self.notes(object).is_noted {
            self.note_ability_elsewhere(object, named, player, kind, is_cost);
        }
        if kind != AbilityKind::Triggered {
            self.notes_mut(object).is_noted = true;
        }
        Some(object)
    }

    /// As a card that is cycled does.
    fn leaves_hand_next(&self, name: Piece) -> bool {
        let Some(next) = self.moves.get(self.at + 1) else { return false };
        let Some(Phrase::Move { from, card, to }) = next.phrase else { return false };
        card.text == name.text && from.text == "hand" && to.text != "battlefield"
    }

    fn note_ability_elsewhere(
        &mut self,
        object: ObjectId,
        named: &NamedCard,
        player: PlayerId,
        kind: AbilityKind,
        is_cost: bool,
    ) {
        let notes = self.notes(object);
        let stated = AbilityUse {
            purpose: kind.keyword(),
            zone: self.zone_title(self.table.object(object).zone()),
            this_turn: notes.moved_in_turn == self.table.turn(),
            is_cost,
            text: self.rules_text(self.card_of(object)).map(str::to_owned),
        };
        let span = self.written().span(named.written);
        let fact = AbilityElsewhere { name: self.title(named), player, stated, earlier: notes.moved_at, span };
        self.builder.note(fact.at(self.written().place()));
    }

    fn tap_for_mana(&mut self, land: ObjectId, named: &NamedCard, player: PlayerId) {
        // Until a player first does this, the lands that were tapped for their spells were a guess.
        let are_taps_sure = self.players[player.index()].records_mana && !self.this_turn.has_effect;
        if are_taps_sure && self.table.object(land).is_tapped() {
            let fact = TappedCard { name: self.title(named), player, span: self.written().span(named.written) };
            self.builder.note(fact.at(self.written().place()));
        }
        self.players[player.index()].records_mana = true;
        self.tap(land, true);
    }

    fn check_number(&mut self, named: &NamedCard, number: Option<Piece>) {
        let written = self.written();
        let fact = match (ability_number(written.json), number) {
            (Some(1), _) => return,
            (None, None) if self.form == Pcgn::Sheet => return,
            (Some(stated), _) => LaterAbility {
                name: self.title(named),
                stated,
                expected: self.rules_text(named.card).map(str::to_owned),
                span: number.and_then(|number| written.span(number)),
            }
            .at(written.place()),
            (None, Some(unsound)) => AbilityNumber {
                name: unsound.text.to_owned(),
                stated: Some(unsound.text.to_owned()),
                expected: Some("1"),
                span: written.span(unsound),
                repair: written.edit(unsound, "1"),
            }
            .at(written.place()),
            (None, None) => AbilityNumber {
                name: named.written.text.to_owned(),
                stated: None,
                expected: None,
                span: written.span(named.written),
                repair: written.edit(named.written, &format!("{}, 1", named.written.text)),
            }
            .at(written.place()),
        };
        self.builder.note(fact);
    }
}
