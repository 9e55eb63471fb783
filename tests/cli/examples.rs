//! The example files come from the generator, and the README shows what they really give.

use crate::generator::{game, readable};
use crate::support::project;

const SEED: u64 = 7;

/// `UPDATE=1 cargo test` rewrites a generated file instead of comparing it.
pub fn assert_current(path: &str, expected: &str) {
    if std::env::var_os("UPDATE").is_some() {
        std::fs::write(project(path), expected).unwrap();
    }
    assert!(
        std::fs::read_to_string(project(path)).is_ok_and(|text| text == expected),
        "{path} is stale; `UPDATE=1 cargo test` rewrites it"
    );
}

#[test]
fn the_example_games_are_the_generators() {
    let mut game = game(SEED, 2);
    assert_current("examples/game.json", &readable(&game));
    game.as_object_mut().unwrap().remove("views_l2");
    let events = game["events"].as_array_mut().unwrap();
    let hit =
        events.iter_mut().filter(|event| event["type"] == "LIFE" && event["data"]["player"] == "P2").nth(1).unwrap();
    hit["data"]["new_total"] = (hit["data"]["new_total"].as_i64().unwrap() + 1).into();
    assert_current("examples/broken.json", &readable(&game));
}
