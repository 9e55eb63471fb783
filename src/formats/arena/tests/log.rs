//! Writes small Arena logs for tests. The player has seat 1 and starts with a Plains (101) and a Lamp Warden (102).

use serde_json::{Value, json};

pub const STACK: u32 = 27;
pub const BATTLEFIELD: u32 = 28;
pub const HAND: u32 = 31;
pub const LIBRARY: u32 = 32;
pub const THEIR_HAND: u32 = 35;
pub const THEIR_LIBRARY: u32 = 36;
pub const PLAINS: u32 = 7001;
pub const WARDEN: u32 = 7002;
pub const ACCOUNT_ID: &str = "ACCOUNT7Q2X";
pub const SCREEN_NAME: &str = "first-seat#1";

pub struct Log {
    pub text: String,
    match_id: String,
    game: u32,
    /// The id of the latest state.
    pub state: u32,
    results: Vec<Value>,
}

pub fn note(kind: &str, by: u32, on: u32, details: &Value) -> Value {
    let detail = |(key, value): (&String, &Value)| json!({"key": key, if value.is_string() { "valueString" } else { "valueInt32" }: [value]});
    let details: Vec<Value> = details.as_object().into_iter().flatten().map(detail).collect();
    json!({"id": on, "affectorId": by, "affectedIds": [on], "type": [format!("AnnotationType_{kind}")], "details": details})
}

pub fn renamed(old: u32, new: u32) -> Value {
    note("ObjectIdChanged", 0, old, &json!({"orig_id": old, "new_id": new}))
}

pub fn moved(instance: u32, from: u32, to: u32, category: &str) -> Value {
    note("ZoneTransfer", 0, instance, &json!({"zone_src": from, "zone_dest": to, "category": category}))
}

pub fn step(active: u32, phase: u32, step: u32) -> Value {
    note("PhaseOrStepModified", 0, active, &json!({"phase": phase, "step": step}))
}

pub fn zone(id: u32, instances: &[u32]) -> Value {
    let (kind, owner) = match id {
        STACK => ("Stack", 0),
        BATTLEFIELD => ("Battlefield", 0),
        31..=38 => (["Hand", "Library", "Graveyard", "Sideboard"][(id as usize - 31) % 4], 1 + (id - 31) / 4),
        _ => ("Exile", 0),
    };
    json!({"zoneId": id, "type": format!("ZoneType_{kind}"), "ownerSeatId": owner, "objectInstanceIds": instances})
}

pub fn card(instance: u32, card_id: u32, seat: u32, extra: &Value) -> Value {
    let mut object = match card_id {
        PLAINS => {
            json!({"superTypes": ["SuperType_Basic"], "cardTypes": ["CardType_Land"], "subtypes": ["SubType_Plains"],
            "uniqueAbilities": [{"grpId": 1001}]})
        }
        _ => json!({"cardTypes": ["CardType_Creature"], "subtypes": ["SubType_Spirit"], "power": {"value": 2},
            "toughness": {"value": 1}, "uniqueAbilities": [{"grpId": 9}]}),
    };
    let identity = json!({"instanceId": instance, "grpId": card_id, "type": "GameObjectType_Card", "ownerSeatId": seat,
        "controllerSeatId": seat});
    merge(&mut object, &identity);
    merge(&mut object, extra);
    object
}

pub fn player(seat: u32, life: i32) -> Value {
    json!({"systemSeatNumber": seat, "teamId": seat, "lifeTotal": life, "startingLifeTotal": 20, "maxHandSize": 7})
}

/// Calls `change` on each game state in an entry.
pub fn change_states(entry: &mut Value, mut change: impl FnMut(&mut Value)) {
    let messages = entry.pointer_mut("/greToClientEvent/greToClientMessages").and_then(Value::as_array_mut);
    for message in messages.into_iter().flatten() {
        if let Some(state) = message.get_mut("gameStateMessage") {
            change(state);
        }
    }
}

