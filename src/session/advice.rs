//! Advice, from a moment of a game or from a typed board.

use std::rc::Rc;

use super::Worker;
use crate::eval::{Model, start_of};
use crate::judge::{Advice, Judge, Point, awaits_blocks};
use crate::load::{Failure, Game, GameFile, TypedBoard};
use crate::review::player_names;
use crate::search::Start;

impl Worker {
    pub fn advise(&self, file: &Rc<GameFile>, point: Point, count: usize) -> Result<Advice, Failure> {
        let model = self.evaluator()?.model_for(file)?;
        let state = point.state_in(&file.game)?;
        let start = start_of(&file.game, &state, None);
        self.advise_from(&file.game, model, start, awaits_blocks(&file.game, &state), count)
    }

    pub fn advise_on_board(&self, board: &TypedBoard, count: usize) -> Result<Advice, Failure> {
        let typed = board.set_up(&self.loader)?.in_main_phase();
        let model = self.evaluator()?.model_for_game(crate::effects::GAME, None)?;
        self.advise_from(&typed.game, model, Start { table: &typed.table, view: None, spent_unseen: 0 }, false, count)
    }

    fn advise_from(
        &self,
        game: &Rc<Game>,
        model: Rc<Model>,
        start: Start,
        awaits_blocks: bool,
        count: usize,
    ) -> Result<Advice, Failure> {
        let Some(judge) = Judge::new(self.evaluator()?, model, game, player_names(&game.replay))? else {
            return Err(Failure::Unusable("advice is given only for games of Magic".to_owned()));
        };
        let why = "nobody has a play to choose there; name a moment with --turn or --event";
        judge.advise(start, awaits_blocks, count)?.ok_or_else(|| Failure::Unusable(why.to_owned()))
    }
}
