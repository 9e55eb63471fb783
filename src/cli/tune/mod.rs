//! `manalint tune`.

mod destination;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::inputs::InputArgs;
use super::{Context, Error, Exit, ReportFormat, say};
use crate::eval::{Evaluator, Model};
use crate::input::Distinct;
use crate::load::{Failure, GameFile, Identity};
use crate::pack::{PackError, Profile, Profiles};
use crate::render::progress::Progress;
use crate::render::terminal::{counted, safe};
use crate::render::tune::{ProfileFrame, TuneReport};
use crate::session::Worker;
use crate::tune::{
    Contest, Forecasts, GameSample, Nudges, Sampling, StageResult, TuneSettings, Tuned, each_alone, measure,
    sample_game, tune, widened,
};

/// With `--inner`, every position is nudged up to this many games, and a share of them beyond.
const GAMES_NUDGED_WHOLE: usize = 75;

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    pub inputs: InputArgs,
    /// Write the fitted profile here; its base is --profile
    #[arg(long, short, value_name = "FILE", required_unless_present = "compare")]
    out: Option<PathBuf>,
    /// Only measure two profiles against each other
    #[arg(long, num_args = 2, value_names = ["A", "B"], conflicts_with_all = ["out", "inner", "alone", "game_types"])]
    compare: Vec<String>,
    /// Also fit the weights and caps inside the dimensions (slower)
    #[arg(long)]
    inner: bool,
    /// Fit only the inputs that the base's score already names
    #[arg(long)]
    base_inputs: bool,
    /// Also use the position before each turn's first decision
    #[arg(long)]
    inside_turns: bool,
    /// See the positions by turns with both hands, and as each player did
    #[arg(long)]
    views: bool,
    /// Also report how well each dimension predicts by itself
    #[arg(long)]
    alone: bool,
    /// In a pack, make the profile the default for these values of meta.game_type (* for any other)
    #[arg(long, value_name = "TYPES", value_delimiter = ',')]
    game_types: Vec<String>,
    /// How hard to hold the weights to the base's
    #[arg(long, default_value_t = 1.0, value_parser = positive)]
    pull: f64,
    /// How many parts to split the games into for measuring
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u8).range(2..=50))]
    folds: u8,
    /// Decides the split and the resampling
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Use only games with this many players
    #[arg(long, value_name = "N")]
    players: Option<usize>,
    /// How to print the report
    #[arg(long, default_value = "pretty")]
    format: ReportFormat,
}

fn positive(text: &str) -> Result<f64, &'static str> {
    match text.parse::<f64>() {
        Ok(number) if number.is_finite() && number > 0.0 => Ok(number),
        _ => Err("it must be a number above 0"),
    }
}

struct Job<'a> {
    args: &'a Args,
    context: &'a Context,
    profiles: Arc<Profiles>,
    evaluator: &'a Evaluator,
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    let profiles = context.checked_profiles()?;
    let worker = context.session.worker();
    let evaluator = worker.evaluator()?;
    let job = Job { args, context, profiles, evaluator };
    let (report, exit) = match &args.out {
        Some(out) => job.fit(out)?,
        None => job.measure()?,
    };
    let text = if args.format == ReportFormat::Json {
        format!("{:#}\n", report.json())
    } else {
        report.text(context.terminal)
    };
    std::io::stdout().write_all(text.as_bytes())?;
    if let Some(out) = &args.out {
        say(format_args!("Wrote {0}. Use it with --profile {0}.", safe(&out.display().to_string())));
    }
    Ok(exit)
}

fn bind(evaluator: &Evaluator, profile: &Arc<Profile>) -> Result<Model, PackError> {
    Model::new(evaluator.formulas(profile)?, profile.clone())
}

fn bind_all(evaluator: &Evaluator, profiles: &[Arc<Profile>]) -> Result<Vec<Model>, PackError> {
    profiles.iter().map(|profile| bind(evaluator, profile)).collect()
}

/// One thread's models.
struct Sampler {
    models: Vec<Model>,
    /// Of the first model.
    nudges: Option<Nudges>,
}

impl Sampler {
    fn new(worker: &Worker, profiles: &[Arc<Profile>], nudge_stride: Option<u64>) -> Result<Self, PackError> {
        let models = bind_all(worker.evaluator()?, profiles)?;
        let mut nudges = None;
        if let Some(stride) = nudge_stride {
            nudges = Some(Nudges::new(&models[0], stride)?);
        }
        Ok(Self { models, nudges })
    }

