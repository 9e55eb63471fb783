//! Also gives other modules' tests a small game to play.

use std::sync::Arc;

use super::*;

pub const NORTH: PlayerId = PlayerId::new(0);
pub const SOUTH: PlayerId = PlayerId::new(1);

pub fn definition() -> Arc<GameDefinition> {
    let text = "
        id: test
        zones:
          - {id: field, owner: shared, visibility: public, role: field}
          - {id: stack, owner: shared, visibility: public, role: stack}
          - {id: away, owner: shared, visibility: public, role: phased_out}
          - {id: hand, owner: player, visibility: owner, role: hand}
          - {id: deck, owner: player, visibility: hidden, role: deck}
          - {id: discard, owner: player, visibility: public, role: discard}
        phases: [{id: start, untaps: true}, {id: main}, {id: end, heals: true}]";
    Arc::new(serde_yaml::from_str(text).unwrap())
}

fn table() -> Table {
    let seats = ["N", "S", "W"].map(|id| Seat { id: id.into(), team: None });
    Table::new(Arc::new(Layout::new(definition(), seats.into())))
}

fn send(table: &mut Table, object: ObjectId, role: Role) {
    let to = table.layout.zone_with(role, table.object(object).owner());
    table.apply(&Action::Move(Move::new(object, to)));
}

fn add(table: &mut Table, owner: PlayerId, role: Role) -> ObjectId {
    let object = table.add_object(Some(CardId::new(0)), Some(owner), false);
    send(table, object, role);
    object
}

#[test]
fn a_clone_is_played_on_in_another_thread_and_the_original_stays() {
    let mut table = table();
    let card = add(&mut table, NORTH, Role::Hand);
    let mut line = table.clone();
    let play_on = move || {
        send(&mut line, card, Role::Field);
        let token = line.add_object(Some(CardId::new(1)), Some(NORTH), true);
        send(&mut line, token, Role::Field);
        line
    };
    let line = std::thread::spawn(play_on).join().unwrap();
    assert_eq!(line.objects_in(Role::Field, Some(NORTH)).len(), 2);
    assert_eq!(table.objects_in(Role::Hand, Some(NORTH)), [card]);
    assert_eq!(table.objects().len(), 1);
}

#[test]
fn a_card_that_changes_zones_is_a_new_object() {
    let mut table = table();
    let card = add(&mut table, NORTH, Role::Field);
    let aura = add(&mut table, SOUTH, Role::Field);
    table.apply(&Action::Attach { object: aura, host: Some(card) });
    table.apply(&Action::Tap { object: card, tapped: true });
    table.apply(&Action::AddCounters { on: Entity::Object(card), kind: "P1P1".into(), count: 2 });
    table.apply(&Action::Damage { source: None, target: Entity::Object(card), amount: 1, is_combat: false });
    table.apply(&Action::GainControl { object: card, player: SOUTH });
    assert_eq!(table.object(card).counters().get("+1/+1"), 2);

    send(&mut table, card, Role::Hand);
    send(&mut table, card, Role::Field);
    let object = table.object(card);
    assert!(!object.is_tapped());
    assert_eq!(object.counters().get("+1/+1"), 0);
    assert_eq!(object.damage(), 0);
    assert_eq!(object.controller(), Some(NORTH));
    assert_eq!(table.object(aura).attached_to(), None);
}

#[test]
fn a_copy_is_its_printed_card_again_once_it_leaves_the_field() {
    let mut table = table();
    let clone = add(&mut table, NORTH, Role::Field);
    table.apply(&Action::Become { object: clone, card: CardId::new(7) });
    assert_eq!(table.object(clone).card(), Some(CardId::new(7)));
    assert_eq!(table.object(clone).printed_card(), Some(CardId::new(0)));
    send(&mut table, clone, Role::Discard);
    assert_eq!(table.object(clone).card(), Some(CardId::new(0)));
}

#[test]
fn what_phases_out_comes_back_as_it_left() {
    let mut table = table();
    let card = add(&mut table, NORTH, Role::Field);
    table.apply(&Action::Become { object: card, card: CardId::new(7) });
    table.apply(&Action::AddCounters { on: Entity::Object(card), kind: "+1/+1".into(), count: 1 });
    send(&mut table, card, Role::PhasedOut);
    assert!(table.objects_in(Role::Field, None).is_empty());
    send(&mut table, card, Role::Field);
    assert_eq!(table.object(card).card(), Some(CardId::new(7)));
    assert_eq!(table.object(card).counters().get("+1/+1"), 1);
    assert!(!table.object(card).is_newly_controlled());
}

#[test]
fn a_token_ceases_to_exist_when_it_leaves_the_field() {
    let mut table = table();
    let token = table.add_object(None, Some(NORTH), true);
    send(&mut table, token, Role::Field);
    send(&mut table, token, Role::Discard);
    assert!(table.object(token).is_gone());
    assert!(table.objects_in(Role::Discard, None).is_empty());
}

