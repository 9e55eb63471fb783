//! Attacks and blocks, which only a sheet can say.

use super::{Reader, Unreadable};
use crate::formats::pcgn::card_list::split_cards;
use crate::formats::text::Piece;
use crate::replay::Statement;
use crate::table::{Entity, ObjectId, PlayerId, Role};

/// Of those in one turn, how many are remembered.
const MOST_ATTACKERS: usize = 200;

impl<'a> Reader<'a> {
    pub(super) fn read_attack(
        &mut self,
        player: PlayerId,
        cards: Piece<'a>,
        defender: Option<Piece>,
    ) -> Result<(), Unreadable> {
        let defender = match defender {
            Some(name) => self.read_player(name)?,
            None => self.player_after(player),
        };
        if self.require_own_turn(player, "attack") {
            self.reach_combat();
        }
        let attackers = self.combatants(player, cards, "attack");
        self.this_turn.attackers.extend(&attackers);
        self.this_turn.attackers.truncate(MOST_ATTACKERS);
        for &attacker in &attackers {
            self.mention(attacker);
        }
        let attacks = attackers.iter().map(|&attacker| (attacker, Some(Entity::Player(defender)))).collect();
        self.emit("DECLARE_ATTACKERS", Statement::Attack(attacks), Some(player), None);
        for attacker in attackers {
            if !self.rules_text(self.card_of(attacker)).is_some_and(has_vigilance) {
                self.tap(attacker, true);
            }
        }
        Ok(())
    }

    pub(super) fn read_block(&mut self, cards: Piece<'a>, attacker: Option<Piece<'a>>) {
        let player = self.written().player.unwrap_or(self.player_after(self.active()));
        let blocked = match (attacker, self.this_turn.attackers.as_slice()) {
            (Some(name), _) => Some(self.blocked_attacker(name)),
            (None, &[only]) => Some(only),
            (None, _) => None,
        };
        let blockers = self.combatants(player, cards, "block");
        for &object in blockers.iter().chain(&blocked) {
            self.mention(object);
        }
        let blocks = blockers.into_iter().map(|blocker| (blocker, blocked)).collect();
        self.emit("DECLARE_BLOCKERS", Statement::Block(blocks), Some(player), None);
    }

    fn blocked_attacker(&mut self, name: Piece<'a>) -> ObjectId {
        let active = self.active();
        let field = self.zone(Role::Field, active);
        let mut named = self.read_name(name, active, field, Some(false));
        let picked = self.pick(named.card, field, |reader, object| !reader.this_turn.attackers.contains(&object));
        let object = picked.unwrap_or_else(|| self.supply(&mut named, field, active, "attack"));
        self.note_name_problem(&mut named);
        object
    }

    /// Each name is of another copy, and of one that is untapped if there is one.
    fn combatants(&mut self, player: PlayerId, cards: Piece<'a>, purpose: &'static str) -> Vec<ObjectId> {
        let field = self.zone(Role::Field, player);
        let mut chosen = Vec::new();
        for listed in split_cards(cards, |text| self.names.is_one_name(text)) {
            let mut named = self.read_name(listed.name, player, field, Some(false));
            for _ in 0..listed.copies {
                let best = self.pick(named.card, field, |reader, object| {
                    let is_tapped = reader.table.object(object).is_tapped();
                    (!reader.controls(player, object), chosen.contains(&object), is_tapped)
                });
                let object = match best {
                    Some(object) if !chosen.contains(&object) => object,
                    _ => self.supply(&mut named, field, player, purpose),
                };
                if !self.controls(player, object) {
                    self.note_others_card(object, &named, player, purpose);
                    self.carry(object, field, player);
                }
                self.withdraw_guesses(object);
                chosen.push(object);
            }
            self.note_name_problem(&mut named);
        }
        chosen
    }

    /// What the reader guessed of a combatant must not be held against its player.
    fn withdraw_guesses(&mut self, combatant: ObjectId) {
        let notes = self.notes(combatant);
        if notes.is_tap_guessed {
            self.tap(combatant, false);
        }
        if notes.guessed_in_turn == Some(self.table.turn()) {
            self.is_move_uncertain = true;
        }
    }
}

/// As one of the card's own keywords, perhaps with its reminder.
fn has_vigilance(text: &str) -> bool {
    for keyword in text.split(['\n', ',']) {
        let word = keyword.split('(').next().unwrap_or(keyword);
        if word.trim().eq_ignore_ascii_case("vigilance") {
            return true;
        }
    }
    false
}
