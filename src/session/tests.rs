use super::*;
use crate::board::Board;
use crate::eval::At;
use crate::replay::fold_count;
use crate::review::{Comparison, Until};
use crate::table::{Action, Move, Role};

const GAME: &str = include_str!("../../examples/game.json");

fn worker() -> Worker {
    Session::new(Config::default(), Settings::default()).unwrap().worker()
}

fn load(worker: &Worker, text: &str) -> Rc<GameFile> {
    worker.loader.load("game.json", text.as_bytes().to_vec()).unwrap()
}

fn folds_in<T>(job: impl FnOnce() -> T) -> usize {
    let before = fold_count();
    job();
    fold_count() - before
}

#[test]
fn each_job_folds_a_game_once() {
    let worker = worker();
    let file = load(&worker, GAME);
    assert_eq!(folds_in(|| worker.check(file.clone(), Fixes::None).unwrap()), 1);
    assert_eq!(folds_in(|| worker.evaluate(&file, At::Decisions, None, true).unwrap()), 1);
    assert_eq!(folds_in(|| worker.review(&file, None, ReviewDepth::Page).unwrap()), 1);

    let mut shorter: serde_json::Value = serde_json::from_str(GAME).unwrap();
    shorter["events"].as_array_mut().unwrap().truncate(20);
    let shorter = load(&worker, &shorter.to_string());
    let evaluator = worker.evaluator().unwrap();
    let compare = || Comparison::new(evaluator, [&file, &shorter], Until::End, None, None).unwrap().unwrap();
    assert_eq!(folds_in(compare), 2);
}

#[test]
fn a_position_that_never_happened_is_evaluated_with_no_file() {
    let worker = worker();
    let file = load(&worker, GAME);
    let evaluator = worker.evaluator().unwrap();
    let model = evaluator.model_for(&file).unwrap();
    let game = file.game.clone();
    let mut table = crate::replay::initial_state(&file.replay).table.clone();
    drop(file);
    let player = game.player("P1").unwrap();
    let chance = |table: &crate::table::Table| {
        let board = Board::of_table(&game, table.clone(), None);
        evaluator.evaluate(&model, &board, true).unwrap()[player.index()].win_probability
    };
    let before = chance(&table);

    let creature = game.replay.card_ids().find(|&card| game.card(card).power() > Some(1.0)).unwrap();
    let token = table.add_object(Some(creature), Some(player), true);
    table.apply(&Action::Move(Move::new(token, game.replay.zone_with(Role::Field, Some(player)))));
    assert!(chance(&table) > before);
}
