//! Runs the examples inside a tag's spec.

use std::sync::Arc;

use super::set::{TagId, TagSet};
use super::spec::Example;
use super::{Problem, TagError};
use crate::cards::{Card, Colors};
use crate::replay::CardText;

/// One result for each example of a spec; none for a spec that a later one replaced.
pub fn run_examples(tags: &Arc<TagSet>, spec: usize) -> Vec<Result<(), TagError>> {
    let Some(written) = tags.spec(spec) else { return Vec::new() };
    let in_force = |tag: &TagId| tags.layers(*tag).any(|(index, _)| index == spec);
    let Some(tag) = tags.id(&written.id).filter(in_force) else { return Vec::new() };
    let matching = written.examples.matching.iter().enumerate().map(|(index, example)| {
        must_match(tags, tag, example).map_err(|problem| problem.at(spec, format!("/examples/match/{index}")))
    });
    let others = written.examples.no_match.iter().enumerate().map(|(index, example)| {
        must_not_match(tags, tag, example).map_err(|problem| problem.at(spec, format!("/examples/no_match/{index}")))
    });
    matching.chain(others).collect()
}

fn card(tags: &Arc<TagSet>, example: &Example) -> Card {
    let Example { name, type_line, text, oracle_id, .. } = example.clone();
    Card::new(CardText { name, type_line, text, oracle_id, ..CardText::default() }, Arc::clone(tags))
}

fn must_match(tags: &Arc<TagSet>, tag: TagId, example: &Example) -> Result<(), Problem> {
    let (card, name) = (card(tags, example), tags.name(tag));
    if !card.has(tag) {
        return Err(Problem::new(format!("`{name}` misses a card that it should match"))
            .help(format!("patterns see this text: {}", card.rules_text())));
    }
    if let Some(expected) = example.amount.filter(|&expected| card.amount(tag) != Some(expected)) {
        let found = card.amount(tag).map_or("unknown".to_owned(), |amount| amount.to_string());
        return Err(Problem::new(format!("`{name}` matches, but its amount is {found}, not {expected}")));
    }
    let found = tags.matcher(tag, &card).mana().map(|mana| mana.colors()).unwrap_or_default();
    match example.colors.as_deref().filter(|expected| Colors::parse(expected) != found) {
        Some(expected) => {
            Err(Problem::new(format!("`{name}` matches, but its colours are `{}`, not `{expected}`", found.letters())))
        }
        None => Ok(()),
    }
}

fn must_not_match(tags: &Arc<TagSet>, tag: TagId, example: &Example) -> Result<(), Problem> {
    card(tags, example).evidence(tag).map_or(Ok(()), |words| {
        Err(Problem::new(format!("`{}` matches a card that it should not", tags.name(tag)))
            .help(format!("it matched these words: {words}")))
    })
}
