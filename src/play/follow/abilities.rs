//! Which of a card's abilities an event is about, and what set it off.

use std::sync::Arc;

use super::{Follower, Item};
use crate::effects::{Ability, Aspects, Effect, Happening, Subject, Test, Trigger, Triggered, Unread};
use crate::play::{Context, It, Scene};
use crate::replay::{Event, Origin, Statement};
use crate::table::{Entity, ObjectId, PlayerId, Role, StackEntry, Table};

/// A trigger is matched with no more of what has happened than this.
const MOST_REMEMBERED: usize = 200;

/// Something that an ability may trigger on.
pub(super) struct Happened {
    what: Happening,
    subject: Entity,
    player: Option<PlayerId>,
    amount: Option<i64>,
    /// The cards that have triggered on it already.
    claimed_by: Vec<ObjectId>,
}

impl Follower<'_> {
    pub(super) fn note_happenings(&mut self, event: &Event, table: &Table) {
        if self.happened.len() > MOST_REMEMBERED {
            self.happened.drain(..MOST_REMEMBERED / 2);
        }
        let mut note = |what, subject, player, amount| {
            self.happened.push(Happened { what, subject, player, amount, claimed_by: Vec::new() });
        };
        let controller = |entity: Entity| entity.player().or_else(|| table.object(entity.object()?).controller());
        if let (Some(id), Some(movement)) = (event.object, event.movement) {
            let subject = Entity::Object(id);
            if self.replay.has_role(movement.to, Role::Field) {
                note(Happening::Enters, subject, None, None);
            } else if table.is_in(id, Role::Field) && movement.from != Origin::Created {
                note(Happening::Leaves, subject, None, None);
                note(Happening::Dies, subject, None, None);
            }
        }
        match (&event.statement, event.player) {
            (Statement::Cast { targets }, player) => {
                for &target in targets {
                    note(Happening::IsTargeted, target, player, None);
                }
                if let Some(id) = event.object {
                    note(Happening::IsCast, Entity::Object(id), player, None);
                }
            }
            (Statement::Attack(attackers), player) => {
                for &(id, target) in attackers {
                    note(Happening::Attacks, Entity::Object(id), target.and_then(controller), None);
                }
                if let Some(player) = player {
                    note(Happening::DeclaresAttack, Entity::Player(player), Some(player), None);
                }
            }
            (Statement::Block(blockers), _) => {
                for &(id, attacker) in blockers {
                    note(Happening::Blocks, Entity::Object(id), None, None);
                    if let Some(attacker) = attacker {
                        note(Happening::IsBlocked, Entity::Object(attacker), None, None);
                    }
                }
            }
            (&Statement::Damage { source: Some(id), target: Entity::Player(player), amount, combat: true }, _) => {
                note(Happening::HitsPlayer, Entity::Object(id), Some(player), Some(amount));
            }
            (&Statement::Life { delta: Some(delta @ 1..), .. }, Some(player)) => {
                note(Happening::GainsLife, Entity::Player(player), Some(player), Some(delta));
            }
            (Statement::Draw, Some(player)) => note(Happening::Draws, Entity::Player(player), Some(player), None),
            _ => {}
        }
    }

    pub(super) fn stacked_item(&mut self, entry: &StackEntry, table: &Table) -> Option<Item> {
        if let Some(card) = entry.card.or(entry.source.filter(|_| &*entry.kind == "SPELL")) {
            let mut item = self.spell_item(card, &entry.targets, table)?;
            item.context.you = entry.controller.unwrap_or(item.context.you);
            item.context.actor = item.context.you;
            return Some(item);
        }
        let is_own = |&at: &usize| self.replay.events[at].object == entry.source;
        let announced =
            self.announced.iter().position(is_own).map(|found| &self.replay.events[self.announced.remove(found)]);
        let is_trigger =
            announced.map_or(&*entry.kind == "TRIGGER", |event| matches!(event.statement, Statement::Trigger));
        self.ability_item(entry.source, entry.controller, is_trigger, announced, &entry.targets, table)
    }

    /// In a log with no stack, each is taken to resolve at once.
    pub(super) fn unstacked_item(&mut self, event: &Event, table: &Table) -> Option<Item> {
        match &event.statement {
            Statement::Cast { targets } => self.spell_item(event.object?, targets, table),
            Statement::Activate { targets } => {
                self.ability_item(event.object, event.player, false, Some(event), targets, table)
            }
            _ => self.ability_item(event.object, event.player, true, Some(event), &[], table),
        }
    }

    fn ability_item(
        &mut self,
        source: Option<ObjectId>,
        player: Option<PlayerId>,
        is_trigger: bool,
        event: Option<&Event>,
        targets: &[Entity],
        table: &Table,
    ) -> Option<Item> {
        let mut context = match source {
            Some(source) => self.context_of(source, table),
            None => Context::new(None, player.or(table.active())?),
        };
        context.you = player.unwrap_or(context.you);
        context.actor = context.you;
        let mut targets = targets.to_vec();
        if let Some(Event { statement: Statement::Activate { targets: announced }, .. }) = event {
            context.x = event.and_then(|event| event.details().x);
            if targets.is_empty() {
                targets.clone_from(announced);
            }
        }
        let now = std::cell::OnceCell::new();
        let cards = self.cards;
        let scene = || Scene { table, cards, now: now.get_or_init(|| crate::play::Characteristics::new(table, cards)) };
        let text = event.and_then(|event| event.details().ability.as_deref());
        let ability = match source.and_then(|source| self.logged_ability(source, text?, is_trigger, table)) {
            Some(ability) => ability,
            None if event.is_some_and(|event| event.details().is_unprinted) => {
                Arc::new(Ability::Spell(vec![unnamed()]))
            }
            // The log quotes one, but it is none that is known.
            None if text.is_some_and(|text| !text.trim().is_empty()) => {
                let does = self.likely_ability(&scene(), &context, is_trigger).effects().to_vec();
                Arc::new(Ability::Spell(vec![Effect::May { cost: Vec::new(), does }]))
            }
            None => self.likely_ability(&scene(), &context, is_trigger),
        };
        if let Ability::Triggered(triggered) = &*ability {
            if triggered
                .on
                .iter()
                .all(|trigger| matches!(trigger, Trigger(Happening::Enters | Happening::Dies, Subject::This)))
            {
                context.it = It::This;
            } else {
                self.find_cause(&scene(), triggered, &mut context);
            }
        }
        Some(Item { abilities: vec![ability], context, targets, is_spell: false })
    }

    /// The ability that a log quotes, if its words say anything.
    fn logged_ability(&self, source: ObjectId, text: &str, is_trigger: bool, table: &Table) -> Option<Arc<Ability>> {
        let line = self.cards.card(table.object(source).card()?).read_logged(text);
        let is_meant =
            |ability: &&Arc<Ability>| is_of_kind(ability, is_trigger) || matches!(***ability, Ability::Spell(_));
        if let Some(ability) = line.abilities.iter().find(is_meant) {
            let Ability::Spell(effects) = &**ability else { return Some(ability.clone()) };
            let says_nothing = matches!(effects.as_slice(), [Effect::Unread(words)] if words.touches.is_empty());
            return (!says_nothing).then(|| Arc::new(Ability::Spell(vec![delayed(effects)])));
        }
        // It is a static ability or a keyword, whose trigger or activation has no effect of its own here.
        let touches = line.unread.iter().map(|words| words.touches).collect::<Aspects>()
            | Aspects::ZONES
            | Aspects::TOKENS
            | Aspects::COUNTERS;
        let unread = Unread { text: line.text.clone(), touches: touches | Aspects::LIFE | Aspects::DRAWS };
        Some(Arc::new(Ability::Spell(vec![Effect::Unread(unread)])))
    }

    /// One that may be any of the card's abilities of that kind.
    fn likely_ability(&self, scene: &Scene, context: &Context, is_trigger: bool) -> Arc<Ability> {
        let traits = context.this.map(|source| scene.traits(source)).unwrap_or_default();
        let mut candidates: Vec<Arc<Ability>> = Vec::new();
        for ability in traits.abilities() {
            match &**ability {
                Ability::Activated(activated) if activated.makes_mana() => {}
                Ability::Unread { words, .. } => {
                    candidates.push(Arc::new(Ability::Spell(vec![Effect::Unread(words.clone())])))
                }
                _ if is_of_kind(ability, is_trigger) => candidates.push(ability.clone()),
                _ => {}
            }
        }
        let may_be_due = |ability: &Arc<Ability>| match &**ability {
            Ability::Triggered(triggered) => {
                triggered.on.iter().any(|trigger| self.may_be_due(scene, trigger, context))
            }
            _ => true,
        };
        candidates.retain(may_be_due);
        if let [only] = candidates.as_slice() {
            return only.clone();
        }
        let of: Vec<Effect> = candidates.iter().map(|ability| Effect::All(ability.effects().to_vec())).collect();
        Arc::new(Ability::Spell(vec![if of.is_empty() { unnamed() } else { Effect::Modes { least: 1, most: 1, of } }]))
    }

    fn may_be_due(&self, scene: &Scene, trigger: &Trigger, context: &Context) -> bool {
        let phase = scene.table.phase().map(|phase| self.replay.definition().phase(phase));
        let is_in =
            |name: &str| phase.is_none_or(|phase| phase.id == name || phase.names.iter().any(|other| other == name));
        match trigger.0 {
            Happening::Other => true,
            Happening::Upkeep => is_in("UPKEEP"),
            Happening::Combat => is_in("COMBAT"),
            Happening::EndStep => is_in("END"),
            _ => self.happened.iter().any(|happened| is_cause(scene, trigger, happened, context)),
        }
    }

    /// Makes "it" and "that player" mean what set the trigger off.
    fn find_cause(&mut self, scene: &Scene, triggered: &Triggered, context: &mut Context) {
        for happened in self.happened.iter_mut().rev() {
            if triggered.on.iter().any(|trigger| is_cause(scene, trigger, happened, context)) {
                happened.claimed_by.extend(context.this);
                context.that_player = happened.player;
                context.that_much = happened.amount;
                if happened.subject.object().is_some() {
                    context.speak_of(It::These(vec![happened.subject]));
                }
                return;
            }
        }
        let Some(Trigger(happening, subject)) = triggered.on.first() else { return };
        if matches!(happening, Happening::Upkeep | Happening::Combat | Happening::EndStep) {
            context.that_player = scene.table.active();
            return;
        }
        let found = scene.find(subject, context);
        // What set it off may have gone, so the only one that is left need not be it.
        let is_any =
            matches!(subject, Subject::Each(filter) if !filter.iter().any(|test| matches!(test, Test::FightingThis)));
        match found.sure.as_slice() {
            [Entity::Player(_)] => {}
            _ if matches!(subject, Subject::This) => {}
            [only] if found.is_exact() && !is_any => context.speak_of(It::These(vec![*only])),
            _ => context.it = It::Unknown,
        }
    }
}

