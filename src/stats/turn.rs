//! Watches a turn go by, for the facts that its last state no longer shows.
//!
//! Most statistics ask what a player *could* have done, so they need the board as the main phase opened, and then what
//! was added to it: lands that came untapped, cards drawn in time to be played. Logs seldom say that a permanent came
//! tapped, so that is told from the taps that follow it.

use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use crate::board::{Board, Pile};
use crate::load::GameFile;
use crate::replay::{Event, Moment, State, Statement};
use crate::script::Value;
use crate::table::{ObjectId, PhaseId, PlayerId, Role};

/// The fields of `turn`, in the order of [`Watcher::facts`].
pub(super) const FIELDS: [&str; 12] = [
    "number",
    "own",
    "opposing",
    "cut_short",
    "before",
    "main",
    "tapped_early",
    "arrived",
    "gained",
    "cast",
    "cast_from_hand",
    "without_targets",
];

/// How many events may stand between a permanent's arrival and the tap that says it came tapped.
const ARRIVAL_EVENTS: usize = 32;

pub(super) struct Watcher<'f> {
    file: &'f Rc<GameFile>,
    view: Option<PlayerId>,
    first_main_phase: Option<PhaseId>,
    last_main_phase: Option<PhaseId>,
    pays_first: bool,
    /// Objects whose last move was out of a hand or a command zone.
    left_hand: FxHashSet<ObjectId>,
    /// The end of the last turn.
    before: Option<Rc<Board>>,
    turn: Seen,
}

/// What happened in this turn.
#[derive(Default)]
struct Seen {
    /// Just before anything was done in the first main phase.
    main: Option<Rc<Board>>,
    reached_main: bool,
    came_tapped: FxHashSet<ObjectId>,
    tapped_early: IndexSet<ObjectId>,
    arrived: IndexSet<(PlayerId, ObjectId)>,
    gained: IndexSet<(PlayerId, ObjectId)>,
    cast: Vec<Spell>,
    /// The cards that were at hand at `main`, and have had nothing to target since.
    without_targets: Vec<ObjectId>,
}

struct Spell {
    caster: PlayerId,
    object: ObjectId,
    /// Or from a command zone.
    is_from_hand: bool,
}

impl<'f> Watcher<'f> {
    pub fn new(file: &'f Rc<GameFile>, view: Option<PlayerId>) -> Self {
        let game = &file.replay.definition();
        let names = game.constants.get("main_phases").and_then(|phases| phases.as_array());
        let phases: Vec<PhaseId> =
            names.into_iter().flatten().filter_map(|name| game.phase_named(name.as_str()?)).collect();
        Self {
            file,
            view,
            first_main_phase: phases.iter().copied().min(),
            last_main_phase: phases.iter().copied().max(),
            pays_first: pays_first(&file.replay.events),
            left_hand: FxHashSet::default(),
            before: None,
            turn: Seen::default(),
        }
    }

    pub fn observe(&mut self, moment: Moment, state: &Rc<State>) {
        match moment {
            Moment::Start => self.before = Some(Board::new(self.file, state, self.view)),
            Moment::Event(at) if state.table.turn() > 0 => self.before_event(&self.file.replay.events[at], state),
            Moment::Applied(at) if state.table.turn() > 0 => self.after_event(at, state),
            _ => {}
        }
    }

    fn before_event(&mut self, event: &Event, state: &Rc<State>) {
        if self.turn.main.is_none() {
            self.watch_for_main_phase(event, state);
        }
        let Some(id) = event.object else { return };
        let table = &state.table;
        let is_at_hand = table.is_in(id, Role::Hand) || table.is_in(id, Role::Command);
        if matches!(event.statement, Statement::Cast { .. })
            && let Some(caster) = event.player
        {
            // Some logs move the card to the stack before they say that it was cast.
            let has_just_left = table.is_in(id, Role::Stack) && self.left_hand.contains(&id);
            self.turn.cast.push(Spell { caster, object: id, is_from_hand: is_at_hand || has_just_left });
        }
        let is_early = self.turn.main.is_none();
        if is_early && is_tap(event) && !table.object(id).is_tapped() && !self.turn.came_tapped.contains(&id) {
            self.turn.tapped_early.insert(id);
        }
        if event.movement.is_some() {
            if is_at_hand {
                self.left_hand.insert(id);
            } else {
                self.left_hand.remove(&id);
            }
        }
    }

