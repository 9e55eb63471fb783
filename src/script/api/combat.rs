//! The combat model: who can block whom, and what an attack does.

use std::rc::Rc;

use rhai::Array;

use super::{Api, Card, Cards, Fallible, Player};
use crate::board::Board;
use crate::play::{Outcome, Scene};
use crate::table::ObjectId;

#[derive(Clone)]
pub struct Fight {
    board: Rc<Board>,
    outcome: Rc<Outcome>,
}

impl Fight {
    fn cards(&self, ids: impl Iterator<Item = ObjectId>) -> Cards {
        let mut ids: Vec<ObjectId> = ids.collect();
        ids.sort_unstable();
        ids.dedup();
        Cards::new(&self.board, ids.into_iter().map(|id| self.board.piece(id)).collect())
    }
}

/// Those of the cards that are creatures on that board, each once.
fn creatures(board: &Board, cards: &Cards) -> Vec<ObjectId> {
    let mut ids: Vec<ObjectId> = cards.pile.pieces.iter().filter_map(|piece| piece.object).collect();
    ids.sort_unstable();
    ids.dedup();
    ids.retain(|&id| is_creature(board, id));
    ids
}

fn is_creature(board: &Board, id: ObjectId) -> bool {
    board.scene().now.of(id).is_some_and(|traits| traits.is_creature())
}

/// The attackers that pass a test against the blockers.
fn facing(attackers: &Cards, blockers: &Cards, test: fn(&Scene, ObjectId, &[ObjectId]) -> bool) -> Cards {
    let board = &attackers.board;
    let blockers = creatures(board, blockers);
    attackers.keep(|piece| piece.object.is_some_and(|id| is_creature(board, id) && test(&board.scene(), id, &blockers)))
}

fn attack_into(attackers: &mut Cards, defender: Player, blockers: Cards) -> Fight {
    let board = &attackers.board;
    let outcome = board.scene().attack_into(&creatures(board, attackers), defender.id, &creatures(board, &blockers));
    Fight { board: board.clone(), outcome: Rc::new(outcome) }
}

fn attack_with_blocks(attackers: &mut Cards, defender: Player, blocks: Array) -> Fallible<Fight> {
    let board = &attackers.board;
    let mut pairs = Vec::new();
    for block in blocks {
        let cards = block.into_typed_array::<Card>().unwrap_or_default();
        let [blocker, attacker] = cards.as_slice() else {
            return Err("a block must be a list of two cards: [blocker, attacker]".into());
        };
        if let (Some(blocker), Some(attacker)) = (blocker.piece.object, attacker.piece.object)
            && is_creature(board, blocker)
        {
            pairs.push((blocker, attacker));
        }
    }
    let outcome = board.scene().attack_with_blocks(&creatures(board, attackers), defender.id, &pairs);
    Ok(Fight { board: board.clone(), outcome: Rc::new(outcome) })
}

pub fn register(api: &mut Api) {
    api.host::<Cards>()
        .call(
            "blockable_by(blockers)",
            "Those that these creatures may block, tapped or not. Menace takes two.",
            |cards, blockers: Cards| {
                Ok(facing(cards, &blockers, |scene, id, blockers| scene.is_blockable(id, blockers)))
            },
        )
        .call(
            "safe_from(blockers)",
            "The creatures among them that none of these could block and kill by itself.",
            |cards, blockers: Cards| {
                Ok(facing(cards, &blockers, |scene, id, blockers| !scene.dies_to_a_block(id, blockers)))
            },
        );
    let about = "Their attack on a player, who blocks with these creatures so that least gets through. \
                 Whether a creature is ready is not asked: pass `can_attack` and `can_block`.";
    api.function("Cards", "attack_into(player, blockers)", "Fight", about, attack_into);
    let about = "Their attack on a player, with these blocks: a list of `[blocker, attacker]`, legal or not.";
    api.function("Cards", "attack_with_blocks(player, blocks)", "Fight", about, attack_with_blocks);
    api.host::<Fight>()
        .get("damage", "The life that the defending player loses. An unknown power counts as 1.", |fight| {
            fight.outcome.damage
        })
        .get("poison", "The poison counters that they get.", |fight| fight.outcome.poison)
        .get("attacker_gains", "The life that the attacking player gains by lifelink.", |fight| {
            fight.outcome.attacker_gains
        })
        .get("defender_gains", "Likewise for the defending player.", |fight| fight.outcome.defender_gains)
        .get("lethal", "Whether the defending player loses: by life, poison or commander damage.", |fight| {
            fight.outcome.is_lethal()
        })
        .get("dead", "The creatures of both sides that die.", |fight| fight.cards(fight.outcome.dead.iter().copied()))
        .get("blocked", "The attackers that are blocked.", |fight| {
            fight.cards(fight.outcome.blocks.iter().map(|&(_, attacker)| attacker))
        })
        .get("blockers", "The creatures that block.", |fight| {
            fight.cards(fight.outcome.blocks.iter().map(|&(blocker, _)| blocker))
        })
        .get(
            "exact",
            "False where there may be better blocks: there were too many to try, or a blocker has lifelink or can block several.",
            |fight| fight.outcome.is_exact,
        );
}
