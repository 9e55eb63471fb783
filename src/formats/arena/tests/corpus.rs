//! The shared logs, against their table of results.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::BufReader;
use std::path::Path;

use flate2::read::GzDecoder;

use super::abilities;
use crate::formats::arena::{ImportOptions, ImportedGame, LoggedGame, LoggedGames, import};

/// A row of `expected.tsv`, less its file.
fn row(game: &ImportedGame) -> String {
    let document = &game.document;
    let meta = &document["meta"];
    let units = document["views_l2"].as_array().unwrap();
    let last = units.last().map_or(&document["initial_state"], |unit| &unit["after"]);
    let (match_id, number) = meta["game_id"].as_str().unwrap().rsplit_once('-').unwrap();
    let reason = match document["events"].as_array().unwrap().last().unwrap()["data"]["reason"].as_str() {
        Some("concession") => "Concede",
        Some("timeout") => "Timeout",
        _ => "Game",
    };
    let [event, winner] = ["event", "winner"].map(|key| meta[key].as_str().unwrap());
    let [first, second] = ["P1", "P2"].map(|id| &last["players"][id]["life"]);
    let permanents = last["zones"]["battlefield"].as_array().unwrap().len();
    format!("{match_id}\t{number}\t{event}\t{}\t{winner}\t{reason}\t{first}\t{second}\t{permanents}", meta["turns"])
}

#[test]
fn every_shared_game_ends_as_its_log_says() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data/arena");
    let Ok(table) = fs::read_to_string(folder.join("expected.tsv")) else {
        return eprintln!("skipped: {} is missing", folder.display());
    };
    let mut expected = BTreeMap::<&str, Vec<&str>>::new();
    for (file, row) in table.lines().skip(1).filter_map(|line| line.split_once('\t')) {
        expected.entry(file).or_default().push(row);
    }
    for (file, rows) in expected {
        let log = BufReader::new(GzDecoder::new(File::open(folder.join(file)).unwrap()));
        let mut logged_games = LoggedGames::new(log);
        let games = logged_games.by_ref().map(Result::unwrap).filter(LoggedGame::is_game);
        let games = games.map(|logged| import(logged, ImportOptions::default(), &|_| None, &abilities()));
        let found: Vec<String> = games.filter(|game| game.finished).map(|game| row(&game)).collect();
        assert_eq!(found, rows, "{file}");
        assert_eq!(
            (logged_games.summary().unknown_messages, logged_games.summary().unreadable_messages),
            (0, 0),
            "{file}"
        );
    }
}
