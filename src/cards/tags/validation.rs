//! Finds the mistakes that would otherwise leave a tag silently matching nothing, or everything.

use super::clause::keyword_pattern;
use super::pattern::{Fragments, Pattern, is_identifier};
use super::set::{TagId, TagSet};
use super::spec::{ClauseSpec, Strings, TagSpec};
use super::{Problem, TagError};
use crate::dependencies;
use crate::mana::ManaSource;

/// Matching recurses through tags that build on tags, so the chain must end well before the stack does.
const MAX_CHAIN: usize = 64;

/// A place where one tag names another.
struct Reference<'a> {
    name: &'a str,
    spec: usize,
    clause: usize,
    key: &'static str,
    list: &'a Strings,
    item: usize,
}

impl Reference<'_> {
    fn blame(&self, problem: Problem) -> TagError {
        problem.at(self.spec, self.list.pointer(self.clause, self.key, self.item))
    }
}

fn references(set: &TagSet, tag: TagId) -> Vec<Reference<'_>> {
    let mut references = Vec::new();
    for (spec, written) in set.layers(tag) {
        for (clause, keys) in written.clauses.iter().enumerate() {
            for (key, list) in [("tags", &keys.tags), ("any_tags", &keys.any_tags), ("not_tags", &keys.not_tags)] {
                for (item, name) in list.iter().enumerate() {
                    references.push(Reference { name, spec, clause, key, list, item });
                }
            }
        }
    }
    references
}

/// Every tag that a clause names exists, and none builds on itself.
pub(super) fn check_references(set: &TagSet) -> Vec<TagError> {
    let tags: Vec<TagId> = set.ids().collect();
    let name = |index: usize| set.name(tags[index]);
    let mut errors = Vec::new();
    let mut needs = vec![Vec::new(); tags.len()];
    for &tag in &tags {
        for reference in references(set, tag) {
            match set.id(reference.name) {
                Some(used) => needs[tag.index()].push(used.index()),
                None => {
                    errors.push(reference.blame(Problem::unknown("tag", reference.name, (0..tags.len()).map(name))))
                }
            }
        }
    }
    let mut blame = |user: usize, used: usize, message: String| {
        if let Some(reference) = references(set, tags[user]).iter().find(|reference| reference.name == name(used)) {
            errors.push(reference.blame(Problem::new(message)));
        }
    };
    let sorted = dependencies::sort(&needs);
    for cycle in &sorted.cycles {
        let steps = dependencies::describe_cycle(cycle, name);
        blame(cycle[cycle.len() - 1], cycle[0], format!("the tag `{}` builds on itself: {steps}", name(cycle[0])));
    }
    // The longest chain of tags below each.
    let mut heights = vec![0; tags.len()];
    for &tag in &sorted.order {
        let Some(&highest) = needs[tag].iter().max_by_key(|&&used| heights[used]) else { continue };
        heights[tag] = heights[highest] + 1;
        if heights[tag] == MAX_CHAIN + 1 {
            blame(tag, highest, format!("tags build on each other more than {MAX_CHAIN} deep"));
        }
    }
    errors
}

pub(super) fn check_spec(spec: &TagSpec, index: usize, fragments: &Fragments) -> Vec<TagError> {
    let bad_name =
        |name: &str| Problem::new(format!("`{name}` is not a valid name")).help("use letters, digits and `_`");
    let mut errors = Vec::new();
    if !is_identifier(&spec.id) {
        errors.push(bad_name(&spec.id).at(index, "/id"));
    }
    for (name, written) in &spec.fragments {
        if !is_identifier(name) {
            errors.push(bad_name(name).at(index, "/fragments"));
        }
        if let Err(problem) = check_pattern(written, fragments) {
            errors.push(problem.at(index, format!("/fragments/{name}")));
        }
    }
    for (position, clause) in spec.clauses.iter().enumerate() {
        if let Err(problem) = check_shape(clause) {
            errors.push(problem.at(index, format!("/match/{position}")));
        }
        for (key, list) in clause.patterns() {
            for (item, written) in list.iter().enumerate() {
                let written = if key == "keywords" { &keyword_pattern(written) } else { written };
                if let Err(problem) = check_pattern(written, fragments) {
                    errors.push(problem.at(index, list.pointer(position, key, item)));
                }
            }
        }
    }
    errors
}

fn check_pattern(written: &str, fragments: &Fragments) -> Result<(), Problem> {
    Pattern::new(written, fragments)?.validate()
}

fn check_shape(clause: &ClauseSpec) -> Result<(), Problem> {
    let ClauseSpec { text, except, with, without, keywords, types, not_types, names, tags, any_tags, not_tags, .. } =
        clause;
    if text.is_empty() && (clause.face_up || [except, with, without].iter().any(|list| !list.is_empty())) {
        return Err(Problem::new("`except`, `with`, `without` and `face_up` need a `text` to qualify"));
    }
    if [text, keywords, &clause.type_line, types, not_types, names, tags, any_tags, not_tags]
        .iter()
        .all(|list| list.is_empty())
    {
        return Err(Problem::new("this clause has no condition").help("add `text`, `keywords`, `types` or `tags`"));
    }
    if let Some(phrase) = types.iter().chain(not_types.iter()).find(|word| word.contains(' ')) {
        return Err(Problem::new(format!("`{phrase}` is more than one type"))
            .help("list single words, of which any will do; `tags: [artifact, creature]` asks for both"));
    }
    if clause.amount.is_some_and(|amount| !amount.is_finite()) {
        return Err(Problem::new("`amount` must be a finite number"));
    }
    match &clause.mana {
        Some(mana) if ManaSource::parse(mana).amount() == 0 => {
            Err(Problem::new(format!("`{mana}` is not mana")).help("write symbols, as in `{G}{G}` or `{W} or {U}`"))
        }
        _ => Ok(()),
    }
}
