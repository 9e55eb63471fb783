//! Short games for the cases under `tests/cases/`: two boards, and a few moves in North's turn.

use indexmap::IndexMap;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::support::project;

const TURN: u32 = 9;

#[derive(Deserialize)]
pub struct Scene {
    pub name: String,
    #[serde(default)]
    north: Side,
    #[serde(default)]
    south: Side,
    /// `land A`, `cast A on B`, `use A on B`, `trigger A`, `dies A`, `attack A, B`, `block A > B`, `no blocks`,
    /// `hit A` (one combat damage to South) and `end`.
    #[serde(default)]
    moves: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
struct Side {
    life: Option<i64>,
    field: Vec<String>,
    /// So many Plains.
    lands: usize,
    hand: Vec<String>,
    graveyard: Vec<String>,
}

pub fn read<T: DeserializeOwned>(file: &str) -> T {
    serde_yaml::from_str(&std::fs::read_to_string(project(&format!("tests/cases/{file}"))).unwrap()).unwrap()
}

struct Object {
    id: String,
    name: String,
    owner: &'static str,
    zone: String,
    is_tapped: bool,
}

struct Writer {
    cards: IndexMap<String, Value>,
    objects: Vec<Object>,
    phase: &'static str,
    events: Vec<Value>,
}

impl Scene {
    pub fn game(&self) -> Value {
        let mut writer = Writer { cards: read("cards.yaml"), objects: Vec::new(), phase: "UP", events: Vec::new() };
        writer.deal("P1", &self.north);
        writer.deal("P2", &self.south);
        let initial = writer.state([self.north.life, self.south.life].map(|life| life.unwrap_or(20)));
        writer.add("SYS", "ACTIVE_PLAYER_CHANGE", json!({"new_player": "P1", "turn_number": TURN}));
        writer.begin("MP1", "MAIN_1");
        for written in &self.moves {
            writer.play(written);
        }
        for (name, card) in &mut writer.cards {
            card["name"] = name.as_str().into();
        }
        json!({
            "format": "mtg-replay", "version": "1.9.0", "seed": 1,
            "meta": {
                "game_id": "scene", "timestamp": "2026-03-01T12:00:00Z", "game_type": "Limited",
                "players": {"P1": {"name": "North"}, "P2": {"name": "South"}},
            },
            "card_index": writer.cards, "initial_state": initial, "events": writer.events,
        })
    }
}

impl Writer {
    fn deal(&mut self, owner: &'static str, side: &Side) {
        let lands = vec!["Plains".to_owned(); side.lands];
        let piles = [("", &lands), ("", &side.field), ("hand", &side.hand), ("graveyard", &side.graveyard)];
        for (zone, names) in piles {
            for name in names {
                assert!(self.cards.contains_key(name), "there is no card {name}");
                let zone = if zone.is_empty() { "battlefield".to_owned() } else { format!("{owner}:{zone}") };
                let id = format!("c{}", self.objects.len() + 1);
                self.objects.push(Object { id, name: name.clone(), owner, zone, is_tapped: false });
            }
        }
    }

    fn state(&self, lives: [i64; 2]) -> Value {
        let mut zones = json!({"battlefield": [], "stack": [], "exile": []});
        for player in ["P1", "P2"] {
            zones[format!("{player}:hand")] = json!([]);
            zones[format!("{player}:graveyard")] = json!([]);
            zones[format!("{player}:library")] = json!({"count": 25});
        }
        let mut objects = json!({});
        for Object { id, name, owner, zone, .. } in &self.objects {
            objects[id] = json!({"card_ref": name, "owner": owner, "controller": owner, "zone": zone});
            zones[zone].as_array_mut().unwrap().push(id.as_str().into());
        }
        let players = json!({"P1": {"life": lives[0]}, "P2": {"life": lives[1]}});
        json!({"turn": TURN - 1, "phase": "CLEANUP", "active_player": "P2", "players": players, "zones": zones, "objects": objects})
    }

    fn add(&mut self, actor: &str, kind: &str, data: Value) {
        let time = format!("T{TURN}.{}", self.phase);
        self.events.push(json!({"i": self.events.len(), "t": time, "a": actor, "type": kind, "data": data}));
    }

    fn begin(&mut self, phase: &'static str, name: &str) {
        self.phase = phase;
        self.add("SYS", "PHASE_CHANGE", json!({"phase": name, "active_player": "P1"}));
    }

    fn find(&self, name: &str, zone: &str) -> usize {
        let found = self.objects.iter().position(|object| object.name == name && object.zone.ends_with(zone));
        found.unwrap_or_else(|| panic!("there is no {name} in {zone}"))
    }

