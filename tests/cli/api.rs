//! The Rust API gives what the command line does.

use manalint::{Analyzer, Options};
use serde_json::{Value, json};

use crate::support::{Folder, example, gzip};

const BIG_SWING: &str = "
id: big-swing
severity: warning
summary: A player loses life.
on: [LIFE]
when: event.data.delta < 0
once: true
message: life is lost
";

fn analyzer(options: Options) -> Analyzer {
    Analyzer::new(options).unwrap()
}

/// The library calls every file `replay`.
fn printed(command: &str, text: &str, key: &str) -> Vec<Value> {
    Folder::new().write("replay", text).run(&[command, "replay", "--format", "json"]).list(key)
}

#[test]
fn findings_standings_reviews_and_statistics_are_those_of_the_commands() {
    let analyzer = analyzer(Options::default());
    let text = example("broken.json");
    let found = analyzer.check(text.as_bytes()).unwrap();
    let found: Vec<_> = found.iter().map(|it| json!([it.rule, it.pointer, it.line, it.column, it.help])).collect();
    let shown = printed("check", &text, "diagnostics");
    let shown: Vec<_> =
        shown.iter().map(|it| json!([it["rule"], it["pointer"], it["line"], it["column"], it["help"]])).collect();
    assert!(!found.is_empty());
    assert_eq!(found, shown);

    let chances: Vec<_> =
        analyzer.evaluate(text.as_bytes()).unwrap().iter().map(|row| json!(row.win_probability)).collect();
    let shown: Vec<_> = printed("eval", &text, "rows").iter().map(|row| row["win_probability"].clone()).collect();
    assert_eq!(chances, shown);
    assert_eq!(analyzer.review(text.as_bytes(), None).unwrap(), printed("review", &text, "rows"));
    assert_eq!(analyzer.statistics(text.as_bytes()).unwrap(), printed("stats", &text, "rows"));
}

#[test]
fn a_fixed_file_is_what_the_command_writes() {
    let packed = gzip(example("broken.json").as_bytes());
    let fixed = analyzer(Options::default()).fix(&packed).unwrap();
    let folder = Folder::new();
    let ran = folder.write("game.json.gz", &packed).run(&["check", "--fix", "game.json.gz", "--format", "json"]);
    assert!(fixed.count > 0);
    assert_eq!(fixed.bytes, std::fs::read(folder.path("game.json.gz")).unwrap());
    assert_eq!(fixed.remaining.len(), ran.list("diagnostics").len());
}

#[test]
fn a_pack_and_a_config_come_from_memory() {
    let config = "
overrides: [{files: strict/, rules: {big-swing: error}}]
suppress: [{files: old/, rules: big-swing}]";
    let analyzer =
        analyzer(Options::default().pack_files([("rules/lint/mtg/big-swing.yaml", BIG_SWING)]).config_text(config));
    let severities = |path| {
        let found = analyzer.check_as(path, example("game.json").as_bytes()).unwrap();
        found.iter().map(|found| found.severity).collect::<Vec<_>>()
    };
    assert_eq!(severities("game.json"), ["warning"]);
    assert_eq!(severities("strict/game.json"), ["error"]);
    assert!(severities("old/game.json").is_empty());
}

#[test]
fn cards_come_from_memory() {
    let deck = b"4 Ember Fox\n4 Embr Fox\n";
    let cards = json!([{"object": "card", "name": "Ember Fox", "layout": "normal", "type_line": "Creature", "mana_cost": "{R}"}]);
    let found = analyzer(Options::default().card_bytes(cards.to_string())).check(deck).unwrap();
    assert!(found.iter().any(|found| found.line == 2 && found.message.contains("Embr Fox")), "{found:?}");
    assert!(Analyzer::new(Options::default().card_bytes("not cards")).is_err());
}

#[test]
fn a_mistake_in_the_options_is_named() {
    let mistake = Analyzer::new(Options::default().profile("spek")).err().unwrap();
    assert!(mistake.to_string().contains("did you mean `spec`"), "{mistake}");
    let mistake = Analyzer::new(Options::default().pack_files([("rules/lnt/a.yaml", BIG_SWING)])).err().unwrap();
    assert!(mistake.to_string().contains("did you mean `rules/lint`"), "{mistake}");
}
