//! `replay`, `unit` and `fact`.

use std::rc::Rc;

use rhai::{Array, ImmutableString, Map};

use super::json::{Written, written};
use super::{Api, Card, Event, Player, Spot, display, from_plain, text};
use crate::board::Board;
use crate::load::GameFile;
use crate::replay;
use crate::source::{Edit, Json, Place, did_you_mean};
use crate::table::Word;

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
    fn field(&self, name: &str) -> Option<Written> {
        self.0.document.root().get(name).map(|value| written(&self.0, value.place()))
    }

    fn constants(&self) -> Map {
        self.0.replay.definition().constants.iter().map(|(key, value)| (key.into(), from_plain(value))).collect()
    }

    fn first_active(&self) -> Option<Word> {
        let first = self.0.replay.events.iter().find_map(|event| event.opens)?;
        if first.number != 1 {
            return None;
        }
        Some(self.0.replay.player(first.active?).id.clone())
    }

    fn renumbered(&self, pointers: &[rhai::Dynamic]) -> Vec<Edit> {
        let document = &self.0.document;
        let mut edits = Vec::new();
        for pointer in pointers {
            for reference in values_at(document.root(), &display(pointer)) {
                edits.extend(self.renumber_reference(reference));
            }
        }
        for (at, event) in self.0.replay.events.iter().enumerate() {
            if let Some(number) = document.at(event.place).get("i")
                && number.as_i64() != Some(at as i64)
            {
                edits.push(number.edit_replace(&at.into()));
            }
        }
        edits
    }

    /// A reference to a missing event goes to the one after it, or at the end of a pair to the one before.
    fn renumber_reference(&self, reference: Json) -> Option<Edit> {
        let replay = &self.0.replay;
        let number = reference.as_i64()?;
        if number > replay.events.last()?.number {
            return None;
        }
        let at = replay.position_of(number).unwrap_or_else(|| {
            let after = replay.events.partition_point(|event| event.number < number);
            if ends_pair(reference) { after.saturating_sub(1) } else { after }
        });
        if at as i64 == number {
            return None;
        }
        Some(reference.edit_replace(&at.into()))
    }
}

/// `*` in the pointer is any item.
fn values_at<'a>(root: Json<'a>, pointer: &str) -> Vec<Json<'a>> {
    let mut found = vec![root];
    for token in pointer.split('/').skip(1) {
        found = match token {
            "*" => found.into_iter().flat_map(Json::items).collect(),
            _ => found.into_iter().filter_map(|value| value.get(token)).collect(),
        };
    }
    found
}

fn ends_pair(value: Json) -> bool {
    let Some(list) = value.parent() else { return false };
    list.len() == 2 && list.item(1).is_some_and(|last| last.place() == value.place())
}

pub fn register(api: &mut Api) {
    register_replay(api);
    register_unit(api);
    register_fact(api);
}

fn register_replay(api: &mut Api) {
    api.host::<Replay>()
        .get("file", "The file's name.", |replay| text(&replay.0.name))
        .get("format", "Its notation, such as `mtg-replay`.", |replay| text(replay.0.format.id()))
        .get("json", "The whole file as written.", |replay| written(&replay.0, Place::default()))
        .get("meta", "Its `meta`, as written.", |replay| replay.field("meta"))
        .get("version", "The version that it declares.", |replay| replay.0.document.root().text("version").map(text))
        .get("dialect", "The producer's dialect, if one was recognised.", |replay| replay.0.replay.info.dialect.clone())
        .get("game", "The `constants` of the game's definition.", Replay::constants)
        .get("players", "The players' ids.", |replay| {
            replay.0.replay.players.iter().map(|player| player.id.clone()).collect::<Vec<_>>()
        })
        .get("first_active", "The id of the player whom the log gives turn 1.", Replay::first_active)
        .call(
            "renumbered(pointers)",
            "Edits that number the events from 0, and rewrite the references at these pointers. `*` is any item.",
            |replay, pointers: Array| Ok(replay.renumbered(&pointers)),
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
}

fn register_unit(api: &mut Api) {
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
}

fn register_fact(api: &mut Api) {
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
        .get("other", "A second object that has a part in it.", |fact| Card::maybe(&fact.board, fact.fact.other))
        .get("player", "The player that it is about.", |fact| Player::maybe(&fact.board, fact.fact.player))
        .get("spot", "Where it is.", |fact| Spot::of_fact(&fact.file, &fact.fact))
        .get("earlier", "The other place that it disagrees with.", |fact| Spot::maybe(&fact.file, fact.fact.earlier))
        .get("options", "The names that would have been valid.", |fact| fact.fact.options.clone())
        .get("suggestion", "The option that `name` is most likely a misspelling of.", |fact| {
            did_you_mean(&fact.fact.name, fact.fact.options.iter().map(String::as_str)).map(text)
        })
        .get("repair", "An edit that fixes it, for a slip of syntax.", |fact| {
            fact.fact.repair.clone().map(|(span, text)| Edit { span, text })
        });
}
