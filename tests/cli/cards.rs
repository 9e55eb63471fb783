//! `manalint cards`.

use serde_json::json;

use crate::support::{Folder, gzip};

const CARDS: &str = r#"{"name": "Émber Dart", "mana_cost": "{R}", "type_line": "Instant", "oracle_text": "Émber Dart deals 3 damage to any target."}
{"name": "Reef Tender", "mana_cost": "{G}", "type_line": "Creature — Crab", "power": "0", "toughness": "2", "oracle_text": "Reach\n{T}: Add {G} or {U}."}
{"name": "Ebb // Flow", "type_line": "Instant // Sorcery"}
"#;

const TABLE: &str = "id,expansion,name,rarity,color_identity,mana_value,types,is_booster
7001,NEW,Reef Tender,common,G,1,Creature - Crab,True
7002,NEW,Marsh Ox,common,G,5,Creature - Ox,True
";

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

#[test]
fn the_table_of_arena_ids_outlasts_the_cards() {
    let folder = with_cards();
    let ran = folder.write("ids.csv.gz", gzip(TABLE.as_bytes())).run(&["cards", "import", "ids.csv.gz"]).exits(0);
    assert!(ran.stderr.contains("2 Arena ids") && ran.stderr.contains("only the table knows 1 card"), "{ran:?}");
    assert_eq!(names(&folder, &[]), ["Ebb // Flow", "Émber Dart", "Reef Tender", "Marsh Ox"]);
    assert_eq!(names(&folder, &["--tag", "mana_producer"]), ["Reef Tender"]);

    folder.write("ox.jsonl", r#"{"name": "Marsh Ox", "type_line": "Creature — Ox", "oracle_text": "Trample"}"#);
    assert!(folder.run(&["cards", "import", "ox.jsonl"]).exits(0).stderr.contains("2 Arena ids"));
    assert!(folder.run(&["cards", "show", "Marsh Ox"]).exits(0).stdout.contains("Trample"));
}

#[test]
fn only_new_cards_replace_a_damaged_database() {
    let folder = with_cards();
    folder.write(".data/cards.db", "manalint cards\n\0").write("ids.csv", TABLE);
    assert!(folder.run(&["cards", "import", "ids.csv"]).exits(2).stderr.contains("is damaged"));
    assert!(folder.run(&["cards", "import", "cards.jsonl"]).exits(0).stderr.contains("replaced whole"));
}

#[test]
fn a_tags_example_may_name_a_real_card() {
    let (known, unknown) = (with_cards(), Folder::new());
    for (folder, examples, code, expected) in [
        (&known, "{match: [Ember Dart, {name: Ember Dart}], no_match: [Reef Tender]}", 0, "3 passed"),
        (&known, "{match: [Reef Tender]}", 1, "misses a card that it should match"),
        (&known, "{no_match: [Ember Dart]}", 1, "matches a card that it should not"),
        (&known, "{no_match: [Reef Tnder]}", 1, "did you mean `Reef Tender`?"),
        (&known, "{match: [Flow]}", 1, "the rules text of `Flow` is not known"),
        (&unknown, "{match: [{name: Ember Dart}]}", 1, "give the example its `text`"),
        (&known, "[Ember Dart]", 0, "1 passed"),
        (&unknown, "3", 2, "`examples` must be lists under `match` and `no_match`, but it is `3`"),
        (&unknown, "{match: Ember Dart}", 2, "`examples.match` must be a list, but it is the text \"Ember Dart\""),
        (&unknown, "{match: [{amount: many}]}", 2, "must be a number"),
        (&unknown, "{match: [{txt: a}]}", 2, "did you mean `text`?"),
    ] {
        folder
            .write("house/rules/tags/darts.yaml", format!("id: darts\nmatch: [{{text: deals}}]\nexamples: {examples}"));
        let screen = folder.run(&["test", "house"]).exits(code).screen();
        assert!(screen.contains(expected), "{examples}: {screen}");
    }
}

#[cfg(feature = "download")]
mod update {
    use std::io::{BufRead, BufReader, Read, Write};
    use std::net::TcpListener;

    use super::{Folder, TABLE, json, names, with_cards};

    #[derive(Clone, Copy, PartialEq)]
    enum Mood {
        Willing,
        /// Gives one array at `download_uri`, as Scryfall did until July 2026.
        Older,
        HangsUp,
        Busy,
        /// Has 17Lands' table too.
        Complete,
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
                    Some("/analysis_data/cards/cards.csv") if mood == Mood::Complete => (200, TABLE.into()),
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
        update_with(folder, mood, &[])
    }

    /// Only `variables` can send a request anywhere but to the stand-in.
    fn update_with(folder: &Folder, mood: Mood, variables: &[(&str, &str)]) -> (Option<i32>, String) {
        let mut command = folder.command(&["cards", "update"]);
        for name in ["http_proxy", "https_proxy", "all_proxy", "no_proxy", "manalint_arena_ids_url"] {
            command.env_remove(name).env_remove(name.to_uppercase());
        }
        let output = command.env("MANALINT_SCRYFALL_URL", serve(mood)).envs(variables.to_vec()).output().unwrap();
        (output.status.code(), String::from_utf8(output.stderr).unwrap())
    }

    #[test]
    fn the_table_comes_too_and_its_failure_loses_nothing() {
        let folder = Folder::new();
        let (code, messages) = update(&folder, Mood::Complete);
        assert!(code == Some(0) && !messages.contains("warning"), "{messages}");
        let cards_for_a_table = format!("{}/default_cards", serve(Mood::Willing));
        for (variables, expected) in
            [(vec![], "404"), (vec![("MANALINT_ARENA_IDS_URL", cards_for_a_table.as_str())], "not a table")]
        {
            let (code, messages) = update_with(&folder, Mood::Willing, &variables);
            assert!(code == Some(0) && messages.contains(expected), "{messages}");
            assert_eq!(names(&folder, &[]), ["New Crab", "Marsh Ox", "Reef Tender"]);
        }
    }

    #[test]
    fn a_proxy_is_used_or_the_update_fails() {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let proxy = format!("socks5://{}", listener.local_addr().unwrap());
        let hangs_up = std::thread::spawn(move || {
            let mut version = [0];
            listener.accept().unwrap().0.read_exact(&mut version).unwrap();
            version
        });
        let folder = Folder::new();
        let (code, messages) = update_with(&folder, Mood::Willing, &[("ALL_PROXY", &proxy)]);
        assert!(code == Some(2) && messages.to_uppercase().contains("PROXY THAT ALL_PROXY"), "{messages}");
        assert_eq!(hangs_up.join().unwrap(), [5]);

        let mistyped = ("HTTPS_PROXY", "htp://me:secret@127.0.0.1:1");
        let (code, messages) = update_with(&folder, Mood::Willing, &[mistyped]);
        assert!(code == Some(2) && messages.contains("not a proxy") && !messages.contains("secret"), "{messages}");
        assert_eq!(update_with(&folder, Mood::Willing, &[mistyped, ("no_proxy", "localhost, 127.0.0.1")]).0, Some(0));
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
