//! All the templates in force, indexed by the cards that can fill them.

use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::template::{NodeSpec, Origin, Repeatability, Spec, Template, Zone};
use crate::cards::{Card, TagSet, fold_name};
use crate::pack::{OneOrMany, Pack, PackError};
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
    /// Read once for all workers. Built-in templates come without their examples.
    pub fn shared(pack: &Pack) -> Result<Arc<Self>, PackError> {
        pack.formations(|| Self::read(pack, false))
    }

    pub(super) fn read(pack: &Pack, with_examples: bool) -> Result<Self, PackError> {
        let tags = pack.tags()?;
        let mut by_id: IndexMap<String, (usize, Option<Template>)> = IndexMap::new();
        for file in pack.files(FOLDER) {
            let specs: Vec<Spec> = if with_examples { file.documents()? } else { file.documents_to_run()? };
            let stem = file.path.rsplit('/').next().and_then(|name| name.rsplit_once('.')).map_or("", |(stem, _)| stem);
            for (document, spec) in specs.into_iter().enumerate() {
                let id = spec.id.as_deref().or(spec.formation_id.as_deref()).unwrap_or(stem).to_owned();
                if by_id.get(&id).is_some_and(|(layer, _)| *layer == file.layer) {
                    let error = PackError::new(format!("this pack has two formations called `{id}`"));
                    return Err(error.at(file, file.locate(document, "/id")));
                }
                let origin = Some(Origin { file: file.clone(), document });
                let template = (spec.enabled != Some(false)).then(|| Template::new(id.clone(), spec, tags, origin));
                by_id.insert(id, (file.layer, template.transpose()?));
            }
        }
        Ok(Self::of(by_id.into_values().filter_map(|(_, template)| template)))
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
