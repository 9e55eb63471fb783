use std::cell::Cell;
use std::convert::Infallible;

use super::*;
use crate::replay::{Mention, Movement, Origin, PlayerInfo, PlayerSnapshot, ReplayBuilder, Stated, Statement};
use crate::replay::{Topics, Unit, ZoneSnapshot};
use crate::source::Place;
use crate::table::tests::{NORTH, SOUTH, definition};
use crate::table::{Entity, ObjectId, Role};

thread_local! {
    pub(super) static FOLDS: Cell<usize> = const { Cell::new(0) };
}

/// How many folds this thread has begun.
pub fn fold_count() -> usize {
    FOLDS.get()
}

/// Both players start on 20, and North holds the cards `a` and `b`. Event `n` is at place `n + 1`.
struct Log(ReplayBuilder);

fn stated<T>(value: T) -> Stated<T> {
    Stated { value, place: Place::default() }
}

fn lives(north: i64, south: i64) -> Vec<PlayerSnapshot> {
    let player = |id, life| PlayerSnapshot { life: Some(stated(life)), ..PlayerSnapshot::new(id) };
    vec![player(NORTH, north), player(SOUTH, south)]
}

impl Log {
    fn new() -> Self {
        let players = ["N", "S"].map(|id| PlayerInfo { id: id.into(), ..PlayerInfo::default() });
        let mut builder = ReplayBuilder::new(definition(), players.into(), 100);
        let hand = vec![stated(builder.object("a", false)), stated(builder.object("b", false))];
        for (name, members) in [("N:hand", hand), ("N:discard", Vec::new()), ("field", Vec::new())] {
            let zone = builder.zone(name).unwrap();
            builder.replay.initial.zones.push(ZoneSnapshot { zone, place: Place::default(), members, count: None });
        }
        builder.replay.initial.players = lives(20, 20);
        Self(builder)
    }

    fn event(&self, statement: Statement) -> Event {
        let at = self.0.replay.events.len();
        Event { statement, ..Event::new(Place::for_test(at + 1), at as i64, "EVENT".into()) }
    }

    fn about(&mut self, id: &str, event: Event, on_field: bool) -> ObjectId {
        let object = self.0.object(id, false);
        self.0.mention(Mention { object, place: event.place, name: None, on_field });
        self.0.push(Event { object: Some(object), ..event });
        object
    }

    fn moves(&mut self, id: &str, from: &str, to: &str) -> ObjectId {
        let movement = Movement::new(Origin::Stated(self.0.zone(from).unwrap()), self.0.zone(to));
        self.about(id, Event { movement: Some(movement), ..self.event(Statement::Other) }, false)
    }

    fn taps(&mut self, id: &str) {
        self.about(id, self.event(Statement::Tap { tapped: true }), true);
    }

    fn life(&mut self, delta: i64, total: i64) {
        let statement = Statement::Life { delta: Some(delta), total: Some(total) };
        self.0.push(Event { player: Some(SOUTH), ..self.event(statement) });
    }

    fn snapshot(&mut self, south_life: i64) {
        let after = Snapshot { players: lives(20, south_life), ..Snapshot::default() };
        let events = Some(0..self.0.replay.events.len());
        self.0.replay.units.push(Unit { place: Place::default(), events, before: None, after: Some(after) });
    }

    fn fold(self) -> (Vec<Fact>, Rc<State>) {
        let mut facts = Vec::new();
        let Ok(state) = fold(&self.0.finish(), |moment, _| {
            if let Moment::Fact(fact, _) = moment {
                facts.push(fact.clone());
            }
            Ok::<_, Infallible>(())
        });
        // These logs name no cards.
        facts.retain(|fact| fact.kind != "unnamed_object");
        (facts, state)
    }
}

fn kinds(facts: &[Fact]) -> Vec<&str> {
    facts.iter().map(|fact| fact.kind).collect()
}

