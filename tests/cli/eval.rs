//! `manalint eval`. The values worked out by hand are the examples in each dimension's file.

use serde_json::Value;

use crate::generator::game;
use crate::support::{Folder, example};

const DIMENSIONS: [&str; 10] = [
    "resources",
    "board_presence",
    "tempo",
    "card_advantage",
    "life_pressure",
    "inevitability",
    "flexibility",
    "risk_information",
    "synergy",
    "explosiveness",
];

fn rows(game: &Value, options: &[&str]) -> Vec<Value> {
    let arguments = [&["eval", "-", "--format", "json"], options].concat();
    Folder::new().pipe(&arguments, game.to_string().as_bytes()).exits(0).list("rows")
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

#[test]
fn the_table_and_the_explanation_look_as_they_should() {
    let folder = Folder::new();
    let run = |options: &[&str]| {
        folder.run(&[&["eval", "game.json", "--profile", "spec"], options].concat()).exits(0).screen()
    };
    folder.write("game.json", example("game.json"));
    insta::assert_snapshot!("table", run(&[]));
    insta::assert_snapshot!("explain", run(&["--turn", "7", "--player", "P1", "--explain"]));
    insta::assert_snapshot!("csv", run(&["--at", "end", "--format", "csv"]));
}

#[test]
fn values_are_bounded_and_antisymmetric_and_probabilities_sum_to_one() {
    for (seed, players) in [(1, 2), (2, 2), (3, 2), (4, 3), (5, 4), (6, 8)] {
        let rows = rows(&game(seed, players), &["--at", if players > 4 { "end" } else { "turns" }]);
        assert!(!rows.is_empty());
        for position in rows.chunks(players) {
            assert!((position.iter().map(|row| number(&row["win_probability"])).sum::<f64>() - 1.0).abs() < 1e-9);
            for name in DIMENSIONS {
                let values: Vec<f64> = position.iter().map(|row| number(&row[name])).collect();
                assert!(values.iter().all(|value| value.abs() <= 1.0), "{name} in {position:?}");
                assert!(players > 2 || name == "risk_information" || values[0] == -values[1], "{name} in {position:?}");
            }
        }
    }
}

#[test]
fn an_explanation_adds_up_to_the_value_that_it_explains() {
    let game = game(2, 2);
    for (plain, row) in rows(&game, &[]).iter().zip(rows(&game, &["--explain"])) {
        let sum = |name: &str| {
            row["explain"][name]["terms"].as_array().unwrap().iter().map(|term| number(&term["value"])).sum::<f64>()
        };
        for name in DIMENSIONS {
            let value = (sum(name) / number(&row["explain"][name]["cap"])).clamp(-1.0, 1.0);
            assert!((value - number(&plain[name])).abs() < 1e-3, "{name} in {row}");
        }
        assert!((sum("score") - number(&plain["score"])).abs() < 1e-2, "{row}");
    }
}

#[test]
fn a_row_depends_on_nothing_later_and_on_no_name() {
    let whole = game(4, 2);
    let mut cut = whole.clone();
    let last = number(&whole["views_l2"][7]["l1_range"][1]) as usize;
    cut["events"].as_array_mut().unwrap().truncate(last + 1);
    cut["views_l2"].as_array_mut().unwrap().truncate(8);
    cut["meta"] = serde_json::json!({"game_id": "cut", "timestamp": "2026-03-01T12:00:00Z", "game_type": "Constructed", "players": {"P1": {"name": "A"}, "P2": {"name": "B"}}});
    assert_eq!(rows(&cut, &[]), rows(&whole, &[])[..16]);
}

#[test]
fn a_damaged_game_is_evaluated_with_a_warning() {
    let ran = Folder::new().write("game.json", example("broken.json")).run(&["eval", "game.json"]).exits(0);
    assert!(ran.stderr.contains("game.json is damaged in 1 place") && ran.stdout.contains("17"), "{ran:?}");
}
