//! The kinds of fault. Each changes a game at a random spot, and says where a finding should point.

use serde_json::{Value, json};

pub struct Planter {
    pub game: Value,
    pub random: fastrand::Rng,
}

type Places = Option<Vec<String>>;
type Plant = fn(&mut Planter) -> Places;

impl Planter {
    fn at(&self, pointer: &str) -> &Value {
        self.game.pointer(pointer).unwrap_or(&Value::Null)
    }

    /// The pointer of a random item or member that is chosen.
    fn pick(&mut self, pointer: &str, chosen: impl Fn(&Value) -> bool) -> Option<String> {
        let keys: Vec<String> = match self.at(pointer) {
            Value::Array(items) => (0..items.len()).filter(|&at| chosen(&items[at])).map(|at| at.to_string()).collect(),
            other => {
                other.as_object()?.iter().filter(|(_, member)| chosen(member)).map(|(key, _)| key.clone()).collect()
            }
        };
        Some(format!("{pointer}/{}", self.random.choice(keys)?))
    }

    fn event(&mut self, kind: &str) -> Option<String> {
        self.pick("/events", |event| kind.is_empty() || event["type"] == kind)
    }

    fn change(&mut self, pointer: String, change: impl FnOnce(&Value) -> Value) -> Places {
        let value = self.game.pointer_mut(&pointer)?;
        *value = change(value);
        Some(vec![pointer])
    }

    fn set(&mut self, pointer: String, value: impl Into<Value>) -> Places {
        self.change(pointer, |_| value.into())
    }

    fn set_in(&mut self, kind: &str, field: &str, value: impl Into<Value>) -> Places {
        let event = self.event(kind)?;
        self.set(event + field, value)
    }

    fn add(&mut self, pointer: String, amount: i64) -> Places {
        self.change(pointer, |number| (number.as_i64().unwrap_or(0) + amount).into())
    }

    /// For a fault that shows as two fields of one event disagreeing, either of which may be blamed.
    fn add_in(&mut self, kind: &str, field: &str, amount: i64) -> Places {
        let event = self.event(kind)?;
        self.add(format!("{event}{field}"), amount).map(|_| vec![event])
    }

    fn other_player(&mut self, pointer: String) -> Places {
        self.change(pointer, |player| if player == "P1" { "P2" } else { "P1" }.into())
    }

    fn after(&mut self) -> Option<String> {
        Some(self.pick("/views_l2", |unit| unit["after"]["zones"]["battlefield"][0].is_string())? + "/after")
    }

    fn permanent(&mut self) -> Option<String> {
        let after = self.after()?;
        self.pick(&(after + "/objects"), |object| object["zone"] == "battlefield")
    }

    /// Takes an event out and renumbers the rest, so that only its absence shows: later in its turn, or in the turn's unit.
    fn lose(&mut self, chosen: impl Fn(&Value) -> bool) -> Places {
        let gone: usize = self.pick("/events", chosen)?.rsplit('/').next()?.parse().ok()?;
        let unit = self
            .at("/views_l2")
            .as_array()?
            .iter()
            .position(|unit| unit["l1_range"][1].as_u64() >= Some(gone as u64))?;
        let range = self.game["views_l2"][unit]["l1_range"].clone();
        self.game["events"].as_array_mut()?.remove(gone);
        let shift = |number: &mut Value, from: usize| {
            *number = number.as_u64().map_or(number.clone(), |at| (at - u64::from(at as usize >= from)).into())
        };
        self.game["events"].as_array_mut()?.iter_mut().for_each(|event| shift(&mut event["i"], gone + 1));
        for unit in self.game["views_l2"].as_array_mut()? {
            shift(&mut unit["l1_range"][0], gone + 1);
            shift(&mut unit["l1_range"][1], gone);
            unit["decision_events"].as_array_mut()?.iter_mut().for_each(|number| shift(number, gone + 1));
            unit["stack"]
                .as_array_mut()?
                .iter_mut()
                .filter_map(|item| item.get_mut("linked_decision_event"))
                .for_each(|number| shift(number, gone + 1));
        }
        Some(
            (range[0].as_u64()?..range[1].as_u64()?)
                .map(|at| format!("/events/{at}"))
                .chain([format!("/views_l2/{unit}")])
                .collect(),
        )
    }
}

