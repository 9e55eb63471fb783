//! `activate` and `trigger`.

use serde_json::json;

use super::Reader;
use super::finding::Named;
use crate::formats::pcgn::phrase::Phrase;
use crate::formats::pcgn::{Pcgn, ability_number};
use crate::formats::text::Piece;
use crate::replay::{Fact, Statement};
use crate::table::{ObjectId, PlayerId, Role};

impl<'a> Reader<'a> {
    pub(super) fn ability(&mut self, player: PlayerId, is_trigger: bool, card: Piece<'a>, number: Option<Piece>) {
        let purpose = if is_trigger { "trigger" } else { "activate" };
        let field = self.zone(Role::Field, player);
        let mut named = self.name(card, player, field, None);
        self.check_number(&named, number);
        let known = named.card.map(|card| self.names.get(card));
        let is_mana = !is_trigger && known.is_some_and(|known| known.is("Basic") == Some(true));
        let in_play = self.pick(named.card, field, |_, copy| (copy.controller != player, is_mana && copy.is_tapped));
        let own =
            in_play.filter(|&object| self.table.get(object).controller == player || self.entry().player.is_none());
        let object = own
            .or_else(|| self.out_of_play(&named, player, purpose, is_mana))
            .or_else(|| in_play.inspect(|&object| self.note_others(object, &named, player, purpose)))
            .unwrap_or_else(|| self.supply(&mut named, field, player, purpose));
        self.note_doubt(&mut named);
        let player = self.entry().player.unwrap_or(self.table.get(object).controller);
        self.clock.now.has_effect |= !is_mana;
        if is_trigger {
            return self.emit("TRIGGER", Statement::Trigger, Some(player), |event| event.object = Some(object));
        }
        if Some(player) == self.active() {
            self.leave_upkeep();
        }
        self.emit("ACTIVATE", Statement::Activate { targets: Vec::new() }, Some(player), |event| {
            event.object = Some(object)
        });
        if is_mana && self.table.get(object).zone == field {
            // Until now, the lands that were tapped for this player's spells were a guess.
            let is_sure = std::mem::replace(&mut self.records_mana[player.index()], true);
            if is_sure && self.table.get(object).is_tapped && !self.clock.now.has_effect {
                self.builder.note(self.entry().fact("tapped_card", card).named(self.title(&named)).player(player));
            }
            self.tap(object, true);
        }
    }

    fn check_number(&mut self, named: &Named, written: Option<Piece>) {
        let entry = self.entry();
        let text = named.card.and_then(|card| self.names.get(card).rules_text());
        let fact = match (ability_number(entry.json), written) {
            (Some(1), _) => return,
            (Some(number), written) => {
                entry.fact("later_ability", written.unwrap_or_default()).named(self.title(named)).values(number, text)
            }
            (None, Some(written)) => entry.mend("ability_number", written, Some("1")),
            (None, None) if self.form == Pcgn::Sheet => return,
            (None, None) => {
                let repair = Some(entry.edit(named.written, &format!("{}, 1", named.written.text)));
                Fact { repair, ..entry.fact("ability_number", named.written) }
            }
        };
        self.builder.note(fact);
    }

    /// A copy outside play, for a card whose ability may work from there. Rules judge whether it does.
    fn out_of_play(&mut self, named: &Named<'a>, player: PlayerId, purpose: &str, is_mana: bool) -> Option<ObjectId> {
        let hand = self.zone(Role::Hand, player);
        let leaves_hand = self.entries.get(self.at + 1).is_some_and(|next| match next.phrase {
            Some(Phrase::Move { from, card, to }) => {
                card.text == named.written.text && from.text == "hand" && to.text != "battlefield"
            }
            _ => false,
        });
        let seen = self.elsewhere(named.card, player).filter(|_| !is_mana);
        let hidden = self.home_of_commander(named.card, player).or(hand.filter(|_| leaves_hand && !is_mana));
        let object = seen.or_else(|| self.reveal(named.card, Some(hidden?), player))?;
        let copy = self.table.get(object);
        if copy.zone == hand && !leaves_hand && (self.excuses > 0 || self.has_misnamed[player.index()]) {
            // An earlier fault most likely hid the move that played it.
            return None;
        }
        if !copy.is_doubted {
            let about = json!({
                "purpose": purpose,
                "zone": self.zone_title(copy.zone),
                "this_turn": copy.since.1 == self.clock.turn,
                "is_cost": leaves_hand,
                "text": copy.card.and_then(|card| self.names.get(card).rules_text()),
            });
            let fact = self.entry().fact("ability_elsewhere", named.written).named(self.title(named)).player(player);
            self.builder.note(fact.values(about, ()).earlier(copy.since.0));
        }
        self.table.get_mut(object).is_doubted |= purpose == "activate";
        Some(object)
    }

    pub(super) fn note_others(&mut self, object: ObjectId, named: &Named, player: PlayerId, purpose: &str) {
        if !std::mem::replace(&mut self.table.get_mut(object).is_doubted, true) {
            let copy = self.table.get(object);
            let fact = self.entry().fact("others_card", named.written).named(self.title(named)).player(player);
            self.builder.note(fact.values(purpose, copy.controller.index() + 1).earlier(copy.since.0));
        }
    }
}
