//! Runs each statistic's scripts over a game.

use std::rc::Rc;
use std::sync::Arc;

use serde_json::Value as Plain;

use super::catalog::{Catalog, Scope, Statistic};
use super::report::{GameResult, GameStats, PlayerStats, Reading, TurnStats};
use super::scale::RatingStep;
use super::turn::{FIELDS, Watcher};
use crate::board::{Board, CoverageMeter};
use crate::load::{CardLibrary, Failure, GameFile};
use crate::pack::{PackError, Profile, Profiles, Snippet};
use crate::replay::{Moment, State, deck_hashes, fold};
use crate::script::{Frame, Sandbox, Script, Shape, Table, Value, Variables};
use crate::table::{CardId, PlayerId};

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
    sandbox: Sandbox,
    scripts: Vec<Scripts>,
}

struct Scripts {
    when: Option<Script>,
    value: Option<Script>,
    rate: Option<Script>,
    show: Option<Script>,
    /// `theirs` is a copy, so it is made only when wanted.
    reads_theirs: bool,
}

/// A statistic's numbers under one profile.
struct Numbers {
    table: Table,
    scale: Vec<RatingStep>,
}

/// What holds for the whole of one game.
struct Run<'a> {
    file: &'a Rc<GameFile>,
    options: &'a Options,
    numbers: Vec<Numbers>,
}

/// One player's work on a turn, or on the game.
struct Sheet {
    player: PlayerId,
    frame: Frame,
    values: Table,
    readings: Vec<Reading>,
}

impl Calculator {
    /// Fails on any mistake in the user's statistics or their numbers, whichever games come.
    pub fn new(
        library: &Rc<CardLibrary>,
        catalog: Arc<Catalog>,
        profiles: Arc<Profiles>,
        thorough: bool,
    ) -> Result<Self, PackError> {
        profiles.in_use().try_for_each(|profile| catalog.check_weights(profile))?;
        let sandbox = Sandbox::new(library, thorough)?;
        let scripts =
            catalog.all.iter().map(|statistic| compile(&sandbox, &catalog, statistic)).collect::<Result<_, _>>()?;
        Ok(Self { catalog, profiles, sandbox, scripts })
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
        let end = fold(&file.replay, |moment, state| recorder.observe(moment, state))?;
        Ok(recorder.finish(&end)?)
    }

