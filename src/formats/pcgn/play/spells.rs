//! Casting a spell, paying for it, and resolving it.

use super::Reader;
use crate::formats::pcgn::names::KnownCard;
use crate::mana::ManaCost;
use crate::replay::Statement;
use crate::table::{Action, Entity, ObjectId, PlayerId, Role, StackEntry, StackItem, Word, ZoneId};

impl Reader<'_> {
    pub(super) fn cast(&mut self, object: ObjectId, player: PlayerId, targets: Vec<Entity>) {
        let stack = self.zone(Role::Stack, player);
        self.move_copy(object, stack, player, "CAST", Statement::Cast { targets: targets.clone() });
        if !self.players[player.index()].records_mana {
            self.guess_payment(object, player);
        }
        if self.rules_text(self.card_of(object)) != Some("") {
            self.this_turn.has_effect = true;
        }
        self.spells_cast += 1;
        let entry = StackEntry {
            id: Some(Word::from(format!("s{}", self.spells_cast))),
            kind: self.builder.word("SPELL"),
            source: Some(object),
            card: Some(object),
            controller: Some(player),
            targets,
        };
        self.table.apply(&Action::Push(StackItem { entry: entry.clone(), key: self.at }));
        self.emit("PUT_ON_STACK", Statement::Push(Box::new(entry)), Some(player), Some(object));
    }

    /// For a card that is about to move. A spell that leaves the stack has resolved, unless another lies on it or it is
    /// a permanent that does not enter.
    pub(super) fn resolve(&mut self, object: ObjectId, to: Option<ZoneId>) {
        let Some(top) = self.table.stack().last() else { return };
        let is_permanent = self.known(self.card_of(object)).and_then(KnownCard::is_permanent) == Some(true);
        if top.entry.card != Some(object) || (is_permanent && !self.has_role(to, Role::Field)) {
            return;
        }
        let id = top.entry.id.clone();
        self.table.apply(&Action::Resolve { height: self.table.stack().len() - 1 });
        self.emit("RESOLVE", Statement::Resolve { id, fizzled: false }, None, Some(object));
    }

    /// Taps as many lands as the spell's front face costs, for its colours first.
    fn guess_payment(&mut self, spell: ObjectId, player: PlayerId) {
        let Some(cost) = self.known(self.card_of(spell)).and_then(|known| known.text.cost.as_deref()) else { return };
        let cost = cost.split("//").next().unwrap_or(cost);
        let mut lands = self.untapped_lands(player);
        let mut paying = Vec::new();
        for color in cost.chars().filter(char::is_ascii_uppercase) {
            if let Some(at) = lands.iter().position(|&land| self.makes_color(land, color)) {
                paying.push(lands.remove(at));
            }
        }
        paying.extend(lands);
        paying.truncate(ManaCost::parse(cost).map_or(0, |cost| cost.mana_value() as usize));
        for land in paying {
            self.tap(land, true);
            self.notes_mut(land).is_tap_guessed = true;
        }
    }

    fn untapped_lands(&self, player: PlayerId) -> Vec<ObjectId> {
        let mut lands = Vec::new();
        for &object in self.members(self.zone(Role::Field, player)) {
            let is_ready = self.controls(player, object) && !self.table.object(object).is_tapped();
            if is_ready && self.known(self.card_of(object)).and_then(KnownCard::is_land) == Some(true) {
                lands.push(object);
            }
        }
        lands
    }

    fn makes_color(&self, land: ObjectId, color: char) -> bool {
        let Some(land) = self.known(self.card_of(land)) else { return false };
        self.settings.basic_lands.get(&land.text.name) == Some(&color)
            || land.rules_text().is_some_and(|text| text.contains(&format!("{{{color}}}")))
    }
}
