//! What later states tell about an object. Arena spreads a cast over several states, while the notation has one event.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::vocabulary::{self, ACTIVATE_ACTION, ALTERNATIVE_COST_OPTION, CHOSEN_X_OPTION, FACE_DOWN_CARD};
use super::wire::{Annotation, AnnotationKind, GameObject, GameState, Instance, Key};

/// How a spell or ability was put on the stack.
#[derive(Clone, Default)]
pub(super) struct Announcement {
    pub activated: bool,
    /// Where an ability's source was.
    pub source_zone: u32,
    pub mana: Vec<&'static str>,
    pub x: Option<i32>,
    pub alternative_cost: bool,
    /// By the id of the annotation that states them, which is restated as more are chosen.
    targets: BTreeMap<u32, Vec<Instance>>,
}

impl Announcement {
    pub fn targets(&self) -> impl Iterator<Item = Instance> {
        self.targets.values().flatten().copied()
    }
}

#[derive(Default)]
pub(super) struct Foresight<'a> {
    announcements: FxHashMap<Instance, Announcement>,
    /// The first id that an object had.
    origins: FxHashMap<Instance, Instance>,
    /// By origin: each different face that the object showed, as first seen.
    faces: FxHashMap<Instance, Vec<&'a GameObject>>,
    parents: FxHashMap<Instance, Instance>,
    revealed: FxHashSet<Instance>,
}

impl<'a> Foresight<'a> {
    pub fn gather(states: &[&'a GameState]) -> Self {
        let mut foresight = Self::default();
        for state in states {
            state.annotations.iter().chain(&state.persistent_annotations).for_each(|note| foresight.read(note));
            state.game_objects.iter().for_each(|object| foresight.see(object));
            foresight.see_revealed(state);
        }
        foresight
    }

    pub fn announcement(&self, instance: Instance) -> Announcement {
        self.announcements.get(&instance).cloned().unwrap_or_default()
    }

    pub fn origin(&self, instance: Instance) -> Instance {
        self.origins.get(&instance).copied().unwrap_or(instance)
    }

    /// The faces that a card shows under any of its ids. An Adventure on the stack does not say whose half it is.
    pub fn faces(&self, instance: Instance) -> &[&'a GameObject] {
        self.faces.get(&self.origin(instance)).map_or(&[], Vec::as_slice)
    }

    /// What made an ability, a copy, an emblem or a delayed trigger.
    pub fn parent(&self, instance: Instance) -> Option<Instance> {
        self.parents.get(&instance).copied()
    }

    /// Whether a card was shown on its way to becoming `instance`.
    pub fn was_revealed(&self, instance: Instance) -> bool {
        self.revealed.contains(&instance)
    }

    /// A card revealed on its way to a hand has a stand-in, which only its place among the annotations ties to it.
    fn see_revealed(&mut self, state: &'a GameState) {
        for (shown, moved) in state.annotations.iter().zip(state.annotations.iter().skip(1)) {
            if (shown.kind(), moved.kind()) == (AnnotationKind::Revealed, AnnotationKind::ZoneTransfer)
                && let Some(stand_in) = state
                    .game_objects
                    .iter()
                    .find(|it| it.instance_id == shown.subject() && it.zone_id == moved.code(Key::ZoneDest))
            {
                self.revealed.insert(moved.subject());
                self.faces.entry(self.origin(moved.subject())).or_default().push(stand_in);
            }
        }
    }

    fn see(&mut self, object: &'a GameObject) {
        if object.parent_id != 0 {
            self.parents.entry(object.instance_id).or_insert(object.parent_id);
        }
        let faces = self.faces.entry(self.origin(object.instance_id)).or_default();
        let is_same = |face: &&GameObject| face.card_id == object.card_id && face.is_facedown == object.is_facedown;
        if object.card_id != FACE_DOWN_CARD && !faces.iter().any(is_same) {
            faces.push(object);
        }
    }

    fn read(&mut self, note: &Annotation) {
        match note.kind() {
            AnnotationKind::ObjectIdChanged => {
                self.origins.insert(note.code(Key::NewId), self.origin(note.code(Key::OrigId)));
            }
            AnnotationKind::AbilityCreated => {
                self.parents.insert(note.subject(), note.affector_id);
                self.about(note.subject()).source_zone = note.code(Key::SourceZone);
            }
            AnnotationKind::UserActionTaken if note.code(Key::ActionType) == ACTIVATE_ACTION => {
                self.about(note.subject()).activated = true;
            }
            AnnotationKind::ManaPaid => {
                self.about(note.subject()).mana.push(vocabulary::mana_symbol(note.code(Key::Color)));
            }
            AnnotationKind::TargetSpec => {
                self.about(note.affector_id).targets.insert(note.id, note.affected_ids.clone());
            }
            AnnotationKind::CastingTimeOption => match note.code(Key::Type) {
                CHOSEN_X_OPTION => self.about(note.subject()).x = Some(note.number(Key::Value)),
                ALTERNATIVE_COST_OPTION => self.about(note.subject()).alternative_cost = true,
                _ => {}
            },
            _ => {}
        }
    }

    fn about(&mut self, instance: Instance) -> &mut Announcement {
        self.announcements.entry(instance).or_default()
    }
}
