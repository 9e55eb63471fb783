//! What the examples in a statistic's file demand of it.

use std::rc::Rc;
use std::sync::Arc;

use serde_json::{Map, Value};

use super::calculator::GAME;
use super::{Calculator, Catalog, GameStats, Options, Reading, Scope};
use crate::example::{Example, is_as_expected};
use crate::load::{Loader, Sketch};
use crate::pack::{PackError, PackErrors, PackTest, Profiles};
use crate::script::Sandbox;

const KEYS: &str = "write P1 for a game's value or P1.T3 for a turn's, perhaps with .rating or .text, or P1.lacks";

pub fn test_statistics(loader: &Loader, sandbox: &Rc<Sandbox>, profiles: &Arc<Profiles>, test: &mut PackTest) {
    // All of them run on each example, so one mistake stops all the examples.
    let calculator = PackErrors::gather(|errors| {
        let catalog = Arc::new(Catalog::load(sandbox.pack(), errors));
        Calculator::new(sandbox, catalog, profiles.clone(), errors)
    });
    let Some(calculator) = test.mistakes.keep(calculator) else { return };
    for (index, statistic) in calculator.catalog().all.iter().enumerate() {
        test.run_examples(&statistic.file, 0, &statistic.spec.examples, |example| {
            check(&calculator, loader, index, example)
        });
    }
}

/// To match nothing is to have no value for anyone.
fn check(calculator: &Calculator, loader: &Loader, index: usize, example: &Example<Sketch>) -> Result<(), PackError> {
    let fail = |how: String| PackError::new(format!("`{}` {how}", calculator.catalog().all[index].id));
    let sketch = &example.input;
    if example.must_match && sketch.expect.is_empty() {
        return Err(fail("has an example with no `expect`, such as `{ P1: 2 }`".into()));
    }
    let options = Options { with_text: true, ..Options::default() };
    let game = calculator.game(&loader.load_sketch(sketch, GAME)?, &options)?;
    let mut expectations = sketch.expect.clone();
    if !example.must_match {
        expectations.extend(readings(&game, index).into_iter().map(|(key, _)| (key, Value::Null)));
    }
    let outputs = outputs(&game, index);
    for (key, expected) in &expectations {
        let found = outputs.get(key).ok_or_else(|| PackError::new(format!("there is no output `{key}`; {KEYS}")))?;
        if !is_as_expected(found, expected) {
            return Err(fail(format!("gave the wrong output: {key} is {found}, not {expected}")));
        }
    }
    Ok(())
}

/// Each with its key, such as `P1` or `P1.T3`.
fn readings(game: &GameStats, index: usize) -> Vec<(String, &Reading)> {
    let mut readings = Vec::new();
    for player in &game.players {
        if game.catalog.all[index].spec.per == Scope::Game {
            readings.push((player.id.clone(), &player.readings[index]));
            continue;
        }
        for turn in &player.turns {
            readings.push((format!("{}.T{}", player.id, turn.turn), &turn.readings[index]));
        }
    }
    readings
}

/// All that an example can expect, by key.
fn outputs(game: &GameStats, index: usize) -> Map<String, Value> {
    let mut outputs = Map::new();
    for player in &game.players {
        outputs.insert(format!("{}.lacks", player.id), player.lacks[index].clone().into());
    }
    for (key, reading) in readings(game, index) {
        outputs.insert(format!("{key}.rating"), reading.rating.clone());
        outputs.insert(format!("{key}.text"), reading.text.clone().into());
        outputs.insert(key, reading.value.clone());
    }
    outputs
}
