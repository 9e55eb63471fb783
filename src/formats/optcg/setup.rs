//! The table before the first turn: leaders, decks, opening hands and life.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::reader::{Reader, of_kind};
use crate::replay::{Event, Fact, Stated, ZoneSnapshot};
use crate::source::{Json, Place};
use crate::table::PlayerId;

/// A log may claim any number; no hand or life pile is dealt more than this.
pub(super) const MOST_DEALT: i64 = 200;

impl<'a> Reader<'a> {
    /// A log that does not show the match starting leaves all but its leaders unknown.
    pub(super) fn lay_out_table(&mut self) {
        let (log, game) = (self.log, self.builder.replay.definition().clone());
        let started = of_kind(log, "match_started").next().map(Json::place);
        let place = started.unwrap_or_default();
        let rule = |key: &str| game.constants.get("deck_rules").and_then(|rules| rules[key].as_i64()).unwrap_or(0);
        for player in self.builder.replay.player_ids() {
            let id = self.builder.replay.player(player).id.clone();
            let declared = of_kind(log, "deck_declared").filter(|event| event.text("player_id") == Some(&id)).last();
            let deck_size = declared.and_then(|event| event.get("main_deck_card_ids")).map(|cards| cards.len() as i64);
            let leader =
                self.leader_of(player).map(|(id, place)| Stated { value: self.builder.object(id, false), place });
            self.owners.extend(leader.map(|leader| (leader.value, player)));
            for kind in &game.zones {
                let (count, members) = match kind.id.as_str() {
                    "leader_area" => (rule("leader_cards"), Vec::from_iter(leader)),
                    _ if started.is_none() => continue,
                    "deck" => (deck_size.unwrap_or(rule("main_deck_count")), Vec::new()),
                    "don_deck" => (rule("don_deck_count"), Vec::new()),
                    _ => (0, Vec::new()),
                };
                let Some(zone) = self.zone(player, &kind.id) else { continue };
                if let Some(cap) = kind.cap.filter(|&cap| count > cap) {
                    let fact = Fact::new("full_zone", place).named(&*self.builder.replay.zone(zone).name);
                    self.builder.note(fact.player(player).values(count, cap));
                }
                let count = Some(Stated { value: count, place });
                self.builder.replay.initial.zones.push(ZoneSnapshot { zone, place, members, count });
            }
        }
    }

    /// No event gives a leader's instance id. It is the card most often used as theirs that never changes zone.
    fn leader_of(&self, player: PlayerId) -> Option<(&'a str, Place)> {
        let id = &*self.builder.replay.player(player).id;
        let has_moved = |event: &&Json| matches!(event.text("kind"), Some("card_played" | "card_drawn" | "card_moved"));
        let moved: FxHashSet<&str> =
            self.log.iter().filter(has_moved).filter_map(|event| event.text("card_instance_id")).collect();
        let mut uses: IndexMap<&str, (usize, Place)> = IndexMap::new();
        for event in self.log {
            let (key, weight) = match (event.text("kind"), event.text("player_id") == Some(id)) {
                (Some("attack_declared"), true) => ("attacker_card_instance_id", 1),
                (Some("attack_declared"), false) if event.text("target_kind") == Some("leader") => {
                    ("target_card_instance_id", 2)
                }
                (Some("don_attached"), true) => ("to_card_instance_id", 1),
                _ => continue,
            };
            if let Some((card, value)) = event.text(key).filter(|card| !moved.contains(card)).zip(event.get(key)) {
                uses.entry(card).or_insert((0, value.place())).0 += weight;
            }
        }
        let is_free = |card: &&str| self.builder.known_object(card).is_none();
        let most_used = uses.into_iter().rev().filter(|(card, _)| is_free(card)).max_by_key(|(_, (count, _))| *count);
        most_used.map(|(card, (_, place))| (card, place))
    }

    pub(super) fn start_match(&mut self, event: &mut Event, written: Json) {
        let first = self.player_in(written, "first_player_id");
        let info = &mut self.builder.replay.info;
        info.starting_player = info.starting_player.or(first);
        for (key, zone) in [("initial_hand_size_by_player", "hand"), ("initial_life_count_by_player", "life_pile")] {
            for member in written.get(key).into_iter().flat_map(Json::members) {
                let player =
                    self.player(member.key(), Fact::new("unknown_player", member.place()).span(member.key_span()));
                let comes_later = zone == "life_pile" && self.places_life.contains(member.key());
                if let Some((player, count)) = player.zip(member.as_i64()).filter(|_| !comes_later) {
                    self.deal(event, player, zone, count);
                }
            }
        }
    }

    /// Only the first time, so that a repeated event is one fault.
    pub(super) fn deal(&mut self, event: &mut Event, player: PlayerId, zone: &str, count: i64) {
        if !self.zone(player, zone).is_some_and(|zone| self.dealt.insert(zone)) {
            return;
        }
        let count = count.clamp(0, MOST_DEALT);
        (0..count).for_each(|_| self.move_unseen(event, player, "deck", zone));
        if zone == "life_pile" {
            super::cards::change_life(event, player, None, Some(count));
        }
    }

    /// A zone that setting up never filled holds an unknown number of cards, not none.
    pub(super) fn forget_undealt(&mut self) {
        let zones = self
            .builder
            .replay
            .player_ids()
            .flat_map(|player| ["hand", "life_pile"].map(|name| self.zone(player, name)));
        let undealt: Vec<_> = zones.flatten().filter(|zone| !self.dealt.contains(zone)).collect();
        self.builder.replay.initial.zones.retain(|stated| !undealt.contains(&stated.zone));
    }
}
