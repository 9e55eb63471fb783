//! Mends the slips whose meaning is certain.

use rustc_hash::FxHashMap;
use serde_json::Value;

use super::Draft;
use crate::formats::mtg::tree::{self, members, members_mut, put};
use crate::replay::Replay;

/// The fields that hold an object's id, or a list or map of them.
const ID_FIELDS: &[&str] = &[
    "obj",
    "card",
    "source",
    "target",
    "targets",
    "attached_to",
    "granted_by",
    "attackers",
    "blockers",
    "cards",
    "zones",
    "objects",
    "sacrifice",
    "chosen",
    "options",
];

impl Draft<'_> {
    pub(super) fn tidy(&mut self, replay: &Replay) {
        let mut actors = 0;
        for (event, read) in tree::log_mut(&mut self.root).iter_mut().zip(&replay.events) {
            if let Some(id) = read.actor.map(|actor| &*replay.player(actor).id).filter(|id| event["a"] != *id) {
                put(event, "a", id);
                actors += 1;
            }
        }
        self.tell("put a player's id for their name in", actors, ["event", "events"]);
        if members(&self.root["meta"]["players"]).any(|(_, player)| player["team"] == 0) {
            let players = self.root.get_mut("meta").and_then(|meta| members_mut(meta, "players"));
            for team in players.into_iter().flatten().filter_map(|(_, player)| player.get_mut("team")) {
                team.as_u64().into_iter().for_each(|number| *team = number.saturating_add(1).into());
            }
            self.notes.push("counted the teams from 1".to_owned());
        }
        if self.root["mode"] == "full_game" && self.root["scenario"].is_object() {
            put(&mut self.root, "mode", "scenario");
            self.notes.push("marked the scenario as one".to_owned());
        }
    }

    /// `c57` becomes `t57`, unless the file has a token of that id already.
    pub(super) fn rename_tokens(&mut self, tokens: &[String]) {
        let text = self.root.to_string();
        let renamed = tokens.iter().map(|id| (id.as_str(), id.replacen('c', "t", 1)));
        let taken: rustc_hash::FxHashSet<&str> = text.split('"').filter(|word| word.starts_with('t')).collect();
        let ids: FxHashMap<&str, String> = renamed.filter(|(_, new)| !taken.contains(new.as_str())).collect();
        if !ids.is_empty() {
            rename(&mut self.root, &ids, false);
        }
        self.tell("gave a token's id to", ids.len(), ["token", "tokens"]);
    }
}

fn rename(value: &mut Value, ids: &FxHashMap<&str, String>, holds_ids: bool) {
    match value {
        Value::String(text) if holds_ids => ids.get(text.as_str()).into_iter().for_each(|new| text.clone_from(new)),
        Value::Array(items) => items.iter_mut().for_each(|item| rename(item, ids, holds_ids)),
        Value::Object(members) => {
            if holds_ids && members.keys().any(|key| ids.contains_key(key.as_str())) {
                let renamed = |(key, member): (String, Value)| (ids.get(key.as_str()).cloned().unwrap_or(key), member);
                *members = std::mem::take(members).into_iter().map(renamed).collect();
            }
            members
                .iter_mut()
                .for_each(|(key, member)| rename(member, ids, holds_ids || ID_FIELDS.contains(&key.as_str())));
        }
        _ => {}
    }
}
