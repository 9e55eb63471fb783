//! Whether what should leave the battlefield does, and whether what enters or leaves it has a reason to.

use super::damage::Dealt;
use super::facts::{
    EnteredUntapped, LossIgnored, NeedlessDeath, SpellOnBattlefield, Survivor, TwoLegends, UncastPermanent,
};
use super::{Doing, Look, Referee};
use crate::effects::{Ability, Aspects, Cost, Effect, Marks, Subject, Types};
use crate::play::{Context, Defeat, Fate, It};
use crate::replay::{Event, Silence, Statement};
use crate::table::{Action, Entity, ObjectId, Role};

/// What can keep a creature alive, or kill it.
const LIVING: Aspects =
    Aspects::SIZE.union(Aspects::TYPES).union(Aspects::KEYWORDS).union(Aspects::ZONES).union(Aspects::DAMAGE);

#[derive(Default)]
pub(super) struct Watch {
    /// Something has happened since the battlefield was last looked over.
    is_due: bool,
    /// Each creature that deathtouch has hit in this turn, with what hit it.
    touched: Vec<(ObjectId, ObjectId)>,
    /// Each that has been dealt damage in this turn, with what dealt it.
    wounded: Vec<(ObjectId, Option<ObjectId>)>,
    /// Each that could regenerate when it was.
    shielded: Vec<ObjectId>,
    /// Those that were due to die when the first of this run of deaths came.
    doomed: Vec<ObjectId>,
    doomed_until: usize,
}

