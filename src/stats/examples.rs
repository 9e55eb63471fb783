//! Runs the examples in a statistic's file.

use serde_json::{Map, Value};

use super::calculator::GAME;
use super::catalog::Spec;
use super::{Calculator, GameStats, Options, Reading, Scope};
use crate::load::{Failure, Loader, Sketch};
use crate::pack::PackError;

/// Examples give their values to three places.
const TOLERANCE: f64 = 0.0006;

/// One result for each example of the statistic at `index`.
pub fn run_stat_examples(calculator: &Calculator, loader: &Loader, index: usize) -> Vec<Result<(), PackError>> {
    let file = &calculator.catalog().all[index].file;
    let run = |example: &crate::example::Example<Sketch>| {
        let sketch = &example.input;
        check(calculator, loader, index, sketch).map_err(|failure| match failure {
            Failure::Pack(error) if error.located.is_some() => error,
            other => PackError::new(other.to_string()).at_value(file, &example.pointer),
        })
    };
    match file.parse::<Spec>() {
        Ok(spec) => spec.examples.iter().map(run).collect(),
        Err(error) => vec![Err(error)],
    }
}

fn check(calculator: &Calculator, loader: &Loader, index: usize, sketch: &Sketch) -> Result<(), Failure> {
    let fail = |how: String| Failure::Unusable(format!("`{}` {how}", calculator.catalog().all[index].id));
    if sketch.expect.is_empty() {
        return Err(fail("has an example with no `expect`, such as `{ P1: 2 }`".into()));
    }
    let game =
        calculator.game(&loader.load_sketch(sketch, GAME)?, &Options { with_text: true, ..Options::default() })?;
    let outputs = outputs(&game, index);
    for (key, expected) in &sketch.expect {
        let unknown = || PackError::unknown("output", key, outputs.keys().map(String::as_str));
        let found = outputs.get(key).ok_or_else(|| Failure::Unusable(unknown().message + "; " + KEYS))?;
        if !is_alike(found, expected) {
            return Err(fail(format!("gave the wrong output: {key} is {found}, not {expected}")));
        }
    }
    Ok(())
}

const KEYS: &str = "write P1 for a game's value or P1.T3 for a turn's, perhaps with .rating or .text, or P1.lacks";

/// All that an example can expect, by key.
fn outputs(game: &GameStats, index: usize) -> Map<String, Value> {
    let mut outputs = Map::new();
    for player in &game.players {
        outputs.insert(format!("{}.lacks", player.id), player.lacks[index].clone().into());
        let mut add = |key: String, reading: &Reading| {
            outputs.insert(format!("{key}.rating"), reading.rating.clone());
            outputs.insert(format!("{key}.text"), reading.text.clone().into());
            outputs.insert(key, reading.value.clone());
        };
        match game.catalog.all[index].spec.per {
            Scope::Game => add(player.id.clone(), &player.readings[index]),
            Scope::Turn => {
                player.turns.iter().for_each(|turn| add(format!("{}.T{}", player.id, turn.turn), &turn.readings[index]))
            }
        }
    }
    outputs
}

fn is_alike(found: &Value, expected: &Value) -> bool {
    match (found, expected) {
        (Value::Number(_), Value::Number(_)) => {
            found.as_f64().zip(expected.as_f64()).is_some_and(|(one, other)| (one - other).abs() <= TOLERANCE)
        }
        (Value::Array(found), Value::Array(expected)) => {
            found.len() == expected.len() && found.iter().zip(expected).all(|(one, other)| is_alike(one, other))
        }
        (Value::Object(found), Value::Object(expected)) => {
            let has = |(key, one): (&String, &Value)| expected.get(key).is_some_and(|other| is_alike(one, other));
            found.len() == expected.len() && found.iter().all(has)
        }
        _ => found == expected,
    }
}
