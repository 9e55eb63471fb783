//! Writes a game with the quirks of Forge's exporter.

use std::collections::{BTreeMap, HashMap, HashSet};

use serde_json::{Map, Value, json};

use super::source::{self, Card, event, items, members, text, time};

struct Exporter<'a> {
    game: &'a Value,
    cards: HashMap<String, Card>,
    events: Vec<Value>,
    /// The cards whose next change of zone goes unlogged.
    muted: HashSet<String>,
    /// The owner's library, for each card that is in one.
    libraries: BTreeMap<String, String>,
    turn: u64,
    phase: String,
    casts: u64,
    /// A phase is logged only once something happens in it.
    pending_phase: Option<Value>,
}

pub fn write(game: &Value) -> Value {
    let in_library =
        members(&game["initial_state"]["objects"]).filter(|(_, card)| text(&card["zone"]).ends_with("library"));
    let mut exporter = Exporter {
        game,
        cards: source::cards(game),
        events: Vec::new(),
        muted: HashSet::new(),
        libraries: in_library.map(|(id, card)| (id.clone(), text(&card["zone"]).to_owned())).collect(),
        turn: 0,
        phase: "PREGAME".to_owned(),
        casts: 0,
        pending_phase: None,
    };
    let initial = exporter.snapshot(&game["initial_state"], &HashSet::new());
    exporter.deal();
    let (mut starts, mut lost) = (Vec::new(), HashSet::new());
    let ends = items(&game["views_l2"]);
    for read in &source::in_engine_order(game) {
        if read["type"] == "ACTIVE_PLAYER_CHANGE" {
            let state = starts.len().checked_sub(1).map_or(&game["initial_state"], |last| &ends[last]["after"]);
            let mut start = exporter.snapshot(state, &lost);
            (start["turn"], start["phase"], start["step"]) = (json!(starts.len() + 1), json!("UNTAP"), json!("UNTAP"));
            start["active_player"] = read["data"]["new_player"].clone();
            starts.push(start);
        } else if read["data"]["action"] == "player_loses" {
            lost.insert(text(&read["data"]["player"]).to_owned());
        }
        exporter.copy(read);
    }
    let mut end = exporter.snapshot(&ends[ends.len() - 1]["after"], &lost);
    let is_land_drop = |event: &&Value| event["type"] == "PLAY_LAND" && time(event).0 == exporter.turn;
    for (id, player) in end["players"].as_object_mut().unwrap() {
        let own = exporter.events.iter().filter(is_land_drop).filter(|event| event["a"] == **id);
        player["lands_played_this_turn"] = own.count().into();
    }
    starts.push(end);
    exporter.finish(initial, &starts)
}

