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
use crate::render::tune::TuneReport;
use crate::session::Worker;
use crate::tune::{
    Forecast, GameSample, Nudges, Settings, Tuned, compare, each_alone, measure, sample_game, tune, widened,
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
    text.parse().ok().filter(|number: &f64| number.is_finite() && *number > 0.0).ok_or("it must be a number above 0")
}

type Forecasts = Vec<Vec<Forecast>>;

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
    args.out
        .iter()
        .for_each(|out| say(format_args!("Wrote {0}. Use it with --profile {0}.", safe(&out.display().to_string()))));
    Ok(exit)
}

fn bind(evaluator: &Evaluator, profile: &Arc<Profile>) -> Result<Model, PackError> {
    Model::new(evaluator.formulas(profile)?, profile.clone())
}

impl Job<'_> {
    /// Samples each game under the profiles that `choose` picks for it, by their places in `profiles`.
    fn sample(
        &self,
        profiles: &[Arc<Profile>],
        nudges: bool,
        choose: impl Fn(&str) -> Vec<usize> + Sync,
    ) -> Result<(Vec<Vec<GameSample>>, Exit), Error> {
        let sources = self.args.inputs.sources(self.context, None)?;
        let players = self.args.players;
        let stride = sources.count().unwrap_or(0).div_ceil(GAMES_NUDGED_WHOLE) as u64;
        let make_worker = |worker: &Worker| {
            let evaluator = worker.evaluator()?;
            let models = profiles.iter().map(|profile| bind(evaluator, profile)).collect::<Result<Vec<_>, _>>()?;
            let nudges = models.first().filter(|_| nudges).map(|model| Nudges::new(model, stride)).transpose()?;
            Ok((models, nudges))
        };
        let work = |worker: &Worker, (models, nudges): &(Vec<Model>, Option<Nudges>), _: &_, file: Rc<GameFile>| {
            let evaluator = worker.evaluator()?;
            let is_wanted = players.is_none_or(|players| file.replay.players.len() == players);
            let samples = choose(&file.name)
                .into_iter()
                .filter(|_| is_wanted)
                .map(|model| sample_game(evaluator, &models[model], nudges.as_ref(), &file));
            let samples = samples.collect::<Result<Option<Vec<_>>, Failure>>()?;
            Ok(samples.map(|samples| (Identity::of(&file), samples)))
        };
        let mut games = Vec::new();
        let mut distinct = Distinct::default();
        let mut unusable = 0;
        let exit = self.context.each_game(sources, make_worker, work, |sampled| {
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
            self.context.warn(&format!(
                "left out {} with no winner, no finished turn, or of another game",
                counted(unusable, "file")
            ));
        }
        if games.is_empty() { Err(Error::plain("there is no finished game to learn from")) } else { Ok((games, exit)) }
    }

    fn measure(&self) -> Result<(TuneReport, Exit), Error> {
        let profiles = self
            .args
            .compare
            .iter()
            .take(2)
            .map(|name| self.profiles.named(&self.context.setup.pack, name))
            .collect::<Result<Vec<_>, _>>()?;
        let models = profiles.iter().map(|profile| bind(self.evaluator, profile)).collect::<Result<Vec<_>, _>>()?;
        let (games, exit) = self.sample(&profiles, false, |_| vec![0, 1])?;
        let forecasts =
            [0, 1].map(|which| games.iter().map(|pair| pair[which].forecasts(&models[which].layer)).collect());
        let firsts: Vec<GameSample> = games.into_iter().filter_map(|pair| pair.into_iter().next()).collect();
        Ok((self.report([0, 1].map(|which| profiles[which].name.clone()), &models[0], &firsts, forecasts, None), exit))
    }

    fn fit(&self, out: &Path) -> Result<(TuneReport, Exit), Error> {
        let args = self.args;
        let base = self.profiles.for_game("mtg", None).ok_or_else(|| Error::plain("name the base with --profile"))?;
        let mut frame = destination::frame(out, base, self.context, &args.inputs.sources(self.context, None)?)?;
        if !args.game_types.is_empty() {
            frame.keys.insert("game_types".into(), args.game_types.clone().into());
            if !destination::is_in_a_pack(out) {
                self.context.warn("--game-types has no effect until the profile is in a pack's rules/profiles/");
            }
        }
        if args.inner && args.inputs.paths.iter().any(|path| path == Path::new("-")) {
            return Err(Error::plain("--inner reads the games twice, so it cannot take standard input"));
        }
        let start =
            if args.base_inputs { base.clone() } else { Arc::new(widened(base, &*self.evaluator.formulas(base)?)) };
        let model = bind(self.evaluator, &start)?;
        let (games, exit) = self.sample(std::slice::from_ref(&start), args.inner, |_| vec![0])?;
        let games: Vec<GameSample> = games.into_iter().flatten().collect();
        if games.len() < 2 {
            return Err(Error::plain(
                "one game cannot be split into some to fit and some to measure; give at least two",
            ));
        }
        let settings = Settings { folds: usize::from(args.folds).min(games.len()), seed: args.seed, pull: args.pull };
        let mut progress = Progress::new("fits", Some(settings.folds + 1));
        let mut tuned = tune(&model, &games, settings, || progress.advance(1));
        progress.clear();
        let after =
            if args.inner { self.measure_again(&start, &games, &tuned)? } else { std::mem::take(&mut tuned.held_out) };
        let before = games.iter().map(|game| game.forecasts(&model.layer)).collect();
        let mut report = self.report(
            [base.name.clone(), "the fit".to_owned()],
            &model,
            &games,
            [before, after],
            Some(settings.folds),
        );
        if args.alone {
            let forecasts = each_alone(&model, &games, settings).into_iter();
            report.alone =
                forecasts.map(|(dimension, forecasts)| (dimension, measure(&forecasts, args.seed))).collect();
        }
        // What `--set` changed is part of what was measured, so it is written too.
        let set = base
            .written
            .iter()
            .filter(|(_, file)| file.is_none())
            .filter_map(|(key, _)| Some((key.clone(), *base.weights.get(key)?)));
        super::output::write(out, &report.profile(frame, set.chain(tuned.weights).collect(), args.seed))?;
        Ok((report, exit))
    }

    /// Evaluates each game in full under the weights that were fitted without it.
    fn measure_again(&self, start: &Profile, games: &[GameSample], tuned: &Tuned) -> Result<Forecasts, Error> {
        let with = |weights: &IndexMap<String, f64>| {
            let mut profile = start.clone();
            profile.weights.extend(weights.clone());
            Arc::new(profile)
        };
        let profiles: Vec<_> = tuned.by_fold.iter().map(with).collect();
        let models = profiles.iter().map(|profile| bind(self.evaluator, profile)).collect::<Result<Vec<_>, _>>()?;
        let fold_of: FxHashMap<&str, usize> =
            games.iter().map(|game| game.name.as_str()).zip(tuned.fold_of.iter().copied()).collect();
        let (again, _) = self.sample(&profiles, false, |name| fold_of.get(name).copied().into_iter().collect())?;
        if again.len() != games.len() {
            return Err(Error::plain("the games changed while they were being fitted"));
        }
        Ok(again
            .iter()
            .flatten()
            .zip(&tuned.fold_of)
            .map(|(game, &fold)| game.forecasts(&models[fold].layer))
            .collect())
    }

    fn report(
        &self,
        names: [String; 2],
        model: &Model,
        games: &[GameSample],
        [before, after]: [Forecasts; 2],
        folds: Option<usize>,
    ) -> TuneReport {
        // Only the order of these matters, and it is the life difference's.
        let by_life = |game: &GameSample| {
            game.samples.iter().map(|sample| sample.forecast(|side| sample.life_leads[side] / 100.0)).collect()
        };
        let life: Forecasts = games.iter().map(by_life).collect();
        let until =
            |key: &str| model.weights.get(key).map_or(u32::MAX - 1, |&rounds| (rounds as u32).min(u32::MAX - 1));
        let (early, middle) = (until("stage.early_until"), until("stage.middle_until"));
        let stages = [
            ("Whole game".to_owned(), 0..=u32::MAX),
            (format!("Early (each player's turns 1-{early})"), 0..=early),
            (format!("Middle (turns {}-{middle})", early + 1), early + 1..=middle),
            (format!("Late (from turn {})", middle + 1), middle + 1..=u32::MAX),
        ];
        let stages = stages.iter().take(if early < middle { 4 } else { 1 });
        TuneReport {
            names,
            stages: stages
                .filter_map(|(stage, rounds)| compare(stage, rounds, [&before, &after, &life], self.args.seed))
                .collect(),
            folds,
            alone: IndexMap::new(),
        }
    }
}
