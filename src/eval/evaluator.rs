//! One worker's formulas, and a model of them for each profile.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxHashMap;

use super::evaluation::Evaluation;
use super::formulas::{Formulas, MAIN_GAME};
use super::layer::Layer;
use super::model::Model;
use super::sides;
use crate::board::Board;
use crate::formation::Detector;
use crate::load::{Failure, GameFile};
use crate::pack::{PackError, PackErrors, Profile, Profiles};
use crate::script::Sandbox;
use crate::search::SearchSettings;

pub struct Evaluator {
    sandbox: Rc<Sandbox>,
    detector: Detector,
    profiles: Arc<Profiles>,
    /// By game.
    formulas: RefCell<FxHashMap<String, Rc<Formulas>>>,
    /// By the profile's name.
    models: RefCell<FxHashMap<String, Rc<Model>>>,
    pub(super) search_settings: OnceCell<Result<Rc<SearchSettings>, PackError>>,
}

impl Evaluator {
    /// Notes any mistake in the formulas or their weights, whichever games come.
    pub fn new(sandbox: &Rc<Sandbox>, detector: Detector, profiles: Arc<Profiles>, errors: &mut PackErrors) -> Self {
        let evaluator = Self {
            sandbox: sandbox.clone(),
            detector,
            profiles: profiles.clone(),
            formulas: RefCell::default(),
            models: RefCell::default(),
            search_settings: OnceCell::new(),
        };
        if let Some(likely) = profiles.in_use().find(|profile| profile.game == MAIN_GAME).or(profiles.in_use().next()) {
            errors.keep(evaluator.model(likely));
        }
        for profile in profiles.in_use() {
            // A `--set` is only held to the games that come.
            if profile.written.values().any(Option::is_some) {
                errors.keep(evaluator.model(profile));
            }
        }
        evaluator
    }

    pub fn detector(&self) -> &Detector {
        &self.detector
    }

    pub fn formulas(&self, profile: &Profile) -> Result<Rc<Formulas>, PackError> {
        let formulas = self.formulas_past_mistakes(profile);
        formulas.errors.clone().into_result(formulas)
    }

    fn formulas_past_mistakes(&self, profile: &Profile) -> Rc<Formulas> {
        if let Some(formulas) = self.formulas.borrow().get(&profile.game) {
            return formulas.clone();
        }
        let mut keys: IndexSet<&String> = profile.weights.keys().collect();
        for other in self.profiles.in_use().filter(|other| other.game == profile.game) {
            keys.extend(other.weights.keys());
        }
        let formulas = Rc::new(Formulas::load(&profile.game, keys.into_iter().cloned().collect(), &self.sandbox));
        self.formulas.borrow_mut().insert(profile.game.clone(), formulas.clone());
        formulas
    }

    /// Remembered by the profile's name.
    pub fn model(&self, profile: &Arc<Profile>) -> Result<Rc<Model>, PackError> {
        if let Some(model) = self.models.borrow().get(&profile.name) {
            return Ok(model.clone());
        }
        let model = Rc::new(Model::new(self.formulas_past_mistakes(profile), profile.clone())?);
        self.models.borrow_mut().insert(profile.name.clone(), model.clone());
        Ok(model)
    }

    /// The model of the chosen profile, or of the default one for this type of game.
    pub fn model_for(&self, file: &GameFile) -> Result<Rc<Model>, Failure> {
        file.require_notation()?;
        let Some(game) = file.format.evaluated_as() else {
            return Err(Failure::Unusable(format!("a {} file has no board to evaluate", file.format.id())));
        };
        let replay = &file.replay;
        if replay.player_ids().all(|player| replay.player_ids().all(|other| replay.same_side(player, other))) {
            let why = "no two opposing players can be read from it; `manalint check` says more";
            return Err(Failure::Unusable(why.to_owned()));
        }
        self.model_for_game(game, replay.info.game_type.as_deref())
    }

    pub fn model_for_game(&self, game: &str, game_type: Option<&str>) -> Result<Rc<Model>, Failure> {
        let Some(profile) = self.profiles.for_game(game, game_type) else {
            return Err(Failure::Unusable(format!("there is no default profile for {game}")));
        };
        if profile.game != game {
            let why = format!("it is a game of {game}, but the profile {} is for {}", profile.name, profile.game);
            return Err(Failure::Unusable(why));
        }
        Ok(self.model(profile)?)
    }

    /// One evaluation for each player. Explaining only keeps more of the same work.
    pub fn evaluate(&self, model: &Model, board: &Rc<Board>, explains: bool) -> Result<Vec<Evaluation>, PackError> {
        let sides = sides::run(&self.sandbox, &self.detector, model, board, explains)?;
        let players = board.replay().player_ids();
        let mut evaluations: Vec<_> =
            players.map(|player| Evaluation::new(model, board, &sides, player, explains)).collect();
        let scores: Vec<f64> = evaluations.iter().map(|evaluation| evaluation.score).collect();
        for (evaluation, probability) in evaluations.iter_mut().zip(Layer::win_probabilities(board, &scores)) {
            evaluation.win_probability = probability;
        }
        Ok(evaluations)
    }
}
