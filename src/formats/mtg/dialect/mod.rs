//! A producer's dialect, as a file under `rules/dialects/` describes it.
//!
//! A file in a dialect is respelled as plain notation before anything else reads it, so that the schema, the reader and
//! the rules need to know no producer. Events keep their places. What respelling cannot supply, such as a move that was
//! never logged, shows up in the fold, which reports it as the quirk that it is.

mod cards;
mod payloads;
mod plays;
mod snapshots;
mod strays;
mod turns;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;
use serde_json::Value;

use super::rewrite::Rewrite;
use super::selector::{Form, Selector, Slot};
use super::tree;
use crate::replay::{Fact, Quirk, Replay};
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
    like: Option<Form>,
    key_like: Option<Form>,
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

/// What respelling a file found, and what its reader must know besides the new JSON.
#[derive(Debug, Default)]
pub struct Reading {
    pub dialect: String,
    pub title: String,
    pub quirks: Vec<Quirk>,
    /// The position in `quirks` of each that showed, and the pointer of its first case.
    pub seen: Vec<(usize, String)>,
    /// The positions of events that are not to be applied.
    pub ignored: FxHashSet<usize>,
    /// Under an event's position, those of the ignored events that are to be applied just after it.
    pub deferred: FxHashMap<usize, Vec<usize>>,
    /// Tokens whose ids do not say so.
    pub tokens: Vec<String>,
    /// The position of a unit, and a player who has lost by its end.
    pub losses: Vec<(usize, String)>,
    /// The positions of events that were moved into the turn that they open.
    retimed: FxHashSet<usize>,
}

impl Sign {
    fn fits(&self, key: &str, text: &str) -> bool {
        self.like.as_ref().is_none_or(|form| form.fits(text))
            && self.key_like.as_ref().is_none_or(|form| form.fits(key))
    }

    /// Every file is tried, so only the start of each list is looked at.
    fn shows_early_in(&self, root: Json) -> bool {
        const LOOK: usize = 120;
        let test = |value: Json| self.fits(value.key(), value.as_str().unwrap_or_else(|| value.written()));
        self.at.find(root, LOOK, &test).is_some()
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
        let mut shown = self.signs.iter().filter(|sign| sign.shows_early_in(root));
        self.requires.iter().all(|sign| sign.shows_early_in(root)) && shown.nth(self.needs.get() - 1).is_some()
    }

    pub fn respell(&self, root: &mut Value, game: &GameDefinition) -> Reading {
        let mut reading = Reading { dialect: self.id.clone(), title: self.title.clone(), ..Reading::default() };
        let owners = tree::owners(root);
        // This is asked of the file as it was written, before any quirk changes it.
        let specs: Vec<&QuirkSpec> =
            self.quirks.iter().filter(|spec| !spec.unless.iter().any(|sign| sign.shows_in(root))).collect();
        for (position, spec) in specs.into_iter().enumerate() {
            let first = spec.apply(root, game, &owners, &mut reading);
            reading.seen.extend(first.map(|pointer| (position, pointer)));
            let QuirkSpec { id, message, facts, unless_after, rules, lossy, .. } = spec.clone();
            reading.quirks.push(Quirk { id, producer: self.title.clone(), message, facts, unless_after, rules, lossy });
        }
        reading
    }

    /// Takes out the parts that have no meaning in plain notation, and returns their pointers.
    pub fn discard(&self, root: &mut Value) -> Vec<String> {
        let mut pointers = Vec::new();
        for selector in self.quirks.iter().flat_map(|quirk| &quirk.discard) {
            selector.visit(root, &mut |holder, slot, pointer| {
                if let Slot::Key(key) = slot
                    && tree::take(holder, key).is_some()
                {
                    pointers.push(format!("{pointer}/{key}"));
                }
            });
        }
        pointers
    }
}