pub static KINDS: &[(&str, Plant)] = &[
    ("wrong life total", |planter| planter.add_in("LIFE", "/data/new_total", 2)),
    ("wrong life delta", |planter| planter.add_in("LIFE", "/data/delta", 1)),
    ("wrong counter total", |planter| planter.add_in("COUNTERS", "/data/new_total", 1)),
    ("wrong event index", |planter| planter.add_in("", "/i", 1000)),
    ("wrong land count", |planter| planter.add_in("RESOURCES", "/data/land_count", 2)),
    ("wrong turn number", |planter| planter.add_in("ACTIVE_PLAYER_CHANGE", "/data/turn_number", 3)),
    ("time running back", |planter| {
        let event = planter
            .pick("/events", |event| !event["t"].as_str().unwrap().starts_with("T1.") && event["type"] == "TAP")?;
        planter.set(event + "/t", "T1.UP")
    }),
    ("time jumping ahead", |planter| planter.set_in("TAP", "/t", "T999.MP1")),
    ("malformed time marker", |planter| planter.set_in("", "/t", "turn three")),
    ("unknown phase", |planter| planter.set_in("PHASE_CHANGE", "/data/phase", "MIAN_1")),
    ("unknown event type", |planter| planter.set_in("", "/type", "TELEPORT")),
    ("unknown actor", |planter| planter.set_in("", "/a", "P9")),
    ("unknown player in a payload", |planter| planter.set_in("LIFE", "/data/player", "P9")),
    ("unknown zone", |planter| planter.set_in("MOVE", "/data/to", "graveyrd")),
    ("unknown object tapped", |planter| planter.set_in("TAP", "/data/obj", "c9999")),
    ("unknown object moved", |planter| {
        let event = planter.pick("/events", |event| event["type"] == "MOVE" && event["data"]["from"] != "none")?;
        planter.set(event + "/data/obj", "c9999")
    }),
    ("unknown object cast", |planter| planter.set_in("CAST", "/data/card", "c9999")),
    ("unknown stack id", |planter| planter.set_in("RESOLVE", "/data/stack", "s9999")),
    ("wrong type of value", |planter| planter.set_in("LIFE", "/data/delta", "three")),
    ("missing field", |planter| {
        let data = planter.event("MOVE")? + "/data";
        planter.game.pointer_mut(&data)?.as_object_mut()?.remove("to").map(|_| vec![data])
    }),
    ("move from the wrong zone", |planter| {
        let event = planter.pick("/events", |event| {
            event["type"] == "MOVE" && !["exile", "none"].contains(&event["data"]["from"].as_str().unwrap())
        })?;
        planter.set(event + "/data/from", "exile")
    }),
    ("wrong card name", |planter| planter.set_in("PLAY_LAND", "/data/card_name", "Somewhere Else")),
    ("card_ref not in the index", |planter| {
        let object = planter.pick("/initial_state/objects", |_| true)?;
        planter.set(object + "/card_ref", "No Such Card")
    }),
    ("wrong active player", |planter| {
        let event = planter.event("PHASE_CHANGE")?;
        planter.other_player(event + "/data/active_player")
    }),
    ("tap the wrong way", |planter| {
        let event = planter.event("TAP")?;
        planter.change(event + "/data/tapped", |tapped| (tapped == false).into())
    }),
    ("event deleted", |planter| {
        let last = planter.at("/events").as_array()?.len() - 2;
        let at = planter.random.usize(1..last);
        planter.game["events"].as_array_mut()?.remove(at);
        Some(vec![format!("/events/{at}/i")])
    }),
    ("event repeated", |planter| {
        let at = planter.random.usize(..planter.game["events"].as_array()?.len() - 1);
        let copy = planter.game["events"][at].clone();
        planter.game["events"].as_array_mut()?.insert(at, copy);
        Some(vec![format!("/events/{}/i", at + 1)])
    }),
    ("DRAW lost, log renumbered", |planter| planter.lose(|event| event["type"] == "DRAW")),
    ("LIFE lost, log renumbered", |planter| planter.lose(|event| event["type"] == "LIFE")),
    ("death lost, log renumbered", |planter| {
        planter.lose(|event| event["type"] == "MOVE" && event["data"]["from"] == "battlefield")
    }),
    ("RESOLVE lost, log renumbered", |planter| planter.lose(|event| event["type"] == "RESOLVE")),
    ("l1_range past the end", |planter| {
        let unit = planter.pick("/views_l2", |_| true)?;
        planter.add(unit + "/l1_range/1", 100_000)
    }),
    ("wrong unit number", |planter| {
        let unit = planter.pick("/views_l2", |_| true)?;
        planter.add(unit + "/u", 500)
    }),
    ("decision outside its unit", |planter| {
        let unit = planter.pick("/views_l2", |unit| unit["decision_events"][0].is_number())?;
        planter.add(unit + "/decision_events/0", 100_000)
    }),
    ("wrong stack item controller", |planter| {
        let unit = planter.pick("/views_l2", |unit| unit["stack"][0].is_object())?;
        planter.other_player(unit + "/stack/0/controller")
    }),
    ("snapshot: wrong life", |planter| {
        let after = planter.after()?;
        let player = planter.pick(&(after + "/players"), |_| true)?;
        planter.add(player + "/life", 3)
    }),
    ("snapshot: wrong library count", |planter| {
        let after = planter.after()?;
        let library = planter.pick(&(after + "/zones"), |zone| zone["count"].is_number())?;
        planter.add(library + "/count", 1)
    }),
    ("snapshot: wrong tapped status", |planter| {
        let permanent = planter.permanent()?;
        planter.change(permanent + "/tapped", |tapped| (tapped == false).into())
    }),
    ("snapshot: extra counter", |planter| {
        let permanent = planter.permanent()?;
        planter.change(permanent + "/counters", |counters| {
            counters
                .as_object()
                .into_iter()
                .flatten()
                .map(|(kind, count)| (kind.clone(), count.clone()))
                .chain([("doom".to_owned(), json!(1))])
                .collect()
        })
    }),
    ("snapshot: permanent left out", |planter| {
        let after = planter.after()?;
        let id = planter.game.pointer_mut(&format!("{after}/zones/battlefield"))?.as_array_mut()?.remove(0);
        planter.game.pointer_mut(&format!("{after}/objects"))?.as_object_mut()?.remove(id.as_str()?);
        Some(vec![after + "/zones/battlefield"])
    }),
    ("snapshot: object in two zones", |planter| {
        let after = planter.after()?;
        let id = planter.at(&format!("{after}/zones/battlefield/0")).clone();
        planter.game.pointer_mut(&format!("{after}/zones/exile"))?.as_array_mut()?.push(id);
        Some(vec![after + "/zones/exile"])
    }),
    ("wrong winner", |planter| planter.other_player("/meta/winner".to_owned())),
    ("wrong win condition", |planter| planter.set("/meta/win_condition".to_owned(), "poison")),
    ("wrong conceded flag", |planter| {
        (planter.at("/meta/players").as_object()?.len() == 2).then(|| planter.set("/meta/conceded".to_owned(), true))?
    }),
    ("wrong number of turns", |planter| planter.add("/meta/turns".to_owned(), 2)),
    ("wrong deck hash", |planter| planter.set("/meta/players/P1/deck_hash".to_owned(), "0123456789abcdef")),
    ("wrong starting player", |planter| planter.other_player("/game_start/starting_player".to_owned())),
    ("wrong mulligan arithmetic", |planter| planter.add("/game_start/mulligans/0/final_hand_size".to_owned(), 2)),
    ("invalid timestamp", |planter| planter.set("/meta/timestamp".to_owned(), "2026-13-01T12:00:00Z")),
];
