//! `state`, and the items on its stack.

use std::rc::Rc;

use rhai::ImmutableString;

use super::event::entity;
use super::{Api, Card, Cards, Event, Fallible, Player, Spot, mistake, text};
use crate::board::{Board, Piece, Pile};
use crate::pack::PackError;
use crate::replay::{StackRecord, Statement, Topics};
use crate::table::{Object, Role, StackEntry, Visibility};

#[derive(Clone)]
pub struct State(pub Rc<Board>);

#[derive(Clone)]
pub struct StackItem {
    board: Rc<Board>,
    entry: StackEntry,
    pushed: usize,
}

impl StackItem {
    fn record(&self) -> Option<&StackRecord> {
        let records = &self.board.game.stack_history().records;
        records.get(records.binary_search_by_key(&self.pushed, |record| record.pushed).ok()?)
    }
}

impl State {
    fn pile(&self, role: Role) -> Cards {
        Cards::new(&self.0, self.0.pile(role, None))
    }

    fn combatants(&self, chosen: fn(&Object) -> bool) -> Cards {
        let mut pile = self.0.pile(Role::Field, None);
        pile.pieces.retain(|&piece| self.0.object(piece).is_some_and(chosen));
        Cards::new(&self.0, pile)
    }

    fn in_sight(&self) -> Cards {
        let replay = self.0.replay();
        let zones = replay.zone_ids().filter(|&zone| replay.zone_kind(zone).visibility != Visibility::Hidden);
        Cards::new(&self.0, zones.flat_map(|zone| self.0.zone_pile(zone).pieces).collect::<Pile>())
    }

    fn stack(&self) -> Vec<StackItem> {
        let items = self.0.table().stack().iter();
        items.map(|item| StackItem { board: self.0.clone(), entry: item.entry.clone(), pushed: item.key }).collect()
    }

    fn card(&self, id: &str) -> Option<Card> {
        let object = self.0.replay().object_named(id)?;
        if !self.0.state.audit.object(object).is_shown {
            return None;
        }
        Some(Card::of(&self.0, object))
    }

    fn card_named(&self, name: &str) -> Option<Card> {
        let replay = self.0.replay();
        let card = replay.card_ids().find(|&card| replay.card(card).name == name)?;
        Some(Card { board: self.0.clone(), piece: Piece { object: None, card: Some(card) } })
    }

    /// The zone of a player who is not in this game is unknown. Any other that is missing is a typo.
    fn zone(&self, name: &str) -> Fallible<Option<Cards>> {
        let replay = self.0.replay();
        if let Some(zone) = replay.zone_named(name) {
            return Ok(Some(Cards::new(&self.0, self.0.zone_pile(zone))));
        }
        if name.split_once(':').is_some_and(|(player, _)| replay.player_named(player).is_none()) {
            return Ok(None);
        }
        Err(mistake(PackError::unknown("zone", name, replay.layout.zones().iter().map(|zone| &*zone.name))))
    }

    fn stack_item(&self, id: &str) -> Option<StackItem> {
        let pushed = self.0.game.stack_history().get(id)?.pushed;
        let Statement::Push(entry) = &self.0.replay().events[pushed].statement else { return None };
        Some(StackItem { board: self.0.clone(), entry: (**entry).clone(), pushed })
    }
}

pub fn register(api: &mut Api) {
    register_properties(api);
    register_lookups(api);
    register_stack_item(api);
}

