//! The permanents of a game at chosen moments, as plain values.

use std::convert::Infallible;
use std::rc::Rc;
use std::sync::Arc;

use super::{Board, Coverage, CoverageMeter};
use crate::effects::{Aspects, Change, Marks, Types};
use crate::load::{Failure, GameFile};
use crate::play::{Applied, SizeCause, SizePart, Traits};
use crate::replay::{Moment, State};
use crate::table::{Entity, ObjectId, PlayerId, Role};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum When {
    TurnEnds,
    /// Just before each.
    Decisions,
    End,
    /// Just before the event with this number.
    Before(i64),
}

pub struct Listing {
    pub file: String,
    pub positions: Vec<ListedPosition>,
    pub coverage: Coverage,
}

pub struct ListedPosition {
    pub turn: u32,
    /// The event that comes next if `is_before`, and otherwise the last one applied.
    pub event: Option<i64>,
    pub is_before: bool,
    pub players: Vec<ListedPlayer>,
    pub permanents: Vec<Permanent>,
}

pub struct ListedPlayer {
    pub id: String,
    pub name: Option<String>,
    pub life: Option<i64>,
    pub hand: Option<i64>,
    pub is_active: bool,
}

pub struct Permanent {
    pub id: String,
    pub name: Option<String>,
    pub zone: String,
    pub controller: Option<String>,
    pub types: crate::effects::TypeLine,
    /// Only a creature has a size.
    pub power: Option<i64>,
    pub toughness: Option<i64>,
    pub keywords: Vec<String>,
    /// The marks that are no keywords, such as `cant_block`.
    pub marks: Vec<String>,
    /// Its id and its name.
    pub attached_to: Option<(String, String)>,
    pub is_tapped: bool,
    pub is_face_down: bool,
    pub is_summoning_sick: bool,
    pub counters: Vec<(String, i64)>,
    pub damage: i64,
    /// What words that are not understood may have changed.
    pub in_doubt: Vec<String>,
    /// Where each of those values comes from, if that was asked for.
    pub reasons: Vec<Reason>,
}

/// Each card is named as a message names it.
pub enum Reason {
    Size(SizePart, Option<String>),
    /// With the card that it comes from. None for what only the log says.
    Changed(Arc<Change>, Option<String>),
    /// The log keeps its size, types or keywords up to date.
    Stated,
    /// A card, and its words that may touch it.
    Doubt(Option<String>, String),
}

/// What `board` shows of a permanent.
const SHOWN: Aspects = Aspects::SIZE.union(Aspects::TYPES).union(Aspects::KEYWORDS).union(Aspects::CONTROL);

pub fn list_game(file: &Rc<GameFile>, when: When, view: Option<PlayerId>, explains: bool) -> Result<Listing, Failure> {
    let events = &file.replay.events;
    let mut meter = CoverageMeter::new(file);
    let mut positions = Vec::new();
    let Ok(_) = file.fold(|moment, state: &Rc<State>| {
        meter.observe(moment, state);
        let next = match moment {
            Moment::Event(at) => Some(&events[at]),
            _ => None,
        };
        let is_due = match when {
            When::TurnEnds => {
                matches!(moment, Moment::TurnEnd) || (matches!(moment, Moment::End) && positions.is_empty())
            }
            When::Decisions => next.is_some_and(|next| next.statement.is_decision()),
            When::End => matches!(moment, Moment::End),
            When::Before(number) => {
                let past_last = events.last().map_or(0, |last| last.number.saturating_add(1));
                next.is_some_and(|next| next.number == number) || (matches!(moment, Moment::End) && number == past_last)
            }
        };
        if is_due {
            let board = Board::new(file, state, view);
            meter.see_pile(&board.pile(Role::Field, None));
            let asked = if let When::Before(number) = when { Some(number) } else { next.map(|next| next.number) };
            let event = asked.or(state.last_event().map(|last| events[last].number));
            positions.push(list_position(&board, event, asked.is_some(), explains));
        }
        Ok::<_, Infallible>(())
    });
    if let When::Before(number) = when
        && positions.is_empty()
    {
        let range = events
            .first()
            .zip(events.last())
            .map(|(first, last)| format!("; its events are {} to {}", first.number, last.number));
        return Err(Failure::Unusable(format!("it has no event {number}{}", range.unwrap_or_default())));
    }
    Ok(Listing { file: file.name.clone(), positions, coverage: meter.finish() })
}

