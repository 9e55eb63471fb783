//! Inside a turn, a position is worth what follows from it: the profile scores the tables that the turn may end on.

use std::rc::Rc;

use super::{Evaluator, Model};
use crate::board::Board;
use crate::load::Game;
use crate::pack::PackError;
use crate::replay::{Event, State, Statement};
use crate::search::{Reply, Search, SearchSettings, Start};
use crate::table::{Correction, PlayerId, Role, Table};

/// A profile looks ahead if this weight is above 0.
const LOOKS_AHEAD: &str = "stage.looks_ahead";

pub fn start_of<'t>(game: &Game, state: &'t State, view: Option<PlayerId>) -> Start<'t> {
    let events = &game.replay.events;
    let mut spent_unseen: u32 = 0;
    if !events.iter().any(|event| matches!(event.statement, Statement::Tap { .. })) {
        for event in events[..state.applied].iter().rev() {
            if matches!(event.statement, Statement::Cast { .. }) && event.player == state.table.active() {
                let card = event.object.and_then(|id| state.table.object(id).card());
                spent_unseen = spent_unseen.saturating_add(card.and_then(|it| game.card(it).mana_value()).unwrap_or(0));
            }
            if event.opens.is_some() {
                break;
            }
        }
    }
    Start { table: &state.table, view, spent_unseen }
}

impl Model {
    pub fn looks_ahead(&self) -> bool {
        self.weights.get(LOOKS_AHEAD).is_some_and(|&weight| weight > 0.0)
    }
}

impl Evaluator {
    /// None for a game whose cards are not Magic's.
    pub fn search_settings(&self, game: &Game) -> Result<Option<Rc<SearchSettings>>, PackError> {
        if !game.has_effects() {
            return Ok(None);
        }
        let load = || SearchSettings::load(&game.library.setup.pack).map(Rc::new);
        self.search_settings.get_or_init(load).clone().map(Some)
    }

    /// Each player's chance of a win, on a table as it stands.
    pub fn chances(
        &self,
        model: &Model,
        game: &Rc<Game>,
        table: Table,
        view: Option<PlayerId>,
    ) -> Result<Vec<f64>, PackError> {
        let evaluations = self.evaluate(model, &Board::of_table(game, table, view), false)?;
        Ok(evaluations.iter().map(|evaluation| evaluation.win_probability).collect())
    }

    /// The tables that the position's turn may end on. Empty if it has ended, or the profile does not look ahead.
    fn ends_of_turn(&self, model: &Model, board: &Board) -> Result<Vec<Reply>, PackError> {
        if !model.looks_ahead() {
            return Ok(Vec::new());
        }
        let Some(settings) = self.search_settings(&board.game)? else { return Ok(Vec::new()) };
        let later = board.replay().events.get(board.state.applied..).unwrap_or_default();
        if board.table().turn() == 0 {
            return Ok(before_mulligans(board.table(), later)
                .map(|table| Reply { weight: 1.0, table })
                .into_iter()
                .collect());
        }
        if later.first().is_some_and(|next| next.opens.is_some()) {
            return Ok(Vec::new());
        }
        Ok(Search { cards: &*board.game, settings: &settings }.ahead(start_of(&board.game, &board.state, board.view)))
    }

    /// Of those in which nobody loses, since the score says nothing of the rest.
    pub fn likeliest_end_of_turn(&self, model: &Model, board: &Board) -> Result<Option<Table>, PackError> {
        let losers =
            |table: &Table| table.layout().player_ids().filter(|&player| table.player(player).has_lost()).count();
        let mut ends = self.ends_of_turn(model, board)?;
        ends.retain(|end| losers(&end.table) == losers(board.table()));
        Ok(ends.into_iter().max_by(|one, other| one.weight.total_cmp(&other.weight)).map(|end| end.table))
    }

    /// Each player's chance of a win, by how the turn is likely to end. None where the position stands as it is.
    pub fn chances_ahead(&self, model: &Model, board: &Board) -> Result<Option<Vec<f64>>, PackError> {
        let mut totals: Option<Vec<f64>> = None;
        for Reply { weight, table } in self.ends_of_turn(model, board)? {
            let chances = self.chances(model, &board.game, table, board.view)?;
            let totals = totals.get_or_insert_with(|| vec![0.0; chances.len()]);
            for (total, chance) in totals.iter_mut().zip(chances) {
                *total += weight * chance;
            }
        }
        Ok(totals)
    }
}

/// A log may open with the hands that were kept. A player who has yet to take a mulligan had another, and a larger one.
fn before_mulligans(table: &Table, later: &[Event]) -> Option<Table> {
    let later: Vec<&Event> = later.iter().take_while(|event| event.opens.is_none_or(|turn| turn.number == 0)).collect();
    let hand_size = table.layout().definition().constant("hand_size")?;
    if later.iter().any(|event| event.movement.is_some()) || !later.iter().any(|event| event.details().takes_mulligan) {
        return None;
    }
    let mut table = table.clone();
    for player in table.layout().player_ids().collect::<Vec<PlayerId>>() {
        let is_theirs =
            |event: &&&Event| event.details().takes_mulligan && event.player.or(event.actor) == Some(player);
        let to_come = later.iter().filter(is_theirs).count() as i64;
        let Some(zone) = table.layout().zone_with(Role::Hand, Some(player)).filter(|_| to_come > 0) else { continue };
        let count = table.zone(zone).at_least().saturating_add(to_come).min(hand_size);
        for object in table.objects_in(Role::Hand, Some(player)) {
            table.correct(Correction::Zone { object, zone: None });
        }
        table.correct(Correction::Count { zone, count });
    }
    Some(table)
}
