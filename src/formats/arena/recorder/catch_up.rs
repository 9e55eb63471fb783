//! Bridges a gap in the log. Arena omits states while a player is disconnected, and those too large to print.

use std::collections::{BTreeMap, BTreeSet};

use super::Recorder;
use crate::formats::arena::ledger::CardKey;
use crate::formats::arena::table::{Counters, Place};
use crate::formats::arena::vocabulary::Step;
use crate::formats::arena::wire::{Instance, ObjectKind, Seat, TurnInfo};

/// A player who is away for longer has lost on time, so a larger jump is damage and gets no turns in between.
const MOST_MISSED_TURNS: u32 = 20;

type Contents = BTreeMap<Place, Vec<Instance>>;

impl Recorder<'_, '_> {
    pub(super) fn catch_up(&mut self, now: Option<&TurnInfo>) {
        self.behind = false;
        self.inferring = true;
        self.resolve_departed();
        if let Some(now) = now {
            self.skip_to(now);
        }
        self.settle();
        self.inferring = false;
    }

    fn skip_to(&mut self, now: &TurnInfo) {
        let other = self.table.players.keys().copied().find(|&seat| seat != now.active_player);
        let missed = now.turn_number.saturating_sub(self.turn).min(MOST_MISSED_TURNS);
        for turns_ago in (0..missed).rev() {
            self.close_unit(false);
            let active = other.filter(|_| turns_ago % 2 == 1).unwrap_or(now.active_player);
            self.open_turn(now.turn_number - turns_ago, active);
        }
        if let Some(step) = Step::from_turn_info(now).filter(|&step| step != self.step) {
            self.begin_step(step, now.active_player);
        }
    }

    /// Writes whatever events it takes to bring the ledger to Arena's state.
    pub(super) fn reconcile(&mut self) {
        let was_inferring = std::mem::replace(&mut self.inferring, true);
        self.resolve_departed();
        let contents = self.table.contents();
        self.reconcile_cards(&contents);
        for (seat, player) in self.table.players.clone() {
            if let Some(hand) = contents.get(&Place::Hand(seat)) {
                self.reconcile_hand_size(seat, hand.len());
            }
            let life = self.ledger.life.get(&seat).copied().unwrap_or(0);
            self.add_life(seat, player.life_total.saturating_sub(life), None);
            self.reconcile_counters(seat, &self.ledger.player_counters.get(&seat).cloned().unwrap_or_default());
        }
        let permanents = self.ledger.cards().filter(|(_, card)| card.place == Place::Battlefield);
        let shown: Vec<_> = permanents.filter_map(|(key, it)| Some((key, self.table.object(it.instance?)?))).collect();
        for (key, object) in shown {
            self.set_tapped(key, self.table.is_tapped(object));
            self.reconcile_counters(object.instance_id, &self.ledger[key].counters.clone());
        }
        self.inferring = was_inferring;
    }

    fn reconcile_cards(&mut self, contents: &Contents) {
        let is_gone = |place, instance: Option<Instance>| {
            contents.get(&place).is_some_and(|present| instance.is_none_or(|it| !present.contains(&it)))
        };
        let is_cast_copy = |is_token, place| is_token && place == Place::Stack;
        let gone = self.ledger.cards().filter(|(_, card)| is_gone(card.place, card.instance));
        let gone: Vec<CardKey> =
            gone.filter(|(_, it)| !is_cast_copy(it.is_token, it.place)).map(|(key, _)| key).collect();
        for &key in &gone {
            self.ledger[key].instance = None;
        }
        let mut arrived = Vec::new();
        for (&place, instances) in contents {
            for &instance in instances {
                let card = self.ledger.find(instance).map(|key| &self.ledger[key]);
                let is_unseen = place.is_hidden() && self.table.object(instance).is_none();
                let is_missing = match card {
                    Some(card) => card.place != place,
                    None => !is_unseen && !matches!(place, Place::Library(_)),
                };
                if is_missing {
                    arrived.push((place, instance));
                }
            }
        }
        // Cards that we can name choose first among those that have gone.
        arrived.sort_by_key(|&(_, instance)| self.sighting(instance).is_none());
        for (place, instance) in arrived {
            let key = self.ledger.find(instance).unwrap_or_else(|| self.missed_card(instance, place, &gone));
            self.ledger.bind(key, instance);
            match (self.ledger[key].place, place) {
                (Place::Library(owner), Place::Stack) => {
                    self.move_card(key, Place::Hand(owner), "DRAW");
                    self.cast(key, instance);
                }
                (from, Place::Stack) if from != Place::Stack => self.cast(key, instance),
                (Place::Library(_), Place::Hand(_)) => self.move_card(key, place, "DRAW"),
                _ => self.move_card(key, place, "MOVE"),
            }
        }
        for key in gone {
            let card = &self.ledger[key];
            let graveyard = Place::Graveyard(card.owner);
            let is_seen_hand =
                |place| contents.get(&place).is_some_and(|it| it.iter().all(|&it| self.ledger.find(it).is_some()));
            let may_be_unseen =
                matches!(card.place, Place::Library(_)) || (card.place.is_hidden() && !is_seen_hand(card.place));
            if card.instance.is_none() && !may_be_unseen {
                let is_dead = card.is_token || !contents.contains_key(&graveyard);
                self.move_card(key, if is_dead { graveyard } else { Place::Library(card.owner) }, "MOVE");
            }
        }
    }

