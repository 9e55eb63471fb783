//! `manalint formations import`.

use serde_json::json;

use super::{assert_has, row, rows, with_cards};
use crate::support::{Folder, gzip, shared};

#[test]
fn an_imported_combo_is_found_with_its_zones_mana_and_results() {
    let result = |name| json!({"feature": {"name": name}});
    let export = json!({"variants": [
        {
            "id": "1-2", "manaNeeded": "{B} at most",
            "uses": [{"card": {"name": "Seer"}}, {"card": {"name": "Skeleton"}, "zoneLocations": ["G"]}],
            "produces": [result("Infinite damage")],
        },
        {"id": "../3", "uses": [{"card": {"name": "Seer"}}, {"card": {"name": "Tithe"}}], "produces": [result("Infinite lifegain")]},
        {"id": "4", "uses": []},
        {"id": "1-2", "uses": [{"card": {"name": "Seer"}}, {"card": {"name": "Seek"}}]},
    ]});
    let folder = with_cards();
    let ran =
        folder.write_json("export.json", &export).run(&["formations", "import", "export.json", "--out", "combos"]);
    assert!(ran.exits(0).stderr.contains("Wrote 3 combos"));
    let on = |board| rows(&folder, &["--pack", "combos", "--board", board, "--graveyard", "Skeleton"]);
    assert_has(&row(&on("Seer, Swamp"), "spellbook-1-2"), &json!({"value": "unlimited", "lethal": true}));
    assert_has(&row(&on("Seer"), "spellbook-1-2"), &json!({"value": 0, "limiter": "mana", "lethal": false}));
    assert_has(&row(&on("Seer"), "spellbook-../3"), &json!({"missing": ["Tithe"], "output_type": "life_gain"}));
}

#[test]
fn what_is_no_export_is_refused_and_nothing_is_written() {
    let folder = Folder::new();
    for text in ["", "{}", "[]", "[1]", "{\"variants\": [{\"id\": 1}]}"] {
        let ran = folder.write("export.json", text).run(&["formations", "import", "export.json", "--out", "combos"]);
        assert!(ran.exits(2).stderr.contains("export.json"));
    }
    assert!(!folder.path("combos").exists());
}

#[test]
fn limits_apply_to_one_combo_and_not_to_the_export() {
    let export = |combos: usize, padding: usize| {
        let combo = |id| json!({"id": id, "uses": [{"card": {"name": "Seer"}}], "description": "x".repeat(padding)});
        json!({"version": "1", "variants": (0..combos).map(combo).collect::<Vec<_>>(), "aliases": []}).to_string()
    };
    let folder = Folder::new();
    folder.write("manalint.yaml", "limits: { file-bytes: 100000, unpacked-bytes: 100000 }");
    let many = export(100, 5000);
    let packed = gzip(many.as_bytes());
    let utf16: Vec<u8> = export(2, 0).encode_utf16().flat_map(u16::to_le_bytes).collect();
    for (bytes, code, expected) in [
        (many.as_bytes(), 0, "Wrote 100 combos"),
        (&packed, 0, "Wrote 100 combos"),
        (&utf16, 0, "Wrote 2 combos"),
        (&packed[..packed.len() / 2], 2, "stops short"),
        (&many.as_bytes()[..many.len() / 2], 2, "stops short"),
        (export(1, 500_000).as_bytes(), 2, "`unpacked-bytes`"),
    ] {
        let ran = folder.write("export", bytes).run(&["formations", "import", "export", "--out", "combos", "--force"]);
        assert!(ran.exits(code).stderr.contains(expected), "{expected}");
    }
}

#[test]
fn the_real_exports_load_whole() {
    let Some(combos) = shared("combos") else { return };
    for (name, least) in [("spellbook-2020.json.gz", 2878), ("spellbook-api-page.json", 1)] {
        let folder = Folder::new();
        folder.run(&["formations", "import", &format!("{combos}/{name}"), "--out", "combos"]).exits(0);
        let listed = folder.run(&["formations", "list", "--pack", "combos"]).exits(0).stdout;
        assert!(listed.lines().filter(|line| line.starts_with("spellbook-")).count() >= least);
    }
}
