//! Writes a game as Forge's second recorder does.

use std::collections::HashSet;

use serde_json::{Map, Value, json};

use super::serializer::{self, Log, with};
use super::source::{self, EFFECT, Engine, event, items, members, text, time};

/// A name for each step of a turn without an attack.
pub type Language = [&'static str; 10];

/// The phase that each of those steps is in.
const PHASES: [&str; 10] = ["UNTAP", "UPKEEP", "DRAW", "MP1", "COMBAT", "COMBAT", "COMBAT", "MP2", "END", "CLEANUP"];

pub const LANGUAGES: [Language; 3] = [
    [
        "Untap step",
        "Upkeep step",
        "Draw step",
        "Main phase, precombat",
        "Beginning of Combat Step",
        "Declare Attackers Step",
        "End of Combat Step",
        "Main phase, postcombat",
        "End step",
        "Cleanup step",
    ],
    [
        "Enttappsegment",
        "Versorgungssegment",
        "Ziehsegment",
        "1. Hauptphase",
        "Beginn des Kampfes",
        "Angreifer deklarieren",
        "Ende des Kampfes",
        "2. Hauptphase",
        "Endsegment",
        "Aufräumsegment",
    ],
    // No dialect lists these.
    [
        "アンタップ",
        "アップキープ",
        "ドロー",
        "戦闘前メイン",
        "戦闘開始",
        "攻撃",
        "戦闘終了",
        "戦闘後メイン",
        "終了",
        "クリンナップ",
    ],
];

struct Recorder<'a> {
    engine: &'a Engine<'a>,
    language: &'a Language,
    /// The earlier version logs no PLAY_LAND, no cost, and no owner or controller of what moves.
    is_early: bool,
    events: Vec<Value>,
    index: Map<String, Value>,
    turn: u64,
    active: String,
    /// The position in the language of the step under way.
    step: Option<usize>,
    attackers: Vec<String>,
    lost: HashSet<String>,
    summaries: Vec<Value>,
}

pub fn write(game: &Value, language: &Language, is_early: bool) -> Value {
    let engine = Engine::new(game);
    let mut recorder = Recorder {
        engine: &engine,
        language,
        is_early,
        events: Vec::new(),
        index: Map::new(),
        turn: 0,
        active: String::new(),
        step: None,
        attackers: Vec::new(),
        lost: HashSet::new(),
        summaries: Vec::new(),
    };
    let first = &game["game_start"]["starting_player"];
    let turns = &game["meta"]["turns"];
    let winner = &game["meta"]["winner"];
    let initial_state = recorder.opening();
    recorder.log("SYS", "GAME_START", json!({"starting_player": first, "game_type": game["meta"]["game_type"]}));
    for read in &engine.events {
        recorder.hear(read);
    }
    recorder.log("SYS", "GAME_END", json!({"turns": turns, "winner": winner, "duration_seconds": 9}));
    let last = &items(&game["views_l2"]).last().unwrap()["after"];
    let totals = recorder.for_the_living(last, |life| json!({"ending_life": life}));
    let meta = serializer::meta(game, "5b1e0c52-7d0e-4c8e-9a51-0f3d2b6c7e11");
    serializer::write(&Log {
        version: "1.8.0",
        meta: with(meta, &json!({"winner": winner, "turns": turns, "duration_seconds": 9})),
        seed: 0,
        game_start: json!({"toss_winner": null, "play_draw_choice": null, "starting_player": first, "mulligans": []}),
        card_index: recorder.index,
        initial_state,
        events: source::numbered(recorder.events),
        units: Vec::new(),
        turn_summaries: recorder.summaries,
        game_summary: json!({
            "total_turns": turns, "duration_seconds": 9, "winner": winner, "win_condition": engine.outcome(), "players": totals,
        }),
    })
}

