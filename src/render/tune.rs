//! The report of `tune`, and the profile that it writes.

use std::fmt::Write;

use indexmap::IndexMap;
use serde_json::{Value, json};

use super::terminal::{BOLD, DIM, Terminal, counted, pad, safe, shorten};
use crate::tune::{Comparison, Interval, Measures};

/// The first comparison is of the whole game.
pub struct TuneReport {
    pub names: [String; 2],
    pub stages: Vec<Comparison>,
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

impl TuneReport {
    /// Whether the second's log loss is `better`, `worse` or `within_noise`.
    fn verdict(&self) -> &'static str {
        match self.stages.first().filter(|all| all.games >= FEWEST_FOR_A_VERDICT).map(|all| all.change.log_loss) {
            Some(change) if change.high < 0.0 => "better",
            Some(change) if change.low > 0.0 => "worse",
            _ => "within_noise",
        }
    }

    fn conclusion(&self) -> String {
        let Some(change) = self.stages.first().map(|all| all.change.log_loss) else { return String::new() };
        let [first, second] = self.names.each_ref().map(|name| safe(name));
        let figure = format!("log loss {:+.3} ({:+.3} to {:+.3})", change.value, change.low, change.high);
        match self.verdict() {
            "within_noise" => format!(
                "The difference is within noise: {figure}. These games do not show that {second} beats {first}."
            ),
            verdict => format!("Beyond noise, {second} is {verdict} than {first}: {figure}."),
        }
    }

    pub fn json(&self) -> Value {
        json!({"before": self.names[0], "after": self.names[1], "folds": self.folds, "verdict": self.verdict(), "stages": self.stages, "alone": self.alone})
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
            text += &table(self.names.iter().zip([&stage.before, &stage.after]), terminal);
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
        if let Some(Comparison { games, positions, before, after, .. }) = self.stages.first() {
            let size = format!("{} ({})", counted(*games, "game"), counted(*positions, "position"));
            lines.push(format!("{fitted_on} {size}, seed {seed}."));
            let log_loss = format!("log loss {:.3} to {:.3}", before.log_loss.value, after.log_loss.value);
            let auc = format!("AUC {:.3} to {:.3}", before.auc.value, after.auc.value);
            lines.push(format!("{left_out} {log_loss}, {auc} ({}).", self.verdict().replace('_', " ")));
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
    let rows: Vec<_> = rows.into_iter().map(|(name, row)| (safe(&shorten(name, 24)).into_owned(), *row)).collect();
    let width = rows.iter().map(|(name, _)| name.chars().count()).max().unwrap_or(0);
    let headings = ["log loss", "Brier", "AUC", "calibration error"].map(|heading| pad(heading, 21)).concat();
    let mut text = format!("  {}  {}\n", pad("", width), terminal.paint(DIM, headings.trim_end()));
    let cell =
        |Interval { value, low, high }| format!("{value:.3} {}", terminal.paint(DIM, format!("({low:.3}-{high:.3})")));
    for (name, Measures { log_loss, brier, auc, calibration_error }) in rows {
        let cells = [log_loss, brier, auc, calibration_error].map(cell);
        let _ = writeln!(text, "  {}  {}", pad(&name, width), cells.join("  "));
    }
    text + "\n"
}
