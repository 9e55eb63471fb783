//! Passes over the whole list of events, for what an event's neighbours decide.

use super::facts::{RepeatedMove, TimeOutOfOrder};
use super::{Event, Fact, Movement, Origin, Replay, Statement, Time, TurnStart};
use crate::table::{GameDefinition, PlayerId, Players};

/// An event's position, and its time.
#[derive(Clone, Copy)]
struct Timed {
    at: usize,
    time: Time,
}

/// Notes each time that is out of order, and takes it from its event.
///
/// When time runs back between two events, the following ones show which of the two is wrong.
pub(super) fn order_times(replay: &mut Replay) -> Vec<Fact> {
    let mut timed = Vec::new();
    for (at, event) in replay.events.iter().enumerate() {
        if let Some(time) = event.time {
            timed.push(Timed { at, time });
        }
    }
    let mut facts = Vec::new();
    let mut latest: Option<Timed> = None;
    for (position, &this) in timed.iter().enumerate() {
        let next = timed.get(position + 1).copied();
        let after_next = timed.get(position + 2).copied();
        let fact = if !is_in_order(replay, latest, Some(this)) {
            let fact = TimeOutOfOrder { name: "behind", earlier: latest.map(|latest| replay.events[latest.at].place) };
            if !is_in_order(replay, latest, next) {
                latest = Some(this);
            }
            fact
        } else if !is_in_order(replay, Some(this), next)
            && !is_in_order(replay, Some(this), after_next)
            && is_in_order(replay, latest, next)
        {
            TimeOutOfOrder { name: "ahead", earlier: next.map(|next| replay.events[next.at].place) }
        } else {
            latest = Some(carry_pass(this, latest, &replay.events[this.at]));
            continue;
        };
        let event = &mut replay.events[this.at];
        event.time = None;
        facts.push(fact.at(event.place));
    }
    facts
}

fn is_in_order(replay: &Replay, earlier: Option<Timed>, later: Option<Timed>) -> bool {
    let (Some(earlier), Some(later)) = (earlier, later) else { return true };
    may_follow(replay.definition(), earlier.time, later.time, &replay.events[later.at])
}

/// A time with no pass is in the same pass as the one before it in its step.
fn carry_pass(mut this: Timed, latest: Option<Timed>, event: &Event) -> Timed {
    if let Some(latest) = latest
        && latest.time.turn == this.time.turn
        && latest.time.phase == this.time.phase
        && !event.statement.opens_step()
    {
        this.time.pass = this.time.pass.or(latest.time.pass);
    }
    this
}

fn may_follow(definition: &GameDefinition, earlier: Time, later: Time, event: &Event) -> bool {
    if earlier.turn != later.turn {
        return earlier.turn < later.turn;
    }
    let (Some(was), Some(is)) = (earlier.phase, later.phase) else { return true };
    let opens_phase = event.statement.opens_step() || !event.is_readable();
    if is < was {
        let both_repeat = definition.phase(was).repeats && definition.phase(is).repeats;
        return both_repeat && (opens_phase || matches!(event.statement, Statement::Attack(_)));
    }
    match (earlier.pass, later.pass) {
        (Some(earlier), Some(later)) if is == was && !opens_phase => earlier <= later,
        _ => true,
    }
}

/// The turn that [`mark_turns`] has reached.
#[derive(Default)]
struct CurrentTurn {
    number: u32,
    /// Its first event. None in the turn that the log starts in.
    start: Option<usize>,
    /// An event has said that it begins.
    is_announced: bool,
    /// By seat: how many changes of turn or phase name them as active.
    votes: [usize; Players::MOST],
    first_voted: Option<PlayerId>,
    most_voted: Option<PlayerId>,
}

impl CurrentTurn {
    /// The number of the turn that this event opens, if it opens one.
    fn next_number(&self, event: &Event) -> Option<u32> {
        if let Some(time) = event.time
            && time.turn > self.number
        {
            return Some(time.turn);
        }
        let following = self.number.checked_add(1);
        match event.statement {
            Statement::Turn { number: Some(number) } if Some(number) == following => following,
            Statement::Turn { number: None } if event.time.is_none() && (self.is_announced || self.start.is_none()) => {
                following
            }
            // Some logs give both players' turns of a round one number.
            Statement::Turn { .. } if self.is_announced && event.player != self.first_voted => Some(self.number),
            _ => None,
        }
    }

    fn vote(&mut self, player: PlayerId) {
        self.votes[player.index()] += 1;
        self.first_voted.get_or_insert(player);
        if self.most_voted.is_none_or(|leader| self.votes[leader.index()] < self.votes[player.index()]) {
            self.most_voted = Some(player);
        }
    }
}

/// Finds the first event of each turn, and whose turn most of its events say that it is.
pub(super) fn mark_turns(replay: &mut Replay) {
    let mut turn = CurrentTurn { number: replay.initial.turn.map_or(0, |turn| turn.value), ..CurrentTurn::default() };
    for at in 0..replay.events.len() {
        let event = &replay.events[at];
        if let Some(number) = turn.next_number(event) {
            turn = CurrentTurn { number, start: Some(at), ..CurrentTurn::default() };
        }
        if matches!(event.statement, Statement::Turn { .. }) {
            turn.is_announced = true;
        }
        let Some(start) = turn.start else { continue };
        if event.statement.opens_step()
            && let Some(player) = event.player
        {
            turn.vote(player);
        }
        replay.events[start].opens = Some(TurnStart { number: turn.number, active: turn.most_voted });
    }
}

#[derive(Clone, Copy)]
struct LatestMove {
    at: usize,
    /// How many turns had begun by then.
    turns: usize,
}

/// Drops each implied move that another event of the turn also makes, so that no move is applied twice.
pub(super) fn drop_stated_moves(replay: &mut Replay) -> Vec<Fact> {
    let mut facts = Vec::new();
    let mut latest_moves: Vec<Option<LatestMove>> = vec![None; replay.objects.len()];
    let mut turns = 0;
    for at in 0..replay.events.len() {
        let event = &replay.events[at];
        if event.opens.is_some() {
            turns += 1;
        }
        let (Some(card), Some(second)) = (event.object, event.movement) else { continue };
        let Some(previous) = latest_moves[card.index()].replace(LatestMove { at, turns }) else { continue };
        let Some(first) = replay.events[previous.at].movement else { continue };
        if previous.turns != turns {
            continue;
        }
        let (implying, stating) = if is_stated_by(first, second) {
            (previous.at, at)
        } else if second.implied && first.to == second.to && replay.events[previous.at].kind != event.kind {
            latest_moves[card.index()] = Some(previous);
            (at, previous.at)
        } else {
            continue;
        };
        let place = replay.events[stating].place;
        let implying = &mut replay.events[implying];
        implying.movement = None;
        if matches!(implying.statement, Statement::Draw | Statement::Discard) && first.to == second.to {
            facts.push(RepeatedMove { card, name: implying.kind.to_string(), earlier: implying.place }.at(place));
        }
    }
    facts
}

fn is_stated_by(implied: Movement, stated: Movement) -> bool {
    let has_same_origin = matches!(stated.from, Origin::Stated(zone) if implied.from.zone() == Some(zone));
    implied.implied && !stated.implied && (has_same_origin || implied.to == stated.to)
}
