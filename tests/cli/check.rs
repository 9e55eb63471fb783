//! `manalint check`: its inputs, exit codes and output formats.

use std::io::{Read, Write};

use base64::Engine;
use serde_json::{Value, json};

use crate::generator::game;
use crate::support::{Folder, example, gzip, shared};

fn places(diagnostics: &[Value]) -> Vec<Value> {
    diagnostics.iter().map(|found| json!([found["rule"], found["pointer"], found["line"], found["column"]])).collect()
}

#[test]
fn each_output_format_looks_as_it_should() {
    let folder = Folder::new();
    folder.write("broken, 100%.json", example("broken.json")).write("clean.json", example("game.json"));
    for format in ["pretty", "concise", "json", "jsonl", "sarif", "github", "junit"] {
        let screen = folder.run(&["check", "--format", format]).exits(1).screen();
        insta::assert_snapshot!(format, screen.replace(env!("CARGO_PKG_VERSION"), "VERSION"));
    }
}

#[test]
fn exit_codes_follow_fail_on() {
    let folder = Folder::new();
    folder.write("game.json", example("broken.json")).write("manalint.yaml", "rules: { life-total-mismatch: warning }");
    folder.run(&["check"]).exits(0);
    folder.run(&["check", "--fail-on", "warning"]).exits(1);
    folder.run(&["check", "--fail-on", "note", "--ignore", "life-total-mismatch"]).exits(0);
    assert!(folder.run(&["check", "gone.json"]).exits(2).stderr.contains("gone.json does not exist"));
    assert!(folder.run(&["check", "--select", "life-total-mismach"]).exits(2).stderr.contains("life-total-mismatch"));
}

#[test]
fn files_as_people_save_them_give_the_same_findings() {
    let text = example("broken.json");
    let utf16 = |order: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(order).collect();
    let saved: [(&str, Vec<u8>); 8] = [
        ("bom.json", format!("\u{feff}{text}").into()),
        ("little.json", utf16(u16::to_le_bytes)),
        ("big.json", utf16(u16::to_be_bytes)),
        ("windows.json", encoding_rs::WINDOWS_1252.encode(&text).0.into()),
        ("crlf.json", text.replace('\n', "\r\n").into()),
        ("packed.json.gz", gzip(text.as_bytes())),
        ("pasted.json.b64", base64::prelude::BASE64_STANDARD.encode(gzip(text.as_bytes())).into()),
        ("UPPER.JSON", text.clone().into()),
    ];
    let clean = Folder::new().pipe(&["check", "-", "--format", "json"], text.as_bytes()).exits(1).list("diagnostics");
    for (name, bytes) in saved {
        let folder = Folder::new();
        let found = folder.write(name, bytes).run(&["check", "--format", "json"]).exits(1).list("diagnostics");
        assert_eq!(places(&found), places(&clean), "{name}");
        folder.run(&["check", "--fix"]).exits(0);
        folder.run(&["check", name]).exits(0);
    }
}

#[test]
fn slips_of_syntax_are_findings_and_the_rest_is_still_checked() {
    let text = example("broken.json");
    let cases = [
        (text.replacen("\"turns\": 17", "\"turns\": 17,", 1), vec!["trailing-comma", "life-total-mismatch"]),
        (text.replacen('{', "{ // by hand", 1), vec!["json-comment", "life-total-mismatch"]),
        (text.replacen("\"seed\": 7,", "\"seed\": 7, \"seed\": 7,", 1), vec!["duplicate-key", "life-total-mismatch"]),
        (text.lines().take(300).collect(), vec!["cut-off-file"]),
    ];
    for (text, rules) in cases {
        let ran = Folder::new().write("game.json", text).run(&["check", "--format", "json"]).exits(1);
        assert_eq!(ran.list("diagnostics").iter().map(|found| found["rule"].clone()).collect::<Vec<_>>(), rules);
    }
}

