//! Nothing is lost: no output replaces an input or another game, and a game met twice counts once.

use serde_json::{Value, json};

use crate::generator::game;
use crate::support::{Folder, example, gzip};

fn with_id(seed: u64, id: &str) -> Value {
    let mut game = game(seed, 2);
    game["meta"]["game_id"] = id.into();
    game
}

fn read(folder: &Folder, name: &str) -> Value {
    serde_json::from_str(&folder.read(name)).unwrap()
}

fn listing(folder: &Folder, name: &str) -> Vec<String> {
    let mut files = Vec::new();
    for entry in ignore::Walk::new(folder.path(name)) {
        let path = entry.unwrap().into_path();
        if path.is_file() {
            files.push(path.strip_prefix(folder.path(name)).unwrap().to_string_lossy().replace('\\', "/"));
        }
    }
    files.sort();
    files
}

/// The same game, as a log that was saved halfway through would have it.
fn first_half(whole: &Value) -> Value {
    let mut half = whole.clone();
    let events = half["events"].as_array_mut().unwrap();
    events.truncate(events.len() / 2);
    half["views_l2"] = json!([]);
    half["meta"]["winner"] = Value::Null;
    half
}

#[test]
fn a_folder_is_migrated_in_place_and_copied_in_its_shape() {
    let folder = Folder::new();
    folder.write_json("games/final.json", &with_id(1, "new")).write_json("games/2025/final.json", &with_id(2, "old"));
    folder.write("games/2025/first round.json.gz", gzip(game(3, 2).to_string().as_bytes()));
    let before = listing(&folder, "games");

    folder.run(&["convert", "games", "--to-version", "1.5", "--out", "games"]).exits(0);
    assert_eq!(listing(&folder, "games"), before);
    for (name, id) in [("games/final.json", "new"), ("games/2025/final.json", "old")] {
        let game = read(&folder, name);
        assert_eq!([&game["version"], &game["meta"]["game_id"]], ["1.5.0", id]);
    }
    folder.run(&["check", "games", "--require-version", "~1.5"]).exits(0);

    folder.run(&["convert", "games", "--out", "copy"]).exits(0);
    assert_eq!(listing(&folder, "copy"), ["2025/final.json", "2025/first_round.json", "final.json"]);
    folder.run(&["review", "games", "--annotate", "notes", "--html", "site"]).exits(0);
    assert_eq!(listing(&folder, "notes"), listing(&folder, "copy"));
    assert_eq!(listing(&folder, "site"), ["2025/final.html", "2025/first_round.html", "final.html", "index.html"]);
}

#[test]
fn a_second_run_replaces_the_same_game_and_never_another() {
    let folder = Folder::new();
    let one = with_id(1, "same");
    let other = with_id(2, "same");
    folder.write_json("a/final.json", &one).write_json("b/final.json", &other);
    for (command, option, ending) in [("convert", "--out", "json"), ("review", "--html", "html")] {
        for input in ["a", "b", "a", "b"] {
            folder.run(&[command, input, option, command]).exits(0);
        }
        let games: Vec<String> = listing(&folder, command).into_iter().filter(|name| name != "index.html").collect();
        assert_eq!(games, [format!("final-2.{ending}"), format!("final.{ending}")]);
    }
    assert_eq!([read(&folder, "convert/final.json"), read(&folder, "convert/final-2.json")], [one.clone(), other]);

    let mut corrected = one.clone();
    let cast = corrected["events"].as_array_mut().unwrap().iter_mut().find(|event| event["type"] == "CAST").unwrap();
    cast["data"]["card_name"] = "Corrected Name".into();
    folder.write_json("a/final.json", &corrected).run(&["convert", "a", "--out", "convert"]).exits(0);
    assert_eq!(read(&folder, "convert/final.json"), corrected);

    let said =
        folder.write_json("a/final.json", &first_half(&corrected)).run(&["convert", "a", "--out", "convert"]).stderr;
    assert!(said.contains("has this game already"), "{said}");
    assert_eq!(read(&folder, "convert/final.json"), corrected);
}

