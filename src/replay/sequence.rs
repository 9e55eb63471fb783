//! Passes over the whole list of events, for what an event's neighbours decide.

use super::{Action, Event, Fact, Game, Origin, PlayerId, Players, Replay, Time, TurnStart};

/// Notes each time that is out of order, and gives its event a time that is in order.
///
/// When time runs back between two events, the following ones show which of the two is wrong.
pub(super) fn order_times(replay: &mut Replay) -> Vec<Fact> {
    let timed: Vec<(usize, Time)> =
        replay.events.iter().enumerate().filter_map(|(at, event)| Some((at, event.time?))).collect();
    let (game, events) = (&*replay.game, &mut replay.events);
    let mut facts = Vec::new();
    let mut latest: Option<(usize, Time)> = None;
    for (position, &(at, time)) in timed.iter().enumerate() {
        let follows = |earlier: Time, ahead: usize| {
            timed.get(position + ahead).is_none_or(|&(at, later)| may_follow(game, earlier, later, &events[at]))
        };
        let keeps_order = |ahead| latest.is_none_or(|(_, latest)| follows(latest, ahead));
        let runs_ahead = !follows(time, 1) && !follows(time, 2) && keeps_order(1);
        let fact = if !keeps_order(0) {
            let resumes = keeps_order(1);
            let fact = Fact::new("time_out_of_order", events[at].place).named("behind");
            let fact = fact.earlier(latest.map(|(latest, _)| events[latest].place));
            if !resumes {
                latest = Some((at, time));
            }
            fact
        } else if runs_ahead {
            let next = timed.get(position + 1).map(|&(next, _)| events[next].place);
            Fact::new("time_out_of_order", events[at].place).named("ahead").earlier(next)
        } else {
            let same_phase = latest.filter(|(_, latest)| (latest.turn, latest.phase) == (time.turn, time.phase));
            let goes_on =
                same_phase.filter(|_| !matches!(events[at].action, Action::Phase { .. } | Action::Turn { .. }));
            latest = Some((at, Time { pass: time.pass.or(goes_on.and_then(|(_, latest)| latest.pass)), ..time }));
            continue;
        };
        events[at].time = None;
        facts.push(fact);
    }
    facts
}

fn may_follow(game: &Game, earlier: Time, later: Time, event: &Event) -> bool {
    let opens_phase = matches!(event.action, Action::Phase { .. } | Action::Turn { .. } | Action::Unreadable);
    match (earlier.phase, later.phase) {
        _ if earlier.turn != later.turn => earlier.turn < later.turn,
        (Some(was), Some(is)) if is < was => {
            game.phase(was).repeats
                && game.phase(is).repeats
                && (opens_phase || matches!(event.action, Action::Attack(_)))
        }
        (Some(was), Some(is)) if is == was && !opens_phase => {
            earlier.pass.zip(later.pass).is_none_or(|(was, is)| was <= is)
        }
        _ => true,
    }
}

/// Finds the first event of each turn, and whose turn it is.
pub(super) fn mark_turns(replay: &mut Replay) {
    let mut number = replay.initial.turn.map_or(0, |turn| turn.value);
    let mut start: Option<usize> = None;
    let mut announced = false;
    let mut votes = [0_usize; Players::MOST];
    let mut first_vote = None;
    for at in 0..replay.events.len() {
        let event = &replay.events[at];
        let marked = event.time.map(|time| time.turn).filter(|&turn| turn > number);
        let opens = marked.or(match event.action {
            Action::Turn { number: Some(next) } if Some(next) == number.checked_add(1) => Some(next),
            Action::Turn { number: None } if event.time.is_none() && (announced || start.is_none()) => {
                number.checked_add(1)
            }
            // Some logs give both players' turns of a round one number.
            Action::Turn { .. } if announced && event.player != first_vote => Some(number),
            _ => None,
        });
        let (is_turn, player) = (matches!(event.action, Action::Turn { .. }), event.player);
        let voter = player.filter(|_| is_turn || matches!(event.action, Action::Phase { .. }));
        if let Some(next) = opens {
            replay.events[at].opens = Some(TurnStart { number: next, active: None });
            (number, start, announced, votes, first_vote) = (next, Some(at), false, [0; Players::MOST], None);
        }
        announced |= is_turn;
        if let Some((turn, voter)) = start.and_then(|start| replay.events[start].opens.as_mut()).zip(voter) {
            votes[voter.index()] += 1;
            first_vote = first_vote.or(Some(voter));
            turn.active = Some(
                turn.active.filter(|leader: &PlayerId| votes[leader.index()] >= votes[voter.index()]).unwrap_or(voter),
            );
        }
    }
}

/// Drops each implied move that another event also makes, so that no move is applied twice.
pub(super) fn drop_stated_moves(replay: &mut Replay) -> Vec<Fact> {
    let mut facts = Vec::new();
    // For each object: its latest event with a move, and the number of turns begun by then.
    let mut latest: Vec<Option<(usize, usize)>> = vec![None; replay.objects.len()];
    let mut turns = 0;
    for at in 0..replay.events.len() {
        let event = &replay.events[at];
        turns += usize::from(event.opens.is_some());
        let Some((object, this)) = event.object.zip(event.movement) else { continue };
        let previous = latest[object.index()].replace((at, turns)).filter(|&(_, then)| then == turns);
        let Some((before, that)) = previous.and_then(|(before, _)| Some((before, replay.events[before].movement?)))
        else {
            continue;
        };
        let (earlier, later) = (&replay.events[before], &replay.events[at]);
        let same_origin =
            matches!((that.from, this.from), (Origin::Stated(a) | Origin::Likely(a), Origin::Stated(b)) if a == b);
        let repeats = if that.implied && !this.implied && (same_origin || that.to == this.to) {
            before
        } else if this.implied && that.to == this.to && earlier.kind != later.kind {
            latest[object.index()] = previous;
            at
        } else {
            continue;
        };
        let (implying, stating) = if repeats == at { (later, earlier) } else { (earlier, later) };
        if matches!(implying.action, Action::Draw | Action::Discard) && that.to == this.to {
            facts.push(
                Fact::new("repeated_move", stating.place).earlier(implying.place).object(object).named(&*implying.kind),
            );
        }
        replay.events[repeats].movement = None;
    }
    facts
}