/// Such an ability is most often a delayed trigger, or one of the game's own, and is over at once.
const UNNAMED_ABILITY: Aspects =
    Aspects::ANYTHING.union(Aspects::BRIEF).difference(Aspects::TURNS).difference(Aspects::LIMITS);

/// Bare effects in a log are the later part of some other ability, and what they speak of is not known.
fn delayed(effects: &[Effect]) -> Effect {
    let mut does = vec![Effect::Mention(Subject::Unseen)];
    for effect in effects {
        match effect {
            Effect::Later(parts) => does.extend(parts.iter().cloned()),
            _ => does.push(effect.clone()),
        }
    }
    Effect::May { cost: Vec::new(), does }
}

fn unnamed() -> Effect {
    Effect::Unread(Unread { text: "an ability that the log does not name".into(), touches: UNNAMED_ABILITY })
}

fn is_of_kind(ability: &Ability, is_trigger: bool) -> bool {
    match ability {
        Ability::Triggered(_) => is_trigger,
        Ability::Activated(_) => !is_trigger,
        _ => false,
    }
}

fn is_cause(scene: &Scene, Trigger(happening, subject): &Trigger, happened: &Happened, context: &Context) -> bool {
    if happened.what != *happening || context.this.is_some_and(|this| happened.claimed_by.contains(&this)) {
        return false;
    }
    scene.is_subject(happened.subject, subject, context) != Some(false)
}
