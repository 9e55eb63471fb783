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

#[test]
fn one_call_lists_the_mistakes_and_the_failed_examples_with_their_places() {
    let files = [
        ("rules/lint/mtg/broken.yaml", "id: broken\non: LIFE\nwhen: evnet.i > 0\nmessage: ${state.trun}"),
        (
            "rules/lint/mtg/silent.yaml",
            "id: silent\non: file\nwhen: false\nmessage: x\nexamples: {match: [name: a], no_match: [{}]}",
        ),
    ];
    let pack = PackSource::Memory(files.map(|(path, text)| (path.to_owned(), text.to_owned())).into());
    let settings = Settings { packs: vec![pack], test: Some(FilesToTest::default()), ..Settings::default() };
    let report = Session::new(Config::default(), settings).unwrap().test_packs();
    let place = |error: &PackError| {
        let located = error.located.as_ref().unwrap();
        format!("{} {}", located.file.stem(), &located.file.text[located.span.clone()])
    };
    assert_eq!(report.mistakes.iter().map(place).collect::<Vec<_>>(), ["broken evnet", "broken trun"]);
    assert_eq!(report.failed_examples.iter().map(place).collect::<Vec<_>>(), ["silent name"]);
    assert_eq!(report.passed_examples, 1);
}

/// A run skips these checks for a tested file, so they must have nothing to say of one.
#[test]
fn the_built_in_profiles_have_no_warning() {
    let settings = Settings { test: Some(FilesToTest::default()), ..Settings::default() };
    let session = Session::new(Config::default(), settings).unwrap();
    let profiles = session.profiles().unwrap();
    assert!(profiles.in_use().all(|profile| !profile.written.is_empty()));
    assert_eq!(profiles.warnings().iter().map(PackError::to_string).collect::<Vec<_>>(), [""; 0]);
}
