//! The table before the first turn: leaders, decks, opening hands and life.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::{Reader, change_life, of_kind};
use crate::replay::facts::FullZone;
use crate::replay::{Event, Stated, ZoneSnapshot};
use crate::source::{Json, Place};
use crate::table::{ObjectId, PlayerId, ZoneId};

/// A log may claim any number; no hand or life pile is dealt more than this.
pub(super) const MOST_DEALT: i64 = 200;

/// How much speaks for a card being a leader.
struct LeaderSigns {
    weight: usize,
    first_at: Place,
}

impl<'a> Reader<'a> {
    /// A log that does not show the match starting leaves all but its leaders unknown.
    pub(super) fn lay_out_table(&mut self) {
        let layout = self.builder.replay.layout.clone();
        let started_at = of_kind(self.log, "match_started").next().map(Json::place);
        for player in self.builder.replay.player_ids() {
            let leader = self.find_leader(player);
            for kind in &layout.definition().zones {
                let Some(zone) = self.zone(player, &kind.id) else { continue };
                let count = match kind.id.as_str() {
                    "leader_area" => self.deck_rule("leader_cards"),
                    _ if started_at.is_none() => continue,
                    "deck" => self.deck_size(player),
                    "don_deck" => self.deck_rule("don_deck_count"),
                    _ => 0,
                };
                let members = if kind.id == "leader_area" { Vec::from_iter(leader) } else { Vec::new() };
                self.state_zone(zone, count, members, started_at.unwrap_or_default());
            }
        }
    }

    fn deck_rule(&self, key: &str) -> i64 {
        let rules = self.builder.replay.definition().constants.get("deck_rules");
        rules.and_then(|rules| rules[key].as_i64()).unwrap_or(0)
    }

    /// Of the last deck that the player declares, or else the usual one.
    fn deck_size(&self, player: PlayerId) -> i64 {
        let id = &*self.builder.replay.player(player).id;
        let declared = of_kind(self.log, "deck_declared").filter(|event| event.text("player_id") == Some(id)).last();
        match declared.and_then(|event| event.get("main_deck_card_ids")) {
            Some(cards) => cards.len() as i64,
            None => self.deck_rule("main_deck_count"),
        }
    }

    fn state_zone(&mut self, zone: ZoneId, count: i64, members: Vec<Stated<ObjectId>>, place: Place) {
        if let Some(cap) = self.builder.replay.zone_kind(zone).cap
            && count > cap
        {
            let info = self.builder.replay.zone(zone);
            let name = info.name.to_string();
            let fact = FullZone { name, player: info.player, card: None, stated: count, expected: cap };
            self.builder.note(fact.at(place));
        }
        let count = Some(Stated { value: count, place });
        self.builder.replay.initial.zones.push(ZoneSnapshot { zone, place, members, count });
    }

    /// No event gives a leader's instance id. It is the card most often used as theirs that never changes zone.
    fn find_leader(&mut self, player: PlayerId) -> Option<Stated<ObjectId>> {
        let mut signs = self.signs_of_leader(player);
        signs.retain(|card, _| self.builder.known_object(card).is_none());
        // Of equals, the first to be named.
        let (id, best) = signs.into_iter().rev().max_by_key(|(_, signs)| signs.weight)?;
        let leader = self.builder.object(id, false);
        self.owners.insert(leader, player);
        Some(Stated { value: leader, place: best.first_at })
    }

    fn signs_of_leader(&self, player: PlayerId) -> IndexMap<&'a str, LeaderSigns> {
        let id = &*self.builder.replay.player(player).id;
        let mut moved = FxHashSet::default();
        let mut signs = IndexMap::new();
        for event in self.log {
            let is_own = event.text("player_id") == Some(id);
            let (key, weight) = match event.text("kind").unwrap_or_default() {
                "card_played" | "card_drawn" | "card_moved" => {
                    moved.extend(event.text("card_instance_id"));
                    continue;
                }
                "attack_declared" if is_own => ("attacker_card_instance_id", 1),
                "attack_declared" if event.text("target_kind") == Some("leader") => ("target_card_instance_id", 2),
                "don_attached" if is_own => ("to_card_instance_id", 1),
                _ => continue,
            };
            if let Some(value) = event.get(key)
                && let Some(card) = value.as_str()
            {
                signs.entry(card).or_insert(LeaderSigns { weight: 0, first_at: value.place() }).weight += weight;
            }
        }
        signs.retain(|card, _| !moved.contains(card));
        signs
    }

    pub(super) fn start_match(&mut self, event: &mut Event, written: Json) {
        let first = self.player_in(written, "first_player_id");
        let info = &mut self.builder.replay.info;
        info.starting_player = info.starting_player.or(first);
        for (key, zone) in [("initial_hand_size_by_player", "hand"), ("initial_life_count_by_player", "life_pile")] {
            for member in written.get(key).into_iter().flat_map(Json::members) {
                let Some(player) = self.player(member.key(), member.place(), member.key_span()) else { continue };
                let comes_later = zone == "life_pile" && self.places_life.contains(member.key());
                if !comes_later && let Some(count) = member.as_i64() {
                    self.deal(event, player, zone, count);
                }
            }
        }
    }

    /// Only the first time, so that a repeated event is one fault.
    pub(super) fn deal(&mut self, event: &mut Event, player: PlayerId, zone_name: &str, count: i64) {
        let Some(zone) = self.zone(player, zone_name) else { return };
        if !self.dealt.insert(zone) {
            return;
        }
        let count = count.clamp(0, MOST_DEALT);
        for _ in 0..count {
            self.move_unseen(event, player, "deck", zone_name);
        }
        if zone_name == "life_pile" {
            change_life(event, player, None, Some(count));
        }
    }

    /// A zone that setting up never filled holds an unknown number of cards, not none.
    pub(super) fn forget_undealt(&mut self) {
        for player in self.builder.replay.player_ids() {
            for name in ["hand", "life_pile"] {
                if let Some(zone) = self.zone(player, name)
                    && !self.dealt.contains(&zone)
                {
                    self.builder.replay.initial.zones.retain(|stated| stated.zone != zone);
                }
            }
        }
    }
}
