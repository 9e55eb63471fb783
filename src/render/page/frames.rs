//! The table at each point of a game. All of it is seen through a [`Board`], so that a view leaves hidden cards out.

use std::sync::Arc;

use serde_json::{Value, json};

use super::{Pool, figure, sparse};
use crate::board::{Board, Piece};
use crate::eval::{Breakdown, Evaluation, TermShare};
use crate::formation::Detection;
use crate::load::GameFile;
use crate::play::Traits;
use crate::table::{CardId, Counters, ObjectId, PlayerId, Role};

/// What frames and steps refer to by number.
#[derive(Default)]
pub(super) struct Pools {
    pub cards: Pool<CardId>,
    pub pieces: Pool<Value>,
    pub formations: Pool<Value>,
    pub graphs: Pool<Value>,
    pub words: Pool<String>,
    /// Numbered as they appear: the file's own numbers may follow a decklist, and so give a face-down card away.
    pub objects: Pool<ObjectId>,
}

impl Pools {
    pub fn seat(&mut self, board: &Board, evaluation: &Evaluation, formations: &[Detection]) -> Value {
        let player = evaluation.player;
        let own = board.state.table.player(player);
        let mut zone = |role| {
            let pieces = board.pile(role, Some(player)).pieces.into_iter();
            let shown = pieces.filter(|piece| role != Role::Hand || piece.card.is_some());
            shown.map(|piece| self.piece(board, piece)).collect::<Value>()
        };
        let [field, hand, graveyard, exile, command] =
            [Role::Field, Role::Hand, Role::Discard, Role::Exile, Role::Command].map(&mut zone);
        let [in_hand, in_library, in_graveyard] =
            [Role::Hand, Role::Deck, Role::Discard].map(|role| size_of_zone(board, role, player));
        let dimensions = evaluation.values.iter().zip(&evaluation.breakdowns);
        json!({
            "life": own.life(), "out": board.is_out(player), "counters": counters(own.counters()),
            "chance": figure(evaluation.win_probability, 4),
            "sizes": {"hand": in_hand, "library": in_library, "graveyard": in_graveyard},
            "field": field, "hand": hand, "graveyard": graveyard, "exile": exile, "command": command,
            "dimensions": dimensions.map(|(&value, parts)| self.dimension(value, parts)).collect::<Value>(),
            "formations": self.formations(formations),
        })
    }

    pub fn piece(&mut self, board: &Board, piece: Piece) -> usize {
        let row = ["creature", "land"].into_iter().find(|row| board.has_named(piece, row));
        let object = board.object(piece);
        let in_play = object.filter(|object| board.replay().has_role(object.zone(), Role::Field));
        let side = |side: Option<f64>| side.map_or("*".to_owned(), |side| side.to_string());
        let sides = in_play.filter(|_| row == Some("creature")).map(|_| [board.power(piece), board.toughness(piece)]);
        let host = in_play.and_then(|object| object.attached_to());
        let mut drawn = json!({
            "id": piece.object.map(|object| self.objects.number(object)),
            "card": piece.card.map(|card| self.cards.number(card)),
            "row": row,
            "size": sides.filter(|sides| *sides != [None, None]).map(|sides| sides.map(side).join("/")),
            "tapped": in_play.map(|object| object.is_tapped()),
            "sick": board.is_summoning_sick(piece),
            "token": object.map(|object| object.is_token()),
            "faceDown": object.map(|object| object.is_face_down()),
            "damage": in_play.map(|object| object.damage()).filter(|&damage| damage > 0),
            "counters": object.map(|object| counters(object.counters())),
            "on": host.map(|host| board.name(board.piece(host)).unwrap_or("a card")),
        });
        if let Some(traits) = board.traits(piece).filter(|_| board.game.has_effects()) {
            add_changes(&mut drawn, board, piece, traits);
        }
        self.pieces.number(sparse(drawn))
    }

    fn dimension(&mut self, value: f64, parts: &Breakdown) -> Value {
        let term = |term: &TermShare| {
            let name = self.words.number(term.name.clone());
            let [own, opposing] = [&term.your_cards, &term.opp_cards]
                .map(|cards| cards.iter().map(|card| self.words.number(card.clone())).collect::<Value>());
            json!([name, figure(term.you, 2), figure(term.opp, 2), own, opposing])
        };
        let terms: Value = parts.terms.iter().map(term).collect();
        json!([figure(value, 4), figure(parts.raw, 2), figure(parts.cap, 2), terms])
    }
}

/// How a permanent differs from the front of its card.
fn add_changes(drawn: &mut Value, board: &Board, piece: Piece, traits: &Traits) {
    let Some(face) = &traits.face else { return };
    let faces = piece.card.map_or(&[][..], |card| board.game.card(card).read());
    let is_face_down = board.object(piece).is_some_and(|object| object.is_face_down());
    match faces.iter().position(|own| Arc::ptr_eq(own, face)) {
        Some(0) => {}
        Some(index) => drawn["face"] = index.into(),
        None if is_face_down => {}
        None => drawn["copyOf"] = face.name.as_str().into(),
    }
    let has_same_types = traits.types().types == face.types.types
        && traits.types().subtypes.iter().all(|subtype| face.types.has_subtype(subtype));
    if !has_same_types {
        drawn["type"] = traits.types().to_string().into();
    }
    let printed = Traits::printed(face).keywords();
    let now = traits.keywords();
    drawn["gains"] = now.iter().filter(|name| !printed.contains(name)).cloned().collect();
    drawn["loses"] = printed.iter().filter(|name| !now.contains(name)).cloned().collect();
}

fn size_of_zone(board: &Board, role: Role, player: PlayerId) -> Option<i64> {
    board.state.table.zone(board.replay().zone_with(role, Some(player))?).count().map(|count| count.max(0))
}

fn counters(counters: &Counters) -> Value {
    counters.iter().map(|(kind, count)| json!([&**kind, count])).collect()
}

/// What is printed on a card. A land takes the colours of its mana.
pub(super) fn card(file: &GameFile, id: CardId) -> Value {
    let card = file.card(id);
    let printed = card.printed();
    let size = printed.power.as_ref().zip(printed.toughness.as_ref()).map(|(power, life)| format!("{power}/{life}"));
    let colors = if card.has_type("land") { card.color_identity() } else { card.colors() };
    json!({
        "name": file.replay.card(id).name, "cost": printed.cost, "type": printed.type_line, "text": printed.text,
        "size": size.or_else(|| printed.loyalty.clone()), "colors": colors.colored().letters(),
    })
}
