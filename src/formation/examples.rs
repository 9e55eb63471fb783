//! Runs the examples in formations, and checks the cards that they name.

use std::sync::Arc;

use serde_json::Value;

use super::template::Template;
use super::{Catalog, Detection, Detector, Scope};
use crate::board::Board;
use crate::cards::fold_name;
use crate::load::{Failure, Loader, Setup, Sketch};
use crate::pack::{PackError, PackFile};
use crate::replay::final_state;

/// The player whose cards an example is about.
const PLAYER: &str = "P1";
/// Examples give their values to three places.
const TOLERANCE: f64 = 0.0006;
/// Each suggestion reads every name in the database.
const MOST_UNKNOWN_NAMES: usize = 10;

/// One result for each example in the chosen files, and a failure for each card name that is unknown.
pub fn run_examples(
    loader: &Loader,
    chosen: &impl Fn(&PackFile) -> bool,
) -> Result<Vec<Result<(), PackError>>, PackError> {
    let catalog = Arc::new(Catalog::read(&loader.setup().pack, true)?);
    let detector = Detector::of(&loader.library, catalog.clone(), true)?;
    let templates = || {
        catalog.templates.iter().filter(|template| template.origin.as_ref().is_some_and(|origin| chosen(&origin.file)))
    };
    let mut results: Vec<_> = unknown_names(loader.setup(), templates()).into_iter().map(Err).collect();
    for template in templates() {
        results.extend(template.examples.iter().map(|example| {
            check(&detector, loader, template, &example.input, example.must_match).map_err(|failure| match failure {
                Failure::Pack(error) if error.located.is_some() => error,
                Failure::Pack(error) => template.blame(error, &example.pointer),
                other => template.blame(PackError::new(other.to_string()), &example.pointer),
            })
        }));
    }
    Ok(results)
}

/// The cards that templates name and that neither the database nor their own examples know. None without a database.
pub fn unknown_names<'a>(setup: &Setup, templates: impl Iterator<Item = &'a Arc<Template>>) -> Vec<PackError> {
    let names = templates.filter(|template| template.source.is_none()).flat_map(|template| {
        template.nodes.iter().flat_map(|node| &node.filter.names).map(move |(name, pointer)| (template, name, pointer))
    });
    let unknown = names.filter(|(template, name, _)| {
        let mut invented = template.examples.matching().flat_map(|sketch| sketch.cards.keys());
        !invented.any(|own| fold_name(own) == fold_name(name))
            && !setup.database().is_empty()
            && setup.database().by_name(name).is_none()
    });
    let error = |(template, name, pointer): (&Arc<Template>, &String, &String)| {
        template.blame(PackError::unknown("card", name, setup.database().names()), pointer)
    };
    unknown.take(MOST_UNKNOWN_NAMES).map(error).collect()
}

fn check(
    detector: &Detector,
    loader: &Loader,
    template: &Template,
    sketch: &Sketch,
    must_match: bool,
) -> Result<(), Failure> {
    let fail = |how: String| Failure::Unusable(format!("`{}` {how}", template.id));
    let file = loader.load_sketch(sketch, "mtg")?;
    let state = final_state(&file.replay);
    let found = detector.detect(&Board::new(&file, &state, None), file.player(PLAYER)?, Scope::Only(&template.id))?;
    let found =
        found.first().ok_or_else(|| fail(format!("cannot be looked for, since {PLAYER} is out of the game")))?;
    match (must_match, found.output.is_some()) {
        (true, false) => {
            let reasons: Vec<_> = found.missing.iter().map(|gap| format!("{}: {}", gap.wanted, gap.reason)).collect();
            Err(fail(format!("was not found where it should be ({})", reasons.join("; "))))
        }
        (false, true) => {
            let cards: Vec<_> = found.nodes.iter().flat_map(|node| &node.cards).map(String::as_str).collect();
            Err(fail(format!("was found where it should not be, in {}", cards.join(", "))))
        }
        _ => compare(found, sketch),
    }
}

/// A key is a field of a row, or a path into one, such as `totals.damage`. A node's id gives its cards.
fn compare(found: &Detection, sketch: &Sketch) -> Result<(), Failure> {
    let mut fields = found.fields();
    for node in &found.nodes {
        fields.entry(&node.id).or_insert_with(|| node.cards.clone().into());
    }
    for (key, expected) in &sketch.expect {
        let (head, rest) = key.split_once('.').map_or((key.as_str(), None), |(head, rest)| (head, Some(rest)));
        let field =
            fields.get(head).ok_or_else(|| PackError::unknown("result", head, fields.keys().map(String::as_str)))?;
        let actual = rest
            .map_or(Some(field), |rest| field.pointer(&format!("/{}", rest.replace('.', "/"))))
            .unwrap_or(&Value::Null);
        let is_close = actual.as_f64().zip(expected.as_f64()).is_some_and(|(a, b)| (a - b).abs() <= TOLERANCE);
        if !is_close && actual != expected {
            let id = &found.template.id;
            return Err(Failure::Unusable(format!("`{id}` gave the wrong output: {key} is {actual}, not {expected}")));
        }
    }
    Ok(())
}
