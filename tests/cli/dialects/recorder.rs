//! Writes a game with the quirks of Forge's second recorder.

use serde_json::{Map, Value, json};

use super::source::{self, event, items, members, text, time};

const CODES: [&str; 8] = ["UNTAP", "UPKEEP", "DRAW", "MP1", "COMBAT", "MP2", "END", "CLEANUP"];

/// A name for each of `CODES`.
pub type Language = [&'static str; 8];

pub const LANGUAGES: [Language; 3] = [
    [
        "Untap step",
        "Upkeep step",
        "Draw step",
        "Main phase, precombat",
        "Combat Damage Step",
        "Main phase, postcombat",
        "End step",
        "Cleanup step",
    ],
    [
        "Enttappsegment",
        "Versorgungssegment",
        "Ziehsegment",
        "Hauptphase 1",
        "Kampfschadensegment",
        "Hauptphase 2",
        "Endsegment",
        "Aufräumsegment",
    ],
    // No dialect lists these.
    ["アンタップ", "アップキープ", "ドロー", "戦闘前メイン", "戦闘", "戦闘後メイン", "終了", "クリンナップ"],
];

pub fn write(game: &Value, language: &Language) -> Value {
    let (cards, opening) = (source::cards(game), &game["initial_state"]);
    let moved = |marker: &str, data: &Value| {
        let (id, card) = (text(&data["obj"]), &cards[text(&data["obj"])]);
        let controller = data["controller"].as_str().unwrap_or(&card.owner);
        let [from, to] = ["from", "to"].map(|end| match text(&data[end]) {
            "none" => "unknown".to_owned(),
            "stack" => "shared:stack".to_owned(),
            zone @ ("battlefield" | "exile") => format!("{controller}:{zone}"),
            zone => zone.to_owned(),
        });
        let name = game["card_index"][&card.key].get("name").cloned().unwrap_or(json!(card.key));
        let data = json!({"card": id, "card_name": name, "from": from, "to": to, "controller": controller, "owner": card.owner});
        event(marker, &card.owner, "MOVE", data)
    };
    let mut events =
        vec![event("T0.?", "SYS", "GAME_START", json!({"starting_player": game["game_start"]["starting_player"]}))];
    let mut objects = Map::new();
    for (position, (id, card)) in members(&opening["objects"]).enumerate() {
        let (library, zone) = (format!("{}:library", text(&card["owner"])), text(&card["zone"]));
        if zone.ends_with("hand") {
            events.push(moved("T0.?", &json!({"obj": id, "from": library, "to": zone})));
        }
        if !zone.ends_with("command") {
            let object = json!({"card_ref": card["card_ref"], "owner": card["owner"], "controller": card["owner"], "zone": library});
            objects.insert(format!("{id}_library_{position}"), object);
        }
    }
    let (mut marker, mut land_drop) = (String::new(), None);
    for read in &source::in_engine_order(game) {
        let ((turn, code), data, actor) = (time(read), &read["data"], text(&read["a"]));
        let listed = |key: &str| json!({key: members(&data[key]).map(|(id, _)| id).collect::<Vec<_>>()});
        let (kind, data) = match text(&read["type"]) {
            "ACTIVE_PLAYER_CHANGE" => {
                marker = format!("T{turn}.{}", language[0]);
                ("ACTIVE_PLAYER_CHANGE", json!({"turn": turn, "player": data["new_player"]}))
            }
            "PHASE_CHANGE" => {
                let code = if code == "UP" { text(&data["phase"]) } else { code };
                let name = language[CODES.iter().position(|known| *known == code).unwrap()];
                marker = format!("T{turn}.{name}");
                ("PHASE_CHANGE", json!({"turn": turn, "phase": name, "player": data["active_player"]}))
            }
            "MOVE" | "DRAW" | "DISCARD" => {
                events.push(moved(&marker, data));
                events.extend(land_drop.take());
                continue;
            }
            "PLAY_LAND" => {
                land_drop = Some(event(
                    &marker,
                    actor,
                    "PLAY_LAND",
                    json!({"card": data["card"], "card_name": data["card_name"]}),
                ));
                continue;
            }
            "CAST" => {
                let targets: Vec<_> = items(&data["targets"]).iter().map(|target| &target["obj"]).collect();
                let cost = json!({"mana": source::joined_cost(data), "additional": [], "alternative": null});
                (
                    "CAST",
                    json!({"card": data["card"], "card_name": data["card_name"], "targets": targets, "cost": cost}),
                )
            }
            "ACTIVATE" | "TRIGGER" => {
                let card = data.get("card").unwrap_or(&data["source"]);
                events.push(event(
                    &marker,
                    data["controller"].as_str().unwrap_or(actor),
                    "ACTIVATE",
                    json!({"card": card}),
                ));
                continue;
            }
            "RESOLVE" => ("RESOLVE", json!({"card": data["card"]})),
            "DECLARE_ATTACKERS" => ("DECLARE_ATTACKERS", listed("attackers")),
            "DECLARE_BLOCKERS" => ("DECLARE_BLOCKERS", listed("blockers")),
            _ => continue,
        };
        events.push(event(&marker, actor, kind, data));
    }
    let mut meta = game["meta"].clone();
    meta.as_object_mut().unwrap().remove("win_condition");
    events.push(event(&marker, "SYS", "GAME_END", json!({"turns": meta["turns"], "winner": meta["winner"]})));
    let lives = |state: &Value, key: &str| -> Map<String, Value> {
        members(&state["players"]).map(|(id, player)| (id.clone(), json!({key: player["life"]}))).collect()
    };
    let units = items(&game["views_l2"]);
    let summary = |(unit, turn): (&Value, u64)| json!({"turn": turn, "players": lives(&unit["before"], "life")});
    json!({
        "format": "mtg-replay", "version": "1.8.0", "spec_version": "1.8.0", "meta": meta, "seed": 0,
        "card_index": source::index_by_object(game, &cards),
        "initial_state": {"turn": 0, "phase": "UNTAP", "players": lives(opening, "life"), "zones": {}, "objects": objects},
        "events": source::numbered(events), "views_l2": [],
        "per_turn_summary": units.iter().zip(1..).map(summary).collect::<Vec<_>>(),
        "game_summary": {
            "total_turns": meta["turns"], "winner": meta["winner"], "win_condition": source::outcome(game),
            "players": lives(&units[units.len() - 1]["after"], "ending_life"),
        },
    })
}
