//! What later states tell about an object. Arena spreads a cast over several states, while the notation has one event.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::vocabulary::{
    self, ACTIVATE_ACTION, ALTERNATIVE_COST_OPTION, CHOSEN_X_OPTION, COMMANDER_PERMISSION, COST_QUALIFICATION,
    FACE_DOWN_CARD,
};
use super::wire::{Annotation, AnnotationKind, GameObject, GameState, Instance, Key};

/// How a spell or ability was put on the stack.
#[derive(Clone, Default)]
pub(super) struct Announcement {
    pub activated: bool,
    /// Arena's number for what the player did, which tells the half that was cast.
    pub action: u32,
    /// The log shows the player finishing it, costs paid.
    pub is_complete: bool,
    /// Where an ability's source was.
    pub source_zone: u32,
    pub mana: Vec<&'static str>,
    /// What made that mana.
    pub mana_sources: Vec<Instance>,
    pub x: Option<i32>,
    /// The ability that gave it another cost. 0 for one that only permitted the cast.
    pub alternative_cost: Option<u32>,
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

/// What effects had done to an object by the time that the log first showed it.
#[derive(Clone, Default)]
pub(super) struct Alterations {
    pub is_resized: bool,
    pub granted: Vec<u32>,
}

impl Alterations {
    /// The abilities that `object` has of itself.
    pub fn printed_abilities(&self, object: &GameObject) -> Vec<u32> {
        let mut ids = object.ability_ids();
        for granted in &self.granted {
            if let Some(at) = ids.iter().rposition(|id| id == granted) {
                ids.remove(at);
            }
        }
        ids
    }
}

#[derive(Default)]
pub(super) struct Lookahead<'a> {
    /// By origin.
    alterations: FxHashMap<Instance, Alterations>,
    /// The origins of the cards whose cost an effect changes at some time.
    repriced: FxHashSet<Instance>,
    /// The objects that an effect takes abilities from at some time.
    stripped: FxHashSet<Instance>,
    /// An extract may have been trimmed of abilities.
    pub shows_abilities: bool,
    /// Logs old enough to have no persistent annotations may not say when damage is replaced.
    pub shows_replacements: bool,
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
                lookahead.read_effect(annotation);
            }
            for object in &state.game_objects {
                lookahead.see(object);
            }
            lookahead.see_revealed(state);
            lookahead.shows_replacements |= !state.persistent_annotations.is_empty();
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

    pub fn alterations(&self, instance: Instance) -> Alterations {
        self.alterations.get(&self.origin(instance)).cloned().unwrap_or_default()
    }

    /// The abilities that a card has of itself, on the face that it first shows.
    pub fn printed_abilities(&self, instance: Instance) -> Vec<u32> {
        match self.faces(instance).iter().find(|face| !face.is_facedown) {
            Some(face) => self.alterations(instance).printed_abilities(face),
            None => Vec::new(),
        }
    }

    pub fn is_repriced(&self, instance: Instance) -> bool {
        self.repriced.contains(&self.origin(instance))
    }

    pub fn loses_abilities(&self, instance: Instance) -> bool {
        self.stripped.contains(&instance)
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
        self.shows_abilities = self.shows_abilities || !object.ability_ids().is_empty();
        let faces = self.faces.entry(self.origin(object.instance_id)).or_default();
        let is_same = |face: &&GameObject| face.card_id == object.card_id && face.is_facedown == object.is_facedown;
        if object.card_id != FACE_DOWN_CARD && !faces.iter().any(is_same) {
            faces.push(object);
        }
    }

    /// A state's annotations are read before its objects are seen.
    fn read_effect(&mut self, annotation: &Annotation) {
        let kind = annotation.kind();
        let reprices = annotation.has_kind(AnnotationKind::ModifiedCost)
            || (kind == AnnotationKind::Qualification && annotation.code(Key::QualificationType) == COST_QUALIFICATION);
        let resizes = annotation.has_kind(AnnotationKind::ModifiedSize) && kind != AnnotationKind::Counter;
        let grants = annotation.has_kind(AnnotationKind::AddAbility);
        for &instance in &annotation.affected_ids {
            if reprices {
                self.repriced.insert(self.origin(instance));
            }
            if annotation.has_kind(AnnotationKind::RemoveAbility) {
                self.stripped.insert(instance);
            }
            if (resizes || grants) && self.faces(instance).is_empty() {
                let alterations = self.alterations.entry(self.origin(instance)).or_default();
                alterations.is_resized |= resizes;
                if grants {
                    alterations.granted.extend(annotation.codes(Key::Grpid));
                }
            }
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
                announcement.action = annotation.code(Key::ActionType);
                announcement.activated |= announcement.action == ACTIVATE_ACTION;
            }
            AnnotationKind::ManaPaid => {
                self.shows_payments = true;
                let announcement = self.about(annotation.subject());
                announcement.mana.push(vocabulary::mana_symbol(annotation.code(Key::Color)));
                announcement.mana_sources.push(annotation.affector_id);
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
                ALTERNATIVE_COST_OPTION => {
                    let cost = annotation.code(Key::AlternativeCost);
                    if cost != 0 || annotation.code(Key::CastAbility) != COMMANDER_PERMISSION {
                        self.about(annotation.subject()).alternative_cost = Some(cost);
                    }
                }
                _ => {}
            },
            _ => {}
        }
    }

    fn about(&mut self, instance: Instance) -> &mut Announcement {
        self.announcements.entry(instance).or_default()
    }
}
