//! Finds the mistakes that would otherwise leave a tag silently matching nothing, or everything.

use super::clause::keyword_pattern;
use super::pattern::{Fragments, Pattern, is_identifier};
use super::set::{TagId, TagSet};
use super::spec::{ClauseSpec, TagSpec};
use super::{Problem, TagError};
use crate::mana::ManaSource;

/// Matching recurses through tags that build on tags, so the chain must end well before the stack does.
const MAX_CHAIN: usize = 64;

/// Every tag that a clause names exists, and none builds on itself.
pub(super) fn check_references(set: &TagSet) -> Result<(), TagError> {
    let mut heights = vec![None; set.ids().count()];
    set.ids().try_for_each(|tag| height(set, tag, &mut Vec::new(), &mut heights).map(drop))
}

/// The longest chain of tags below `tag`.
fn height(set: &TagSet, tag: TagId, path: &mut Vec<TagId>, heights: &mut [Option<usize>]) -> Result<usize, TagError> {
    if let Some(known) = heights[tag.index()] {
        return Ok(known);
    }
    path.push(tag);
    let mut highest = 0;
    for (spec, written) in set.layers(tag) {
        for (index, clause) in written.clauses.iter().enumerate() {
            let lists = [("tags", &clause.tags), ("any_tags", &clause.any_tags), ("not_tags", &clause.not_tags)];
            for (key, list) in lists {
                for (item, name) in list.iter().enumerate() {
                    let here = |problem: Problem| problem.at(spec, list.pointer(index, key, item));
                    let used = resolve(set, name, path).map_err(here)?;
                    if path.len() <= MAX_CHAIN {
                        highest = highest.max(1 + height(set, used, path, heights)?);
                    }
                    if path.len().max(highest) > MAX_CHAIN {
                        return Err(here(Problem::new(format!("tags build on each other more than {MAX_CHAIN} deep"))));
                    }
                }
            }
        }
    }
    path.pop();
    heights[tag.index()] = Some(highest);
    Ok(highest)
}

fn resolve(set: &TagSet, name: &str, path: &[TagId]) -> Result<TagId, Problem> {
    let tag = set.id(name).ok_or_else(|| Problem::unknown("tag", name, set.ids().map(|tag| set.name(tag))))?;
    let cycle: Vec<_> = path.iter().skip_while(|&&step| step != tag).map(|&step| set.name(step)).collect();
    if cycle.is_empty() {
        return Ok(tag);
    }
    Err(Problem::new(format!("the tag `{name}` builds on itself: {} -> {name}", cycle.join(" -> "))))
}

pub(super) fn check_spec(spec: &TagSpec, index: usize, fragments: &Fragments) -> Result<(), TagError> {
    let bad_name =
        |name: &str| Problem::new(format!("`{name}` is not a valid name")).help("use letters, digits and `_`");
    if !is_identifier(&spec.id) {
        return Err(bad_name(&spec.id).at(index, "/id"));
    }
    for (name, written) in &spec.fragments {
        if !is_identifier(name) {
            return Err(bad_name(name).at(index, "/fragments"));
        }
        check_pattern(written, fragments).map_err(|problem| problem.at(index, format!("/fragments/{name}")))?;
    }
    for (position, clause) in spec.clauses.iter().enumerate() {
        check_shape(clause).map_err(|problem| problem.at(index, format!("/match/{position}")))?;
        for (key, list) in clause.patterns() {
            for (item, written) in list.iter().enumerate() {
                let written = if key == "keywords" { &keyword_pattern(written) } else { written };
                check_pattern(written, fragments)
                    .map_err(|problem| problem.at(index, list.pointer(position, key, item)))?;
            }
        }
    }
    Ok(())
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
