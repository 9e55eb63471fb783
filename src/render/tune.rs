//! The report of `tune`, and the profile that it writes.

use std::fmt::Write;

use indexmap::IndexMap;
use serde_json::{Value, json};

use super::grid::{Cell, Grid};
use super::terminal::{BOLD, DIM, Terminal, counted, safe, shorten};
use crate::tune::{Interval, Measures, StageResult};

/// The first comparison is of the whole game.
pub struct TuneReport {
    /// What the two profiles are called.
    pub before: String,
    pub after: String,
    pub stages: Vec<StageResult>,
    /// How many folds the second was fitted and measured in, if it was fitted.
    pub folds: Option<usize>,
    /// By dimension, if asked for.
    pub alone: IndexMap<String, Measures>,
}

/// How the comments that `tune` writes begin.
pub const FITTED_COMMENTS: [&str; 3] = [
    "# Fitted by `manalint tune` on",
    "# On games left out of this fit:",
    "# An input counts for `score` at the start of a game, and for `score` plus `score_late` once it is late.",
];

/// What a fitted profile holds besides the fit.
#[derive(Default)]
pub struct ProfileFrame {
    pub comments: Vec<String>,
    /// Such as `extends`.
    pub keys: serde_yaml::Mapping,
    pub weights: IndexMap<String, f64>,
}

/// With fewer games than this, resampling them says little about the noise.
const FEWEST_FOR_A_VERDICT: usize = 10;

/// How the log loss changed.
#[derive(Clone, Copy)]
enum Verdict {
    Better,
    Worse,
    WithinNoise,
}

impl Verdict {
    fn words(self) -> &'static str {
        match self {
            Self::Better => "better",
            Self::Worse => "worse",
            Self::WithinNoise => "within noise",
        }
    }
}

impl TuneReport {
    fn verdict(&self) -> Verdict {
        match self.stages.first() {
            Some(whole) if whole.games < FEWEST_FOR_A_VERDICT => Verdict::WithinNoise,
            Some(whole) if whole.change.log_loss.high < 0.0 => Verdict::Better,
            Some(whole) if whole.change.log_loss.low > 0.0 => Verdict::Worse,
            _ => Verdict::WithinNoise,
        }
    }

    fn conclusion(&self) -> String {
        let Some(whole) = self.stages.first() else { return String::new() };
        let Interval { value, low, high } = whole.change.log_loss;
        let figure = format!("log loss {value:+.3} ({low:+.3} to {high:+.3})");
        let before = safe(&self.before);
        let after = safe(&self.after);
        match self.verdict() {
            Verdict::WithinNoise => format!(
                "The difference is within noise: {figure}. These games do not show that {after} beats {before}."
            ),
            verdict => format!("Beyond noise, {after} is {} than {before}: {figure}.", verdict.words()),
        }
    }

    pub fn json(&self) -> Value {
        json!({
            "before": self.before,
            "after": self.after,
            "folds": self.folds,
            "verdict": self.verdict().words().replace(' ', "_"),
            "stages": self.stages,
            "alone": self.alone,
        })
    }

    pub fn text(&self, terminal: Terminal) -> String {
        let mut text = String::new();
        for stage in &self.stages {
            let size = format!(
                "{}, {}; the life difference alone has AUC {:.3}",
                counted(stage.games, "game"),
                counted(stage.positions, "position"),
                stage.life_auc
            );
            let _ = writeln!(text, "{}  {}", terminal.paint(BOLD, &stage.stage), terminal.paint(DIM, size));
            text += &table([(&self.before, &stage.before), (&self.after, &stage.after)], terminal);
        }
        if !self.alone.is_empty() {
            let _ = write!(text, "{}\n{}", terminal.paint(BOLD, "Each dimension alone"), table(&self.alone, terminal));
        }
        if let Some(folds) = self.folds {
            let _ =
                writeln!(text, "Each game was measured with weights fitted without it ({folds} folds, split by game).");
        }
        format!("{text}Brackets are 95% intervals from resampling games.\n{}\n", self.conclusion())
    }

    /// The frame's profile, with the weights that the fit changed.
    pub fn profile(&self, frame: ProfileFrame, fitted: IndexMap<String, f64>, seed: u64) -> String {
        let ProfileFrame { comments, mut keys, mut weights } = frame;
        let [fitted_on, left_out, key] = FITTED_COMMENTS;
        let mut lines = Vec::new();
        if let Some(StageResult { games, positions, before, after, .. }) = self.stages.first() {
            let size = format!("{} ({})", counted(*games, "game"), counted(*positions, "position"));
            lines.push(format!("{fitted_on} {size}, seed {seed}."));
            let log_loss = format!("log loss {:.3} to {:.3}", before.log_loss.value, after.log_loss.value);
            let auc = format!("AUC {:.3} to {:.3}", before.auc.value, after.auc.value);
            lines.push(format!("{left_out} {log_loss}, {auc} ({}).", self.verdict().words()));
        }
        lines.push(key.to_owned());
        lines.extend(comments);

        weights.extend(fitted);
        let mut groups: IndexMap<&str, IndexMap<&str, f64>> = IndexMap::new();
        for (key, &weight) in &weights {
            let (group, name) = key.split_once('.').unwrap_or((key, ""));
            groups.entry(group).or_default().insert(name, weight);
        }
        keys.insert("weights".into(), serde_yaml::to_value(groups).unwrap_or_default());
        lines.push(serde_yaml::to_string(&keys).unwrap_or_default());
        lines.join("\n")
    }
}

fn table<'a>(rows: impl IntoIterator<Item = (&'a String, &'a Measures)>, terminal: Terminal) -> String {
    let mut grid = Grid::default();
    grid.row(["", "log loss", "Brier", "AUC", "calibration error"].map(Cell::dim));
    for (name, measures) in rows {
        let Measures { log_loss, brier, auc, calibration_error } = *measures;
        grid.row([Cell::new(shorten(name, 24)), cell(log_loss), cell(brier), cell(auc), cell(calibration_error)]);
    }
    grid.draw(terminal) + "\n"
}

fn cell(Interval { value, low, high }: Interval) -> Cell {
    Cell::new(format!("{value:.3} ")).followed_by(Cell::dim(format!("({low:.3}-{high:.3})")))
}
