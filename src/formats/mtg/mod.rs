//! MTG Replay Notation, every version. It is read by feature, since version numbers are unreliable.

mod actions;
mod dialect;
mod events;
mod header;
mod reader;
mod rewrite;
mod scenario;
mod selector;
mod snapshot;
pub mod tree;
mod unit_items;
mod units;
mod versions;

pub use self::dialect::{Dialect, Reading};
pub(super) use self::header::read_card_index;
use self::reader::Reader;
pub use self::reader::is_id;
pub use self::rewrite::rename_key;
pub use self::selector::Slot;
pub use self::versions::{Feature, Versions, parse_version};
use super::{Context, Format};
use crate::replay::Replay;
use crate::source::{Document, Json, SourceError};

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

    fn facts(&self) -> &'static [&'static str] {
        &[
            "unknown_event_type",
            "unknown_player",
            "unknown_zone",
            "unknown_phase",
            "unknown_card",
            "malformed_id",
            "malformed_time",
            "index_out_of_sequence",
            "invalid_range",
            "unsupported_version",
            "newer_field",
            "older_field",
            "unlisted_card",
            "unread_setup",
            "unit_time_difference",
            "malformed_stack_id",
            "system_decision",
            "stray_decision",
            "stack_item_difference",
        ]
    }

    fn claims(&self, root: Json) -> bool {
        let has = |key: &str| root.get(key).is_some();
        let named =
            root.text("format").is_some_and(|format| crate::source::did_you_mean(format, [self.id()]).is_some());
        let first_event = root.get("events").and_then(|events| events.item(0));
        named
            || ["log_l1", "views_l2", "card_index"].into_iter().any(has)
            || first_event.is_some_and(|event| ["i", "t", "type"].iter().all(|key| event.get(key).is_some()))
            || root
                .get("initial_state")
                .is_some_and(|state| state.get("zones").is_some() && state.get("players").is_some())
    }

    fn lower(&self, document: &Document, context: &Context) -> Result<Replay, SourceError> {
        let root = document.root();
        let log = event_log(root);
        SourceError::check("events", log.map_or(0, Json::len), context.limits.events)?;
        let mut reader = Reader::new(root, log, context);
        reader.read_header(root);
        if let Some(initial) = root.get("initial_state") {
            reader.builder.replay.initial = reader.snapshot(initial);
        }
        reader.builder.replay.initial.damaged |= root.withholds("initial_state");
        reader.read_scenario(root, log);
        log.into_iter().for_each(|log| reader.read_events(log));
        reader.read_units(root);
        SourceError::check("objects", reader.builder.replay.objects.len(), context.limits.objects)?;
        let mut replay = reader.builder.finish();
        replay.facts.extend(context.versions.into_iter().flat_map(|versions| versions.check(root)));
        units::check_times(&mut replay, document);
        let items = unit_items::check_items(&replay, document);
        replay.facts.extend(items);
        Ok(replay)
    }
}

/// `events` from version 1.5 on, `log_l1` before. A file with both is read from the one that has events.
fn event_log(root: Json) -> Option<Json> {
    root.get("events").filter(|events| !events.is_empty()).or_else(|| root.get("log_l1")).or_else(|| root.get("events"))
}
