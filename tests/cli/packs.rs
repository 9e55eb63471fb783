//! A user's pack: it takes effect with the same binary, and its mistakes are shown in it.

use serde_json::{Value, json};

use crate::support::{Folder, example, project};

const RULE: &str = "house/rules/lint/mtg/mine.yaml";
const DIMENSION: &str = "house/rules/dimensions/mine.rhai";

fn with_pack(path: &str, text: &str) -> Folder {
    let folder = Folder::new();
    folder.write("game.json", example("game.json")).write("manalint.yaml", "packs: [./house]");
    folder.write("house/rules/.keep", "").write(path, text);
    folder
}

fn rule(when: &str) -> String {
    format!("id: mine\non: [LIFE]\nwhen: {when}\nmessage: found\n")
}

#[test]
fn a_new_rule_fires_and_sees_house_fields() {
    let folder = with_pack(RULE, &rule("event.data.judge_call == true"));
    folder.write("game.json", example("game.json").replacen("\"delta\":", "\"judge_call\":true,\"delta\":", 1));
    let found = folder.run(&["check", "--format", "json"]).exits(0).list("diagnostics");
    assert_eq!(found.iter().map(|found| &found["rule"]).collect::<Vec<_>>(), ["mine"]);
}

#[test]
fn a_rule_replaces_the_built_in_one_with_its_id() {
    let folder = with_pack(RULE, &rule("'false'").replace("mine", "life-total-mismatch"));
    folder.write("game.json", example("broken.json")).run(&["check"]).exits(0);
}

#[test]
fn a_schema_adds_house_requirements() {
    let schema = json!({"properties": {"meta": {"required": ["table"]}}}).to_string();
    let ran = with_pack("house/schemas/mtg-replay.house.json", &schema).run(&["check", "--format", "json"]).exits(1);
    assert_eq!(ran.list("diagnostics").iter().map(|found| &found["pointer"]).collect::<Vec<_>>(), ["/meta"]);
}

#[test]
fn a_weight_changes_by_setting_by_profile_and_by_pack() {
    let profile = "extends: spec\ngame_types: [Constructed]\nweights: { card_advantage: { cap: 4 } }\n";
    let value = |folder: &Folder, options: &[&str]| {
        let ran = folder.run(&[&["eval", "game.json", "--turn", "1", "--format", "json"], options].concat());
        ran.exits(0).list("rows")[0]["card_advantage"].clone()
    };
    let folder = with_pack("mine.yaml", profile);
    assert_eq!(value(&folder, &[]), -0.125);
    assert_eq!(value(&folder, &["--set", "weights.card_advantage.cap=4"]), -0.25);
    assert_eq!(value(&folder, &["--profile", "mine.yaml"]), -0.25);
    assert_eq!(value(&with_pack("house/rules/profiles/mine.yaml", profile), &[]), -0.25);
}

#[test]
fn a_new_dimension_is_a_column() {
    let folder = with_pack(
        DIMENSION,
        "/*---\nweights: { cap: 10, land: 2 }\n---*/\nw.land * you.battlefield.count_of(\"land\")",
    );
    let rows = folder.run(&["eval", "game.json", "--turn", "1", "--format", "json"]).exits(0).list("rows");
    assert_eq!([&rows[0]["mine"], &rows[1]["mine"]], [0.2, -0.2]);
}

#[test]
fn a_mistake_is_shown_at_its_line_and_exits_2() {
    let profile = "house/rules/profiles/mine.yaml";
    let cases = [
        ("check", RULE, rule("'true'").replace("message", "mesage"), 4, "did you mean `message`"),
        ("check", RULE, rule("'true'").replace("LIFE", "LIEF"), 2, "did you mean `LIFE`"),
        ("check", RULE, rule("event.data.detla < 0"), 3, "did you mean `delta`"),
        ("check", RULE, rule("event.player.lief < 0"), 3, "did you mean `life`"),
        ("check", RULE, rule("evnet.data.delta < 0"), 3, "did you mean `event`"),
        ("check", RULE, rule("event.data.delta < \"5\""), 3, "cannot compare"),
        ("check", RULE, rule("event.data.delta"), 3, "true or false"),
        ("check", RULE, rule("event.data.delta <"), 3, ""),
        ("check", RULE, rule("'loop {} true'"), 3, ""),
        ("check", RULE, rule("'fn again(x) { again(x) } again(1)'"), 3, ""),
        ("check", RULE, rule("'let text = \"ab\"; loop { text += text; } true'"), 3, ""),
        ("check", RULE, rule("'import \"secrets\" as s; true'"), 3, "import"),
        ("check", RULE, rule("'sleep(1000); true'"), 3, "cannot sleep"),
        ("check", "manalint.yaml", "\nrules: { second-land-dorp: off }".into(), 2, "did you mean `second-land-drop`"),
        ("check", "manalint.yaml", "\npakcs: []".into(), 2, "did you mean `packs`"),
        (
            "check",
            "house/schemas/mtg-replay.house.json",
            r#"{"$ref": "file:///other.json"}"#.into(),
            1,
            "not a usable schema",
        ),
        (
            "check",
            "house/schemas/mtg-replay.house.json",
            r#"{"$ref": "https://example.invalid/s"}"#.into(),
            1,
            "not a usable schema",
        ),
        ("eval", DIMENSION, "\nyou.hand.cuont".into(), 2, "did you mean `count`"),
        ("eval", DIMENSION, "\nyou.hand.count_of(\"removel\")".into(), 2, "did you mean `removal`"),
        ("eval", profile, "game_types: [Limited]\nweights:\n  tempo: { cpa: 3 }".into(), 3, "did you mean `cap`"),
    ];
    for (command, path, text, line, words) in cases {
        let said = with_pack(path, &text).run(&[command, "game.json"]).exits(2).stderr;
        assert!(said.contains(&format!("{path}:{line}:")) && said.contains(words), "{text}\n{said}");
    }
    insta::assert_snapshot!(with_pack(RULE, &rule("event.data.detla < 0")).run(&["check"]).stderr);
}

