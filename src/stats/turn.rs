//! Watches a turn go by, for the facts that its last state no longer shows.

use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use crate::board::{Board, Pile};
use crate::load::GameFile;
use crate::replay::{Event, Moment, State, Statement};
use crate::script::Value;
use crate::table::{ObjectId, PhaseId, PlayerId, Role};

/// The fields of `turn`, in the order of [`Watcher::facts`].
pub(super) const FIELDS: [&str; 11] = [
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
];

/// How many events may stand between a permanent's arrival and the tap that says it came tapped.
const ARRIVAL_EVENTS: usize = 32;

pub(super) struct Watcher<'f> {
    file: &'f Rc<GameFile>,
    view: Option<PlayerId>,
    /// The first and the last main phase.
    main_phases: Option<(PhaseId, PhaseId)>,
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
    /// Each spell, and whether it came from a hand or a command zone.
    cast: Vec<(PlayerId, ObjectId, bool)>,
}

impl<'f> Watcher<'f> {
    pub fn new(file: &'f Rc<GameFile>, view: Option<PlayerId>) -> Self {
        let game = &file.replay.definition();
        let named = game.constants.get("main_phases").and_then(|phases| phases.as_array());
        let phases = || named.into_iter().flatten().filter_map(|name| game.phase_named(name.as_str()?));
        Self {
            file,
            view,
            main_phases: phases().min().zip(phases().max()),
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
        let replay = &self.file.replay;
        if self.turn.main.is_none() {
            let first = self.main_phases.map(|(first, _)| first);
            let is_untold = state.table.phase().is_none() || first.is_none();
            self.turn.reached_main |= is_untold || state.table.phase() >= first;
            let is_play = is_payable(event)
                || matches!(
                    event.statement,
                    Statement::PlayLand | Statement::Attack(_) | Statement::Tap { tapped: true }
                );
            if (self.turn.reached_main && is_play) || (!is_untold && state.table.phase() > first) {
                self.turn.main = Some(Board::new(self.file, state, self.view));
            }
        }
        let Some(id) = event.object else { return };
        let object = state.table.object(id);
        let is_at_hand = [Role::Hand, Role::Command].iter().any(|&role| replay.has_role(object.zone(), role));
        match event.statement {
            Statement::Cast { .. } => {
                let came_from_hand = replay.has_role(object.zone(), Role::Stack) && self.left_hand.contains(&id);
                self.turn.cast.extend(event.player.map(|player| (player, id, is_at_hand || came_from_hand)));
            }
            Statement::Tap { tapped: true } if self.turn.main.is_none() && !self.turn.came_tapped.contains(&id) => {
                self.turn.tapped_early.extend((!object.is_tapped()).then_some(id));
            }
            _ => {}
        }
        if event.movement.is_some() {
            if is_at_hand {
                self.left_hand.insert(id)
            } else {
                self.left_hand.remove(&id)
            };
        }
    }

    fn after_event(&mut self, at: usize, state: &State) {
        let replay = &self.file.replay;
        let event = &replay.events[at];
        let Some(id) = event.object.filter(|_| event.movement.is_some()) else { return };
        let (object, is_late) = (state.table.object(id), self.turn.main.is_some());
        if replay.has_role(object.zone(), Role::Field) {
            if object.is_tapped() || self.is_tapped_on_arrival(state, at, id) {
                self.turn.came_tapped.insert(id);
            } else if is_late {
                self.turn.arrived.extend(object.controller().map(|player| (player, id)));
            }
        } else if is_late
            && replay.has_role(object.zone(), Role::Hand)
            && self.main_phases.is_none_or(|(_, last)| state.table.phase() <= Some(last))
        {
            self.turn.gained.extend(object.zone().and_then(|zone| replay.zone(zone).player).map(|player| (player, id)));
        }
    }

    /// Most logs say that a permanent came tapped by a tap that follows its move and pays for nothing.
    fn is_tapped_on_arrival(&self, state: &State, at: usize, id: ObjectId) -> bool {
        let replay = &self.file.replay;
        let next = || replay.events.iter().skip(at + 1).take(ARRIVAL_EVENTS);
        let is_tap =
            |event: &Event| event.object == Some(id) && matches!(event.statement, Statement::Tap { tapped: true });
        let pays = || self.pays_first && next().find(|event| is_new_step(event)).is_some_and(is_payable);
        let step = || next().take_while(|event| !is_new_step(event));
        // Suspending a card or turning one face up has no event, but older permanents are tapped or a card leaves a hand.
        let shows_payment = |event: &Event| {
            event.object.filter(|other| *other != id && !self.turn.came_tapped.contains(other)).is_some_and(|other| {
                let is_in = |role| replay.has_role(state.table.object(other).zone(), role);
                match event.statement {
                    Statement::Tap { tapped } => tapped && is_in(Role::Field),
                    _ => {
                        is_in(Role::Hand) && event.movement.is_some_and(|moved| replay.has_role(moved.to, Role::Exile))
                    }
                }
            })
        };
        step().any(is_tap) && !pays() && !step().any(shows_payment)
    }

    /// Whether the player was still in the game as this turn began.
    pub fn is_playing(&self, player: PlayerId) -> bool {
        self.before.as_ref().is_none_or(|before| !before.table().player(player).has_lost())
    }

    /// The `turn` of a player's formulas. `end` is the turn's last state.
    pub fn facts(&self, end: &Rc<Board>, player: PlayerId) -> Value {
        let (replay, turn) = (end.replay(), &self.turn);
        let main = turn.main.as_ref().unwrap_or(end);
        // A card that was hidden at first has its name by the end.
        let cards = |board: &Rc<Board>, objects: &mut dyn Iterator<Item = ObjectId>| {
            Value::cards(board, objects.map(|id| end.piece(id)).collect::<Pile>())
        };
        let own = |&(whose, id): &(PlayerId, ObjectId)| (whose == player).then_some(id);
        let is_still_tapped = |id: &ObjectId| {
            let object = main.state.table.object(*id);
            object.is_tapped() && object.controller() == Some(player) && replay.has_role(object.zone(), Role::Field)
        };
        let is_new = |id: &ObjectId| !replay.has_role(main.state.table.object(*id).zone(), Role::Field);
        let cast = || turn.cast.iter().filter(|(whose, ..)| *whose == player);
        let flag = |flag: bool| Value::plain(&flag.into());
        let values = [
            Value::whole(end.table().turn().into()),
            flag(end.table().active() == Some(player)),
            flag(end.table().active().is_some_and(|active| !replay.same_side(active, player))),
            flag(!turn.reached_main && end.state.applied == replay.events.len()),
            Value::player(self.before.as_ref().unwrap_or(end), player),
            Value::player(main, player),
            cards(main, &mut turn.tapped_early.iter().copied().filter(is_still_tapped)),
            cards(end, &mut turn.arrived.iter().filter_map(own).filter(is_new)),
            cards(end, &mut turn.gained.iter().filter_map(own)),
            cards(main, &mut cast().map(|&(_, id, _)| id)),
            cards(main, &mut cast().filter_map(|&(_, id, from_hand)| from_hand.then_some(id))),
        ];
        Value::map(FIELDS.into_iter().zip(values))
    }

    pub fn next_turn(&mut self, end: Rc<Board>) {
        (self.before, self.turn) = (Some(end), Seen::default());
    }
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
    let is_tap = |event: &Event| matches!(event.statement, Statement::Tap { tapped: true });
    let casts = || (0..events.len()).filter(|&at| matches!(events[at].statement, Statement::Cast { .. }));
    let before = casts().filter(|&at| events[..at].last().is_some_and(is_tap));
    let after = casts().filter(|&at| events[at + 1..].iter().take_while(|event| !is_new_step(event)).any(is_tap));
    before.count() >= after.count()
}