    /// Keeps the board at the first play of the main phase, or else as that phase is passed.
    /// In a log with no phases, the whole turn is a main phase.
    fn watch_for_main_phase(&mut self, event: &Event, state: &Rc<State>) {
        let mut is_past = false;
        match (state.table.phase(), self.first_main_phase) {
            (Some(phase), Some(main)) => {
                self.turn.reached_main |= phase >= main;
                is_past = phase > main;
            }
            _ => self.turn.reached_main = true,
        }
        let is_play =
            is_payable(event) || is_tap(event) || matches!(event.statement, Statement::PlayLand | Statement::Attack(_));
        if is_past || (self.turn.reached_main && is_play) {
            let main = Board::new(self.file, state, self.view);
            self.turn.without_targets = without_targets(&main);
            self.turn.main = Some(main);
        }
    }

    /// A spell, an attacker or a new permanent may be what a card was waiting for. Its owner's own spell is not.
    fn watch_for_targets(&mut self, event: &Event, state: &Rc<State>) {
        let table = &state.table;
        let has_moved_to = |role| event.movement.is_some() && event.object.is_some_and(|id| table.is_in(id, role));
        let is_new_spell = matches!(event.statement, Statement::Cast { .. }) || has_moved_to(Role::Stack);
        let is_combat = matches!(event.statement, Statement::Attack(_) | Statement::Block(_));
        if !(is_new_spell || is_combat || has_moved_to(Role::Field)) {
            return;
        }
        let caster = event.object.filter(|_| is_new_spell).and_then(|id| table.object(id).owner());
        let is_casters = |id: ObjectId| caster.is_some() && table.object(id).owner() == caster;
        if self.turn.without_targets.iter().all(|&id| is_casters(id)) {
            return;
        }
        let board = Board::new(self.file, state, self.view);
        self.turn.without_targets.retain(|&id| is_casters(id) || !board.has_targets(board.piece(id)));
    }

    fn after_event(&mut self, at: usize, state: &Rc<State>) {
        let replay = &self.file.replay;
        let event = &replay.events[at];
        self.watch_for_targets(event, state);
        let Some(id) = event.object else { return };
        if event.movement.is_none() {
            return;
        }
        let object = state.table.object(id);
        let is_after_main = self.turn.main.is_some();
        if state.table.is_in(id, Role::Field) {
            if object.is_tapped() || self.is_tapped_on_arrival(state, at, id) {
                self.turn.came_tapped.insert(id);
            } else if is_after_main && let Some(player) = object.controller() {
                self.turn.arrived.insert((player, id));
            }
        } else if is_after_main && state.table.is_in(id, Role::Hand) {
            let is_in_time = self.last_main_phase.is_none_or(|last| state.table.phase() <= Some(last));
            if is_in_time && let Some(player) = object.zone().and_then(|zone| replay.zone(zone).player) {
                self.turn.gained.insert((player, id));
            }
        }
    }

    /// Most logs say that a permanent came tapped by a tap that follows its move and pays for nothing.
    fn is_tapped_on_arrival(&self, state: &State, at: usize, id: ObjectId) -> bool {
        let following = &self.file.replay.events[at + 1..];
        let following = &following[..following.len().min(ARRIVAL_EVENTS)];
        let (same_step, later) = following.split_at(following.iter().position(is_new_step).unwrap_or(following.len()));
        if !same_step.iter().any(|event| event.object == Some(id) && is_tap(event)) {
            return false;
        }
        let pays_for_next_play = self.pays_first && later.first().is_some_and(is_payable);
        !pays_for_next_play && !same_step.iter().any(|event| self.shows_payment(event, state, id))
    }

    /// Suspending a card or turning one face up has no event, but older permanents are tapped or a card leaves a hand.
    fn shows_payment(&self, event: &Event, state: &State, newcomer: ObjectId) -> bool {
        let Some(other) = event.object else { return false };
        if other == newcomer || self.turn.came_tapped.contains(&other) {
            return false;
        }
        if let Statement::Tap { tapped } = event.statement {
            return tapped && state.table.is_in(other, Role::Field);
        }
        state.table.is_in(other, Role::Hand)
            && event.movement.is_some_and(|moved| self.file.replay.has_role(moved.to, Role::Exile))
    }

