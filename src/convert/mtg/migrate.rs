//! Moves a file up or down the versions, going by the table that the lint rule goes by.

use std::str::FromStr;

use semver::Version;
use serde_json::Value;

use super::Draft;
use super::log::Log;
use crate::formats::Versions;
use crate::formats::mtg::tree::{self, put};
use crate::formats::mtg::{Feature, Slot, parse_version, rename_key};
use crate::load::{Failure, GameFile};
use crate::replay::{Origin, Replay, Statement};

/// A version as the user asks for it.
#[derive(Debug, Clone)]
pub struct Wanted {
    version: Version,
    /// Without a patch number, the lowest that loses nothing which a later patch would keep.
    any_patch: bool,
}

impl FromStr for Wanted {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let version = parse_version(text).ok_or("a version is written as 1.5 or 1.5.0")?;
        Ok(Self { version, any_patch: Version::parse(text).is_err() })
    }
}

impl Wanted {
    pub fn check(&self, versions: &Versions) -> Result<(), String> {
        let refusal = || format!("cannot write version {}; the versions are {}", self.version, versions.range());
        versions.supports(&self.version).then_some(()).ok_or_else(refusal)
    }
}

impl Draft<'_> {
    /// With no version wanted, the file keeps its own, unless it holds something newer.
    pub(super) fn migrate(&mut self, wanted: Option<&Wanted>) -> Result<(), Failure> {
        let versions = self.loader.setup().pack.versions()?;
        let file = self.load()?;
        let used = || versions.features.iter().filter(|feature| feature.first_in(file.document.root()).is_some());
        let declared =
            self.root["version"].as_str().and_then(parse_version).filter(|version| versions.supports(version));
        let target = match wanted {
            Some(Wanted { version, any_patch }) => {
                let is_patch =
                    |other: &&Version| *any_patch && (other.major, other.minor) == (version.major, version.minor);
                let patches = used().map(Feature::allowed_from).chain(&declared).filter(is_patch);
                patches.fold(version, Ord::max).clone()
            }
            None => {
                let for_log = self.root.get("events").map(|_| &versions.log_renamed);
                used()
                    .map(Feature::allowed_from)
                    .chain(for_log)
                    .chain(&declared)
                    .fold(&versions.oldest, Ord::max)
                    .clone()
            }
        };
        let lost: Vec<&Feature> = used().filter(|feature| *feature.allowed_from() > target).collect();
        if !lost.is_empty() {
            self.drop_features(&file, &lost);
        }
        self.declare(&target, versions);
        Ok(())
    }

    fn drop_features(&mut self, file: &GameFile, lost: &[&Feature]) {
        let mut probe = serde_json::json!({"scenario": {"players": self.root["scenario"].get("players")}});
        for feature in lost {
            remove(&mut probe, feature);
        }
        let loses_setup = probe["scenario"].get("players").is_none() && self.root["scenario"].is_object();
        let mut log = Log::take(&mut self.root, &file.replay);
        if loses_setup {
            self.spell_out_scenario(&mut log, &file.replay, probe.get("scenario").is_none());
        }
        let loses = |kind: &str| {
            let mut probe = serde_json::json!({"events": [{"type": kind}]});
            lost.iter().any(|feature| remove(&mut probe, feature) > 0)
        };
        self.write_as_moves(&mut log, &file.replay, [loses("DRAW"), loses("DISCARD")]);
        // The selectors work on the whole file, and leave null for each event that they drop.
        let key = tree::log_key(&self.root);
        let has_log = self.root.get(key).is_some();
        put(&mut self.root, key, log.entries.iter_mut().map(|entry| entry.event.take()).collect::<Value>());
        for feature in lost {
            let (count, verb) =
                (remove(&mut self.root, feature), if feature.before.is_some() { "respelled" } else { "dropped" });
            self.tell(&format!("{verb} {} in", feature.what), count, ["place", "places"]);
        }
        log.entries
            .iter_mut()
            .zip(tree::items_mut(&mut self.root, key))
            .for_each(|(entry, event)| entry.event = event.take());
        log.entries.retain(|entry| !entry.event.is_null());
        if !has_log {
            tree::take(&mut self.root, key);
        }
        self.restore(log);
    }

    /// Where a version has no DRAW or no DISCARD, the card's move is all that it can say.
    fn write_as_moves(&mut self, log: &mut Log, replay: &Replay, [draws, discards]: [bool; 2]) {
        let mut count = 0;
        let own = log.entries.iter_mut().filter(|entry| !entry.is_new);
        for (entry, read) in own.zip(&replay.events) {
            let is_lost = matches!(
                (&read.statement, draws, discards),
                (Statement::Draw, true, _) | (Statement::Discard, _, true)
            );
            let Some(movement) = read.movement.filter(|_| is_lost) else { continue };
            let (Origin::Stated(from) | Origin::Likely(from), Some(to)) = (movement.from, movement.to) else {
                continue;
            };
            put(&mut entry.event, "type", "MOVE");
            let Some(data) = entry.event.get_mut("data") else { continue };
            tree::take(data, "card");
            put(data, "obj", read.object.map_or("unknown", |object| &replay.object(object).id));
            put(data, "from", &*replay.zone(from).name);
            put(data, "to", &*replay.zone(to).name);
            count += 1;
        }
        self.tell("wrote a MOVE for", count, ["DRAW or DISCARD", "DRAW and DISCARD events"]);
    }

    fn declare(&mut self, target: &Version, versions: &Versions) {
        let text = target.to_string();
        if self.root["version"] != text {
            let was = self.root["version"].as_str().map(|was| format!(", not {was}")).unwrap_or_default();
            self.notes.push(format!("it is now version {text}{was}"));
            tree::restate(&mut self.root, "spec_version", text.as_str());
            put(&mut self.root, "version", text);
        }
        put(&mut self.root, "format", crate::formats::DEFAULT_FORMAT.id());
        let (old, new) = if *target < versions.log_renamed { ("events", "log_l1") } else { ("log_l1", "events") };
        if self.root.get(old).is_none() {
            return;
        }
        let spare = if tree::log_key(&self.root) == old { new } else { old };
        if tree::take(&mut self.root, spare).is_some_and(|log| !tree::items(&log).is_empty()) {
            self.notes.push(format!("dropped `{spare}`, a second log that was never read"));
        }
        if self.root.as_object_mut().is_some_and(|root| rename_key(root, old, new)) {
            self.notes.push(format!("renamed `{old}` to `{new}`"));
        }
    }
}

/// Returns in how many places the feature was.
fn remove(root: &mut Value, feature: &Feature) -> usize {
    let mut count = 0;
    feature.at.visit(root, &mut |holder, slot, _| {
        let Some(value) = slot.of_mut(holder) else { return };
        if !feature.like.as_ref().is_none_or(|form| value.as_str().is_some_and(|text| form.fits(text))) {
            return;
        }
        count += 1;
        match (feature.before.as_ref().zip(value.as_str()), slot) {
            (Some(([part, earlier], text)), _) => *value = text.replace(part, earlier).into(),
            (None, Slot::Index(_)) => *value = Value::Null,
            (None, Slot::Key(key)) => drop(tree::take(holder, key)),
        }
    });
    count
}