/// An extract, with an entry on each line.
pub fn json_lines(entries: &[Value]) -> String {
    entries.iter().map(|entry| format!("{entry}\n")).collect()
}

pub fn merge(object: &mut Value, extra: &Value) {
    for (key, value) in extra.as_object().into_iter().flatten() {
        object[key] = value.clone();
    }
}

impl Log {
    pub fn new(match_id: &str) -> Self {
        let text = format!("DETAILED LOGS: ENABLED\r\n[Accounts - Login] token for {ACCOUNT_ID}\r\n");
        let mut log = Self { text, match_id: match_id.to_owned(), game: 0, state: 0, results: Vec::new() };
        let entrant = |seat: u32, name: &str| json!({"userId": ACCOUNT_ID, "sessionId": ACCOUNT_ID, "playerName": name, "systemSeatId": seat, "eventId": "Ladder"});
        let room =
            json!({"matchId": match_id, "reservedPlayers": [entrant(1, SCREEN_NAME), entrant(2, "second-seat#2")]});
        log.entry("matchGameRoomStateChangedEvent", &json!({"gameRoomInfo": {"gameRoomConfig": room}}));
        let deck = [PLAINS, PLAINS, PLAINS, WARDEN, WARDEN];
        log.message(
            &json!({"type": "GREMessageType_ConnectResp", "connectResp": {"deckMessage": {"deckCards": deck}}}),
        );
        log
    }

    pub fn entry(&mut self, key: &str, body: &Value) {
        let envelope = json!({"timestamp": "1709251198000", key: body});
        self.text += &format!("[UnityCrossThreadLogger]2/29/2024: Match to {ACCOUNT_ID}: Event\r\n{envelope}\r\n");
    }

    pub fn message(&mut self, message: &Value) {
        self.entry("greToClientEvent", &json!({"greToClientMessages": [message]}));
    }

    pub fn diff(&mut self, fields: &Value) -> &mut Self {
        let mut state =
            json!({"type": "GameStateType_Diff", "gameStateId": self.state + 1, "prevGameStateId": self.state});
        merge(&mut state, fields);
        self.state += 1;
        self.message(
            &json!({"type": "GREMessageType_GameStateMessage", "systemSeatIds": [1], "gameStateMessage": state}),
        );
        self
    }

    pub fn info(&self, stage: &str) -> Value {
        json!({"matchID": self.match_id, "gameNumber": self.game, "stage": format!("GameStage_{stage}"), "results": self.results})
    }

    /// The whole table once hands are dealt.
    pub fn dealt(&self) -> Value {
        let zones = [
            zone(HAND, &[102, 101]),
            zone(LIBRARY, &[103, 104, 105]),
            zone(THEIR_HAND, &[202, 201]),
            zone(THEIR_LIBRARY, &[203, 204, 205]),
        ];
        let zones: Vec<Value> =
            [STACK, BATTLEFIELD, 29, 33, 37].map(|id| zone(id, &[])).into_iter().chain(zones).collect();
        json!({
            "type": "GameStateType_Full", "gameInfo": self.info("Start"), "zones": zones,
            "players": [player(1, 20), player(2, 20)],
            "gameObjects": [card(101, PLAINS, 1, &Value::Null), card(102, WARDEN, 1, &Value::Null)],
        })
    }

    pub fn deal(&mut self) -> &mut Self {
        self.game += 1;
        self.state = 0;
        self.diff(&self.dealt())
    }

    /// Goes on to the first main phase of a turn. Seat 1 has the odd ones.
    pub fn turn(&mut self, number: u32) -> &mut Self {
        let active = 2 - number % 2;
        let mut notes = Vec::new();
        if number > 1 {
            notes.extend([step(3 - active, 5, 10), note("NewTurnStarted", active, active, &Value::Null)]);
        }
        notes.extend([step(active, 1, 1), step(active, 1, 2), step(active, 2, 0)]);
        self.diff(&json!({"turnInfo": {"turnNumber": number, "activePlayer": active, "phase": "Phase_Main1"}, "annotations": notes}))
    }

