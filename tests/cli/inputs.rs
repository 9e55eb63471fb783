//! Which files a run reads, what it calls the ones that it cannot, and where it says that a finding is.

use serde_json::{Value, json};

use crate::support::{Folder, example};

fn one_line(text: &str) -> String {
    serde_json::from_str::<Value>(text).unwrap().to_string()
}

fn files_with_findings(folder: &Folder, arguments: &[&str]) -> Vec<Value> {
    let ran = folder.run(&[&["check", "--format", "json"], arguments].concat());
    ran.list("diagnostics").iter().map(|found| found["file"].clone()).collect()
}

#[cfg(unix)]
#[test]
fn a_linked_folder_is_read_once_and_globs_see_through_a_link() {
    use std::os::unix::fs::symlink;

    let folder = Folder::new();
    folder.write("store/bad.json", example("broken.json")).write("repo/2025/own.json", example("broken.json"));
    let links = [("../store", "games"), ("../store", "twice"), ("2025", "latest"), ("..", "up"), ("gone", "dangling")];
    for (target, link) in links {
        symlink(target, folder.path(&format!("repo/{link}"))).unwrap();
    }
    assert_eq!(files_with_findings(&folder, &["repo"]), ["repo/2025/own.json", "repo/games/bad.json"]);
    folder.run(&["check", "repo"]).exits(1);
    symlink("gone.json", folder.path("repo/lost.json")).unwrap();
    assert!(folder.run(&["check", "repo"]).exits(2).stderr.contains("repo/lost.json"));

    symlink("repo", folder.path("link")).unwrap();
    let through_link = folder.path("link/2025/own.json").display().to_string();
    for config in ["exclude: 2025/*", "overrides: [{ files: 2025/*, rules: { life-total-mismatch: off } }]"] {
        folder.write("repo/manalint.yaml", config);
        folder.run(&["check", "--skip-foreign", "--config", "repo/manalint.yaml", &through_link]).exits(0);
    }
}

#[test]
fn a_file_whose_name_starts_with_a_dash_is_a_file() {
    let folder = Folder::new();
    folder.write("-old.json", example("broken.json")).write("--fix.json", example("broken.json"));
    assert_eq!(
        files_with_findings(&folder, &["--skip-foreign", "-old.json", "--fix.json"]),
        ["-old.json", "--fix.json"]
    );
    assert!(folder.run(&["check", "-new.json"]).exits(2).stderr.contains("unexpected argument"));
}

#[test]
fn what_is_not_json_is_named_by_every_command_and_skipped_unless_it_poses_as_a_replay() {
    let cases = [
        ("Match_GameLog_1.dat", "\u{1}\u{0}\u{4}$\u{12}@P@PNorth joined the game.\u{7}@PNorth rolled a 4.", "MTGO"),
        (
            "mtgo.txt",
            "North joined the game.\nNorth chooses to play first.\nTurn 1: North\nNorth plays Forest.\n",
            "MTGO",
        ),
        ("game.hsreplay.xml", "<?xml version=\"1.0\"?>\n<HSReplay version=\"1.7\"></HSReplay>", "HSReplay XML"),
        ("combat.log", "[You] Leader is Harbor Captain [\"ST01-001\">ST01-001]\n[You] End Turn\n", "OPTCGSim"),
        ("settings.yaml", "packs: []\n", "no notation"),
    ];
    let folder = Folder::new();
    for (name, text, what) in cases {
        folder.write(name, text);
        for (command, code) in [("check", 1), ("eval", 2), ("review", 2), ("stats", 2), ("convert", 2)] {
            let said = folder.run(&[command, name]).exits(code).screen();
            assert!(
                said.contains(what) && said.contains("Arena logs") && !said.contains("valid JSON"),
                "{command}: {said}"
            );
        }
        folder.run(&["check", "--skip-foreign", name]).exits(0);
    }
    folder.run(&["check"]).exits(0);
    folder.write("game.json", "version https://git-lfs.github.com/spec/v1\n");
    assert!(folder.run(&["check"]).exits(1).stdout.contains("Git LFS"));
    folder.write("game.replay", example("broken.json")).run(&["check", "--skip-foreign", "game.replay"]).exits(1);
}

#[test]
fn a_finding_in_json_lines_is_at_its_line_of_the_real_file() {
    let folder = Folder::new();
    let clean = one_line(&example("game.json"));
    folder.write("games.jsonl", format!("{clean}\n\n{}\n", one_line(&example("broken.json"))));
    let shown = |format: &str| folder.run(&["check", "games.jsonl", "--format", format]).exits(1);
    assert!(shown("github").stdout.starts_with("::error file=games.jsonl,line=3,endLine=3,"));
    let found = shown("json").list("diagnostics").remove(0);
    assert_eq!(
        json!([found["file"], found["path"], found["line"], found["related"][0]["line"]]),
        json!(["games.jsonl:3", "games.jsonl", 3, 3])
    );
    let place = format!("games.jsonl:3:{}", found["column"]);
    for format in ["pretty", "concise", "junit"] {
        assert!(shown(format).stdout.contains(&place), "{format}");
    }
    let sarif = shown("sarif").json();
    let location = &sarif["runs"][0]["results"][0]["locations"][0]["physicalLocation"];
    assert_eq!(
        json!([location["artifactLocation"]["uri"], location["region"]["startLine"]]),
        json!(["games.jsonl", 3])
    );
    folder.write("manalint.yaml", "suppress: [{ files: '*.jsonl' }]").run(&["check", "games.jsonl"]).exits(0);
}

