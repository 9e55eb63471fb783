//! Where a line may lead, under each of the opponent's plausible replies.

use std::sync::Arc;

use super::{Line, Search};
use crate::effects::{Amount, Change, Duration};
use crate::play::Position;
use crate::table::{Action, ObjectId, PlayerId, Role, Table};

pub struct Reply {
    /// The weights of a line's replies need not sum to 1.
    pub weight: f64,
    pub table: Table,
}

impl<'a> Search<'a> {
    /// The same kinds of reply, in the same order, for every line from one position. `with_trick` adds a trick in combat.
    pub fn replies(&self, line: &Line<'a>, with_trick: bool) -> Vec<Reply> {
        let weights = &self.settings.replies;
        let mut replies = vec![
            Reply { weight: weights.plain, table: line.position.table().clone() },
            Reply { weight: weights.swing_back, table: self.swing_back(line.position.clone()).into_table() },
        ];
        if with_trick {
            replies.push(Reply { weight: weights.trick, table: self.with_trick(line).into_table() });
        }
        replies
    }

    /// The next player's turn, with nothing but their best attack.
    pub fn swing_back(&self, mut position: Position<'a>) -> Position<'a> {
        let next = position.table().active().and_then(|active| position.scene().next_player(active));
        let Some(next) = next.filter(|_| position.table().is_contested()) else { return position };
        position.begin_turn(next, self);
        let mut position = self.with_best_attack(position, next);
        position.end_turn(next, self);
        position
    }

    /// Whether a player has a card that is out of sight, and mana for it.
    pub fn may_have_trick(&self, position: &Position, player: PlayerId) -> bool {
        unseen_in_hand(position.table(), player) > 0 && position.purse(player).total() > 0
    }

    /// The line's combat, with the boost that is worst for its player. The opponent uses it only if it is worth a card.
    fn with_trick(&self, line: &Line<'a>) -> Position<'a> {
        let mut worst = (self.settings.worth.lead(&line.position, line.player), None);
        let Some(before) = &line.before_damage else { return line.position.clone() };
        let scene = before.scene();
        let is_rivals =
            |id: &ObjectId| scene.table.object(*id).controller().is_some_and(|it| scene.are_rivals(it, line.player));
        let fighters: Vec<ObjectId> = scene.table.combatants().iter().copied().filter(is_rivals).collect();
        for &id in fighters.iter().take(usize::from(self.settings.limits.aims)) {
            let Some(rival) = scene.table.object(id).controller() else { continue };
            let mut other = Line::new(before, line.player);
            let size = Amount::Number(self.settings.unseen.trick.into());
            other.position.last(id, Arc::new(Change::Size(size.clone(), size)), Duration::EndOfTurn, id, rival);
            let hand = scene.table.layout().zone_with(Role::Hand, Some(rival));
            other.position.act(Action::MoveUnseen { from: hand, to: None });
            other.position.finish_combat(self);
            let is_own_turn = scene.table.active() == Some(line.player);
            let other = if is_own_turn { self.best_from(other, 1).swap_remove(0) } else { self.ended(other) };
            if other.worth < worst.0 {
                worst = (other.worth, Some(other.position));
            }
        }
        worst.1.unwrap_or_else(|| line.position.clone())
    }
}

pub fn unseen_in_hand(table: &Table, player: PlayerId) -> i64 {
    table.layout().zone_with(Role::Hand, Some(player)).map_or(0, |hand| table.zone(hand).unseen().max(0))
}
