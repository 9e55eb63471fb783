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
    /// Such as `event 7`.
    pub fn title(&self) -> String {
        self.file.event_title(self.get())
    }

    pub fn maybe(board: &Rc<Board>, at: Option<usize>) -> Option<Self> {
        let at = at?;
        if at >= board.replay().events.len() {
            return None;
        }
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

    fn payload(&self) -> Json {
        let whole = self.file.document.at(self.get().place);
        Json { file: self.file.clone(), place: whole.get("data").unwrap_or(whole).place(), payload_of: Some(self.at) }
    }

    fn source(&self) -> Option<Card> {
        match &self.get().statement {
            Statement::Damage { source, .. } => Card::maybe(&self.board, *source),
            Statement::Push(entry) => Card::maybe(&self.board, entry.source),
            _ => None,
        }
    }

    fn targets(&self) -> Vec<Dynamic> {
        let targets = match &self.get().statement {
            Statement::Cast { targets } | Statement::Activate { targets } => targets.clone(),
            Statement::Push(entry) => entry.targets.clone(),
            Statement::Damage { target, .. } => vec![*target],
            Statement::Attack(attackers) => attackers.iter().filter_map(|(_, target)| *target).collect(),
            _ => Vec::new(),
        };
        targets.into_iter().map(|target| entity(&self.board, target)).collect()
    }

    fn attackers(&self) -> Cards {
        match &self.get().statement {
            Statement::Attack(attackers) => self.cards(attackers.iter().map(|(attacker, _)| *attacker)),
            Statement::Block(blockers) => self.cards(blockers.iter().filter_map(|(_, attacker)| *attacker)),
            _ => self.cards(std::iter::empty()),
        }
    }

    fn blockers(&self) -> Cards {
        let mut blockers = Vec::new();
        if let Statement::Block(blocks) = &self.get().statement {
            blockers.extend(blocks.iter().map(|(blocker, _)| *blocker));
        }
        // One that blocks several attackers is listed for each.
        blockers.dedup();
        self.cards(blockers.into_iter())
    }

    fn origin(&self) -> Option<ImmutableString> {
        match self.get().movement?.from {
            Origin::Stated(zone) => Some(self.zone(zone)),
            Origin::Created => Some(text("none")),
            Origin::Likely(_) | Origin::Unknown => None,
        }
    }

    fn destination(&self) -> Option<ImmutableString> {
        match self.get().movement?.to {
            Some(zone) => Some(self.zone(zone)),
            None => Some(text("none")),
        }
    }

    fn mention_of(&self, card: &Card) -> Option<Spot> {
        let object = card.piece.object?;
        let mention = self.board.replay().mentions_of(self.get()).iter().find(|mention| mention.object == object)?;
        Some(Spot::new(&self.file, mention.place))
    }
}

pub fn entity(board: &Rc<Board>, entity: Entity) -> Dynamic {
    match entity {
        Entity::Player(id) => Player { board: board.clone(), id }.give(),
        Entity::Object(id) => Card::of(board, id).give(),
    }
}

pub fn register(api: &mut Api) {
    register_record(api);
    register_meaning(api);
}

fn register_record(api: &mut Api) {
    api.host::<Event>()
        .get("type", "Such as `LIFE`.", |event| text(&event.get().kind))
        .get(
            "data",
            "The payload as written, house fields included. In a notation with no `data`, the whole event.",
            Event::payload,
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
        .get("readable", "Whether the fold could apply it.", |event| event.get().is_readable());
}

fn register_meaning(api: &mut Api) {
    api.host::<Event>()
        .get("actor", "The player who chose it.", |event| Player::maybe(&event.board, event.get().actor))
        .get("player", "The player it is about: who draws, casts, gains life, or becomes active.", |event| {
            Player::maybe(&event.board, event.get().player)
        })
        .get("card", "The object it is about: what is moved, cast, tapped or damaged.", |event| {
            Card::maybe(&event.board, event.get().object)
        })
        .get("source", "What deals the damage, or what the stack item comes from.", Event::source)
        .get("targets", "The players and cards that it targets, damages or attacks.", Event::targets)
        .get("attackers", "The creatures that it declares as attackers, or as blocked.", Event::attackers)
        .get("blockers", "The creatures that it declares as blockers.", Event::blockers)
        .get("from", "The zone that it states its card comes from.", Event::origin)
        .get(
            "to",
            "The zone that it moves its card to. Unknown for a decision whose move another event states.",
            Event::destination,
        )
        .get("previous", "The event before it.", |event| Event::maybe(&event.board, event.at.checked_sub(1)))
        .get("next", "The event after it.", |event| Event::maybe(&event.board, Some(event.at + 1)))
        .call(
            "at(pointer)",
            "Where part of it is written, as in `event.at(\"/data/delta\")`.",
            |event, pointer: ImmutableString| Ok(event.spot().follow(&pointer)),
        )
        .call("mention_of(card)", "Where it names a card.", |event, card: Card| Ok(event.mention_of(&card)));
}
