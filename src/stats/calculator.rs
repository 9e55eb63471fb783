//! Works out the statistics of a game: those of each turn as it ends, and then those of the whole game.

use std::rc::Rc;
use std::sync::Arc;

use super::catalog::{Catalog, Scope};
use super::report::{GameResult, GameStats, PlayerStats, Reading, TurnStats};
use super::scripts::{Numbers, Scripts};
use super::turn::Watcher;
use crate::board::{Board, CoverageMeter};
use crate::load::{Failure, GameFile};
use crate::pack::{PackError, PackErrors, Profiles};
use crate::replay::{Moment, State};
use crate::script::{Frame, Sandbox, Table, Value};
use crate::table::PlayerId;

/// The game that statistics are defined for.
pub(super) const GAME: &str = "mtg";

#[derive(Debug, Clone, Default)]
pub struct Options {
    /// Each archetype, for a player or for all. Later ones win.
    pub archetypes: Vec<(Option<PlayerId>, String)>,
    /// Also run each statistic's `show`.
    pub with_text: bool,
    /// Use only what this player could know.
    pub view: Option<PlayerId>,
}

/// One worker's statistics.
pub struct Calculator {
    catalog: Arc<Catalog>,
    profiles: Arc<Profiles>,
    sandbox: Rc<Sandbox>,
    /// One for each statistic.
    scripts: Vec<Scripts>,
}

impl Calculator {
    /// Notes any mistake in the statistics or their numbers, whichever games come.
    pub fn new(sandbox: &Rc<Sandbox>, catalog: Arc<Catalog>, profiles: Arc<Profiles>, errors: &mut PackErrors) -> Self {
        for profile in profiles.in_use() {
            catalog.check_weights(profile, errors);
        }
        let scripts =
            catalog.all.iter().map(|statistic| Scripts::compile(sandbox, &catalog, statistic, errors)).collect();
        Self { catalog, profiles, sandbox: sandbox.clone(), scripts }
    }

    pub fn catalog(&self) -> &Arc<Catalog> {
        &self.catalog
    }

    /// Whether the file is of the game that statistics are defined for.
    pub fn covers(file: &GameFile) -> bool {
        file.format.evaluated_as() == Some(GAME)
    }

    pub fn game(&self, file: &Rc<GameFile>, options: &Options) -> Result<GameStats, Failure> {
        let mut recorder = self.recorder(file, options)?;
        let end = file.fold(|moment, state| recorder.observe(moment, state))?;
        Ok(recorder.finish(&end)?)
    }

    /// For a caller who folds the game for other observers too.
    pub fn recorder<'a>(&'a self, file: &'a Rc<GameFile>, options: &'a Options) -> Result<StatsRecorder<'a>, Failure> {
        file.require_notation()?;
        let replay = &file.replay;
        if !Self::covers(file) {
            let format = file.format.id();
            return Err(Failure::Unusable(format!("statistics are for games of Magic, and this file is {format}")));
        }
        if replay.players.is_empty() {
            return Err(Failure::Unusable("no player can be read from it; `manalint check` says more".to_owned()));
        }
        let profile = self.profiles.for_game(GAME, replay.info.game_type.as_deref()).cloned().unwrap_or_default();
        Ok(StatsRecorder {
            calculator: self,
            file,
            options,
            numbers: self.catalog.all.iter().map(|statistic| Numbers::new(statistic, &profile)).collect(),
            players: replay.player_ids().map(|id| blank_stats(file, id, options.view, self.scripts.len())).collect(),
            watcher: Watcher::new(file, options.view),
            meter: CoverageMeter::new(file),
            starter: replay.info.starting_player,
        })
    }
}

/// Follows a fold, and works out each turn's statistics as it ends.
pub struct StatsRecorder<'a> {
    calculator: &'a Calculator,
    file: &'a Rc<GameFile>,
    options: &'a Options,
    /// One for each statistic.
    numbers: Vec<Numbers>,
    players: Vec<PlayerStats>,
    watcher: Watcher<'a>,
    meter: CoverageMeter<'a>,
    starter: Option<PlayerId>,
}

