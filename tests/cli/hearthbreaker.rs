//! Hearthbreaker's two forms, checked and converted.

use serde_json::{Value, json};

use crate::support::{Folder, project, shared};

fn sample() -> String {
    std::fs::read_to_string(project("examples/hearthbreaker/skirmish.rep")).unwrap()
}

/// Each finding's rule, line and column.
fn findings(text: &str) -> Vec<(String, u64, u64)> {
    let found = Folder::new().pipe(&["check", "-", "--format", "json"], text.as_bytes()).list("diagnostics");
    let brief = |one: &Value| {
        let rule = one["rule"].as_str().unwrap().trim_start_matches("hearthbreaker-").to_owned();
        (rule, one["line"].as_u64().unwrap(), one["column"].as_u64().unwrap())
    };
    found.iter().map(brief).collect()
}

fn convert(text: &str, to: &str) -> String {
    Folder::new().pipe(&["convert", "-", "--to", to], text.as_bytes()).exits(0).stdout
}

/// The directives, with no comments and no spaces.
fn bare(compact: &str) -> Vec<String> {
    let lines = compact.lines().map(|line| line.split(';').next().unwrap().replace(' ', ""));
    lines.filter(|line| !line.is_empty()).collect()
}

#[test]
fn the_sample_is_clean_in_both_forms_and_comes_back() {
    let folder = Folder::new();
    let complete = convert(&sample(), "hsreplay");
    folder.write("games/a.rep", sample()).write("games/a.hsreplay", &complete);
    let report = folder.run(&["check", "games", "--format", "json"]).exits(0).json();
    assert_eq!((&report["files"], &report["diagnostics"]), (&json!(2), &json!([])));
    assert_eq!(bare(&convert(&complete, "rep")), bare(&sample()));
}

#[test]
fn one_planted_fault_gives_one_finding_at_its_place() {
    let faults = [
        ("deck(Rexxar,", "deck(Rexar,", ("unknown-class", 3, 6)),
        ("deck(Rexxar,", "dekc(Rexxar,", ("unreadable-directive", 3, 1)),
        ("random(1, 4", "random(3, 4", ("first-random", 4, 8)),
        ("keep(0, 2)", "keep(0, 3)", ("keep-index", 5, 9)),
        ("summon(0, 0)", "summon(4, 0)", ("hand-index", 10, 8)),
        ("summon(1:0, 1)", "summon(1:0, 8)", ("board-position", 21, 13)),
        ("summon(0, 0)\nend()", "summon(0, 0)\n", ("unended-turn", 13, 1)),
        ("start()\nrandom(8)", "\nrandom(8)", ("move-between-turns", 21, 1)),
        ("start()\nrandom(8)", "begin()\nrandom(8)", ("unreadable-directive", 19, 1)),
        ("attack(p1:0, p2)", "attack(p1:0, p3)", ("unknown-player", 22, 14)),
        ("attack(p1:0, p2)", "attack(p1:0 p2)", ("unreadable-directive", 22, 1)),
        ("power()\n", "power()\npower()\n", ("second-hero-power", 34, 1)),
        ("concede()\n", "concede()\npower(p1)\nplay(0)\n", ("move-after-concession", 39, 1)),
    ];
    for (sound, faulty, (rule, line, column)) in faults {
        assert_eq!(findings(&sample().replacen(sound, faulty, 1)), [(rule.to_owned(), line, column)], "{faulty}");
    }
}

#[test]
fn the_documented_spelling_converts_too() {
    let documented = json!({
        "header": {"decks": [{"character": "Mage", "cards": ["Imp"]}, {"class": "Druid", "cards": ["Elk"]}], "random": []},
        "moves": [
            {"name": "start", "clock": 12},
            {"name": "play", "card": 1, "index": 0},
            {"name": "use", "target": {"player": 1, "index": 0}},
        ],
    });
    let ran = Folder::new().pipe(&["convert", "-", "--to", "rep"], documented.to_string().as_bytes()).exits(0);
    let expected = "deck(Mage,Imp) deck(Druid,Elk) random() keep(0,1,2) keep(0,1,2,3) start() summon(1,0) power(p1:0)";
    assert_eq!(bare(&ran.stdout).join(" "), expected);
    assert!(ran.stderr.contains("left out: clock"), "{}", ran.stderr);
}

#[test]
fn what_would_be_garbled_is_not_converted() {
    let folder = Folder::new();
    let broken = sample().replace("play(4)", "play(coin)");
    assert!(folder.pipe(&["convert", "-", "--to", "hsreplay"], broken.as_bytes()).exits(2).stdout.is_empty());
    let with_comma = convert(&sample(), "hsreplay").replace("Ember Imp", "Ember, the Imp");
    let ran = folder.pipe(&["convert", "-", "--to", "rep"], with_comma.as_bytes()).exits(2);
    assert!(ran.stderr.contains("Ember, the Imp"), "{}", ran.stderr);
}

#[test]
fn the_engines_own_games_are_clean_and_give_their_twins() {
    let Some(games) = shared("hearthbreaker") else { return };
    let report = Folder::new().run(&["check", &games, "--format", "json"]).exits(0).json();
    assert_eq!((&report["files"], &report["diagnostics"]), (&json!(12), &json!([])));
    let paths = std::fs::read_dir(games).unwrap().map(|entry| entry.unwrap().path());
    for path in paths.filter(|path| path.extension().is_some_and(|ending| ending == "rep")) {
        let [compact, complete] =
            ["rep", "hsreplay"].map(|to| std::fs::read_to_string(path.with_extension(to)).unwrap());
        let parsed = |text: &str| serde_json::from_str::<Value>(text).unwrap();
        assert_eq!(parsed(&convert(&compact, "hsreplay")), parsed(&complete), "{path:?}");
        assert_eq!(bare(&convert(&complete, "rep")), bare(&compact), "{path:?}");
    }
}
