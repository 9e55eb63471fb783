//! One card: an object in the game, or an entry of a deck.

use std::rc::Rc;

use rhai::{Dynamic, ImmutableString};

use super::event::entity;
use super::{Api, Cards, Fallible, Player, Spot, mistake, text};
use crate::board::{Board, Piece, Trait};
use crate::pack::PackError;
use crate::replay::ObjectAudit;
use crate::table::{Object, ObjectId, Word};

#[derive(Clone)]
pub struct Card {
    pub board: Rc<Board>,
    pub piece: Piece,
}

impl Card {
    pub fn of(board: &Rc<Board>, id: ObjectId) -> Self {
        Self { board: board.clone(), piece: board.piece(id) }
    }

    pub fn maybe(board: &Rc<Board>, id: Option<ObjectId>) -> Option<Self> {
        id.map(|id| Self::of(board, id))
    }

    /// Such as `Forest (c12)`.
    pub fn title(&self) -> String {
        self.board.title(self.piece)
    }

    fn id(&self) -> Option<Word> {
        self.piece.object.map(|object| self.board.replay().object(object).id.clone())
    }

    fn object(&self) -> Option<&Object> {
        self.board.object(self.piece)
    }

    fn audit(&self) -> Option<ObjectAudit> {
        Some(self.board.state.audit.object(self.piece.object?))
    }

    fn is(&self, state: fn(&Object) -> bool) -> bool {
        self.object().is_some_and(state)
    }

    fn facts(&self) -> Option<&crate::cards::Card> {
        self.board.facts(self.piece).map(|card| &**card)
    }

    fn zone(&self) -> Option<ImmutableString> {
        let object = self.object()?;
        match object.zone() {
            Some(zone) => Some(text(&self.board.replay().zone(zone).name)),
            None if object.is_gone() => Some(text("none")),
            None => None,
        }
    }

    fn blocked(&self) -> Cards {
        let attackers = self.object().into_iter().flat_map(Object::blocked);
        Cards::new(&self.board, attackers.map(|&id| self.board.piece(id)).collect())
    }

    fn rules_text(&self) -> Option<ImmutableString> {
        let facts = self.facts()?;
        facts.printed().text.as_ref()?;
        Some(text(facts.rules_text()))
    }
}

pub fn tag(board: &Board, name: &str) -> Fallible<Trait> {
    board.trait_named(name).ok_or_else(|| {
        let tags = board.game.library.tags();
        mistake(PackError::unknown("tag", name, tags.ids().map(|tag| tags.name(tag))))
    })
}

pub fn tags(board: &Board, names: &[Dynamic]) -> Fallible<Vec<Trait>> {
    let mut tags = Vec::with_capacity(names.len());
    for name in names {
        let name = name.as_immutable_string_ref().map_err(|_| "a tag's name must be text")?;
        tags.push(tag(board, &name)?);
    }
    Ok(tags)
}

pub fn register(api: &mut Api) {
    register_facts(api);
    register_state(api);
}

