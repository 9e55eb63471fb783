//! Commands, flags, exit codes, output fields, rule ids and the script API, each as one line of text.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{RELEASES, stored_by, words};
use crate::support::{Folder, project};

type Lines = BTreeSet<String>;

/// Each is run in what a release stored. Its exit code is noted, and the fields of its JSON or CSV.
const RUNS: &[&str] = &[
    "check archive --config empty.yaml --format json",
    "check archive --config empty.yaml --format jsonl",
    "check archive --config empty.yaml --format sarif",
    "check archive --config empty.yaml --diff --format json",
    "check games --format json",
    "check missing.json",
    "check games --no-such-flag",
    "eval games/game.json.gz --turn 9 --explain --profile general --format json",
    "eval games/game.json.gz --turn 9 --at decisions --format json",
    "eval games/game.json.gz --turn 9 --format jsonl",
    "eval games/game.json.gz --turn 9 --format csv",
    "eval games/game.json.gz --turn 9 --at decisions --format csv",
    "eval one-piece.json.gz --config empty.yaml --format json",
    "eval skirmish.rep",
    "review games/game.json.gz --format json",
    "review Player.log --format jsonl",
    "compare games/game.json.gz --from 10 --events instead.yaml --format json",
    "compare games/game.json.gz converted/old.json.gz --format json",
    "stats games --format json",
    "stats games/game.json.gz --format csv",
    "tune games --profile spec --alone --out again.yaml --format json",
    "tune games --compare spec general --format json",
    "formations detect games/game.json.gz --at end --min-completeness 0 --format json",
    "formations detect deck.json --min-completeness 0 --format csv",
    "formations list --format json",
    "cards show Plains Dusk%Herald Lamp%Warden --format json",
    "cards tags Émber%Dart --explain --format json",
    "cards tags Plains --format csv",
    "cards show Nothing",
    "convert Player.log",
    "rules --format json",
    "rules --format csv",
    "explain life-total-mismatch",
    "explain no-such-rule",
    "test house",
    "init",
];

fn interface(folder: &Folder) -> Lines {
    let mut lines = Lines::new();
    add_command(folder, &[], &mut lines);
    add_names(folder, &mut lines);
    add_script_api(folder, &mut lines);
    for run in RUNS {
        add_run(folder, run, &mut lines);
    }
    lines
}

/// Reads the short help, which has each subcommand or flag on a line of its own.
fn add_command(folder: &Folder, command: &[&str], lines: &mut Lines) {
    let help = folder.run(&[command, &["-h"]].concat()).exits(0).stdout;
    let name = [&["manalint"], command].concat().join(" ");
    let mut section = "";
    for line in help.lines() {
        if !line.starts_with(' ') {
            section = line;
            continue;
        }
        let (usage, about) = line.trim_start().split_once("  ").unwrap_or((line.trim(), ""));
        if section == "Commands:" && usage != "help" {
            add_command(folder, &[command, &[usage]].concat(), lines);
        }
        if section == "Options of every command:" && !command.is_empty() {
            continue;
        }
        let value = if usage.contains('<') { " VALUE" } else { "" };
        let flags = usage.split([' ', ',']).filter(|word| word.starts_with('-'));
        for flag in flags {
            lines.insert(format!("flag: {name} {flag}{value}"));
            for choice in choices(about) {
                lines.insert(format!("flag: {name} {flag} {choice}"));
            }
        }
    }
    lines.insert(format!("command: {name}"));
}

fn choices(about: &str) -> Vec<&str> {
    match about.split_once("[possible values: ") {
        Some((_, rest)) => rest.trim_end_matches(']').split(", ").collect(),
        None => Vec::new(),
    }
}

/// What configs, packs and command lines refer to by name.
fn add_names(folder: &Folder, lines: &mut Lines) {
    for rule in folder.run(&words("rules --format json --config empty.yaml")).exits(0).list("rows") {
        lines.insert(format!("rule: {}", rule["id"].as_str().unwrap()));
    }
    for formation in folder.run(&words("formations list --format json --config empty.yaml")).exits(0).list("rows") {
        lines.insert(format!("formation: {}", formation["id"].as_str().unwrap()));
    }
}

fn add_script_api(folder: &Folder, lines: &mut Lines) {
    let page = folder.run(&["explain", "script-api"]).exits(0).stdout;
    let mut owner = "";
    for line in page.lines() {
        if let Some(heading) = line.strip_prefix("## ") {
            owner = heading;
        }
        let cells: Vec<&str> = line.split(" | ").collect();
        if let [member, gives, ..] = cells[..]
            && let Some(member) = member.strip_prefix("| `")
        {
            lines.insert(format!("script: {owner}.{} gives {gives}", member.trim_end_matches('`')));
        }
    }
}

fn add_run(folder: &Folder, run: &str, lines: &mut Lines) {
    let arguments: Vec<String> = words(run).iter().map(|word| word.replace('%', " ")).collect();
    let ran = folder.run(&arguments.iter().map(String::as_str).collect::<Vec<_>>());
    lines.insert(format!("{run}: exits with {}", ran.code));
    let mut fields = Lines::new();
    if run.ends_with("csv") {
        let heading = ran.stdout.lines().next().unwrap_or_default();
        fields.extend(heading.split(',').map(|column| format!("column {column}")));
    }
    for document in serde_json::Deserializer::from_str(&ran.stdout).into_iter().map_while(Result::ok) {
        add_fields(&document, "", &mut fields);
    }
    for field in fields {
        lines.insert(format!("{run}: {field}"));
    }
}

/// A null may become a value later, so it promises only that the field is there.
fn add_fields(value: &Value, pointer: &str, fields: &mut Lines) {
    fields.insert(format!("has {pointer}"));
    let kind = match value {
        Value::Null => return,
        Value::Bool(_) => "a flag",
        Value::Number(_) => "a number",
        Value::String(_) => "text",
        Value::Array(items) => {
            for item in items {
                add_fields(item, &format!("{pointer}/*"), fields);
            }
            "a list"
        }
        Value::Object(members) => {
            for (key, member) in members {
                add_fields(member, &format!("{pointer}/{key}"), fields);
            }
            "an object"
        }
    };
    fields.insert(format!("has {pointer} as {kind}"));
}

fn listing_of(release: &str) -> String {
    project(&format!("tests/releases/{release}/interface.txt"))
}

#[test]
fn all_that_a_release_offered_is_still_offered() {
    for release in RELEASES {
        let offered = interface(&stored_by(release));
        let promised = std::fs::read_to_string(listing_of(release)).unwrap();
        let lost: Vec<&str> = promised.lines().filter(|line| !offered.contains(*line)).collect();
        assert!(promised.lines().count() > 1000, "the listing of {release} is incomplete");
        assert!(lost.is_empty(), "{release} offered:\n{}", lost.join("\n"));
    }
}

#[test]
#[ignore = "tests/releases/store runs it, with a release's own binary"]
fn record() {
    let release = std::env::var("RELEASE").unwrap();
    let lines = interface(&stored_by(&release));
    let mut text = String::new();
    for line in &lines {
        let is_implied =
            lines.range(format!("{line} as ")..).next().is_some_and(|next| next.starts_with(&format!("{line} as ")));
        if !is_implied {
            text += &format!("{line}\n");
        }
    }
    std::fs::write(listing_of(&release), text).unwrap();
    assert!(lines.contains("command: manalint check"));
}
