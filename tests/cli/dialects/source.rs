//! A game in plain notation, told again as Forge's engine would announce it to either writer.

use std::collections::{BTreeMap, HashMap};

use serde_json::{Value, json};

/// The card in the command zone that stands for a source which is no card.
pub const EFFECT: &str = "c8000";

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

pub fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

pub fn members(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

/// The turn and phase code of an event.
pub fn time(event: &Value) -> (u64, &str) {
    let (turn, rest) = text(&event["t"])[1..].split_once('.').unwrap();
    (turn.parse().unwrap(), rest.split(':').next().unwrap())
}

pub fn event(time: &str, actor: &str, kind: &str, data: Value) -> Value {
    json!({"i": 0, "t": time, "a": actor, "type": kind, "data": data})
}

pub fn numbered(mut events: Vec<Value>) -> Vec<Value> {
    for (at, event) in events.iter_mut().enumerate() {
        event["i"] = at.into();
    }
    events
}

#[derive(Clone)]
pub struct Card {
    /// Its entry in `card_index`.
    pub entry: Value,
    pub owner: String,
}

impl Card {
    pub fn name(&self) -> &str {
        text(&self.entry["name"])
    }
}

pub struct Engine<'a> {
    pub game: &'a Value,
    /// Every card, token, copy and effect, by id.
    pub cards: BTreeMap<String, Card>,
    /// Moves are all MOVE, with a `controller`. RESOLVE names its card, and nothing is put on the stack.
    pub events: Vec<Value>,
}

impl<'a> Engine<'a> {
    pub fn new(game: &'a Value) -> Self {
        let mut engine = Self { game, cards: BTreeMap::new(), events: Vec::new() };
        engine.list_cards();
        engine.deal();
        engine.announce();
        engine.enter_late();
        engine
    }

    pub fn entry(&self, key: &str) -> Value {
        self.game["card_index"].get(key).cloned().unwrap_or(json!({"name": key}))
    }

    pub fn name(&self, id: &str) -> &str {
        self.cards[id].name()
    }

    /// The first player's line of the result.
    pub fn outcome(&self) -> String {
        let meta = &self.game["meta"];
        let fate = match text(&meta["win_condition"]) {
            _ if meta["winner"] == "P1" => "has won because all opponents have lost",
            "life_zero" => "has lost because life total reached 0",
            "decked" => "has lost trying to draw cards from empty library",
            "poison" => "has lost because of obtaining 10 poison counters",
            "concession" => "has conceded",
            _ => "has lost for unknown reason (this is a bug)",
        };
        format!("{} {fate}", text(&meta["players"]["P1"]["name"]))
    }

    fn list_cards(&mut self) {
        let game = self.game;
        let mut known = Vec::new();
        for (id, object) in members(&game["initial_state"]["objects"]) {
            known.push((id.as_str(), &object["card_ref"], &object["owner"]));
        }
        for unit in items(&game["views_l2"]) {
            for (id, object) in members(&unit["after"]["objects"]) {
                known.push((id, &object["card_ref"], &object["owner"]));
            }
        }
        for data in items(&game["events"]).iter().map(|event| &event["data"]).filter(|data| data["from"] == "none") {
            known.push((text(&data["obj"]), &data["card_name"], data.get("owner").unwrap_or(&data["controller"])));
        }
        for (id, key, owner) in known {
            if !self.cards.contains_key(id) {
                self.cards.insert(id.to_owned(), Card { entry: self.entry(text(key)), owner: text(owner).to_owned() });
            }
        }
        self.cards.insert(EFFECT.to_owned(), Card { entry: json!({"name": "The Monarch"}), owner: "P1".to_owned() });
    }

    /// A mulligan puts the hand back, draws a full one, and puts the extra cards under the library.
    fn deal(&mut self) {
        let game = self.game;
        let opening = &self.game["initial_state"];
        for (player, _) in members(&game["meta"]["players"]) {
            let library = format!("{player}:library");
            let hand = format!("{player}:hand");
            let kept: Vec<&str> = items(&opening["zones"][&hand]).iter().map(text).collect();
            let others = members(&opening["objects"]).filter(|(_, card)| card["zone"] == *library);
            let others: Vec<&str> = others.map(|(id, _)| id.as_str()).take(7).collect();
            let record = items(&game["game_start"]["mulligans"]).iter().find(|record| record["player"] == **player);
            let taken = record.and_then(|record| record["mulligans_taken"].as_u64()).unwrap_or(0);
            for round in 0..=taken {
                let extra = &others[..if taken == 0 { 0 } else { 7 - kept.len() }];
                let drawn = if round == taken { [&kept, extra].concat() } else { others.clone() };
                self.move_all(&drawn, &library, &hand);
                if round == taken {
                    self.move_all(extra, &hand, &library);
                }
                if round > 0 {
                    let size = if round == taken { kept.len() } else { 7 };
                    self.events.push(event("T0.PREGAME", player, "MULLIGAN", json!({"size": size})));
                }
                if round < taken {
                    self.move_all(&drawn, &hand, &library);
                    self.events.push(event("T0.PREGAME", "SYS", "RANDOM", json!({"player": player})));
                }
            }
        }
    }

    fn move_all(&mut self, ids: &[&str], from: &str, to: &str) {
        for id in ids {
            let data = json!({"obj": id, "from": from, "to": to, "controller": self.cards[*id].owner});
            self.events.push(event("T0.PREGAME", "SYS", "MOVE", data));
        }
    }

