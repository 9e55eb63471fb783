//! What the cards do: a permanent's true traits, what it may do in combat, and what is in doubt.

use rhai::{Dynamic, ImmutableString, Map};

use super::{Api, Card, Cards, Fallible, Give, State, mistake};
use crate::effects::{Aspects, Marks};
use crate::pack::PackError;
use crate::play::{Barred, Scene, SizeCause, SizePart};
use crate::table::{Entity, ObjectId};

type Test = fn(&Scene, ObjectId) -> Result<(), Barred>;

impl Card {
    /// False off the battlefield.
    fn passes(&self, test: Test) -> bool {
        self.piece.object.is_some_and(|id| test(&self.board.scene(), id).is_ok())
    }

    fn size_parts(&self) -> Vec<Map> {
        let parts = self.piece.object.map(|id| self.board.scene().size_parts(id)).unwrap_or_default();
        parts.into_iter().map(|part| self.size_part(part)).collect()
    }

    fn size_part(&self, part: SizePart) -> Map {
        let (cause, card) = match part.cause {
            SizeCause::Printed => ("printed", None),
            SizeCause::Set(card) => ("set", Some(card)),
            SizeCause::Counters => ("counters", None),
            SizeCause::Added(card) => ("added", Some(card)),
            SizeCause::Switched(card) => ("switched", Some(card)),
            SizeCause::Stated => ("stated", None),
        };
        let fields: [(&str, Dynamic); 4] = [
            ("cause", cause.into()),
            ("card", Card::maybe(&self.board, card).give()),
            ("power", part.power.give()),
            ("toughness", part.toughness.give()),
        ];
        fields.into_iter().map(|(name, value)| (name.into(), value)).collect()
    }

    fn may_block(&self, attacker: &Card) -> bool {
        let (Some(blocker), Some(attacker)) = (self.piece.object, attacker.piece.object) else { return false };
        self.board.scene().may_block(blocker, attacker)
    }
}

impl Cards {
    fn passing(&self, test: Test) -> Self {
        let scene = self.board.scene();
        self.keep(|piece| piece.object.is_some_and(|id| test(&scene, id).is_ok()))
    }
}

fn mark(name: &str) -> Fallible<Marks> {
    let names = Marks::all().names();
    Marks::try_from(name.to_owned())
        .map_err(|_| mistake(PackError::unknown("mark", name, names.iter().map(String::as_str))))
}

pub(super) fn aspect(name: &str) -> Fallible<Aspects> {
    let names = Aspects::all().names();
    Aspects::try_from(vec![name.to_owned()])
        .map_err(|_| mistake(PackError::unknown("aspect", name, names.iter().map(String::as_str))))
}

pub fn register(api: &mut Api) {
    api.host::<Card>()
        .get("keywords", "A permanent's keywords now, as cards write them.", |card| {
            Some(card.board.traits(card.piece)?.keywords())
        })
        .get(
            "size_parts",
            "What makes up its size: maps of `cause` (printed, set, counters, added, switched or stated), `card`, `power` and `toughness`.",
            Card::size_parts,
        )
        .get("can_attack", "Whether it can attack as things stand.", |card| card.passes(|scene, id| scene.can_attack(id)))
        .get("can_block", "Whether it can block as things stand.", |card| card.passes(|scene, id| scene.can_block(id)))
        .get("understood", "Whether every line of its text is understood.", |card| {
            card.board.facts(card.piece).is_some_and(|facts| facts.read().iter().all(|face| face.is_understood()))
        })
        .get("has_targets", "For a card at hand, whether there is something for each target that it needs.", |card| {
            card.board.has_targets(card.piece)
        })
        .call("may_block(attacker)", "Whether it could block that creature, were it untapped.", |card, attacker: Card| {
            Ok(card.may_block(&attacker))
        })
        .call("marked(mark)", "Whether a permanent has a mark of docs/effects.md, such as `temporary`.", |card, name: ImmutableString| {
            let wanted = mark(&name)?;
            Ok(card.board.traits(card.piece).is_some_and(|traits| traits.has(wanted)))
        })
        .call(
            "in_doubt(aspect)",
            "Whether words that are not understood may touch this aspect of it, such as `size`.",
            |card, name: ImmutableString| {
                let asked = aspect(&name)?;
                Ok(card.piece.object.is_some_and(|id| card.board.scene().doubt(Entity::Object(id), asked).is_some()))
            },
        );
    api.host::<Cards>()
        .get("can_attack", "Those that can attack as things stand.", |cards| {
            cards.passing(|scene, id| scene.can_attack(id))
        })
        .get("can_attack_next_turn", "Those that can once their controller's next turn has begun.", |cards| {
            cards.passing(|scene, id| scene.can_attack_next_turn(id))
        })
        .get("can_ever_attack", "Those that can once they are untapped and settled.", |cards| {
            cards.passing(|scene, id| scene.can_ever_attack(id))
        })
        .get("can_block", "Those that can block as things stand.", |cards| {
            cards.passing(|scene, id| scene.can_block(id))
        })
        .get("can_ever_block", "Those that can once they are untapped.", |cards| {
            cards.passing(|scene, id| scene.can_ever_block(id))
        })
        .get("with_targets", "Those that do not lack a target.", |cards| {
            cards.keep(|piece| cards.board.has_targets(piece))
        })
        .call("marked(mark)", "The permanents among them that have a mark.", |cards, name: ImmutableString| {
            let wanted = mark(&name)?;
            Ok(cards.keep(|piece| cards.board.traits(piece).is_some_and(|traits| traits.has(wanted))))
        });
    api.host::<State>().call(
        "in_doubt(aspect)",
        "Whether words that are not understood may touch this aspect of any permanent or player.",
        |state, name: ImmutableString| Ok(state.0.scene().any_doubt(aspect(&name)?).is_some()),
    );
}
