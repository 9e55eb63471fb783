//! `replay`, `unit` and `fact`.

use std::rc::Rc;

use rhai::{ImmutableString, Map};

use super::json::written;
use super::{Api, Card, Event, Player, Spot, from_plain, text};
use crate::board::Board;
use crate::load::GameFile;
use crate::replay;
use crate::source::{Edit, Place, did_you_mean};

#[derive(Clone)]
pub struct Replay(pub Rc<GameFile>);

#[derive(Clone)]
pub struct Unit {
    pub board: Rc<Board>,
    pub file: Rc<GameFile>,
    pub at: usize,
}

#[derive(Clone)]
pub struct Fact {
    pub board: Rc<Board>,
    pub file: Rc<GameFile>,
    pub fact: Rc<replay::Fact>,
}

impl Unit {
    fn get(&self) -> &replay::Unit {
        &self.board.replay().units[self.at]
    }

    pub fn spot(&self) -> Spot {
        Spot::new(&self.file, self.get().place)
    }
}

impl Replay {
    fn renumber_events(&self) -> impl Iterator<Item = Edit> {
        let indices = self
            .0
            .replay
            .events
            .iter()
            .enumerate()
            .filter_map(|(at, event)| Some((at, self.0.document.at(event.place).get("i")?)));
        indices
            .filter(|(at, index)| index.as_i64() != Some(*at as i64))
            .map(|(at, index)| index.edit_replace(&at.into()))
    }

    /// A reference to a missing event goes to the one after it, or at the end of a pair to the one before.
    fn renumber_references(&self, pointer: &str) -> Vec<Edit> {
        let (replay, root) = (&self.0.replay, self.0.document.root());
        let step = |found: Vec<_>, token: &str| match token {
            "*" => found.into_iter().flat_map(crate::source::Json::items).collect(),
            _ => found.into_iter().filter_map(|value: crate::source::Json| value.get(token)).collect(),
        };
        let renumber = |reference: crate::source::Json| {
            let number =
                reference.as_i64().filter(|&number| replay.events.last().is_some_and(|last| number <= last.number))?;
            let ends_pair = || {
                reference.parent().is_some_and(|list| {
                    list.len() == 2 && list.item(1).map(|last| last.place()) == Some(reference.place())
                })
            };
            let nearest = || {
                replay.events.partition_point(|event| event.number < number).saturating_sub(usize::from(ends_pair()))
            };
            let at = replay.position_of(number).unwrap_or_else(nearest);
            (at as i64 != number).then(|| reference.edit_replace(&at.into()))
        };
        pointer.split('/').skip(1).fold(vec![root], step).into_iter().filter_map(renumber).collect()
    }

    fn field(&self, name: &str) -> Option<super::json::Written> {
        self.0.document.root().get(name).map(|value| written(&self.0, value.place()))
    }
}