    /// For a caller who folds the game for other observers too.
    pub fn recorder<'a>(&'a self, file: &'a Rc<GameFile>, options: &'a Options) -> Result<StatsRecorder<'a>, Failure> {
        file.require_notation()?;
        let replay = &file.replay;
        if !Self::covers(file) {
            let format = file.format.id();
            return Err(Failure::Unusable(format!("statistics are for games of Magic, and this file is {format}")));
        } else if replay.players.is_empty() {
            return Err(Failure::Unusable("no player can be read from it; `manalint check` says more".to_owned()));
        }
        let profile = self.profiles.for_game(GAME, replay.info.game_type.as_deref()).cloned().unwrap_or_default();
        let numbers = self.catalog.all.iter().map(|statistic| Numbers::new(statistic, &profile)).collect();
        Ok(StatsRecorder {
            calculator: self,
            run: Run { file, options, numbers },
            players: replay.player_ids().map(|id| introduce(file, id, options.view, self.catalog.all.len())).collect(),
            watcher: Watcher::new(file, options.view),
            meter: CoverageMeter::new(file),
            starter: replay.info.starting_player,
        })
    }

    fn turn(
        &self,
        run: &Run,
        watcher: &Watcher,
        end: &Rc<Board>,
        players: &mut [PlayerStats],
    ) -> Result<(), PackError> {
        let facts = |player| watcher.is_playing(player).then(|| ("turn", watcher.facts(end, player)));
        for sheet in self.work(run, Scope::Turn, self.sheets(run, end, facts), players)? {
            players[sheet.player.index()].turns.push(TurnStats {
                turn: end.table().turn(),
                active: end.table().active().map(|active| end.replay().player(active).id.to_string()),
                own: end.table().active() == Some(sheet.player),
                opposing: end.table().active().is_some_and(|active| !end.replay().same_side(active, sheet.player)),
                readings: sheet.readings,
            });
        }
        Ok(())
    }

    /// One for each player to whom `subject` gives a variable.
    fn sheets(
        &self,
        run: &Run,
        board: &Rc<Board>,
        subject: impl Fn(PlayerId) -> Option<(&'static str, Value)>,
    ) -> Vec<Sheet> {
        let replay = board.replay();
        let open = |player| {
            let (name, value) = subject(player)?;
            let chosen = run.options.archetypes.iter().rfind(|(whose, _)| whose.is_none_or(|whose| whose == player));
            let (mut frame, values) = (Frame::default(), Table::default());
            frame.push("archetype", Value::plain(&chosen.map(|(_, name)| name.as_str()).into()));
            frame.push("replay", Value::replay(run.file));
            frame.push("state", Value::state(board));
            frame.push("mine", values.value());
            frame.push("you", Value::player(board, player));
            frame.push(name, value);
            Some(Sheet { player, frame, values, readings: vec![Reading::default(); self.catalog.all.len()] })
        };
        replay.player_ids().filter_map(open).collect()
    }

    fn work(
        &self,
        run: &Run,
        scope: Scope,
        mut sheets: Vec<Sheet>,
        players: &mut [PlayerStats],
    ) -> Result<Vec<Sheet>, PackError> {
        for &index in self.catalog.schedule.iter().filter(|&&index| self.catalog.all[index].spec.per == scope) {
            for seat in 0..sheets.len() {
                let is_rival = |other: &&Sheet| !run.file.replay.same_side(other.player, sheets[seat].player);
                let rivals = || Value::list(sheets.iter().filter(is_rival).map(|rival| rival.values.copy()));
                let theirs = if self.scripts[index].reads_theirs { rivals() } else { Value::unknown() };
                let sheet = &mut sheets[seat];
                let mark = sheet.frame.mark();
                sheet.frame.push("theirs", theirs);
                let read = self.read(run, index, &mut sheet.frame);
                let lacking = self.sandbox.take_lacks();
                let (value, reading) = read?;
                sheet.frame.rewind(mark);
                sheet.values.set(&self.catalog.all[index].id, value);
                sheet.readings[index] = reading;
                add_new(&mut players[sheet.player.index()].lacks[index], lacking);
            }
        }
        Ok(sheets)
    }

    fn read(&self, run: &Run, index: usize, frame: &mut Frame) -> Result<(Value, Reading), PackError> {
        let (scripts, numbers) = (&self.scripts[index], &run.numbers[index]);
        frame.push("w", numbers.table.value());
        if !scripts.when.as_ref().map_or(Ok(true), |when| self.sandbox.holds(when, frame))? {
            return Ok((Value::unknown(), Reading::default()));
        }
        let run_script = |script: Option<&Script>, frame: &mut Frame| {
            script.map(|script| self.sandbox.run_if_known(script, frame)).transpose()
        };
        let value = run_script(scripts.value.as_ref(), frame)?;
        let mut reading = Reading { applies: true, ..Reading::default() };
        if let Some(value) = &value {
            if value.is_unknown() {
                return Ok((Value::unknown(), reading));
            }
            reading.value = value.to_plain();
            frame.push("value", value.clone());
        }
        if !numbers.scale.is_empty() {
            let rated = run_script(scripts.rate.as_ref(), frame)?.map(|rated| rated.to_plain());
            reading.rating = numbers.rate(rated.as_ref().unwrap_or(&reading.value)).map_err(|error| {
                error.at_value(&self.catalog.all[index].file, if rated.is_some() { "/rate" } else { "/value" })
            })?;
        }
        let value = value.unwrap_or_else(|| {
            reading.value = reading.rating.clone();
            frame.push("value", Value::plain(&reading.value));
            Value::plain(&reading.value)
        });
        if run.options.with_text && !value.is_unknown() {
            frame.push("rating", Value::plain(&reading.rating));
            let shown = run_script(scripts.show.as_ref(), frame)?;
            reading.text = shown.filter(|shown| !shown.is_unknown()).map(|shown| shown.to_string());
        }
        Ok((value, reading))
    }

    /// A player's turns, as the statistics of the whole game see them.
    fn history(&self, player: &PlayerStats) -> Value {
        Value::list(player.turns.iter().map(|turn| {
            let own = [("turn", Plain::from(turn.turn)), ("own", turn.own.into()), ("opposing", turn.opposing.into())];
            let own = own.map(|(name, value)| (name, Value::plain(&value)));
            let read = self.catalog.of(Scope::Turn);
            let read =
                read.map(|(index, statistic)| (statistic.id.as_str(), Value::plain(&turn.readings[index].value)));
            Value::map(read.chain(own))
        }))
    }

    /// A statistic lacks whatever those that it uses lack.
    fn pass_on_lacks(&self, player: &mut PlayerStats) {
        for &index in &self.catalog.schedule {
            if player.readings[index].applies || player.turns.iter().any(|turn| turn.readings[index].applies) {
                let needs = self.catalog.all[index].needs.iter();
                let inherited = needs.flat_map(|&need| player.lacks[need].clone()).collect();
                add_new(&mut player.lacks[index], inherited);
            }
        }
    }
}

