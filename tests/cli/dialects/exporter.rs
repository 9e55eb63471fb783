//! Writes a game as Forge's exporter does.

use std::collections::{BTreeMap, HashSet};

use serde_json::{Map, Value, json};

use super::serializer::{self, Log, with};
use super::source::{self, EFFECT, Engine, event, items, members, text, time};

/// The cards that come with each commander, one for each seat from this number on.
const COMMANDER_EFFECTS: usize = 8100;

struct Exporter<'a> {
    engine: &'a Engine<'a>,
    events: Vec<Value>,
    /// The cards whose next change of zone goes unlogged.
    muted: HashSet<String>,
    /// The owner's library, for each card that is in one.
    libraries: BTreeMap<String, String>,
    lost: HashSet<String>,
    has_effect: bool,
    /// How many upkeeps have begun.
    upkeeps: u64,
    phase: String,
    casts: u64,
    /// A phase is logged only once something happens in it.
    pending_phase: Option<Value>,
    /// The snapshot that opened the turn under way.
    turn_start: Option<Value>,
    units: Vec<Value>,
    summaries: Vec<Value>,
}

pub fn write(game: &Value) -> Value {
    write_until(game, usize::MAX)
}

/// What is saved after this many of the engine's events, with the game still going on if there are more.
pub fn write_until(game: &Value, limit: usize) -> Value {
    let engine = Engine::new(game);
    let mut exporter = Exporter::new(&engine);
    let initial_state = exporter.opening();
    let players: Vec<_> = members(&game["meta"]["players"]).map(|(id, _)| id).collect();
    let first = &game["game_start"]["starting_player"];
    let start = json!({"players": players, "game_type": game["meta"]["game_type"], "first_player": first});
    exporter.log("SYS", "GAME_START", start);
    for read in engine.events.iter().take(limit) {
        exporter.hear(read);
    }
    let mut meta = exporter.meta();
    let mut game_summary = Value::Null;
    if limit >= engine.events.len() {
        let ending =
            json!({"winner": game["meta"]["winner"], "win_condition": engine.outcome(), "duration_seconds": 9});
        meta = with(with(meta, &ending), &json!({"turns": game["meta"]["turns"]}));
        game_summary = with(exporter.end_game(), &ending);
    }
    let log = Log {
        version: "1.5.0",
        meta,
        seed: i64::MIN + 7,
        game_start: exporter.game_start(),
        card_index: exporter.card_index(),
        initial_state,
        events: exporter.events,
        units: exporter.units,
        turn_summaries: exporter.summaries,
        game_summary,
    };
    let token_ids = regex::Regex::new(r#""t(\d+)""#).unwrap();
    serde_json::from_str(&token_ids.replace_all(&serializer::write(&log).to_string(), r#""c900${1}""#)).unwrap()
}

impl<'a> Exporter<'a> {
    fn new(engine: &'a Engine) -> Self {
        let objects = members(&engine.game["initial_state"]["objects"]);
        let in_library = objects.filter(|(_, card)| text(&card["zone"]).ends_with("library"));
        Self {
            engine,
            events: Vec::new(),
            muted: HashSet::new(),
            libraries: in_library.map(|(id, card)| (id.clone(), text(&card["zone"]).to_owned())).collect(),
            lost: HashSet::new(),
            has_effect: false,
            upkeeps: 0,
            phase: "PREGAME".to_owned(),
            casts: 0,
            pending_phase: None,
            turn_start: None,
            units: Vec::new(),
            summaries: Vec::new(),
        }
    }

    fn marker(&self) -> String {
        let counter = if self.casts > 0 { format!(":{}", self.casts) } else { String::new() };
        format!("T{}.{}{counter}", self.upkeeps, self.phase)
    }

    fn log(&mut self, actor: &str, kind: &str, data: Value) {
        let phase = self.pending_phase.take();
        for mut logged in phase.into_iter().chain([event(&self.marker(), actor, kind, data)]) {
            logged["i"] = self.events.len().into();
            self.events.push(logged);
        }
    }

    fn hear(&mut self, read: &Value) {
        let kind = text(&read["type"]);
        let actor = text(&read["a"]);
        let data = &read["data"];
        let id = data.get("card").unwrap_or(&data["obj"]);
        let name = self.engine.cards.get(text(id)).map(source::Card::name);
        self.has_effect |= id == EFFECT;
        self.casts += u64::from(matches!(kind, "CAST" | "ACTIVATE" | "TRIGGER"));
        let controller = &data["controller"];
        let payload = match kind {
            "ACTIVE_PLAYER_CHANGE" => return self.begin_turn(data),
            "PHASE_CHANGE" => return self.change_phase(read),
            "MOVE" => return self.shift(data),
            "DAMAGE" => return self.damage(data),
            "STATE_BASED" if data["action"] == "player_loses" => {
                self.lost.insert(text(&data["player"]).to_owned());
                return;
            }
            "PLAY_LAND" => {
                self.muted.insert(text(id).to_owned());
                json!({"card": id, "card_name": name, "player": actor})
            }
            "CAST" => json!({
                "card": id, "card_name": name, "play_mode": "normal", "modes": [], "x": null, "targets": [], "choices": {},
                "cost": {"mana": ["0"], "total_mana_value": 0, "additional": [], "alternative": null},
            }),
            "ACTIVATE" => json!({
                "card": id, "card_name": name, "ability": "unknown ability", "controller": controller, "targets": [], "choices": {},
            }),
            "TRIGGER" => {
                json!({"source": id, "source_name": name, "trigger": "unknown trigger", "controller": controller})
            }
            "RESOLVE" => json!({"stack": "unknown", "card": id, "card_name": name, "fizzled": data["fizzled"]}),
            "TAP" => json!({"obj": id, "card_name": name, "tapped": data["tapped"]}),
            "COUNTERS" if name.is_some() => json!({
                "obj": id, "card_name": name, "counter_type": capitalised(text(&data["counter_type"])),
                "delta": data["delta"], "new_total": data["new_total"],
            }),
            "LIFE" => {
                let cause = if data["delta"].as_i64() < Some(0) { "damage_or_loss" } else { "gain" };
                json!({"player": data["player"], "delta": data["delta"], "new_total": data["new_total"], "cause": cause})
            }
            "MULLIGAN" => {
                let size = data["size"].as_u64().unwrap();
                json!({"decision": "mulligan", "hand_size_before": size + 1, "hand_size_after": size, "mulligan_count": 1})
            }
            _ => return,
        };
        self.log(actor, kind, payload);
    }

    fn damage(&mut self, data: &Value) {
        let Some(source) = self.engine.cards.get(text(&data["source"])) else { return };
        let (target, kind) = match self.engine.cards.get(text(&data["target"])) {
            Some(card) => (card.name(), "non-combat"),
            None => {
                let name = text(&self.engine.game["meta"]["players"][text(&data["target"])]["name"]);
                (name, if data["type"] == "combat" { "combat" } else { "spell" })
            }
        };
        let dealt = json!({
            "source": data["source"], "source_name": source.name(), "target": data["target"], "target_name": target,
            "amount": data["amount"], "type": kind, "prevented": 0,
        });
        self.log("SYS", "DAMAGE", dealt);
    }

    fn change_phase(&mut self, read: &Value) {
        let data = &read["data"];
        let (phase, step) = match time(read).1 {
            "UP" => (text(&data["phase"]), text(&data["phase"])),
            "MP1" => ("MP1", "MAIN1"),
            "COMBAT" => ("COMBAT", "COMBAT_BEGIN"),
            "MP2" => ("MP2", "MAIN2"),
            "END" => ("END_OF_TURN", "END_OF_TURN"),
            code => (code, code),
        };
        phase.clone_into(&mut self.phase);
        if phase == "UPKEEP" {
            self.upkeeps += 1;
            self.casts = 0;
        }
        self.pending_phase = None;
        if !matches!(phase, "UNTAP" | "DRAW" | "CLEANUP") {
            let active =
                if self.lost.contains(text(&data["active_player"])) { "P0" } else { text(&data["active_player"]) };
            let data = json!({"phase": phase, "step": step, "active_player": active});
            self.pending_phase = Some(event(&self.marker(), "SYS", "PHASE_CHANGE", data));
        }
    }

    /// Both zones are named after the player of the zone that the card leaves, and the stack has none.
    fn shift(&mut self, data: &Value) {
        let id = text(&data["obj"]);
        let from = text(&data["from"]);
        let to = text(&data["to"]);
        self.libraries.remove(id);
        if to.ends_with("library") {
            self.libraries.insert(id.to_owned(), to.to_owned());
        }
        if from == "none" || to == "none" || self.muted.remove(id) {
            return;
        }
        let owner = self.engine.cards[id].owner.as_str();
        let keeper = match from {
            "stack" => "P0",
            "battlefield" => text(&data["controller"]),
            _ => owner,
        };
        let to = to.split_once(':').map_or(to.to_owned(), |(_, zone)| format!("{keeper}:{zone}"));
        let moved = json!({"obj": id, "card_name": self.engine.name(id), "from": from, "to": to});
        let visibility = if to.ends_with("hand") || to.ends_with("library") { "private" } else { "public" };
        let more = json!({"pos": "top", "visibility": visibility, "controller": data["controller"], "owner": owner});
        if from.ends_with("library") && to.ends_with("hand") {
            self.log("SYS", "DRAW", with(moved, &more));
        } else if from.ends_with("hand") && to.ends_with("graveyard") {
            self.log(owner, "DISCARD", with(moved, &json!({"forced": false})));
        } else {
            return self.log("SYS", "MOVE", with(moved, &more));
        }
        self.muted.insert(id.to_owned());
    }

    /// The turn that ends is summed up once the next has been announced, and before anything untaps.
    fn begin_turn(&mut self, data: &Value) {
        let previous = Some(&data["previous_player"]).filter(|player| !self.lost.contains(text(player)));
        self.pending_phase = None;
        self.log("SYS", "ACTIVE_PLAYER_CHANGE", with(data.clone(), &json!({"previous_player": previous})));
        "UNTAP".clone_into(&mut self.phase);
        let opening = json!({"turn": data["turn_number"], "phase": "UNTAP", "step": "UNTAP", "active_player": data["new_player"]});
        let game = self.engine.game;
        let state = if self.turn_start.is_some() {
            &game["views_l2"][self.units.len()]["after"]
        } else {
            &game["initial_state"]
        };
        let snapshot = with(self.snapshot(state), &opening);
        self.end_turn(&snapshot);
        self.turn_start = Some(snapshot);
    }

    fn end_turn(&mut self, after: &Value) {
        let Some(before) = self.turn_start.take() else { return };
        let turn = before["turn"].as_u64().unwrap();
        let own: Vec<&Value> = self.events.iter().filter(|event| time(event).0 == turn).collect();
        let decisions = own.iter().filter(|event| matches!(text(&event["type"]), "CAST" | "ACTIVATE" | "PLAY_LAND"));
        let range = own.first().zip(own.last()).map_or(json!([0, 0]), |(first, last)| json!([first["i"], last["i"]]));
        let mut players = Map::new();
        for (id, player) in members(&after["players"]) {
            let lands = count(&own, "PLAY_LAND", id);
            let stats = json!({
                "lands_played": lands, "land_drop_rating": (["bad", "good", "super"][lands.min(2)]),
                "spells_cast": count(&own, "CAST", id), "cards_drawn": count(&own, "DRAW", id),
                "abilities_activated": count(&own, "ACTIVATE", id), "life": player["life"],
                "cards_in_hand": items(&after["zones"][format!("{id}:hand")]).len(),
            });
            players.insert(id.clone(), stats);
        }
        self.summaries.push(json!({"turn": turn, "active_player": before["active_player"], "players": players}));
        self.units.push(json!({
            "u": self.units.len(), "t_start": format!("T{turn}.DRAW:1"), "t_end": format!("T{turn}.CLEANUP:last"),
            "l1_range": range, "decision_events": decisions.map(|event| &event["i"]).collect::<Vec<_>>(),
            "before": before, "stack": [], "after": after,
            "annotations": {"decision_quality": null, "alternative_lines": [], "key_moment": false, "teaching_notes": ""},
        }));
    }

    fn end_game(&mut self) -> Value {
        let game = self.engine.game;
        let last = &items(&game["views_l2"]).last().unwrap()["after"];
        let phase = match self.phase.as_str() {
            "MP1" => "MAIN1",
            "MP2" => "MAIN2",
            "COMBAT" => "COMBAT_DAMAGE",
            phase => phase,
        };
        let mut after = with(self.snapshot(last), &json!({"phase": phase, "step": phase}));
        for (id, player) in after["players"].as_object_mut().unwrap() {
            player["lands_played_this_turn"] = last["players"][id]["lands_played_this_turn"].clone();
        }
        self.end_turn(&after);
        let all: Vec<&Value> = self.events.iter().collect();
        let mut players = Map::new();
        for (id, _) in members(&game["meta"]["players"]) {
            let totals = json!({
                "total_cards_drawn": count(&all, "DRAW", id), "total_spells_cast": count(&all, "CAST", id),
                "total_lands_played": count(&all, "PLAY_LAND", id), "total_counters_placed": 0,
            });
            players.insert(id.clone(), totals);
        }
        json!({"total_turns": game["meta"]["turns"], "players": players})
    }

    /// It is taken after the mulligans, and has no exile of each player's.
    fn opening(&self) -> Value {
        let mut state = self.snapshot(&self.engine.game["initial_state"]);
        state["zones"].as_object_mut().unwrap().retain(|zone, _| !zone.ends_with(":exile"));
        with(state, &json!({"turn": 0, "phase": "PREGAME", "step": "PREGAME", "active_player": null}))
    }

    /// Every card is described, though not its size. Players who lost are left out, and so are players' counters.
    fn snapshot(&self, state: &Value) -> Value {
        let mut zones: BTreeMap<String, Vec<String>> = BTreeMap::new();
        let mut players = Map::new();
        for (seat, (player, stated)) in members(&state["players"]).enumerate() {
            if self.lost.contains(player) {
                continue;
            }
            players.insert(player.clone(), serializer::player_state(&stated["life"]));
            for kind in ["hand", "library", "graveyard", "exile"] {
                zones.insert(format!("{player}:{kind}"), Vec::new());
            }
            if self.engine.game["meta"]["game_type"] == "Commander" {
                zones.insert(format!("{player}:command"), vec![format!("c{}", COMMANDER_EFFECTS + seat)]);
            }
        }
        if self.has_effect && !self.lost.contains("P1") {
            zones.entry("P1:command".to_owned()).or_default().push(EFFECT.to_owned());
        }
        let listed = members(&state["zones"]).filter(|(zone, _)| !zone.ends_with("library"));
        let listed = listed.flat_map(|(zone, ids)| items(ids).iter().map(move |id| (text(id), zone.as_str())));
        for (id, zone) in listed.chain(self.libraries.iter().map(|(id, zone)| (id.as_str(), zone.as_str()))) {
            let Some(card) = self.engine.cards.get(id) else { continue };
            let controller = state["objects"][id]["controller"].as_str().unwrap_or(&card.owner);
            if !self.lost.contains(controller) && !self.lost.contains(&card.owner) {
                let zone = if zone == "exile" { format!("{}:exile", card.owner) } else { zone.to_owned() };
                zones.entry(zone).or_default().push(id.to_owned());
            }
        }
        let mut written = json!({"battlefield": [], "stack": [], "exile": []});
        let mut objects = Map::new();
        for (zone, ids) in zones {
            for id in &ids {
                objects.insert(id.clone(), self.describe(id, &zone, &state["objects"][id]));
            }
            written[&zone] =
                if zone.ends_with("library") { json!({"count": ids.len(), "cards": ids}) } else { json!(ids) };
        }
        json!({
            "turn": state["turn"], "phase": null, "step": null, "priority": null, "active_player": state["active_player"],
            "players": players, "zones": written, "objects": objects,
        })
    }

    fn describe(&self, id: &str, zone: &str, stated: &Value) -> Value {
        let Some(card) = self.engine.cards.get(id) else {
            return serializer::object_state("Commander Effect", &zone[..2], zone);
        };
        let entry = stated["card_ref"].as_str().map(|key| self.engine.entry(key));
        let name = entry.as_ref().map_or(card.name(), |entry| text(&entry["name"]));
        let mut object = serializer::object_state(name, &card.owner, zone);
        for key in ["controller", "tapped", "face_down", "attached_to"] {
            if let Some(value) = stated.get(key) {
                object[key] = value.clone();
            }
        }
        for (kind, count) in members(&stated["counters"]) {
            object["counters"][capitalised(kind)] = count.clone();
        }
        object
    }

    fn meta(&self) -> Value {
        let game = self.engine.game;
        let mut meta = serializer::meta(game, "game-5b1e0c52-7d0e-4c8e-9a51-0f3d2b6c7e11");
        for (id, player) in members(&game["meta"]["players"]) {
            meta["players"][id]["deck_name"] = player["deck_name"].clone();
            meta["players"][id]["deck_hash"] = player["deck_hash"].clone();
        }
        meta
    }

    /// A free mulligan is counted as if it cost a card.
    fn game_start(&self) -> Value {
        let game = self.engine.game;
        let all: Vec<&Value> = self.events.iter().collect();
        let mut mulligans = Vec::new();
        for (id, _) in members(&game["meta"]["players"]) {
            let taken = count(&all, "MULLIGAN", id);
            mulligans.push(json!({
                "player": id, "starting_hand_size": 7, "mulligans_taken": taken, "final_hand_size": 7 - taken, "cards_to_bottom": 0,
            }));
        }
        let first = &game["game_start"]["starting_player"];
        json!({"toss_winner": first, "play_draw_choice": "play", "starting_player": first, "mulligans": mulligans})
    }

    fn card_index(&self) -> Map<String, Value> {
        let effect = |name: &str| json!({"name": name, "cost": "no cost"});
        let mut index = Map::new();
        for (id, card) in self.engine.cards.iter().filter(|(id, _)| *id != EFFECT) {
            let mut entry = serializer::card(&card.entry, &["oracle_text", "power", "toughness"]);
            entry["oracle_id"] = format!("{}|SET|1", card.name()).into();
            index.insert(id.clone(), entry);
        }
        if self.has_effect {
            index.insert(EFFECT.to_owned(), effect(self.engine.name(EFFECT)));
        }
        if self.engine.game["meta"]["game_type"] == "Commander" {
            for seat in 0..members(&self.engine.game["meta"]["players"]).count() {
                index.insert(format!("c{}", COMMANDER_EFFECTS + seat), effect("Commander Effect"));
            }
        }
        index
    }
}

fn count(events: &[&Value], kind: &str, player: &str) -> usize {
    let is_theirs = |event: &Value| event["a"] == player || event["data"]["to"] == format!("{player}:hand");
    events.iter().filter(|event| event["type"] == kind && is_theirs(event)).count()
}

fn capitalised(kind: &str) -> String {
    format!("{}{}", kind[..1].to_uppercase(), &kind[1..])
}
