//! From the terms of each side to each player's vector, score and explanation.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::sides::{self, Side, rivals};
use super::{Formulas, Layer, Model};
use crate::board::Board;
use crate::formation::Detector;
use crate::load::{CardLibrary, Failure, GameFile};
use crate::pack::{PackError, Profile, Profiles};
use crate::script::{Sandbox, Term};
use crate::table::PlayerId;

/// One player's standing in one position.
#[derive(Debug, Clone)]
pub struct Evaluation {
    pub player: PlayerId,
    /// One for each of the model's columns, within -1 and 1.
    pub values: Vec<f64>,
    /// One for each input of the score layer.
    pub inputs: Vec<f64>,
    pub score: f64,
    pub win_probability: f64,
    /// One for each column when explaining, else none.
    pub breakdowns: Vec<Breakdown>,
}

/// How a dimension came by its value: the terms' differences sum to `raw`, which is held within `cap` and divided by it.
#[derive(Debug, Clone, serde::Serialize)]
pub struct Breakdown {
    pub raw: f64,
    pub cap: f64,
    pub terms: Vec<TermShare>,
}

#[derive(Debug, Clone, Default, serde::Serialize)]
pub struct TermShare {
    pub name: String,
    pub you: f64,
    /// The mean over the opponents; 0 for a one-sided term.
    pub opp: f64,
    pub your_cards: Vec<String>,
    pub opp_cards: Vec<String>,
}

/// One worker's formulas.
pub struct Evaluator {
    library: Rc<CardLibrary>,
    sandbox: Sandbox,
    detector: Detector,
    profiles: Arc<Profiles>,
    formulas: RefCell<FxHashMap<String, Rc<Formulas>>>,
    models: RefCell<FxHashMap<String, Rc<Model>>>,
}

impl Evaluator {
    /// Fails on any mistake in the user's formulas or weights, whichever games come.
    pub fn new(library: &Rc<CardLibrary>, profiles: Arc<Profiles>, thorough: bool) -> Result<Self, PackError> {
        let sandbox = Sandbox::new(library, thorough)?;
        let evaluator = Self {
            library: library.clone(),
            sandbox,
            detector: Detector::new(library)?,
            profiles,
            formulas: RefCell::default(),
            models: RefCell::default(),
        };
        let main_game =
            evaluator.profiles.in_use().find(|profile| profile.game == "mtg").or(evaluator.profiles.in_use().next());
        let is_own = |profile: &&Arc<Profile>| profile.written.values().any(Option::is_some);
        main_game
            .into_iter()
            .chain(evaluator.profiles.in_use().filter(is_own))
            .try_for_each(|profile| evaluator.model(profile).map(drop))?;
        Ok(evaluator)
    }

    pub fn detector(&self) -> &Detector {
        &self.detector
    }

    pub fn formulas(&self, profile: &Profile) -> Result<Rc<Formulas>, PackError> {
        if let Some(formulas) = self.formulas.borrow().get(&profile.game) {
            return Ok(formulas.clone());
        }
        let others =
            self.profiles.in_use().filter(|other| other.game == profile.game).flat_map(|other| other.weights.keys());
        let keys: indexmap::IndexSet<&String> = profile.weights.keys().chain(others).collect();
        let formulas =
            Rc::new(Formulas::load(&self.library.setup.pack, &profile.game, keys.into_iter(), &self.sandbox)?);
        self.formulas.borrow_mut().insert(profile.game.clone(), formulas.clone());
        Ok(formulas)
    }

    /// Remembered by the profile's name.
    pub fn model(&self, profile: &Arc<Profile>) -> Result<Rc<Model>, PackError> {
        if let Some(model) = self.models.borrow().get(&profile.name) {
            return Ok(model.clone());
        }
        let model = Rc::new(Model::new(self.formulas(profile)?, profile.clone())?);
        self.models.borrow_mut().insert(profile.name.clone(), model.clone());
        Ok(model)
    }

    /// The model of the chosen profile, or of the default one for this type of game.
    pub fn model_for(&self, file: &GameFile) -> Result<Rc<Model>, Failure> {
        file.require_notation()?;
        let unusable = |why: String| Failure::Unusable(why);
        let game = file
            .format
            .evaluated_as()
            .ok_or_else(|| unusable(format!("a {} file has no board to evaluate", file.format.id())))?;
        let replay = &file.replay;
        if replay.player_ids().all(|player| replay.player_ids().all(|other| replay.same_side(player, other))) {
            return Err(unusable("no two opposing players can be read from it; `manalint check` says more".to_owned()));
        }
        match self.profiles.for_game(game, replay.info.game_type.as_deref()) {
            Some(profile) if profile.game == game => Ok(self.model(profile)?),
            Some(profile) => Err(unusable(format!(
                "it is a game of {game}, but the profile {} is for {}",
                profile.name, profile.game
            ))),
            None => Err(unusable(format!("there is no default profile for {game}"))),
        }
    }