#[test]
fn no_output_replaces_what_the_run_reads_or_a_stranger_s_file() {
    let folder = Folder::new();
    let stream = format!("{}\n", game(1, 2));
    let files = [
        ("games/1.json", game(1, 2).to_string()),
        ("games/2.json", game(2, 2).to_string()),
        ("all.jsonl", stream),
        ("cards.json", example("pcgn/cards.json")),
        ("manalint.yaml", "packs: [house]".to_owned()),
        ("house/rules/profiles/mine.yaml", "weights: { tempo: { cap: 3 } }".to_owned()),
        ("house/rules/profiles/child.yaml", "extends: mine".to_owned()),
        ("site/index.html", "<h1>My blog</h1>".to_owned()),
        ("notes.yaml", "shopping: [sleeves]".to_owned()),
    ];
    for (name, text) in &files {
        folder.write(name, text);
    }
    let refused = [
        "convert all.jsonl --out all.jsonl",
        "convert games/1.json --cards cards.json --out cards.json",
        "convert games/1.json --out manalint.yaml",
        "convert games/1.json cards.json --out cards.json",
        "review all.jsonl --annotate all.jsonl",
        "review games --html site",
        "tune games --out games/1.json",
        "tune games --out notes.yaml",
        "tune games --out house/rules/profiles/mine.yaml",
        "tune games --profile child --out house/rules/profiles/mine.yaml",
        "tune games --profile limited --out house/rules/profiles/general.yaml",
    ];
    for command in refused {
        let said = folder.run(&command.split(' ').collect::<Vec<_>>()).exits(2).stderr;
        assert!(said.contains("would overwrite") || said.contains("must be another file"), "{command}: {said}");
    }
    for (name, text) in &files {
        assert!(folder.read(name) == *text, "{name} changed");
    }

    folder.write("out/1.json", r#"{"name": "a package"}"#).run(&["convert", "games", "--out", "out"]).exits(0);
    assert_eq!(listing(&folder, "out"), ["1-2.json", "1.json", "2.json"]);
}

#[test]
fn a_profile_refitted_in_place_keeps_what_was_set_by_hand() {
    let by_hand = "# Our league.\nextends: constructed\ngame_types: [pauper]\nweights:\n  board_presence: { flying: 1.5 } # few reach\n";
    for (choice, path) in [("pauper", "house/rules/profiles/pauper.yaml"), ("mine.yaml", "mine.yaml")] {
        let folder = Folder::new();
        folder.write("house/rules/.keep", "").write(path, by_hand);
        for seed in 0..3 {
            folder.write_json(&format!("games/{seed}.json"), &game(seed, 2));
        }
        for _ in 0..2 {
            folder.run(&["tune", "games", "--pack", "house", "--profile", choice, "--out", path]).exits(0);
        }
        let text = folder.read(path);
        let profile: Value = serde_yaml::from_str(&text).unwrap();
        assert_eq!([&profile["extends"], &profile["game_types"][0]], ["constructed", "pauper"]);
        assert_eq!(profile["weights"]["board_presence"]["flying"], 1.5);
        assert!(profile["weights"]["score"].is_object());
        assert_eq!(["Our league", "few reach", "Fitted by"].map(|words| text.matches(words).count()), [1; 3], "{text}");
        folder.run(&["eval", "games/0.json", "--pack", "house", "--profile", choice, "--at", "end"]).exits(0);
    }
}

#[test]
fn a_game_met_twice_counts_once_and_two_that_share_an_id_count_twice() {
    let folder = Folder::new();
    let one = with_id(1, "same");
    let other = with_id(2, "same");
    folder.write_json("games/a-half.json", &first_half(&one)).write_json("games/b.json", &one);
    folder.write_json("games/c.json", &other).write_json("games/d-half.json", &first_half(&other));
    folder.write_json("games/e-unfinished.json", &first_half(&game(3, 2)));
    folder.run(&["convert", "games/b.json", "--to-version", "1.2", "--out", "games/f-old.json.gz"]).exits(0);
    folder.run(&["review", "games/c.json", "--annotate", "games/g-annotated.json"]).exits(0);

    let ran = folder.run(&["stats", "games", "--format", "json"]).exits(0);
    assert_eq!(ran.json()["totals"]["games"], 3);
    assert!(ran.stderr.contains("4 games repeat others"), "{}", ran.stderr);
    let fit = folder.run(&["tune", "games", "--out", "fit.yaml", "--format", "json"]).exits(0).json();
    assert_eq!(fit["stages"][0]["games"], 2);
    assert!(folder.run(&["review", "games", "--html", "site"]).exits(0).stderr.contains("4 games repeat others"));

    let stream = [first_half(&one), one.clone(), other, one.clone()].map(|game| game.to_string()).join("\n");
    folder.write("all.jsonl", stream).run(&["convert", "all.jsonl", "--out", "split"]).exits(0);
    assert_eq!(listing(&folder, "split"), ["same-2.json", "same.json"]);
    assert_eq!(read(&folder, "split/same.json"), one);
}

#[cfg(unix)]
#[test]
fn a_rewritten_file_keeps_its_owner_and_its_links() {
    use std::os::unix::fs::{MetadataExt, chown, symlink};

    let folder = Folder::new();
    folder.write("owned.json", example("broken.json")).write("linked.json", example("broken.json"));
    std::fs::hard_link(folder.path("linked.json"), folder.path("twin.json")).unwrap();
    // Only root can give a file away. For anyone else the owner is their own, before and after.
    drop(chown(folder.path("owned.json"), Some(1234), Some(1234)));
    let owner = |name: &str| folder.path(name).metadata().map(|file| (file.uid(), file.gid())).unwrap();
    let before = owner("owned.json");
    folder.run(&["check", "--fix"]).exits(0);
    assert_eq!(owner("owned.json"), before);
    assert_eq!(folder.path("twin.json").metadata().unwrap().nlink(), 2);
    assert!(
        folder.read("twin.json") == folder.read("owned.json") && folder.read("twin.json") != example("broken.json")
    );
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 3);

    symlink("not-yet.json", folder.path("link.json")).unwrap();
    folder.run(&["convert", "owned.json", "--out", "link.json"]).exits(0);
    assert!(folder.path("link.json").is_symlink() && folder.path("not-yet.json").is_file());
}

