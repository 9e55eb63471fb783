//! The verdicts of `review`, the win probability inside a turn, and `manalint advise`.

use serde::Deserialize;
use serde_json::{Value, json};

use crate::scenes::{Scene, read};
use crate::support::{Folder, example};

#[derive(Deserialize)]
struct Case {
    #[serde(flatten)]
    scene: Scene,
    mistake: Option<Value>,
}

fn game(scene: &str) -> Value {
    serde_yaml::from_str::<Scene>(&format!("{{name: scene, {scene}}}")).unwrap().game()
}

fn review(game: &Value, options: &[&str]) -> Value {
    let arguments = [&["review", "game.json", "--format", "json"], options].concat();
    Folder::new().write_json("game.json", game).run(&arguments).exits(0).list("rows").remove(0)
}

fn items(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn chance(step: &Value, end: &str) -> f64 {
    step[end]["P1"]["win_probability"].as_f64().unwrap()
}

#[test]
fn each_case_gets_its_verdict_and_no_other() {
    let mut wrong = Vec::new();
    for case in read::<Vec<Case>>("judging.yaml") {
        let review = review(&case.scene.game(), &[]);
        let mut found = Vec::new();
        for judgement in
            items(&review["judgements"]).iter().filter(|it| it["grade"] != "fine" && it["grade"] != "unjudged")
        {
            found.push(json!({"player": judgement["player"], "kind": judgement["kind"], "help": judgement["reason"]}));
            assert!(items(&review["mistakes"]).iter().any(|it| it["help"] == judgement["reason"] && it["turn"] == 9));
        }
        let is_of_player = |it: &&Value| case.mistake.as_ref().is_none_or(|mistake| mistake["player"] == it["player"]);
        if !found.iter().filter(is_of_player).eq(&case.mistake) {
            wrong.push(format!("{}: {}", case.scene.name, review["judgements"]));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

#[test]
fn a_spell_that_is_not_understood_is_unjudged_and_says_why() {
    let review = review(&game("north: {lands: 5, hand: [Omen, Giant]}, moves: [cast Omen]"), &[]);
    let judgement = &review["judgements"][0];
    assert_eq!((&judgement["grade"], &judgement["loss"]), (&json!("unjudged"), &json!(0.0)));
    assert_eq!(judgement["reason"], "some of the text of Omen is not understood");
    assert_eq!(review["accuracy"]["P1"], Value::Null);
}

#[test]
fn a_combat_that_the_search_cannot_play_out_is_unjudged() {
    let reasons = |scene: &str, kind: &str| -> Vec<Value> {
        let review = review(&game(scene), &[]);
        items(&review["judgements"]).iter().filter(|it| it["kind"] == kind).map(|it| it["reason"].clone()).collect()
    };
    let two_combats = "north: {field: [Squire, Ox]}, moves: [attack Squire, no blocks, hit Squire, attack Ox]";
    assert_eq!(reasons(two_combats, "attack"), ["the turn has a second combat"]);
    let joins_late = "north: {field: [Boar, Bear]}, south: {field: [Gate]}, moves: [attack Boar, block Gate > Bear]";
    assert_eq!(reasons(joins_late, "block"), ["the log does not declare every attacker"]);
}

#[test]
fn a_verdict_rests_on_nothing_that_the_player_could_not_see() {
    let verdicts = |hand: &str| {
        let scene =
            format!("north: {{field: [Boar]}}, south: {{lands: 2, field: [Bear], hand: [{hand}]}}, moves: [end]");
        let review = review(&game(&scene), &[]);
        items(&review["judgements"]).iter().filter(|it| it["player"] == "P1").cloned().collect::<Vec<Value>>()
    };
    assert!(verdicts("Surge")[0]["loss"].as_f64().unwrap() > 0.0);
    assert_eq!(verdicts("Surge"), verdicts("Plains"));
}

#[test]
fn a_view_has_only_that_players_verdicts() {
    let game: Value = serde_json::from_str(&example("game.json")).unwrap();
    let (whole, own) = (review(&game, &[]), review(&game, &["--view", "P2"]));
    let theirs: Vec<&Value> = items(&whole["judgements"]).iter().filter(|it| it["player"] == "P2").collect();
    assert!(theirs.len() > 10);
    assert!(theirs.into_iter().eq(items(&own["judgements"])));
    assert_eq!(own["accuracy"], json!({"P1": null, "P2": whole["accuracy"]["P2"]}));
}

#[test]
fn the_expected_play_moves_nothing_and_a_win_on_the_board_shows() {
    let scene = "north: {lands: 3, hand: [Plains, Ox]}, south: {field: [Boar]}, moves: [land Plains, cast Ox]";
    for step in &items(&review(&game(scene), &[])["steps"])[1..] {
        assert!((chance(step, "after") - chance(step, "before")).abs() < 0.005, "{step}");
    }
    let lethal = review(&game("north: {life: 1, field: [Hawk]}, south: {life: 3, field: [Giant, Ox]}"), &[]);
    assert!(chance(&lethal["steps"][0], "after") > 0.95);
}

#[test]
fn the_grades_and_the_words_are_a_packs_to_change() {
    let built_in = std::fs::read_to_string(crate::support::project("rules/verdicts/mtg.yaml")).unwrap();
    let own = built_in.replace("blunder: 0.15", "blunder: 0.001").replace("played no land", "forgot a land");
    let folder = Folder::new();
    folder
        .write("house/rules/verdicts/mtg.yaml", own)
        .write_json("game.json", &game("north: {lands: 2, hand: [Plains]}, moves: [end]"));
    let review =
        folder.run(&["review", "game.json", "--pack", "house", "--format", "json"]).exits(0).list("rows").remove(0);
    let mistake = items(&review["mistakes"]).iter().find(|it| it["rule"] == "better-land").unwrap();
    assert_eq!((&mistake["grade"], &mistake["message"]), (&json!("blunder"), &json!("forgot a land")));
}

#[test]
fn advises_from_a_turn_from_before_the_blocks_and_from_a_typed_board() {
    let scene = "north: {lands: 3, field: [Bear], hand: [Plains, Ox, Slay]}, south: {life: 9, field: [Boar, Squire]}, \
                 moves: [attack Bear]";
    let game = game(scene);
    let cards: Vec<Value> = game["card_index"].as_object().unwrap().values().map(|card| {
        json!({"name": card["name"], "type_line": card["type"], "mana_cost": card["cost"], "oracle_text": card["oracle_text"],
               "power": card["power"], "toughness": card["toughness"]})
    }).collect();
    let folder = Folder::new();
    folder.write_json("game.json", &game).write_json("cards.json", &cards.into());
    let typed =
        ["--board", "Hawk, Bear, 2 Plains", "--hand", "Rally", "--opponent-board", "Giant", "--opponent-life", "5"];
    let screens = [
        folder.run(&["advise", "game.json", "--turn", "9"]).exits(0).screen(),
        folder.run(&["advise", "game.json"]).exits(0).screen(),
        folder.run(&[&["advise", "--cards", "cards.json"][..], &typed].concat()).exits(0).screen(),
        folder.run(&["advise", "game.json", "--turn", "30"]).exits(2).screen(),
    ];
    insta::assert_snapshot!(screens.join("\n"));
}
