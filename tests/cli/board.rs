//! `manalint board`.

use indexmap::IndexMap;
use serde::Deserialize;
use serde_json::{Map, Value};

use crate::scenes::{Scene, read};
use crate::support::Folder;

#[derive(Deserialize)]
struct Case {
    #[serde(flatten)]
    scene: Scene,
    /// By card, some fields of its row.
    expect: IndexMap<String, Map<String, Value>>,
}

#[test]
fn each_permanent_is_what_the_cards_make_of_it() {
    let folder = Folder::new();
    for case in read::<Vec<Case>>("board.yaml") {
        folder.write_json("game.json", &case.scene.game());
        let rows = folder.run(&["board", "game.json", "--at", "end", "--format", "json"]).exits(0).list("rows");
        for (name, fields) in &case.expect {
            let row = rows.iter().find(|row| row["name"] == *name).unwrap();
            for (field, value) in fields {
                assert_eq!(&row[field], value, "{}: the {field} of {name}", case.scene.name);
            }
        }
    }
}

#[test]
fn explains_where_each_part_comes_from() {
    let scene = "{name: x, north: {lands: 2, field: [Squire, Captain, Riddle], hand: [Wings, Surge]}, \
                 moves: [cast Wings on Squire, cast Surge on Squire]}";
    let game = serde_yaml::from_str::<Scene>(scene).unwrap().game();
    let folder = Folder::new();
    let shown = folder.write_json("game.json", &game).run(&["board", "game.json", "--at", "end", "--explain"]);
    insta::assert_snapshot!(shown.exits(0).screen());
}
