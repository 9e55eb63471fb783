//! `manalint compare`.

use serde_json::json;

use crate::decisions::{LOG, game_of};
use crate::support::Folder;

/// In `face.json` the spell goes to South's face, and the drake lives.
fn with_games() -> Folder {
    let kill = "MOVE {obj: c12, from: battlefield, to: 'P2:graveyard'}";
    let face = LOG.replace("[{obj: c12}]", "[{obj: P2}]").replace(kill, "LIFE {player: P2, delta: -3, new_total: 17}");
    let folder = Folder::new();
    folder
        .write_json("game.json", &game_of(LOG))
        .write_json("face.json", &game_of(&face.replace("total: 18", "total: 15")));
    folder.write("manalint.yaml", "profile: spec");
    folder
}

#[test]
fn shows_where_two_replays_part() {
    insta::assert_snapshot!(with_games().run(&["compare", "game.json", "face.json"]).exits(0).screen());
}

#[test]
fn each_horizon_ends_where_it_says() {
    let folder = with_games();
    for (until, event) in [("decision", 8), ("phase", 8), ("turn", 14), ("end", 21)] {
        let found =
            folder.run(&["compare", "game.json", "face.json", "--until", until, "--format", "json"]).exits(0).json();
        assert_eq!(
            [&found["shared_events"], &found["lines"][0]["event"], &found["lines"][1]["event"]],
            [3, event, event]
        );
    }
}

#[test]
fn a_list_of_events_is_the_same_as_a_replay_with_them() {
    let folder = with_games();
    let list = "
        - CAST: { card: c4, targets: [{ obj: P2 }] }
        - TAP: { obj: c1, tapped: true }
        - { type: LIFE, data: { player: P2, delta: -3, new_total: 17 } }
        - MOVE: { obj: c4, from: stack, to: 'P1:graveyard' }";
    folder.write("line.yaml", list);
    let listed = folder
        .run(&["compare", "game.json", "--from", "3", "--events", "line.yaml", "--format", "json"])
        .exits(0)
        .json();
    let played = folder.run(&["compare", "game.json", "face.json", "--until", "phase", "--format", "json"]).json();
    assert_eq!(listed["difference"], played["difference"]);
    assert!(listed["difference"]["P1"]["board_presence"].as_f64().unwrap() < 0.0);
}

#[test]
fn says_what_cannot_be_compared() {
    let (folder, mut other) = (with_games(), game_of(LOG));
    other["initial_state"]["players"]["P1"]["life"] = json!(30);
    folder.write_json("other.json", &other).write("typo.yaml", "- CAT: {}").write("open.yaml", "- CAST: { card: c6 }");
    folder.write("copy.json", folder.read("game.json"));
    let cases: [(&[&str], i32, &str); 6] = [
        (&["copy.json"], 0, "share every event"),
        (&["other.json"], 2, "do not share a beginning"),
        (&[], 2, "name two games"),
        (&["--from", "99", "--events", "open.yaml"], 2, "no event 99"),
        (&["--from", "3", "--events", "typo.yaml"], 2, "names no type of event"),
        (&["--from", "3", "--events", "open.yaml"], 0, "a spell on the stack"),
    ];
    for (arguments, code, words) in cases {
        let screen = folder.run(&[&["compare", "game.json"], arguments].concat()).exits(code).screen();
        assert!(screen.contains(words), "{screen}");
    }
}