    /// Whether the player was still in the game as this turn began.
    pub fn is_playing(&self, player: PlayerId) -> bool {
        self.before.as_ref().is_none_or(|before| !before.table().player(player).has_lost())
    }

    /// The `turn` of a player's formulas. `end` is the turn's last state.
    pub fn facts(&self, end: &Rc<Board>, player: PlayerId) -> Value {
        let replay = end.replay();
        let turn = &self.turn;
        let main = turn.main.as_ref().unwrap_or(end);
        let was_on_field = |id: ObjectId| main.table().is_in(id, Role::Field);
        let mut tapped_early: Vec<ObjectId> = turn.tapped_early.iter().copied().collect();
        tapped_early.retain(|&id| {
            let object = main.table().object(id);
            object.is_tapped() && object.controller() == Some(player) && was_on_field(id)
        });
        let mut arrived = objects_of(player, &turn.arrived);
        arrived.retain(|&id| !was_on_field(id));
        let mut cast = Vec::new();
        let mut cast_from_hand = Vec::new();
        for spell in turn.cast.iter().filter(|spell| spell.caster == player) {
            cast.push(spell.object);
            if spell.is_from_hand {
                cast_from_hand.push(spell.object);
            }
        }

        let mut lacking = if turn.main.is_some() { turn.without_targets.clone() } else { without_targets(end) };
        lacking.retain(|&id| main.table().object(id).owner() == Some(player) && !cast.contains(&id));

        // A card that was hidden at first has its name by the end.
        let cards = |board: &Rc<Board>, objects: Vec<ObjectId>| {
            Value::cards(board, objects.into_iter().map(|id| end.piece(id)).collect::<Pile>())
        };
        let flag = |flag: bool| Value::plain(&flag.into());
        let values = [
            Value::whole(end.table().turn().into()),
            flag(end.table().active() == Some(player)),
            flag(end.table().active().is_some_and(|active| !replay.same_side(active, player))),
            flag(!turn.reached_main && end.state.applied == replay.events.len()),
            Value::player(self.before.as_ref().unwrap_or(end), player),
            Value::player(main, player),
            cards(main, tapped_early),
            cards(end, arrived),
            cards(end, objects_of(player, &turn.gained)),
            cards(main, cast),
            cards(main, cast_from_hand),
            cards(main, lacking),
        ];
        Value::map(FIELDS.into_iter().zip(values))
    }

    pub fn next_turn(&mut self, end: Rc<Board>) {
        self.before = Some(end);
        self.turn = Seen::default();
    }
}

fn without_targets(board: &Board) -> Vec<ObjectId> {
    let mut cards = board.table().objects_in(Role::Hand, None);
    cards.retain(|&id| !board.has_targets(board.piece(id)));
    cards
}

fn objects_of(player: PlayerId, all: &IndexSet<(PlayerId, ObjectId)>) -> Vec<ObjectId> {
    all.iter().filter(|(whose, _)| *whose == player).map(|&(_, object)| object).collect()
}

fn is_tap(event: &Event) -> bool {
    matches!(event.statement, Statement::Tap { tapped: true })
}

fn is_payable(event: &Event) -> bool {
    matches!(event.statement, Statement::Cast { .. } | Statement::Activate { .. })
}

/// Whether it is no longer part of what the event before it began.
fn is_new_step(event: &Event) -> bool {
    use Statement::{Attack, Phase, PlayLand, Push, Resolve, Turn};
    is_payable(event)
        || matches!(event.statement, Attack(_) | Phase { .. } | PlayLand | Push(_) | Resolve { .. } | Turn { .. })
}

/// Whether the log writes the taps that pay for a spell before the cast, and not after it.
fn pays_first(events: &[Event]) -> bool {
    let mut taps_before = 0;
    let mut taps_after = 0;
    for (at, event) in events.iter().enumerate() {
        if !matches!(event.statement, Statement::Cast { .. }) {
            continue;
        }
        if events[..at].last().is_some_and(is_tap) {
            taps_before += 1;
        }
        if events[at + 1..].iter().take_while(|event| !is_new_step(event)).any(is_tap) {
            taps_after += 1;
        }
    }
    taps_before >= taps_after
}
