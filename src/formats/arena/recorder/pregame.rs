//! The initial state, which is taken after mulligans, and the mulligan decisions.

use serde_json::{Value, json};

use super::{Recorder, player_id};
use crate::formats::arena::location::Location;
use crate::formats::arena::opening::Opening;
use crate::formats::arena::server_state::Contents;
use crate::formats::arena::vocabulary::Step;
use crate::formats::arena::wire::{AnnotationKind, GameState, Instance, Seat};

/// One player's mulligans.
struct Mulligans {
    seat: Seat,
    taken: u32,
    free: u32,
    cards_kept: usize,
}

impl Mulligans {
    /// How many cards go under the library after this many.
    fn cost_of(&self, count: u32) -> usize {
        count.saturating_sub(self.free) as usize
    }

    fn cards_dealt(&self) -> usize {
        self.cards_kept + self.cost_of(self.taken)
    }

    fn summary(&self) -> Value {
        json!({
            "player": player_id(self.seat),
            "starting_hand_size": self.cards_dealt(),
            "mulligans_taken": self.taken,
            "final_hand_size": self.cards_kept,
            "cards_to_bottom": self.cost_of(self.taken),
        })
    }
}

impl<'a> Recorder<'a, '_> {
    /// Fills the ledger from the states before play, and returns the initial state.
    pub(super) fn set_up(&mut self, states: &[&'a GameState], opening: &Opening) -> Value {
        for state in states {
            self.server.apply(state);
        }
        let joined_late = states.last().and_then(|state| state.turn_info.as_ref()).filter(|now| now.turn_number > 0);
        if let Some(now) = joined_late {
            self.turn = now.turn_number;
            self.step = Step::from_turn_info(now).unwrap_or(Step::Untap);
            self.active = Some(now.active_player);
        }
        let contents = self.opening_contents(opening);
        for (&location, instances) in &contents {
            for &instance in instances {
                self.add_opening_card(instance, location, opening);
            }
        }
        for (&seat, player) in &self.server.players {
            if !player.is_unknown {
                self.ledger.life.insert(seat, player.life_total);
            }
            self.ledger.player_counters.insert(seat, self.server.persistent.counters(seat));
        }
        let mut initial_state = self.snapshot_of(&contents);
        if let Some(now) = joined_late {
            if let Some(player) = initial_state["players"].get_mut(player_id(now.active_player))
                && states.iter().any(|state| self.shows_new_land(state, now.active_player))
            {
                player["lands_played_this_turn"] = 1.into();
            }
            self.open_unit();
            self.follows_gap = true;
            self.catch_up(states.last().copied());
        }
        initial_state
    }

    fn opening_contents(&mut self, opening: &Opening) -> Contents {
        let mut contents = self.server.contents();
        // Arena reports the last cards put under a library together with the first turn.
        for card in &opening.bottomed {
            let holder = contents.iter_mut().find(|(_, instances)| instances.contains(&card.in_hand));
            if let Some((&Location::Hand(seat), hand)) = holder {
                hand.retain(|&instance| instance != card.in_hand);
                contents.entry(Location::Library(seat)).or_default().push(card.in_library);
            }
        }
        // A spell starts in its owner's hand and is cast at once, since only an event can put it on the stack.
        for spell in contents.remove(&Location::Stack).unwrap_or_default() {
            let hand = Location::Hand(self.owner_of(spell));
            if let Some(cards) = contents.get_mut(&hand) {
                cards.push(spell);
            } else {
                self.add_card(spell, hand);
            }
        }
        contents
    }

    fn add_opening_card(&mut self, instance: Instance, location: Location, opening: &Opening) {
        // A card under the library was seen in the hand.
        let bottomed = opening.bottomed.iter().find(|card| card.in_library == instance);
        let object = self.server.object(instance).or_else(|| self.server.object(bottomed?.in_hand));
        if location.is_hidden() {
            self.ledger.add_anonymous(location);
            if object.is_none() {
                return;
            }
        }
        let key = self.add_card(instance, location);
        self.ledger[key].counters = self.server.persistent.counters(instance);
        let Some(object) = object else { return };
        self.ledger[key].tapped = object.is_tapped;
        self.ledger[key].damage = object.damage;
        self.ledger[key].controller = object.controller_seat_id;
        if bottomed.is_some() {
            self.ledger[key].name = self.name_of(instance);
        }
    }

    /// Whether a land of the player's came this turn. The log began too late to show it being played.
    fn shows_new_land(&self, state: &GameState, seat: Seat) -> bool {
        let arrivals =
            state.all_annotations().filter(|annotation| annotation.kind() == AnnotationKind::EnteredThisTurn);
        let mut newcomers =
            arrivals.flat_map(|annotation| &annotation.affected_ids).filter_map(|&id| self.server.object(id));
        newcomers.any(|object| {
            let is_land = object.card_types.iter().any(|kind| kind == "CardType_Land");
            is_land
                && object.controller_seat_id == seat
                && self.server.location(object.zone_id, seat) == Location::Battlefield
        })
    }

    /// Writes the mulligan decisions and returns `game_start`.
    pub(super) fn mulligans(&mut self, opening: &Opening, free: u32) -> Option<Value> {
        if !opening.hands_kept {
            return None;
        }
        let starting_player = opening.starting_player?;
        let mut players = Vec::new();
        for (&seat, &taken) in &opening.mulligans {
            players.push(Mulligans {
                seat,
                taken: taken.into(),
                free,
                cards_kept: self.ledger.size(Location::Hand(seat)),
            });
        }
        players.sort_by_key(|player| player.seat != starting_player);
        let last_round = players.iter().map(|player| player.taken).max().unwrap_or(0);
        for round in 0..=last_round {
            for player in players.iter().filter(|player| round <= player.taken) {
                self.decide_on_hand(player, round);
            }
        }
        let mut start = json!({"starting_player": player_id(starting_player)});
        if let Some(chooser) = opening.chooser {
            start["toss_winner"] = player_id(chooser).into();
            start["play_draw_choice"] = if chooser == starting_player { "play" } else { "draw" }.into();
        }
        start["mulligans"] = players.iter().map(Mulligans::summary).collect();
        Some(start)
    }

    /// `round` is how many mulligans came before.
    fn decide_on_hand(&mut self, player: &Mulligans, round: u32) {
        let keeps = round == player.taken;
        let count = if keeps { round } else { round + 1 };
        let mut data = json!({
            "decision": if keeps { "keep" } else { "mulligan" },
            "hand_size_before": player.cards_dealt() - player.cost_of(round),
            "hand_size_after": player.cards_dealt() - player.cost_of(count),
            "mulligan_count": count,
        });
        let bottomed: Vec<_> = self.ledger.cards_in(Location::Library(player.seat)).map(|(_, card)| card).collect();
        if keeps && !bottomed.is_empty() && bottomed.len() == player.cost_of(count) {
            data["cards_to_bottom"] = bottomed.iter().map(|card| card.id.as_str()).collect();
            data["cards_to_bottom_names"] = bottomed.iter().filter_map(|card| card.name.as_deref()).collect();
        }
        self.emit(Some(player.seat), "MULLIGAN", data);
    }
}