impl Recorder<'_> {
    fn log(&mut self, actor: &str, kind: &str, data: Value) {
        let marker = format!("T{}.{}", self.turn, self.step.map_or("?", |step| self.language[step]));
        self.events.push(event(&marker, actor, kind, data));
    }

    /// It is taken before the hands are drawn, and without the command zone. Cards get no rules text.
    fn opening(&mut self) -> Value {
        let opening = &self.engine.game["initial_state"];
        let mut objects = Map::new();
        for (position, (id, object)) in members(&opening["objects"]).enumerate() {
            if text(&object["zone"]).ends_with("command") {
                continue;
            }
            let card = &self.engine.cards[id];
            self.index.insert(id.clone(), serializer::card(&card.entry, &["power", "toughness"]));
            let mut object = serializer::object_state(card.name(), &card.owner, &format!("{}:library", card.owner));
            object["notes"] = json!({"position": position, "card_id": id});
            objects.insert(format!("{id}_library_{position}"), object);
        }
        json!({
            "turn": 0, "phase": "UNTAP", "step": null, "priority": null, "active_player": null,
            "players": self.for_the_living(opening, serializer::player_state), "zones": {}, "objects": objects,
        })
    }

    fn for_the_living(&self, state: &Value, describe: impl Fn(&Value) -> Value) -> Map<String, Value> {
        let living = members(&state["players"]).filter(|(id, _)| !self.lost.contains(*id));
        living.map(|(id, player)| (id.clone(), describe(&player["life"]))).collect()
    }

    /// A card that was in no library is indexed by its name alone.
    fn name(&mut self, id: &str) -> Value {
        let name = self.engine.name(id);
        self.index.entry(id).or_insert(json!({"name": name}));
        json!({"card": id, "card_name": name})
    }

    fn hear(&mut self, read: &Value) {
        let actor = text(&read["a"]);
        let data = &read["data"];
        match text(&read["type"]) {
            "ACTIVE_PLAYER_CHANGE" => self.begin_turn(data),
            "PHASE_CHANGE" => {
                let phase = if time(read).1 == "UP" { text(&data["phase"]) } else { time(read).1 };
                self.advance_to(PHASES.iter().position(|known| *known == phase).unwrap());
            }
            "MOVE" => self.shift(data),
            "PLAY_LAND" if !self.is_early => {
                let land = self.name(text(&data["card"]));
                self.log(actor, "PLAY_LAND", land);
            }
            kind @ ("CAST" | "ACTIVATE" | "TRIGGER") => self.announce(kind, data),
            "RESOLVE" => {
                let mut resolved = with(self.name(text(&data["card"])), &json!({"description": data["description"]}));
                if data["fizzled"] == true {
                    resolved["fizzled"] = true.into();
                }
                self.log(&self.engine.cards[text(&data["card"])].owner, "RESOLVE", resolved);
            }
            "RANDOM" if data["player"].is_string() => {
                self.log(text(&data["player"]), "RANDOM", json!({"sub_type": "shuffle", "player": data["player"]}));
            }
            "DECLARE_ATTACKERS" => {
                self.advance_to(5);
                self.attackers = members(&data["attackers"]).map(|(id, _)| id.clone()).collect();
                self.log(actor, "DECLARE_ATTACKERS", json!({"attackers": self.attackers}));
            }
            "DECLARE_BLOCKERS" => self.block(actor, &data["blockers"]),
            "STATE_BASED" if data["action"] == "player_loses" => {
                self.lost.insert(text(&data["player"]).to_owned());
            }
            _ => {}
        }
    }

    /// A turn's summary has the life totals that it began with.
    fn begin_turn(&mut self, data: &Value) {
        let game = self.engine.game;
        let ended = self.summaries.len().checked_sub(1);
        let state = ended.map_or(&game["initial_state"], |last| &game["views_l2"][last]["after"]);
        let players = self.for_the_living(state, |life| serializer::turn_stats(&json!({"life": life})));
        self.turn = data["turn_number"].as_u64().unwrap();
        text(&data["new_player"]).clone_into(&mut self.active);
        self.summaries.push(json!({"turn": self.turn, "active_player": self.active, "players": players}));
        self.step = Some(0);
        self.log(&self.active.clone(), "ACTIVE_PLAYER_CHANGE", json!({"turn": self.turn, "player": self.active}));
        self.step = None;
    }

    /// Each step on the way is announced, but for the draw step of the first turn.
    fn advance_to(&mut self, step: usize) {
        let next = self.step.map_or(0, |current| current + 1);
        if self.step.is_some_and(|current| current >= step && PHASES[current] == PHASES[step]) {
            return;
        }
        for (passed, phase) in PHASES.iter().enumerate().take(step + 1).skip(next.min(step)) {
            if self.turn == 1 && *phase == "DRAW" && passed != step {
                continue;
            }
            self.step = Some(passed);
            let data = json!({"turn": self.turn, "phase": self.language[passed], "player": self.active});
            self.log(&self.active.clone(), "PHASE_CHANGE", data);
        }
    }

    fn shift(&mut self, data: &Value) {
        let id = text(&data["obj"]);
        let owner = self.engine.cards[id].owner.as_str();
        let controller = text(&data["controller"]);
        let [from, to] = ["from", "to"].map(|end| match text(&data[end]) {
            "none" => "unknown".to_owned(),
            "stack" => "shared:stack".to_owned(),
            "battlefield" => format!("{controller}:battlefield"),
            "exile" => format!("{owner}:exile"),
            zone => zone.to_owned(),
        });
        let mut moved = with(self.name(id), &json!({"from": from, "to": to}));
        if !self.is_early {
            moved = with(moved, &json!({"controller": controller, "owner": owner}));
        }
        self.log(owner, "MOVE", moved);
    }

    /// Whatever is no spell is an ACTIVATE.
    fn announce(&mut self, kind: &str, data: &Value) {
        if data["card"] == EFFECT && !self.index.contains_key(EFFECT) {
            let made = with(self.name(EFFECT), &json!({"from": "unknown", "to": "P1:command"}));
            self.log("P1", "MOVE", made);
        }
        let mut payload = with(self.name(text(&data["card"])), &json!({"stack_index": 0}));
        let targets: Vec<&Value> = items(&data["targets"]).iter().map(|target| &target["obj"]).collect();
        if !targets.is_empty() {
            payload["targets"] = json!(targets);
        }
        if !self.is_early {
            let mana: String = items(&data["cost"]["mana"]).iter().map(text).collect();
            payload["cost"] =
                json!({"mana": if mana.is_empty() { "0" } else { &mana }, "additional": [], "alternative": null});
        }
        self.log(text(&data["controller"]), if kind == "CAST" { kind } else { "ACTIVATE" }, payload);
    }

    /// An attacker that is not blocked is listed as its own blocker.
    fn block(&mut self, actor: &str, blocks: &Value) {
        let mut blockers = Vec::new();
        for attacker in &self.attackers {
            let own = members(blocks).filter(|(_, blocked)| items(blocked).iter().any(|id| id == attacker));
            let own: Vec<&String> = own.map(|(id, _)| id).collect();
            blockers.extend(if own.is_empty() { vec![attacker] } else { own });
        }
        self.log(actor, "DECLARE_BLOCKERS", json!({"blockers": blockers}));
    }
}
