//! Cards going from zone to zone: draws, lands, spells and all else.

use serde_json::json;

use super::Reader;
use super::finding::Named;
use crate::formats::pcgn::names::Known;
use crate::formats::pcgn::phrase::Errand;
use crate::formats::pcgn::short_form::items;
use crate::formats::text::Piece;
use crate::mana::ManaCost;
use crate::replay::{Movement, Origin, Statement};
use crate::table::{ObjectId, PlayerId, Role, StackEntry, Word, ZoneId};

impl<'a> Reader<'a> {
    pub(super) fn plain_move(&mut self, player: PlayerId, from: Piece, card: Piece<'a>, to: Piece) -> Option<()> {
        let (from, to) = (self.written_zone(from, player), self.written_zone(to, player));
        let (mut player, mut from, to) = (player, from?, to?);
        if let Some(active) =
            self.active().filter(|&active| self.is(from, Role::Hand) && self.is_held_instead(card, player, active))
        {
            self.intrude(player, "card");
            (player, from) = (active, self.zone(Role::Hand, active));
        }
        let named = self.name(card, player, from, None);
        self.transfer(player, named, from, to, None);
        Some(())
    }

    pub(super) fn play(
        &mut self,
        player: PlayerId,
        card: Piece<'a>,
        is_land: Option<bool>,
        to: Option<Piece>,
    ) -> Option<()> {
        let stated = match to {
            Some(to) => self.written_zone(to, player)?,
            None => None,
        };
        let hand = self.zone(Role::Hand, player);
        let named = self.name(card, player, hand, is_land);
        let known = named.card.map(|card| self.names.get(card));
        let is_land = is_land.or_else(|| known?.is("Land")).unwrap_or(false);
        // With no facts, a spell in another's turn is most likely an instant.
        let stays = is_land || known.and_then(Known::is_permanent).unwrap_or(Some(player) == self.active());
        let to = stated.or(self.zone(if stays { Role::Field } else { Role::Discard }, player));
        let from = self.home_of_commander(named.card, player).or(hand);
        self.transfer(player, named, from, to, Some(is_land));
        Some(())
    }

    pub(super) fn run_errand(&mut self, player: PlayerId, errand: Errand, cards: Piece<'a>) {
        let (from, to) = match errand {
            Errand::Draw => (Some(Role::Deck), Role::Hand),
            Errand::Discard => (Some(Role::Hand), Role::Discard),
            Errand::Die => (Some(Role::Field), Role::Discard),
            Errand::Exile => (Some(Role::Field), Role::Exile),
            Errand::Create => (None, Role::Field),
        };
        let (from, to) = (from.and_then(|role| self.zone(role, player)), self.zone(to, player));
        for (name, copies) in items(cards, |text| self.names.is_one_name(text)) {
            for _ in 0..copies {
                let named = self.name(name, player, from, None);
                self.transfer(player, named, from, to, None);
            }
        }
    }

    /// `as_land` is what a sheet's verb says: that the card is played as a land, or that it is cast.
    fn transfer(
        &mut self,
        player: PlayerId,
        mut named: Named,
        from: Option<ZoneId>,
        to: Option<ZoneId>,
        as_land: Option<bool>,
    ) {
        let known = named.card.map(|card| self.names.get(card));
        let is_at_hand = self.is(from, Role::Hand) || self.is(from, Role::Command);
        let enters = is_at_hand && self.is(to, Role::Field);
        let is_land = as_land.or_else(|| known?.is("Land").filter(|_| enters));
        let is_cast = is_land == Some(false) || (self.is(to, Role::Stack) && from.is_some() && from != to);
        let is_draw = self.is(from, Role::Deck) && self.is(to, Role::Hand);
        let is_instant = known.and_then(|known| known.is("Instant")).unwrap_or(!self.is(to, Role::Field));
        let about = json!({
            "card": self.title(&named),
            "type_line": known.and_then(|known| known.text.type_line.as_deref()),
            "text": known.and_then(Known::rules_text),
            "stays": self.is(to, Role::Field),
        });
        let mut is_land_drop = is_land == Some(true);
        if is_land_drop && as_land.is_none() && Some(player) != self.active() && self.clock.now.has_effect {
            is_land_drop = false;
        } else if is_land_drop {
            if self.in_own_turn(player, "land") {
                self.reach_main_phase();
            }
        } else if is_cast || enters {
            match self.in_any_turn(player, "spell", about) {
                true if is_instant || self.is(to, Role::Stack) => self.leave_upkeep(),
                true => self.reach_main_phase(),
                false => {}
            }
        } else if is_draw && self.in_any_turn(player, "draw", about) && !self.clock.now.has_effect {
            self.reach_draw_phase();
        }
        if is_draw && named.card.is_none() {
            return self.draw_unseen(player);
        }
        let object = match from {
            Some(_) => self.take(&mut named, from, player),
            None => self.table.add(named.card, player, self.is(to, Role::Field), &mut self.builder),
        };
        if is_land_drop {
            self.shift(object, to, player, "PLAY_LAND", Statement::PlayLand);
        } else if is_cast {
            self.cast(object, player);
        } else if is_draw {
            self.shift(object, to, player, "DRAW", Statement::Draw);
        } else if self.is(from, Role::Hand) && self.is(to, Role::Discard) {
            // PCGN has no other way to write an instant or a sorcery in one move.
            self.clock.now.has_effect = true;
            self.shift(object, to, player, "DISCARD", Statement::Discard);
        }
        if !is_land_drop && !is_draw && (self.table.get(object).zone != to || from == to) {
            self.resolve(object, to);
            self.clock.now.has_effect |= enters && is_land.is_none();
            self.carry(object, to, player);
        }
    }

