//! A seeded generator of legal games. It keeps its own state, so its snapshots check the fold independently.

mod cards;
mod play;
mod table;

use serde_json::{Map, Value, json};
use sha2::{Digest, Sha256};

use self::cards::{CARDS, DECKS};
use self::table::{Table, seat};

const LAST_TURN: usize = 60;

/// A whole game between two to eight players.
pub fn game(seed: u64, players: usize) -> Value {
    let mut table = Table::deal(seed, players);
    let initial_state = table.snapshot(true);
    let mut units = Vec::new();
    while table.living().len() > 1 && table.turn < LAST_TURN * players {
        let (before, first) = (table.snapshot(false), table.events.len());
        table.play_turn();
        let events = &table.events[first..];
        let decisions: Vec<_> = events.iter().filter(|event| event["a"] != "SYS").map(|event| &event["i"]).collect();
        units.push(json!({
            "u": units.len(), "t_start": events[0]["t"], "t_end": events[events.len() - 1]["t"],
            "l1_range": [first, table.events.len() - 1], "decision_events": decisions,
            "before": before, "stack": std::mem::take(&mut table.stack_items), "after": table.snapshot(false),
        }));
    }
    let mulligans: Vec<_> = (0..players).map(|player| json!({"player": seat(player), "starting_hand_size": 7, "mulligans_taken": 0, "final_hand_size": 7})).collect();
    json!({
        "format": "mtg-replay", "version": "1.9.0", "meta": meta(&table, seed), "seed": seed,
        "game_start": {"toss_winner": "P1", "play_draw_choice": "play", "starting_player": "P1", "mulligans": mulligans},
        "card_index": card_index(&table), "initial_state": initial_state, "events": table.events, "views_l2": units,
    })
}

fn meta(table: &Table, seed: u64) -> Value {
    const NAMES: [&str; 8] = ["North", "South", "East", "West", "Dawn", "Noon", "Dusk", "Night"];
    let describe = |player: usize| {
        let (deck_name, list) = DECKS[player % DECKS.len()];
        let mut entries: Vec<String> = list.iter().map(|(name, copies)| format!("{name}:{copies};")).collect();
        entries.sort();
        let hash: String = Sha256::digest(format!("[Main]{}", entries.concat()))
            .iter()
            .take(8)
            .map(|byte| format!("{byte:02x}"))
            .collect();
        (seat(player), json!({"name": NAMES[player], "deck_name": deck_name, "deck_hash": hash}))
    };
    let winner = <[usize; 1]>::try_from(table.living()).ok().map(|[winner]| seat(winner));
    json!({
        "game_id": format!("generated-{seed}"), "timestamp": "2026-03-01T12:00:00Z", "game_type": "Constructed",
        "players": (0..table.life.len()).map(describe).collect::<Map<_, _>>(),
        "winner": winner, "win_condition": winner.as_ref().map(|_| table.last_loss), "conceded": false, "turns": table.turn,
    })
}

fn card_index(table: &Table) -> Map<String, Value> {
    let used = CARDS.iter().filter(|card| table.objects.iter().any(|object| object.card.name == card.name));
    let entry = |card: &cards::Card| {
        let mut entry = json!({"name": card.name, "cost": card.cost, "type": card.type_line, "oracle_text": card.text});
        if let Some((power, toughness)) = card.size {
            (entry["power"], entry["toughness"]) = (power.to_string().into(), toughness.to_string().into());
        }
        (card.name.to_owned(), entry)
    };
    used.map(entry).collect()
}

/// One line for each event, card and snapshot, so that a diagnostic shows a whole event and the file stays small.
pub fn readable(game: &Value) -> String {
    let lines =
        |open: &str, lines: Vec<String>, close: &str| format!("{open}\n    {}\n  {close}", lines.join(",\n    "));
    let member = |(key, value): (&String, &Value)| {
        let text = match value {
            Value::Array(items) => lines("[", items.iter().map(Value::to_string).collect(), "]"),
            Value::Object(members) => {
                lines("{", members.iter().map(|(key, value)| format!("{}: {value}", json!(key))).collect(), "}")
            }
            scalar => scalar.to_string(),
        };
        format!("  {}: {text}", json!(key))
    };
    format!("{{\n{}\n}}\n", game.as_object().unwrap().iter().map(member).collect::<Vec<_>>().join(",\n"))
}
