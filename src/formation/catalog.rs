//! All the templates in force, indexed by the cards that can fill them.

use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::template::{NodeSpec, Origin, Repeatability, Spec, Template, Zone};
use crate::cards::{Card, TagSet, fold_name};
use crate::pack::{MOST_MISTAKES_IN_A_FILE, OneOrMany, Pack, PackError, PackErrors};
use crate::replay::{Combo, Replay};
use crate::table::CardId;

const FOLDER: &str = "formations";

/// A template's position in its catalog, and a node's in that template.
pub(super) type Slot = (usize, usize);

pub struct Catalog {
    pub templates: Vec<Arc<Template>>,
    by_name: FxHashMap<String, Vec<Slot>>,
    /// The nodes that name no card.
    open: Vec<Slot>,
    /// Where any node looks.
    pub(super) zones: Vec<Zone>,
}

impl Catalog {
    /// A tested template comes without its examples, and a faulty one is left out.
    pub fn load(pack: &Pack, errors: &mut PackErrors) -> Self {
        // None for one that is turned off.
        let mut by_id: IndexMap<String, Option<Template>> = IndexMap::new();
        let mut layers: FxHashMap<String, usize> = FxHashMap::default();
        for file in pack.files(FOLDER) {
            let most_errors = errors.len() + MOST_MISTAKES_IN_A_FILE;
            for (document, spec) in file.read_documents::<Spec>(errors).into_iter().enumerate() {
                let Some(spec) = spec else { continue };
                if errors.len() >= most_errors {
                    break;
                }
                let id = spec.id.as_deref().or(spec.formation_id.as_deref()).unwrap_or(file.stem()).to_owned();
                if layers.insert(id.clone(), file.layer) == Some(file.layer) {
                    let error = PackError::new(format!("this pack has two formations called `{id}`"));
                    errors.push(error.at(file, file.locate(document, "/id")));
                }
                let mut template = None;
                if spec.enabled != Some(false) {
                    let origin = Origin { file: file.clone(), document };
                    template = errors.keep(Template::new(id.clone(), spec, pack.tags(), Some(origin)));
                }
                by_id.insert(id, template);
            }
        }
        Self::of(by_id.into_values().flatten())
    }

    pub(super) fn of(templates: impl Iterator<Item = Template>) -> Self {
        let templates: Vec<_> = templates.map(Arc::new).collect();
        let mut by_name: FxHashMap<String, Vec<Slot>> = FxHashMap::default();
        let mut open = Vec::new();
        let mut zones = vec![Zone::Battlefield, Zone::Hand];
        for (index, template) in templates.iter().enumerate() {
            for (position, node) in template.nodes.iter().enumerate().filter(|(_, node)| !node.filter.is_blank()) {
                if node.filter.names.is_empty() {
                    open.push((index, position));
                }
                for (name, _) in &node.filter.names {
                    let front = name.split("//").next().unwrap_or(name);
                    by_name.entry(fold_name(front)).or_default().push((index, position));
                }
                zones.extend(&node.zones);
            }
        }
        let zones = Zone::ALL.iter().copied().filter(|zone| zones.contains(zone)).collect();
        Self { templates, by_name, open, zones }
    }

    pub fn position(&self, id: &str) -> Result<usize, PackError> {
        let ids = || self.templates.iter().map(|template| template.id.as_str());
        ids().position(|own| own == id).ok_or_else(|| PackError::unknown("formation", id, ids()))
    }

    /// In order: the nodes that name the card, or name none.
    pub(super) fn slots_for(&self, card: &Card) -> Vec<Slot> {
        let keys = if self.by_name.is_empty() { &[] } else { card.keys() };
        let mut slots: Vec<Slot> = keys.iter().filter_map(|key| self.by_name.get(key)).flatten().copied().collect();
        slots.extend(&self.open);
        slots.sort_unstable();
        slots.dedup();
        slots
    }
}

impl Template {
    /// A combo that a deck's owner lists. None if it has too many pieces.
    pub(super) fn of_combo(combo: &Combo, replay: &Replay, tags: &TagSet) -> Option<Self> {
        let node = |(index, &card): (usize, &CardId)| NodeSpec {
            id: Some(format!("n{}", index + 1)),
            card_ref: Some(OneOrMany::One(replay.card(card).name.clone())),
            ..NodeSpec::default()
        };
        let nodes = combo.pieces.iter().enumerate().map(node).collect();
        let mut spec = Spec { name: Some(combo.name.clone()), summary: combo.result.clone(), nodes, ..Spec::default() };
        let is_tagged = |wanted: &str| combo.tags.iter().any(|tag| tag.eq_ignore_ascii_case(wanted));
        if is_tagged("infinite") {
            spec.output.repeatability = Some(Repeatability::Unlimited);
        } else if is_tagged("one-shot") {
            spec.output.repeatability = Some(Repeatability::OneShot);
        }
        Self::new(combo.id.clone(), spec, tags, None).ok()
    }
}
