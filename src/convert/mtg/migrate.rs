//! Moves a file up or down the versions, going by the table that the lint rule goes by.

use semver::Version;
use serde_json::{Value, json};

use super::draft::Draft;
use super::event_list::EventList;
use crate::convert::options::WantedVersion;
use crate::formats::mtg::tree::{self, put};
use crate::formats::mtg::{Feature, Slot, parse_version, rename_key};
use crate::formats::{DEFAULT_FORMAT, Versions};
use crate::load::Failure;
use crate::replay::{Replay, Statement};

impl Draft<'_> {
    pub(super) fn migrate(&mut self, wanted: Option<&WantedVersion>) -> Result<(), Failure> {
        let versions = self.loader.setup().pack.versions()?;
        let file = self.lowered()?;
        let root = file.document.root();
        let mut used: Vec<&Feature> =
            versions.features.iter().filter(|feature| feature.first_in(root).is_some()).collect();
        let target = self.target_version(wanted, &used, versions);
        used.retain(|feature| *feature.allowed_from() > target);
        if !used.is_empty() {
            self.drop_features(&file.replay, &used);
        }
        self.declare(&target);
        self.rename_log(&target, versions);
        Ok(())
    }

    /// With no version wanted, the file keeps its own, unless it holds something newer.
    fn target_version(&self, wanted: Option<&WantedVersion>, used: &[&Feature], versions: &Versions) -> Version {
        let declared = self.root["version"].as_str().and_then(parse_version);
        let mut needed: Vec<&Version> = used.iter().map(|feature| feature.allowed_from()).collect();
        needed.extend(declared.as_ref().filter(|declared| versions.supports(declared)));
        let lowest = match wanted {
            Some(WantedVersion { version, allows_any_patch }) => {
                needed
                    .retain(|other| *allows_any_patch && other.major == version.major && other.minor == version.minor);
                version
            }
            None => {
                if self.root.get("events").is_some() {
                    needed.push(&versions.log_renamed);
                }
                &versions.oldest
            }
        };
        needed.into_iter().fold(lowest, Ord::max).clone()
    }

    /// What the older version can say in another way is rewritten first.
    fn drop_features(&mut self, replay: &Replay, lost: &[&Feature]) {
        self.mark_changed();
        let mut list = EventList::take(&mut self.root, replay);
        let scenario_left = without(json!({"scenario": {"players": self.root["scenario"].get("players")}}), lost);
        if self.root["scenario"].is_object() && scenario_left["scenario"].get("players").is_none() {
            self.spell_out_scenario(&mut list, replay, scenario_left.get("scenario").is_none());
        }
        self.write_as_moves(&mut list, replay, lost);
        self.remove_features(&mut list, lost);
        self.restore(list);
    }

    /// Selectors work on the whole file, so the events go back into it for a moment. Each that they drop leaves a null.
    fn remove_features(&mut self, list: &mut EventList, lost: &[&Feature]) {
        let key = tree::log_key(&self.root);
        let has_log = self.root.get(key).is_some();
        put(&mut self.root, key, list.events.iter_mut().map(|listed| listed.event.take()).collect::<Value>());
        for feature in lost {
            let count = remove(&mut self.root, feature);
            let verb = if feature.before.is_some() { "rewrote" } else { "dropped" };
            self.note_changes(&format!("{verb} {} in", feature.what), count, "place", "places");
        }
        for (listed, event) in list.events.iter_mut().zip(tree::items_mut(&mut self.root, key)) {
            listed.event = event.take();
        }
        list.events.retain(|listed| !listed.event.is_null());
        if !has_log {
            tree::take(&mut self.root, key);
        }
    }

    /// Where a version has no DRAW or no DISCARD, the card's move is all that it can say.
    fn write_as_moves(&mut self, list: &mut EventList, replay: &Replay, lost: &[&Feature]) {
        let loses_draws = loses_event_type("DRAW", lost);
        let loses_discards = loses_event_type("DISCARD", lost);
        let mut count = 0;
        let old_events = list.events.iter_mut().filter(|listed| !listed.is_new);
        for (listed, event) in old_events.zip(&replay.events) {
            match event.statement {
                Statement::Draw if loses_draws => {}
                Statement::Discard if loses_discards => {}
                _ => continue,
            }
            let Some(movement) = event.movement else { continue };
            let Some(from) = movement.from.zone() else { continue };
            let Some(to) = movement.to else { continue };
            put(&mut listed.event, "type", "MOVE");
            let Some(data) = listed.event.get_mut("data") else { continue };
            tree::take(data, "card");
            put(data, "obj", event.object.map_or("unknown", |object| &replay.object(object).id));
            put(data, "from", &*replay.zone(from).name);
            put(data, "to", &*replay.zone(to).name);
            count += 1;
        }
        self.note_changes("wrote a MOVE for", count, "DRAW or DISCARD", "DRAW and DISCARD events");
    }

    /// A file is read by what it holds, so neither this nor `rename_log` changes what it means.
    fn declare(&mut self, target: &Version) {
        let text = target.to_string();
        if self.root["version"] != text {
            self.notes.push(match self.root["version"].as_str() {
                Some(was) => format!("it is now version {text}, not {was}"),
                None => format!("it is now version {text}"),
            });
            tree::restate(&mut self.root, "spec_version", text.as_str());
            put(&mut self.root, "version", text);
        }
        put(&mut self.root, "format", DEFAULT_FORMAT.id());
    }

    fn rename_log(&mut self, target: &Version, versions: &Versions) {
        let (old, new) = if *target < versions.log_renamed { ("events", "log_l1") } else { ("log_l1", "events") };
        if self.root.get(old).is_none() {
            return;
        }
        let spare = if tree::log_key(&self.root) == old { new } else { old };
        if let Some(spare_log) = tree::take(&mut self.root, spare)
            && !tree::items(&spare_log).is_empty()
        {
            self.notes.push(format!("dropped `{spare}`, a second log that was never read"));
        }
        if let Some(root) = self.root.as_object_mut()
            && rename_key(root, old, new)
        {
            self.notes.push(format!("renamed `{old}` to `{new}`"));
        }
    }
}

/// Tries the features on a small made-up file, since only their selectors say what they cover.
fn without(mut sample: Value, lost: &[&Feature]) -> Value {
    for feature in lost {
        remove(&mut sample, feature);
    }
    sample
}

fn loses_event_type(kind: &str, lost: &[&Feature]) -> bool {
    let sample = json!({"events": [{"type": kind}]});
    without(sample.clone(), lost) != sample
}

/// Returns in how many places the feature was.
fn remove(root: &mut Value, feature: &Feature) -> usize {
    let mut count = 0;
    feature.at.visit(root, &mut |holder, slot, _| {
        let Some(value) = slot.of_mut(holder) else { return };
        if !feature.is_used_by(value.as_str()) {
            return;
        }
        count += 1;
        if let Some([part, earlier]) = &feature.before
            && let Some(text) = value.as_str()
        {
            *value = text.replace(part, earlier).into();
        } else if let Slot::Key(key) = slot {
            tree::take(holder, key);
        } else {
            *value = Value::Null;
        }
    });
    count
}
