//! Replays a log on a [`Table`], as an auditor would.
//!
//! The table takes any action at its word. The fold is what doubts. For each event it first *checks* the event against
//! the table, and notes each disagreement as a fact. It then takes the file's word, corrects the table, and *applies*
//! the event. A snapshot is treated likewise: compared, then adopted. So the fold never stops, and `doubts` sees to it
//! that one fault is noted only once. Beside the table it keeps an [`Audit`], of where each value came from.
//!
//! Observers see the state at each [`Moment`]. It is shared with them, and copied only if one keeps it. `play` also adds
//! to it what the cards do, so nearly everyone should fold through `Game::fold`.

mod apply;
mod check;
mod clock;
mod compare;
mod doubts;
mod mentions;
mod moves;
#[cfg(test)]
pub mod tests;
mod turn_order;

use std::rc::Rc;

use self::clock::UnpaidDamage;
use self::doubts::Doubts;
use super::facts::DialectQuirk;
use super::{Audit, Event, Fact, Replay, Snapshot, State};
use crate::table::{Action, CardId, Correction, PlayerId, Table, ZoneId};

/// A point at which an observer sees the state. Numbers are positions in the replay's lists.
#[derive(Debug, Clone, Copy)]
pub enum Moment<'a> {
    /// The initial state.
    Start,
    /// Just before an event is applied. If it opens a turn, the turn has begun.
    Event(usize),
    /// Just after it.
    Applied(usize),
    /// The fold noticed something, about this event if one is given.
    Fact(&'a Fact, Option<usize>),
    /// A snapshot has been compared and adopted.
    Snapshot(&'a Snapshot),
    UnitEnd(usize),
    Marker(usize),
    /// After a turn's last event and the snapshot that closes it. The last turn ends with the log.
    TurnEnd,
    End,
}

struct Fold<'r> {
    replay: &'r Replay,
    state: Rc<State>,
    doubts: Doubts,
    /// Noted, and not yet shown to the observer.
    facts: Vec<Fact>,
    /// For each player who was damaged in this phase.
    unpaid_damage: Vec<UnpaidDamage>,
    /// Players who have lost, and whose cards go if the game goes on.
    leaving: Vec<PlayerId>,
    noted_quirks: Vec<&'r str>,
    /// Some event has untapped something, so the log does not leave untapping out.
    logs_untaps: bool,
    is_untap_due: bool,
}

/// Folds a replay, showing each moment to `observe`. Only an observer's error ends it early.
pub fn fold<E>(
    replay: &Replay,
    mut observe: impl FnMut(Moment, &mut Rc<State>) -> Result<(), E>,
) -> Result<Rc<State>, E> {
    #[cfg(test)]
    tests::FOLDS.set(tests::FOLDS.get() + 1);
    let mut fold = Fold::new(replay);
    let mut schedule = Schedule::new(replay);
    fold.adopt_initial();
    observe(Moment::Snapshot(&replay.initial), &mut fold.state)?;
    fold.show(Moment::Start, &mut observe)?;
    for (at, event) in replay.events.iter().enumerate() {
        fold.lead_up_to(at, event, &mut schedule, &mut observe)?;
        fold.check(event);
        fold.show(Moment::Event(at), &mut observe)?;
        fold.apply(at, event);
        fold.show(Moment::Applied(at), &mut observe)?;
        while let Some(marker) = schedule.markers.next_due(at) {
            observe(Moment::Marker(marker), &mut fold.state)?;
        }
        while let Some(unit) = schedule.unit_ends.next_due(at + 1) {
            if let Some(snapshot) = &replay.units[unit].after {
                fold.compare(snapshot, None);
                fold.show(Moment::Snapshot(snapshot), &mut observe)?;
            }
            fold.show(Moment::UnitEnd(unit), &mut observe)?;
        }
    }
    fold.end_log();
    if fold.table().turn() > 0 && !replay.events.is_empty() {
        fold.show(Moment::TurnEnd, &mut observe)?;
    }
    fold.show(Moment::End, &mut observe)?;
    Ok(fold.state)
}

/// The state before the first event.
pub fn initial_state(replay: &Replay) -> Rc<State> {
    let mut fold = Fold::new(replay);
    fold.adopt_initial();
    fold.state
}

/// What is due at which event.
struct Schedule<'r> {
    opening_snapshots: Queue<&'r Snapshot>,
    unit_ends: Queue<usize>,
    markers: Queue<usize>,
}

/// Items with the position of an event, the earliest last.
struct Queue<T>(Vec<(usize, T)>);

impl<T> Queue<T> {
    fn new(mut items: Vec<(usize, T)>) -> Self {
        items.sort_by_key(|(at, _)| *at);
        items.reverse();
        Self(items)
    }

