//! Whether attacks and blocks are legal.

use super::facts::{AttackOnOwnSide, AttackTapDifference, ExtraCombat, IllegalAttacker, IllegalBlock, IllegalBlocker};
use super::{Look, Referee};
use crate::effects::{Aspects, Marks};
use crate::play::{Barred, Scene};
use crate::replay::{Event, Statement};
use crate::source::Place;
use crate::table::{Entity, ObjectId};

/// What can change whether a permanent may attack or block.
const FITNESS: Aspects = Aspects::TYPES.union(Aspects::KEYWORDS).union(Aspects::COMBAT);

#[derive(Default)]
pub(super) struct CombatSoFar {
    pub declared_at: Option<Place>,
    /// A block or damage has come since, so that another attack is another combat.
    pub has_gone_on: bool,
    pub is_open: bool,
    /// An attacker or a block was illegal, so what it should then deal is moot.
    pub has_fault: bool,
    /// What has dealt its damage, each as often as it has.
    pub struck: Vec<ObjectId>,
    pub has_had_regular_strike: bool,
    pub had_both_at_once: bool,
    /// What has arrived since the combat began, perhaps attacking.
    pub arrivals: Vec<ObjectId>,
    /// Damage before this position has been judged.
    pub judged_to: usize,
}

impl Barred {
    pub(super) fn name(self) -> String {
        match self {
            Self::NotCreature => "not_creature".to_owned(),
            Self::Tapped => "tapped".to_owned(),
            Self::SummoningSick => "summoning_sick".to_owned(),
            Self::Mark(marks) => marks.names().concat(),
            Self::Limited(_) => "limited".to_owned(),
            Self::Protected(_) => "protected".to_owned(),
        }
    }

    /// The card behind it, where the mark is on `id`.
    fn source(self, scene: &Scene, id: ObjectId) -> Option<ObjectId> {
        match self {
            Self::Mark(marks) => scene.traits(id).giver_of(marks),
            Self::Limited(source) | Self::Protected(source) => source,
            _ => None,
        }
    }

    /// What unread words would have to touch to lift it.
    fn aspects(self) -> Aspects {
        match self {
            Self::NotCreature => Aspects::TYPES,
            Self::Tapped => Aspects::TAPS | Aspects::KEYWORDS,
            Self::SummoningSick => Aspects::KEYWORDS | Aspects::TYPES | Aspects::COMBAT | Aspects::CONTROL,
            Self::Limited(_) => FITNESS | Aspects::SIZE,
            Self::Mark(_) | Self::Protected(_) => FITNESS,
        }
    }
}