#[test]
fn a_card_is_newly_controlled_until_its_controller_s_turn_begins() {
    let mut table = table();
    let card = add(&mut table, NORTH, Role::Field);
    table.apply(&Action::BeginTurn { number: 2, active: Some(SOUTH) });
    assert!(table.object(card).is_newly_controlled());
    table.apply(&Action::BeginTurn { number: 3, active: Some(NORTH) });
    assert!(!table.object(card).is_newly_controlled());
    table.apply(&Action::GainControl { object: card, player: SOUTH });
    assert!(table.object(card).is_newly_controlled());
}

#[test]
fn combat_ends_with_its_phase_and_damage_with_the_turn() {
    let mut table = table();
    let attacker = add(&mut table, NORTH, Role::Field);
    let blocker = add(&mut table, SOUTH, Role::Field);
    table.apply(&Action::Attack { player: Some(NORTH), attackers: vec![(attacker, Some(Entity::Player(SOUTH)))] });
    table.apply(&Action::Block(vec![(blocker, Some(attacker))]));
    table.apply(&Action::Damage {
        source: Some(attacker),
        target: Entity::Object(blocker),
        amount: 2,
        is_combat: true,
    });
    assert!(table.object(attacker).is_attacking());
    assert_eq!(table.object(blocker).blocked(), [attacker]);
    assert_eq!(table.player(NORTH).this_turn().damage_dealt, 2);

    table.apply(&Action::BeginPhase(PhaseId::new(1)));
    assert!(!table.object(attacker).is_attacking());
    assert_eq!(table.object(blocker).damage(), 2);
    table.apply(&Action::BeginPhase(PhaseId::new(2)));
    assert_eq!(table.object(blocker).damage(), 0);
}

#[test]
fn an_aura_that_resolves_arrives_on_its_target() {
    let mut table = table();
    let host = add(&mut table, SOUTH, Role::Field);
    let aura = add(&mut table, NORTH, Role::Stack);
    let entry = StackEntry {
        id: None,
        kind: "SPELL".into(),
        source: None,
        card: Some(aura),
        controller: Some(NORTH),
        targets: vec![Entity::Object(host)],
    };
    table.apply(&Action::Push(StackItem { entry, key: 0 }));
    table.apply(&Action::Resolve { height: 0 });
    send(&mut table, aura, Role::Field);
    assert!(table.stack().is_empty());
    assert_eq!(table.object(aura).attached_to(), Some(host));
}

#[test]
fn a_card_is_seen_by_those_who_can_see_its_zone() {
    let mut table = table();
    let card = add(&mut table, NORTH, Role::Hand);
    assert!(table.object(card).seen_by().has(NORTH));
    assert!(!table.object(card).seen_by().has(SOUTH));
    send(&mut table, card, Role::Field);
    send(&mut table, card, Role::Hand);
    assert!(table.object(card).seen_by().has(SOUTH));
    send(&mut table, card, Role::Deck);
    assert!(!table.object(card).seen_by().has(NORTH));
}

#[test]
fn a_player_who_leaves_takes_their_cards_and_gives_back_the_rest() {
    let mut table = table();
    let own = add(&mut table, NORTH, Role::Field);
    let stolen = add(&mut table, SOUTH, Role::Field);
    table.apply(&Action::GainControl { object: stolen, player: NORTH });
    table.apply(&Action::Lose(NORTH));
    assert!(table.is_contested());
    table.apply(&Action::Leave(NORTH));
    assert!(table.object(own).is_gone());
    assert_eq!(table.objects_in(Role::Field, Some(SOUTH)), [stolen]);
    table.apply(&Action::Lose(SOUTH));
    assert!(!table.is_contested());
}

#[test]
fn what_is_unknown_stays_unknown() {
    let mut table = table();
    let deck = table.layout.zone_with(Role::Deck, Some(NORTH));
    table.apply(&Action::ChangeLife { player: NORTH, by: -3 });
    table.apply(&Action::MoveUnseen { from: deck, to: None });
    assert_eq!(table.player(NORTH).life(), None);
    assert_eq!(table.zone(deck.unwrap()).count(), None);

    table.correct(Correction::Life { player: NORTH, total: i64::MIN + 1 });
    table.correct(Correction::Count { zone: deck.unwrap(), count: 5 });
    table.apply(&Action::ChangeLife { player: NORTH, by: -3 });
    table.apply(&Action::MoveUnseen { from: deck, to: None });
    assert_eq!(table.player(NORTH).life(), Some(i64::MIN));
    assert_eq!(table.zone(deck.unwrap()).count(), Some(4));
}