/// One player's statistics of a turn, or of the game, while they are worked out.
struct Worksheet {
    player: PlayerId,
    frame: Frame,
    /// What scripts see as `mine`.
    values: Table,
    readings: Vec<Reading>,
}

impl StatsRecorder<'_> {
    pub fn observe(&mut self, moment: Moment, state: &Rc<State>) -> Result<(), PackError> {
        self.watcher.observe(moment, state);
        self.meter.observe(moment, state);
        if let Moment::TurnEnd = moment {
            if self.starter.is_none() && state.table.turn() == 1 {
                self.starter = state.stated_active();
            }
            let end = Board::new(self.file, state, self.options.view);
            self.meter.see(&end);
            self.record_turn(&end)?;
            self.watcher.next_turn(end);
        }
        Ok(())
    }

    /// `end` is the state that the fold ended in.
    pub fn finish(mut self, end: &Rc<State>) -> Result<GameStats, PackError> {
        let catalog = self.calculator.catalog.clone();
        let end = Board::new(self.file, end, self.options.view);
        let mut sheets = Vec::new();
        for player in end.replay().player_ids() {
            let mut sheet = self.worksheet(&end, player);
            sheet.frame.push("turns", turns_for_scripts(&catalog, &self.players[player.index()]));
            sheets.push(sheet);
        }
        self.work_out(Scope::Game, &mut sheets)?;
        for sheet in sheets {
            let stats = &mut self.players[sheet.player.index()];
            stats.readings = sheet.readings;
            stats.on_play = self.starter.map(|starter| end.replay().same_side(starter, sheet.player));
            stats.result = result(&end, sheet.player);
            pass_on_lacks(&catalog, stats);
        }
        Ok(GameStats { file: self.file.name.clone(), catalog, players: self.players, coverage: self.meter.finish() })
    }

    fn record_turn(&mut self, end: &Rc<Board>) -> Result<(), PackError> {
        let replay = end.replay();
        let mut sheets = Vec::new();
        for player in replay.player_ids().filter(|&player| self.watcher.is_playing(player)) {
            let mut sheet = self.worksheet(end, player);
            sheet.frame.push("turn", self.watcher.facts(end, player));
            sheets.push(sheet);
        }
        self.work_out(Scope::Turn, &mut sheets)?;
        let active = end.table().active();
        for sheet in sheets {
            self.players[sheet.player.index()].turns.push(TurnStats {
                turn: end.table().turn(),
                active: active.map(|active| replay.player(active).id.to_string()),
                own: active == Some(sheet.player),
                opposing: active.is_some_and(|active| !replay.same_side(active, sheet.player)),
                readings: sheet.readings,
            });
        }
        Ok(())
    }

    fn worksheet(&self, board: &Rc<Board>, player: PlayerId) -> Worksheet {
        let archetype = self.options.archetypes.iter().rfind(|(whose, _)| whose.is_none_or(|whose| whose == player));
        let values = Table::default();
        let mut frame = Frame::default();
        frame.push("archetype", Value::plain(&archetype.map(|(_, name)| name.as_str()).into()));
        frame.push("replay", Value::replay(self.file));
        frame.push("state", Value::state(board));
        frame.push("mine", values.value());
        frame.push("you", Value::player(board, player));
        Worksheet { player, frame, values, readings: vec![Reading::default(); self.numbers.len()] }
    }

    /// Each statistic is done for all players before the next, so that `theirs` has those that it uses.
    fn work_out(&mut self, scope: Scope, sheets: &mut [Worksheet]) -> Result<(), PackError> {
        let Calculator { catalog, sandbox, scripts, .. } = self.calculator;
        for &index in &catalog.schedule {
            let statistic = &catalog.all[index];
            if statistic.spec.per != scope {
                continue;
            }
            for seat in 0..sheets.len() {
                let player = sheets[seat].player;
                let theirs =
                    if scripts[index].reads_theirs { self.rivals_of(player, sheets) } else { Value::unknown() };
                let sheet = &mut sheets[seat];
                let mark = sheet.frame.mark();
                sheet.frame.push("theirs", theirs);
                let (result, lacks) = sandbox.noting_lacks(|| {
                    scripts[index].run(
                        sandbox,
                        statistic,
                        &self.numbers[index],
                        &mut sheet.frame,
                        self.options.with_text,
                    )
                });
                let (value, reading) = result?;
                sheet.frame.rewind(mark);
                sheet.values.set(&statistic.id, value);
                sheet.readings[index] = reading;
                add_new(&mut self.players[player.index()].lacks[index], lacks);
            }
        }
        Ok(())
    }

    fn rivals_of(&self, player: PlayerId, sheets: &[Worksheet]) -> Value {
        let rivals = sheets.iter().filter(|other| !self.file.replay.same_side(other.player, player));
        Value::list(rivals.map(|rival| rival.values.copy()))
    }
}

