//! What a player can do, and all that follows from it before anybody chooses again. Nobody responds.

use std::sync::Arc;

use super::{Choices, Context, It, Position, Way};
use crate::effects::{Ability, Change, Cost, Duration, Effect, Happening, Marks, Region, Subject, Trigger};
use crate::table::{Action, Deed, Entity, Lasting, Move, ObjectId, PlayerId, Role};

/// One play sets off no more triggers than this. Only a loop comes near it.
const MOST_TRIGGERS: usize = 40;

#[derive(Debug, Clone)]
pub enum Play {
    Land(ObjectId),
    Cast {
        card: ObjectId,
        way: Way,
        x: u32,
        choices: Choices,
    },
    Activate {
        card: ObjectId,
        ability: Arc<Ability>,
        choices: Choices,
    },
    /// Each attacker, with what it attacks.
    Attack(Vec<(ObjectId, Entity)>),
    /// Each blocker, with what it blocks.
    Block(Vec<(ObjectId, ObjectId)>),
}

/// Picks the targets and modes of triggered abilities.
pub trait Chooser {
    /// None if it has no legal target.
    fn choose(&self, position: &Position, effects: &[Effect], context: &Context) -> Option<Choices>;
}

impl Play {
    /// The card that is played, or whose ability is used.
    pub fn card(&self) -> Option<ObjectId> {
        match self {
            Self::Land(card) | Self::Cast { card, .. } | Self::Activate { card, .. } => Some(*card),
            Self::Attack(_) | Self::Block(_) => None,
        }
    }

    pub fn targets(&self) -> &[Entity] {
        match self {
            Self::Cast { choices, .. } | Self::Activate { choices, .. } => &choices.targets,
            _ => &[],
        }
    }

    /// How much mana goes on a spell.
    pub fn spell_mana(&self) -> u32 {
        match self {
            Self::Cast { way, x, .. } => way.mana_with(*x).mana_value(),
            _ => 0,
        }
    }
}

