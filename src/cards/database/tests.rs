use std::io::Write;
use std::path::PathBuf;

use serde_json::{Value, json};

use super::{CardDatabase, DatabaseError, location, stored};
use crate::cards::testing::shared;

fn rows() -> Vec<Value> {
    let face =
        |name, cost, line, text| json!({"name": name, "mana_cost": cost, "type_line": line, "oracle_text": text});
    let token = |name, id, power| json!({"name": name, "layout": "token", "type_line": "Token Creature", "power": power, "oracle_id": power, "arena_id": id});
    vec![
        token("Moss Troll", 1, "9"),
        token("Wisp", 2, "1"),
        token("Wisp", 3, "2"),
        token("Mite", 4, "1"),
        json!({"name": "Moss Troll // Moss Troll", "layout": "art_series", "type_line": "Card // Card"}),
        json!({"name": "Trolls", "layout": "front_card", "type_line": "Theme"}),
        json!({"name": "Moss Troll", "set_type": "funny", "type_line": "Creature", "oracle_id": "joke", "power": "7"}),
        json!({"name": "Moss Troll", "type_line": "Creature", "power": 3, "keywords": [], "arena_id": 10}),
        json!({"name": "Moss Troll", "type_line": "Creature", "arena_id": 11, "flavor_name": "Big Green"}),
        json!({"name": "Ebb // Flow", "layout": "split", "card_faces":
            [face("Ebb", "{U}", "Instant", "Scry 1."), face("Flow", "{1}{G}", "Sorcery", "Draw a card.")]}),
        json!({"name": "Sage // Moss Troll", "cmc": 2.0, "type_line": "Creature // Creature", "oracle_text": ""}),
        json!({"name": "Orb // Orb", "layout": "reversible_card", "card_faces":
            [face("Orb", "{2}", "Artifact", "Ward {1}"), face("Orb", "{2}", "Artifact", "Ward {1}")]}),
        face("Jörmun's Æther", "{R}", "Instant", "Scry 2."),
    ]
}

fn lines() -> String {
    rows().iter().map(|row| format!("{row}\n")).collect()
}

