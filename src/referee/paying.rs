//! Whether spells and abilities are paid for.
//!
//! A log can show a payment in two ways: the mana that it says was spent, and what it taps. Mana can float, so all that a
//! player taps in a step goes into one pool. A log that shows neither still limits a turn to the sources that there are.

use std::sync::Arc;

use super::facts::{CostUnpaid, SourcesLacking};
use super::{Look, Referee};
use crate::effects::{Ability, Aspects, Cost, Effect, Types};
use crate::mana::{Colors, ManaCost, ManaSource, pay};
use crate::play::{Context, Prediction, Source, Way};
use crate::replay::{Event, Silence, Statement};
use crate::table::{Entity, ObjectId, PlayerId, Role};

pub(super) struct Payments {
    pools: Vec<Pool>,
    /// Taps before this position are in the pools.
    counted_to: usize,
}

#[derive(Clone, Default)]
struct Pool {
    /// What was tapped or sacrificed in this step.
    tapped: Vec<ObjectId>,
    /// What spells have made in it.
    made: Vec<Source>,
    spent: u32,
    /// Since the player's turn began.
    spent_since_untap: u32,
    /// The permanents that have left since then, perhaps after making mana.
    left_since_untap: Vec<ObjectId>,
}

/// One price that a play may have.
struct Price {
    mana: ManaCost,
    /// How much of it may be paid with other things.
    help: u32,
    tax: u32,
    changed_by: Option<ObjectId>,
}

impl Payments {
    pub fn new(players: usize) -> Self {
        Self { pools: vec![Pool::default(); players], counted_to: 0 }
    }

    pub fn empty_pools(&mut self) {
        for pool in &mut self.pools {
            pool.tapped.clear();
            pool.made.clear();
            pool.spent = 0;
        }
    }

    pub fn untap(&mut self, player: PlayerId) {
        self.pools[player.index()].spent_since_untap = 0;
        self.pools[player.index()].left_since_untap.clear();
    }
}

impl Price {
    fn least(&self) -> u32 {
        self.mana.least_mana().saturating_sub(self.help)
    }

    fn is_paid_by(&self, sources: &[&ManaSource]) -> bool {
        let help = ManaSource::of(Colors::parse("WUBRGC"), self.help).snow();
        pay(&self.mana, sources.iter().copied().chain([&help]), i64::MAX).is_ok()
    }
}