#[test]
fn a_failed_example_says_which_way_it_failed() {
    let event =
        |delta: i64| format!("{{ events: [LIFE: {{ player: P1, delta: {delta}, new_total: {} }}] }}", 20 + delta);
    for (bad, good, code, words) in
        [(-6, -1, 0, "2 passed"), (-1, -1, 1, "stayed silent"), (-6, -7, 1, "fired on a good")]
    {
        let text =
            format!("{}examples: {{ bad: [{}], good: [{}] }}", rule("event.data.delta <= -5"), event(bad), event(good));
        assert!(with_pack(RULE, &text).run(&["test", "house"]).exits(code).screen().contains(words), "{text}");
    }
}

fn yaml_files(folder: &str) -> Vec<(String, Value)> {
    let paths = ignore::Walk::new(project(folder)).map(|entry| entry.unwrap().into_path());
    let read = |path: std::path::PathBuf| {
        (path.display().to_string(), serde_yaml::from_str(&std::fs::read_to_string(path).unwrap()).unwrap())
    };
    paths.filter(|path| path.extension().is_some_and(|ending| ending == "yaml")).map(read).collect()
}

#[test]
fn the_editor_schemas_take_our_own_files_and_refuse_a_misspelt_key() {
    let kinds = [
        ("rule", "rules/lint"),
        ("rule", "rules/coach"),
        ("profile", "rules/profiles"),
        ("game", "rules/games"),
        ("dialect", "rules/dialects"),
        ("versions", "rules/versions"),
        ("config", "src/cli/init.yaml"),
        ("statistic", "rules/stats"),
        ("review", "rules/review"),
        ("foreign", "rules/foreign"),
    ];
    for (kind, folder) in kinds {
        let schema = Folder::new().run(&["explain", &format!("{kind}.schema")]).exits(0).json();
        let validator = jsonschema::validator_for(&schema).unwrap();
        // One Piece is defined in its publisher's shape, which has its own schema.
        for (path, mut file) in yaml_files(folder).into_iter().filter(|(path, _)| !path.ends_with("games/optcg.yaml")) {
            assert_eq!(validator.validate(&file).map_err(|error| error.to_string()), Ok(()), "{path}");
            file["mispelt"] = 1.into();
            assert!(!validator.is_valid(&file), "{path}");
        }
    }
}

#[test]
fn every_built_in_rule_has_docs_and_both_kinds_of_example() {
    for (path, rule) in [yaml_files("rules/lint"), yaml_files("rules/coach")].concat() {
        let parts = ["/summary", "/docs", "/examples/match/0", "/examples/no_match/0"];
        // It fires only with a house schema, which a sketch cannot bring; a test above gives it one.
        let lacks = (rule["id"] == "house-schema-violation").then_some(&"/examples/match/0");
        assert_eq!(parts.iter().find(|part| rule.pointer(part).is_none()), lacks, "{path}");
    }
}

#[test]
fn every_built_in_example_of_a_fault_checks_its_message_or_its_place() {
    let mut checked = 0;
    for (path, rule) in [yaml_files("rules/lint"), yaml_files("rules/coach")].concat() {
        for (index, example) in rule["examples"]["match"].as_array().into_iter().flatten().enumerate() {
            let expect = &example["expect"];
            let has_message = expect["message"].as_str().is_some_and(|message| !message.is_empty());
            assert!(has_message || expect["at"].is_string(), "example {index} of {path} needs `message` or `at`");
            checked += 1;
        }
    }
    assert!(checked > 400, "{checked}");
}
