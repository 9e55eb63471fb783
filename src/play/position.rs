//! A table to play on. It does the simple things that effects are made of, each with what the rules make follow.

use std::cell::OnceCell;
use std::rc::Rc;

use super::{Cards, Characteristics, Choices, Context, It, Scene};
use crate::effects::{Ability, Change, Happening, Marks, Region, Subject, Types};
use crate::table::{Action, Correction, Deed, Entity, Move, ObjectId, PlayerId, Role, Table};

/// Each round removes something, and so may leave more to remove.
const MOST_ROUNDS: usize = 50;

#[derive(Clone)]
pub struct Position<'a> {
    table: Table,
    pub cards: &'a dyn Cards,
    /// Worked out again after any change that could alter it.
    now: OnceCell<Rc<Characteristics>>,
    /// What abilities may trigger on, since someone last took the list.
    pub happened: Vec<(Happening, Entity)>,
    /// Every action, if someone wants them.
    pub record: Option<Vec<Action>>,
    /// Dealt damage by deathtouch since the last settling.
    touched: Vec<ObjectId>,
    pub(super) paid: super::payment::Paid,
    /// The cards whose unread words, or options at a cost, have come into the plays that were made.
    pub unread: Vec<ObjectId>,
    /// A chain of triggers was longer than is followed.
    pub is_cut_short: bool,
}

impl<'a> Position<'a> {
    pub fn new(mut table: Table, cards: &'a dyn Cards) -> Self {
        super::stated::note_baselines(&mut table, cards);
        Self {
            table,
            cards,
            now: OnceCell::new(),
            happened: Vec::new(),
            record: None,
            touched: Vec::new(),
            paid: Default::default(),
            unread: Vec::new(),
            is_cut_short: false,
        }
    }

    pub fn table(&self) -> &Table {
        &self.table
    }

    pub fn into_table(self) -> Table {
        self.table
    }

