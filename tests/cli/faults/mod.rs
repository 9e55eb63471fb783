//! Plants one fault at a time in a clean game, and looks at what `check` says.

mod fixes;
mod kinds;

use std::fmt::Write;
use std::io::Read;

use serde_json::Value;

use self::kinds::{KINDS, Planter};
use crate::generator;
use crate::support::{Folder, shared};

/// What `check` made of one planted fault.
struct Trial {
    kind: &'static str,
    game: usize,
    /// A finding is in the right place if its pointer is at or under one of these.
    places: Vec<String>,
    findings: Vec<Value>,
}

impl Trial {
    fn is_caught(&self) -> bool {
        let is_under = |pointer: &str, place: &String| {
            pointer.strip_prefix(place.as_str()).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        };
        self.findings
            .iter()
            .any(|finding| self.places.iter().any(|place| is_under(finding["pointer"].as_str().unwrap(), place)))
    }

    fn describe(&self) -> String {
        let found: Vec<_> = self
            .findings
            .iter()
            .take(4)
            .map(|finding| format!("\n    {} {} {}", finding["rule"], finding["pointer"], finding["message"]))
            .collect();
        format!(
            "{} in game {}, planted at {:?}: {} findings{}",
            self.kind,
            self.game,
            self.places.first(),
            self.findings.len(),
            found.concat()
        )
    }
}

/// Every kind of fault that the game has room for. What the clean game already gets is not counted.
fn trials(number: usize, game: &Value) -> Vec<Trial> {
    let (mut trials, mut stream) = (Vec::new(), format!("{game}\n"));
    for (index, (kind, plant)) in KINDS.iter().enumerate() {
        let mut planter =
            Planter { game: game.clone(), random: fastrand::Rng::with_seed((number * 1000 + index) as u64) };
        if let Some(places) = plant(&mut planter) {
            assert_ne!(&planter.game, game, "{kind} changed nothing");
            writeln!(stream, "{}", planter.game).unwrap();
            trials.push(Trial { kind, game: number, places, findings: Vec::new() });
        }
    }
    let ran = Folder::new().write("games.jsonl", stream).run(&["check", "games.jsonl", "--format", "jsonl"]);
    assert_eq!((ran.code, ran.stdout.lines().count()), (1, trials.len() + 1), "{}", ran.stderr);
    let mut reports = ran
        .stdout
        .lines()
        .map(|line| serde_json::from_str::<Value>(line).unwrap()["diagnostics"].as_array().unwrap().clone());
    let clean = reports.next().unwrap();
    for (trial, findings) in trials.iter_mut().zip(reports) {
        let is_old = |finding: &Value| {
            clean.iter().any(|old| old["rule"] == finding["rule"] && old["message"] == finding["message"])
        };
        trial.findings = findings.into_iter().filter(|finding| !is_old(finding)).collect();
    }
    trials
}

#[test]
fn generated_games_are_clean() {
    let stream: String =
        (0..24).map(|seed| format!("{}\n", generator::game(seed, [2, 2, 2, 3, 4, 8][seed as usize % 6]))).collect();
    let ran = Folder::new().pipe(&["check", "-", "--fail-on", "note"], stream.as_bytes()).exits(0);
    assert_eq!(ran.stderr, "Checked 24 files: no findings.\n");
}

#[test]
fn one_fault_gives_one_finding_in_the_right_place() {
    let trials: Vec<Trial> = (0..4).flat_map(|seed| trials(seed, &generator::game(seed as u64, 2))).collect();
    let failures: Vec<_> =
        trials.iter().filter(|trial| !trial.is_caught() || trial.findings.len() != 1).map(Trial::describe).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    for (kind, _) in KINDS {
        assert!(trials.iter().any(|trial| trial.kind == *kind), "{kind} was never planted");
    }
}

/// `FAULT_GAMES=200 cargo test --release --test cli faults_in_shared -- --nocapture` prints the table of the docs.
#[test]
fn faults_in_shared_games_are_caught() {
    let Some(folder) = shared("games") else { return };
    let wanted: usize = std::env::var("FAULT_GAMES").map_or(3, |count| count.parse().unwrap());
    let mut paths: Vec<_> = ["commander", "constructed", "limited"]
        .iter()
        .flat_map(|kind| std::fs::read_dir(format!("{folder}/{kind}")).unwrap())
        .map(|entry| entry.unwrap().path())
        .collect();
    paths.sort();
    fastrand::Rng::with_seed(std::env::var("FAULT_SEED").map_or(1, |seed| seed.parse().unwrap())).shuffle(&mut paths);
    let read = |path: &std::path::PathBuf| {
        let mut text = String::new();
        flate2::read::GzDecoder::new(std::fs::File::open(path).unwrap()).read_to_string(&mut text).unwrap();
        serde_json::from_str::<Value>(&text).unwrap()
    };
    let trials: Vec<Trial> =
        paths.iter().take(wanted).enumerate().flat_map(|(number, path)| trials(number, &read(path))).collect();
    let shares = |kind: Option<&str>| {
        let chosen: Vec<_> = trials.iter().filter(|trial| kind.is_none_or(|kind| trial.kind == kind)).collect();
        let share = |holds: fn(&Trial) -> bool| {
            100.0 * chosen.iter().filter(|trial| holds(trial)).count() as f64 / chosen.len().max(1) as f64
        };
        (
            chosen.len(),
            share(Trial::is_caught),
            share(|trial| trial.findings.len() == 1),
            share(|trial| (1..=2).contains(&trial.findings.len())),
        )
    };
    trials
        .iter()
        .filter(|trial| !trial.is_caught() || trial.findings.len() > 2)
        .for_each(|trial| println!("{}\n    {}", trial.describe(), paths[trial.game].display()));
    println!("| Planted fault | Trials | Right place | One finding | One or two |\n|---|---|---|---|---|");
    for kind in KINDS.iter().map(|(kind, _)| Some(*kind)).chain([None]) {
        let (count, caught, one, few) = shares(kind);
        println!("| {} | {count} | {caught:.1}% | {one:.1}% | {few:.1}% |", kind.unwrap_or("**All**"));
    }
    let (_, caught, _, few) = shares(None);
    assert!(caught >= 99.0 && few >= 90.0, "{caught:.1}% caught, {few:.1}% with at most two findings");
}
