//! A producer's dialect, as a file under `rules/dialects/` describes it.
//!
//! A file in a dialect is rewritten as plain notation before anything else reads it, so that the schema, the reader and
//! the rules need to know no producer. Events keep their places. What rewriting cannot supply, such as a move that was
//! never logged, shows up in the fold, which reports it as the quirk that it is.
//!
//! Each repair returns the pointer of the first case that it found, for the note that tells the user of the quirk.

mod cards;
mod normalization;
mod opening;
mod payloads;
mod plays;
mod snapshots;
mod strays;
mod summaries;
mod turns;

use rustc_hash::FxHashMap;
use serde::Deserialize;
use serde_json::Value;

pub use self::normalization::Normalization;
use super::rewrite::Rewrite;
use super::selector::{Selector, Slot};
use super::tree;
use super::wildcard::Wildcard;
use crate::replay::Quirk;
use crate::source::Json;
use crate::table::GameDefinition;

/// A file under rules/dialects/: how one producer departs from MTG Replay Notation. See docs/notation.md.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Dialect {
    pub id: String,
    /// What messages call the producer.
    pub title: String,
    /// An earlier dialect, whose quirks follow this one's own.
    pub extends: Option<String>,
    /// How many of the signs a file must show.
    needs: std::num::NonZeroUsize,
    /// What gives the producer away. Only the first 120 items of each list are looked at.
    signs: Vec<Sign>,
    /// Signs that a file must show besides, all of them.
    #[serde(default)]
    requires: Vec<Sign>,
    /// Applied in order.
    #[serde(default)]
    pub quirks: Vec<QuirkSpec>,
}

#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
struct Sign {
    at: Selector,
    like: Option<Wildcard>,
    key_like: Option<Wildcard>,
}

#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct QuirkSpec {
    /// Quirks with one id are reported together, once a file.
    id: String,
    /// What the rule dialect-quirk says. Leave it out if the quirk has a rule of its own.
    message: Option<String>,
    /// Report it for every file of the dialect.
    #[serde(default)]
    always: bool,
    /// A file that shows any of these signs does not have the quirk.
    #[serde(default)]
    unless: Vec<Sign>,
    #[serde(default)]
    rewrite: Vec<Rewrite>,
    /// Built-in changes that take more than one value to decide.
    #[serde(default)]
    repair: Vec<Repair>,
    /// Events that are not applied.
    #[serde(default)]
    ignore: Vec<Selector>,
    /// Kinds of fact that the quirk explains, and that rules therefore do not see.
    #[serde(default)]
    pub facts: Vec<String>,
    /// It explains no fact about a card last moved by an event of these types.
    #[serde(default)]
    unless_after: Vec<String>,
    /// Rules that cannot judge such a file.
    #[serde(default)]
    rules: Vec<String>,
    /// Evaluations of a file that shows it carry a warning.
    #[serde(default)]
    lossy: bool,
    /// Members that convert leaves out.
    #[serde(default)]
    discard: Vec<Selector>,
}

/// The changes that take more than one value to decide.
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
enum Repair {
    ObjectsKeyedByPlace,
    TokensHaveCardIds,
    IndexKeyedByObject,
    OpeningDrawsAlreadyMade,
    MulligansMiscounted,
    FlatCombatLists,
    UnknownPhaseNames,
    TurnAdvancesLate,
    SnapshotsOpenNextTurn,
    LosersLeftOut,
    LifeOnlyInSummaries,
    LifeOnlyInOpeningSummaries,
    EffectsAreCards,
    CopiesAreCast,
    OpeningLacksBattlefield,
    OpeningLacksCommandZone,
    OpeningLacksLibraries,
    LaterNamesNotIndexed,
    ArrivalsLoggedLate,
    LandDropsAreMoves,
    DrawsAreMoves,
    TriggersAreActivations,
    BlocksKeyedByAttacker,
    StepsInFixedOrder,
    TurnsCountedByUpkeep,
}

impl Sign {
    fn fits(&self, key: &str, text: &str) -> bool {
        self.like.as_ref().is_none_or(|like| like.fits(text))
            && self.key_like.as_ref().is_none_or(|like| like.fits(key))
    }

    /// Every file is tried, so only the start of each list is looked at.
    fn shows_early_in(&self, root: Json) -> bool {
        const MOST_ITEMS_TRIED: usize = 120;
        let test = |value: Json| match value.as_str() {
            Some(text) => self.fits(value.key(), text),
            None => self.fits(value.key(), value.written()),
        };
        self.at.find(root, MOST_ITEMS_TRIED, &test).is_some()
    }

    fn shows_in(&self, root: &mut Value) -> bool {
        let mut shows = false;
        self.at.visit(root, &mut |holder, slot, _| {
            let key = match slot {
                Slot::Key(key) => key.as_str(),
                Slot::Index(_) => "",
            };
            shows |= self.fits(key, &slot.of(holder).and_then(tree::scalar_text).unwrap_or_default());
        });
        shows
    }
}

