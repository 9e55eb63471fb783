//! The state of a generated game, and the events that change it.

use serde_json::{Map, Value, json};

use super::cards::{Card, DECKS, named};

pub struct Object {
    pub id: String,
    pub card: &'static Card,
    pub owner: usize,
    /// A kind of zone, such as `hand`; empty once it has left the game.
    pub zone: &'static str,
    pub tapped: bool,
    pub counters: i64,
    pub damage: i64,
    pub entered: usize,
}

pub struct Table {
    pub random: fastrand::Rng,
    /// A library's order is that of its cards here.
    pub objects: Vec<Object>,
    pub life: Vec<i64>,
    pub lost: Vec<bool>,
    pub last_loss: &'static str,
    pub turn: usize,
    pub active: usize,
    pub land_played: bool,
    /// The marker's code, and the long name.
    pub phase: (&'static str, &'static str),
    pub events: Vec<Value>,
    pub stack_items: Vec<Value>,
    pub stack_ids: usize,
}

pub fn seat(player: usize) -> String {
    format!("P{}", player + 1)
}

fn zone_name(kind: &str, owner: usize) -> String {
    if ["hand", "library", "graveyard"].contains(&kind) { format!("{}:{kind}", seat(owner)) } else { kind.to_owned() }
}

impl Object {
    pub fn size(&self) -> (i64, i64) {
        self.card.size.map_or((0, 0), |(power, toughness)| (power + self.counters, toughness + self.counters))
    }
}

impl Table {
    pub fn deal(seed: u64, players: usize) -> Self {
        let mut table = Self {
            random: fastrand::Rng::with_seed(seed),
            objects: Vec::new(),
            life: vec![20; players],
            lost: vec![false; players],
            last_loss: "",
            turn: 0,
            active: players - 1,
            land_played: false,
            phase: ("PREGAME", "PREGAME"),
            events: Vec::new(),
            stack_items: Vec::new(),
            stack_ids: 0,
        };
        for owner in 0..players {
            let first = table.objects.len();
            for &(name, copies) in DECKS[owner % DECKS.len()].1 {
                for _ in 0..copies {
                    table.add('c', named(name), owner, "library");
                }
            }
            table.random.shuffle(&mut table.objects[first..]);
            table.objects[first..first + 7].iter_mut().for_each(|object| object.zone = "hand");
        }
        table
    }

    pub fn add(&mut self, letter: char, card: &'static Card, owner: usize, zone: &'static str) -> usize {
        let id = format!("{letter}{}", self.objects.len() + 1);
        self.objects.push(Object { id, card, owner, zone, tapped: false, counters: 0, damage: 0, entered: 0 });
        self.objects.len() - 1
    }

    pub fn living(&self) -> Vec<usize> {
        (0..self.life.len()).filter(|&player| !self.lost[player]).collect()
    }

    pub fn find(&self, owner: usize, zone: &str, chosen: impl Fn(&Object) -> bool) -> Vec<usize> {
        let is_found = |object: &Object| object.owner == owner && object.zone == zone && chosen(object);
        (0..self.objects.len()).filter(|&at| is_found(&self.objects[at])).collect()
    }

    pub fn log(&mut self, actor: Option<usize>, kind: &str, data: Value) -> usize {
        let (time, actor) = (format!("T{}.{}", self.turn, self.phase.0), actor.map_or("SYS".to_owned(), seat));
        self.events.push(json!({"i": self.events.len(), "t": time, "a": actor, "type": kind, "data": data}));
        self.events.len() - 1
    }

    /// `kind` is MOVE, DRAW or DISCARD.
    pub fn shift(&mut self, kind: &str, at: usize, to: &'static str) {
        let object = &mut self.objects[at];
        let (from, owner) = (zone_name(object.zone, object.owner), object.owner);
        let mut data =
            json!({"obj": object.id, "card_name": object.card.name, "from": from, "to": zone_name(to, owner)});
        if from == "none" {
            data["controller"] = seat(owner).into();
        }
        let ceases = object.card.is("Token") && to != "battlefield";
        *object = Object {
            id: object.id.clone(),
            zone: if ceases { "" } else { to },
            tapped: false,
            counters: 0,
            damage: 0,
            entered: self.turn,
            ..*object
        };
        self.log((kind == "DISCARD").then_some(owner), kind, data);
    }

    pub fn tap(&mut self, at: usize, tapped: bool) {
        self.objects[at].tapped = tapped;
        self.log(None, "TAP", json!({"obj": self.objects[at].id, "tapped": tapped}));
    }

    pub fn change_life(&mut self, player: usize, delta: i64, cause: &str) {
        self.life[player] += delta;
        self.log(
            None,
            "LIFE",
            json!({"player": seat(player), "delta": delta, "new_total": self.life[player], "cause": cause}),
        );
    }

    pub fn lose(&mut self, player: usize, reason: &'static str) {
        (self.lost[player], self.last_loss) = (true, reason);
        self.log(None, "STATE_BASED", json!({"action": "player_loses", "player": seat(player), "reason": reason}));
        if self.living().len() > 1 {
            self.objects.iter_mut().filter(|object| object.owner == player).for_each(|object| object.zone = "");
        }
    }

    /// Only the opening position names the cards in libraries.
    pub fn snapshot(&self, with_libraries: bool) -> Value {
        let ids = |owner: usize, kind: &str| {
            self.find(owner, kind, |_| true).into_iter().map(|at| self.objects[at].id.as_str()).collect::<Vec<_>>()
        };
        let seats = || 0..self.life.len();
        let mut zones = json!({"battlefield": seats().flat_map(|owner| ids(owner, "battlefield")).collect::<Vec<_>>(), "stack": [], "exile": []});
        for owner in seats() {
            zones[zone_name("hand", owner)] = json!(ids(owner, "hand"));
            zones[zone_name("library", owner)] = json!({"count": ids(owner, "library").len()});
            zones[zone_name("graveyard", owner)] = json!(ids(owner, "graveyard"));
        }
        let describe = |object: &Object| {
            let mut state = json!({"card_ref": object.card.name, "owner": seat(object.owner), "zone": zone_name(object.zone, object.owner)});
            if object.zone == "battlefield" {
                (state["controller"], state["tapped"]) = (seat(object.owner).into(), object.tapped.into());
                state["counters"] = if object.counters > 0 { json!({"+1/+1": object.counters}) } else { json!({}) };
            }
            (object.id.clone(), state)
        };
        let mut shown: Vec<&Object> =
            self.objects.iter().filter(|object| object.zone == "battlefield" || with_libraries).collect();
        shown.sort_by_key(|object| (object.id.len(), &object.id));
        let player = |player| {
            (
                seat(player),
                json!({"life": self.life[player], "lands_played_this_turn": u8::from(self.land_played && player == self.active)}),
            )
        };
        json!({
            "turn": self.turn, "phase": self.phase.1, "active_player": (self.turn > 0).then(|| seat(self.active)),
            "players": seats().map(player).collect::<Map<_, _>>(), "zones": zones, "objects": shown.into_iter().map(describe).collect::<Map<_, _>>(),
        })
    }
}
