//! Runs the examples inside a tag's spec.

use std::sync::Arc;

use super::set::{TagId, TagSet};
use super::spec::Example;
use super::{Problem, TagError};
use crate::cards::{Card, CardDatabase};
use crate::mana::Colors;
use crate::replay::CardText;

/// One result for each example of a spec; none for a spec that a later one replaced.
pub fn run_examples(tags: &Arc<TagSet>, spec: usize, database: &CardDatabase) -> Vec<Result<(), TagError>> {
    let Some(written) = tags.spec(spec) else { return Vec::new() };
    let in_force = |tag: &TagId| tags.layers(*tag).any(|(index, _)| index == spec);
    let Some(tag) = tags.id(&written.id).filter(in_force) else { return Vec::new() };
    let matching = written.examples.matching.iter().enumerate().map(|(index, example)| {
        must_match(tags, tag, example, database).map_err(|problem| problem.at(spec, format!("/examples/match/{index}")))
    });
    let others = written.examples.no_match.iter().enumerate().map(|(index, example)| {
        must_not_match(tags, tag, example, database)
            .map_err(|problem| problem.at(spec, format!("/examples/no_match/{index}")))
    });
    matching.chain(others).collect()
}

fn only_names_a_card(example: &Example) -> bool {
    !example.name.is_empty() && example.text.is_none() && example.type_line.is_none()
}

fn card(tags: &Arc<TagSet>, example: &Example, database: &CardDatabase) -> Card {
    let Example { name, type_line, text, oracle_id, .. } = example.clone();
    let mut printed = CardText { name, type_line, text, oracle_id, ..CardText::default() };
    if only_names_a_card(example)
        && let Some(real) = database.by_name(&example.name)
    {
        printed = real;
    }
    Card::new(printed, Arc::clone(tags))
}

/// Why an example that only names a card cannot be tried.
fn text_is_unknown(name: &str, database: &CardDatabase) -> Problem {
    let cure = "give the example its `text` and `type`, or get the cards with `manalint cards update` or --cards FILE";
    if database.is_empty() || database.by_name(name).is_some() {
        return Problem::new(format!("the rules text of `{name}` is not known here")).help(cure);
    }
    let unknown = Problem::unknown("card", name, database.names());
    if unknown.help.is_some() { unknown } else { unknown.help(cure) }
}

fn must_match(tags: &Arc<TagSet>, tag: TagId, example: &Example, database: &CardDatabase) -> Result<(), Problem> {
    let (card, name) = (card(tags, example, database), tags.name(tag));
    if !card.has(tag) {
        if only_names_a_card(example) && card.lacks_facts() {
            return Err(text_is_unknown(&example.name, database));
        }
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

fn must_not_match(tags: &Arc<TagSet>, tag: TagId, example: &Example, database: &CardDatabase) -> Result<(), Problem> {
    let card = card(tags, example, database);
    if let Some(words) = card.evidence(tag) {
        return Err(Problem::new(format!("`{}` matches a card that it should not", tags.name(tag)))
            .help(format!("it matched these words: {words}")));
    }
    // With no text, it would pass whatever the patterns are.
    if example.is_bare_name && card.lacks_facts() {
        return Err(text_is_unknown(&example.name, database));
    }
    Ok(())
}