fn register_properties(api: &mut Api) {
    api.host::<State>()
        .get("turn", "The turn's number; 0 before the game.", |state| state.0.table().turn())
        .get("phase", "Such as `MP1`.", |state| {
            Some(text(&state.0.replay().definition().phase(state.0.table().phase()?).id))
        })
        .get("step", "The step that the last phase change named.", |state| state.0.table().step().cloned())
        .get("active", "Whose turn it is, if the log says.", |state| {
            Player::maybe(&state.0, state.0.state.stated_active())
        })
        .get("previous_active", "Whose turn the last one was.", |state| {
            Player::maybe(&state.0, state.0.state.audit.previous_active)
        })
        .get("turn_at", "Where the turn began.", |state| Spot::on(&state.0, state.0.state.audit.turn_at))
        .get("last_event", "The last event applied.", |state| Event::maybe(&state.0, state.0.state.last_event()))
        .get("doubtful", "Whether a fault since the last snapshot may have left the state wrong.", |state| {
            state.0.state.audit.doubtful != Topics::NONE
        })
        .get("players", "Every player, in order of seat.", |state| {
            state.0.replay().player_ids().map(|id| Player { board: state.0.clone(), id }).collect::<Vec<_>>()
        })
        .get("battlefield", "All permanents.", |state| state.pile(Role::Field))
        .get("exile", "All exiled cards.", |state| state.pile(Role::Exile))
        .get("spells", "The cards on the stack.", |state| state.pile(Role::Stack))
        .get("in_sight", "The cards in every zone but the libraries.", State::in_sight)
        .get("attackers", "The creatures attacking now.", |state| state.combatants(Object::is_attacking))
        .get("blockers", "The creatures blocking now.", |state| state.combatants(Object::is_blocking))
        .get("stack", "A `StackItem` for each spell and ability on the stack, bottom first.", State::stack);
}

fn register_lookups(api: &mut Api) {
    api.host::<State>()
        .call("player(id)", "The player with this id.", |state, id: ImmutableString| {
            Ok(Player::maybe(&state.0, state.0.replay().player_named(&id)))
        })
        .call("card(id)", "The object with this id, if the log has shown it by now.", |state, id: ImmutableString| {
            Ok(state.card(&id))
        })
        .call(
            "card_named(name)",
            "The facts of a card that the file names, apart from any object.",
            |state, name: ImmutableString| Ok(state.card_named(&name)),
        )
        .call("zone(name)", "The cards in a zone, such as `P1:hand`.", |state, name: ImmutableString| state.zone(&name))
        .call("stated(zone)", "Whether the file has said what is in a zone.", |state, name: ImmutableString| {
            Ok(state.0.replay().zone_named(&name).is_some_and(|zone| state.0.table().zone(zone).is_counted()))
        })
        .call("event(i)", "The event that the file numbers `i`.", |state, number: i64| {
            Ok(Event::maybe(&state.0, state.0.replay().position_of(number)))
        })
        .call("event_at(position)", "The event at a place in the log, from 0.", |state, at: i64| {
            Ok(Event::maybe(&state.0, at.try_into().ok()))
        })
        .call("stack_item(id)", "The item with this id, from anywhere in the log.", |state, id: ImmutableString| {
            Ok(state.stack_item(&id))
        });
}

fn register_stack_item(api: &mut Api) {
    api.host::<StackItem>()
        .get("id", "Such as `s4`.", |item| item.entry.id.clone())
        .get("kind", "`SPELL`, `ABILITY` or `TRIGGER`.", |item| item.entry.kind.clone())
        .get("controller", "Whose it is.", |item| Player::maybe(&item.board, item.entry.controller))
        .get("card", "A spell's card.", |item| Card::maybe(&item.board, item.entry.card))
        .get("source", "What it comes from.", |item| Card::maybe(&item.board, item.entry.source))
        .get("targets", "Its targets.", |item| {
            item.entry.targets.iter().map(|&target| entity(&item.board, target)).collect::<Vec<_>>()
        })
        .get("event", "The event that put it on the stack.", |item| Event::maybe(&item.board, Some(item.pushed)))
        .get("decision", "The cast or activation behind it.", |item| Event::maybe(&item.board, item.record()?.decision))
        .get("ended_by", "The event that takes it off the stack, perhaps a later one.", |item| {
            Event::maybe(&item.board, Some(item.record()?.ended?.0))
        })
        .get("outcome", "`resolved`, `countered`, `fizzled` or `exiled`, perhaps later.", |item| {
            Some(text(item.record()?.ended?.1.name()))
        });
}
