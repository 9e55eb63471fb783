//! The opinions of a review, from `rules/review/`: what counts as a swing, and the words for a trade.

use std::rc::Rc;

use indexmap::IndexMap;
use serde::Deserialize;

use crate::board::Board;
use crate::eval::{COUNTS, Counts, Model, Position};
use crate::pack::{Pack, PackError};
use crate::table::PlayerId;

/// The file for a game that has none of its own.
const FALLBACK: &str = "any";

/// A file under rules/review/. See docs/review.md.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct ReviewSettings {
    pub(super) swings: Swings,
    /// The words for what a player gained and gave up.
    #[serde(default)]
    trades: Vec<Trade>,
    /// The model's dimensions, in the order of their columns.
    #[serde(skip)]
    columns: Vec<String>,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(super) struct Swings {
    /// The least change in win probability that counts as a swing.
    pub least: f64,
    /// How many swings to tell.
    pub most: usize,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
struct Trade {
    /// Each measure, and what one of it counts for.
    of: IndexMap<String, f64>,
    words: Vec<Words>,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
struct Words {
    /// The least change that these words are for.
    by: f64,
    up: String,
    down: String,
}

/// One end of a trade.
pub(super) struct Standing<'a> {
    pub board: Rc<Board>,
    pub position: &'a Position,
}

impl ReviewSettings {
    pub fn load(pack: &Pack, model: &Model) -> Result<Self, PackError> {
        let files = pack.files_by_name("rules/review");
        let file = files.get(model.profile.game.as_str()).or(files.get(FALLBACK));
        let file = file.ok_or_else(|| PackError::new("there is no file under rules/review for this game"))?;
        let settings: Self = file.parse()?;
        let mut known: Vec<String> = COUNTS.iter().map(|count| format!("count.{count}")).collect();
        for formula in model.formulas.all.iter().filter(|formula| formula.is_dimension) {
            known.push(formula.name.clone());
            known.extend(formula.terms.iter().map(|term| format!("{}.{term}", formula.name)));
        }
        // A pack may replace a dimension whose terms a built-in file names.
        for (index, trade) in settings.trades.iter().enumerate().filter(|_| !file.is_tested()) {
            if let Some(name) = trade.of.keys().find(|name| !known.contains(name)) {
                let error = PackError::unknown("dimension, term or count", name, known.iter().map(String::as_str));
                return Err(error.at_key(file, &format!("/trades/{index}/of/{name}")));
            }
        }
        Ok(Self { columns: model.dimensions().map(|formula| formula.name.clone()).collect(), ..settings })
    }

    /// What a player has gained between two points, and then what they have given up.
    pub(super) fn trade(&self, player: PlayerId, before: Standing, after: Standing) -> Vec<String> {
        // Knocking out one opponent changes the mean of the rest, which is no trade.
        let rivals: Vec<_> = before.board.opponents(player).collect();
        let counts_before = Counts::against(&before.board, player, &rivals);
        let counts_after = Counts::against(&after.board, player, &rivals);
        let weighted_change = |(name, weight): (&String, &f64)| {
            let was = self.measure(name, before.position, &counts_before, player)?;
            let is = self.measure(name, after.position, &counts_after, player)?;
            Some(weight * (is - was))
        };
        let mut gains = Vec::new();
        let mut losses = Vec::new();
        for trade in &self.trades {
            let Some(change) = trade.of.iter().map(weighted_change).sum::<Option<f64>>() else { continue };
            let reached = trade.words.iter().filter(|words| change.abs() >= words.by);
            let Some(words) = reached.max_by(|one, other| one.by.total_cmp(&other.by)) else { continue };
            if change > 0.0 {
                gains.push(words.up.clone());
            } else if change < 0.0 {
                losses.push(words.down.clone());
            }
        }
        gains.into_iter().chain(losses).filter(|words| !words.is_empty()).collect()
    }

    /// The player's lead in it. A dimension is taken before its cap, which would hide a change in a lopsided game.
    fn measure(&self, name: &str, position: &Position, counts: &Counts, player: PlayerId) -> Option<f64> {
        let (group, part) = name.split_once('.').map_or((name, None), |(group, part)| (group, Some(part)));
        if group == "count" {
            let at = COUNTS.iter().position(|count| Some(*count) == part)?;
            return Some(counts.you[at]? - counts.opp[at]?);
        }
        let evaluation = position.evaluations.get(player.index())?;
        let column = self.columns.iter().position(|column| column == group)?;
        let breakdown = evaluation.breakdowns.get(column)?;
        let Some(part) = part else { return Some(breakdown.raw) };
        let term = breakdown.terms.iter().find(|term| term.name == part)?;
        Some(term.you - term.opp)
    }
}