impl Referee<'_> {
    /// A tap or a sacrifice may be for mana.
    pub(super) fn note_tap(&mut self, look: &Look) {
        if let Some(id) = look.event.object.filter(|_| look.event.movement.is_some())
            && let Some(player) = look.state.table.object(id).controller()
        {
            self.payments.pools[player.index()].left_since_untap.push(id);
        }
        let is_own_arrival = |event: &Event| event.object == look.event.object && event.movement.is_some();
        let enters_tapped =
            look.event.movement.is_none() && self.replay.events[..look.at].last().is_some_and(is_own_arrival);
        if look.at >= self.payments.counted_to
            && !enters_tapped
            && let Some(id) = look.event.object
            && let Some(player) = look.state.table.object(id).controller()
        {
            let tapped = &mut self.payments.pools[player.index()].tapped;
            if look.event.movement.is_none() || !tapped.contains(&id) {
                tapped.push(id);
            }
        }
    }

    pub(super) fn add_mana_of(&mut self, prediction: &Prediction) {
        self.payments.pools[prediction.context.you.index()].made.extend(prediction.mana.clone());
    }

    pub(super) fn check_payment(&mut self, look: &Look) {
        let (Some(card), Some(player)) = (look.event.object, look.event.player) else { return };
        let foreign = self.count_taps_after(look, player);
        let Some((prices, unsure)) = self.prices(look, card, player) else { return };
        let Some(cheapest) = prices.iter().min_by_key(|price| price.least()) else { return };
        let silence = |referee: &Self| {
            let unsure = unsure.map(|card| Silence::Card(Some(card), "what it does to the cost".into()));
            unsure.or_else(|| referee.cost_doubt(look, card, player))
        };
        let noted = self.facts.len();
        if let Some(fact) = self.unpaid(look, card, &prices, cheapest) {
            self.note(fact.at(look.event.place), silence(self));
        } else if let Some(fact) = self.lacking(look, card, player, &prices, cheapest, foreign) {
            let silence = silence(self).or_else(|| self.mana_doubt(look, player));
            self.note(fact.at(look.event.place), silence);
        }
        // What was not paid must not be missed again at the next spell.
        if self.facts.len() > noted {
            return;
        }
        let pool = &mut self.payments.pools[player.index()];
        pool.spent = pool.spent.saturating_add(cheapest.least());
        pool.spent_since_untap = pool.spent_since_untap.saturating_add(cheapest.least());
    }

    /// Puts the taps that follow a play in its player's pool. Gives the permanents of others among them.
    fn count_taps_after(&mut self, look: &Look, player: PlayerId) -> Vec<ObjectId> {
        let table = &look.state.table;
        let payment = self.replay.consequences(look.at);
        self.payments.counted_to = look.at + 1 + payment.len();
        let mut own = Vec::new();
        let mut foreign = Vec::new();
        for event in payment {
            let Some(id) = event.object.filter(|&id| table.is_in(id, Role::Field)) else { continue };
            let is_used = matches!(event.statement, Statement::Tap { tapped: true })
                || (event.movement.is_some() && !own.contains(&id));
            if is_used && table.object(id).controller().is_none_or(|controller| controller == player) {
                own.push(id);
            } else if is_used {
                foreign.push(id);
            }
        }
        self.payments.pools[player.index()].tapped.extend(own);
        foreign
    }

    /// None if the price is not known. With a card whose say in it cannot be worked out.
    fn prices(&self, look: &Look, card: ObjectId, player: PlayerId) -> Option<(Vec<Price>, Option<ObjectId>)> {
        let details = look.event.details();
        if details.is_cost_modified {
            return None;
        }
        if matches!(look.event.statement, Statement::Activate { .. }) {
            let line = self.cards.card(look.state.table.object(card).card()?).read_logged(details.ability.as_deref()?);
            let Ability::Activated(ability) =
                &**line.abilities.iter().find(|it| matches!(***it, Ability::Activated(_)))?
            else {
                return None;
            };
            let is_unread = ability.cost.iter().any(|cost| matches!(cost, Cost::Unread(_)));
            let may_cost_less = line.unread.iter().any(|words| words.touches.contains(Aspects::COSTS));
            let price = Price { mana: Cost::mana_in(&ability.cost), help: 0, tax: 0, changed_by: None };
            return Some((vec![price], (is_unread || may_cost_less).then_some(card)));
        }
        let scene = look.scene();
        let context = Context::new(Some(card), player);
        let mut ways = scene.ways_to_cast(card, player);
        if details.alternative.is_some() {
            ways.retain(|way| !way.is_usual);
        }
        let unsure = ways.iter().find_map(|way| way.unsure);
        let price = |way: &Way| Price {
            mana: way.mana_with(details.x.unwrap_or(0).try_into().unwrap_or(0)),
            help: scene.help_for(way, &context),
            tax: way.tax,
            changed_by: way.changes.first().map(|(card, _)| *card),
        };
        Some((ways.iter().map(price).collect(), unsure))
    }

    fn unpaid(&self, look: &Look, card: ObjectId, prices: &[Price], cheapest: &Price) -> Option<CostUnpaid> {
        let spent = look.event.details().mana.as_ref().filter(|_| self.records.costs)?;
        let sources = spent.as_mana();
        let sources: Vec<&ManaSource> = sources.iter().collect();
        // Some logs give the printed cost, with its X, in place of what was spent.
        if spent.has_x() || prices.iter().any(|price| price.is_paid_by(&sources)) {
            return None;
        }
        let lacking = cheapest.least().saturating_sub(spent.mana_value());
        let name = match lacking {
            0 => "colors",
            _ if lacking <= cheapest.tax => "tax",
            _ => "amount",
        };
        Some(CostUnpaid {
            card,
            name,
            stated: spent.to_string(),
            expected: cheapest.mana.to_string(),
            other: cheapest.changed_by,
        })
    }

    fn lacking(
        &self,
        look: &Look,
        card: ObjectId,
        player: PlayerId,
        prices: &[Price],
        cheapest: &Price,
        foreign: Vec<ObjectId>,
    ) -> Option<SourcesLacking> {
        if cheapest.least() == 0 {
            return None;
        }
        let scene = look.scene();
        let pool = &self.payments.pools[player.index()];
        // A log that names what paid is believed, as long as each land among those is the player's and was used.
        let paid_with = &look.event.details().paid_with;
        let is_used = |id: &ObjectId| {
            // A gap may have hidden its untapping, and so this tap.
            let may_be_stale = !self.turns_with_gaps.is_empty() && scene.table.object(*id).is_tapped();
            pool.tapped.contains(id) || may_be_stale || !scene.now.of(*id).is_some_and(|it| it.is(Types::LAND))
        };
        if !paid_with.is_empty() && paid_with.iter().all(is_used) {
            return None;
        }
        let mut sources = pool.made.clone();
        if self.records.taps {
            sources.extend(pool.tapped.iter().filter_map(|&id| scene.mana_source(id)));
        } else {
            sources.extend(scene.permanents_of(player).filter_map(|(id, _)| scene.mana_source(id)));
            sources.extend(pool.left_since_untap.iter().filter_map(|&id| scene.mana_source(id)));
        }
        if self.replay.info.is_handwritten && (self.omits_lands(look, player) || may_begin_in_play(look, card)) {
            return None;
        }
        // What it asks for may have been so when it was tapped.
        let has_mana_ability = |ability: &Arc<Ability>| matches!(&**ability, Ability::Activated(it) if it.makes_mana());
        let is_conditional =
            |&id: &ObjectId| scene.mana_source(id).is_none() && scene.traits(id).abilities().any(has_mana_ability);
        if sources.iter().any(|source| source.is_open_ended) || pool.tapped.iter().any(is_conditional) {
            return None;
        }
        let makes: Vec<&ManaSource> = sources.iter().map(|source| Arc::as_ref(&source.makes)).collect();
        let spent = if self.records.taps { pool.spent } else { pool.spent_since_untap };
        let total = makes.iter().map(|source| source.amount()).fold(0, u32::saturating_add);
        let floating = u32::try_from(look.state.table.player(player).mana_pool()).unwrap_or(0);
        let left = total.saturating_sub(spent);
        if floating > 0 || prices.iter().any(|price| price.least() <= left && price.is_paid_by(&makes)) {
            return None;
        }
        let foreign = foreign.into_iter().find(|&id| scene.mana_source(id).is_some());
        let name = match left {
            _ if foreign.is_some() => "foreign",
            _ if left >= cheapest.least() => "colors",
            _ if !self.records.taps => "owned",
            0 => "none",
            _ => "amount",
        };
        let other = foreign.or(cheapest.changed_by);
        Some(SourcesLacking { card, player, name, stated: left.into(), expected: cheapest.mana.to_string(), other })
    }

    /// A person may leave out a player's lands, or begin to note them late. One spell without any, where the other
    /// player's are noted, is more likely a fault.
    fn omits_lands(&self, look: &Look, player: PlayerId) -> bool {
        let mut has_any_land = false;
        let mut spells = 0;
        for (at, event) in self.replay.events.iter().enumerate() {
            match event.statement {
                Statement::PlayLand if event.player == Some(player) => return at > look.at,
                Statement::PlayLand => has_any_land = true,
                Statement::Cast { .. } if event.player == Some(player) => spells += 1,
                _ => {}
            }
        }
        !has_any_land || spells > 1
    }

    /// Something may have made the play cheaper, or free.
    fn cost_doubt(&self, look: &Look, card: ObjectId, player: PlayerId) -> Option<Silence> {
        let table = &look.state.table;
        let faces = table.object(card).card().map_or(&[][..], |card| self.cards.card(card).read());
        let is_later = |ability: &Arc<Ability>| matches!(**ability, Ability::Triggered(_) | Ability::Activated(_));
        let lines = faces.iter().flat_map(|face| &face.lines).filter(|line| !line.abilities.iter().all(is_later));
        let mut own_words = lines.flat_map(|line| &line.unread);
        if let Some(words) = own_words.find(|words| words.touches.contains(Aspects::COSTS)) {
            return Some(Silence::Card(Some(card), words.text.clone()));
        }
        let doubt = look.scene().any_doubt(Aspects::COSTS).map(super::silence);
        doubt.or_else(|| self.unlogged(look, Aspects::COSTS, Some(player)))
    }

    /// Something may have made mana that the log does not show.
    fn mana_doubt(&self, look: &Look, player: PlayerId) -> Option<Silence> {
        let scene = look.scene();
        let makes_mana = |effect: &Effect| effect.aspects().contains(Aspects::MANA);
        for (id, traits) in scene.permanents() {
            let adds_mana = traits.abilities().any(|ability| match &**ability {
                Ability::Triggered(triggered) => triggered.does.iter().any(|effect| effect.any(&makes_mana)),
                Ability::Activated(activated) => activated.makes_mana() && !activated.taps(),
                _ => false,
            });
            let is_spent_in_sight = scene.mana_source(id).is_some_and(|source| !source.is_open_ended);
            if adds_mana && !is_spent_in_sight {
                return Some(Silence::Card(Some(id), "the mana that it makes".into()));
            }
        }
        let hand = look
            .state
            .table
            .objects_in(Role::Hand, Some(player))
            .into_iter()
            .chain(look.state.table.objects_in(Role::Exile, Some(player)));
        for id in hand {
            let makes_mana_from_hand = |ability: &Arc<Ability>| matches!(&**ability, Ability::Activated(ability) if ability.makes_mana() && ability.region() != crate::effects::Region::Battlefield);
            if scene.traits(id).abilities().any(makes_mana_from_hand) {
                return Some(Silence::Card(Some(id), "the mana that it makes".into()));
            }
        }
        // Without taps, any land that was fetched or untapped, and any Treasure, may be missing too.
        let aspects = if self.records.taps {
            Aspects::MANA
        } else {
            Aspects::MANA | Aspects::ZONES | Aspects::TOKENS | Aspects::TAPS
        };
        let doubt = scene
            .any_doubt(Aspects::MANA | Aspects::CONTROL)
            .or_else(|| scene.doubt(Entity::Player(player), Aspects::MANA));
        doubt.map(super::silence).or_else(|| self.unlogged_mana(look, aspects, player))
    }

    /// Burn spells and removal touch zones too, but bring no mana.
    fn unlogged_mana(&self, look: &Look, aspects: Aspects, player: PlayerId) -> Option<Silence> {
        let may_bring_mana = |effect: &Effect| match effect {
            Effect::Damage { .. } | Effect::Fight(..) | Effect::Destroy(_) | Effect::Sacrifice(_) | Effect::Tap(_) => {
                false
            }
            Effect::Move { to, .. } | Effect::Find { to, .. } if *to != crate::effects::Region::Battlefield => false,
            _ => effect.aspects().intersects(aspects),
        };
        self.unlogged_effect(look, aspects, &may_bring_mana, Some(player))
    }
}

/// PCGN writes a card that starts the game on the battlefield just as one that is cast.
fn may_begin_in_play(look: &Look, card: ObjectId) -> bool {
    let moves_itself = |ability: &Arc<Ability>| matches!(&**ability, Ability::Unread { words, .. } if words.touches.contains(Aspects::ZONES));
    look.state.table.turn() <= 1 && look.scene().traits(card).abilities().any(moves_itself)
}
