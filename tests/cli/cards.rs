//! `manalint cards`.

use serde_json::json;

use crate::support::Folder;

const CARDS: &str = r#"{"name": "Émber Dart", "mana_cost": "{R}", "type_line": "Instant", "oracle_text": "Émber Dart deals 3 damage to any target."}
{"name": "Reef Tender", "mana_cost": "{G}", "type_line": "Creature — Crab", "power": "0", "toughness": "2", "oracle_text": "Reach\n{T}: Add {G} or {U}."}
{"name": "Ebb // Flow", "type_line": "Instant // Sorcery"}
"#;

fn with_cards() -> Folder {
    let folder = Folder::new();
    let ran = folder.write("cards.jsonl", CARDS).run(&["cards", "import", "cards.jsonl"]).exits(0);
    assert!(ran.stderr.starts_with("stored 3 cards in "), "{ran:?}");
    folder
}

fn names(folder: &Folder, options: &[&str]) -> Vec<String> {
    let rows = folder.run(&[&["cards", "tags", "--format", "json"], options].concat()).exits(0).list("rows");
    rows.iter().map(|row| row["name"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn shows_and_explains_cards() {
    let folder = with_cards();
    let screens = [
        &["cards", "show", "reef", "tender"][..],
        &["cards", "tags", "ember dart", "--explain"],
        &["cards", "tags", "flow", "Reef Tnder"],
    ];
    insta::assert_snapshot!(screens.map(|arguments| folder.run(arguments).screen()).join("\n"));
}

#[test]
fn lists_every_card_or_those_with_a_tag() {
    let folder = with_cards();
    assert_eq!(names(&folder, &[]), ["Ebb // Flow", "Émber Dart", "Reef Tender"]);
    assert_eq!(names(&folder, &["--tag", "instant", "--tag", "removal"]), ["Émber Dart"]);
    let rows = folder.run(&["cards", "tags", "Ember Dart", "--explain", "--format", "json"]).list("rows");
    assert_eq!(rows[0]["amounts"]["reach_burn"], json!(3.0));
    assert!(folder.run(&["cards", "tags", "--tag", "remova"]).exits(2).stderr.contains("did you mean `removal`?"));
    folder.run(&["cards", "show", "Nothing"]).exits(2);
}

#[test]
fn a_pack_corrects_a_tag() {
    let folder = with_cards();
    folder.write(
        "house/rules/tags/removal.yaml",
        "{id: removal, extend: true, include: [reef tender], exclude: [Ember Dart]}",
    );
    assert_eq!(names(&folder, &["--pack", "house", "--tag", "removal"]), ["Reef Tender"]);
}

#[test]
fn says_how_to_get_cards() {
    let folder = Folder::new();
    assert!(folder.run(&["cards", "tags"]).exits(2).stderr.contains("manalint cards update"));
    assert_eq!(names(folder.write("cards.jsonl", CARDS), &["--cards", "cards.jsonl"]).len(), 3);
}

#[test]
fn a_failed_import_keeps_the_stored_cards() {
    let folder = with_cards();
    let ran = folder.write("cut.jsonl", &CARDS[..150]).run(&["cards", "import", "cut.jsonl"]).exits(2);
    assert!(ran.stderr.contains("cut.jsonl, line 2"), "{ran:?}");
    assert_eq!(names(&folder, &[]).len(), 3);
}

#[cfg(feature = "download")]
mod update {
    use std::io::{BufRead, BufReader, Write};
    use std::net::TcpListener;

    use super::{Folder, json, names, with_cards};

    #[derive(Clone, Copy, PartialEq)]
    enum Mood {
        Willing,
        /// Gives one array at `download_uri`, as Scryfall did until July 2026.
        Older,
        HangsUp,
        Busy,
    }

    /// A stand-in for Scryfall on this machine. Like the real one, it refuses a client that does not name itself.
    fn serve(mood: Mood) -> String {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        let key = if mood == Mood::Older { "download_uri" } else { "jsonl_download_uri" };
        let file = |kind: &str| json!({"object": "bulk_data", "type": kind, key: format!("{url}/{kind}")});
        let listing =
            json!({"object": "list", "has_more": false, "data": [file("oracle_cards"), file("default_cards")]});
        std::thread::spawn(move || {
            for mut stream in listener.incoming().map(Result::unwrap) {
                let lines = BufReader::new(&stream).lines().map_while(Result::ok);
                let request = lines.take_while(|line| !line.is_empty()).collect::<Vec<_>>().join("\n").to_lowercase();
                let is_polite = request.contains("\nuser-agent: manalint/") && request.contains("\naccept: ");
                let refusal = |details: &str| json!({"object": "error", "details": details}).to_string().into_bytes();
                let (status, body) = match request.split(' ').nth(1) {
                    _ if !is_polite => (400, refusal("Name your application.")),
                    _ if mood == Mood::Busy => (429, refusal("Slow down.")),
                    Some("/bulk-data") => (200, listing.to_string().into_bytes()),
                    Some("/default_cards") => (200, bulk_file(mood)),
                    _ => (404, refusal("Not found.")),
                };
                let promised = body.len() + usize::from(mood == Mood::HangsUp && request.contains("/default_cards"));
                let head =
                    format!("HTTP/1.1 {status} Status\r\nContent-Length: {promised}\r\nConnection: close\r\n\r\n");
                stream.write_all(&[head.as_bytes(), &body].concat()).unwrap();
            }
        });
        url
    }

    fn bulk_file(mood: Mood) -> Vec<u8> {
        let card = json!({"object": "card", "name": "New Crab", "type_line": "Creature — Crab", "oracle_text": ""});
        if mood == Mood::Older {
            return format!("[\n{card}\n]").into_bytes();
        }
        let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        writeln!(gzip, "{card}").unwrap();
        gzip.finish().unwrap()
    }

    fn update(folder: &Folder, mood: Mood) -> (Option<i32>, String) {
        let mut command = folder.command(&["cards", "update"]);
        let output = command.env("MANALINT_SCRYFALL_URL", serve(mood)).env("NO_PROXY", "127.0.0.1").output().unwrap();
        (output.status.code(), String::from_utf8(output.stderr).unwrap())
    }

    #[test]
    fn replaces_the_stored_cards() {
        for mood in [Mood::Willing, Mood::Older] {
            let folder = with_cards();
            let (code, messages) = update(&folder, mood);
            assert_eq!((code, names(&folder, &[])), (Some(0), vec!["New Crab".to_owned()]), "{messages}");
        }
    }

    #[test]
    fn a_failure_keeps_the_stored_cards() {
        let folder = with_cards();
        for (mood, expected) in
            [(Mood::HangsUp, "it broke off"), (Mood::Busy, "429 Too Many Requests (\"Slow down.\")")]
        {
            let (code, messages) = update(&folder, mood);
            assert!(code == Some(2) && messages.contains(expected), "{messages}");
            assert_eq!(names(&folder, &[]).len(), 3);
        }
    }
}
