//! Turning a permanent face up uses no stack, so most logs show only its cost, or what it sets off.

use std::rc::Rc;

use super::{Follower, table_of};
use crate::effects::{Ability, Aspects, Casting, Cost, Static, Subject};
use crate::replay::{Event, State, Statement};
use crate::table::{Action, ObjectId, Role, Table};

impl Follower<'_> {
    /// At the last of a run of taps that pay for nothing that the log names.
    pub(super) fn guess_turning_up(&self, at: usize, state: &mut Rc<State>) {
        let events = &self.replay.events;
        let is_tap = |event: &&Event| matches!(event.statement, Statement::Tap { tapped: true });
        let is_payment_for = |event: &Event| {
            matches!(event.statement, Statement::Push(_) | Statement::Cast { .. } | Statement::Activate { .. })
        };
        if events.get(at + 1).is_some_and(|next| is_tap(&next) || is_payment_for(next)) {
            return;
        }
        let table = &state.table;
        let Some(payer) = events[at].object.and_then(|id| table.object(id).controller()) else { return };
        let mut face_down = table.objects_in(Role::Field, Some(payer));
        face_down.retain(|&id| table.object(id).is_face_down() && table.object(id).stated().is_none());
        if face_down.is_empty() {
            return;
        }
        let paid = self.look(table, |scene| {
            let tapped = events[..=at].iter().rev().take_while(is_tap).filter_map(|event| event.object);
            let sources = tapped.filter(|&id| !table.object(id).is_attacking()).filter_map(|id| scene.mana_source(id));
            sources.map(|source| source.makes.amount()).sum::<u32>()
        });
        if let Some(&object) = face_down.iter().find(|&&id| paid > 1 && self.cost_to_turn_up(id, state) == Some(paid)) {
            table_of(state).apply(&Action::TurnFace { object, down: false });
        }
    }

    /// What a face-down permanent might change, were it turned up unnoticed.
    pub(super) fn may_turn_up_with(&self, id: ObjectId, table: &Table) -> Aspects {
        let Some(face) = table.object(id).card().and_then(|card| self.cards.card(card).read().first()) else {
            return Aspects::ANYTHING - Aspects::WIDE;
        };
        let mut touches = Aspects::SIZE | Aspects::TYPES | Aspects::KEYWORDS;
        for ability in &face.abilities {
            match &**ability {
                Ability::Casting(_) => {}
                Ability::Static(Static { of: Subject::Each(_), .. }) | Ability::Unread { about: None, .. } => {
                    touches |= ability.aspects() | Aspects::OTHERS;
                }
                _ => touches |= ability.aspects(),
            }
        }
        touches
    }

    fn cost_to_turn_up(&self, id: ObjectId, state: &State) -> Option<u32> {
        let face = self.cards.card(state.table.object(id).card()?).read().first()?;
        for ability in &face.abilities {
            if let Ability::Casting(Casting::FaceDown { turn_up, .. }) = &**ability {
                return Some(Cost::mana_in(turn_up).mana_value());
            }
        }
        face.mana_value
    }

    /// A face-down permanent has no ability of its own to trigger.
    pub(super) fn turn_up_by_trigger(&self, source: ObjectId, event: &Event, state: &mut Rc<State>) {
        let object = state.table.object(source);
        let (Some(card), Some(text)) = (object.card(), &event.details().ability) else { return };
        if !object.is_face_down() || !state.table.is_in(source, Role::Field) {
            return;
        }
        let card = self.cards.card(card);
        let line = card.read_logged(text);
        if card.read().iter().flat_map(|face| &face.lines).any(|own| own.text == line.text) {
            table_of(state).apply(&Action::TurnFace { object: source, down: false });
        }
    }
}
