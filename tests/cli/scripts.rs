//! A user's script means what ours do, and cannot take the run down with it.

use crate::generator::game;
use crate::support::{Folder, example, project};

/// With a comment added to each, so that none is known for the built-in file that it copies.
fn with_edited_copies() -> Folder {
    let folder = Folder::new();
    for top in ["rules", "formations"] {
        for entry in ignore::Walk::new(project(top)) {
            let path = entry.unwrap().into_path();
            let comment = match path.extension().and_then(|ending| ending.to_str()) {
                Some("yaml") => "\n# a copy\n",
                Some("rhai") => "\n// a copy\n",
                _ => continue,
            };
            let name = path.strip_prefix(project("")).unwrap().display().to_string();
            folder.write(&format!(".copies/{name}"), std::fs::read_to_string(&path).unwrap() + comment);
        }
    }
    folder
}

#[test]
fn copies_of_the_built_in_files_give_the_same_results_on_sound_and_damaged_games() {
    let folder = with_edited_copies();
    let mut small = game(5, 2);
    small["events"].as_array_mut().unwrap().truncate(60);
    small["views_l2"].as_array_mut().unwrap().truncate(3);
    small["initial_state"]["objects"].as_object_mut().unwrap().clear();
    folder.write_damaged(&small, 40);
    let mut mulligan = game(1, 2);
    mulligan["game_start"]["mulligans"][0]["mulligans_taken"] = "one".into();
    folder.write_json("mulligan.json", &mulligan).write("broken.json", example("broken.json"));
    for command in ["check . --format jsonl", "eval . --at end --format csv", "review broken.json", "stats broken.json"]
    {
        let arguments: Vec<&str> = command.split(' ').collect();
        let original = folder.run(&arguments);
        let copied = folder.run(&[&arguments[..], &["--pack", ".copies"]].concat());
        assert!(original.stdout.len() > 1000 && !original.stderr.contains("<built-in>"), "{}", original.stderr);
        assert!(original.screen() == copied.screen(), "{command}: {}", copied.stderr);
    }
}

#[test]
fn a_rule_that_fails_on_some_files_stops_neither_the_other_rules_nor_the_other_files() {
    let folder = Folder::new();
    folder.write(
        "house/rules/lint/mtg/mine.yaml",
        "id: mine\non: [file]\nwhen: replay.json.meta.table > 3\nmessage: a late table",
    );
    for (name, table) in [("a.json", "\"four\""), ("b.json", "4"), ("c.json", "\"five\"")] {
        folder.write(
            name,
            example("broken.json").replacen("\"game_id\"", &format!("\"table\": {table}, \"game_id\""), 1),
        );
    }
    let ran = folder.run(&["check", "--pack", "house", "--format", "concise"]).exits(2);
    assert_eq!([ran.stdout.matches("life-total-mismatch").count(), ran.stdout.matches("a late table").count()], [3, 1]);
    assert_eq!(ran.stderr.matches("cannot compare").count(), 1, "{}", ran.stderr);
    assert!(ran.stderr.contains("a.json: ") && ran.stderr.contains("on 1 more file"), "{}", ran.stderr);
}

#[test]
fn a_formula_that_fails_on_one_game_leaves_the_others_their_rows() {
    let folder = Folder::new();
    folder.write("house/rules/dimensions/mine.rhai", "if state.players.len() > 2 { throw \"too many\" } 1.0");
    folder.write_json("a.json", &game(1, 4)).write_json("b.json", &game(1, 2));
    let ran = folder.run(&["eval", ".", "--pack", "house", "--at", "end", "--format", "json"]).exits(2);
    assert!(ran.list("rows").len() == 2 && ran.stderr.contains("a.json: too many"), "{ran:?}");
}

#[test]
fn comparisons_mean_what_they_do_in_rhai() {
    let truths = [
        "1 < 2 && 2 <= 2 && 3 > 2.5 && 2.0 >= 2 && 1 != 2",
        "0.1 + 0.2 == 0.3 && !(0.1 + 0.2 > 0.3)",
        "\"a\" < \"b\" && \"a\" == 'a' && true != false",
        "() == () && () != 3 && !(() == 3) && !(() < 3) && !(3 >= ())",
        "[1, 2] == [1, 2] && #{ a: 1 } != #{ a: 2 }",
        "you == you && you != opp && you == you.id && you.id == you && you != ()",
        "1 + 1 == 2 == true && 1 < 2 == 2 < 3 && (() ?? 1 < 2)",
    ];
    let checks: String = truths.iter().map(|truth| format!("if !({truth}) {{ throw {truth:?} }}\n")).collect();
    let folder = Folder::new();
    folder.write("house/rules/dimensions/mine.rhai", checks + "1.0").write("game.json", example("game.json"));
    folder.run(&["eval", "game.json", "--pack", "house", "--at", "end"]).exits(0);
}

/// `MANALINT_BINARY=target/release/manalint cargo test scripts` runs these against a release build too.
#[test]
fn no_script_ends_the_program() {
    let huge = "let text = \"a\"; for i in 0..23 { text += text }";
    let cases = [
        (
            "let a = []; for i in 0..60 { a.push((i * 7919) % 1009) } a.sort(|x, y| ((x * x + y * 13) % 3) - 1)"
                .to_owned(),
            "sorting",
        ),
        (format!("{huge} text.replace(\"a\", text)"), "grows without end"),
        (format!("{huge} text.replace('a', text)"), "grows without end"),
        (format!("{huge} let big = #{{}}; big[text] = 1; let a = []; a.pad(900000, big)"), "grows without end"),
        ("let a = []; a.pad(1 << 60, 0)".to_owned(), "grows without end"),
        ("blob(1 << 60)".to_owned(), "grows without end"),
        ("let f = || 1; loop { let g = take(f); f = || g; }".to_owned(), "this script"),
        ("let you_too = you; you_too.life = 3".to_owned(), "cannot be changed"),
    ];
    let folder = Folder::new();
    folder.write("game.json", example("game.json")).write("manalint.yaml", "limits: { script-operations: 1000000 }");
    for (script, words) in cases {
        folder.write("house/rules/dimensions/mine.rhai", format!("{script}; 1.0"));
        let said = folder.run(&["eval", "game.json", "--at", "end", "--pack", "house"]).exits(2).stderr;
        assert!(said.contains(words) && said.contains("mine.rhai:1:"), "{script}\n{said}");
    }
}