fn register_state(api: &mut Api) {
    api.host::<Card>()
        .identified(Card::id)
        .get("id", "Such as `c12`. A card also compares equal to its id.", Card::id)
        .get("zone", "Such as `P1:hand`; `none` once it has left the game.", Card::zone)
        .get("zone_at", "Where it was put there.", |card| Spot::on(&card.board, card.audit()?.zone_at))
        .get("since_turn", "The turn in which it came there.", |card| card.object().map(|object| object.since_turn()))
        .get("named_at", "Where the file says which card it is.", |card| Spot::on(&card.board, card.audit()?.card_at))
        .get("owner", "Its owner.", |card| Player::maybe(&card.board, card.object()?.owner()))
        .get("controller", "Its controller.", |card| Player::maybe(&card.board, card.object()?.controller()))
        .get("owner_tags", "The mechanics that its owner's decklist gives it, the primary one first.", |card| {
            card.board.owner_tags(card.piece).to_vec()
        })
        .get("token", "Whether it is a token.", |card| card.is(Object::is_token))
        .get("tapped", "Whether it is tapped.", |card| card.is(Object::is_tapped))
        .get("tapped_at", "Where it was last tapped or untapped.", |card| {
            Spot::on(&card.board, card.audit()?.tapped_at)
        })
        .get("face_down", "Whether it is face down.", |card| card.is(Object::is_face_down))
        .get(
            "summoning_sick",
            "A creature without haste that its controller has not had since their latest turn began.",
            |card| card.board.is_summoning_sick(card.piece),
        )
        .get("damage", "The damage marked on it this turn.", |card| card.object().map_or(0, |object| object.damage()))
        .get("attacking", "Whether it is attacking.", |card| card.is(Object::is_attacking))
        .get("attacks", "The player or card that it attacks.", |card| {
            card.object()?.attack_target().map(|target| entity(&card.board, target))
        })
        .get("blocking", "Whether it is blocking.", |card| card.is(Object::is_blocking))
        .get("blocks", "The attackers that it blocks.", Card::blocked)
        .get("attached_to", "What it is attached to.", |card| Card::maybe(&card.board, card.object()?.attached_to()))
        .call(
            "counters(kind)",
            "How many counters of a kind it has, such as `+1/+1`.",
            |card, kind: ImmutableString| Ok(card.object().map_or(0, |object| object.counters().get(&kind))),
        )
        .call("seen_by(player)", "Whether that player has seen it.", |card, player: Player| {
            Ok(card.object().is_some_and(|object| object.seen_by().has(player.id)))
        });
}

fn register_facts(api: &mut Api) {
    api.host::<Card>()
        .get("name", "Its name.", |card| card.board.name(card.piece).map(text))
        .get("known", "Whether its types are known. Without them it has no tags.", |card| {
            card.board.is_known(card.piece)
        })
        .get("type_line", "Its type line: a permanent's as it is now.", |card| {
            card.facts()?.printed().type_line.as_deref().map(text)
        })
        .get("subtypes", "Its subtypes.", |card| card.facts().map_or_else(Vec::new, |facts| facts.subtypes().to_vec()))
        .get("text", "Its rules text as tags see it: lower case, no reminder text, `~` for itself.", Card::rules_text)
        .get("cost", "Its printed mana cost.", |card| card.facts()?.printed().cost.as_deref().map(text))
        .get("mana_value", "Its mana value.", |card| card.facts()?.mana_value())
        .get("colors", "Its colours, as letters in WUBRG order.", |card| {
            card.facts().map(|facts| facts.colors().letters())
        })
        .get("color_identity", "Its colour identity, likewise.", |card| {
            card.facts().map(|facts| facts.color_identity().letters())
        })
        .get("mana_made", "How much mana tapping it gives.", |card| {
            card.board.mana_source(card.piece).map_or(0, |source| source.amount())
        })
        .get("power", "With counters and every known effect. Unknown where it cannot be worked out.", |card| {
            card.board.power(card.piece)
        })
        .get("toughness", "Likewise.", |card| card.board.toughness(card.piece))
        .get("loyalty", "Its loyalty counters, or else its printed loyalty.", |card| card.board.loyalty(card.piece))
        .call(
            "has(tag)",
            "Whether it has a tag, or any of a list. Types and keywords are tags: `land`, `flying`.",
            |card, name: ImmutableString| Ok(card.board.has(card.piece, tag(&card.board, &name)?)),
        )
        .also("has", |card, names: rhai::Array| {
            Ok(tags(&card.board, &names)?.into_iter().any(|wanted| card.board.has(card.piece, wanted)))
        })
        .call(
            "amount(tag)",
            "The tag's amount on it, such as the damage of `reach_burn`. Unknown for X.",
            |card, name: ImmutableString| {
                let wanted = tag(&card.board, &name)?.tag();
                Ok(card.facts().and_then(|facts| facts.amount(wanted)))
            },
        )
        .call("has_type(name)", "Whether its type line has this type or subtype.", |card, name: ImmutableString| {
            Ok(card.facts().is_some_and(|facts| facts.has_type(&name)))
        });
}