impl Referee<'_> {
    pub(super) fn note_deathtouch(&mut self, look: &Look, batch: &[Dealt]) {
        for dealt in batch.iter().filter(|dealt| dealt.amount > 0) {
            let Some(victim) = dealt.target.object() else { continue };
            self.survival.wounded.push((victim, dealt.source));
            // What saves it is used up in doing so.
            if look.scene().traits(victim).has(Marks::REGENERATES) {
                self.survival.shielded.push(victim);
            }
            if let Some(source) = dealt.source
                && look.scene().traits(source).has(Marks::DEATHTOUCH)
            {
                self.survival.touched.push((victim, source));
            }
        }
    }

    pub(super) fn forget_wounds(&mut self) {
        self.survival.touched.clear();
        self.survival.wounded.clear();
        self.survival.shielded.clear();
    }

    fn toucher_of(&self, id: ObjectId) -> Option<ObjectId> {
        self.survival.touched.iter().find(|(victim, _)| *victim == id).map(|(_, source)| *source)
    }

    /// After each event. Once a player could act again, all that should be gone must be.
    pub(super) fn watch(&mut self, look: &Look) {
        let event = look.event;
        self.survival.is_due |=
            matches!(
                event.statement,
                Statement::Damage { .. } | Statement::Counters { .. } | Statement::Resolve { .. }
            ) || event.movement.is_some_and(|movement| self.replay.has_role(movement.to, Role::Field));
        let Some(next) = self.replay.events.get(look.at + 1) else { return };
        let goes_on = next.opens.is_some()
            || next.statement.opens_step()
            || next.statement.is_decision()
            || matches!(next.statement, Statement::Resolve { .. });
        if !self.survival.is_due || !goes_on {
            return;
        }
        self.survival.is_due = false;
        let scene = look.scene();
        let mut legends: Vec<ObjectId> = Vec::new();
        for (id, traits) in scene.permanents() {
            if let Some(fate) = scene.fate(id, self.toucher_of(id).is_some()) {
                self.check_survivor(look, id, fate);
            }
            if traits.is(Types::LEGENDARY) {
                self.check_legend(look, id, &legends);
                legends.push(id);
            }
        }
        self.check_losses(look);
    }

    fn leaves_soon(&self, look: &Look, id: ObjectId) -> bool {
        let mut rest_of_turn = self.replay.events.iter().skip(look.at + 1).take_while(|event| event.opens.is_none());
        let is_end = |event: &Event| matches!(event.statement, Statement::Loss);
        rest_of_turn.any(|event| (event.object == Some(id) && event.movement.is_some()) || is_end(event))
    }

    fn check_survivor(&mut self, look: &Look, card: ObjectId, fate: Fate) {
        let scene = look.scene();
        let traits = scene.traits(card);
        if traits.has(Marks::REGENERATES)
            || self.survival.shielded.contains(&card)
            || self.leaves_soon(look, card)
            || !self.is_news(Survivor::ID, Entity::Object(card))
        {
            return;
        }
        let is_worn_down = traits.toughness.is_some_and(|toughness| scene.table.object(card).damage() >= toughness);
        let other = self.toucher_of(card).filter(|_| !is_worn_down);
        let name = match fate {
            Fate::LethalDamage if other.is_some() => "deathtouch",
            Fate::LethalDamage => "damage",
            Fate::NoToughness => "toughness",
            Fate::NoLoyalty => "loyalty",
        };
        let about: Vec<Entity> = std::iter::once(card).chain(other).map(Entity::Object).collect();
        let mut silence = self.doubt(look, &about, LIVING);
        if fate == Fate::NoToughness && !self.records.counters {
            silence = silence.or(Some(Silence::Gap("the log records no counters")));
        }
        self.note(Survivor { card, name, other }.at(look.event.place), silence);
    }

    fn check_legend(&mut self, look: &Look, card: ObjectId, earlier: &[ObjectId]) {
        let scene = look.scene();
        let name = |id: ObjectId| scene.face(id).map(|face| &face.name);
        let is_twin = |&&other: &&ObjectId| {
            name(other) == name(card) && scene.table.object(other).controller() == scene.table.object(card).controller()
        };
        let Some(&other) = earlier.iter().find(is_twin) else { return };
        if self.leaves_soon(look, card)
            || self.leaves_soon(look, other)
            || !self.is_news(TwoLegends::ID, Entity::Object(card))
        {
            return;
        }
        let silence = self.doubt(
            look,
            &[Entity::Object(card), Entity::Object(other)],
            Aspects::TYPES | Aspects::CONTROL | Aspects::ZONES,
        );
        let is_token = scene.table.object(card).is_token() || scene.table.object(other).is_token();
        let silence = silence
            .or_else(|| self.any_doubt(look, Aspects::LIMITS))
            .or(is_token.then_some(Silence::Gap("a copy need not be legendary")));
        self.note(
            TwoLegends { card, other }.at(look.state.audit.object(card).zone_at.unwrap_or(look.event.place)),
            silence,
        );
    }

    /// Losing at no life has a rule of its own.
    fn check_losses(&mut self, look: &Look) {
        let scene = look.scene();
        for player in scene.players() {
            let (name, stated, card) = match scene.defeat(player) {
                Some(Defeat::Poison) => ("poison", scene.table.player(player).counters().get("poison"), None),
                Some(Defeat::CommanderDamage(card)) => {
                    let dealt = scene.table.player(player).commander_damage().iter().find(|(other, _)| *other == card);
                    ("commander", dealt.map_or(0, |(_, damage)| *damage), Some(card))
                }
                _ => continue,
            };
            // With more players a log need not mark a loss, so the player must be seen to play on.
            let is_duel = self.replay.players.len() == 2;
            let plays_on = |event: &Event| event.actor == Some(player) || (is_duel && event.opens.is_some());
            let Some(later) = self.replay.events[look.at + 1..]
                .iter()
                .find(|event| plays_on(event) || matches!(event.statement, Statement::Loss))
            else {
                continue;
            };
            if plays_on(later) && self.is_news(LossIgnored::ID, Entity::Player(player)) {
                self.note(
                    LossIgnored { player, name, stated, card }.at(later.place),
                    self.any_doubt(look, Aspects::LIMITS),
                );
            }
        }
    }

    pub(super) fn check_move(&mut self, look: &Look) {
        let (Some(id), Some(movement)) = (look.event.object, look.event.movement) else { return };
        let table = &look.state.table;
        if table.is_in(id, Role::Field) && !self.replay.has_role(movement.to, Role::Field) {
            self.note_tap(look);
            if self.replay.has_role(movement.to, Role::Discard) {
                self.check_death(look, id);
            }
            self.survival.touched.retain(|(victim, _)| *victim != id);
        } else if table.is_in(id, Role::Hand) && self.replay.has_role(movement.to, Role::Field) && !movement.implied {
            self.check_uncast(look, id);
        }
    }

    fn check_death(&mut self, look: &Look, card: ObjectId) {
        let scene = look.scene();
        // Those that die together are judged on the battlefield as it was.
        if look.at >= self.survival.doomed_until {
            let is_doomed = |&id: &ObjectId| scene.fate(id, self.toucher_of(id).is_some()).is_some();
            self.survival.doomed = scene.permanents().map(|(id, _)| id).filter(is_doomed).collect();
            self.survival.doomed_until = look.at + 1 + self.replay.consequences(look.at).len();
        }
        let traits = scene.traits(card);
        let is_doomed = self.survival.doomed.contains(&card) || scene.fate(card, false).is_some();
        let has_own_end = traits.has(Marks::TEMPORARY | Marks::ATTACKS_ONCE) || traits.types().has_subtype("saga");
        if is_doomed
            || has_own_end
            || !traits.is_creature()
            || traits.is(Types::PLANESWALKER)
            || traits.toughness.is_none()
            || !self.records.damage
        {
            return;
        }
        let is_twin = |other: ObjectId| {
            other != card && scene.face(other).map(|face| &face.name) == traits.face.as_ref().map(|face| &face.name)
        };
        if traits.is(Types::LEGENDARY) && scene.permanents().any(|(other, _)| is_twin(other)) {
            return;
        }
        let unsure = match &self.doing {
            Doing::Nothing if !self.is_near_a_play(look) && !self.has_just_lost(look, card) => None,
            Doing::Resolving(Some(prediction)) if self.records.stack => {
                let is_predicted =
                    |action: &Action| matches!(action, Action::Move(movement) if movement.object == card);
                if prediction.actions.iter().any(is_predicted) {
                    return;
                }
                let doubt = self.prediction_doubt(prediction, LIVING | Aspects::COUNTERS);
                doubt.or_else(|| self.any_doubt(look, Aspects::TARGETS))
            }
            _ => return,
        };
        let dealers = self.survival.wounded.iter().filter(|(victim, _)| *victim == card);
        let dealers: Vec<Option<ObjectId>> = dealers.map(|(_, source)| *source).collect();
        let has_left = |source: &Option<ObjectId>| {
            source.is_none_or(|id| !scene.table.layout().is_controlled(scene.table.object(id).zone()))
        };
        let unknown_dealer = dealers
            .iter()
            .any(has_left)
            .then_some(Silence::Gap("what damaged it has gone, and may have had deathtouch"));
        let dealers: Vec<Entity> = dealers.into_iter().flatten().map(Entity::Object).collect();
        let silence = unsure
            .or_else(|| self.doubt(look, &[Entity::Object(card)], LIVING))
            .or_else(|| self.doubt(look, &dealers, Aspects::KEYWORDS | Aspects::DAMAGE | Aspects::TYPES))
            .or_else(|| self.sacrifice_for_mana(look, card))
            .or(unknown_dealer.filter(|_| !matches!(self.doing, Doing::Nothing)));
        self.note(NeedlessDeath { card }.at(look.event.place), silence);
    }

    fn has_just_lost(&self, look: &Look, card: ObjectId) -> bool {
        let scene = look.scene();
        let is_out = |player| scene.table.player(player).has_lost() || scene.defeat(player).is_some();
        let object = scene.table.object(card);
        object.owner().is_some_and(is_out) || object.controller().is_some_and(is_out)
    }

    /// A mana ability shows only as its cost.
    fn sacrifice_for_mana(&self, look: &Look, card: ObjectId) -> Option<Silence> {
        let scene = look.scene();
        let sacrifices = |cost: &Cost, source: ObjectId| match cost {
            Cost::Do(does) => does.iter().any(|effect| {
                effect.any(
                    &|part| matches!(part, Effect::Sacrifice(what) if source == card || !matches!(what, Subject::This)),
                )
            }),
            Cost::Unread(_) => true,
            _ => false,
        };
        for (source, traits) in scene.permanents_of(scene.table.object(card).controller()?) {
            for ability in traits.abilities() {
                if let Ability::Activated(ability) = &**ability
                    && (ability.makes_mana() || !self.records.activations)
                    && ability.cost.iter().any(|cost| sacrifices(cost, source))
                {
                    return Some(Silence::Card(Some(source), "what it costs".into()));
                }
            }
        }
        None
    }

    fn check_uncast(&mut self, look: &Look, card: ObjectId) {
        let scene = look.scene();
        let faces = scene.table.object(card).card().map_or(&[][..], |card| self.cards.card(card).read());
        let (Some(front), Some(owner)) = (faces.first(), scene.table.object(card).owner()) else { return };
        let is_quiet = matches!(self.doing, Doing::Nothing) && !self.is_near_a_play(look) && scene.table.turn() > 0;
        if !is_quiet || faces.iter().any(|face| face.types.types.contains(Types::LAND)) || front.cost.is_none() {
            return;
        }
        // A log with no casts leaves them out, but not the lands that paid.
        let mana: u32 = scene
            .permanents_of(owner)
            .filter_map(|(id, _)| scene.mana_source(id))
            .map(|source| source.makes.amount())
            .sum();
        if self.records.casts || front.mana_value.is_some_and(|cost| cost > mana.saturating_add(2)) {
            let own_words = front
                .lines
                .iter()
                .flat_map(|line| &line.unread)
                .next()
                .map(|words| Silence::Card(Some(card), words.text.clone()));
            self.note(
                UncastPermanent { card }.at(look.event.place),
                own_words.or_else(|| self.any_doubt(look, Aspects::ZONES | Aspects::COSTS)),
            );
        }
    }

    pub(super) fn check_arrival(&mut self, look: &Look, card: ObjectId) {
        self.combat.arrivals.push(card);
        self.said.retain(|(_, about)| *about != Entity::Object(card));
        let table = &look.state.table;
        let faces = table.object(card).card().map_or(&[][..], |card| self.cards.card(card).read());
        if !faces.is_empty() && faces.iter().all(|face| face.is_spell()) && !table.object(card).is_face_down() {
            let is_put_there = look
                .event
                .movement
                .is_some_and(|movement| !self.replay.has_role(movement.from.zone(), Role::Stack) && !movement.implied);
            let silence = is_put_there.then_some(Silence::Gap("it may be there face down"));
            return self.note(
                SpellOnBattlefield { card }.at(look.event.place),
                silence.or_else(|| self.any_doubt(look, Aspects::TYPES)),
            );
        }
        if self.records.taps && !table.object(card).is_tapped() && table.turn() > 0 {
            self.check_entering_tapped(look, card);
        }
    }

    fn check_entering_tapped(&mut self, look: &Look, card: ObjectId) {
        let is_tap =
            |event: &Event| event.object == Some(card) && matches!(event.statement, Statement::Tap { tapped: true });
        let is_before_any_play = |event: &&Event| !event.statement.is_decision() && event.opens.is_none();
        if self.replay.events[look.at + 1..].iter().take_while(is_before_any_play).any(is_tap) {
            return;
        }
        let scene = look.scene();
        for (other, ability) in scene.entering_abilities(card) {
            let Ability::Enters(entering) = &*ability else { continue };
            let context = Context { it: It::These(vec![Entity::Object(card)]), ..scene.context_of(other) };
            if !entering.does.iter().any(|effect| matches!(effect, Effect::Tap(_)))
                || scene.all_hold(&entering.when, &context) != Some(true)
            {
                continue;
            }
            // A log with no untaps may leave this tap out too. It then shows only if the permanent is used.
            let mut rest_of_turn = self.replay.events[look.at + 1..].iter().take_while(|event| event.opens.is_none());
            let is_used = rest_of_turn.any(is_tap);
            let is_last = self.replay.events[look.at + 1..].iter().all(|event| event.opens.is_none());
            if is_used || (self.records.untaps && !is_last) {
                let about = [Entity::Object(card), Entity::Object(other)];
                let is_beside_others = matches!(self.doing, Doing::Resolving(_)) && !entering.when.is_empty();
                let silence = self
                    .any_doubt(look, Aspects::TAPS)
                    .or_else(|| self.doubt(look, &about, Aspects::TYPES | Aspects::CONTROL));
                let silence =
                    silence.or(is_beside_others.then_some(Silence::Gap("other lands may have entered with it")));
                return self.note(EnteredUntapped { card, other }.at(look.event.place), silence);
            }
        }
    }
}
