//! A line of play, and the other lines at each kind of choice.

use super::{Search, Timing};
use crate::cards::ReadFace;
use crate::effects::{Ability, Aspects, Choice, Cost, Effect, Kind, Region, Test, Types};
use crate::play::{Context, Play, Position, Scene, Stage, region_of};
use crate::table::{Entity, ObjectId, PlayerId, Role};

/// With less mana than this, few face-down creatures can be turned up.
const LEAST_TO_TURN_UP: u32 = 2;

/// Each attacker, with what it attacks.
type Attackers = Vec<(ObjectId, Entity)>;
/// Each blocker, with what it blocks.
type Blocks = Vec<(ObjectId, ObjectId)>;

/// What one player does from some moment to the end of the turn.
#[derive(Clone)]
pub struct Line<'a> {
    pub player: PlayerId,
    /// Their own plays, in order.
    pub plays: Vec<Play>,
    /// Where it has come to.
    pub position: Position<'a>,
    /// Just before a rival blocks its attack, if one does.
    pub(super) before_blocks: Option<Box<Position<'a>>>,
    /// Just before the damage of its combat, if it has one.
    pub before_damage: Option<Box<Position<'a>>>,
    /// Its quick worth for the player.
    pub worth: f64,
}

impl<'a> Line<'a> {
    pub fn new(position: &Position<'a>, player: PlayerId) -> Self {
        Self {
            player,
            plays: Vec::new(),
            position: position.clone(),
            before_blocks: None,
            before_damage: None,
            worth: 0.0,
        }
    }

    /// The mana that goes on spells.
    pub fn mana(&self) -> u32 {
        self.plays.iter().map(Play::spell_mana).fold(0, u32::saturating_add)
    }

    pub fn attackers(&self) -> &[(ObjectId, Entity)] {
        for play in &self.plays {
            if let Play::Attack(attackers) = play {
                return attackers;
            }
        }
        &[]
    }

    pub fn wins(&self) -> bool {
        let table = self.position.table();
        !table.is_contested() && !table.player(self.player).has_lost()
    }
}