#[test]
fn sarif_doubles_braces_and_describes_each_rule_in_full() {
    let folder = Folder::new();
    folder.write("game.json", example("game.json").replacen("\"delta\":-", "\"delta\":\"{1}\",\"was\":-", 1));
    let run =
        folder.run(&["check", "--format", "sarif", "--select", "invalid-value"]).exits(1).json()["runs"][0].clone();
    assert!(run["results"][0]["message"]["text"].as_str().unwrap().ends_with("it is \"{{1}}\""));
    let rule = &run["tool"]["driver"]["rules"][0];
    let [short, full] = ["shortDescription", "fullDescription"].map(|key| rule[key]["text"].as_str().unwrap());
    assert!(full.starts_with(short) && full.len() > short.len() + 20, "{full}");
}

#[test]
fn a_slip_in_yaml_is_named() {
    let cases = [
        ("rules:\n\tsecond-land-drop: error\n", "indent with spaces, not tabs"),
        ("rules:\n  unnamed-object: off\n\tsecond-land-drop: error\n", "indent with spaces, not tabs"),
        ("exclude: *.json\n", "cannot start with `*`"),
        ("exclude: @drafts\n", "cannot start with `@`"),
        ("fail-on: note\n  baseline: known.json\n", "indented too far"),
        ("rules:\n    unnamed-object: off\n  second-land-drop: error\n", "as far as the keys"),
        ("baseline: \"C:\\work\\known.json\"\n", "single quotes"),
    ];
    for (config, words) in cases {
        let said = Folder::new().write("manalint.yaml", config).run(&["check"]).exits(2).stderr;
        assert!(said.contains(words) && said.contains("manalint.yaml:"), "{config}{said}");
    }
}

#[test]
fn a_setting_that_cannot_do_what_was_meant_says_so() {
    let folder = Folder::new();
    folder.write("game.json", example("game.json"));
    let cases = [
        ("check --select version-not-allowed", 2, "cannot run without a range"),
        ("check --select version-not-allowed,second-land-drop", 0, "cannot run without a range"),
        ("check --select second-land-drop --ignore second-land-drop", 2, "both selected and ignored"),
        ("check --require-version ~1.2 --ignore version-not-allowed", 0, "--require-version has no effect"),
        ("check --unsafe-fixes", 0, "no effect without --fix"),
        ("check --dialect forge", 2, "there is no dialect `forge`"),
        ("eval game.json --turn 99", 0, "no row for turn 99"),
        ("eval game.json --turn 1 --set weights.score.board_presence=0", 0, "counts against its owner"),
        ("eval game.json --turn 1 --set weights.score.board_presence=0.1", 0, "inherited `score_late.board_presence`"),
        ("eval game.json --turn 1 --set weights.score.outlook=0", 0, "weights of their own"),
        ("convert game.json --to pcgn --derive-l2", 2, "only for --to mtg-replay"),
        ("test --filter no-such-file", 0, "no file with examples"),
    ];
    for (command, code, words) in cases {
        let said = folder.run(&command.split(' ').collect::<Vec<_>>()).exits(code).stderr;
        assert_eq!(said.matches(words).count(), 1, "{command}: {said}");
    }
    let both = ["--set", "weights.score.board_presence=0", "--set", "weights.score_late.board_presence=0"];
    assert_eq!(folder.run(&[&["eval", "game.json", "--turn", "1"][..], &both].concat()).stderr, "");
}

#[test]
fn of_two_profiles_for_one_type_the_one_that_extends_the_other_wins_or_else_there_is_a_warning() {
    let cases = [
        ("a-fit", "extends: mine", "a-fit", false),
        ("z-fit", "extends: mine", "z-fit", false),
        ("zz", "", "zz", true),
    ];
    for (name, extends, winner, warns) in cases {
        let folder = Folder::new();
        folder
            .write("game.json", example("game.json"))
            .write("house/rules/profiles/mine.yaml", "game_types: [constructed]");
        folder.write(&format!("house/rules/profiles/{name}.yaml"), format!("{extends}\ngame_types: [Constructed]"));
        let ran = folder.run(&["eval", "game.json", "--pack", "house", "--turn", "1"]).exits(0);
        assert!(ran.stdout.contains(&format!("(profile {winner})")), "{}", ran.stdout);
        assert_eq!(ran.stderr.contains("both claim"), warns, "{}", ran.stderr);
    }
}

#[test]
fn colour_follows_the_flag_and_the_usual_variables() {
    let folder = Folder::new();
    folder.write("game.json", example("broken.json"));
    let cases = [
        ("auto", "NONE", false),
        ("auto", "CLICOLOR_FORCE", true),
        ("always", "NO_COLOR", true),
        ("never", "CLICOLOR_FORCE", false),
    ];
    for (choice, variable, is_coloured) in cases {
        let mut command = folder.command(&["check", "--color", choice]);
        let output = command.env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE").env(variable, "1").output().unwrap();
        assert_eq!(output.stdout.contains(&0x1b), is_coloured, "{choice} with {variable}");
    }
}