impl Position<'_> {
    /// It is taken to be legal. What cannot be paid for takes all the mana that there is.
    pub fn make(&mut self, player: PlayerId, play: &Play, chooser: &dyn Chooser) {
        match play {
            Play::Land(card) => {
                self.act(Action::Record { player, deed: Deed::PlayLand });
                self.enter(*card, player, false, None);
            }
            Play::Cast { card, way, x, choices } => {
                self.announce_spell(player, *card, way, *x, choices);
                self.run_triggers(chooser);
                self.resolve_spell(player, *card, way, *x, choices);
            }
            Play::Activate { card, ability, choices } => self.activate(player, *card, ability, choices),
            Play::Attack(attackers) => self.declare_attack(player, attackers),
            Play::Block(blocks) => self.declare_blocks(blocks),
        }
        self.run_triggers(chooser);
    }

    fn announce_spell(&mut self, player: PlayerId, card: ObjectId, way: &Way, x: u32, choices: &Choices) {
        self.pay(player, &way.mana_with(x));
        self.pay_others(&way.extra, &Context::new(Some(card), player));
        self.act(Action::Record { player, deed: Deed::Cast });
        let stack = self.table().layout().zone_with(Role::Stack, None);
        self.act(Action::Move(Move {
            controller: Some(player),
            face_down: way.is_face_down,
            ..Move::new(card, stack)
        }));
        if way.face > 0 {
            self.act(Action::ShowFace { object: card, face: way.face });
        }
        self.happened.push((Happening::IsCast, Entity::Object(card)));
        for &target in &choices.targets {
            self.happened.push((Happening::IsTargeted, target));
        }
    }

    /// The card is on the stack.
    pub fn resolve_spell(&mut self, player: PlayerId, card: ObjectId, way: &Way, x: u32, choices: &Choices) {
        let context = Context { x: Some(x.into()), was_kicked: Some(false), ..Context::new(Some(card), player) };
        let Some(face) = self.scene().face(card).cloned() else { return };
        if face.is_spell() {
            self.carry_out(&face.spell_effects(), context, choices);
            if self.table().is_in(card, Role::Stack) {
                self.send(card, if way.is_usual { Region::Graveyard } else { Region::Exile });
            }
            return;
        }
        self.enter(card, player, false, Some(&context));
        for change in &way.then {
            self.last(card, change.clone(), Duration::Forever, card, player);
        }
        if let [Entity::Object(host)] = *choices.targets.as_slice() {
            self.act(Action::Attach { object: card, host: Some(host) });
            if self.scene().takes_control(card) {
                self.last(host, Arc::new(Change::Control), Duration::WhileAttached, card, player);
            }
        }
    }

    pub fn last(&mut self, on: ObjectId, change: Arc<Change>, until: Duration, source: ObjectId, player: PlayerId) {
        let turn = self.table().turn();
        let on = Entity::Object(on);
        self.act(Action::Last(Lasting { on, change, until, source: Some(source), player: Some(player), turn }));
    }

    fn activate(&mut self, player: PlayerId, card: ObjectId, ability: &Ability, choices: &Choices) {
        let Ability::Activated(ability) = ability else { return };
        let context = Context::new(Some(card), player);
        if ability.taps() {
            self.act(Action::Tap { object: card, tapped: true });
        }
        self.pay(player, &Cost::mana_in(&ability.cost));
        self.pay_others(&ability.cost, &context);
        self.act(Action::Record { player, deed: Deed::Activate });
        self.carry_out(&ability.does, context, choices);
    }

    /// The costs that are neither mana nor the card's own tap.
    fn pay_others(&mut self, costs: &[Cost], context: &Context) {
        for cost in costs {
            match (cost, context.this) {
                (Cost::Do(payment), _) => self.carry_out(payment, context.clone(), &Choices::default()),
                (Cost::Loyalty(amount), Some(card)) => {
                    let count = self.scene().amount(amount, context).unwrap_or(0);
                    self.add_counters(Entity::Object(card), "loyalty", count);
                }
                _ => {}
            }
        }
    }

    /// Resolves some effects, and notes the card if any of its words were not understood, or offer something at a cost.
    pub fn carry_out(&mut self, effects: &[Effect], context: Context, choices: &Choices) {
        let card = context.this;
        let may_be_paid_for = |effect: &Effect| matches!(effect, Effect::May { cost, .. } if !cost.is_empty());
        let has_option = effects.iter().any(|effect| effect.any(&may_be_paid_for));
        if self.resolve(effects, context, choices).unread.is_some() || has_option {
            self.unread.extend(card);
        }
    }

    /// Removes what has died, and resolves each ability that what has happened sets off, until nothing more does.
    pub fn run_triggers(&mut self, chooser: &dyn Chooser) {
        let mut left = MOST_TRIGGERS;
        self.settle();
        while !self.happened.is_empty() {
            let happened = std::mem::take(&mut self.happened);
            for (ability, context) in self.triggered_by(&happened) {
                if left == 0 {
                    self.is_cut_short = true;
                    self.happened.clear();
                    return;
                }
                left -= 1;
                if let Some(choices) = chooser.choose(self, ability.effects(), &context) {
                    self.carry_out(ability.effects(), context, &choices);
                    self.settle();
                }
            }
        }
    }

    fn triggered_by(&self, happened: &[(Happening, Entity)]) -> Vec<(Arc<Ability>, Context)> {
        let scene = self.scene();
        let mut listeners: Vec<(ObjectId, Arc<Ability>)> = Vec::new();
        let is_triggered = |ability: &&Arc<Ability>| matches!(***ability, Ability::Triggered(_));
        for (id, traits) in scene.permanents() {
            listeners.extend(traits.abilities().filter(is_triggered).map(|ability| (id, ability.clone())));
        }
        // What has just left still sees itself go.
        for (_, entity) in happened.iter().filter(|(what, _)| *what == Happening::Leaves) {
            let Some(id) = entity.object().filter(|&id| scene.now.of(id).is_none()) else { continue };
            listeners.extend(scene.traits(id).abilities().filter(is_triggered).map(|ability| (id, ability.clone())));
        }
        let mut due = Vec::new();
        for (id, ability) in listeners {
            let Ability::Triggered(triggered) = &*ability else { continue };
            for &(what, entity) in happened {
                let mut context = Context { was_kicked: Some(false), ..scene.context_of(id) };
                let is_its = |Trigger(happening, subject): &Trigger| {
                    *happening == what && scene.is_subject(entity, subject, &context) == Some(true)
                };
                let Some(Trigger(_, subject)) = triggered.on.iter().find(|trigger| is_its(trigger)) else { continue };
                context.that_player = entity.player().or_else(|| scene.defender(&context));
                if entity.object().is_some() && !matches!(subject, Subject::This) {
                    context.speak_of(It::These(vec![entity]));
                }
                if scene.all_hold(&triggered.when, &context) == Some(true) {
                    due.push((ability.clone(), context));
                }
            }
        }
        due
    }

    fn declare_attack(&mut self, player: PlayerId, attackers: &[(ObjectId, Entity)]) {
        if attackers.is_empty() {
            return;
        }
        let scene = self.scene();
        let all = attackers.iter().map(|(id, _)| *id);
        let to_tap: Vec<ObjectId> = all.filter(|&id| !scene.traits(id).has(Marks::VIGILANCE)).collect();
        let declared = attackers.iter().map(|&(id, target)| (id, Some(target))).collect();
        self.act(Action::Attack { player: Some(player), attackers: declared });
        for object in to_tap {
            self.act(Action::Tap { object, tapped: true });
        }
        self.happened.push((Happening::DeclaresAttack, Entity::Player(player)));
        for &(id, _) in attackers {
            self.happened.push((Happening::Attacks, Entity::Object(id)));
        }
    }

    fn declare_blocks(&mut self, blocks: &[(ObjectId, ObjectId)]) {
        if blocks.is_empty() {
            return;
        }
        self.act(Action::Block(blocks.iter().map(|&(blocker, attacker)| (blocker, Some(attacker))).collect()));
        for &(blocker, attacker) in blocks {
            self.happened.push((Happening::Blocks, Entity::Object(blocker)));
            if !self.happened.contains(&(Happening::IsBlocked, Entity::Object(attacker))) {
                self.happened.push((Happening::IsBlocked, Entity::Object(attacker)));
            }
        }
    }
}