    fn next_due(&mut self, now: usize) -> Option<T> {
        let (_, item) = self.0.pop_if(|(at, _)| *at <= now)?;
        Some(item)
    }
}

impl<'r> Schedule<'r> {
    fn new(replay: &'r Replay) -> Self {
        let mut opening_snapshots = Vec::new();
        let mut unit_ends = Vec::new();
        for (index, unit) in replay.units.iter().enumerate() {
            let Some(events) = &unit.events else { continue };
            if let Some(before) = &unit.before {
                opening_snapshots.push((events.start, before));
            }
            unit_ends.push((events.end, index));
        }
        let markers = replay.markers.iter().enumerate().map(|(index, marker)| (marker.event, index)).collect();
        Self {
            opening_snapshots: Queue::new(opening_snapshots),
            unit_ends: Queue::new(unit_ends),
            markers: Queue::new(markers),
        }
    }
}

impl<'r> Fold<'r> {
    fn new(replay: &'r Replay) -> Self {
        let quirks = replay.facts.iter().filter(|fact| fact.kind == DialectQuirk::ID);
        Self {
            replay,
            state: Rc::new(State::blank(replay)),
            doubts: Doubts::default(),
            facts: Vec::new(),
            unpaid_damage: Vec::new(),
            leaving: Vec::new(),
            noted_quirks: quirks.map(|fact| fact.name.as_str()).collect(),
            logs_untaps: false,
            is_untap_due: false,
        }
    }

    /// All that comes before an event: the last turn's end, the snapshots that open units, and the passing of time.
    fn lead_up_to<E>(
        &mut self,
        at: usize,
        event: &Event,
        schedule: &mut Schedule,
        observe: &mut impl FnMut(Moment, &mut Rc<State>) -> Result<(), E>,
    ) -> Result<(), E> {
        if event.opens.is_some() && self.table().turn() > 0 {
            self.end_turn();
            self.show(Moment::TurnEnd, observe)?;
        }
        while let Some(snapshot) = schedule.opening_snapshots.next_due(at) {
            self.compare(snapshot, Some(event));
            self.show(Moment::Snapshot(snapshot), observe)?;
        }
        self.advance_clock(event);
        self.show_facts(None, observe)
    }

    /// Shows the facts noted on the way to a moment, and then the moment.
    #[inline]
    fn show<E>(
        &mut self,
        moment: Moment,
        observe: &mut impl FnMut(Moment, &mut Rc<State>) -> Result<(), E>,
    ) -> Result<(), E> {
        let event = match moment {
            Moment::Event(at) | Moment::Applied(at) => Some(at),
            _ => None,
        };
        self.show_facts(event, observe)?;
        observe(moment, &mut self.state)
    }

    /// A fact that a quirk of the producer explains is shown as that quirk, and only the first time.
    #[inline]
    fn show_facts<E>(
        &mut self,
        event: Option<usize>,
        observe: &mut impl FnMut(Moment, &mut Rc<State>) -> Result<(), E>,
    ) -> Result<(), E> {
        if self.facts.is_empty() {
            return Ok(());
        }
        for mut fact in std::mem::take(&mut self.facts) {
            if let Some(quirk) = self.replay.quirk_behind(&fact) {
                if self.noted_quirks.contains(&quirk.id.as_str()) {
                    continue;
                }
                self.noted_quirks.push(&quirk.id);
                fact = quirk.fact(fact.place, fact.card);
            }
            observe(Moment::Fact(&fact, event), &mut self.state)?;
        }
        Ok(())
    }

    fn note(&mut self, fact: Fact) {
        self.facts.push(fact);
    }

    fn table(&self) -> &Table {
        &self.state.table
    }

    fn audit(&self) -> &Audit {
        &self.state.audit
    }

    fn audit_mut(&mut self) -> &mut Audit {
        &mut Rc::make_mut(&mut self.state).audit
    }

    fn act(&mut self, action: Action) {
        Rc::make_mut(&mut self.state).table.apply(&action);
    }

    fn correct(&mut self, correction: Correction) {
        Rc::make_mut(&mut self.state).table.correct(correction);
    }

    /// The first event that has not been applied.
    fn next_event(&self) -> Option<&'r Event> {
        self.replay.events.get(self.state.applied)
    }

    fn zone_name(&self, zone: ZoneId) -> String {
        self.replay.zone(zone).name.to_string()
    }

    fn player_id(&self, player: PlayerId) -> String {
        self.replay.player(player).id.to_string()
    }

    fn card_name(&self, card: CardId) -> &'r str {
        &self.replay.card(card).name
    }
}