fn read(bytes: &[u8]) -> Result<CardDatabase, String> {
    CardDatabase::read(bytes, 0).map_err(|cause| DatabaseError::new("FILE", cause).to_string())
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn names_find_the_card_that_people_mean() {
    let cards = read(lines().as_bytes()).unwrap();
    for (asked, expected) in [
        (" JORMUN’S  æther ", Some("Jörmun's Æther")),
        ("Jormun's Aether", Some("Jörmun's Æther")),
        ("flow", Some("Ebb // Flow")),
        ("Ebb/Flow", Some("Ebb // Flow")),
        ("Ebb /// Flow", Some("Ebb // Flow")),
        ("Moss Troll", Some("Moss Troll")),
        ("Big Green", Some("Moss Troll")),
        ("Orb", Some("Orb")),
        ("Orb // Orb", Some("Orb")),
        ("Ebb // Flow // Ebb", Some("Ebb // Flow")),
        ("Orb // Ebb", None),
        ("Mite", Some("Mite")),
        ("Wisp", None),
        ("Trolls", None),
        ("", None),
    ] {
        assert_eq!(cards.by_name(asked).map(|card| card.name).as_deref(), expected, "{asked}");
    }
    assert_eq!(cards.by_name("Moss Troll").unwrap().power.as_deref(), Some("3"));
    let names = ["Ebb // Flow", "Jörmun's Æther", "Moss Troll", "Orb", "Sage // Moss Troll"];
    assert_eq!((cards.names().collect::<Vec<_>>(), cards.len()), (names.to_vec(), names.len()));
    let powers = [1, 2, 3, 10, 11, 12].map(|id| cards.by_arena_id(id).and_then(|card| card.power).unwrap_or_default());
    assert_eq!(powers, ["9", "1", "2", "3", "3", ""]);
}

#[test]
fn faces_are_joined_and_missing_text_stays_unknown() {
    let cards = read(lines().as_bytes()).unwrap();
    let split = cards.by_name("Ebb").unwrap();
    assert_eq!(split.cost.as_deref(), Some("{U} // {1}{G}"));
    assert_eq!(split.type_line.as_deref(), Some("Instant // Sorcery"));
    assert_eq!(split.text.as_deref(), Some("Scry 1.\n//\nDraw a card."));
    assert_eq!(cards.by_name("Moss Troll").unwrap().text.as_deref(), Some(""));
    let trimmed = cards.by_name("Sage").unwrap();
    assert_eq!((trimmed.text, trimmed.cost, trimmed.summary.mana_value), (None, None, Some(2)));
}

#[test]
fn atomic_cards_are_joined_by_side() {
    let file = json!({"meta": {}, "data": {
        "Cub // Bear": [
            {"name": "Cub // Bear", "side": "b", "type": "Creature — Bear", "text": "Trample", "power": "4"},
            {"name": "Cub // Bear", "side": "a", "type": "Creature — Cub", "manaCost": "{G}", "power": "1",
             "identifiers": {"scryfallOracleId": "cub"}}],
        "Glade": [{"name": "Glade", "type": "Land", "producedMana": ["G", "W"]}]}});
    let cards = read(file.to_string().as_bytes()).unwrap();
    let cub = cards.by_name("Bear").unwrap();
    assert_eq!(
        [cub.cost, cub.power, cub.text, cub.oracle_id].map(Option::unwrap),
        ["{G}", "1 // 4", "\n//\nTrample", "cub"]
    );
    assert_eq!(cards.by_name("Glade").unwrap().summary.produced_mana.as_deref(), Some("GW"));
}

#[test]
fn every_way_of_saving_a_list_gives_the_same_database() {
    let expected = read(lines().as_bytes()).unwrap();
    let utf16 = |text: String| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    for (form, bytes) in [
        ("array", json!(rows()).to_string().into_bytes()),
        ("indented", format!("{:#}", json!(rows())).into_bytes()),
        ("search page", format!("{:#}", json!({"object": "list", "data": rows()})).into_bytes()),
        ("indented objects", rows().iter().map(|row| format!("{row:#}")).collect::<String>().into_bytes()),
        ("BOM, CRLF and blank lines", format!("\u{feff}{}", lines().replace('\n', "\r\n\r\n")).into_bytes()),
        ("UTF-16", utf16(lines())),
        ("gzip", gzip(lines().as_bytes())),
        ("stored", expected.cards.bytes().to_vec()),
    ] {
        assert!(read(&bytes).unwrap().cards.bytes() == expected.cards.bytes(), "{form}");
    }
}

#[test]
fn bad_files_name_their_fault() {
    let good = read(lines().as_bytes()).unwrap().cards.bytes().to_vec();
    let mut newer = good.clone();
    newer[stored::MAGIC.len()] = 3;
    let zipped = gzip(lines().as_bytes());
    for (bytes, expected) in [
        (&b""[..], "holds no cards"),
        (br#"{"meta": {}, "events": []}"#, "holds no cards"),
        (b"{\"name\": \"A\"}\n\n{\"name\": 3}\n", "line 3: invalid type: integer `3`"),
        (b"[\n{\"name\": \"A\"},\n{\"na", "line 3: the JSON stops short"),
        (b"{\"name\": \"J\xf6rmun\"}", "not UTF-8"),
        (b"4 Moss Troll", "expected Scryfall cards"),
        (b"id,name,types\n7,Orb,Artifact\nx,Eel,Creature\n", "line 3: expected an Arena id"),
        (b"id,name,types\n7,Orb,Artifact\n8,Ee", "line 3: the row stops short"),
        (b"id,name,types\n", "holds no cards"),
        (b"PK\x03\x04", "packed with zip"),
        (&zipped[..zipped.len() - 4], "cannot read cards from FILE"),
        (&newer, "has format 3, and this manalint reads format 2; upgrade"),
        (&good[..good.len() - 1], "is damaged"),
    ] {
        let message = read(bytes).unwrap_err();
        assert!(message.contains(expected), "{message}");
    }
}

const TABLE: &str = "\
id,expansion,name,rarity,color_identity,mana_value,types,is_booster
10,NEW,Orb,rare,,2,Artifact,True
20,NEW,Flow,common,G,2,Sorcery,True
21,NEW,\"Mite\",common,G,1,Creature - Insect,True
22,NEW,\"Ox, the Slow\",rare,GW,5,Legendary Creature - Ox,True
23,TNEW,Moss Troll,token,,0,Creature - Zombie Troll,False
";

fn file_of(database: &CardDatabase) -> Vec<u8> {
    let mut bytes = Vec::new();
    stored::write_layers(&database.cards, &database.table, &mut bytes).unwrap();
    bytes
}

#[test]
fn a_table_adds_ids_whichever_comes_first() {
    let cards = read(lines().as_bytes()).unwrap();
    let table = read(TABLE.as_bytes()).unwrap();
    let file = file_of(&cards.updated_with(&table).unwrap());
    assert!(file == file_of(&table.updated_with(&cards).unwrap()));
    let both = read(&file).unwrap();
    let described = [10, 20, 21, 22, 23].map(|id| {
        let card = both.by_arena_id(id).unwrap_or_default();
        format!("{}: {}", card.name, card.type_line.unwrap_or_default())
    });
    let expected = [
        "Moss Troll: Creature",
        "Ebb // Flow: Instant // Sorcery",
        "Mite: Creature — Insect",
        "Ox, the Slow: Legendary Creature — Ox",
        ": ",
    ];
    assert_eq!(described, expected);
    assert_eq!(both.names().skip(cards.len()).collect::<Vec<_>>(), ["Mite", "Ox, the Slow"]);
    assert_eq!(both.by_name("Ox, the Slow // Ox, the Quick").unwrap().text, None);

    let more = both.updated_with(&read(b"Ids\n\nName;ID;Types\nOrb;22.0;Artifact\n").unwrap()).unwrap();
    assert_eq!([20, 22].map(|id| more.by_arena_id(id).unwrap().name), ["Ebb // Flow", "Orb"]);
}

#[test]
fn any_damage_to_a_stored_database_is_noticed() {
    let cards = read(lines().as_bytes()).unwrap();
    assert_damage_is_noticed(&file_of(&cards));
    assert_damage_is_noticed(&file_of(&cards.updated_with(&read(TABLE.as_bytes()).unwrap()).unwrap()));
}

fn assert_damage_is_noticed(good: &[u8]) {
    for position in 0..good.len() {
        let mut flipped = good.to_vec();
        flipped[position] ^= 0x10;
        assert!(read(&flipped).is_err() && read(&good[..position]).is_err(), "byte {position}");
    }
}

#[test]
fn saving_creates_the_folder_and_replaces_the_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("new/cards.db");
    assert!(CardDatabase::open(&path).is_err());
    for (cards, count) in [(read(lines().as_bytes()).unwrap(), 5), (CardDatabase::empty(), 0)] {
        cards.save(&path).unwrap();
        assert_eq!(CardDatabase::open(&path).unwrap().len(), count);
    }
    assert_eq!(path.parent().unwrap().read_dir().unwrap().count(), 1);
}

#[test]
fn the_database_lives_in_the_platforms_data_folder() {
    for (os, variables, expected) in [
        ("linux", "HOME=/h", Some("/h/.local/share/manalint/cards.db")),
        ("linux", "HOME=/h XDG_DATA_HOME=relative MANALINT_DATA_DIR=", Some("/h/.local/share/manalint/cards.db")),
        ("macos", "HOME=/h", Some("/h/Library/Application Support/manalint/cards.db")),
        ("macos", "HOME=/h XDG_DATA_HOME=/x", Some("/x/manalint/cards.db")),
        ("windows", "LOCALAPPDATA=/l", Some("/l/manalint/cards.db")),
        ("linux", "XDG_DATA_HOME=/x MANALINT_DATA_DIR=d", Some("d/cards.db")),
        ("linux", "", None),
    ] {
        let variable = |name: &str| variables.split(' ').find_map(|pair| Some(pair.strip_prefix(name)?[1..].into()));
        assert_eq!(location::database_path(os, variable), expected.map(PathBuf::from), "{os} {variables}");
    }
}

#[test]
fn real_lists_are_read_whole() {
    for file in ["scryfall-cards.json", "scryfall-test-cards.jsonl", "mtgjson-atomic-sample.json"] {
        let Some(path) = shared(file) else { return };
        let cards = CardDatabase::open(&path).unwrap();
        assert!(cards.len() >= 10, "{file}");
        for card in cards.names().map(|name| cards.by_name(name).unwrap()) {
            assert!(card.text.is_some() && card.type_line.is_some() && card.cost.is_some(), "{card:?}");
        }
    }
}