fn list_position(board: &Board, event: Option<i64>, is_before: bool, explains: bool) -> ListedPosition {
    let replay = board.replay();
    let table = board.table();
    let mut players = Vec::new();
    for id in replay.player_ids() {
        players.push(ListedPlayer {
            id: replay.player(id).id.to_string(),
            name: replay.player(id).name.clone(),
            life: table.player(id).life(),
            hand: replay.zone_with(Role::Hand, Some(id)).and_then(|hand| table.zone(hand).count()),
            is_active: table.active() == Some(id),
        });
    }
    let permanents =
        board.scene().permanents().map(|(id, traits)| list_permanent(board, id, traits, explains)).collect();
    ListedPosition { turn: table.turn(), event, is_before, players, permanents }
}

fn list_permanent(board: &Board, id: ObjectId, traits: &Traits, explains: bool) -> Permanent {
    let replay = board.replay();
    let object = board.table().object(id);
    let has_size = traits.is(Types::CREATURE) || !board.game.has_effects();
    let is_in_doubt =
        |aspect: &Aspects| board.game.has_effects() && board.scene().doubt(Entity::Object(id), *aspect).is_some();
    let on_player =
        object.enchanted_player().map(|player| replay.player(player).id.to_string()).map(|id| (id.clone(), id));
    let host = object.attached_to().filter(|&host| board.table().is_in(host, Role::Field));
    Permanent {
        id: replay.object(id).id.to_string(),
        name: board.name(board.piece(id)).map(str::to_owned),
        zone: object.zone().map(|zone| replay.zone(zone).name.to_string()).unwrap_or_default(),
        controller: object.controller().map(|player| replay.player(player).id.to_string()),
        types: traits.types().clone(),
        power: traits.power.filter(|_| has_size),
        toughness: traits.toughness.filter(|_| has_size),
        keywords: traits.keywords(),
        marks: (traits.marks - Marks::KEYWORDS - Marks::SPENT - Marks::COPY).names(),
        attached_to: host
            .map(|host| (replay.object(host).id.to_string(), board.title(board.piece(host))))
            .or(on_player),
        is_tapped: object.is_tapped(),
        is_face_down: object.is_face_down(),
        is_summoning_sick: board.is_summoning_sick(board.piece(id)),
        counters: object.counters().iter().map(|(kind, count)| (kind.to_string(), count)).collect(),
        damage: object.damage(),
        in_doubt: SHOWN.iter().filter(is_in_doubt).collect::<Aspects>().names(),
        reasons: if explains { reasons(board, id, traits, has_size) } else { Vec::new() },
    }
}

fn reasons(board: &Board, id: ObjectId, traits: &Traits, has_size: bool) -> Vec<Reason> {
    let scene = board.scene();
    let title = |card: ObjectId| if card == id { "its own text".to_owned() } else { board.title(board.piece(card)) };
    let mut reasons = Vec::new();
    for part in scene.size_parts(id).into_iter().filter(|_| has_size) {
        let card = match part.cause {
            SizeCause::Set(card) | SizeCause::Added(card) | SizeCause::Switched(card) => Some(title(card)),
            _ => None,
        };
        reasons.push(Reason::Size(part, card));
    }
    for Applied { source, change, .. } in &traits.applied {
        if !matches!(**change, Change::Unread(_)) && change.aspects() != Aspects::SIZE {
            reasons.push(Reason::Changed(change.clone(), source.map(title)));
        }
    }
    if board.table().object(id).stated().is_some() {
        reasons.push(Reason::Stated);
    }
    if let Some(doubt) = scene.doubt(Entity::Object(id), SHOWN).filter(|_| board.game.has_effects()) {
        reasons.push(Reason::Doubt(doubt.card.map(title), doubt.words.to_string()));
    }
    reasons
}