    /// A spell is announced once it is paid for, and resolves after its effects. A land is played after it has moved.
    fn announce(&mut self) {
        let mut table = Table::default();
        let mut announced = Vec::new();
        let mut resolving = None;
        let mut land_drop = None;
        let mut turns = 0;
        for read in items(&self.game["events"]) {
            let kind = text(&read["type"]);
            let data = &read["data"];
            let is_spent = data["from"] == "stack" && data["to"] != "battlefield" && table.resolving == data["obj"];
            if is_spent
                || !matches!(kind, "MOVE" | "DAMAGE" | "LIFE" | "DRAW" | "DISCARD" | "COUNTERS" | "TAP" | "RANDOM")
            {
                self.events.extend(resolving.take());
            }
            match kind {
                "CAST" | "ACTIVATE" | "TRIGGER" => announced.push(read.clone()),
                "PLAY_LAND" => land_drop = Some(read.clone()),
                "PUT_ON_STACK" => self.push(read, &mut announced, &mut table),
                "RESOLVE" => {
                    let Some((card, description)) = table.items.get(text(&data["stack"])) else { continue };
                    table.resolving = card.as_str().into();
                    let data = json!({"card": card, "fizzled": data["fizzled"] == true, "description": description});
                    resolving = Some(event(text(&read["t"]), "SYS", kind, data));
                }
                "MOVE" | "DRAW" | "DISCARD" => {
                    self.shift(read, &mut table);
                    self.events.extend(land_drop.take());
                }
                _ => {
                    if kind == "TAP" {
                        table.tapped.insert(text(&data["obj"]).to_owned(), data["tapped"] == true);
                    } else if kind == "ACTIVE_PLAYER_CHANGE" {
                        table.note_controllers(self.game, turns);
                        turns += 1;
                    }
                    self.events.push(read.clone());
                }
            }
        }
        self.events.extend(resolving);
    }

    /// A copy is announced as a cast, of a card of its own.
    fn push(&mut self, read: &Value, announced: &mut Vec<Value>, table: &mut Table) {
        let data = &read["data"];
        let mut card = text(&data["source"]).to_owned();
        if !self.cards.contains_key(&card) {
            EFFECT.clone_into(&mut card);
        }
        let mut cause = if data["copy"] == true {
            let copy = format!("c{}", 7000 + table.items.len());
            self.cards.insert(copy.clone(), self.cards[&card].clone());
            card = copy;
            event(text(&read["t"]), text(&data["controller"]), "CAST", json!({"targets": data["targets"]}))
        } else if announced.is_empty() {
            return;
        } else {
            announced.remove(0)
        };
        cause["data"]["card"] = card.as_str().into();
        cause["data"]["controller"] = data["controller"].clone();
        table.items.insert(text(&data["stack"]).to_owned(), (card, text(&cause["data"]["trigger"]).to_owned()));
        self.events.push(cause);
    }

    /// What leaves the battlefield is untapped first.
    fn shift(&mut self, read: &Value, table: &mut Table) {
        let data = &read["data"];
        let marker = text(&read["t"]);
        let id = text(&data["obj"]);
        if data["from"] == data["to"] && data["to"] == "battlefield" {
            return;
        }
        if table.tapped.remove(id) == Some(true) {
            self.events.push(event(marker, "SYS", "TAP", json!({"obj": id, "tapped": false})));
        }
        let held = table.controllers.remove(id).unwrap_or_else(|| self.cards[id].owner.clone());
        let controller = data["controller"].as_str().unwrap_or(&held);
        if data["to"] == "battlefield" {
            table.controllers.insert(id.to_owned(), controller.to_owned());
        }
        let moved = json!({"obj": id, "from": data["from"], "to": data["to"], "controller": controller});
        self.events.push(event(marker, "SYS", "MOVE", moved));
    }

    /// A permanent is tapped and gets its counters before its move is announced.
    fn enter_late(&mut self) {
        for at in 0..self.events.len() {
            if self.events[at]["type"] != "MOVE" || self.events[at]["data"]["to"] != "battlefield" {
                continue;
            }
            let is_played = self.events.get(at + 1).is_some_and(|next| next["type"] == "PLAY_LAND");
            let arrival = 1 + usize::from(is_played);
            let is_part = |later: &&Value| {
                matches!(text(&later["type"]), "TAP" | "COUNTERS")
                    && later["data"]["obj"] == self.events[at]["data"]["obj"]
            };
            let parts = self.events[at + arrival..].iter().take_while(is_part).count();
            self.events[at..at + arrival + parts].rotate_right(parts);
        }
    }
}

#[derive(Default)]
struct Table {
    tapped: HashMap<String, bool>,
    controllers: HashMap<String, String>,
    /// The card and the text of each item that has been on the stack.
    items: HashMap<String, (String, String)>,
    /// The card of the last item to resolve.
    resolving: Value,
}

impl Table {
    fn note_controllers(&mut self, game: &Value, turns_played: usize) {
        let Some(last) = turns_played.checked_sub(1) else { return };
        for (id, object) in members(&game["views_l2"][last]["after"]["objects"]) {
            self.controllers.insert(id.clone(), text(&object["controller"]).to_owned());
        }
    }
}