    /// One evaluation for each player. Explaining only keeps more of the same work.
    pub fn evaluate(&self, model: &Model, board: &Rc<Board>, explains: bool) -> Result<Vec<Evaluation>, PackError> {
        let sides = sides::run(&self.sandbox, &self.detector, model, board, explains)?;
        let lateness = model.layer.lateness(board);
        let mut evaluations: Vec<_> =
            board.replay().player_ids().map(|player| weigh(model, board, &sides, player, explains)).collect();
        evaluations
            .iter_mut()
            .for_each(|evaluation| evaluation.score = model.layer.score(&evaluation.inputs, lateness));
        let scores: Vec<f64> = evaluations.iter().map(|evaluation| evaluation.score).collect();
        for (evaluation, probability) in evaluations.iter_mut().zip(Layer::win_probabilities(board, &scores)) {
            evaluation.win_probability = probability;
        }
        Ok(evaluations)
    }
}

fn weigh(model: &Model, board: &Board, sides: &[Side], player: PlayerId, explains: bool) -> Evaluation {
    let rivals = rivals(board, player);
    let halves = |own: bool| {
        let is_wanted = |side: &&Side| {
            if own {
                side.you == player && rivals.contains(&side.opponent)
            } else {
                side.opponent == player && rivals.contains(&side.you)
            }
        };
        sides.iter().filter(is_wanted).collect::<Vec<_>>()
    };
    let (ours, theirs) = (halves(true), halves(false));
    let mean = |halves: &[&Side], formula: usize, chosen: &dyn Fn(&Term) -> bool| {
        let terms = halves.iter().flat_map(|side| &side.terms[formula]).filter(|term| chosen(term));
        terms.fold(0.0, |sum, term| sum + term.value) / halves.len().max(1) as f64
    };
    let shares = |formula: usize, name: Option<&str>| {
        let is_named = |term: &Term| name.is_none_or(|name| term.name() == name);
        (mean(&ours, formula, &is_named), mean(&theirs, formula, &|term| !term.one_sided && is_named(term)))
    };
    let lead = |formula: usize, name: Option<&str>| {
        let (you, opp) = shares(formula, name);
        you - opp
    };
    let values: Vec<f64> =
        model.columns.iter().map(|&(formula, cap)| lead(formula, None).clamp(-cap, cap) / cap).collect();
    let input = |input: &super::Input| {
        let formula = model.columns[input.column].0;
        input.term.map_or(values[input.column], |term| lead(formula, Some(&model.formulas.all[formula].terms[term])))
    };
    let breakdown = |&(formula, cap): &(usize, f64)| {
        let declared = ours.iter().chain(&theirs).flat_map(|side| &side.terms[formula]).map(Term::name);
        let names: indexmap::IndexSet<&str> =
            model.formulas.all[formula].terms.iter().map(String::as_str).chain(declared).collect();
        let share = |name: &str| {
            let (you, opp) = shares(formula, Some(name));
            let cards = |halves: &[&Side], own: bool| {
                let terms = halves.iter().flat_map(|side| &side.terms[formula]);
                card_names(board, terms.filter(|term| term.name() == name && (own || !term.one_sided)))
            };
            TermShare {
                name: name.to_owned(),
                you,
                opp,
                your_cards: cards(&ours[..ours.len().min(1)], true),
                opp_cards: cards(&theirs, false),
            }
        };
        Breakdown { raw: lead(formula, None), cap, terms: names.into_iter().map(share).collect() }
    };
    let inputs = model.layer.inputs.iter().map(input).collect();
    let breakdowns = model.columns.iter().filter(|_| explains).map(breakdown).collect();
    Evaluation { player, values, inputs, score: 0.0, win_probability: 0.0, breakdowns }
}

/// Each name once, with its number of copies.
fn card_names<'a>(board: &Board, terms: impl Iterator<Item = &'a Term>) -> Vec<String> {
    let mut copies: IndexMap<&str, usize> = IndexMap::new();
    for &piece in terms.filter(|term| term.value != 0.0).flat_map(|term| &term.cards) {
        *copies.entry(board.name(piece).unwrap_or("unknown card")).or_default() += 1;
    }
    copies
        .into_iter()
        .map(|(name, copies)| if copies > 1 { format!("{name} ×{copies}") } else { name.to_owned() })
        .collect()
}
