//! Tries a tag on a card of its examples.

use std::sync::Arc;

use super::set::{TagId, TagSet};
use super::spec::ExampleCard;
use super::{Problem, TagError};
use crate::cards::{Card, CardDatabase};
use crate::example::Example;
use crate::mana::Colors;
use crate::replay::CardText;

impl TagSet {
    /// The examples of one spec; none if a later spec has replaced it.
    pub fn examples(&self, spec: usize) -> &[Example<ExampleCard>] {
        match self.spec(spec) {
            Some(written) if self.tag_of(spec).is_some() => &written.examples,
            _ => &[],
        }
    }

    fn tag_of(&self, spec: usize) -> Option<TagId> {
        let tag = self.id(&self.spec(spec)?.id)?;
        self.layers(tag).any(|(index, _)| index == spec).then_some(tag)
    }
}

pub fn check_example(
    tags: &Arc<TagSet>,
    spec: usize,
    example: &Example<ExampleCard>,
    database: &CardDatabase,
) -> Result<(), TagError> {
    let Some(tag) = tags.tag_of(spec) else { return Ok(()) };
    let verdict = if example.must_match {
        must_match(tags, tag, &example.input, database)
    } else {
        must_not_match(tags, tag, &example.input, database)
    };
    verdict.map_err(|problem| problem.at(spec, &example.pointer))
}

fn only_names_a_card(example: &ExampleCard) -> bool {
    !example.name.is_empty() && example.text.is_none() && example.type_line.is_none()
}

fn card(tags: &Arc<TagSet>, example: &ExampleCard, database: &CardDatabase) -> Card {
    let ExampleCard { name, type_line, text, oracle_id, .. } = example.clone();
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

fn must_match(tags: &Arc<TagSet>, tag: TagId, example: &ExampleCard, database: &CardDatabase) -> Result<(), Problem> {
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

fn must_not_match(
    tags: &Arc<TagSet>,
    tag: TagId,
    example: &ExampleCard,
    database: &CardDatabase,
) -> Result<(), Problem> {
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