#[test]
fn a_finding_far_along_one_line_shows_a_window_and_its_true_column() {
    let mut game: Value = serde_json::from_str(&example("broken.json")).unwrap();
    game["meta"]["notes"] = "é".repeat(200_000).into();
    let text = game.to_string();
    let folder = Folder::new();
    let found = folder.write("game.json", &text).run(&["check", "--format", "json"]).list("diagnostics").remove(0);
    let column = found["column"].as_u64().unwrap() as usize;
    assert!(text.chars().skip(column - 13).collect::<String>().starts_with("\"new_total\":20,"));
    let shown = folder.run(&["check"]).stdout;
    assert!(shown.contains(&format!("game.json:1:{column}")) && shown.len() < 2000, "{shown}");
}

#[test]
fn a_folder_skips_what_is_not_ours_but_not_a_replay_with_a_broken_format() {
    let folder = Folder::new();
    let mut unmarked = game(1, 2);
    unmarked.as_object_mut().unwrap().remove("format");
    folder.write("package.json", r#"{"name": "site", "version": "1.0.0"}"#).write_json("unmarked.json", &unmarked);
    folder.write(".gitignore", "drafts/\n").write("drafts/game.json", "{");
    let ran = folder.run(&["check", "--format", "json"]).exits(1);
    assert_eq!((&ran.json()["files"], &ran.list("diagnostics")[0]["file"]), (&json!(1), &json!("unmarked.json")));
    folder.run(&["check", "package.json"]).exits(1);
    folder.run(&["check", "--skip-foreign", "package.json"]).exits(0);
    folder.run(&["check", "--skip-foreign", "unmarked.json"]).exits(1);
}

#[test]
fn output_is_the_same_whatever_the_thread_count() {
    let folder = Folder::new();
    for seed in 0..8 {
        let mut game = game(seed, 2);
        game["meta"]["turns"] = 1.into();
        folder.write_json(&format!("{seed}.json"), &game);
    }
    for command in [&["check", "."][..], &["eval", ".", "--at", "end", "--format", "csv"]] {
        let [one, many] = ["1", "5"].map(|threads| folder.run(&[command, &["--threads", threads]].concat()).screen());
        assert!(one == many && one.contains("7.json"), "{one}\n{many}");
    }
}

#[test]
fn a_stream_gives_a_line_for_each_line_and_goes_on_after_a_bad_one() {
    let count = |line: &str| serde_json::from_str::<Value>(line).unwrap()["diagnostics"].as_array().unwrap().len();
    for (bad, place) in
        ["{\"format\": \"mtg-replay\",", "oops"].into_iter().flat_map(|bad| [(bad, 0), (bad, 1), (bad, 2)])
    {
        let mut lines = vec![game(1, 2).to_string(), game(2, 2).to_string()];
        lines.insert(place, bad.to_owned());
        let ran = Folder::new().pipe(&["check", "-", "--format", "jsonl"], lines.join("\n").as_bytes()).exits(1);
        let counts: Vec<_> = ran.stdout.lines().map(count).collect();
        assert_eq!(counts, [0, 1, 2].map(|line| usize::from(line == place)), "{bad} on line {place}");
    }
}

#[test]
fn an_empty_shard_gives_no_lines_but_an_empty_file_is_a_fault() {
    for command in ["check", "eval"] {
        assert_eq!(Folder::new().pipe(&[command, "-", "--format", "jsonl"], b"").exits(0).stdout, "");
    }
    assert!(Folder::new().pipe(&["check", "-"], b"").exits(1).stdout.contains("this file is empty"));
}

#[test]
fn a_closed_pipe_ends_quietly() {
    use std::process::Stdio;
    let folder = Folder::new();
    let mut command = folder.command(&["eval", "-", "--format", "jsonl"]);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(example("game.json").as_bytes()).unwrap();
    let mut said = String::new();
    child.stderr.take().unwrap().read_to_string(&mut said).unwrap();
    assert_eq!((child.wait().unwrap().code(), said.as_str()), (Some(0), ""));
}

#[test]
fn the_shared_games_have_no_finding() {
    let Some(games) = shared("games") else { return };
    let ran = Folder::new().run(&["check", &games, "--format", "concise", "--fail-on", "note"]).exits(0);
    assert_eq!(ran.stdout, "");
}