/// A player's turns, as the statistics of the whole game see them.
fn turns_for_scripts(catalog: &Catalog, player: &PlayerStats) -> Value {
    let mut turns = Vec::new();
    for turn in &player.turns {
        let mut fields = vec![
            ("turn", Value::whole(turn.turn.into())),
            ("own", Value::plain(&turn.own.into())),
            ("opposing", Value::plain(&turn.opposing.into())),
        ];
        for (index, statistic) in catalog.of(Scope::Turn) {
            fields.push((&statistic.id, Value::plain(&turn.readings[index].value)));
        }
        turns.push(Value::map(fields));
    }
    Value::list(turns)
}

/// A statistic lacks whatever those that it uses lack.
fn pass_on_lacks(catalog: &Catalog, player: &mut PlayerStats) {
    for &index in &catalog.schedule {
        if player.readings[index].applies || player.turns.iter().any(|turn| turn.readings[index].applies) {
            let inherited = catalog.all[index].needs.iter().flat_map(|&need| player.lacks[need].clone()).collect();
            add_new(&mut player.lacks[index], inherited);
        }
    }
}

fn blank_stats(file: &GameFile, player: PlayerId, view: Option<PlayerId>, statistics: usize) -> PlayerStats {
    let info = file.replay.player(player);
    let mut stats = PlayerStats {
        id: info.id.to_string(),
        name: info.name.clone(),
        deck_name: None,
        deck_hash: None,
        result: None,
        on_play: None,
        readings: Vec::new(),
        lacks: vec![Vec::new(); statistics],
        turns: Vec::new(),
    };
    if view.is_none_or(|viewer| viewer == player) {
        stats.deck_name = info.deck_name.clone();
        stats.deck_hash =
            info.deck_hash.clone().or_else(|| file.deck_hashes(player).map(|[as_written, ..]| as_written));
    }
    stats
}

/// What the file says, or else what its last state shows.
fn result(end: &Board, player: PlayerId) -> Option<GameResult> {
    let replay = end.replay();
    if let Some(winner) = replay.info.winner {
        return Some(if replay.same_side(winner, player) { GameResult::Win } else { GameResult::Loss });
    }
    if replay.info.drawn {
        return Some(GameResult::Draw);
    }
    let (team, rivals): (Vec<_>, Vec<_>) = replay.player_ids().partition(|&other| replay.same_side(other, player));
    let is_beaten = team.iter().all(|&member| end.is_out(member));
    let has_won = !rivals.is_empty() && rivals.iter().all(|&rival| end.is_out(rival));
    match (is_beaten, has_won) {
        (true, true) => Some(GameResult::Draw),
        (true, false) => Some(GameResult::Loss),
        (false, true) => Some(GameResult::Win),
        (false, false) => None,
    }
}

fn add_new(list: &mut Vec<String>, more: Vec<String>) {
    /// A script could name something new in every turn.
    const MOST: usize = 16;
    for item in more {
        if list.len() < MOST && !list.contains(&item) {
            list.push(item);
        }
    }
}