impl Referee<'_> {
    fn place_of(&self, event: &Event, id: ObjectId) -> Place {
        self.replay
            .mentions_of(event)
            .iter()
            .find(|mention| mention.object == id)
            .map_or(event.place, |mention| mention.place)
    }

    /// Whether a tap of it is next to the event, on either side.
    fn is_tapped_with(&self, look: &Look, id: ObjectId) -> [bool; 2] {
        let is_tap = |event: &&Event| matches!(event.statement, Statement::Tap { tapped: true });
        let before = self.replay.events[..look.at].iter().rev().take_while(is_tap);
        let is_its = |event: &Event| event.object == Some(id);
        let mut after = self.replay.consequences(look.at).iter().filter(is_tap);
        [
            before
                .take_while(|event| event.time.map(|time| time.phase) == look.event.time.map(|time| time.phase))
                .any(is_its),
            after.any(is_its),
        ]
    }

    pub(super) fn check_attack(&mut self, look: &Look, attackers: &[(ObjectId, Option<Entity>)]) {
        if attackers.is_empty() {
            return;
        }
        self.begin_combat(look, attackers);
        let scene = look.scene();
        let active = look.state.stated_active();
        for &(card, target) in attackers {
            let Some(traits) = scene.now.of(card) else { continue };
            let place = self.place_of(look.event, card);
            let about = [Entity::Object(card)];
            let audit = look.state.audit.object(card);
            let [was_just_tapped, is_then_tapped] = self.is_tapped_with(look, card);
            let controller = scene.table.object(card).controller();
            let is_alone = attackers.len() == 1 && traits.has(Marks::CANT_ATTACK_ALONE);
            let barred = match scene.can_attack(card) {
                Err(Barred::Tapped) if was_just_tapped || audit.is_tap_assumed => {
                    scene.is_summoning_sick(card).then_some(Barred::SummoningSick)
                }
                Ok(()) if is_alone => Some(Barred::Mark(Marks::CANT_ATTACK_ALONE)),
                verdict => verdict.err(),
            };
            if controller.zip(active).is_some_and(|(controller, active)| scene.are_rivals(controller, active)) {
                let fact = IllegalAttacker { card, name: "foreign".to_owned(), other: None, earlier: audit.zone_at };
                self.note(fact.at(place), self.doubt(look, &about, Aspects::CONTROL));
            } else if let Some(barred) = barred {
                let earlier = if barred == Barred::Tapped { audit.tapped_at } else { audit.zone_at };
                let other = barred.source(&scene, card).filter(|&other| other != card);
                let silence = if barred == Barred::Tapped && self.records.untaps {
                    None
                } else {
                    self.doubt(look, &about, barred.aspects())
                };
                self.note(IllegalAttacker { card, name: barred.name(), other, earlier }.at(place), silence);
            } else if let Some(player) = target.and_then(|target| scene.controller(target))
                && controller.is_some_and(|controller| !scene.are_rivals(controller, player))
                && target.is_some_and(|target| !scene.traits_of(target).is(crate::effects::Types::BATTLE))
            {
                self.note(
                    AttackOnOwnSide { card, player }.at(place),
                    self.doubt(look, &[about[0], target.unwrap_or(about[0])], Aspects::CONTROL),
                );
            } else {
                self.check_attack_tap(look, card, place, was_just_tapped, is_then_tapped);
            }
        }
    }

    fn begin_combat(&mut self, look: &Look, attackers: &[(ObjectId, Option<Entity>)]) {
        let Some(player) = look.event.player else { return };
        // A creature that a sheet has attack twice is reported as tapped.
        let is_repeat =
            self.replay.info.is_handwritten && attackers.iter().any(|&(id, _)| look.state.table.object(id).is_tapped());
        if let Some(earlier) = self.combat.declared_at
            && self.combat.has_gone_on
            && !is_repeat
            && !look.scene().player_traits(player).has(Marks::EXTRA_COMBAT)
        {
            self.note(ExtraCombat { player, earlier }.at(look.event.place), self.any_doubt(look, Aspects::TURNS));
        }
        self.combat = CombatSoFar { declared_at: Some(look.event.place), is_open: true, ..CombatSoFar::default() };
        self.life.note_attack(look);
    }

    /// A creature with vigilance may be tapped for something else, such as mana for a cost of attacking.
    fn check_attack_tap(
        &mut self,
        look: &Look,
        card: ObjectId,
        place: Place,
        was_just_tapped: bool,
        is_then_tapped: bool,
    ) {
        let scene = look.scene();
        let has_vigilance = scene.traits(card).has(Marks::VIGILANCE);
        let stated = was_just_tapped || is_then_tapped;
        if stated != has_vigilance || !self.records.taps || (stated && scene.mana_source(card).is_some()) {
            return;
        }
        // Some logs record only the taps for mana.
        if !stated && !self.records.attack_taps {
            return;
        }
        let other = scene.traits(card).giver_of(Marks::VIGILANCE);
        let silence = self.doubt(look, &[Entity::Object(card)], FITNESS | Aspects::TAPS);
        self.note(AttackTapDifference { card, stated, other }.at(place), silence);
    }

    pub(super) fn check_blocks(&mut self, look: &Look, blocks: &[(ObjectId, Option<ObjectId>)]) {
        self.combat.has_gone_on = true;
        if blocks.is_empty() {
            return;
        }
        let scene = look.scene();
        for (index, &(card, attacker)) in blocks.iter().enumerate() {
            let Some(traits) = scene.now.of(card) else { continue };
            let place = self.place_of(look.event, card);
            let is_second = blocks[..index].iter().any(|(other, earlier)| *other == card && *earlier != attacker);
            if !is_second && !self.check_blocker(look, card, place, blocks.len()) {
                continue;
            }
            let Some(other) = attacker.filter(|&attacker| scene.table.object(attacker).is_attacking()) else {
                continue;
            };
            let about = [Entity::Object(card), Entity::Object(other)];
            if let Err(barred) = scene.may_meet(card, other) {
                let source = barred.source(&scene, other).filter(|source| ![card, other].contains(source));
                let stated = source.and_then(|source| Some(scene.face(source)?.name.clone()));
                let silence = if barred == Barred::Mark(Marks::FLYING) && are_keywords_stated(&scene, [card, other]) {
                    // Only its own text lets a creature block as though it had reach.
                    let doubt = scene.own_doubt(about[0], Aspects::COMBAT).filter(|doubt| doubt.card == Some(card));
                    let is_understood = traits.face.as_ref().is_some_and(|face| face.is_understood());
                    doubt
                        .map(super::silence)
                        .or_else(|| self.doubt(look, &about, Aspects::COMBAT).filter(|_| !is_understood))
                } else {
                    self.doubt(look, &about, barred.aspects())
                };
                self.note(IllegalBlock { card, other, name: barred.name(), stated }.at(place), silence);
            } else if is_second && !traits.has(Marks::BLOCKS_MORE) {
                let fact = IllegalBlock { card, other, name: "second_block".to_owned(), stated: None };
                self.note(fact.at(place), self.doubt(look, &about, FITNESS));
            }
        }
    }

    /// Whether it can block at all.
    fn check_blocker(&mut self, look: &Look, card: ObjectId, place: Place, blocks: usize) -> bool {
        let scene = look.scene();
        let about = [Entity::Object(card)];
        let audit = look.state.audit.object(card);
        let controller = scene.table.object(card).controller();
        if controller.is_some() && controller == look.state.stated_active() {
            let fact = IllegalBlocker { card, name: "foreign".to_owned(), other: None, earlier: None };
            self.note(fact.at(place), self.doubt(look, &about, Aspects::CONTROL));
            return false;
        }
        let is_handwritten = self.replay.info.is_handwritten;
        if is_handwritten && self.combat.declared_at.is_none() {
            let fact = IllegalBlocker { card, name: "no_attack".to_owned(), other: None, earlier: None };
            self.note(fact.at(place), self.doubt(look, &about, Aspects::TOKENS | Aspects::COMBAT));
            return false;
        }
        let barred = match scene.can_block(card) {
            // The reader of a sheet taps each attacker that has no vigilance printed on it.
            Err(Barred::Tapped) if is_handwritten && scene.traits(card).has(Marks::VIGILANCE) => return true,
            Ok(()) if blocks == 1 && scene.traits(card).has(Marks::CANT_BLOCK_ALONE) => {
                Barred::Mark(Marks::CANT_BLOCK_ALONE)
            }
            Ok(()) => return true,
            Err(barred) => barred,
        };
        let other = barred.source(&scene, card).filter(|&other| other != card);
        let earlier = if barred == Barred::Tapped { audit.tapped_at } else { audit.zone_at };
        let silence = if barred == Barred::Tapped && self.records.untaps {
            None
        } else {
            self.doubt(look, &about, barred.aspects())
        };
        self.note(IllegalBlocker { card, name: barred.name(), other, earlier }.at(place), silence);
        false
    }

    /// Once the last of the blocks is declared.
    pub(super) fn check_blocks_together(&mut self, look: &Look) {
        let Statement::Block(blocks) = &look.event.statement else { return };
        let has_more =
            self.replay.events.get(look.at + 1).is_some_and(|next| matches!(next.statement, Statement::Block(_)));
        if blocks.is_empty() || has_more || blocks.iter().any(|(_, attacker)| attacker.is_none()) {
            return;
        }
        let scene = look.scene();
        let combat = scene.declared_combat();
        for attack in &combat.attacks {
            let other = combat.fighters[attack.attacker].id;
            if let (Some(&first), Err(barred)) =
                (attack.blockers.first(), scene.may_be_blocked_by(other, attack.blockers.len()))
            {
                let card = combat.fighters[first].id;
                let stated = barred.source(&scene, other).and_then(|source| Some(scene.face(source)?.name.clone()));
                let fact = IllegalBlock { card, other, name: barred.name(), stated };
                self.note(
                    fact.at(self.place_of(look.event, card)),
                    self.doubt(look, &[Entity::Object(other)], FITNESS),
                );
            }
        }
    }
}

fn are_keywords_stated(scene: &Scene, ids: [ObjectId; 2]) -> bool {
    ids.iter().all(|&id| scene.table.object(id).stated().is_some_and(|stated| stated.keywords.is_some()))
}