impl<'a> Search<'a> {
    pub fn then(&self, mut line: Line<'a>, play: Play) -> Line<'a> {
        line.position.make(line.player, &play, self);
        line.plays.push(play);
        line
    }

    /// The line in which the active player does nothing more.
    pub fn pass(&self, position: &Position<'a>, player: PlayerId) -> Line<'a> {
        self.ended(Line::new(position, player))
    }

    /// An attack, and then the best of what the second main phase allows.
    pub fn after_attack(&self, position: &Position<'a>, player: PlayerId, attack: &[(ObjectId, Entity)]) -> Line<'a> {
        let mut line = Line::new(position, player);
        if Stage::of(position.table()) < Stage::Combat {
            line.position.begin_combat(player, self);
        }
        let line = self.attack_with(line, attack.to_vec());
        self.best_from(line, 1).swap_remove(0)
    }

    /// The best few attacks by the quick worth. Creatures in `kept_home` are in none of them.
    pub fn good_attacks(&self, position: &Position, player: PlayerId, kept_home: &[ObjectId]) -> Vec<Attackers> {
        let scene = position.scene();
        let mut attacks = Vec::new();
        for defender in scene.players().filter(|&other| scene.are_rivals(player, other)) {
            let all = self.skirmish(&scene, player, defender).attacks(kept_home);
            attacks.extend(all.into_iter().take(usize::from(self.settings.limits.finalists)));
        }
        attacks
    }

    /// Those of them that are worth more than this one, by a margin.
    pub fn better_attacks(
        &self,
        position: &Position,
        player: PlayerId,
        played: &[(ObjectId, Entity)],
        margin: f64,
    ) -> Vec<Attackers> {
        let scene = position.scene();
        // One with a tap ability may have been kept home to use it.
        let mut kept_home: Vec<ObjectId> = scene.permanents_of(player).map(|(id, _)| id).collect();
        kept_home.retain(|&id| has_tap_ability(&scene, id) && !played.iter().any(|(attacker, _)| *attacker == id));
        let mut attacks = self.good_attacks(position, player, &kept_home);
        if let Some(defender) = scene.next_player(player).filter(|_| scene.players().count() == 2) {
            let skirmish = self.skirmish(&scene, player, defender);
            let least = skirmish.worth_of_attack(played) + margin;
            attacks.retain(|attack| skirmish.worth_of_attack(attack) > least);
        }
        attacks
    }

    /// The best blocks, and these with each attacker left unblocked in turn.
    pub fn other_blocks(&self, position: &Position, player: PlayerId, blocks: &[(ObjectId, ObjectId)]) -> Vec<Blocks> {
        let is_same =
            |one: &[_], other: &[_]| one.len() == other.len() && one.iter().all(|block| other.contains(block));
        let mut others = vec![self.best_blocks(position, player)];
        for (_, attacker) in blocks {
            let fewer: Blocks = blocks.iter().copied().filter(|(_, other)| other != attacker).collect();
            if !others.iter().any(|other| is_same(other, &fewer)) {
                others.push(fewer);
            }
        }
        others.retain(|other| !is_same(other, blocks));
        others
    }

    /// An instant or none, and then a rival's spell that is on the stack, or with no `threat`, the combat's damage.
    pub fn after_answer(
        &self,
        position: &Position<'a>,
        player: PlayerId,
        answer: Option<Play>,
        threat: Option<&Play>,
    ) -> Line<'a> {
        let mut line = Line::new(position, player);
        if let Some(answer) = answer {
            line = self.then(line, answer);
        }
        let Some(Play::Cast { card, way, x, choices }) = threat else { return self.after_damage(line) };
        let table = line.position.table();
        if let Some(caster) = table.object(*card).controller().filter(|_| table.is_in(*card, Role::Stack)) {
            line.position.resolve_spell(caster, *card, way, *x, choices);
            line.position.run_triggers(self);
        }
        if let Some(active) = line.position.table().active() {
            line.position = self.with_best_attack(line.position, active);
        }
        self.ended(line)
    }

    /// Blocks against the attack that has been declared, and then the rest of the turn with no further play.
    pub fn after_blocks(&self, position: &Position<'a>, player: PlayerId, blocks: &[(ObjectId, ObjectId)]) -> Line<'a> {
        self.after_damage(self.then(Line::new(position, player), Play::Block(blocks.to_vec())))
    }

    /// Deals the damage of the combat that is under way, and ends the turn.
    pub fn after_damage(&self, mut line: Line<'a>) -> Line<'a> {
        line.before_damage = Some(Box::new(line.position.clone()));
        line.position.finish_combat(self);
        self.ended(line)
    }

    pub fn best_blocks(&self, position: &Position, defender: PlayerId) -> Blocks {
        let scene = position.scene();
        let mut attackers = Vec::new();
        for (id, _) in scene.permanents() {
            let target = scene.table.object(id).attack_target().filter(|_| scene.table.object(id).is_attacking());
            attackers
                .extend(target.filter(|&target| scene.controller(target) == Some(defender)).map(|target| (id, target)));
        }
        let Some(attacker) = attackers.first().and_then(|(id, _)| scene.table.object(*id).controller()) else {
            return Vec::new();
        };
        self.skirmish(&scene, attacker, defender).best_blocks(&attackers)
    }

    /// Each instant that a player could cast now, at each of its aims.
    pub fn instants(&self, position: &Position, player: PlayerId) -> Vec<Play> {
        let scene = position.scene();
        let purse = position.purse(player);
        let cards = self.spells(position, player).into_iter();
        cards.flat_map(|card| self.casts(&scene, &purse, card, player, Timing::Instant)).collect()
    }

    /// The cards that a player has the mana to cast at any time, and that may be wanted in another's turn.
    pub fn held_up(&self, position: &Position, player: PlayerId) -> Vec<ObjectId> {
        let scene = position.scene();
        self.quick_cards(position, player, |card, face| {
            let effects = face.spell_effects();
            let mut wanted = Vec::new();
            for effect in &effects {
                effect.add_targets(&mut wanted);
            }
            // Creatures and spells keep coming.
            let is_to_come = |choice: &&Choice| {
                let is_creature = |test: &Test| matches!(test, Test::Is(Kind::Type(Types::CREATURE)) | Test::Any(_));
                region_of(&choice.of) == Region::Stack || choice.of.iter().any(is_creature)
            };
            let has_use = wanted.iter().all(is_to_come) || scene.has_targets(face, &Context::new(Some(card), player));
            has_use && !is_boost(&effects)
        })
    }

    /// The cards and permanents with which a player could change a combat once it is under way.
    pub fn tricks(&self, position: &Position, player: PlayerId) -> Vec<ObjectId> {
        let changes_combat = |effects: &[Effect]| {
            let is_trick = |effect: &Effect| {
                let is_elsewhere = matches!(effect, Effect::Find { .. } | Effect::Sacrifice(_));
                !is_elsewhere && effect.aspects().intersects(Aspects::LASTING | Aspects::ZONES | Aspects::COUNTERS)
            };
            effects.iter().any(|effect| effect.any(&is_trick))
        };
        let mut tricks = self.quick_cards(position, player, |_, face| {
            changes_combat(&face.spell_effects()) || face.types.has_subtype("aura")
        });
        let purse = position.purse(player);
        for (id, traits) in position.scene().permanents_of(player) {
            let is_usable = traits.abilities().any(|ability| match &**ability {
                Ability::Activated(ability) => {
                    ability.is_quick() && changes_combat(&ability.does) && purse.can_pay(&Cost::mana_in(&ability.cost))
                }
                _ => false,
            });
            if is_usable || (position.table().object(id).is_face_down() && purse.total() >= LEAST_TO_TURN_UP) {
                tricks.push(id);
            }
        }
        tricks
    }

    fn quick_cards(
        &self,
        position: &Position,
        player: PlayerId,
        is_wanted: impl Fn(ObjectId, &ReadFace) -> bool,
    ) -> Vec<ObjectId> {
        let scene = position.scene();
        let purse = position.purse(player);
        let mut cards = self.spells(position, player);
        cards.retain(|&card| {
            let ways = self.affordable(&scene, &purse, card, player, Timing::Instant);
            ways.iter().any(|(_, face)| is_wanted(card, face))
        });
        cards
    }

    /// The line, with the instant that does its player most good once the blocks are known, if any does.
    pub fn with_own_trick(&self, line: Line<'a>) -> Line<'a> {
        let Some(before) = line.before_damage.clone().filter(|_| !line.wins()) else { return line };
        let mut best = line;
        let tricks = self.tricks(&before, best.player);
        let mut instants = self.instants(&before, best.player);
        instants.retain(|instant| instant.card().is_some_and(|card| tricks.contains(&card)));
        let plays_before = best.plays.iter().position(|play| matches!(play, Play::Attack(_) | Play::Block(_)));
        for instant in instants.into_iter().take(usize::from(self.settings.limits.plans)) {
            let mut other = Line::new(&before, best.player);
            other.plays = best.plays[..plays_before.map_or(0, |last| last + 1)].to_vec();
            other = self.then(other, instant);
            other.before_blocks.clone_from(&best.before_blocks);
            other.before_damage = Some(Box::new(other.position.clone()));
            other.position.finish_combat(self);
            let is_own_turn = before.table().active() == Some(best.player);
            other = if is_own_turn { self.best_from(other, 1).swap_remove(0) } else { self.ended(other) };
            if other.worth > best.worth {
                best = other;
            }
        }
        best
    }

    /// The same line, had nothing blocked its attack. None if nothing did.
    pub fn unblocked(&self, line: &Line<'a>) -> Option<Line<'a>> {
        let mut other = Line::new(line.before_blocks.as_deref()?, line.player);
        other.position.finish_combat(self);
        // One that casts nothing after combat is to be measured so here too.
        let has_more = line.plays.last().is_some_and(|play| !matches!(play, Play::Attack(_)));
        let other = if has_more { self.best_from(other, 1).swap_remove(0) } else { self.ended(other) };
        Some(Line { plays: line.plays.clone(), ..other })
    }
}

fn has_tap_ability(scene: &Scene, id: ObjectId) -> bool {
    scene.traits(id).abilities().any(|ability| matches!(&**ability, Ability::Activated(ability) if ability.taps()))
}

/// Whether it only makes a creature larger or gives it keywords.
fn is_boost(effects: &[Effect]) -> bool {
    let is_harmful = |effect: &Effect| match effect {
        Effect::Change { changes, .. } => changes.iter().any(|change| change.is_harmful()),
        _ => !(effect.aspects() - Aspects::TAPS - Aspects::COUNTERS).is_empty() || matches!(effect, Effect::Counter(_)),
    };
    !effects.is_empty() && !effects.iter().any(|effect| effect.any(&is_harmful))
}