    pub fn scene(&self) -> Scene<'_> {
        let now = self.now.get_or_init(|| Rc::new(Characteristics::new(&self.table, self.cards)));
        Scene { table: &self.table, cards: self.cards, now }
    }

    pub fn act(&mut self, action: Action) {
        self.table.apply(&action);
        if !matches!(action, Action::Record { .. } | Action::Damage { .. }) {
            self.now.take();
        }
        if let Some(record) = &mut self.record {
            record.push(action);
        }
    }

    pub fn correct(&mut self, correction: Correction) {
        self.table.correct(correction);
        self.now.take();
    }

    pub fn add_object(&mut self, card: Option<crate::table::CardId>, owner: PlayerId, is_token: bool) -> ObjectId {
        self.table.add_object(card, Some(owner), is_token)
    }

    /// To anywhere but the battlefield.
    pub fn send(&mut self, id: ObjectId, to: Region) {
        let object = self.table.object(id);
        let mut role = to.role();
        if let Some(traits) = self.scene().now.of(id) {
            if to == Region::Graveyard && traits.has(Marks::EXILED_IF_IT_DIES) {
                role = Role::Exile;
            }
            let dies = role == Role::Discard;
            self.happened.push((Happening::Leaves, Entity::Object(id)));
            if dies {
                self.happened.push((Happening::Dies, Entity::Object(id)));
            }
        }
        if object.is_commander() && role != Role::Hand {
            role = Role::Command;
        }
        let zone = self.table.layout().zone_with(role, self.table.object(id).owner());
        self.act(Action::Move(Move::new(id, zone)));
    }

    /// `cast` is the context of its spell, which knows X and the kicker.
    pub fn enter(&mut self, id: ObjectId, player: PlayerId, tapped: bool, cast: Option<&Context>) {
        let field = self.table.layout().zone_with(Role::Field, Some(player));
        self.act(Action::Move(Move { controller: Some(player), tapped, ..Move::new(id, field) }));
        if let Some(loyalty) = self.scene().face(id).and_then(|face| face.loyalty) {
            self.act(Action::AddCounters { on: Entity::Object(id), kind: "loyalty".into(), count: loyalty });
        }
        for (source, ability) in self.scene().entering_abilities(id) {
            let Ability::Enters(entering) = &*ability else { continue };
            let mut context = cast.filter(|_| source == id).cloned().unwrap_or_else(|| self.scene().context_of(source));
            context.speak_of(It::These(vec![Entity::Object(id)]));
            if self.scene().all_hold(&entering.when, &context) == Some(true) {
                self.resolve(&entering.does, context, &Choices::default());
            }
        }
        self.happened.push((Happening::Enters, Entity::Object(id)));
    }

    pub fn destroy(&mut self, id: ObjectId) {
        let Some(traits) = self.scene().now.of(id) else { return };
        if traits.has(Marks::INDESTRUCTIBLE) {
            return;
        }
        if traits.has(Marks::REGENERATES) {
            self.act(Action::Tap { object: id, tapped: true });
            return self.correct(Correction::Damage { object: id, amount: 0 });
        }
        self.send(id, Region::Graveyard);
    }

    pub fn change_life(&mut self, player: PlayerId, by: i64) {
        if by == 0 || (by > 0 && self.scene().player_traits(player).has(Marks::CANT_GAIN_LIFE)) {
            return;
        }
        self.act(Action::ChangeLife { player, by });
        if by > 0 {
            self.happened.push((Happening::GainsLife, Entity::Player(player)));
        }
    }

    /// Nobody learns which card it is.
    pub fn draw(&mut self, player: PlayerId) {
        self.move_unseen(player, Role::Deck, Role::Hand);
        self.act(Action::Record { player, deed: Deed::Draw });
        self.happened.push((Happening::Draws, Entity::Player(player)));
    }

    pub fn move_unseen(&mut self, player: PlayerId, from: Role, to: Role) {
        let layout = self.table.layout();
        self.act(Action::MoveUnseen {
            from: layout.zone_with(from, Some(player)),
            to: layout.zone_with(to, Some(player)),
        });
    }

    pub fn deal_damage(&mut self, source: Option<ObjectId>, target: Entity, amount: i64, is_combat: bool) {
        let scene = self.scene();
        let victim = scene.traits_of(target);
        let is_protected = source.is_some_and(|source| matches!(scene.protection(target, source), Some((_, true))));
        let is_gone = target.object().is_some_and(|id| scene.now.of(id).is_none());
        if amount <= 0 || is_gone || is_protected || victim.has(Marks::TAKES_NO_DAMAGE) {
            return;
        }
        let victim_types = victim.types().types;
        let dealer = source.map(|source| scene.fighter(source));
        let has = |marks| dealer.is_some_and(|dealer| dealer.has(marks));
        self.act(Action::Damage { source, target, amount, is_combat });
        match target {
            Entity::Player(_) if has(Marks::INFECT) => self.add_counters(target, "poison", amount),
            Entity::Player(player) => self.change_life(player, -amount),
            Entity::Object(_) if victim_types.contains(Types::PLANESWALKER) => {
                self.add_counters(target, "loyalty", -amount)
            }
            Entity::Object(object) if has(Marks::INFECT | Marks::WITHER) => {
                self.add_counters(target, "-1/-1", amount);
                self.correct(Correction::Damage {
                    object,
                    amount: self.table.object(object).damage().saturating_sub(amount),
                });
            }
            Entity::Object(_) => {}
        }
        let Some(dealer) = dealer else { return };
        if is_combat && target.player().is_some() {
            self.add_counters(target, "poison", dealer.toxic);
            self.happened.push((Happening::HitsPlayer, Entity::Object(dealer.id)));
        }
        if dealer.has(Marks::DEATHTOUCH) {
            self.touched.extend(target.object());
        }
        if dealer.has(Marks::LIFELINK)
            && let Some(controller) = self.table.object(dealer.id).controller()
        {
            self.change_life(controller, amount);
        }
    }

    pub fn add_counters(&mut self, on: Entity, kind: &str, count: i64) {
        let count = count.max(self.table.counters(on).get(kind).saturating_neg());
        if count != 0 {
            self.act(Action::AddCounters { on, kind: kind.into(), count });
        }
    }

    /// Removes what has died, and marks who has lost, until nothing more does.
    pub fn settle(&mut self) {
        for _ in 0..MOST_ROUNDS {
            let scene = self.scene();
            let mut destroyed = Vec::new();
            let mut gone = Vec::new();
            for (id, _) in scene.permanents() {
                match scene.fate(id, self.touched.contains(&id)) {
                    Some(Fate::LethalDamage) => destroyed.push(id),
                    Some(_) => gone.push(id),
                    None => {}
                }
            }
            let losers: Vec<PlayerId> = scene.players().filter(|&player| scene.defeat(player).is_some()).collect();
            self.touched.clear();
            for player in losers {
                self.act(Action::Lose(player));
            }
            if destroyed.is_empty() && gone.is_empty() {
                return;
            }
            let worn: Vec<ObjectId> = self.scene().auras_on(&[destroyed.as_slice(), gone.as_slice()].concat());
            for id in destroyed {
                self.destroy(id);
            }
            for id in gone {
                self.send(id, Region::Graveyard);
            }
            self.drop_auras(&worn);
        }
    }

    /// Those of these Auras that are now on nothing go too.
    pub(super) fn drop_auras(&mut self, auras: &[ObjectId]) {
        for &aura in auras {
            let is_loose = self.table.object(aura).attached_to().is_none();
            if is_loose && self.scene().now.of(aura).is_some_and(|traits| !traits.is_creature()) {
                self.send(aura, Region::Graveyard);
            }
        }
    }
}