impl Dialect {
    pub fn recognises(&self, root: Json) -> bool {
        if !self.requires.iter().all(|sign| sign.shows_early_in(root)) {
            return false;
        }
        let needed = self.needs.get();
        self.signs.iter().filter(|sign| sign.shows_early_in(root)).take(needed).count() == needed
    }

    /// Rewrites a file as plain notation.
    pub fn normalize(&self, root: &mut Value, game: &GameDefinition) -> Normalization {
        let mut found = Normalization { dialect: self.id.clone(), title: self.title.clone(), ..Default::default() };
        let owners = tree::owners(root);
        // Which quirks the file has is asked of it as it was written, before any of them changes it.
        let mut specs = Vec::new();
        for spec in &self.quirks {
            found.meaningless.extend_from_slice(&spec.discard);
            if !spec.unless.iter().any(|sign| sign.shows_in(root)) {
                specs.push(spec);
            }
        }
        for (position, spec) in specs.into_iter().enumerate() {
            if let Some(pointer) = spec.apply(root, game, &owners, &mut found) {
                found.first_cases.push((position, pointer));
            }
            let QuirkSpec { id, message, facts, unless_after, rules, lossy, .. } = spec.clone();
            found.quirks.push(Quirk { id, producer: self.title.clone(), message, facts, unless_after, rules, lossy });
        }
        found
    }
}

impl QuirkSpec {
    /// Returns the pointer of its first case, if the file has one.
    fn apply(
        &self,
        root: &mut Value,
        game: &GameDefinition,
        owners: &FxHashMap<String, String>,
        found: &mut Normalization,
    ) -> Option<String> {
        let owner_of = |data: &Value| match data["owner"].as_str() {
            Some(stated) => Some(stated.to_owned()),
            None => owners.get(tree::subject(data)?).cloned(),
        };
        let mut cases = Vec::new();
        if self.always {
            cases.push("/version".to_owned());
        }
        for rewrite in &self.rewrite {
            cases.extend(rewrite.apply(root, &owner_of));
        }
        for repair in &self.repair {
            cases.extend(repair.apply(root, game, found));
        }
        let log = format!("/{}", tree::log_key(root));
        for selector in &self.ignore {
            selector.visit(root, &mut |_, slot, holder| {
                if let Slot::Index(position) = slot
                    && holder == log
                {
                    found.ignored.insert(*position);
                    cases.push(format!("{log}/{position}/type"));
                }
            });
        }
        cases.into_iter().next()
    }
}

impl Repair {
    fn apply(self, root: &mut Value, game: &GameDefinition, found: &mut Normalization) -> Option<String> {
        match self {
            Self::ObjectsKeyedByPlace => opening::key_objects_by_id(root),
            Self::TokensHaveCardIds => {
                found.tokens.extend(cards::find_tokens(root));
                // The fold notes where the first one turns up.
                None
            }
            Self::IndexKeyedByObject => cards::key_index_by_name(root),
            Self::OpeningDrawsAlreadyMade => opening::ignore_opening_draws(root, found),
            Self::MulligansMiscounted => payloads::count_mulligans(root),
            Self::FlatCombatLists => payloads::map_combatants(root),
            Self::UnknownPhaseNames => turns::infer_phases(root, game),
            Self::TurnAdvancesLate => turns::open_turns(root, found),
            Self::SnapshotsOpenNextTurn => snapshots::close_units(root, found),
            Self::LosersLeftOut => snapshots::find_losses(root, found),
            Self::LifeOnlyInSummaries | Self::LifeOnlyInOpeningSummaries => {
                summaries::add_life_snapshots(root, matches!(self, Self::LifeOnlyInOpeningSummaries));
                // The fold notes the first change of life.
                None
            }
            Self::EffectsAreCards => strays::drop_effects(root, found),
            Self::CopiesAreCast => strays::drop_copies(root, found),
            Self::OpeningLacksBattlefield => opening::restore_opening_cards(root),
            Self::OpeningLacksCommandZone => opening::restore_commanders(root),
            Self::OpeningLacksLibraries => opening::forget_empty_libraries(root),
            Self::LaterNamesNotIndexed => cards::index_later_names(root),
            Self::ArrivalsLoggedLate => plays::defer_to_arrivals(root, found),
            Self::LandDropsAreMoves => plays::find_land_drops(root),
            Self::DrawsAreMoves => plays::find_draws(root),
            Self::TriggersAreActivations => plays::find_triggers(root),
            Self::BlocksKeyedByAttacker => payloads::key_blocks_by_blocker(root),
            Self::StepsInFixedOrder => turns::name_steps_by_order(root),
            Self::TurnsCountedByUpkeep => turns::recount_turns(root),
        }
    }
}