    pub fn play_land(&mut self) -> &mut Self {
        self.diff(&json!({
            "zones": [zone(HAND, &[102]), zone(BATTLEFIELD, &[301])],
            "gameObjects": [card(301, PLAINS, 1, &Value::Null)],
            "annotations": [renamed(101, 301), moved(301, HAND, BATTLEFIELD, "PlayLand")],
        }))
    }

    pub fn announce_warden(&mut self) -> &mut Self {
        self.diff(&json!({
            "zones": [zone(HAND, &[]), zone(STACK, &[302])],
            "gameObjects": [card(302, WARDEN, 1, &Value::Null)],
            "annotations": [renamed(102, 302), moved(302, HAND, STACK, "CastSpell")],
        }))
    }

    pub fn pay_and_resolve_warden(&mut self) -> &mut Self {
        let paid = [
            note("TappedUntappedPermanent", 303, 301, &json!({"tapped": 1})),
            note("ManaPaid", 301, 302, &json!({"color": 1})),
            note("UserActionTaken", 1, 302, &json!({"actionType": 1})),
        ];
        self.diff(&json!({"gameObjects": [card(301, PLAINS, 1, &json!({"isTapped": true}))], "annotations": paid}));
        self.diff(&json!({
            "zones": [zone(STACK, &[]), zone(BATTLEFIELD, &[302, 301])],
            "annotations": [note("ResolutionStart", 302, 302, &Value::Null), moved(302, STACK, BATTLEFIELD, "Resolve")],
        }))
    }

    pub fn attack_with_warden(&mut self) -> &mut Self {
        let attacking =
            json!({"isTapped": true, "attackState": "AttackState_Attacking", "attackInfo": {"targetId": 2}});
        self.diff(&json!({"annotations": [step(1, 3, 0), step(1, 3, 5)]}));
        self.diff(&json!({
            "gameObjects": [card(302, WARDEN, 1, &attacking)],
            "annotations": [note("TappedUntappedPermanent", 0, 302, &json!({"tapped": 1}))],
        }));
        let damage = note("DamageDealt", 302, 2, &json!({"damage": 2, "type": 1}));
        let loss = note("ModifiedLife", 302, 2, &json!({"life": -2}));
        self.diff(&json!({"players": [player(2, 18)], "annotations": [step(1, 3, 7), damage, loss]}))
    }

    /// A whole first turn, and the start of the second.
    pub fn skirmish(&mut self) -> &mut Self {
        self.deal().turn(1).play_land().announce_warden().pay_and_resolve_warden().attack_with_warden().turn(2)
    }

    /// Starts a new log, in which Arena sends the whole state as `skirmish` left it.
    pub fn restart(&mut self) -> String {
        let earlier = std::mem::replace(&mut self.text, Self::new(&self.match_id).text);
        let mut whole = self.dealt();
        let tapped = json!({"isTapped": true});
        let changes = json!({
            "gameInfo": self.info("Play"),
            "turnInfo": {"turnNumber": 2, "activePlayer": 2, "phase": "Phase_Main1"},
            "players": [player(1, 20), player(2, 18)],
            "gameObjects": [card(301, PLAINS, 1, &tapped), card(302, WARDEN, 1, &tapped)],
        });
        merge(&mut whole, &changes);
        whole["zones"][1] = zone(BATTLEFIELD, &[302, 301]);
        whole["zones"][5] = zone(HAND, &[]);
        self.diff(&whole);
        earlier
    }

    /// The JSON of each entry.
    pub fn entries(&self) -> Vec<Value> {
        self.text.lines().filter_map(|line| serde_json::from_str(line).ok()).collect()
    }

    pub fn concede_to(&mut self, winner: u32) -> &mut Self {
        self.results
            .push(json!({"scope": "MatchScope_Game", "winningTeamId": winner, "reason": "ResultReason_Concede"}));
        self.diff(&json!({"gameInfo": self.info("GameOver")}))
    }
}