/// Why a permanent cannot stay.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    LethalDamage,
    NoToughness,
    NoLoyalty,
}

/// Why a player cannot play on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Defeat {
    NoLife,
    Poison,
    CommanderDamage(ObjectId),
}

impl Scene<'_> {
    /// `is_touched`: it has been dealt damage by deathtouch.
    pub fn fate(&self, id: ObjectId, is_touched: bool) -> Option<Fate> {
        let traits = self.now.of(id)?;
        let object = self.table.object(id);
        if traits.is(Types::PLANESWALKER) && !traits.is_creature() {
            return (object.has_had_loyalty() && object.counters().get("loyalty") <= 0).then_some(Fate::NoLoyalty);
        }
        let toughness = traits.toughness.filter(|_| traits.is_creature())?;
        if toughness <= 0 {
            return Some(Fate::NoToughness);
        }
        let is_lethal = is_touched || object.damage() >= toughness;
        (is_lethal && !traits.has(Marks::INDESTRUCTIBLE)).then_some(Fate::LethalDamage)
    }

    pub fn defeat(&self, id: PlayerId) -> Option<Defeat> {
        if self.player_traits(id).has(Marks::CANT_LOSE) {
            return None;
        }
        let player = self.table.player(id);
        let reaches =
            |amount: i64, limit| self.table.layout().definition().constant(limit).is_some_and(|limit| amount >= limit);
        if player.life().is_some_and(|life| life <= 0) {
            return Some(Defeat::NoLife);
        }
        if reaches(player.counters().get("poison"), "lethal_poison") {
            return Some(Defeat::Poison);
        }
        let (commander, _) =
            player.commander_damage().iter().find(|(_, damage)| reaches(*damage, "lethal_commander_damage"))?;
        Some(Defeat::CommanderDamage(*commander))
    }

    pub(super) fn auras_on(&self, hosts: &[ObjectId]) -> Vec<ObjectId> {
        let is_on_one = |id: ObjectId| self.table.object(id).attached_to().is_some_and(|host| hosts.contains(&host));
        self.permanents()
            .filter(|(id, traits)| is_on_one(*id) && traits.types().has_subtype("aura"))
            .map(|(id, _)| id)
            .collect()
    }

    /// The abilities that say how a permanent enters, each with the card that has it.
    pub fn entering_abilities(&self, id: ObjectId) -> Vec<(ObjectId, std::sync::Arc<Ability>)> {
        let mut found = Vec::new();
        for (source, traits) in self.permanents() {
            for ability in traits.abilities() {
                let Ability::Enters(entering) = &**ability else { continue };
                let applies = match &entering.of {
                    Subject::Each(filter) => {
                        source != id && self.fits(Entity::Object(id), filter, &self.context_of(source)) == Some(true)
                    }
                    _ => source == id,
                };
                if applies {
                    found.push((source, ability.clone()));
                }
            }
        }
        found
    }

    /// Whether an Aura gives its controller what it is on.
    pub(super) fn takes_control(&self, aura: ObjectId) -> bool {
        self.traits(aura).abilities().any(|ability| match &**ability {
            Ability::Static(ability) => ability.changes.iter().any(|change| matches!(**change, Change::Control)),
            _ => false,
        })
    }
}
