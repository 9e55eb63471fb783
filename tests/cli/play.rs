//! A rule about play finds the same fault in a sheet, in PCGN and in the replay that they convert to.

use serde_json::{Value, json};

use crate::support::Folder;

/// Invented ones.
fn cards() -> Value {
    let creature = |name: &str, text: &str| json!({"name": name, "type_line": "Creature", "mana_cost": "{G}", "power": "2", "toughness": "2", "oracle_text": text});
    let spell = |name: &str, kind: &str, text: &str| json!({"name": name, "type_line": kind, "mana_cost": "{G}", "oracle_text": text});
    json!([
        {"name": "Forest", "type_line": "Basic Land — Forest", "mana_cost": "", "oracle_text": "({T}: Add {G}.)"},
        creature("Bear", ""),
        creature("Boar", ""),
        creature("Raider", "Haste"),
        creature("Warden", "Vigilance"),
        creature("Piper", "{T}: You may put a land card from your hand onto the battlefield."),
        spell("Study", "Sorcery", "Draw a card."),
        spell("Rouse", "Instant", "Untap target creature."),
        spell("Watchfire", "Enchantment", "Creatures you control have vigilance."),
    ])
}

fn folder() -> Folder {
    let folder = Folder::new();
    folder.write_json("cards.json", &cards());
    folder
}

fn check(folder: &Folder, text: &str) -> Vec<Value> {
    folder.pipe(&["check", "-", "--cards", "cards.json", "--format", "json"], text.as_bytes()).list("diagnostics")
}

fn convert(folder: &Folder, text: &str, to: &str) -> String {
    folder.pipe(&["convert", "-", "--cards", "cards.json", "--to", to], text.as_bytes()).exits(0).stdout
}

/// Its moves go one to a line.
fn sheet(moves: &str) -> String {
    format!("[Event \"Test\"]\n{}\n", moves.replace(" | ", "\n"))
}

fn rules(findings: &[Value]) -> Vec<&str> {
    findings.iter().map(|finding| finding["rule"].as_str().unwrap()).collect()
}

#[test]
fn a_sheets_last_move_gets_the_finding_that_its_replay_gets() {
    let faults = [
        ("cast Bear | attack Bear", "illegal-attacker", "it is summoning sick"),
        ("land Forest | next | next | attack Forest", "illegal-attacker", "it is not a creature"),
        ("land Forest | next | next | cast Bear | attack Forest", "illegal-attacker", "it is not a creature"),
        ("cast Raider | attack Raider | land Forest | attack Raider", "illegal-attacker", "it is tapped"),
        (
            "cast Raider | attack Raider | next | cast Raider | attack Raider | block Raider",
            "illegal-blocker",
            "tapped",
        ),
        (
            "cast Bear | cast Boar | next | cast Warden | next | attack Bear | block Warden > Boar",
            "block-of-non-attacker",
            "Boar",
        ),
        ("cast Raider | phase end | attack Raider", "attack-out-of-turn", "in the END phase"),
        ("phase end | land Forest", "land-out-of-turn", "in the END phase"),
        ("hand>Study>stack | land Forest", "land-out-of-turn", "while the stack is not empty"),
        ("phase end | cast Study", "sorcery-out-of-turn", "in the END phase"),
    ];
    let folder = folder();
    // A sheet's messages have no ids.
    let ids = regex::Regex::new(r" \(c\d+\)").unwrap();
    for (moves, rule, words) in faults {
        let text = sheet(moves);
        let found = check(&folder, &text);
        assert_eq!(rules(&found), [rule], "{moves}");
        assert!(found[0]["message"].as_str().unwrap().contains(words), "{moves}: {}", found[0]);
        assert_eq!(found[0]["line"], text.lines().count(), "{moves}");
        let in_replay = check(&folder, &convert(&folder, &text, "mtg-replay"));
        assert_eq!(rules(&in_replay), [rule], "{moves}");
        let message = ids.replace_all(in_replay[0]["message"].as_str().unwrap(), "");
        assert_eq!(found[0]["message"], *message, "{moves}");
    }
}

#[test]
fn pcgn_gets_it_too() {
    let folder = folder();
    let found = check(&folder, &convert(&folder, &sheet("phase end | land Forest"), "pcgn"));
    assert_eq!(rules(&found), ["land-out-of-turn"]);
    assert_eq!(found[0]["pointer"], "/game/1");
}

#[test]
fn what_a_sheet_cannot_say_is_not_held_against_it() {
    let sound = [
        "cast Bear | next | next | cast Bear | dies Bear | attack Bear",
        "cast Warden | next | cast Bear | next | attack Warden | next | attack Bear | block Warden",
        "cast Raider | attack Raider | next | cast Raider | attack Raider | 1: cast Rouse | block Raider",
        "cast Watchfire | cast Raider | attack Raider | next | cast Raider | attack Raider | block Raider",
        "cast Bear | cast Boar | next | cast Warden | next | attack Bear | attack Boar | block Warden > Bear",
        "cast Piper | next | next | phase end | activate Piper | hand>Forest>battlefield",
        "cast Raider | attack Raider | hand>Study>stack | stack>Study>graveyard",
        "cast Raider | phase>next | phase>next | phase>next | land Forest | attack Raider",
    ];
    let folder = folder();
    for moves in sound {
        assert_eq!(check(&folder, &sheet(moves)), [] as [Value; 0], "{moves}");
    }
}

#[test]
fn a_fault_that_the_reader_notes_gets_no_second_finding() {
    let faults = [
        ("land Forest | attack Bear", "pcgn-card-not-in-play"),
        ("activate Piper | attack Piper", "pcgn-card-not-in-play"),
        ("cast Bear | next | attack Bear", "pcgn-other-players-card"),
        ("cast Bear | next | 1: attack Bear", "pcgn-move-out-of-turn"),
        ("land Forest | 2: land Forest", "pcgn-move-out-of-turn"),
        ("land Forest | 2: cast Study", "pcgn-unexplained-response"),
        ("hand>Study>stack | land Forest | cast Bear | next", "pcgn-stack-left-over"),
        ("cast Bear | two turns later | attack Bear", "pcgn-unreadable-move"),
        ("cast Bear | concede | attack Bear", "pcgn-move-after-loss"),
    ];
    let folder = folder();
    for (moves, rule) in faults {
        assert_eq!(rules(&check(&folder, &sheet(moves))), [rule], "{moves}");
    }
}

#[test]
fn a_packs_rule_runs_on_sheets_only_if_it_is_about_play() {
    let folder = folder();
    for about in ["play", "notation"] {
        let rule = format!("id: {about}\nabout: {about}\non: [PLAY_LAND]\nmessage: a land\nat: /data/card\n");
        folder.write(&format!("house/rules/lint/mtg/{about}.yaml"), rule);
    }
    folder.write("manalint.yaml", "packs: [house]");
    let text = sheet("land Forest");
    assert_eq!(rules(&check(&folder, &text)), ["play"]);
    assert_eq!(rules(&check(&folder, &convert(&folder, &text, "mtg-replay"))), ["notation", "play"]);
}