impl QuirkSpec {
    /// Returns the pointer of its first case, if the file has one.
    fn apply(
        &self,
        root: &mut Value,
        game: &GameDefinition,
        owners: &FxHashMap<String, String>,
        reading: &mut Reading,
    ) -> Option<String> {
        let owner_of = |data: &Value| {
            let known = || owners.get(tree::subject(data)?).map(String::as_str);
            data["owner"].as_str().or_else(known).map(str::to_owned)
        };
        let mut first = self.always.then(|| "/version".to_owned());
        for rewrite in &self.rewrite {
            first = first.or(rewrite.apply(root, &owner_of));
        }
        for repair in &self.repair {
            first = first.or(repair.apply(root, game, reading));
        }
        let log = format!("/{}", tree::log_key(root));
        for selector in &self.ignore {
            selector.visit(root, &mut |_, slot, holder| {
                if let (Slot::Index(position), true) = (slot, holder == log) {
                    reading.ignored.insert(*position);
                    first.get_or_insert_with(|| format!("{log}/{position}/type"));
                }
            });
        }
        first
    }
}

impl Repair {
    fn apply(self, root: &mut Value, game: &GameDefinition, reading: &mut Reading) -> Option<String> {
        match self {
            Self::ObjectsKeyedByPlace => cards::key_objects_by_id(root),
            Self::TokensHaveCardIds => cards::find_tokens(root, reading),
            Self::IndexKeyedByObject => cards::key_index_by_name(root),
            Self::OpeningDrawsAlreadyMade => payloads::ignore_opening_draws(root, reading),
            Self::MulligansMiscounted => payloads::count_mulligans(root),
            Self::FlatCombatLists => payloads::map_combatants(root),
            Self::UnknownPhaseNames => turns::infer_phases(root, game),
            Self::TurnAdvancesLate => turns::open_turns(root, reading),
            Self::SnapshotsOpenNextTurn => snapshots::close_units(root, reading),
            Self::LosersLeftOut => snapshots::find_losses(root, reading),
            Self::LifeOnlyInSummaries => snapshots::life_from_summaries(root, false),
            Self::LifeOnlyInOpeningSummaries => snapshots::life_from_summaries(root, true),
            Self::EffectsAreCards => strays::drop_effects(root, reading),
            Self::CopiesAreCast => strays::drop_copies(root, reading),
            Self::OpeningLacksBattlefield => strays::restore_opening_cards(root),
            Self::OpeningLacksCommandZone => strays::restore_commanders(root),
            Self::OpeningLacksLibraries => strays::forget_empty_libraries(root),
            Self::LaterNamesNotIndexed => strays::index_later_names(root),
            Self::ArrivalsLoggedLate => plays::defer_to_arrivals(root, reading),
            Self::LandDropsAreMoves => plays::find_land_drops(root),
            Self::DrawsAreMoves => plays::find_draws(root),
            Self::TriggersAreActivations => plays::find_triggers(root),
            Self::BlocksKeyedByAttacker => plays::key_blocks_by_blocker(root),
            Self::StepsInFixedOrder => turns::name_steps_by_order(root),
            Self::TurnsCountedByUpkeep => turns::recount_turns(root),
        }
    }
}

impl Reading {
    /// Tells a replay of its dialect. Facts that are known quirks, the schema's among them, become one note for each quirk.
    pub fn annotate(&self, replay: &mut Replay, schema_facts: &mut Vec<Fact>, root: Json) {
        (replay.info.dialect, replay.info.quirks) = (Some(self.dialect.clone()), self.quirks.clone());
        let seen = self.seen.iter().filter_map(|(quirk, pointer)| Some((self.quirks.get(*quirk)?, pointer)));
        let mut notes: Vec<Fact> =
            seen.map(|(quirk, pointer)| quirk.fact(root.follow_nearest(pointer).place(), None)).collect();
        let mut own_facts = std::mem::take(&mut replay.facts);
        for facts in [schema_facts, &mut own_facts] {
            facts.retain(|fact| {
                replay.quirk_behind(fact).map(|quirk| notes.push(quirk.fact(fact.place, None))).is_none()
            });
        }
        let mut noted = FxHashSet::default();
        notes.retain(|note| noted.insert(note.name.clone()));
        replay.facts = own_facts;
        replay.facts.extend(notes);
    }
}
