//! What a formation's examples demand of it, and a check of the cards that it names.

use std::sync::Arc;

use serde_json::Value;

use super::template::Template;
use super::{Detection, Detector, Scope};
use crate::board::Board;
use crate::cards::fold_name;
use crate::example::{Example, is_as_expected};
use crate::load::{Loader, Setup, Sketch};
use crate::pack::{PackError, PackTest};

/// The player whose cards an example is about.
const PLAYER: &str = "P1";
/// Each suggestion reads every name in the database.
const MOST_UNKNOWN_NAMES: usize = 10;

/// A card name that is unknown counts as a failed example.
pub fn test_formations(detector: &Detector, loader: &Loader, test: &mut PackTest) {
    let mut chosen = Vec::new();
    for template in &detector.catalog().templates {
        if let Some(origin) = &template.origin
            && test.runs_examples_of(&origin.file)
        {
            chosen.push((template, origin));
        }
    }
    test.failed.extend(unknown_names(loader.setup(), chosen.iter().map(|(template, _)| *template)));
    for (template, origin) in chosen {
        test.run_examples(&origin.file, origin.document, &template.examples, |example| {
            check(detector, loader, template, example)
        });
    }
}

/// The cards that templates name and that neither the database nor their own examples know. None without a database.
pub fn unknown_names<'a>(setup: &Setup, templates: impl Iterator<Item = &'a Arc<Template>>) -> Vec<PackError> {
    let mut errors = Vec::new();
    for template in templates.filter(|template| template.source.is_none()) {
        for (name, pointer) in template.nodes.iter().flat_map(|node| &node.filter.names) {
            let mut invented = template.examples.matching().flat_map(|sketch| sketch.cards.keys());
            if invented.any(|own| fold_name(own) == fold_name(name)) {
                continue;
            }
            let database = setup.database();
            if database.is_empty() || errors.len() == MOST_UNKNOWN_NAMES {
                return errors;
            }
            if database.by_name(name).is_none() {
                errors.push(template.blame(PackError::unknown("card", name, database.names()), pointer));
            }
        }
    }
    errors
}

fn check(
    detector: &Detector,
    loader: &Loader,
    template: &Template,
    example: &Example<Sketch>,
) -> Result<(), PackError> {
    let fail = |how: String| PackError::new(format!("`{}` {how}", template.id));
    let file = loader.load_sketch(&example.input, "mtg")?;
    let board = Board::new(&file, &file.last_state(), None);
    let found = detector.detect(&board, file.player(PLAYER)?, Scope::Only(&template.id))?;
    let Some(found) = found.first() else {
        return Err(fail(format!("cannot be looked for, since {PLAYER} is out of the game")));
    };
    if example.must_match && found.output.is_none() {
        let reasons: Vec<_> = found.missing.iter().map(|gap| format!("{}: {}", gap.wanted, gap.reason)).collect();
        return Err(fail(format!("was not found where it should be ({})", reasons.join("; "))));
    }
    if !example.must_match && found.output.is_some() {
        let cards: Vec<_> = found.nodes.iter().flat_map(|node| &node.cards).map(String::as_str).collect();
        return Err(fail(format!("was found where it should not be, in {}", cards.join(", "))));
    }
    for (key, expected) in &example.input.expect {
        let actual = result_at(found, key)?;
        if !is_as_expected(&actual, expected) {
            return Err(fail(format!("gave the wrong output: {key} is {actual}, not {expected}")));
        }
    }
    Ok(())
}

/// A key is a field of a row, or a path into one, such as `totals.damage`. A node's id gives its cards.
fn result_at(found: &Detection, key: &str) -> Result<Value, PackError> {
    let mut fields = found.fields();
    for node in &found.nodes {
        fields.entry(&node.id).or_insert_with(|| node.cards.clone().into());
    }
    let (head, path) = key.split_at(key.find('.').unwrap_or(key.len()));
    let field =
        fields.get(head).ok_or_else(|| PackError::unknown("result", head, fields.keys().map(String::as_str)))?;
    Ok(field.pointer(&path.replace('.', "/")).cloned().unwrap_or_default())
}
