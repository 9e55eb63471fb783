//! The opinions of a review, from `rules/review/`: what counts as a swing, and the words for a trade.

use indexmap::IndexMap;
use serde::Deserialize;

use super::Point;
use super::reviewer::Lens;
use crate::eval::{COUNTS, Counts, Model};
use crate::pack::{Pack, PackError};
use crate::table::PlayerId;

/// The file for a game that has none of its own.
const FALLBACK: &str = "any";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Taste {
    pub swings: Swings,
    #[serde(default)]
    trades: Vec<Trade>,
    /// The model's dimensions, in the order of their columns.
    #[serde(skip)]
    columns: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Swings {
    pub least: f64,
    pub most: usize,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Trade {
    /// Each measure, and what one of it counts for.
    of: IndexMap<String, f64>,
    words: Vec<Words>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Words {
    by: f64,
    up: String,
    down: String,
}

impl Taste {
    pub fn load(pack: &Pack, model: &Model) -> Result<Self, PackError> {
        let files = pack.files_by_name("rules/review");
        let file = files.get(model.profile.game.as_str()).or(files.get(FALLBACK));
        let file = file.ok_or_else(|| PackError::new("there is no file under rules/review for this game"))?;
        let taste: Self = file.parse()?;
        let mut known: Vec<String> = COUNTS.iter().map(|count| format!("count.{count}")).collect();
        for formula in model.formulas.all.iter().filter(|formula| formula.is_dimension) {
            known.push(formula.name.clone());
            known.extend(formula.terms.iter().map(|term| format!("{}.{term}", formula.name)));
        }
        // A pack may replace a dimension whose terms a built-in file names.
        for (index, trade) in taste.trades.iter().enumerate().filter(|_| !file.is_tested()) {
            if let Some(name) = trade.of.keys().find(|name| !known.contains(name)) {
                let error = PackError::unknown("dimension, term or count", name, known.iter().map(String::as_str));
                return Err(error.at_key(file, &format!("/trades/{index}/of/{name}")));
            }
        }
        Ok(Self { columns: model.dimensions().map(|formula| formula.name.clone()).collect(), ..taste })
    }

    /// What a player has gained between two points, and then what they have given up.
    pub fn trade(&self, lenses: [&Lens; 2], player: PlayerId, points: [&Point; 2]) -> Vec<String> {
        let boards = [0, 1].map(|at| lenses[at].board(&points[at].state));
        // Knocking out one opponent changes the mean of the rest, which is no trade.
        let rivals: Vec<_> = boards[0].opponents(player).collect();
        let counts = boards.each_ref().map(|board| Counts::against(board, player, &rivals));
        let change = |(name, weight): (&String, &f64)| {
            let [was, is] = [0, 1].map(|at| self.measure(name, points[at], &counts[at], player));
            Some(weight * (is? - was?))
        };
        let worded = self.trades.iter().filter_map(|trade| {
            let change: f64 = trade.of.iter().map(change).sum::<Option<f64>>()?;
            let reached = trade.words.iter().filter(|words| change != 0.0 && change.abs() >= words.by);
            let words = reached.max_by(|one, other| one.by.total_cmp(&other.by))?;
            Some((change < 0.0, if change < 0.0 { &words.down } else { &words.up }))
        });
        let mut worded: Vec<_> = worded.filter(|(_, words)| !words.is_empty()).collect();
        worded.sort_by_key(|(is_loss, _)| *is_loss);
        worded.into_iter().map(|(_, words)| words.clone()).collect()
    }

    /// The player's lead in it. A dimension is taken before its cap, which would hide a change in a lopsided game.
    fn measure(&self, name: &str, point: &Point, counts: &Counts, player: PlayerId) -> Option<f64> {
        let (group, part) = name.split_once('.').map_or((name, None), |(group, part)| (group, Some(part)));
        if group == "count" {
            let at = COUNTS.iter().position(|count| Some(*count) == part)?;
            return Some(counts.you[at]? - counts.opp[at]?);
        }
        let evaluation = point.position.evaluations.get(player.index())?;
        let column = self.columns.iter().position(|column| column == group)?;
        let breakdown = evaluation.breakdowns.get(column)?;
        let Some(part) = part else { return Some(breakdown.raw) };
        let term = breakdown.terms.iter().find(|term| term.name == part)?;
        Some(term.you - term.opp)
    }
}
