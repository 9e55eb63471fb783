//! Turns what an event states into actions on the table, and records where each value came from.

use std::rc::Rc;

use super::Fold;
use crate::replay::{Event, StatedPermanent, Statement};
use crate::source::Place;
use crate::table::{Action, Correction, Deed, Entity, ObjectId, PlayerId, Role, StackItem, Word};

impl Fold<'_> {
    pub(super) fn apply(&mut self, at: usize, event: &Event) {
        if let Some(movement) = &event.movement {
            self.apply_move(event, movement);
        }
        match &event.statement {
            Statement::Other | Statement::Unreadable | Statement::Trigger => {}
            Statement::Turn { .. } => self.name_active(event.player),
            Statement::Phase { step, .. } => {
                self.name_active(event.player);
                self.act(Action::BeginStep(step.clone()));
            }
            // The opening hand is not counted as drawn.
            Statement::Draw if self.table().turn() == 0 => {}
            Statement::Draw => self.record(event, Deed::Draw),
            Statement::Discard => self.record(event, Deed::Discard),
            Statement::Activate { .. } => self.record(event, Deed::Activate),
            Statement::Cast { .. } => self.play(event, Deed::Cast),
            Statement::PlayLand => self.play(event, Deed::PlayLand),
            Statement::Push(entry) => self.act(Action::Push(StackItem { entry: (**entry).clone(), key: at })),
            Statement::Resolve { id, .. } => {
                self.resolve(event, id.as_ref());
                self.remove_countered(at);
            }
            Statement::Tap { tapped } => self.tap(event, *tapped),
            Statement::Damage { source, target, amount, combat } => {
                self.damage(event, *source, *target, *amount, *combat)
            }
            Statement::Life { delta, total } => self.change_life(event, *delta, *total),
            Statement::Counters { on, kind, delta, total } => self.change_counters(event, *on, kind, *delta, *total),
            Statement::Attack(attackers) => {
                self.act(Action::Attack { player: event.player, attackers: attackers.clone() });
            }
            Statement::Block(blockers) => self.act(Action::Block(blockers.clone())),
            Statement::Loss => {
                if let Some(player) = event.player {
                    self.lose(player, event.place);
                }
            }
        }
        for implied in &event.implies {
            self.apply(at, implied);
        }
        for stated in &event.details().permanents {
            self.adopt_permanent(stated);
        }
        Rc::make_mut(&mut self.state).applied = at + 1;
    }

    fn adopt_permanent(&mut self, stated: &StatedPermanent) {
        let object = stated.object;
        if !self.table().is_in(object, Role::Field) {
            return;
        }
        self.correct(Correction::Stated { object, traits: stated.traits.clone() });
        self.act(Action::Attach { object, host: stated.attached_to });
        self.act(Action::ShowFace { object, face: stated.face });
        self.act(Action::TurnFace { object, down: stated.is_face_down });
        if !stated.is_face_down {
            self.correct(Correction::SeenByAll(object));
        }
        if let Some(player) = stated.controller {
            self.act(Action::GainControl { object, player });
        }
    }

    /// Within the turn that a file starts in, no event opens it and says whose it is.
    fn name_active(&mut self, player: Option<PlayerId>) {
        if let Some(player) = player
            && self.table().active().is_none()
        {
            self.correct(Correction::Active(player));
        }
    }

    fn record(&mut self, event: &Event, deed: Deed) {
        if let Some(player) = event.player {
            self.act(Action::Record { player, deed });
        }
    }

    fn play(&mut self, event: &Event, deed: Deed) {
        self.record(event, deed);
        let as_land = deed == Deed::PlayLand;
        if let Some(object) = event.object {
            self.presume_owner(object, event.player);
            self.correct(Correction::PlayedAsLand { object, as_land });
        }
        if as_land && let Some(player) = event.player {
            self.audit_mut().player_mut(player).land_played_at = Some(event.place);
        }
    }

    fn resolve(&mut self, event: &Event, id: Option<&Word>) {
        if let Some(height) = self.table().height_of(id, event.object) {
            self.act(Action::Resolve { height });
        }
    }

    /// Takes off the stack the copies and abilities that go with the RESOLVE at `at`.
    fn remove_countered(&mut self, at: usize) {
        for exit in self.replay.silent_exits_with(at) {
            let Some(height) = self.table().stack().iter().rposition(|item| item.key == exit.pushed) else { continue };
            let item = self.table().stack()[height].clone();
            self.act(Action::Counter { height });
            if exit.was_targeted {
                self.doubts.stack_ids.extend(item.entry.id);
            } else {
                self.note_left_over(item);
            }
        }
    }

    fn tap(&mut self, event: &Event, tapped: bool) {
        if !tapped {
            self.logs_untaps = true;
        }
        let Some(object) = event.object else { return };
        self.act(Action::Tap { object, tapped });
        let audit = self.audit_mut().object_mut(object);
        audit.tapped_at = Some(event.place);
        audit.is_tap_assumed = false;
    }

    fn damage(&mut self, event: &Event, source: Option<ObjectId>, target: Entity, amount: i64, is_combat: bool) {
        self.act(Action::Damage { source, target, amount, is_combat });
        if let Entity::Player(player) = target {
            self.expect_life_loss(player, amount, event.place);
        }
    }

    /// A stated total outranks the change.
    fn change_life(&mut self, event: &Event, delta: Option<i64>, total: Option<i64>) {
        let Some(player) = event.player else { return };
        self.credit_life_loss(player, delta);
        if let Some(by) = delta {
            self.act(Action::ChangeLife { player, by });
        }
        if let Some(total) = total {
            self.correct(Correction::Life { player, total });
        }
        self.audit_mut().player_mut(player).life_at = Some(event.place);
    }

    /// Likewise.
    fn change_counters(&mut self, event: &Event, on: Entity, kind: &Word, delta: Option<i64>, total: Option<i64>) {
        if let Some(total) = total {
            let mut counters = self.table().counters(on).clone();
            counters.set(kind, total);
            self.correct(Correction::Counters { on, counters });
        } else if let Some(count) = delta {
            self.act(Action::AddCounters { on, kind: kind.clone(), count });
        }
        self.audit_mut().set_counters_at(on, event.place);
    }

    pub(super) fn lose(&mut self, player: PlayerId, place: Place) {
        if self.table().player(player).has_lost() {
            return;
        }
        self.act(Action::Lose(player));
        self.audit_mut().player_mut(player).lost_at = Some(place);
        self.leaving.push(player);
    }
}
