//! The initial state, which is taken after mulligans, and the mulligan decisions.

use serde_json::{Value, json};

use super::{Recorder, player_id};
use crate::formats::arena::opening::Opening;
use crate::formats::arena::table::Place;
use crate::formats::arena::vocabulary::Step;
use crate::formats::arena::wire::{AnnotationKind, GameState, Seat};

impl<'a> Recorder<'a, '_> {
    /// Fills the ledger from the states before play, and returns the initial state.
    pub(super) fn set_up(&mut self, states: &[&'a GameState], opening: &Opening) -> Value {
        for state in states {
            self.table.apply(state);
        }
        let joined_late = states.last().and_then(|state| state.turn_info.as_ref()).filter(|it| it.turn_number > 0);
        if let Some(info) = joined_late {
            self.turn = info.turn_number;
            self.step = Step::from_turn_info(info).unwrap_or(Step::Untap);
            self.active = Some(info.active_player);
        }
        let mut contents = self.table.contents();
        // Arena reports the last cards put under a library together with the first turn.
        for &(in_hand, in_library) in &opening.bottomed {
            let hand = contents.iter_mut().find(|(_, instances)| instances.contains(&in_hand));
            if let Some((&Place::Hand(seat), hand)) = hand {
                hand.retain(|&instance| instance != in_hand);
                contents.entry(Place::Library(seat)).or_default().push(in_library);
            }
        }
        // A spell starts in its owner's hand and is cast at once, since only an event can put it on the stack.
        for spell in contents.remove(&Place::Stack).unwrap_or_default() {
            let hand = Place::Hand(self.owner_of(spell));
            match contents.get_mut(&hand) {
                Some(cards) => cards.push(spell),
                None => _ = self.add_card(spell, hand),
            }
        }
        for (&place, instances) in &contents {
            for &instance in instances {
                let bottomed = opening.bottomed.iter().find(|pair| pair.1 == instance).map(|pair| pair.0);
                let object = self.table.object(instance).or_else(|| self.table.object(bottomed?));
                if place.is_hidden() {
                    self.ledger.add_anonymous(place);
                    if object.is_none() {
                        continue;
                    }
                }
                let key = self.add_card(instance, place);
                self.ledger[key].counters = self.table.lasting.counters(instance);
                if let Some(object) = object {
                    self.ledger[key].tapped = object.is_tapped;
                    self.ledger[key].damage = object.damage;
                    self.ledger[key].controller = object.controller_seat_id;
                    self.ledger[key].name = bottomed.and_then(|_| self.name_of(instance));
                }
            }
        }
        for (&seat, player) in &self.table.players {
            if !player.is_unknown {
                self.ledger.life.insert(seat, player.life_total);
            }
            self.ledger.player_counters.insert(seat, self.table.lasting.counters(seat));
        }
        let mut initial_state = self.snapshot_of(&contents);
        if let Some(info) = joined_late {
            if let Some(player) = initial_state["players"].get_mut(player_id(info.active_player))
                && states.iter().any(|state| self.shows_new_land(state, info.active_player))
            {
                player["lands_played_this_turn"] = 1.into();
            }
            self.open_unit();
            self.catch_up(states.last().copied());
        }
        initial_state
    }

    /// Whether a land of the player's came this turn. The log began too late to show it being played.
    fn shows_new_land(&self, state: &GameState, seat: Seat) -> bool {
        let notes = state.all_annotations().filter(|note| note.kind() == AnnotationKind::EnteredThisTurn);
        let mut newcomers = notes.flat_map(|note| &note.affected_ids).filter_map(|&id| self.table.object(id));
        newcomers.any(|object| {
            let is_land = object.card_types.iter().any(|kind| kind == "CardType_Land");
            is_land && object.controller_seat_id == seat && self.table.place(object.zone_id, seat) == Place::Battlefield
        })
    }

    /// Writes the mulligan decisions and returns `game_start`.
    pub(super) fn mulligans(&mut self, opening: &Opening, free: u32) -> Option<Value> {
        let starting_player = opening.starting_player.filter(|_| opening.hands_kept)?;
        let mut players: Vec<(Seat, u32)> = opening.mulligans.iter().map(|(&seat, &n)| (seat, n.into())).collect();
        players.sort_by_key(|&(seat, _)| seat != starting_player);
        let owed = |taken: u32| taken.saturating_sub(free) as usize;
        let rounds = players.iter().map(|&(_, taken)| taken).max().unwrap_or(0);
        for round in 0..=rounds {
            for &(seat, taken) in players.iter().filter(|&&(_, taken)| round <= taken) {
                let dealt = self.ledger.size(Place::Hand(seat)) + owed(taken);
                let count = taken.min(round + 1);
                let mut data = json!({
                    "decision": if round < taken { "mulligan" } else { "keep" },
                    "hand_size_before": dealt - owed(round),
                    "hand_size_after": dealt - owed(count),
                    "mulligan_count": count,
                });
                let bottomed = || self.ledger.cards().map(|(_, it)| it).filter(|it| it.place == Place::Library(seat));
                if round == taken && owed(taken) > 0 && bottomed().count() == owed(taken) {
                    data["cards_to_bottom"] = bottomed().map(|card| card.id.as_str()).collect();
                    data["cards_to_bottom_names"] = bottomed().filter_map(|card| card.name.as_deref()).collect();
                }
                self.emit(Some(seat), "MULLIGAN", data);
            }
        }
        let summary = |&(seat, taken): &(Seat, u32)| {
            let kept = self.ledger.size(Place::Hand(seat));
            json!({
                "player": player_id(seat),
                "starting_hand_size": kept + owed(taken),
                "mulligans_taken": taken,
                "final_hand_size": kept,
                "cards_to_bottom": owed(taken),
            })
        };
        let mut start = json!({"starting_player": player_id(starting_player)});
        if let Some(chooser) = opening.chooser {
            start["toss_winner"] = player_id(chooser).into();
            start["play_draw_choice"] = if chooser == starting_player { "play" } else { "draw" }.into();
        }
        start["mulligans"] = players.iter().map(summary).collect();
        Some(start)
    }
}
