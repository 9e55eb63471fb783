//! `manalint review`.

use serde_json::{Value, json};

use crate::decisions::{LOG, game_of};
use crate::support::Folder;

fn with_game() -> Folder {
    let (folder, mut game) = (Folder::new(), game_of(LOG));
    game["views_l2"] = json!([{"u": 0, "l1_range": [3, 8], "annotations": {"teaching_notes": "Lurker is next."}}]);
    folder.write_json("game.json", &game).write("manalint.yaml", "profile: spec");
    folder
}

fn review(folder: &Folder, options: &[&str]) -> Value {
    folder.run(&[&["review", "game.json", "--format", "json"], options].concat()).exits(0).list("rows").remove(0)
}

fn rules(review: &Value) -> Vec<&str> {
    review["mistakes"].as_array().unwrap().iter().map(|mistake| mistake["rule"].as_str().unwrap()).collect()
}

#[test]
fn tells_the_story_of_one_game_and_lists_several() {
    let folder = with_game();
    let story = folder.run(&["review", "game.json"]).exits(0).screen();
    let list = folder.write("again.json", folder.read("game.json")).run(&["review", "."]).exits(0).screen();
    insta::assert_snapshot!([story, list].join("\n"));
}

#[test]
fn its_numbers_are_those_of_eval() {
    let folder = with_game();
    let review = review(&folder, &[]);
    let decided: Vec<_> = review["steps"].as_array().unwrap().iter().filter(|step| step["player"] == "P1").collect();
    let rows = folder.run(&["eval", "game.json", "--at", "decisions", "--format", "json"]).list("rows");
    assert_eq!((decided.len(), rows.len()), (3, 3));
    for (step, row) in decided.into_iter().zip(rows) {
        assert_eq!(
            (&step["before"]["P1"]["score"], &step["after"]["P1"]["score"]),
            (&row["before_score"], &row["score"])
        );
    }
}

#[test]
fn a_draw_is_measured_against_the_rest_of_the_library() {
    let luck = |card: &str| {
        let folder = with_game();
        folder.write_json("game.json", &game_of(&LOG.replace("obj: c7", &format!("obj: {card}"))));
        let step = review(&folder, &[])["steps"].as_array_mut().unwrap().pop().unwrap();
        assert!(step["chosen"].is_null());
        step["drawn"]["P1"].as_f64().unwrap()
    };
    // With three lands, a boar can be cast and a titan cannot.
    assert!(luck("c7") > 0.0 && luck("c8") < 0.0);
}

#[test]
fn a_view_gives_nothing_hidden_away() {
    let folder = with_game();
    let [open, north, south] =
        [&[][..], &["--view", "P1"], &["--view", "south"]].map(|options| review(&folder, options));
    assert!(open.to_string().contains("Lurker") && !north.to_string().contains("Lurker"));
    assert_eq!((rules(&north), rules(&south)), (vec![], vec!["missed-land-drop"]));
}

#[test]
fn a_coach_rule_sees_only_what_its_player_could() {
    let folder = with_game();
    let rule = "id: seen\non: [PLAY_LAND]\nplayer: state.players\nconfidence: low\nmessage: ${state.player(\"P2\").hand.unknown} hidden";
    folder.write("house/rules/coach/mtg/seen.yaml", rule);
    let found = review(&folder, &["--pack", "house", "--select", "seen"]);
    let said = |at: usize| ["player", "message", "confidence"].map(|key| found["mistakes"][at][key].as_str().unwrap());
    assert_eq!([said(0), said(1)], [["P1", "3 hidden", "low"], ["P2", "0 hidden", "low"]]);
    folder.write("house/rules/coach/mtg/seen.yaml", rule.replace("low", "certain"));
    assert!(folder.run(&["review", "game.json", "--pack", "house"]).exits(2).stderr.contains("certain"));
}

#[test]
fn opinions_come_from_the_config_and_packs() {
    let folder = with_game();
    let words = "swings: { least: 2, most: 5 }\ntrades: [{ of: { count.lands: 1 }, words: [{ by: 1, up: richer, down: poorer }] }]";
    folder
        .write("house/rules/review/mtg.yaml", words)
        .write("manalint.yaml", "packs: [house]\nrules: { missed-land-drop: off }");
    let found = review(&folder, &[]);
    assert_eq!(
        (rules(&found), &found["swings"], &found["steps"][1]["trade"]),
        (vec!["better-land"], &json!([]), &json!(["richer"]))
    );
    folder.write("house/rules/review/mtg.yaml", words.replace("count.lands", "count.landz"));
    assert!(folder.run(&["review", "game.json"]).exits(2).stderr.contains("count.lands"));
}

#[test]
fn annotating_keeps_what_people_wrote_and_can_be_done_again() {
    let folder = with_game();
    folder.run(&["review", "game.json", "--annotate", "once.json"]).exits(0);
    folder.run(&["review", "once.json", "--annotate", "twice.json"]).exits(0);
    folder.run(&["check", "once.json"]).exits(0);
    let [once, twice] =
        ["once.json", "twice.json"].map(|name| serde_json::from_str::<Value>(&folder.read(name)).unwrap());
    assert_eq!(once, twice);
    let [spell, idle_turn] = [1, 3].map(|unit| &once["views_l2"][unit]["annotations"]);
    assert!(spell["teaching_notes"].as_str().unwrap().starts_with("Lurker is next.\nmanalint: tempo up"), "{spell}");
    assert_eq!(spell["decision_quality"], 0.0);
    assert!(idle_turn["decision_quality"].as_f64().unwrap() < 0.0, "{idle_turn}");
    assert_eq!(idle_turn["manalint"]["mistakes"][0]["rule"], "missed-land-drop");
    assert_eq!(
        (&idle_turn["key_moment"], &idle_turn["alternative_lines"]),
        (&json!(true), &json!(["manalint: Play Island."]))
    );
}

#[test]
fn names_cannot_steer_the_terminal() {
    let folder = with_game();
    folder.write("game.json", folder.read("game.json").replace("North", "\\u001b[2J").replace("Lurker", "\\u001b]0;x"));
    assert!(!folder.run(&["review", "game.json"]).exits(0).screen().contains('\u{1b}'));
}
