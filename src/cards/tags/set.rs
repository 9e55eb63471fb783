//! All the tags in force, layered from their specs.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::clause::Clause;
use super::matcher::{Definition, Listing, Matcher};
use super::pattern::{Fragments, Pattern};
use super::spec::TagSpec;
use super::{Problem, TagError, validation};
use crate::cards::Card;
use crate::cards::wording::{Rewrite, fold_name};

/// A tag of one [`TagSet`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TagId(usize);

impl TagId {
    pub(in crate::cards) fn index(self) -> usize {
        self.0
    }
}

#[derive(Debug)]
struct Tag {
    /// Indices of the defining spec and of those that extend it.
    layers: Vec<usize>,
    definition: OnceLock<Definition>,
}

/// The tags in force. Building one reads no pattern; each is prepared when a card first needs it.
#[derive(Debug, Default)]
pub struct TagSet {
    specs: Vec<TagSpec>,
    tags: IndexMap<String, Tag, FxBuildHasher>,
    fragments: Fragments,
    rewrites: Vec<Rewrite>,
    type_lines: FxHashMap<String, String>,
    /// By their text as written, so that tags which share a pattern compile it once.
    patterns: Mutex<FxHashMap<String, Arc<Pattern>>>,
}

impl TagSet {
    #[cfg(test)]
    pub fn new(specs: Vec<TagSpec>) -> Result<Self, Vec<TagError>> {
        let (set, errors) = Self::past_mistakes(specs);
        if errors.is_empty() { Ok(set) } else { Err(errors) }
    }

    /// A later spec replaces an earlier one with its id, unless it says `extend: true`.
    /// A set that comes with mistakes can be validated, but no card may be matched against it: it may have a cycle.
    pub fn past_mistakes(specs: Vec<TagSpec>) -> (Self, Vec<TagError>) {
        let mut errors = Vec::new();
        let layers = layers_by_id(&specs, &mut errors);
        let mut in_force: Vec<usize> = layers.values().flatten().copied().collect();
        in_force.sort_unstable();
        let mut set = Self::default();
        let mut rewrites: IndexMap<&String, &String> = IndexMap::new();
        for spec in in_force.into_iter().map(|index| &specs[index]) {
            set.fragments.extend(spec.fragments.clone());
            set.type_lines.extend(spec.type_lines.iter().map(|(name, line)| (fold_name(name), line.clone())));
            rewrites.extend(&spec.rewrites);
        }
        for (old, new) in rewrites {
            set.rewrites.push(Rewrite { old: old.to_lowercase(), new: new.to_lowercase() });
        }
        set.tags.reserve(layers.len());
        for (id, layers) in layers {
            if !specs[layers[0]].is_vocabulary() {
                set.tags.insert(id.to_owned(), Tag { layers, definition: OnceLock::new() });
            }
        }
        set.specs = specs;
        errors.extend(validation::check_references(&set));
        (set, errors)
    }

    /// Compiles every pattern of one spec. Without this, a faulty pattern would only fail to match.
    pub fn validate(&self, spec: usize) -> Vec<TagError> {
        let Some(written) = self.spec(spec) else { return Vec::new() };
        validation::check_spec(written, spec, &self.fragments)
    }

    pub fn id(&self, name: &str) -> Option<TagId> {
        self.tags.get_index_of(name).map(TagId)
    }

    pub fn name(&self, tag: TagId) -> &str {
        self.tags.get_index(tag.0).map_or("", |(name, _)| name)
    }

    /// In order of first definition.
    pub fn ids(&self) -> impl Iterator<Item = TagId> + use<> {
        (0..self.tags.len()).map(TagId)
    }

    pub fn summary(&self, tag: TagId) -> &str {
        self.layers(tag).map(|(_, spec)| spec.summary.as_str()).find(|summary| !summary.is_empty()).unwrap_or_default()
    }

    pub(in crate::cards) fn matcher<'a>(&'a self, tag: TagId, card: &'a Card) -> Matcher<'a> {
        let definition = self.tags.get_index(tag.0).map(|(_, entry)| entry.definition.get_or_init(|| self.define(tag)));
        Matcher { definition, card }
    }

    pub(in crate::cards) fn rewrites(&self) -> &[Rewrite] {
        &self.rewrites
    }

    pub(in crate::cards) fn assumed_type_line(&self, keys: &[String]) -> Option<&str> {
        keys.iter().find_map(|key| self.type_lines.get(key)).map(String::as_str)
    }

    pub(super) fn spec(&self, index: usize) -> Option<&TagSpec> {
        self.specs.get(index)
    }

    /// The specs that make up a tag, each with its index.
    pub(super) fn layers(&self, tag: TagId) -> impl Iterator<Item = (usize, &TagSpec)> {
        let layers = self.tags.get_index(tag.0).into_iter().flat_map(|(_, tag)| &tag.layers);
        layers.map(|&index| (index, &self.specs[index]))
    }

    pub(super) fn pattern(&self, written: &str) -> Option<Arc<Pattern>> {
        let mut patterns = self.patterns.lock().unwrap_or_else(PoisonError::into_inner);
        if !patterns.contains_key(written) {
            patterns.insert(written.to_owned(), Arc::new(Pattern::new(written, &self.fragments).ok()?));
        }
        patterns.get(written).cloned()
    }

    fn define(&self, tag: TagId) -> Definition {
        let mut definition = Definition::default();
        for (index, spec) in self.layers(tag) {
            definition.clauses.extend(spec.clauses.iter().filter_map(|clause| Clause::new(clause, self)));
            for name in &spec.include {
                definition.listed.insert(fold_name(name), Listing { spec: index, is_included: true });
            }
            for name in &spec.exclude {
                definition.listed.insert(fold_name(name), Listing { spec: index, is_included: false });
            }
        }
        definition
    }
}

/// For each id, the last spec that defines it and the later ones that extend it.
fn layers_by_id<'a>(specs: &'a [TagSpec], errors: &mut Vec<TagError>) -> IndexMap<&'a str, Vec<usize>, FxBuildHasher> {
    let mut layers = IndexMap::<&str, Vec<usize>, FxBuildHasher>::default();
    for (index, spec) in specs.iter().enumerate() {
        if !spec.extend {
            layers.insert(&spec.id, vec![index]);
        } else if let Some(earlier) = layers.get_mut(spec.id.as_str()) {
            earlier.push(index);
        } else {
            errors.push(Problem::unknown("earlier tag", &spec.id, layers.keys().copied()).at(index, "/id"));
        }
    }
    layers
}
