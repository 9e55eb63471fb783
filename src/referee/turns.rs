//! What each turn allows once: its draw, a loyalty ability, the turn itself; and the hand that it ends with.

use super::facts::{DrawDifference, HandOverMaximum, MoreCardsThanDrawn, SecondLoyaltyAbility, TurnRepeated};
use super::{Doing, Look, Referee};
use crate::effects::{Ability, Aspects, Cost, Effect, Marks, Types};
use crate::replay::{Event, Silence, Statement};
use crate::source::Place;
use crate::table::{Entity, ObjectId, PlayerId, Role};

#[derive(Default)]
pub(super) struct TurnSoFar {
    /// A spell has been cast, or an ability used.
    pub has_played: bool,
    /// Each draw that no spell or ability is behind.
    free_draws: Vec<(PlayerId, Place)>,
    /// Why the turn's draw may not be the usual one, as of when it was due.
    draw_doubt: Option<Silence>,
    has_passed_draw: bool,
    has_cleaned_up: bool,
    loyalty_used: Vec<(ObjectId, Place)>,
}

impl Referee<'_> {
    pub(super) fn begin_turn(&mut self, look: &Look) {
        self.turn = TurnSoFar::default();
        self.combat = super::attacks::CombatSoFar::default();
        self.forget_wounds();
        let Some(player) = look.state.table.active() else { return };
        self.payments.untap(player);
        if look.state.stated_active() == look.state.audit.previous_active && look.state.stated_active().is_some() {
            self.check_repeated_turn(look, player);
        }
    }

    /// An extra turn may have been earned turns ago, so any card that has been seen and speaks of turns will do.
    fn check_repeated_turn(&mut self, look: &Look, player: PlayerId) {
        let table = &look.state.table;
        let speaks_of_turns = |effect: &Effect| effect.aspects().contains(Aspects::TURNS);
        let mut silence = look.scene().any_doubt(Aspects::TURNS).map(super::silence);
        for id in table.object_ids().filter(|&id| !table.is_in(id, Role::Deck) && !table.is_in(id, Role::Hand)) {
            let faces = table.object(id).card().map_or(&[][..], |card| self.cards.card(card).read());
            for line in faces.iter().flat_map(|face| &face.lines) {
                if line
                    .abilities
                    .iter()
                    .flat_map(|ability| ability.effects())
                    .any(|effect| effect.any(&speaks_of_turns))
                {
                    silence.get_or_insert(Silence::Card(Some(id), line.text.clone()));
                }
            }
        }
        let has_rival = look.scene().players().any(|other| other != player);
        if has_rival && !look.scene().player_traits(player).has(Marks::EXTRA_TURN) {
            self.note(TurnRepeated { player }.at(look.event.place), silence);
        }
    }

    pub(super) fn begin_step(&mut self, look: &Look) {
        self.payments.empty_pools();
        if look.state.table.phase().is_some_and(|phase| self.replay.definition().phase(phase).heals) {
            self.turn.has_cleaned_up = true;
            self.forget_wounds();
        }
        let is_draw_step =
            look.state.table.phase().is_some_and(|phase| self.replay.definition().phase(phase).id == "DRAW");
        if is_draw_step && self.turn.draw_doubt.is_none() {
            self.turn.draw_doubt = self.draw_doubt(look);
        }
        let is_past_draw = look.state.table.phase().is_some_and(|phase| self.replay.definition().phase(phase).repeats);
        if is_past_draw && !self.turn.has_passed_draw {
            self.turn.has_passed_draw = true;
            if self.turn.free_draws.is_empty() && self.turn.draw_doubt.is_none() {
                self.turn.draw_doubt = self.draw_doubt(look);
            }
        }
    }

    /// Dredge and the like replace a draw from the graveyard.
    fn draw_doubt(&self, look: &Look) -> Option<Silence> {
        let table = &look.state.table;
        let scene = look.scene();
        for id in table.objects_in(Role::Discard, table.active()) {
            for ability in scene.traits(id).abilities() {
                if let Ability::Unread { words, .. } = &**ability
                    && words.touches.contains(Aspects::DRAWS)
                {
                    return Some(Silence::Card(Some(id), words.text.clone()));
                }
            }
        }
        self.any_doubt(look, Aspects::DRAWS | Aspects::TURNS)
    }

    pub(super) fn note_draw(&mut self, look: &Look) {
        let table = &look.state.table;
        let is_in_draw_step = table.phase().is_some_and(|phase| self.replay.definition().phase(phase).id == "DRAW");
        // An opening hand may be dealt within the first turn.
        let may_be_opening_hand = table.turn() <= 1 && !is_in_draw_step;
        let is_own_step = is_in_draw_step && self.turn.free_draws.is_empty() && table.stack().is_empty();
        let is_free = matches!(self.doing, Doing::Nothing) && (is_own_step || !self.is_near_an_effect(look));
        if let Some(player) = look.event.player.filter(|_| is_free && !may_be_opening_hand) {
            self.turn.free_draws.push((player, look.event.place));
            if self.turn.free_draws.len() > 1 || table.turn() == 1 || table.active() != Some(player) {
                self.turn.draw_doubt =
                    self.turn.draw_doubt.take().or_else(|| self.draw_doubt(look)).or_else(|| self.draws_for_mana(look));
            }
        }
    }

    /// A mana ability shows only as its cost, and what it draws.
    fn draws_for_mana(&self, look: &Look) -> Option<Silence> {
        let scene = look.scene();
        let draws = |effect: &Effect| effect.aspects().contains(Aspects::DRAWS);
        let table = scene.table;
        table.objects_in(Role::Field, None).into_iter().chain(table.objects_in(Role::Discard, None)).find_map(|id| {
            let does = |ability: &std::sync::Arc<Ability>| matches!(&**ability, Ability::Activated(it) if it.makes_mana() && it.does.iter().any(|effect| effect.any(&draws)));
            scene.traits(id).abilities().any(does).then(|| Silence::Card(Some(id), "what it draws".into()))
        })
    }

    pub(super) fn end_turn(&mut self, look: &Look) {
        let Some(active) = look.state.stated_active() else { return };
        let is_finished = look.state.applied < self.replay.events.len() && !look.state.table.player(active).has_lost();
        if look.state.audit.turn_at.is_some() {
            self.check_draws(look, active, is_finished);
        }
        if is_finished {
            self.check_hand_size(look, active);
        }
    }

    fn check_draws(&mut self, look: &Look, active: PlayerId, is_finished: bool) {
        let table = &look.state.table;
        let is_on_the_play = table.turn() == 1 && self.replay.players.len() == 2;
        for player in self.replay.player_ids() {
            let places: Vec<Place> =
                self.turn.free_draws.iter().filter(|(drawer, _)| *drawer == player).map(|(_, place)| *place).collect();
            let is_theirs = self.replay.same_side(player, active);
            let expected = i64::from(is_theirs && !is_on_the_play);
            let stated = places.len() as i64;
            let library = self.replay.zone_with(Role::Deck, Some(player)).and_then(|zone| table.zone(zone).count());
            let drawn = if self.records.effects_follow { stated } else { table.player(player).this_turn().drawn };
            let is_skipped = player == active && expected > drawn && table.turn() > 1;
            let has_drawn_before = table.player(player).this_game().drawn > 0;
            if let Some(&place) = places.get(expected as usize) {
                self.note(DrawDifference { player, stated, expected }.at(place), self.turn.draw_doubt.clone());
            } else if is_skipped && is_finished && has_drawn_before && self.records.draws && library != Some(0) {
                let silence = self.turn.draw_doubt.clone().or_else(|| self.draw_doubt(look));
                self.note(
                    DrawDifference { player, stated: 0, expected }.at(look
                        .state
                        .audit
                        .turn_at
                        .unwrap_or(look.event.place)),
                    silence,
                );
            }
        }
    }

    fn check_hand_size(&mut self, look: &Look, player: PlayerId) {
        let table = &look.state.table;
        let Some(stated) = self.replay.zone_with(Role::Hand, Some(player)).and_then(|zone| table.zone(zone).count())
        else {
            return;
        };
        let Some(expected) = table.player(player).max_hand_size().or(self.replay.definition().constant("hand_size"))
        else {
            return;
        };
        let hand = self.replay.zone_with(Role::Hand, Some(player));
        let is_guessed = self.replay.info.is_handwritten && hand.is_some_and(|hand| table.zone(hand).unseen() > 0);
        let is_recorded = (self.turn.has_cleaned_up || self.records.discards) && !is_guessed;
        if expected < 0
            || stated <= expected
            || !is_recorded
            || look.scene().player_traits(player).has(Marks::NO_HAND_LIMIT)
        {
            return;
        }
        if self.is_news(HandOverMaximum::ID, Entity::Player(player)) {
            self.note(
                HandOverMaximum { player, stated, expected }.at(look.event.place),
                self.any_doubt(look, Aspects::LIMITS),
            );
        }
    }

    pub(super) fn check_loyalty_ability(&mut self, look: &Look) {
        self.turn.has_played = true;
        let (Statement::Activate { .. }, Some(card)) = (&look.event.statement, look.event.object) else { return };
        let scene = look.scene();
        let Some(traits) = scene.now.of(card).filter(|traits| traits.is(Types::PLANESWALKER)) else { return };
        let is_other_kind = |ability: &std::sync::Arc<Ability>| matches!(&**ability, Ability::Activated(ability) if !ability.cost.iter().any(|cost| matches!(cost, Cost::Loyalty(_))));
        if traits.abilities().any(is_other_kind) {
            return;
        }
        let arrived_at = look.state.audit.object(card).zone_at;
        let earlier = self.turn.loyalty_used.iter().find(|(used, place)| *used == card && Some(*place) > arrived_at);
        if let Some(&(_, earlier)) = earlier {
            self.note(
                SecondLoyaltyAbility { card, earlier }.at(look.event.place),
                self.any_doubt(look, Aspects::LIMITS | Aspects::TYPES),
            );
        }
        self.turn.loyalty_used.push((card, look.event.place));
    }

    /// Where a hand is counted, the fold knows when it runs out.
    pub(super) fn count_play(&mut self, look: &Look) {
        let table = &look.state.table;
        let (Some(card), Some(player)) = (look.event.object, look.event.player) else { return };
        let is_counted =
            self.replay.zone_with(Role::Hand, Some(player)).is_none_or(|hand| table.zone(hand).is_counted());
        if (is_counted && !self.replay.info.is_handwritten)
            || matches!(look.event.statement, Statement::Activate { .. })
            || self.replay.initial.turn.is_some_and(|turn| turn.value > 0)
        {
            return;
        }
        self.played[player.index()] += 1;
        let stated = self.played[player.index()];
        let Some(hand_size) = self.replay.definition().constant("hand_size").filter(|&size| stated > size) else {
            return;
        };
        if self.said.contains(&(MoreCardsThanDrawn::ID, Entity::Player(player))) {
            return;
        }
        let turns = table.player(player).turns().max(i64::from(table.turn().div_ceil(2)));
        let drawn = if self.replay.info.is_handwritten {
            turns + self.written_draws(look, player)
        } else {
            turns.max(table.player(player).this_game().drawn)
        };
        let expected = hand_size + drawn;
        if stated > expected && self.is_news(MoreCardsThanDrawn::ID, Entity::Player(player)) {
            let gives_cards = |effect: &Effect| {
                matches!(effect, Effect::Draw(_) | Effect::Find { .. } | Effect::Move { .. } | Effect::Unread(_))
            };
            let again = table.objects().iter().any(|object| {
                object.owner() == Some(player) && object.card().is_some_and(|card| self.is_recastable(card))
            });
            let silence = self
                .unlogged_effect(look, Aspects::all(), &gives_cards, None)
                .or(again.then_some(Silence::Gap("a card may be cast again")));
            self.note(MoreCardsThanDrawn { player, card, stated, expected }.at(look.event.place), silence);
        }
    }

    /// The reader of a sheet adds a draw to any move that needs one. A written draw is the last thing that its move does.
    fn written_draws(&self, look: &Look, player: PlayerId) -> i64 {
        let mut count = 0;
        for pair in self.replay.events[..=look.at].windows(2) {
            let is_draw = |event: &Event| matches!(event.statement, Statement::Draw);
            let is_written = pair[0].number != pair[1].number || is_draw(&pair[1]);
            if is_draw(&pair[0]) && pair[0].player == Some(player) && is_written {
                count += 1;
            }
        }
        count
    }

    pub(super) fn is_recastable(&self, card: crate::table::CardId) -> bool {
        let faces = self.cards.card(card).read();
        let is_other_way = |ability: &std::sync::Arc<Ability>| {
            matches!(&**ability, Ability::Casting(crate::effects::Casting::Instead { .. }))
        };
        faces.len() > 1
            || faces
                .iter()
                .any(|face| face.abilities.iter().any(is_other_way) || face.types.types.contains(Types::LEGENDARY))
    }
}
