//! What later states tell about an object. Arena spreads a cast over several states, while the notation has one event.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::vocabulary::{self, ACTIVATE_ACTION, ALTERNATIVE_COST_OPTION, CHOSEN_X_OPTION, FACE_DOWN_CARD};
use super::wire::{Annotation, AnnotationKind, GameObject, GameState, Instance, Key};

/// How a spell or ability was put on the stack.
#[derive(Clone, Default)]
pub(super) struct Announcement {
    pub activated: bool,
    /// The log shows the player finishing it, costs paid.
    pub is_complete: bool,
    /// Where an ability's source was.
    pub source_zone: u32,
    pub mana: Vec<&'static str>,
    pub x: Option<i32>,
    pub alternative_cost: bool,
    /// By the id of the annotation that states them, which is restated as more are chosen.
    targets: BTreeMap<u32, Targets>,
}

#[derive(Clone)]
struct Targets {
    /// Which use of the word "target" they are for.
    index: Option<i32>,
    chosen: Vec<Instance>,
}

impl Announcement {
    pub fn targets(&self) -> impl Iterator<Item = Instance> {
        self.targets.values().flat_map(|targets| &targets.chosen).copied()
    }
}

#[derive(Default)]
pub(super) struct Lookahead<'a> {
    announcements: FxHashMap<Instance, Announcement>,
    /// The first id that an object had.
    origins: FxHashMap<Instance, Instance>,
    /// By origin: each different face that the object showed, as first seen.
    faces: FxHashMap<Instance, Vec<&'a GameObject>>,
    parents: FxHashMap<Instance, Instance>,
    revealed: FxHashSet<Instance>,
    /// The log tells of mana being paid, for anything at all.
    pub shows_payments: bool,
    /// The log announces a change of life, at any time.
    pub shows_life_changes: bool,
}

impl<'a> Lookahead<'a> {
    pub fn gather(states: &[&'a GameState]) -> Self {
        let mut lookahead = Self::default();
        for state in states {
            for annotation in state.all_annotations() {
                lookahead.read(annotation);
            }
            for object in &state.game_objects {
                lookahead.see(object);
            }
            lookahead.see_revealed(state);
        }
        lookahead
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
            if shown.kind() != AnnotationKind::Revealed || moved.kind() != AnnotationKind::ZoneTransfer {
                continue;
            }
            let is_stand_in = |object: &&GameObject| {
                object.instance_id == shown.subject() && object.zone_id == moved.code(Key::ZoneDest)
            };
            if let Some(stand_in) = state.game_objects.iter().find(is_stand_in) {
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

    fn read(&mut self, annotation: &Annotation) {
        match annotation.kind() {
            AnnotationKind::ObjectIdChanged => {
                self.origins.insert(annotation.code(Key::NewId), self.origin(annotation.code(Key::OrigId)));
            }
            AnnotationKind::AbilityCreated => {
                self.parents.insert(annotation.subject(), annotation.affector_id);
                self.about(annotation.subject()).source_zone = annotation.code(Key::SourceZone);
            }
            AnnotationKind::UserActionTaken => {
                let announcement = self.about(annotation.subject());
                announcement.is_complete = true;
                announcement.activated |= annotation.code(Key::ActionType) == ACTIVATE_ACTION;
            }
            AnnotationKind::ManaPaid => {
                self.shows_payments = true;
                self.about(annotation.subject()).mana.push(vocabulary::mana_symbol(annotation.code(Key::Color)));
            }
            AnnotationKind::ModifiedLife => self.shows_life_changes = true,
            AnnotationKind::TargetSpec => {
                let targets = &mut self.about(annotation.affector_id).targets;
                // An older log repeats it in every state, perhaps under a new id.
                let index = annotation.stated_number(Key::Index);
                targets.retain(|_, earlier| earlier.index != index || earlier.chosen != annotation.affected_ids);
                targets.insert(annotation.id, Targets { index, chosen: annotation.affected_ids.clone() });
            }
            AnnotationKind::CastingTimeOption => match annotation.code(Key::Type) {
                CHOSEN_X_OPTION => self.about(annotation.subject()).x = Some(annotation.number(Key::Value)),
                ALTERNATIVE_COST_OPTION => self.about(annotation.subject()).alternative_cost = true,
                _ => {}
            },
            _ => {}
        }
    }

    fn about(&mut self, instance: Instance) -> &mut Announcement {
        self.announcements.entry(instance).or_default()
    }
}
