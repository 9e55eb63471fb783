//! Formations on boards, in games and in decks, and in their evaluation.

use serde_json::{Value, json};

use super::{assert_has, detect, position, row, rows, with_cards};
use crate::support::{Folder, shared};

#[test]
fn the_papers_example_comes_out_from_real_card_texts() {
    let Some(cards) = shared("cards/self-play-cards.json.gz") else { return };
    let pool: Value = serde_json::from_reader(std::io::BufReader::new(flate2::read::GzDecoder::new(
        std::fs::File::open(cards).unwrap(),
    )))
    .unwrap();
    let folder = Folder::new();
    for (more, damage, share) in [(None, 3, 0.375), (Some("Zulaport Cutthroat"), 6, 0.75)] {
        let named: Vec<&str> = ["Viscera Seer", "Blood Artist"].into_iter().chain(more).collect();
        let mut game = position(&[named.as_slice(), &["Zombie"; 3], &["Swamp"; 5]].concat(), 8);
        game["card_index"] = named.iter().map(|&name| (name, pool[name].clone())).collect();
        game["card_index"]["Zombie"] = json!({"name": "Zombie", "type": "Token Creature — Zombie"});
        let found = rows(folder.write_json("game.json", &game), &["game.json", "--at", "end"]);
        let expected = json!({
            "player": "P1", "completeness": 1.0, "missing": [], "output_type": "damage", "value": damage, "iterations": 3,
            "limiter": "fodder", "lethal": false, "share_of_life": share,
            "totals": {"damage": damage, "life_gain": damage, "scry": 3},
        });
        assert_has(&row(&found, "aristocrats"), &expected);
    }
}

#[test]
fn a_typed_board_is_reported() {
    let folder = with_cards();
    let screen = |arguments: &[&str]| detect(&folder, arguments).exits(0).screen();
    insta::assert_snapshot!(
        [
            screen(&["--board", "Seer, Mourner, 3x Zombie token, 5 Swamp", "--opponent-life", "8"]),
            screen(&[
                "--board",
                "seer, Vess, Last Mourner, Skeleton, 4 Swamp, 2 Swamp (tapped)",
                "--opponent-life",
                "3"
            ]),
            screen(&["--board", "Seer, Zombie token", "--hand", "Mourner, Seek"]),
            screen(&["--board", "Seer, Mourner", "--why", "aristocrats"]),
            screen(&["--board", "Seer, Swamp", "--graveyard", "Tithe", "--why", "drain_loop"]),
            screen(&["--board", "Swamp"]),
        ]
        .join("\n")
    );
}

#[test]
fn misspelt_cards_and_formations_get_a_suggestion() {
    let folder = with_cards();
    assert!(detect(&folder, &["--board", "Morner"]).exits(2).stderr.contains("`Mourner`"));
    assert!(detect(&folder, &["--board", "Seer", "--why", "aristocrat"]).exits(2).stderr.contains("`aristocrats`"));
    assert!(detect(&folder, &[]).exits(2).stderr.contains("--board"));
}

#[test]
fn a_game_is_searched_turn_by_turn() {
    let mut game = position(&["Seer", "Mourner", "Skeleton"], 20);
    game["events"] = json!([
        {"i": 0, "t": "T1.UP", "a": "SYS", "type": "ACTIVE_PLAYER_CHANGE", "data": {"new_player": "P1", "turn_number": 1}},
        {"i": 1, "t": "T2.UP", "a": "SYS", "type": "ACTIVE_PLAYER_CHANGE", "data": {"new_player": "P2", "turn_number": 2}},
        {"i": 2, "t": "T2.MP1", "a": "SYS", "type": "MOVE", "data": {"obj": "c2", "from": "battlefield", "to": "exile"}},
    ]);
    let folder = with_cards();
    folder.write_json("game.json", &game);
    let seen = |at| -> Vec<Value> {
        let brief = |row: &Value| json!([row["turn"], row["event"], row["missing"], row["value"]]);
        rows(&folder, &["game.json", "--at", at]).iter().map(brief).collect()
    };
    assert_eq!(seen("turns"), [json!([1, 0, [], 1]), json!([2, 2, ["death payoff"], null])]);
    assert_eq!(seen("end"), seen("turns")[1..]);
}

