//! The One Piece Card Game: its match logs, and the game-state document that defines the game.

mod cards;
mod clock;
mod definition;
mod don;
mod events;
mod hashes;
mod reader;
mod setup;

use serde_json::{Map, Value, json};

use self::reader::Reader;
use super::{Context, DefinitionShape, Format};
use crate::replay::{Replay, ReplayBuilder};
use crate::source::{Document, Json, SourceError};

const MATCH_KIND: &str = "play_example_match";
const SCHEMA_KIND: &str = "play_game_state_schema";

pub struct MatchLog;

impl Format for MatchLog {
    fn id(&self) -> &'static str {
        "optcg-match"
    }

    fn family(&self) -> &'static str {
        "optcg"
    }

    fn evaluated_as(&self) -> Option<&'static str> {
        Some("optcg")
    }

    fn facts(&self) -> &'static [&'static str] {
        &[
            "unknown_event_type",
            "unknown_player",
            "unknown_zone",
            "unknown_phase",
            "repeated_event",
            "phase_difference",
            "turn_difference",
            "misplaced_don",
            "don_total_difference",
            "stale_self_hash",
        ]
    }

    fn claims(&self, root: Json) -> bool {
        /// Enough to see past a broken opening.
        const LOOKED_AT: usize = 8;
        let is_ours = |event: Json| {
            event.text("kind").is_some_and(|kind| events::MOVES.contains(&kind))
                && (event.get("match_id").is_some() || event.get("player_id").is_some())
        };
        root.text("@kind") == Some(MATCH_KIND)
            || event_log(root).is_some_and(|log| log.items().take(LOOKED_AT).any(is_ours))
    }

    fn lower(&self, document: &Document, context: &Context) -> Result<Replay, SourceError> {
        let log: Vec<Json> = event_log(document.root()).into_iter().flat_map(Json::items).collect();
        SourceError::check("events", log.len(), context.limits.events)?;
        let mut reader = Reader::new(&log, context);
        reader.lay_out_table();
        reader.read_events();
        SourceError::check("objects", reader.builder.replay.objects.len(), context.limits.objects)?;
        hashes::stale_self_hash(document, context.limits)?.into_iter().for_each(|fact| reader.builder.note(fact));
        Ok(reader.builder.finish())
    }

    fn definition_shape(&self) -> Option<DefinitionShape> {
        let claims = |written: &Value| {
            written["@kind"] == SCHEMA_KIND || written["game"] == "optcg" || written.get("combat_steps").is_some()
        };
        Some(DefinitionShape { claims, read: definition::read })
    }

    /// `{card_drawn: {...}}` is an event of that kind, by `P1` unless it says otherwise. It follows the fixture's own.
    fn example_log(&self, fixture: &Value, short: &[Map<String, Value>]) -> Option<Vec<Value>> {
        let mut log = fixture["events"].as_array().cloned().unwrap_or_default();
        for (kind, fields) in short.iter().flatten() {
            let mut event = json!({"kind": kind, "match_id": fixture["events"][0]["match_id"], "player_id": "P1"});
            fields.as_object().into_iter().flatten().for_each(|(key, value)| event[key] = value.clone());
            log.push(event);
        }
        Some(log)
    }
}

fn event_log(root: Json) -> Option<Json> {
    if root.is_array() { Some(root) } else { root.get("events") }
}

/// The game-state document as a file to lint. It holds no game.
pub struct StateSchema;

impl Format for StateSchema {
    fn id(&self) -> &'static str {
        "optcg-schema"
    }

    fn family(&self) -> &'static str {
        "optcg-schema"
    }

    fn facts(&self) -> &'static [&'static str] {
        &["stale_self_hash", "stale_content_hash"]
    }

    fn claims(&self, root: Json) -> bool {
        let marks = ["zones", "phases", "combat_steps", "deck_rules", "don_states"];
        root.text("@kind") == Some(SCHEMA_KIND) || marks.iter().filter(|key| root.get(key).is_some()).count() > 3
    }

    fn lower(&self, document: &Document, context: &Context) -> Result<Replay, SourceError> {
        let mut builder = ReplayBuilder::new(context.game.clone(), Vec::new(), context.limits.findings);
        hashes::stale_hashes(document, context.limits)?.into_iter().for_each(|fact| builder.note(fact));
        Ok(builder.finish())
    }
}
