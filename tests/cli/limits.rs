//! Hostile and damaged input: refused clearly or reported, and never a crash.

use serde_json::{Value, json};

use crate::generator::game;
use crate::support::{Folder, example, gzip, project};

#[test]
fn input_past_a_limit_is_refused_by_name_and_the_batch_goes_on() {
    let cases = [
        ("file-bytes: 200000", vec![b' '; 200_001]),
        ("unpacked-bytes: 200000", gzip(&vec![b' '; 5_000_000])),
        ("nesting: 100", "[".repeat(100_000).into_bytes()),
        ("values: 20000", format!("[{}0]", "0,".repeat(20_000)).into_bytes()),
        ("events: 500", game(1, 4).to_string().into_bytes()),
        ("objects: 100", game(1, 4).to_string().into_bytes()),
    ];
    for (limit, bytes) in cases {
        let folder = Folder::new();
        folder.write("manalint.yaml", format!("limits: {{ {limit} }}")).write("a.json", bytes);
        let ran = folder.write("b.json", example("broken.json")).run(&["check", "a.json", "b.json"]).exits(2);
        let (key, most) = limit.split_once(": ").unwrap();
        assert!(ran.stderr.contains(&format!("`{key}` of {most}")) && ran.stdout.contains("b.json"), "{ran:?}");
    }
}

#[test]
fn many_findings_are_folded_and_stop_at_their_limit() {
    let mut game = game(1, 2);
    game["events"] = (0..500)
        .map(|index| json!({"i": index, "t": "T1.MP1", "a": "SYS", "type": format!("X{index}"), "data": {}}))
        .collect();
    let folder = Folder::new();
    let ran = folder
        .write_json("game.json", &game)
        .write("manalint.yaml", "limits: { findings: 100 }")
        .run(&["check"])
        .exits(1);
    assert!(ran.stderr.contains("`findings` of 100") && ran.stdout.matches("error[").count() < 30, "{ran:?}");
}

#[test]
fn a_yaml_alias_bomb_is_refused() {
    let levels: String =
        (1..12).map(|level| format!("  a{level}: &a{level} [{}]\n", format!("*a{},", level - 1).repeat(9))).collect();
    let folder = Folder::new();
    folder.write("bomb.yaml", format!("weights:\n  a0: &a0 [1]\n{levels}")).write("game.json", example("game.json"));
    let said = folder.run(&["eval", "game.json", "--profile", "bomb.yaml"]).exits(2).stderr;
    // The weights are wrong too, so a refusal alone would not show that the aliases were left unexpanded.
    assert!(said.contains("bomb.yaml") && said.contains("repetition limit"), "{said}");
}

#[test]
fn names_stay_text_in_a_terminal_and_a_spreadsheet() {
    let text =
        example("broken.json").replace("North", "\\u001b[2J\\u009b").replace("Wayside Healer", "\\u001b]0;x\\u0007");
    let folder = Folder::new();
    folder.write("=SUM(1).json", text.replace("\"LIFE\"", "\"LIFE\u{9b}\""));
    for command in ["check", "eval", "review", "stats"] {
        let shown = folder.run(&[command, "=SUM(1).json"]).screen();
        assert!(
            shown.len() > 200 && !shown.contains(|letter: char| letter.is_control() && letter != '\n'),
            "{shown:?}"
        );
    }
    let table = folder.run(&["eval", "=SUM(1).json", "--at", "end", "--format", "csv"]).stdout;
    assert!(table.lines().nth(1).unwrap().starts_with("'=SUM"), "{table}");
}

