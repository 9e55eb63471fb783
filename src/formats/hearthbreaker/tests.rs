use fastrand::Rng;
use serde_json::{Value, json};

use super::{compact, compact_form, complete_form};
use crate::source::{Document, Limits};

fn any_character(rng: &mut Rng) -> Value {
    let player = if rng.bool() { "p1" } else { "p2" };
    if rng.bool() { json!({"player": player}) } else { json!({"player": player, "minion": rng.i64(0..7)}) }
}

fn any_move(rng: &mut Rng) -> Value {
    let name = *rng.choice(&super::fields::MOVES).unwrap();
    let mut entry = json!({"name": name});
    if name == "play" {
        entry["card"] = json!({"card_index": rng.i64(0..10)});
        if rng.bool() {
            entry["card"]["option"] = rng.i64(0..2).into();
        }
        if rng.bool() {
            entry["index"] = rng.i64(0..7).into();
        }
    }
    if name == "attack" {
        entry["character"] = any_character(rng);
    }
    if name == "attack" || (matches!(name, "play" | "power") && rng.bool()) {
        entry["target"] = any_character(rng);
    }
    entry["random"] =
        (0..rng.usize(0..3)).map(|_| if rng.bool() { rng.i64(0..30).into() } else { any_character(rng) }).collect();
    entry
}

fn any_replay(rng: &mut Rng) -> Value {
    let cards = ["Ember Imp", "Warden's Oath", "Señor Mossback", "Word: Hush"];
    let mut some_cards = || (0..rng.usize(1..31)).map(|_| *rng.choice(&cards).unwrap()).collect::<Vec<_>>();
    let decks = json!([{"hero": "Gul'dan", "cards": some_cards()}, {"class": "Mage", "cards": some_cards()}]);
    let keep = [3, 4].map(|size| (0..size).filter(|_| rng.bool()).collect::<Vec<_>>());
    let random: Vec<_> = (0..rng.usize(0..9)).map(|_| rng.i64(0..30)).collect();
    let moves: Vec<_> = (0..rng.usize(0..40)).map(|_| any_move(rng)).collect();
    json!({"header": {"decks": decks, "keep": keep, "random": random}, "moves": moves})
}

#[test]
fn a_printed_replay_parses_to_itself() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..300 {
        let replay = any_replay(&mut rng);
        let text = compact_form(&replay).unwrap();
        let (document, slips) = compact::parse(&text, &Limits::default()).unwrap();
        assert!(slips.is_empty(), "{text}\n{slips:?}");
        assert_eq!(complete_form(document.root()).as_ref(), Some(&replay), "{text}");
        let document = Document::parse(replay.to_string(), &Limits::default()).unwrap();
        assert_eq!(complete_form(document.root()), Some(replay));
    }
}

#[test]
fn damage_to_one_line_is_reported_on_that_line_alone() {
    let mut rng = Rng::with_seed(8);
    let mut reported = 0;
    for _ in 0..400 {
        let mut text = compact_form(&any_replay(&mut rng)).unwrap();
        let (at, _) =
            rng.choice(text.char_indices().filter(|(_, letter)| *letter != '\n').collect::<Vec<_>>()).unwrap();
        text.remove(at);
        text.insert(at, *rng.choice(&['(', ')', ',', ':', '-', 'é', ' ', '9', '\0']).unwrap());
        let (document, slips) = compact::parse(&text, &Limits::default()).unwrap();
        let line = document.position(at as u32).line;
        for slip in slips.iter().filter(|slip| slip.kind == "unreadable_directive") {
            assert_eq!(document.position(slip.span.unwrap().start).line, line, "{text}\n{slip:?}");
            reported += 1;
        }
    }
    // Much damage leaves a line readable, as in a card's name. This only shows that the loop above ran.
    assert!(reported > 100, "{reported}");
}
