//! What each action does.

use super::object::Combat;
use super::{Action, CardId, Deed, Entity, ObjectId, PhaseId, PlayerId, Role, StackItem, Table, Totals};

impl Table {
    /// The action's ids must be this table's. Anything else about it is taken on trust.
    pub fn apply(&mut self, action: &Action) {
        match action {
            Action::BeginTurn { number, active } => self.begin_turn(*number, *active),
            Action::BeginPhase(phase) => self.begin_phase(*phase),
            Action::BeginStep(step) => self.step.clone_from(step),
            Action::Move(movement) => self.move_object(movement),
            Action::MoveUnseen { from, to } => self.move_unseen(*from, *to),
            Action::Record { player, deed } => self.record(*player, *deed),
            Action::Push(item) => self.push(item),
            Action::Resolve { height } => self.resolve(*height),
            Action::Counter { height } => drop(self.take_from_stack(*height)),
            Action::Tap { object, tapped } => self.object_mut(*object).is_tapped = *tapped,
            Action::Damage { source, target, amount, is_combat } => self.damage(*source, *target, *amount, *is_combat),
            Action::ChangeLife { player, by } => self.change_life(*player, *by),
            Action::AddCounters { on, kind, count } => self.change_counters(*on, |counters| counters.add(kind, *count)),
            Action::Attack { player, attackers } => self.attack(*player, attackers),
            Action::Block(blockers) => self.block(blockers),
            Action::GainControl { object, player } => self.gain_control(*object, *player),
            Action::Attach { object, host } => self.attach(*object, *host),
            Action::EnchantPlayer { object, player } => self.object_mut(*object).enchanted_player = Some(*player),
            Action::TurnFace { object, down } => self.object_mut(*object).is_face_down = *down,
            Action::Become { object, card } => self.become_card(*object, *card),
            Action::ShowFace { object, face } => self.object_mut(*object).face = *face,
            Action::Last(lasting) => self.begin_lasting(lasting),
            Action::EndTurnEffects => self.end_turn_effects(),
            Action::Lose(player) => self.player_mut(*player).has_lost = true,
            Action::Leave(player) => self.leave(*player),
        }
    }

    fn begin_turn(&mut self, number: u32, active: Option<PlayerId>) {
        self.end_combat();
        self.remove_damage();
        self.end_turn_effects();
        self.turn = number;
        self.phase = None;
        self.step = None;
        self.active = active;
        for player in &mut self.players {
            player.this_turn = Totals::default();
            player.mana_pool = 0;
        }
        let Some(active) = active else { return };
        self.player_mut(active).turns += 1;
        self.end_effects_until_turn_of(active);
        for id in self.objects_in(Role::Field, None) {
            let controller = self.object(id).controller;
            if controller.is_none_or(|controller| self.layout.same_side(controller, active)) {
                self.object_mut(id).is_newly_controlled = false;
            }
        }
    }

    fn begin_phase(&mut self, phase: PhaseId) {
        self.end_combat();
        if self.layout.definition().phase(phase).heals {
            self.remove_damage();
            self.end_turn_effects();
        }
        self.phase = Some(phase);
        self.step = None;
        for player in &mut self.players {
            player.mana_pool = 0;
        }
    }

    fn remove_damage(&mut self) {
        for id in self.objects_in(Role::Field, None) {
            self.object_mut(id).damage = 0;
        }
    }

    fn record(&mut self, player: PlayerId, deed: Deed) {
        let total: fn(&mut Totals) -> &mut i64 = match deed {
            Deed::Draw => |totals| &mut totals.drawn,
            Deed::Discard => |totals| &mut totals.discarded,
            Deed::PlayLand => |totals| &mut totals.lands,
            Deed::Cast => |totals| &mut totals.cast,
            Deed::Activate => |totals| &mut totals.activated,
        };
        self.player_mut(player).count(total, 1);
    }

    fn push(&mut self, item: &StackItem) {
        if let (Some(card), Some(controller)) = (item.entry.card, item.entry.controller) {
            self.gain_control(card, controller);
        }
        self.stack.push(item.clone());
    }