#[test]
fn an_absurd_power_is_unknown() {
    let folder = Folder::new();
    for (name, power) in [("huge.json", "1e308"), ("star.json", "*")] {
        folder.write(name, example("game.json").replace(r#""power":"5""#, &format!(r#""power":"{power}""#)));
    }
    let rows = |name| folder.run(&["eval", name, "--format", "csv"]).exits(0).stdout.replace(name, "");
    folder.write("usual.json", example("game.json"));
    assert_eq!(rows("huge.json"), rows("star.json"));
    assert_ne!(rows("huge.json"), rows("usual.json"));
}

/// `FUZZ_ROUNDS` and `FUZZ_SEED` make a longer or another run.
fn fuzzing() -> (u64, fastrand::Rng) {
    let setting = |name: &str, usual: u64| std::env::var(name).map_or(usual, |value| value.parse().unwrap());
    (setting("FUZZ_ROUNDS", 1), fastrand::Rng::with_seed(setting("FUZZ_SEED", 1)))
}

/// Runs each command over the mutants. `Folder::run` fails on a crash, and a built-in script must not stumble either.
fn survive(mutants: impl Iterator<Item = (String, Vec<u8>)>) {
    let folder = Folder::new();
    for (name, bytes) in mutants {
        folder.write(&format!("in/{name}"), bytes);
    }
    let commands: [&[&str]; 7] = [
        &["check", "in"],
        &["check", "in", "--diff", "--unsafe-fixes"],
        &["eval", "in", "--format", "csv"],
        &["stats", "in"],
        &["review", "in"],
        &["formations", "detect", "in"],
        &["convert", "in", "--to", "mtg-replay", "--derive-l2", "--out", "out"],
    ];
    for command in commands {
        let said = folder.run(command).stderr;
        let stumble = said
            .find("<built-in>")
            .map(|at| said[..at].lines().rev().take(2).chain(said[at..].lines().take(5)).collect::<Vec<_>>());
        assert_eq!(stumble, None, "{command:?}");
    }
}

fn mutate_bytes(bytes: &mut Vec<u8>, random: &mut fastrand::Rng) {
    const PIECES: [&str; 14] =
        ["\"", "{", "}", "[", "]", ",", ":", "\n", "(", "\\", "é", "-1", "99999999999999999999", "/*"];
    let at = random.usize(..=bytes.len());
    let end = (at + random.usize(..40)).min(bytes.len());
    match random.u8(..8) {
        0 => bytes.truncate(at),
        1 | 2 => drop(bytes.drain(at..end)),
        3 => bytes.insert(at, random.u8(..)),
        4 => drop(bytes.splice(at..at, bytes[at..end].to_vec())),
        _ => drop(bytes.splice(at..at, PIECES[random.usize(..PIECES.len())].bytes())),
    }
}

fn mutate_value(value: &mut Value, random: &mut fastrand::Rng) {
    let mut children: Vec<&mut Value> = match value {
        Value::Array(items) => items.iter_mut().collect(),
        Value::Object(members) => members.values_mut().collect(),
        _ => Vec::new(),
    };
    if !children.is_empty() && random.u8(..12) > 0 {
        let child = random.usize(..children.len());
        return mutate_value(children[child], random);
    }
    let numbers = json!([0, -1, 1_000_000_000_000_000_000_i64, i64::MAX, i64::MIN, u64::MAX, 1e308, 0.5]);
    let others =
        json!([null, "", "P2", "P9", "c1", "t1", "s1", "P1:hand", "battlefield", "T4294967295.MP1", [], {}, true]);
    let choices = if value.is_number() || random.u8(..8) == 0 { numbers } else { others };
    *value = choices[random.usize(..choices.as_array().unwrap().len())].clone();
}

#[test]
fn no_mutant_of_an_example_file_crashes_a_command() {
    let (rounds, mut random) = fuzzing();
    let paths = ignore::Walk::new(project("examples")).map(|entry| entry.unwrap().into_path());
    let is_sample = |path: &std::path::PathBuf| {
        path.extension().is_some_and(|ending| !["rs", "py", "md"].iter().any(|code| ending == *code))
    };
    let mut paths: Vec<_> = paths.filter(is_sample).collect();
    paths.sort();
    for _ in 0..rounds {
        let samples = paths.iter().flat_map(|path| (0..4).map(move |copy| (path, copy)));
        survive(samples.map(|(path, copy)| {
            let mut bytes = std::fs::read(path).unwrap();
            match serde_json::from_slice::<Value>(&bytes).ok().filter(|_| copy > 0) {
                Some(mut value) => {
                    (0..copy * copy * 3).for_each(|_| mutate_value(&mut value, &mut random));
                    bytes = value.to_string().into_bytes();
                }
                None => (0..=copy).for_each(|_| mutate_bytes(&mut bytes, &mut random)),
            }
            (format!("{copy}-{}", path.file_name().unwrap().display()), bytes)
        }));
    }
}

/// A game with one number that nothing could count up to.
fn games_with_a_huge_number() -> Vec<(String, Vec<u8>)> {
    let huge = [
        ("/initial_state/zones/P1:library", json!({"count": 1_000_000_000_000_000_000_i64})),
        ("/initial_state/zones/P1:hand", json!({"count": i64::MAX})),
        ("/initial_state/players/P1/life", json!(i64::MIN)),
        ("/views_l2/0/l1_range/1", json!(1_u64 << 63)),
        ("/views_l2/0/l1_range/1", json!(i64::MAX)),
        ("/meta/turns", json!(i64::MAX)),
        ("/events/50/t", json!("T4294967295.MP1")),
    ];
    let mut games = Vec::new();
    for (number, (pointer, value)) in huge.into_iter().enumerate() {
        let mut game = game(1, 2);
        *game.pointer_mut(pointer).unwrap() = value;
        games.push((format!("{number}.json"), game.to_string().into_bytes()));
    }
    games
}

#[test]
fn huge_numbers_crash_no_command_and_no_built_in_script() {
    survive(games_with_a_huge_number().into_iter());
}

/// A count stays a number. No row, move or card is made for each thing that it counts.
#[test]
fn output_does_not_grow_with_a_number_in_the_file() {
    let folder = Folder::new();
    let usual = game(1, 2).to_string();
    let commands: [&[&str]; 3] =
        [&["eval", "-", "--format", "csv"], &["convert", "-", "--to", "pcgn"], &["convert", "-", "--derive-l2"]];
    for command in commands {
        let usual_size = folder.pipe(command, usual.as_bytes()).exits(0).stdout.len();
        for (name, bytes) in games_with_a_huge_number() {
            let size = folder.pipe(command, &bytes).stdout.len();
            assert!(size < 2 * usual_size, "{command:?} on {name}: {size} bytes, against {usual_size}");
        }
    }
}

#[test]
fn no_mutant_of_a_pack_file_crashes_the_loader() {
    let (rounds, mut random) = fuzzing();
    let paths = [
        "rules/lint/mtg/life-total-mismatch.yaml",
        "rules/dimensions/tempo.rhai",
        "rules/profiles/spec.yaml",
        "rules/games/mtg.yaml",
    ];
    for path in (0..rounds * 2).flat_map(|_| paths) {
        let mut bytes = std::fs::read(project(path)).unwrap();
        mutate_bytes(&mut bytes, &mut random);
        let command = if path.contains("lint") { "check" } else { "eval" };
        let ran = Folder::new().write(path, bytes).run(&[command, &project("examples/broken.json"), "--pack", "."]);
        assert!(ran.code < 2 || ran.stderr.contains("error"), "{ran:?}");
    }
}

#[test]
fn a_number_too_large_to_count_with_is_a_finding() {
    for pointer in ["/views_l2/0/l1_range/1", "/initial_state/players/P1/life", "/events/5/i", "/meta/turns"] {
        let mut game = game(1, 2);
        *game.pointer_mut(pointer).unwrap() = json!(1_u64 << 63);
        let ran = Folder::new().pipe(&["check", "-", "--format", "json"], game.to_string().as_bytes()).exits(1);
        assert_eq!(ran.list("diagnostics").iter().map(|found| &found["pointer"]).collect::<Vec<_>>(), [pointer]);
    }
}
