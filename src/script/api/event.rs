//! `event`.

use std::rc::Rc;

use rhai::{Dynamic, ImmutableString};

use super::json::{Json, from_json, written};
use super::{Api, Card, Cards, Give, Player, Spot, text};
use crate::board::Board;
use crate::load::GameFile;
use crate::replay::{self, Origin, Statement};
use crate::table::{Entity, ObjectId, ZoneId};

/// Its players and cards are those of the state that the script is looking at.
#[derive(Clone)]
pub struct Event {
    pub board: Rc<Board>,
    file: Rc<GameFile>,
    pub at: usize,
}

impl Event {
    pub fn maybe(board: &Rc<Board>, at: Option<usize>) -> Option<Self> {
        let at = at.filter(|&at| at < board.replay().events.len())?;
        Some(Self { board: board.clone(), file: board.file.clone()?, at })
    }

    pub fn get(&self) -> &replay::Event {
        &self.board.replay().events[self.at]
    }

    pub fn spot(&self) -> Spot {
        Spot::new(&self.file, self.get().place)
    }

    fn field(&self, name: &str) -> Dynamic {
        let file = &self.file;
        file.document.at(self.get().place).get(name).map(|value| from_json(file, value)).give()
    }

    fn zone(&self, zone: ZoneId) -> ImmutableString {
        text(&self.board.replay().zone(zone).name)
    }

    fn cards(&self, objects: impl Iterator<Item = ObjectId>) -> Cards {
        Cards::new(&self.board, objects.map(|object| self.board.piece(object)).collect())
    }
}

pub fn entity(board: &Rc<Board>, entity: Entity) -> Dynamic {
    match entity {
        Entity::Player(id) => Player { board: board.clone(), id }.give(),
        Entity::Object(id) => Card::of(board, id).give(),
    }
}

pub fn register(api: &mut Api) {
    api.host::<Event>()
        .get("type", "Such as `LIFE`.", |event| text(&event.get().kind))
        .get(
            "data",
            "The payload as written, house fields included. In a notation with no `data`, the whole event.",
            |event| {
                let whole = event.file.document.at(event.get().place);
                Json {
                    file: event.file.clone(),
                    place: whole.get("data").unwrap_or(whole).place(),
                    payload_of: Some(event.at),
                }
            },
        )
        .get("json", "The whole event as written.", |event| written(&event.file, event.get().place))
        .get("i", "Its index, as the file numbers it.", |event| event.get().number)
        .get("t", "Its time marker as written.", |event| event.field("t").into_immutable_string().ok())
        .get("a", "Its actor as written, such as `P1` or `SYS`.", |event| event.field("a").into_immutable_string().ok())
        .get("position", "Its place in the log, from 0.", |event| event.at)
        .get("turn", "The turn of its time marker; unknown if the marker is at fault.", |event| {
            event.get().time.map(|time| time.turn)
        })
        .get("phase", "The phase of its time marker, such as `MP1`.", |event| {
            Some(text(&event.board.replay().definition().phase(event.get().time?.phase?).id))
        })
        .get("opens_turn", "Whether it is its turn's first event.", |event| event.get().opens.is_some())
        .get("readable", "Whether the fold could apply it.", |event| event.get().is_readable())
        .get("actor", "The player who chose it.", |event| Player::maybe(&event.board, event.get().actor))
        .get("player", "The player it is about: who draws, casts, gains life, or becomes active.", |event| {
            Player::maybe(&event.board, event.get().player)
        })
        .get("card", "The object it is about: what is moved, cast, tapped or damaged.", |event| {
            Card::maybe(&event.board, event.get().object)
        })
        .get("source", "What deals the damage, or what the stack item comes from.", |event| {
            match &event.get().statement {
                Statement::Damage { source, .. } => Card::maybe(&event.board, *source),
                Statement::Push(entry) => Card::maybe(&event.board, entry.source),
                _ => None,
            }
        })
        .get("targets", "The players and cards that it targets, damages or attacks.", |event| {
            let targets = match &event.get().statement {
                Statement::Cast { targets } | Statement::Activate { targets } => targets.clone(),
                Statement::Push(entry) => entry.targets.clone(),
                Statement::Damage { target, .. } => vec![*target],
                Statement::Attack(attackers) => attackers.iter().filter_map(|(_, target)| *target).collect(),
                _ => Vec::new(),
            };
            targets.into_iter().map(|target| entity(&event.board, target)).collect::<Vec<_>>()
        })
        .get("attackers", "The creatures that it declares as attackers, or as blocked.", |event| {
            match &event.get().statement {
                Statement::Attack(attackers) => event.cards(attackers.iter().map(|(attacker, _)| *attacker)),
                Statement::Block(blockers) => event.cards(blockers.iter().filter_map(|(_, attacker)| *attacker)),
                _ => event.cards(std::iter::empty()),
            }
        })
        .get("blockers", "The creatures that it declares as blockers.", |event| match &event.get().statement {
            Statement::Block(blockers) => event.cards(blockers.chunk_by(|a, b| a.0 == b.0).map(|pairs| pairs[0].0)),
            _ => event.cards(std::iter::empty()),
        })
        .get("from", "The zone that it states its card comes from.", |event| match event.get().movement?.from {
            Origin::Stated(zone) => Some(event.zone(zone)),
            Origin::Created => Some(text("none")),
            Origin::Likely(_) | Origin::Unknown => None,
        })
        .get(
            "to",
            "The zone that it moves its card to. Unknown for a decision whose move another event states.",
            |event| {
                event.get().movement.map(|movement| movement.to.map_or_else(|| text("none"), |zone| event.zone(zone)))
            },
        )
        .get("previous", "The event before it.", |event| Event::maybe(&event.board, event.at.checked_sub(1)))
        .get("next", "The event after it.", |event| Event::maybe(&event.board, Some(event.at + 1)))
        .call(
            "at(pointer)",
            "Where part of it is written, as in `event.at(\"/data/delta\")`.",
            |event, pointer: ImmutableString| Ok(event.spot().follow(&pointer)),
        )
        .call("mention_of(card)", "Where it names a card.", |event, card: Card| {
            let mention = event
                .board
                .replay()
                .mentions_of(event.get())
                .iter()
                .find(|mention| Some(mention.object) == card.piece.object);
            Ok(Spot::maybe(&event.file, mention.map(|mention| mention.place)))
        });
}