    fn id(&self, name: &str) -> String {
        if name.starts_with('P') && name.len() == 2 {
            return name.to_owned();
        }
        self.objects[self.find(name, "battlefield")].id.clone()
    }

    fn send(&mut self, at: usize, to: String) {
        let from = std::mem::replace(&mut self.objects[at].zone, to.clone());
        self.add("SYS", "MOVE", json!({"obj": self.objects[at].id, "from": from, "to": to}));
    }

    fn tap(&mut self, at: usize) {
        self.objects[at].is_tapped = true;
        self.add("SYS", "TAP", json!({"obj": self.objects[at].id, "tapped": true}));
    }

    fn play(&mut self, written: &str) {
        let (verb, rest) = written.split_once(' ').unwrap_or((written, ""));
        let (name, target) = rest.split_once(" on ").map_or((rest, None), |(name, target)| (name, Some(target)));
        let targets: Vec<Value> = target.iter().map(|target| json!({"obj": self.id(target)})).collect();
        match verb {
            "land" => {
                let at = self.find(name, "hand");
                self.add("P1", "PLAY_LAND", json!({"card": self.objects[at].id}));
                self.send(at, "battlefield".to_owned());
            }
            "cast" => self.cast(self.find(name, "hand"), &targets),
            "use" => {
                let card = self.id(name);
                self.add("P1", "ACTIVATE", json!({"card": card, "targets": targets}));
                self.push_and_resolve(
                    json!({"kind": "ABILITY", "source": card, "controller": "P1", "targets": targets}),
                );
            }
            "trigger" => {
                let card = self.id(name);
                self.add("SYS", "TRIGGER", json!({"source": card, "controller": "P1"}));
                self.push_and_resolve(
                    json!({"kind": "TRIGGER", "source": card, "controller": "P1", "targets": targets}),
                );
            }
            "dies" => {
                let at = self.find(name, "battlefield");
                self.send(at, format!("{}:graveyard", self.objects[at].owner));
            }
            "attack" => {
                self.begin("COMBAT", "COMBAT");
                let attackers: Value = rest.split(", ").map(|name| (self.id(name), "P2")).collect();
                self.add("P1", "DECLARE_ATTACKERS", json!({"attackers": attackers}));
                for name in rest.split(", ") {
                    self.tap(self.find(name, "battlefield"));
                }
            }
            "block" => {
                let (blocker, attacker) = rest.split_once(" > ").unwrap();
                self.add("P2", "DECLARE_BLOCKERS", json!({"blockers": {self.id(blocker): [self.id(attacker)]}}));
            }
            "hit" => {
                let source = self.id(name);
                self.add("P1", "DAMAGE", json!({"source": source, "target": "P2", "amount": 1, "type": "combat"}));
            }
            "no" => self.add("P2", "DECLARE_BLOCKERS", json!({"blockers": {}})),
            "end" => self.end_turn(),
            _ => panic!("there is no move {written}"),
        }
    }

    fn cast(&mut self, at: usize, targets: &[Value]) {
        let (id, owner) = (self.objects[at].id.clone(), self.objects[at].owner);
        let card = self.cards[&self.objects[at].name].clone();
        self.add(owner, "CAST", json!({"card": id, "targets": targets}));
        self.send(at, "stack".to_owned());
        let symbols = card["cost"].as_str().unwrap().split('}').filter_map(|symbol| symbol.strip_prefix('{'));
        for _ in 0..symbols.map(|symbol| symbol.parse().unwrap_or(1)).sum::<u32>() {
            let is_ready =
                |it: &Object| it.owner == owner && it.name == "Plains" && it.zone == "battlefield" && !it.is_tapped;
            self.tap(self.objects.iter().position(is_ready).unwrap());
        }
        self.push_and_resolve(json!({"kind": "SPELL", "card": id, "controller": owner, "targets": targets}));
        let is_spell = card["type"] == "Instant" || card["type"] == "Sorcery";
        self.send(at, if is_spell { format!("{owner}:graveyard") } else { "battlefield".to_owned() });
    }

    fn push_and_resolve(&mut self, mut item: Value) {
        let stack = format!("s{}", self.events.len());
        item["stack"] = stack.as_str().into();
        self.add("SYS", "PUT_ON_STACK", item);
        self.add("SYS", "RESOLVE", json!({"stack": stack}));
    }

    fn end_turn(&mut self) {
        if self.phase == "MP1" {
            self.begin("COMBAT", "COMBAT");
        }
        self.begin("MP2", "MAIN_2");
        self.begin("END", "END");
        let data = json!({"new_player": "P2", "turn_number": TURN + 1});
        let time = format!("T{}.UP", TURN + 1);
        self.events
            .push(json!({"i": self.events.len(), "t": time, "a": "SYS", "type": "ACTIVE_PLAYER_CHANGE", "data": data}));
    }
}
