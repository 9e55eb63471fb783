//! Looks for formations through a whole file (turn by turn, at its end, or in its decks), or on one board.

use std::rc::Rc;

use super::{Detection, Detector, Scope};
use crate::board::{Board, Coverage, CoverageMeter};
use crate::load::{Failure, GameFile};
use crate::pack::PackError;
use crate::replay::{Moment, initial_state};
use crate::table::PlayerId;

/// What one player has at one point. A deck has no turn.
pub struct Sighting {
    pub turn: Option<u32>,
    /// The number of the last event applied.
    pub event: Option<i64>,
    pub player: String,
    pub detections: Vec<Detection>,
}

pub struct Survey {
    pub sightings: Vec<Sighting>,
    pub coverage: Coverage,
}

impl Sighting {
    fn on_board(detector: &Detector, board: &Rc<Board>, player: PlayerId, scope: Scope) -> Result<Self, PackError> {
        let replay = board.replay();
        Ok(Self {
            turn: Some(board.table().turn()),
            event: board.state.applied.checked_sub(1).map(|last| replay.events[last].number),
            player: replay.player(player).id.to_string(),
            detections: detector.detect(board, player, scope)?,
        })
    }
}

impl Survey {
    pub fn of_board(detector: &Detector, board: &Rc<Board>, player: PlayerId, scope: Scope) -> Result<Self, PackError> {
        let mut meter = CoverageMeter::of_game(&board.game);
        meter.see(board);
        let sighting = Sighting::on_board(detector, board, player, scope)?;
        Ok(Self { sightings: vec![sighting], coverage: meter.finish() })
    }

    /// After each turn, or only at the end. A file with no turns has only an end.
    pub fn of_game(
        detector: &Detector,
        file: &Rc<GameFile>,
        players: &[PlayerId],
        view: Option<PlayerId>,
        scope: Scope,
        by_turn: bool,
    ) -> Result<Self, Failure> {
        let mut meter = CoverageMeter::new(file);
        let mut sightings = Vec::new();
        file.fold(|moment, state| {
            meter.observe(moment, state);
            let is_due = match moment {
                Moment::TurnEnd => by_turn,
                Moment::End => sightings.is_empty(),
                _ => false,
            };
            if is_due {
                let board = Board::new(file, state, view);
                meter.see(&board);
                for &player in players {
                    sightings.push(Sighting::on_board(detector, &board, player, scope)?);
                }
            }
            Ok::<_, Failure>(())
        })?;
        Ok(Self { sightings, coverage: meter.finish() })
    }

    pub fn of_decks(
        detector: &Detector,
        file: &Rc<GameFile>,
        players: &[PlayerId],
        scope: Scope,
    ) -> Result<Self, Failure> {
        let board = Board::new(file, &initial_state(&file.replay), None);
        let mut meter = CoverageMeter::new(file);
        let mut sightings = Vec::new();
        for &player in players {
            let Some(deck) = board.deck(player) else { continue };
            meter.see_pile(&deck);
            sightings.push(Sighting {
                turn: None,
                event: None,
                player: file.replay.player(player).id.to_string(),
                detections: detector.detect_in_deck(&board, player, scope)?,
            });
        }
        if sightings.is_empty() {
            return Err(Failure::Unusable("no deck can be read from it".to_owned()));
        }
        Ok(Self { sightings, coverage: meter.finish() })
    }
}