/// Follows a fold, and works out each turn's statistics as it ends.
pub struct StatsRecorder<'a> {
    calculator: &'a Calculator,
    run: Run<'a>,
    players: Vec<PlayerStats>,
    watcher: Watcher<'a>,
    meter: CoverageMeter<'a>,
    starter: Option<PlayerId>,
}

impl StatsRecorder<'_> {
    pub fn observe(&mut self, moment: Moment, state: &Rc<State>) -> Result<(), PackError> {
        self.watcher.observe(moment, state);
        self.meter.observe(moment, state);
        if let Moment::TurnEnd = moment {
            if self.starter.is_none() && state.table.turn() == 1 {
                self.starter = state.stated_active();
            }
            let end = Board::new(self.run.file, state, self.run.options.view);
            self.meter.see(&end);
            self.calculator.turn(&self.run, &self.watcher, &end, &mut self.players)?;
            self.watcher.next_turn(end);
        }
        Ok(())
    }

    /// `end` is the state that the fold ended in.
    pub fn finish(self, end: &Rc<State>) -> Result<GameStats, PackError> {
        let Self { calculator, run, mut players, meter, starter, .. } = self;
        let end = Board::new(run.file, end, run.options.view);
        let turns = |player: PlayerId| Some(("turns", calculator.history(&players[player.index()])));
        for sheet in calculator.work(&run, Scope::Game, calculator.sheets(&run, &end, turns), &mut players)? {
            let stats = &mut players[sheet.player.index()];
            stats.readings = sheet.readings;
            stats.on_play = starter.map(|starter| end.replay().same_side(starter, sheet.player));
            stats.result = result(&end, sheet.player);
            calculator.pass_on_lacks(stats);
        }
        let catalog = calculator.catalog.clone();
        Ok(GameStats { file: run.file.name.clone(), catalog, players, coverage: meter.finish() })
    }
}

impl Numbers {
    fn new(statistic: &Statistic, profile: &Profile) -> Self {
        let numbers = statistic.numbers_under(profile);
        let scale = statistic.spec.ratings.iter().map(|step| step.moved(|key| numbers.get(key).copied())).collect();
        Self { table: Table::of_numbers(numbers), scale }
    }

    /// Rates a number, or each number of a map. A rating's name stands for itself.
    fn rate(&self, rated: &Plain) -> Result<Plain, PackError> {
        let names = || self.scale.iter().map(|step| step.name.as_str());
        match rated {
            Plain::Null => Ok(Plain::Null),
            Plain::Number(number) => {
                let step = number.as_f64().and_then(|number| self.scale.iter().find(|step| step.fits(number)));
                Ok(step.map(|step| step.name.as_str()).into())
            }
            Plain::String(name) if names().any(|known| known == name) => Ok(rated.clone()),
            Plain::String(name) => Err(PackError::unknown("rating", name, names())),
            Plain::Object(each) => each.iter().map(|(key, one)| Ok((key.clone(), self.rate(one)?))).collect(),
            _ => Err(PackError::new(format!("only a number can be rated, but this gives {rated}"))),
        }
    }
}