    /// The game under each of the chosen models. None if it is of no use to one of them.
    fn sample(
        &self,
        worker: &Worker,
        file: &Rc<GameFile>,
        chosen: &[usize],
        sampling: Sampling,
    ) -> Result<Option<Vec<GameSample>>, Failure> {
        let mut samples = Vec::new();
        for &model in chosen {
            match sample_game(worker.evaluator()?, &self.models[model], self.nudges.as_ref(), sampling, file)? {
                Some(sample) => samples.push(sample),
                None => return Ok(None),
            }
        }
        Ok(Some(samples))
    }
}

impl Job<'_> {
    /// Samples each game under the profiles that `choose` picks for it, by their places in `profiles`.
    fn sample(
        &self,
        profiles: &[Arc<Profile>],
        with_nudges: bool,
        choose: impl Fn(&str) -> Vec<usize> + Sync,
    ) -> Result<(Vec<Vec<GameSample>>, Exit), Error> {
        let sources = self.args.inputs.sources(self.context, None)?;
        let players = self.args.players;
        let sampling = Sampling { inside_turns: self.args.inside_turns, views: self.args.views };
        let stride = sources.count().unwrap_or(0).div_ceil(GAMES_NUDGED_WHOLE) as u64;
        let prepare = |worker: &Worker| Sampler::new(worker, profiles, with_nudges.then_some(stride));
        let work = |worker: &Worker, sampler: &Sampler, _: &_, file: Rc<GameFile>| {
            let is_wanted = players.is_none_or(|players| file.replay.players.len() == players);
            let chosen = if is_wanted { choose(&file.name) } else { Vec::new() };
            let samples = sampler.sample(worker, &file, &chosen, sampling)?;
            Ok(samples.map(|samples| (Identity::of(&file), samples)))
        };
        let mut games = Vec::new();
        let mut distinct = Distinct::default();
        let mut unusable = 0;
        let exit = self.context.each_game(sources, prepare, work, |sampled| {
            match sampled {
                None => unusable += 1,
                Some((identity, samples)) => {
                    if let Some(name) = samples.first().map(|sample| sample.name.clone()) {
                        games.extend(distinct.add(&name, identity, samples));
                    }
                }
            }
            Ok(())
        })?;
        let (_, repeats) = distinct.finish();
        if let Some(warning) = repeats.warning() {
            self.context.warn(&warning);
        }
        if unusable > 0 {
            let files = counted(unusable, "file");
            self.context.warn(&format!("left out {files} with no winner, no finished turn, or of another game"));
        }
        if games.is_empty() {
            return Err(Error::plain("there is no finished game to learn from"));
        }
        Ok((games, exit))
    }

    /// `--compare`.
    fn measure(&self) -> Result<(TuneReport, Exit), Error> {
        let mut profiles = Vec::new();
        for name in self.args.compare.iter().take(2) {
            profiles.push(self.profiles.named(&self.context.setup.pack, name)?);
        }
        let models = bind_all(self.evaluator, &profiles)?;
        let (games, exit) = self.sample(&profiles, false, |_| vec![0, 1])?;
        let contest = Contest {
            before: games.iter().map(|pair| pair[0].forecasts(&models[0].layer)).collect(),
            after: games.iter().map(|pair| pair[1].forecasts(&models[1].layer)).collect(),
            by_life: games.iter().map(|pair| pair[0].forecasts_by_life()).collect(),
        };
        let report = TuneReport {
            before: profiles[0].name.clone(),
            after: profiles[1].name.clone(),
            stages: stages(&contest, &models[0], self.args.seed),
            folds: None,
            alone: IndexMap::new(),
        };
        Ok((report, exit))
    }

    fn fit(&self, out: &Path) -> Result<(TuneReport, Exit), Error> {
        let args = self.args;
        let base = self.profiles.for_game("mtg", None).ok_or_else(|| Error::plain("name the base with --profile"))?;
        let frame = self.frame(out, base)?;
        if args.inner && args.inputs.paths.iter().any(|path| path == Path::new("-")) {
            return Err(Error::plain("--inner reads the games twice, so it cannot take standard input"));
        }
        let start =
            if args.base_inputs { base.clone() } else { Arc::new(widened(base, &*self.evaluator.formulas(base)?)) };
        let model = bind(self.evaluator, &start)?;
        let (games, exit) = self.sample(std::slice::from_ref(&start), args.inner, |_| vec![0])?;
        let games: Vec<GameSample> = games.into_iter().flatten().collect();
        if games.len() < 2 {
            let why = "one game cannot be split into some to fit and some to measure; give at least two";
            return Err(Error::plain(why));
        }

        let folds = usize::from(args.folds).min(games.len());
        let settings = TuneSettings { folds, seed: args.seed, pull: args.pull };
        let mut progress = Progress::new("fits", Some(folds + 1));
        let tuned = tune(&model, &games, settings, || progress.advance(1));
        progress.clear();

        let contest = Contest {
            before: games.iter().map(|game| game.forecasts(&model.layer)).collect(),
            after: if args.inner { self.measure_again(&start, &games, &tuned)? } else { tuned.held_out },
            by_life: games.iter().map(GameSample::forecasts_by_life).collect(),
        };
        let mut report = TuneReport {
            before: base.name.clone(),
            after: "the fit".to_owned(),
            stages: stages(&contest, &model, args.seed),
            folds: Some(folds),
            alone: IndexMap::new(),
        };
        if args.alone {
            for (dimension, forecasts) in each_alone(&model, &games, settings) {
                report.alone.insert(dimension, measure(&forecasts, args.seed));
            }
        }
        // What `--set` changed is part of what was measured, so it is written too.
        let mut weights = set_on_command_line(base);
        weights.extend(tuned.weights);
        super::output::write(out, &report.profile(frame, weights, args.seed))?;
        Ok((report, exit))
    }

    fn frame(&self, out: &Path, base: &Profile) -> Result<ProfileFrame, Error> {
        let games = self.args.inputs.sources(self.context, None)?;
        let mut frame = destination::frame(out, base, self.context, &games)?;
        if !self.args.game_types.is_empty() {
            frame.keys.insert("game_types".into(), self.args.game_types.clone().into());
            if !destination::is_in_a_pack(out) {
                self.context.warn("--game-types has no effect until the profile is in a pack's rules/profiles/");
            }
        }
        Ok(frame)
    }

    /// Evaluates each game in full under the weights that were fitted without it.
    fn measure_again(&self, start: &Profile, games: &[GameSample], tuned: &Tuned) -> Result<Forecasts, Error> {
        let mut profiles = Vec::new();
        for weights in &tuned.by_fold {
            let mut profile = start.clone();
            profile.weights.extend(weights.clone());
            profiles.push(Arc::new(profile));
        }
        let models = bind_all(self.evaluator, &profiles)?;
        let fold_of: FxHashMap<&str, usize> =
            games.iter().map(|game| game.name.as_str()).zip(tuned.fold_of.iter().copied()).collect();
        let (again, _) = self.sample(&profiles, false, |name| Vec::from_iter(fold_of.get(name).copied()))?;
        if again.len() != games.len() {
            return Err(Error::plain("the games changed while they were being fitted"));
        }
        let with_folds = again.iter().flatten().zip(&tuned.fold_of);
        Ok(with_folds.map(|(game, &fold)| game.forecasts(&models[fold].layer)).collect())
    }
}

fn set_on_command_line(profile: &Profile) -> IndexMap<String, f64> {
    let mut weights = IndexMap::new();
    for (key, file) in &profile.written {
        if file.is_none()
            && let Some(&weight) = profile.weights.get(key)
        {
            weights.insert(key.clone(), weight);
        }
    }
    weights
}

/// The whole game, and then its stages, if the profile says where they end.
fn stages(contest: &Contest, model: &Model, seed: u64) -> Vec<StageResult> {
    const NEVER: u32 = u32::MAX - 1;
    let last_round = |key: &str| model.weights.get(key).map_or(NEVER, |&rounds| (rounds as u32).min(NEVER));
    let early = last_round("stage.early_until");
    let middle = last_round("stage.middle_until");
    let mut stages = vec![("Whole game".to_owned(), 0..=u32::MAX)];
    if early < middle {
        stages.push((format!("Early (each player's turns 1-{early})"), 0..=early));
        stages.push((format!("Middle (turns {}-{middle})", early + 1), early + 1..=middle));
        stages.push((format!("Late (from turn {})", middle + 1), middle + 1..=u32::MAX));
    }
    stages.into_iter().filter_map(|(stage, rounds)| contest.in_stage(stage, rounds, seed)).collect()
}
