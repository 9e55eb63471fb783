//! The One Piece Card Game: its match logs, and the game-state document that defines the game.

mod definition;
mod facts;
mod hashes;
mod kinds;
mod reader;

use serde_json::{Map, Value, json};

use super::{Context, DefinitionShape, Format};
use crate::replay::{FactKind, Replay, ReplayBuilder};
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

    fn fact_kinds(&self) -> &'static [FactKind] {
        facts::KINDS
    }

    fn claims(&self, root: Json) -> bool {
        /// Enough to see past a broken opening.
        const LOOKED_AT: usize = 8;
        root.text("@kind") == Some(MATCH_KIND) || events_of(root).take(LOOKED_AT).any(is_match_event)
    }

    fn lower(&self, document: &Document, context: &Context) -> Result<Replay, SourceError> {
        let log: Vec<Json> = events_of(document.root()).collect();
        SourceError::check("events", log.len(), context.limits.events)?;
        let mut builder = reader::read(&log, context);
        SourceError::check("objects", builder.replay.objects.len(), context.limits.objects)?;
        hashes::check_log(document, context.limits, &mut builder)?;
        Ok(builder.finish())
    }

    fn definition_shape(&self) -> Option<DefinitionShape> {
        Some(DefinitionShape { claims: is_game_definition, read: definition::read })
    }

    /// `{card_drawn: {...}}` is an event of that kind, by `P1` unless it says otherwise. It follows the fixture's own.
    fn example_log(&self, fixture: &Value, short: &[Map<String, Value>]) -> Option<Vec<Value>> {
        let mut log = fixture["events"].as_array().cloned().unwrap_or_default();
        for (kind, fields) in short.iter().flatten() {
            let mut event = json!({"kind": kind, "match_id": fixture["events"][0]["match_id"], "player_id": "P1"});
            for (key, value) in fields.as_object().into_iter().flatten() {
                event[key] = value.clone();
            }
            log.push(event);
        }
        Some(log)
    }
}

/// A log is a list of events, or an object that has one.
fn events_of(root: Json) -> impl Iterator<Item = Json> {
    let list = if root.is_array() { Some(root) } else { root.get("events") };
    list.into_iter().flat_map(Json::items)
}

fn is_match_event(event: Json) -> bool {
    event.text("kind").is_some_and(|kind| kinds::MOVES.contains(&kind))
        && (event.get("match_id").is_some() || event.get("player_id").is_some())
}

fn is_game_definition(written: &Value) -> bool {
    written["@kind"] == SCHEMA_KIND || written["game"] == "optcg" || written.get("combat_steps").is_some()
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

    fn fact_kinds(&self) -> &'static [FactKind] {
        facts::document::KINDS
    }

    fn claims(&self, root: Json) -> bool {
        let marks = ["zones", "phases", "combat_steps", "deck_rules", "don_states"];
        root.text("@kind") == Some(SCHEMA_KIND) || marks.iter().filter(|key| root.get(key).is_some()).count() > 3
    }

    fn lower(&self, document: &Document, context: &Context) -> Result<Replay, SourceError> {
        let mut builder = ReplayBuilder::new(context.game.clone(), Vec::new(), context.limits.findings);
        hashes::check_document(document, context.limits, &mut builder)?;
        Ok(builder.finish())
    }
}