#[test]
fn a_baseline_update_touches_only_what_the_run_could_see() {
    let folder = Folder::new();
    let line = serde_json::from_str::<Value>(&example("broken.json")).unwrap().to_string();
    folder.write("a.json", example("broken.json")).write("b.json", example("broken.json"));
    folder.write("c.jsonl", format!("{line}\n{line}\n")).write("manalint.yaml", "baseline: known.json");
    folder.run(&["check", "--update-baseline", "--require-version", "~1.2"]).exits(0);
    let whole = folder.read("known.json");
    assert_eq!(whole.matches("\"/").count(), 8);

    let partial: [&[&str]; 4] = [
        &["--select", "second-land-drop"],
        &["--ignore", "life-total-mismatch", "--require-version", "~1.2"],
        &["a.json", "--require-version", "~1.2"],
        &[],
    ];
    for options in partial {
        folder.run(&[&["check", "--update-baseline"], options].concat()).exits(0);
        assert_eq!(folder.read("known.json"), whole, "{options:?}");
    }

    folder.write("a.json", &example("broken.json")[..900]).write("c.jsonl", format!("{line}\n"));
    std::fs::remove_file(folder.path("b.json")).unwrap();
    folder.run(&["check", "--update-baseline"]).exits(0);
    let files = read(&folder, "known.json")["files"].clone();
    assert_eq!(files.as_object().unwrap().keys().collect::<Vec<_>>(), ["a.json", "c.jsonl:1"]);
    let rules: Vec<&String> = files["a.json"].as_object().unwrap().keys().collect();
    assert_eq!(rules, ["cut-off-file", "life-total-mismatch", "version-not-allowed"]);
}

#[test]
fn writing_a_game_again_keeps_its_invalid_values_and_says_that_comments_go() {
    let mut original = game(3, 2);
    original["meta"]["turns"] = "many".into();
    let folder = Folder::new();
    folder.write("game.json", format!("// From the club night\n{original:#}"));
    let runs: [&[&str]; 3] = [
        &["convert", "game.json", "--out=new.json"],
        &["convert", "game.json", "--out=new.json", "--derive-l2"],
        &["review", "game.json", "--annotate=new.json"],
    ];
    for run in runs {
        let ran = folder.run(run).exits(0);
        assert!(ran.stderr.contains("game.json: its comments are left out"), "{run:?}: {}", ran.stderr);
        assert_eq!(read(&folder, "new.json")["meta"]["turns"], "many", "{run:?}");
    }
    assert!(!folder.run(&["convert", "new.json"]).exits(0).stderr.contains("comments"));
}