#[test]
fn a_sound_log_has_no_facts_and_each_value_has_its_place() {
    let mut log = Log::new();
    let card = log.moves("a", "N:hand", "field");
    log.taps("a");
    log.life(-3, 17);
    log.snapshot(17);
    let (facts, state) = log.fold();
    assert!(facts.is_empty(), "{facts:?}");
    assert!(state.table.is_in(card, Role::Field));
    assert_eq!(state.audit.object(card).zone_at, Some(Place::for_test(1)));
    assert_eq!(state.audit.object(card).tapped_at, Some(Place::for_test(2)));
    assert_eq!(state.audit.player(SOUTH).life_at, Some(Place::for_test(3)));
    assert_eq!(state.audit.doubtful, Topics::NONE);
}

#[test]
fn a_move_from_the_wrong_zone_is_noted_with_both_places_and_then_believed() {
    let mut log = Log::new();
    let card = log.moves("a", "N:hand", "field");
    log.moves("a", "N:hand", "N:discard");
    let (facts, state) = log.fold();
    assert_eq!(kinds(&facts), ["misplaced_object"]);
    assert_eq!(facts[0].place, Place::for_test(2));
    assert_eq!(facts[0].earlier, Some(Place::for_test(1)));
    assert_eq!(facts[0].expected, "field");
    assert!(state.table.is_in(card, Role::Discard));
    assert!(state.audit.doubtful.has(Topics::ZONES));
}

#[test]
fn one_wrong_id_is_one_fact_though_two_cards_end_up_elsewhere() {
    let mut log = Log::new();
    log.moves("a", "N:hand", "field");
    // Meant for b.
    log.moves("a", "N:hand", "N:discard");
    log.taps("a");
    log.moves("b", "N:discard", "N:hand");
    assert_eq!(kinds(&log.fold().0), ["misplaced_object"]);
}

#[test]
fn a_wrong_snapshot_is_one_fact_whichever_value_the_log_goes_on_from() {
    for next_total in [16, 11] {
        let mut log = Log::new();
        log.life(-3, 17);
        log.snapshot(12);
        log.life(-1, next_total);
        log.snapshot(next_total);
        let (facts, state) = log.fold();
        assert_eq!(kinds(&facts), ["snapshot_life"]);
        assert_eq!(state.table.player(SOUTH).life(), Some(next_total));
    }
}

#[test]
fn an_unreadable_event_excuses_one_surprise() {
    let mut log = Log::new();
    log.0.push(Event { obscures: Topics::ZONES, ..log.event(Statement::Unreadable) });
    log.taps("a");
    log.taps("b");
    let (facts, _) = log.fold();
    assert_eq!(kinds(&facts), ["off_field_object"]);
    assert_eq!(facts[0].place, Place::for_test(3));
}

#[test]
fn a_new_id_is_a_fault_only_where_no_unseen_card_can_be() {
    let mut log = Log::new();
    log.moves("x", "S:hand", "field");
    log.moves("y", "N:hand", "field");
    let (facts, _) = log.fold();
    assert_eq!(kinds(&facts), ["unknown_object"]);
    assert_eq!(facts[0].name, "N:hand");
}

#[test]
fn damage_that_no_loss_of_life_follows_is_harmless_unless_a_later_total_shows_the_loss() {
    for (later_life, kind) in [(20, "damage_without_life_change"), (18, "life_change_missing")] {
        let mut log = Log::new();
        let damage = Statement::Damage { source: None, target: Entity::Player(SOUTH), amount: 2, combat: true };
        log.0.push(log.event(damage));
        log.0.push(log.event(Statement::Phase { phase: definition().phase_named("end"), step: None }));
        log.snapshot(later_life);
        let (facts, _) = log.fold();
        assert_eq!(kinds(&facts), [kind]);
        assert_eq!(facts[0].is_harmless, later_life == 20);
    }
}

#[test]
fn a_state_that_an_observer_keeps_does_not_change() {
    let mut log = Log::new();
    log.life(-3, 17);
    log.life(-2, 15);
    let mut kept = Vec::new();
    let Ok(_) = fold(&log.0.finish(), |moment, state| {
        if matches!(moment, Moment::Start | Moment::Applied(_)) {
            kept.push(state.clone());
        }
        Ok::<_, Infallible>(())
    });
    let lives: Vec<_> = kept.iter().map(|state| state.table.player(SOUTH).life()).collect();
    assert_eq!(lives, [Some(20), Some(17), Some(15)]);
}