    /// The likeliest card to have become `instance`, in `place`, unseen. It is still where the ledger had it.
    pub(super) fn missed_card(&mut self, instance: Instance, place: Place, gone: &[CardKey]) -> CardKey {
        let object = self.sighting(instance);
        if object.is_some_and(|object| object.kind == ObjectKind::Token) {
            return self.add_card(instance, Place::Outside);
        }
        let stated_owner = place.owner().or(object.map(|object| object.owner_seat_id));
        let name = self.name_of(instance);
        let contents = self.table.contents();
        let fits = self.ledger.cards().filter(|&(key, card)| {
            let is_in_doubt = matches!(card.place, Place::Hand(_)) && !contents.contains_key(&card.place);
            let is_alike = match name {
                Some(_) => card.name == name && (card.instance.is_none() || is_in_doubt),
                None => {
                    card.instance.is_none()
                        && !matches!(card.place, Place::Library(_))
                        && (gone.contains(&key) || card.place == place)
                }
            };
            // A card that turns up in a hand of unseen cards is one of those.
            let is_far_fetched = matches!(card.place, Place::Library(_)) && self.ledger.anonymous(place) > 0;
            is_alike && !is_far_fetched && !card.is_token && stated_owner.is_none_or(|owner| owner == card.owner)
        });
        if let Some((key, _)) = fits.min_by_key(|(_, card)| (card.instance.is_some(), card.place != place, card.place))
        {
            self.ledger.bind(key, instance);
            return key;
        }
        let owner = stated_owner.unwrap_or_else(|| self.owner_of(instance));
        let (hand, library) = (Place::Hand(owner), Place::Library(owner));
        // An unnamed permanent that no card's leaving accounts for is most likely a token.
        if object.is_none() && place == Place::Battlefield {
            return self.ledger.add(Some(instance), owner, Place::Outside, true);
        }
        let has_spare = contents.get(&hand).is_none_or(|held| place == hand || self.ledger.size(hand) > held.len());
        let sources = [hand, library].into_iter().skip(usize::from(!has_spare));
        let source = sources.into_iter().find(|&source| self.ledger.anonymous(source) > 0);
        self.add_card(instance, source.unwrap_or(Place::Outside))
    }

    fn reconcile_hand_size(&mut self, seat: Seat, size: usize) {
        let (hand, library) = (Place::Hand(seat), Place::Library(seat));
        let held = self.ledger.size(hand);
        for _ in 0..size.saturating_sub(held).min(self.ledger.anonymous(library)) {
            self.draw_unseen(library, hand);
        }
        for _ in size..held {
            let astray = self.ledger.cards().find(|(_, card)| card.place == hand && card.instance.is_none());
            let key = match astray {
                Some((key, _)) => key,
                None if self.ledger.anonymous(hand) > 0 => self.ledger.add(None, seat, hand, false),
                None => return,
            };
            self.move_card(key, library, "MOVE");
        }
    }

    fn reconcile_counters(&mut self, holder: Instance, recorded: &Counters) {
        let stated = self.table.counters(holder);
        for &kind in stated.keys().chain(recorded.keys()).collect::<BTreeSet<_>>() {
            let [now, before] = [&stated, recorded].map(|counters| counters.get(&kind).copied().unwrap_or(0));
            if now != before {
                self.add_counters(holder, kind, now.saturating_sub(before));
            }
        }
    }
}
