//! Decklists in text, CSV and XML, as files to check.

use serde_json::{Value, json};

use crate::support::{Folder, example, project};

fn with_cards() -> Folder {
    let card =
        |name, cost, line, text| json!({"name": name, "mana_cost": cost, "type_line": line, "oracle_text": text});
    let cards = json!([
        card("Moss Queen", "{G}", "Legendary Creature — Elf", ""),
        card("Moss Twin", "{G}", "Legendary Creature — Elf", "Partner"),
        card("Moss Seer", "{G}", "Legendary Planeswalker — Seer", "+1: Scry 1."),
        card("Moss Elf", "{G}", "Creature — Elf", ""),
        card("Ember Dart", "{R}", "Instant", "Scry 1."),
        card("Forest", "", "Basic Land — Forest", ""),
    ]);
    let folder = Folder::new();
    folder.write_json(".cards.json", &cards).run(&["cards", "import", ".cards.json"]).exits(0);
    folder
}

#[test]
fn findings_are_at_the_lists_own_lines() {
    let folder = with_cards();
    for (list, expected) in [
        ("Deck\n4 Moss Elf\n4 Ember Dart\n52 Forest\n\nSideboard\n2 Moss Queen", &[][..]),
        ("4 Moss Elf\nfour Ember Dart\n2 Mos Elf", &["decklist-unreadable-line 2:1", "decklist-unknown-card 3:3"]),
        ("60 Forest\n\n2 Moss Elf", &["decklist-guessed-split 3:1"]),
        ("Mazo\n4 Elfo (ABC) 1\n56 Bosque (ABC) 2", &["decklist-unknown-card 1:1"]),
        ("1 Moss Queen\n99 Forest", &["decklist-unmarked-commander 1:1"]),
        (
            "Commander\n1 Moss Queen\n\nDeck\n1 Ember Dart\n2 Moss Elf // Moss Elf\n95 Forest",
            &["commander-deck-size 5:1", "color-identity-violation 5:3", "singleton-violation 6:1"],
        ),
        ("Name,Qty,Board\nMoss Elf,1,commander\nForest,99,main", &["illegal-commander 2:1"]),
        ("Commander\n1 Moss Queen\n\n98 Forest\nMoss Elf", &["decklist-unreadable-line 5:1"]),
        // Brawl, in both its sizes.
        ("Commander\n1 Moss Seer\n\nDeck\n59 Forest", &[]),
        ("Commander\n1 Moss Seer\n\nDeck\n99 Forest", &[]),
        // A guess is no ground for an error.
        ("99 Forest\n\n1 Moss Elf", &["decklist-guessed-split 3:1"]),
        ("1 Moss Twin\n\n1 Ember Dart\n98 Forest", &["decklist-guessed-split 1:1"]),
    ] {
        let found = folder.write("deck.txt", list).run(&["check", "deck.txt", "--format", "json"]).list("diagnostics");
        let brief =
            |found: &Value| format!("{} {}:{}", found["rule"].as_str().unwrap(), found["line"], found["column"]);
        assert_eq!(found.iter().map(brief).collect::<Vec<_>>(), expected, "{list}");
    }
}

#[test]
fn a_finding_shows_the_line() {
    let folder = with_cards();
    folder.write("deck.txt", "1 Ember Dart\n1 Mos Elf\n97 Forest\n\nSIDEBOARD:\n1 Moss Elf\n\n1 Moss Queen\n");
    insta::assert_snapshot!(folder.run(&["check", "deck.txt"]).exits(1).screen());
}

#[test]
fn other_text_is_never_taken_for_a_deck() {
    let folder = Folder::new();
    let others = [
        ("shopping.txt", "2 Apples\n12 Eggs\n6 Bread Rolls\n40 Tea Bags\n"),
        ("requirements.txt", "# tools\nnumpy==2.1\nrequests>=2\n"),
        ("garden.txt", "Deck\n12 Oak Boards\n48 Long Screws\n"),
        ("furniture.txt", "Sideboard\n4 Legs\n36 Screws (M4) 12\n"),
        ("trip.txt", "1 Island\n2 Boats\n1 Mountain\n"),
        ("contents.txt", "1 Getting Started\n2 First Steps\n3 Going Further\n"),
        ("stock.csv", "Count,Name\n60,Bolts\n"),
    ];
    let mut named = vec!["check", "--format", "json", "--skip-foreign"];
    for (name, text) in others {
        folder.write(name, text);
        named.push(name);
    }
    for arguments in [&named[..], &["check", "--format", "json", "."]] {
        assert_eq!(folder.run(arguments).exits(0).json()["files"], 0);
    }
}

#[test]
fn a_deck_beside_the_games_is_checked_and_disturbs_nothing_else() {
    let folder = Folder::new();
    let playsets: String = ('A'..='O').map(|letter| format!("4 Elf {letter}\n")).collect();
    folder
        .write("games/game.json", example("game.json"))
        .write("games/commander.json", example("commander-deck.json"))
        .write("games/basic.txt", "4 Elf\n36 Forest\n")
        .write("games/landless.txt", playsets)
        .write("games/forge.dck", "[metadata]\nName=Elves\n[Main]\n4 Elf|ABC\n")
        .write("games/mtgo.dek", "<Deck><Cards Quantity=\"4\" Name=\"Elf\"/></Deck>");
    assert_eq!(folder.run(&["check", "games", "--format", "json"]).exits(0).json()["files"], 6);
    assert!(folder.run(&["formations", "detect", "games"]).exits(0).stdout.contains("basic.txt"));
    for command in ["eval", "stats", "review"] {
        let alone = folder.run(&[command, "games/game.json", "--format", "json"]).exits(0);
        assert_eq!(folder.run(&[command, "games", "--format", "json"]).exits(0).list("rows"), alone.list("rows"));
        folder.run(&[command, "games/basic.txt"]).exits(2);
    }
    folder.run(&["convert", "games", "--out", "converted"]).exits(0);
}

#[test]
fn stats_tells_of_a_guess_and_refuses_an_unreadable_line() {
    let folder = Folder::new();
    let game = project("examples/game.json");
    let stats = |list: &str| folder.write("deck.txt", list).run(&["stats", &game, "--deck", "P1=deck.txt"]);
    assert!(stats("60 Forest\n\n2 Elf").exits(0).stderr.contains("line 3: Elf is taken for the sideboard"));
    assert!(stats("60 Forest\ntwo Elf").exits(2).stderr.contains("line 2: expected a count"));
}

#[test]
fn a_house_rule_may_ask_for_any_field_of_a_json_list() {
    let schema = |name: &str| std::fs::read_to_string(project(&format!("schemas/{name}.schema.json"))).unwrap();
    let mut unvisited: Vec<Value> = vec![serde_json::from_str(&schema("mtg-commander-decklist")).unwrap()];
    while let Some(part) = unvisited.pop() {
        for field in part["properties"].as_object().into_iter().flat_map(|fields| fields.keys()) {
            assert!(schema("decklist-text").contains(&format!("\"{field}\":")), "{field}");
        }
        unvisited.extend(part.as_object().into_iter().flat_map(|members| members.values().cloned()));
    }
    let folder = Folder::new();
    folder.write(
        "house/rules/lint/decklist/mine.yaml",
        "id: mine\non: file\nwhen: replay.json.deck_rules != ()\nmessage: m",
    );
    folder.write("deck.txt", "60 Forest").run(&["check", "deck.txt", "--pack", "house"]).exits(0);
}