    fn take_from_stack(&mut self, height: usize) -> Option<StackItem> {
        (height < self.stack.len()).then(|| self.stack.remove(height))
    }

    fn resolve(&mut self, height: usize) {
        let Some(StackItem { entry, .. }) = self.take_from_stack(height) else { return };
        if let (Some(card), [Entity::Object(host)]) = (entry.card, entry.targets.as_slice())
            && self.is_in(card, Role::Stack)
        {
            self.object_mut(card).attached_to = Some(*host);
        }
    }

    fn damage(&mut self, source: Option<ObjectId>, target: Entity, amount: i64, is_combat: bool) {
        if let Some(source) = source
            && let Some(dealer) = self.object(source).controller
        {
            self.player_mut(dealer).count(|totals| &mut totals.damage_dealt, amount);
        }
        match target {
            Entity::Object(id) => {
                let object = self.object_mut(id);
                object.damage = object.damage.saturating_add(amount);
            }
            Entity::Player(player) => {
                self.player_mut(player).count(|totals| &mut totals.damage_taken, amount);
                if let Some(commander) = source.filter(|&source| is_combat && self.object(source).is_commander) {
                    self.player_mut(player).take_commander_damage(commander, amount);
                }
            }
        }
    }

    fn change_life(&mut self, player: PlayerId, by: i64) {
        let player = self.player_mut(player);
        if let Some(life) = &mut player.life {
            *life = life.saturating_add(by);
        }
        if by < 0 {
            player.count(|totals| &mut totals.life_lost, by.saturating_neg());
        } else {
            player.count(|totals| &mut totals.life_gained, by);
        }
    }

    fn attack(&mut self, player: Option<PlayerId>, attackers: &[(ObjectId, Option<Entity>)]) {
        // Teammates declare one after the other, in one combat.
        if self.combatants.iter().any(|&id| self.object(id).controller == player) {
            self.end_combat();
        }
        if let Some(player) = player {
            self.player_mut(player).count(|totals| &mut totals.attackers, attackers.len() as i64);
        }
        for &(id, target) in attackers {
            let combat = &mut self.object_mut(id).combat;
            combat.is_attacking = true;
            combat.attack_target = target;
            self.combatants.push(id);
        }
    }

    fn block(&mut self, blockers: &[(ObjectId, Option<ObjectId>)]) {
        for &(id, attacker) in blockers {
            let combat = &mut self.object_mut(id).combat;
            combat.is_blocking = true;
            combat.blocked.extend(attacker);
            if let Some(attacker) = attacker
                && self.object(attacker).combat.is_attacking
            {
                self.object_mut(attacker).combat.is_blocked = true;
            }
            self.combatants.push(id);
        }
    }

    fn end_combat(&mut self) {
        for id in std::mem::take(&mut self.combatants) {
            self.object_mut(id).combat = Combat::default();
        }
    }

    pub(super) fn gain_control(&mut self, id: ObjectId, player: PlayerId) {
        let object = self.object_mut(id);
        if object.controller == Some(player) {
            return;
        }
        if object.controller.is_some() {
            object.is_newly_controlled = true;
        }
        object.controller = Some(player);
        object.combat = Combat::default();
    }

    fn become_card(&mut self, id: ObjectId, card: CardId) {
        let object = self.object_mut(id);
        object.face = 0;
        if object.printed_card.is_some() {
            object.changed_card = Some(card);
        } else {
            object.printed_card = Some(card);
        }
    }

    fn leave(&mut self, player: PlayerId) {
        self.stack.retain(|item| item.entry.controller != Some(player));
        for id in self.object_ids() {
            let object = self.object(id);
            if object.owner == Some(player) {
                self.put(id, None);
                self.object_mut(id).is_gone = true;
            } else if object.controller == Some(player)
                && let Some(owner) = object.owner
            {
                self.gain_control(id, owner);
            }
        }
        for zone in self.layout.zone_ids() {
            if self.layout.zone(zone).player == Some(player) {
                self.zone_mut(zone).unseen = 0;
            }
        }
    }
}