impl Exporter<'_> {
    fn log(&mut self, actor: &str, kind: &str, data: Value) {
        let counter = if self.casts > 0 { format!(":{}", self.casts) } else { String::new() };
        self.events.extend(self.pending_phase.take().filter(|_| kind != "ACTIVE_PLAYER_CHANGE"));
        self.events.push(event(&format!("T{}.{}{counter}", self.turn, self.phase), actor, kind, data));
    }

    fn name(&self, id: &str) -> Value {
        self.cards.get(id).map_or(json!("unknown"), |card| {
            self.game["card_index"][&card.key].get("name").cloned().unwrap_or(json!(card.key))
        })
    }

    fn deal(&mut self) {
        let game = self.game;
        let players: Vec<_> = members(&game["meta"]["players"]).map(|(id, _)| id).collect();
        let first = &game["game_start"]["starting_player"];
        self.log(
            "SYS",
            "GAME_START",
            json!({"players": players, "game_type": game["meta"]["game_type"], "first_player": first}),
        );
        for player in players {
            let (library, hand) = (format!("{player}:library"), format!("{player}:hand"));
            for card in items(&game["initial_state"]["zones"][&hand]) {
                self.shift(&json!({"obj": card, "from": library, "to": hand}));
            }
        }
    }

    fn copy(&mut self, read: &Value) {
        let (kind, actor, mut data) = (text(&read["type"]), text(&read["a"]), read["data"].clone());
        match kind {
            "PHASE_CHANGE" => return self.change_phase(read),
            "MOVE" | "DRAW" | "DISCARD" => return self.shift(&data),
            "PLAY_LAND" => drop(self.muted.insert(text(&data["card"]).to_owned())),
            "CAST" => {
                self.casts += 1;
                (data["cost"]["mana"], data["targets"]) = (json!([source::joined_cost(&data)]), json!([]));
            }
            "ACTIVATE" | "TRIGGER" => self.casts += 1,
            "RESOLVE" => (data["stack"], data["card_name"]) = ("unknown".into(), self.name(text(&data["card"]))),
            "DAMAGE" if !text(&data["target"]).starts_with('P') => data["type"] = "non-combat".into(),
            "DAMAGE" if data["type"] != "combat" => data["type"] = "spell".into(),
            "COUNTERS" if text(&data["obj"]).starts_with('P') => return,
            "DAMAGE" | "LIFE" | "TAP" | "COUNTERS" | "ACTIVE_PLAYER_CHANGE" => {}
            _ => return,
        }
        self.log(actor, kind, data);
        if kind == "ACTIVE_PLAYER_CHANGE" {
            self.phase = "UNTAP".to_owned();
        }
    }

    fn change_phase(&mut self, read: &Value) {
        let ((turn, code), data) = (time(read), &read["data"]);
        self.phase = match code {
            "UP" => text(&data["phase"]),
            "END" => "END_OF_TURN",
            code => code,
        }
        .to_owned();
        if self.phase == "UPKEEP" {
            (self.turn, self.casts) = (turn, 0);
        }
        self.pending_phase = None;
        if !matches!(self.phase.as_str(), "UNTAP" | "DRAW" | "CLEANUP") {
            self.log("SYS", "PHASE_CHANGE", json!({"phase": self.phase, "active_player": data["active_player"]}));
            self.pending_phase = self.events.pop();
        }
    }

    fn shift(&mut self, data: &Value) {
        let (id, from, to) = (text(&data["obj"]), text(&data["from"]), text(&data["to"]));
        self.libraries.remove(id);
        self.libraries.extend(to.ends_with("library").then(|| (id.to_owned(), to.to_owned())));
        let is_land_drop =
            self.events.last().is_some_and(|last| last["type"] == "PLAY_LAND" && last["data"]["card"] == id);
        if from == "none" || to == "none" || is_land_drop || self.muted.remove(id) {
            return;
        }
        let kind = match (from.rsplit(':').next(), to.rsplit(':').next()) {
            (Some("library"), Some("hand")) => "DRAW",
            (Some("hand"), Some("graveyard")) => "DISCARD",
            _ => "MOVE",
        };
        let owner = self.cards[id].owner.clone();
        let to = if from == "stack" && to.contains(':') { format!("P0{}", &to[2..]) } else { to.to_owned() };
        let controller = data.get("controller").cloned().unwrap_or(json!(owner));
        let moved = json!({
            "obj": id, "card_name": self.name(id), "from": from, "to": to, "pos": "top", "visibility": "private",
            "controller": controller, "owner": owner,
        });
        self.log(if kind == "DISCARD" { &owner } else { "SYS" }, kind, moved);
        self.muted.extend((kind != "MOVE").then(|| id.to_owned()));
    }

    /// Every card is described, each player has an exile, and players who lost are left out.
    fn snapshot(&self, state: &Value, lost: &HashSet<String>) -> Value {
        let (mut zones, mut objects) = (Map::new(), Map::new());
        let mut place = |id: &str, zone: &str| {
            let (owner, stated) = (&self.cards[id].owner, &state["objects"][id]);
            let controller = stated["controller"].as_str().unwrap_or(owner);
            let object = json!({
                "card_ref": self.name(id), "owner": owner, "controller": controller, "zone": zone,
                "tapped": stated["tapped"] == true, "face_down": stated["face_down"] == true,
                "counters": stated.get("counters").unwrap_or(&json!({})), "attached_to": stated["attached_to"],
            });
            (!lost.contains(controller)).then(|| objects.insert(id.to_owned(), object)).map(|_| id.to_owned())
        };
        let mut players = state["players"].as_object().unwrap().clone();
        players.retain(|id, _| !lost.contains(id));
        for (player, stated) in &mut players {
            *stated = json!({"life": stated["life"], "mana_pool": [], "counters": {}, "lands_played_this_turn": 0});
            let [library, exile] = ["library", "exile"].map(|zone| format!("{player}:{zone}"));
            let held = self.libraries.iter().filter(|(_, zone)| **zone == library);
            let cards: Vec<_> = held.filter_map(|(id, _)| place(id, &library)).collect();
            zones.insert(library, json!({"count": cards.len(), "cards": cards}));
            let exiled = items(&state["zones"]["exile"]).iter().map(text).filter(|id| self.cards[*id].owner == *player);
            zones.insert(exile.clone(), exiled.filter_map(|id| place(id, &exile)).collect());
        }
        for (zone, ids) in members(&state["zones"]).filter(|(zone, _)| !zone.ends_with("library")) {
            let ids = items(ids).iter().filter(|_| zone != "exile").filter_map(|id| place(text(id), zone));
            if !lost.contains(zone.split(':').next().unwrap()) {
                zones.insert(zone.clone(), ids.collect());
            }
        }
        json!({
            "turn": state["turn"], "phase": state["phase"], "step": state["phase"], "active_player": state["active_player"],
            "players": players, "zones": zones, "objects": objects,
        })
    }

    fn finish(self, initial: Value, starts: &[Value]) -> Value {
        let (game, events) = (self.game, source::numbered(self.events));
        let count = |events: &[&Value], kind: &str, player: &str| {
            let is_theirs = |event: &Value| event["a"] == player || event["data"]["to"] == format!("{player}:hand");
            events.iter().filter(|event| event["type"] == kind && is_theirs(event)).count()
        };
        let (mut units, mut summaries) = (Vec::new(), Vec::new());
        for (edges, turn) in starts.windows(2).zip(1..) {
            let own: Vec<&Value> = events.iter().filter(|event| time(event).0 == turn).collect();
            let is_decision = |event: &&&Value| matches!(text(&event["type"]), "CAST" | "ACTIVATE" | "PLAY_LAND");
            units.push(json!({
                "u": turn - 1, "t_start": format!("T{turn}.DRAW:1"), "t_end": format!("T{turn}.CLEANUP:last"),
                "l1_range": [own[0]["i"], own[own.len() - 1]["i"]],
                "decision_events": own.iter().filter(is_decision).map(|event| &event["i"]).collect::<Vec<_>>(),
                "before": edges[0], "stack": [], "after": edges[1],
            }));
            let summary = |(id, player): (&String, &Value)| {
                let summary = json!({
                    "lands_played": count(&own, "PLAY_LAND", id), "spells_cast": count(&own, "CAST", id),
                    "cards_drawn": count(&own, "DRAW", id), "life": player["life"],
                    "cards_in_hand": items(&edges[1]["zones"][format!("{id}:hand")]).len(),
                });
                (id.clone(), summary)
            };
            let players: Map<_, _> = members(&edges[1]["players"]).map(summary).collect();
            summaries.push(json!({"turn": turn, "active_player": edges[0]["active_player"], "players": players}));
        }
        let (all, mut meta): (Vec<&Value>, _) = (events.iter().collect(), game["meta"].clone());
        meta["win_condition"] = source::outcome(game).into();
        let total = |(id, _): (&String, &Value)| {
            (
                id.clone(),
                json!({"total_cards_drawn": count(&all, "DRAW", id), "total_spells_cast": count(&all, "CAST", id)}),
            )
        };
        let totals: Map<_, _> = members(&meta["players"]).map(total).collect();
        let file = json!({
            "format": "mtg-replay", "version": "1.5.0", "spec_version": "1.5.0", "meta": meta, "seed": i64::MIN + 7,
            "card_index": source::index_by_object(game, &self.cards), "initial_state": initial, "events": events,
            "views_l2": units, "per_turn_summary": summaries,
            "game_summary": {"total_turns": meta["turns"], "winner": meta["winner"], "win_condition": meta["win_condition"], "players": totals},
        });
        let token_ids = regex::Regex::new(r#""t(\d+)""#).unwrap();
        serde_json::from_str(&token_ids.replace_all(&file.to_string(), r#""c900${1}""#)).unwrap()
    }
}