fn compile(sandbox: &Sandbox, catalog: &Catalog, statistic: &Statistic) -> Result<Scripts, PackError> {
    let spec = &statistic.spec;
    let used = statistic.needs.iter().map(|&need| &catalog.all[need]).filter(|used| used.spec.per == spec.per);
    let given = Variables::default()
        .with("archetype", Shape::Any)
        .with("replay", Shape::Host("Replay"))
        .with("state", Shape::Host("State"))
        .with("you", Shape::Host("Player"))
        .with("mine", Shape::Keys("statistic under `uses` named", used.map(|used| used.id.clone()).collect()))
        .with("theirs", Shape::Any)
        .with("w", Shape::Keys("weight", statistic.numbers.keys().cloned().collect()));
    let given = match spec.per {
        Scope::Turn => given.with("turn", Shape::Keys("field of a turn named", FIELDS.map(str::to_owned).into())),
        Scope::Game => given.with("turns", Shape::Any),
    };
    // Each script sees what the ones before it declared.
    let script = |pointer: &str, code: &Option<String>, variables: Variables| {
        let snippet = code.as_ref().map(|code| Snippet::in_yaml(&statistic.file, 0, pointer, code));
        let script = snippet.map(|snippet| sandbox.compile_expression(&snippet, &variables)).transpose()?;
        Ok::<_, PackError>((script.as_ref().map_or(variables, |script| script.variables.clone()), script))
    };
    let (known, when) = script("/when", &spec.when, given)?;
    let (known, value) = script("/value", &spec.value, known)?;
    let (known, rate) =
        script("/rate", &spec.rate, if value.is_some() { known.with("value", Shape::Any) } else { known })?;
    let (_, show) = script("/show", &spec.show, known.with("value", Shape::Any).with("rating", Shape::Any))?;
    let reads_theirs =
        [&when, &value, &rate, &show].into_iter().flatten().any(|one| one.snippet().code().contains("theirs"));
    Ok(Scripts { when, value, rate, show, reads_theirs })
}

fn introduce(file: &GameFile, player: PlayerId, view: Option<PlayerId>, statistics: usize) -> PlayerStats {
    let (info, is_seen) = (file.replay.player(player), view.is_none_or(|viewer| viewer == player));
    let named = |cards: &[(CardId, u32)]| -> Vec<_> {
        cards.iter().map(|&(card, copies)| (file.replay.card(card).name.clone(), copies)).collect()
    };
    let hashed = || file.deck(player).map(|deck| deck_hashes(&named(&deck.main), &named(&deck.commanders)));
    PlayerStats {
        id: info.id.to_string(),
        name: info.name.clone(),
        deck_name: info.deck_name.clone().filter(|_| is_seen),
        deck_hash: info.deck_hash.clone().or_else(|| hashed().map(|[written, ..]| written)).filter(|_| is_seen),
        result: None,
        on_play: None,
        readings: Vec::new(),
        lacks: vec![Vec::new(); statistics],
        turns: Vec::new(),
    }
}

/// What the file says, or else what its last state shows.
fn result(end: &Board, player: PlayerId) -> Option<GameResult> {
    let replay = end.replay();
    let is_beaten = |side: PlayerId| replay.player_ids().all(|one| !replay.same_side(one, side) || end.is_out(one));
    let rivals = || replay.player_ids().filter(|&other| !replay.same_side(other, player));
    match replay.info.winner {
        Some(winner) if replay.same_side(winner, player) => Some(GameResult::Win),
        Some(_) => Some(GameResult::Loss),
        None if replay.info.drawn => Some(GameResult::Draw),
        None => match (is_beaten(player), rivals().next().is_some() && rivals().all(is_beaten)) {
            (true, true) => Some(GameResult::Draw),
            (true, false) => Some(GameResult::Loss),
            (false, true) => Some(GameResult::Win),
            (false, false) => None,
        },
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
