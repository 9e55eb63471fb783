//! `manalint stats`.

use serde_json::{Value, json};

use crate::support::{Folder, project};

fn sample() -> Value {
    serde_json::from_str(&std::fs::read_to_string(project("examples/game.json")).unwrap()).unwrap()
}

/// The sample as a client would log it, with no word of what is in the libraries.
fn without_decks() -> Value {
    let mut game = sample();
    let objects = game["initial_state"]["objects"].as_object_mut().unwrap();
    objects.retain(|_, object| !object["zone"].as_str().unwrap().ends_with("library"));
    game
}

fn first_row(folder: &Folder, options: &[&str]) -> Value {
    folder.run(&[&["stats", "game.json", "--format", "json"], options].concat()).exits(0).list("rows").remove(0)
}

fn by_turn(row: &Value, statistic: &str) -> Vec<Value> {
    row["turns"].as_array().unwrap().iter().map(|turn| turn[statistic].clone()).collect()
}

#[test]
fn one_game_gives_a_card_and_a_folder_gives_totals() {
    let (folder, mut lost) = (Folder::new(), sample());
    lost["meta"]["winner"] = "P2".into();
    let mut rematch = sample();
    rematch["meta"]["game_id"] = "rematch".into();
    folder.write_json("a.json", &sample()).write_json("b.json", &rematch).write_json("c.json", &lost);
    insta::assert_snapshot!(["a.json", "."].map(|path| folder.run(&["stats", path]).exits(0).screen()).join("\n"));
}

#[test]
fn a_deck_is_the_same_however_it_was_saved() {
    let folder = Folder::new();
    folder.write_json("game.json", &without_decks());
    assert_eq!(first_row(&folder, &[])["lacks"]["deck_castability"], json!(["a decklist"]));

    let mtgo = "8 Mountain\r\n8 Forest\r\n3 Cinder Runner\r\n1 Bramble Cub\r\n\r\n2 Harbor Gull\r\n";
    let arena = "About\nName Quarry\n\nDeck\n8 Mountain (ABC) 1\n8 Forest (ABC) 2\n2 Cinder Runner (ABC) 3\n\
                 1 Cinder Runner (DEF) 9\n1 Bramble Cub (ABC) 4\n\nSideboard\n2 Harbor Gull (ABC) 5\n";
    let forge = "[metadata]\nName=Quarry\n[Main]\n8 Mountain|ABC|1\n8 Forest|ABC\n3 Cinder Runner+|ABC\n1 Bramble Cub\n\
                 [Sideboard]\n2 Harbor Gull|ABC\n";
    let typed = "\u{feff}// Quarry\nLands (16)\n8x mountain\n 8 x FOREST\nCreatures:\n3\tcinder  runner \n1 Bramble Cub\nSB: 2 Harbor Gull";
    let sheet = "Count,Name,Edition\n8,Mountain,ABC\n8,Forest,ABC\n3,\"Cinder Runner\",ABC\n1,Bramble Cub,ABC\n";
    let dek = r#"<?xml version="1.0" encoding="utf-8"?>
        <Deck><NetDeckID>0</NetDeckID>
          <Cards CatID="1" Quantity="16" Sideboard="false" Name="Forest" />
          <Cards CatID="2" Quantity="3" Sideboard="false" Name="Cinder Runner" />
          <Cards CatID="3" Quantity="1" Sideboard="false" Name="Bramble Cub" />
          <Cards CatID="4" Quantity="2" Sideboard="true" Name="Harbor Gull" />
        </Deck>"#;
    let entry = |(name, quantity): (&str, u32)| json!({"name": name, "quantity": quantity});
    let main = [("Forest", 16), ("Cinder Runner", 3), ("Bramble Cub", 1)].map(entry);
    let listed = json!({"format": "mtg-commander-decklist", "main": main}).to_string();
    let utf16: Vec<u8> = format!("\u{feff}{mtgo}").encode_utf16().flat_map(u16::to_le_bytes).collect();

    let shares =
        |list: &[u8]| by_turn(&first_row(folder.write("deck", list), &["--deck", "north=deck"]), "deck_castability");
    let expected = shares(mtgo.as_bytes());
    // One colour alone pays for the three runners or for the cub.
    assert!([json!(0.75), json!(0.25)].contains(&expected[0]) && expected.last() == Some(&json!(1.0)), "{expected:?}");
    for list in [arena, forge, typed, sheet, dek, &listed].map(str::as_bytes).into_iter().chain([&utf16[..]]) {
        assert_eq!(shares(list), expected, "{}", String::from_utf8_lossy(list));
    }
}

#[test]
fn a_bad_option_names_its_cause() {
    let folder = Folder::new();
    folder.write_json("game.json", &sample()).write("deck.txt", "4 Forest").write("bad.txt", "4 Forest\n-1 Island");
    for (option, value, expected) in [
        ("--deck", "deck.txt", "--deck P1=deck.txt"),
        ("--deck", "P3=deck.txt", "P3"),
        ("--deck", "P1=absent.txt", "cannot read the deck absent.txt"),
        ("--deck", "P1=bad.txt", "line 2"),
        ("--deck", "P1=game.json", "not a decklist"),
        ("--archetype", "agro", "did you mean `aggro`?"),
        ("--set", "weights.stats.land_deficit.early=3", "early_turns"),
    ] {
        let ran = folder.run(&["stats", "game.json", option, value]).exits(2);
        assert!(ran.stderr.contains(expected), "{value}: {}", ran.stderr);
    }
}

#[test]
fn without_card_facts_the_counts_stay_and_the_rest_say_what_they_lack() {
    let (folder, mut game) = (Folder::new(), sample());
    let whole = first_row(folder.write_json("game.json", &game), &[]);
    game.as_object_mut().unwrap().remove("card_index");
    let bare = first_row(folder.write_json("game.json", &game), &[]);
    assert_eq!(by_turn(&bare, "land_drop"), by_turn(&whole, "land_drop"));
    assert_eq!(by_turn(&bare, "available_mana")[0], by_turn(&whole, "available_mana")[0]);
    for statistic in ["draws_per_turn", "spell_velocity"] {
        assert!(bare[statistic].is_number() && bare[statistic] == whole[statistic]);
    }
    assert!(bare["critical_turn"].is_number() && by_turn(&bare, "castable")[0].is_null());
    assert_eq!((&bare["lacks"]["castable"], &whole["lacks"]), (&json!(["card facts"]), &json!({})));
}

#[test]
fn a_setting_moves_a_scale_and_a_pack_adds_a_statistic() {
    let folder = Folder::new();
    let statistic = "title: Cards in hand\nper: turn\nvalue: you.hand.count\nratings: [{ name: empty, below: 1 }, { name: stocked }]";
    folder.write_json("game.json", &sample()).write("house/rules/stats/hand_size.yaml", statistic);
    let row = first_row(&folder, &["--pack", "house", "--set", "weights.stats.draws_per_turn.good.from=0.5"]);
    assert_eq!(
        (&row["ratings"]["draws_per_turn"], &row["turns"][0]["ratings"]["hand_size"]),
        (&json!("good"), &json!("stocked"))
    );
}