pub fn register(api: &mut Api) {
    api.host::<Replay>()
        .get("file", "The file's name.", |replay| text(&replay.0.name))
        .get("format", "Its notation, such as `mtg-replay`.", |replay| text(replay.0.format.id()))
        .get("json", "The whole file as written.", |replay| written(&replay.0, Place::default()))
        .get("meta", "Its `meta`, as written.", |replay| replay.field("meta"))
        .get("version", "The version that it declares.", |replay| replay.0.document.root().text("version").map(text))
        .get("dialect", "The producer's dialect, if one was recognised.", |replay| replay.0.replay.info.dialect.clone())
        .get("game", "The `constants` of the game's definition.", |replay| {
            replay
                .0
                .replay
                .definition()
                .constants
                .iter()
                .map(|(key, value)| (key.into(), from_plain(value)))
                .collect::<Map>()
        })
        .get("players", "The players' ids.", |replay| {
            replay.0.replay.players.iter().map(|player| player.id.clone()).collect::<Vec<_>>()
        })
        .get("first_active", "The id of the player whom the log gives turn 1.", |replay| {
            let first = replay.0.replay.events.iter().find_map(|event| event.opens).filter(|turn| turn.number == 1)?;
            Some(replay.0.replay.player(first.active?).id.clone())
        })
        .call(
            "renumbered(pointers)",
            "Edits that number the events from 0, and rewrite the references at these pointers. `*` is any item.",
            |replay, pointers: rhai::Array| {
                Ok(pointers
                    .iter()
                    .map(super::display)
                    .flat_map(|pointer| replay.renumber_references(&pointer))
                    .chain(replay.renumber_events())
                    .collect::<Vec<_>>())
            },
        )
        .get("event_count", "How many events it has.", |replay| replay.0.replay.events.len())
        .call("count(type)", "How many events of a type it has.", |replay, kind: ImmutableString| {
            Ok(replay.0.count_of_kind(&kind))
        })
        .call("first(type)", "Where the first event of a type is.", |replay, kind: ImmutableString| {
            Ok(Spot::maybe(&replay.0, replay.0.first_of_kind(&kind)))
        })
        .call(
            "position_of(i)",
            "The place in the log, from 0, of the event that the file numbers `i`.",
            |replay, number: i64| Ok(replay.0.replay.position_of(number)),
        )
        .call(
            "phase_of(name)",
            "The code of the phase with this name: `MP1` for `MAIN_1`.",
            |replay, name: ImmutableString| {
                let game = &replay.0.replay.definition();
                Ok(game.phase_named(&name).map(|phase| text(&game.phase(phase).id)))
            },
        )
        .call(
            "at(pointer)",
            "Where a value is written, as in `replay.at(\"/meta/winner\")`.",
            |replay, pointer: ImmutableString| Ok(Spot::new(&replay.0, Place::default()).follow(&pointer)),
        );
    api.host::<Unit>()
        .get("json", "The unit as written.", |unit| written(&unit.file, unit.get().place))
        .get("position", "Its place among the units, from 0.", |unit| unit.at)
        .get("first", "Its first event.", |unit| Event::maybe(&unit.board, Some(unit.get().events.as_ref()?.start)))
        .get("last", "Its last event.", |unit| {
            Event::maybe(&unit.board, unit.get().events.as_ref()?.end.checked_sub(1))
        })
        .get("previous", "The unit before it in the file.", |unit| {
            unit.at.checked_sub(1).map(|at| Unit { at, ..unit.clone() })
        })
        .call("at(pointer)", "Where part of it is written.", |unit, pointer: ImmutableString| {
            Ok(unit.spot().follow(&pointer))
        });
    api.host::<Fact>()
        .get("kind", "The subject that it is, as `on` names it.", |fact| text(fact.fact.kind))
        .get("name", "What it is about, or which case of its kind it is.", |fact| text(&fact.fact.name))
        .get("stated", "What the file says.", |fact| from_plain(&fact.fact.stated))
        .get("expected", "What the rest of the file implies.", |fact| from_plain(&fact.fact.expected))
        .get(
            "later",
            "For a difference in life, taps or a COUNTERS total: the value that the file next goes on from.",
            |fact| {
                from_plain(&fact.board.replay().later_value(&fact.fact, fact.board.state.applied).unwrap_or_default())
            },
        )
        .get("card", "The object that it is about.", |fact| Card::maybe(&fact.board, fact.fact.card))
        .get("player", "The player that it is about.", |fact| Player::maybe(&fact.board, fact.fact.player))
        .get("spot", "Where it is.", |fact| Spot::of_fact(&fact.file, &fact.fact))
        .get("earlier", "The other place that it disagrees with.", |fact| Spot::maybe(&fact.file, fact.fact.earlier))
        .get("options", "The names that would have been valid.", |fact| fact.fact.options.clone())
        .get("suggestion", "The option that `name` is most likely a misspelling of.", |fact| {
            did_you_mean(&fact.fact.name, fact.fact.options.iter().map(String::as_str)).map(text)
        })
        .get("repair", "An edit that mends it, for a slip of syntax.", |fact| {
            fact.fact.repair.clone().map(|(span, text)| Edit { span, text })
        });
}
