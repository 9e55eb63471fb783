//! Values on their way into and out of scripts.

use std::fmt;
use std::rc::Rc;

use rhai::{Array, Dynamic, Map, Scope};

use super::api::{self, Give, Spot};
use crate::board::{Board, Piece, Pile};
use crate::load::GameFile;
use crate::replay::Fact;
use crate::source::{Edit, Place};
use crate::table::PlayerId;

#[derive(Clone)]
pub struct Value(pub(super) Dynamic);

/// The variables of a run.
#[derive(Default)]
pub struct Frame(pub(super) Scope<'static>);

impl Frame {
    /// Scripts cannot change it.
    pub fn push(&mut self, name: &'static str, value: Value) {
        self.0.push_constant_dynamic(name, value.0);
    }

    /// For [`rewind`](Self::rewind).
    pub fn mark(&self) -> usize {
        self.0.len()
    }

    /// Forgets the variables added since the mark.
    pub fn rewind(&mut self, mark: usize) {
        self.0.rewind(mark);
    }
}

/// Named values that the host adds to between runs, and that scripts read with no copying.
#[derive(Clone)]
pub struct Table(Dynamic);

impl Default for Table {
    fn default() -> Self {
        Self(Dynamic::from_map(Map::new()).into_shared())
    }
}

impl Table {
    /// A key with dots in it makes nested tables.
    pub fn of_numbers<'a>(numbers: impl IntoIterator<Item = (&'a str, f64)>) -> Self {
        let mut map = Map::new();
        for (key, number) in numbers {
            insert_nested(&mut map, key, number);
        }
        Self(Dynamic::from_map(map).into_shared())
    }

    pub fn set(&self, name: &str, value: Value) {
        if let Some(mut map) = self.0.clone().write_lock::<Map>() {
            map.insert(name.into(), value.0);
        }
    }

    pub fn value(&self) -> Value {
        Value(self.0.clone())
    }

    /// As it is now. Only a copy may go inside a list or a map: rhai panics on a shared value there.
    pub fn copy(&self) -> Value {
        Value(self.0.flatten_clone())
    }
}

fn insert_nested(map: &mut Map, key: &str, number: f64) {
    let Some((head, rest)) = key.split_once('.') else {
        map.insert(key.into(), number.into());
        return;
    };
    let inner = map.entry(head.into()).or_insert_with(|| Map::new().into());
    if let Some(mut inner) = inner.write_lock::<Map>() {
        insert_nested(&mut inner, rest, number);
    }
}

impl Value {
    pub fn unknown() -> Self {
        Self(Dynamic::UNIT)
    }

    pub fn number(number: f64) -> Self {
        Self(number.into())
    }

    pub fn whole(number: i64) -> Self {
        Self(number.into())
    }

    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        Self(items.into_iter().map(|item| item.0).collect())
    }

    pub fn map<'a>(members: impl IntoIterator<Item = (&'a str, Self)>) -> Self {
        Self(members.into_iter().map(|(key, value)| (key.into(), value.0)).collect::<Map>().into())
    }

    /// As rhai's own lists and maps.
    pub fn plain(value: &serde_json::Value) -> Self {
        Self(api::from_plain(value))
    }

    pub fn replay(file: &Rc<GameFile>) -> Self {
        Self(api::Replay(file.clone()).give())
    }

    pub fn json(file: &Rc<GameFile>, place: Place) -> Self {
        Self(api::from_json(file, file.document.at(place)))
    }

    pub fn state(board: &Rc<Board>) -> Self {
        Self(api::State(board.clone()).give())
    }

    pub fn player(board: &Rc<Board>, id: PlayerId) -> Self {
        Self(api::Player { board: board.clone(), id }.give())
    }

    pub fn card(board: &Rc<Board>, piece: Piece) -> Self {
        Self(api::Card { board: board.clone(), piece }.give())
    }

    pub fn cards(board: &Rc<Board>, pile: Pile) -> Self {
        Self(api::Cards::new(board, pile).give())
    }

    /// `at` is a position in the replay's events.
    pub fn event(board: &Rc<Board>, at: usize) -> Self {
        Self(api::Event::maybe(board, Some(at)).give())
    }

    pub fn unit(board: &Rc<Board>, at: usize) -> Self {
        let Some(file) = board.file.clone() else { return Self::unknown() };
        Self(api::Unit { board: board.clone(), file, at }.give())
    }

    pub fn fact(board: &Rc<Board>, fact: &Fact) -> Self {
        let Some(file) = board.file.clone() else { return Self::unknown() };
        Self(api::Fact { board: board.clone(), file, fact: Rc::new(fact.clone()) }.give())
    }

    pub fn is_unknown(&self) -> bool {
        self.0.is_unit()
    }

    pub fn as_number(&self) -> Option<f64> {
        api::number(&self.0)
    }

    /// The items of a list, the cards of a set, or the values of a JSON object. Nothing has none.
    pub fn into_items(self) -> Option<Vec<Self>> {
        api::items(self.0.flatten()).map(|items| items.into_iter().map(Self).collect())
    }

    /// A spot, or where a JSON object, an event or a unit is written.
    pub fn as_spot(&self) -> Option<Spot> {
        api::spot_of(&self.0)
    }

    /// One player, or a list of them.
    pub fn as_players(&self) -> Option<Vec<PlayerId>> {
        if let Some(player) = self.as_player() {
            return Some(vec![player]);
        }
        self.clone().into_items()?.iter().map(Self::as_player).collect()
    }

    fn as_player(&self) -> Option<PlayerId> {
        self.0.read_lock::<api::Player>().map(|player| player.id)
    }

    /// One edit, or lists of them. An unknown value among them is no edit.
    pub fn into_edits(self) -> Option<Vec<Edit>> {
        let other = match self.0.flatten().try_cast_result::<Edit>() {
            Ok(edit) => return Some(vec![edit]),
            Err(other) => other,
        };
        let mut edits = Vec::new();
        if !other.is_unit() {
            for item in other.try_cast::<Array>()? {
                edits.extend(Self(item).into_edits()?);
            }
        }
        Some(edits)
    }

    /// Players and cards become their names.
    pub fn to_plain(&self) -> serde_json::Value {
        api::to_plain(&self.0)
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&api::display(&self.0))
    }
}