    pub(super) fn draw_unseen(&mut self, player: PlayerId) {
        self.survey.hands[player.index()].unseen += 1;
        let from = self.zone(Role::Deck, player).map_or(Origin::Unknown, Origin::Stated);
        let movement = Movement::new(from, self.zone(Role::Hand, player));
        self.emit("DRAW", Statement::Draw, Some(player), |event| event.movement = Some(movement));
    }

    fn cast(&mut self, object: ObjectId, player: PlayerId) {
        self.shift(object, self.zone(Role::Stack, player), player, "CAST", Statement::Cast { targets: Vec::new() });
        self.pay_for(object, player);
        self.spells += 1;
        let id = Some(Word::from(format!("s{}", self.spells)));
        self.table.get_mut(object).stack_id.clone_from(&id);
        let known = self.table.get(object).card.map(|card| self.names.get(card));
        self.clock.now.has_effect |= known.and_then(Known::rules_text) != Some("");
        let (kind, card) = (self.builder.word("SPELL"), Some(object));
        let entry = StackEntry { id, kind, source: card, card, controller: Some(player), targets: Vec::new() };
        self.emit("PUT_ON_STACK", Statement::Push(Box::new(entry)), Some(player), |event| event.object = card);
    }

    /// A spell that leaves the stack has resolved, unless another lies on it or it is a permanent that does not enter.
    fn resolve(&mut self, object: ObjectId, to: Option<ZoneId>) {
        let Some(id) = self.table.get_mut(object).stack_id.take() else { return };
        let copy = self.table.get(object);
        let is_buried = self
            .table
            .members(copy.zone)
            .rev()
            .take_while(|&(other, _)| other != object)
            .any(|(_, above)| above.stack_id.is_some());
        let is_permanent = copy.card.and_then(|card| self.names.get(card).is_permanent()) == Some(true);
        if !is_buried && (!is_permanent || self.is(to, Role::Field)) {
            self.emit("RESOLVE", Statement::Resolve { id: Some(id), fizzled: false }, None, |event| {
                event.object = Some(object)
            });
        }
    }

    /// Taps as many lands as a spell costs, its colours first, for a player who does not write them down.
    fn pay_for(&mut self, spell: ObjectId, player: PlayerId) {
        let cost = self.table.get(spell).card.and_then(|card| self.names.get(card).text.cost.as_deref());
        let Some(cost) = cost.and_then(|cost| cost.split("//").next()).filter(|_| !self.records_mana[player.index()])
        else {
            return;
        };
        let ready = self
            .table
            .members(self.zone(Role::Field, player))
            .filter(|(_, copy)| copy.controller == player && !copy.is_tapped);
        let known = ready.filter_map(|(object, copy)| Some((object, self.names.get(copy.card?))));
        let mut lands: Vec<_> = known.filter(|(_, known)| known.is("Land") == Some(true)).collect();
        let makes = |land: &Known, color: char| {
            self.settings.basic_lands.get(&land.text.name) == Some(&color)
                || land.rules_text().is_some_and(|text| text.contains(&format!("{{{color}}}")))
        };
        let mut paying = Vec::new();
        for color in cost.chars().filter(char::is_ascii_uppercase) {
            paying.extend(lands.iter().position(|(_, land)| makes(land, color)).map(|at| lands.remove(at).0));
        }
        paying.extend(lands.into_iter().map(|(object, _)| object));
        paying.truncate(ManaCost::parse(cost).map_or(0, |cost| cost.mana_value() as usize));
        paying.into_iter().for_each(|land| self.tap(land, true));
    }

    /// A move that is no decision.
    pub(super) fn carry(&mut self, object: ObjectId, to: Option<ZoneId>, player: PlayerId) {
        self.shift(object, to, player, "MOVE", Statement::Other);
    }

    /// A card goes to its owner's zone, or under the control of the player who moves it.
    fn shift(&mut self, object: ObjectId, to: Option<ZoneId>, player: PlayerId, kind: &str, action: Statement) {
        let (replay, copy) = (&self.builder.replay, self.table.get(object));
        let (from, owner) = (copy.zone, copy.owner);
        let is_owners = |zone: &ZoneId| {
            replay.zone(*zone).player == Some(owner)
                && to.is_some_and(|to| replay.zone(to).kind == replay.zone(*zone).kind)
        };
        let to = replay.zone_ids().find(is_owners).or(to);
        let is_controlled = self.is(to, Role::Field) || self.is(to, Role::Stack);
        let ceases = copy.is_token && !self.is(to, Role::Field);
        let since = (self.entry().value.place(), self.clock.turn);
        self.table.put(object, to.filter(|_| !ceases));
        let copy = self.table.get_mut(object);
        copy.last_controller = copy.controller;
        (copy.controller, copy.since) = (if is_controlled { player } else { owner }, since);
        (copy.is_tapped, copy.is_doubted) = (copy.is_tapped && from == to, false);
        let movement = Movement::new(from.map_or(Origin::Created, Origin::Stated), to);
        let movement = Movement { controller: is_controlled.then_some(player), owner: Some(owner), ..movement };
        self.emit(kind, action, Some(player), |event| (event.object, event.movement) = (Some(object), Some(movement)));
    }
}