#[test]
fn a_decklist_shows_what_it_can_assemble_and_what_is_one_card_away() {
    let folder = with_cards();
    folder.write("deck.txt", "1 Seer\n1 Mourner\n1 Skeleton\n1 Tithe\n1 Seek\n1 Skelton\n30 Swamp\n");
    folder.write(
        "house/formations/pair.yaml",
        "nodes: [{ id: a, role: enabler, cards: Tithe }, { id: b, role: enabler, cards: 'Vess, Last Mourner' }]",
    );
    insta::assert_snapshot!(detect(&folder, &["deck.txt", "--pack", "house"]).exits(0).screen());
}

#[test]
fn only_the_deck_counts_and_the_rest_is_told() {
    let folder = with_cards();
    for (list, has_both, told) in [
        ("1x Tithe [Drain]\n1x Mourner [Maybeboard{noDeck}]", false, "cards not counted: 1 in the maybeboard"),
        ("1x Tithe [Drain]\n2x Mourner [Sideboard]", false, "cards not counted: 2 in the sideboard"),
        ("1 Tithe\n98 Swamp\n\nSIDEBOARD:\n1 Seek\n\n1 Mourner", true, "line 7: Mourner is taken for the commander"),
        ("1 tithe // tithe (SLD) 3\n1 mourner", true, ""),
        ("card_name,amount\nTithe,4\nMourner,4", true, ""),
    ] {
        let ran = detect(folder.write("deck", list), &["deck"]).exits(0);
        assert_eq!(ran.stdout.contains("[lifegain]: complete"), has_both, "{list}");
        assert!(!ran.stderr.contains("warning"), "{list}: {}", ran.stderr);
        assert!(ran.stderr.contains(told) && ran.stderr.is_empty() == told.is_empty(), "{list}: {}", ran.stderr);
    }
    for (list, cause) in [("Mazo\n4 Diezmo (ABC) 1", "export it in English"), ("4 Tithe\nfour Seer", "line 2")] {
        assert!(detect(folder.write("deck", list), &["deck"]).exits(2).stderr.contains(cause), "{list}");
    }
}

#[test]
fn a_commander_decklist_brings_its_own_combos() {
    let entry = |name| json!({"quantity": 1, "name": name});
    let deck = json!({
        "format": "mtg-commander-decklist", "version": "1.0.0", "meta": {"deck_name": "Wake"},
        "commander": [entry("Vess, Last Mourner")], "main": [entry("Seer"), entry("Skeleton")],
        "deck_rules": {"combos": [
            {"id": "wake", "name": "Wake", "pieces": ["Seer", "Vess, Last Mourner"], "result": "A drain"},
            {"id": "dream", "name": "Dream", "pieces": ["Seer", "Tithe"], "result": "A larger drain"},
        ]},
    });
    let found = rows(with_cards().write_json("deck.json", &deck), &["deck.json"]);
    assert_has(&row(&found, "aristocrats"), &json!({"missing": [], "turn": null}));
    assert_has(&row(&found, "wake"), &json!({"completeness": 1.0}));
    assert_has(&row(&found, "dream"), &json!({"completeness": 0.5, "missing": ["Tithe"]}));
}

#[test]
fn formation_value_feeds_three_dimensions_and_is_explained() {
    let folder = with_cards();
    folder.write_json("game.json", &position(&["Tithe"], 20));
    folder.write(
        "house/formations/tithe.yaml",
        "nodes: [{ role: payoff, cards: Tithe }]\noutput: { repeatability: unlimited }",
    );
    let eval = |more: &[&str]| {
        folder.run(&[&["eval", "game.json", "--at", "end", "--profile", "spec"], more].concat()).exits(0)
    };
    let [without, with] = [&[][..], &["--pack", "house"]]
        .map(|pack| eval(&[pack, &["--format", "json"]].concat()).list("rows").remove(0));
    for dimension in ["synergy", "explosiveness", "inevitability"] {
        assert!(with[dimension].as_f64() > without[dimension].as_f64(), "{dimension}");
    }
    assert_eq!(with["tempo"], without["tempo"]);
    let explained = eval(&["--pack", "house", "--explain"]).stdout;
    assert!(explained.lines().any(|line| line.contains("formations") && line.contains("Tithe")), "{explained}");
}
