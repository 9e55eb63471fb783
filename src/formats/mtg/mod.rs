//! MTG Replay Notation, every version. It is read by feature, since version numbers are unreliable.

mod details;
mod dialect;
mod events;
pub mod facts;
mod header;
mod ids;
mod payloads;
mod reader;
mod rewrite;
mod scenario;
mod selector;
mod snapshot;
pub mod tree;
mod unit_items;
mod units;
mod versions;
mod wildcard;

pub use self::dialect::{Dialect, Normalization};
pub(super) use self::header::read_card_index;
pub use self::ids::is_id;
use self::reader::Reader;
pub use self::rewrite::rename_key;
pub use self::selector::Slot;
pub use self::versions::{Feature, Versions, parse_version};
use super::{Context, Format};
use crate::replay::{FactKind, Replay};
use crate::source::{Document, Json, SourceError, did_you_mean};

pub struct MtgReplay;

impl Format for MtgReplay {
    fn id(&self) -> &'static str {
        "mtg-replay"
    }

    fn family(&self) -> &'static str {
        "mtg"
    }

    fn evaluated_as(&self) -> Option<&'static str> {
        Some("mtg")
    }

    fn fact_kinds(&self) -> &'static [FactKind] {
        facts::KINDS
    }

    fn claims(&self, root: Json) -> bool {
        let is_named = root.text("format").is_some_and(|format| did_you_mean(format, [self.id()]).is_some());
        let has_own_key = ["log_l1", "views_l2", "card_index"].iter().any(|key| root.get(key).is_some());
        let first_event = root.items_of("events").next();
        is_named
            || has_own_key
            || has_keys(first_event, &["i", "t", "type"])
            || has_keys(root.get("initial_state"), &["zones", "players"])
    }

    fn lower(&self, document: &Document, context: &Context) -> Result<Replay, SourceError> {
        let root = document.root();
        let log = event_log(root);
        SourceError::check("events", log.map_or(0, Json::len), context.limits.events)?;
        let mut reader = Reader::new(header::seats(root, log), context);
        reader.read_header(root);
        reader.read_initial_state(root);
        reader.read_scenario(root, log);
        if let Some(log) = log {
            reader.read_events(log);
        }
        reader.read_units(root);
        SourceError::check("objects", reader.builder.replay.objects.len(), context.limits.objects)?;

        let mut replay = reader.builder.finish();
        if let Some(versions) = context.versions {
            replay.facts.extend(versions.check(root));
        }
        units::check_times(&mut replay, document);
        let item_facts = unit_items::check_items(&replay, document);
        replay.facts.extend(item_facts);
        Ok(replay)
    }
}

/// `events` from version 1.5 on, `log_l1` before. A file with both is read from the one that has events.
fn event_log(root: Json) -> Option<Json> {
    match root.get("events") {
        Some(events) if !events.is_empty() => Some(events),
        empty => root.get("log_l1").or(empty),
    }
}

fn has_keys(object: Option<Json>, keys: &[&str]) -> bool {
    let Some(object) = object else { return false };
    keys.iter().all(|key| object.get(key).is_some())
}
