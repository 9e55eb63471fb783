//! How a turn is likely to end. A position inside a turn is worth that, so the expected play changes nothing.

use super::replies::unseen_in_hand;
use super::{Line, Reply, Search, Start};
use crate::play::{Position, Stage};
use crate::replay::CardText;
use crate::table::{Action, Deed, PlayerId, Role};

impl<'a> Search<'a> {
    /// The tables on which the turn may end, with weights that sum to 1. Empty once the active player has no more to do.
    pub fn ahead(&self, start: Start) -> Vec<Reply> {
        let is_under_way = Stage::of(start.table) != Stage::Over && start.table.is_contested();
        let Some(player) = start.table.active().filter(|_| is_under_way) else { return Vec::new() };
        let mut position = self.position(start);
        if Stage::of(position.table()) == Stage::BeforeMain {
            position.begin_main_phase(player, self);
        }
        let mut ends = Vec::new();
        for (weight, start) in self.with_likely_cards(position, player) {
            let line = self.best_from(Line::new(&start, player), 1).swap_remove(0);
            if !line.wins() {
                ends.push(Reply { weight, table: line.position.into_table() });
                continue;
            }
            // If the win is stopped, the game goes on from about here.
            let may_be_stopped =
                start.scene().players().any(|other| other != player && self.may_have_answer(&start, other));
            let unseen = &self.settings.unseen;
            let chance = if may_be_stopped { unseen.win_against_cards } else { unseen.win_against_nothing };
            let chance = chance.clamp(0.0, 1.0);
            ends.push(Reply { weight: weight * chance, table: line.position.into_table() });
            ends.push(Reply {
                weight: weight * (1.0 - chance),
                table: self.pass(&start, player).position.into_table(),
            });
        }
        ends
    }

    fn may_have_answer(&self, position: &Position, player: PlayerId) -> bool {
        self.may_have_trick(position, player) || !self.tricks(position, player).is_empty()
    }

    /// The position with stand-ins for what a hand that is out of sight may bring, each with its chance.
    fn with_likely_cards(&self, position: Position<'a>, player: PlayerId) -> Vec<(f64, Position<'a>)> {
        let unseen = &self.settings.unseen;
        let chance_of = |share: f64, position: &Position| {
            1.0 - (1.0 - share.clamp(0.0, 1.0)).powf(unseen_in_hand(position.table(), player) as f64)
        };
        let has_land =
            position.table().player(player).this_turn().lands > 0 || !self.lands(&position, player).is_empty();
        let land_chance = if has_land { 0.0 } else { chance_of(unseen.land_share, &position) };
        let with_land = (land_chance > 0.0).then(|| self.with_unseen_land(position.clone(), player));
        let mut likely = Vec::new();
        for (chance, position) in [(land_chance, with_land), (1.0 - land_chance, Some(position))] {
            let Some(position) = position else { continue };
            let mana = position.purse(player).total().min(unseen.creature.most_mana);
            // Few spells cost only one.
            let spell_chance = chance_of(unseen.spell_share * f64::from(mana.min(3)) / 3.0, &position);
            if spell_chance > 0.0 {
                likely.push((chance * spell_chance, self.with_unseen_creature(position.clone(), player, mana)));
            }
            likely.push((chance * (1.0 - spell_chance), position));
        }
        likely
    }

    fn with_unseen_land(&self, mut position: Position<'a>, player: PlayerId) -> Position<'a> {
        let land = &self.settings.unseen.land;
        position.act(Action::Record { player, deed: Deed::PlayLand });
        let text = CardText {
            name: land.name.clone(),
            cost: Some(String::new()),
            type_line: Some(land.type_line.clone()),
            text: Some(land.text.clone()),
            ..CardText::default()
        };
        self.with_stand_in(position, player, text)
    }

    fn with_unseen_creature(&self, mut position: Position<'a>, player: PlayerId, mana: u32) -> Position<'a> {
        let creature = &self.settings.unseen.creature;
        let cost = crate::mana::ManaCost::default().with_generic(mana);
        let size = (creature.size + creature.size_per_mana * f64::from(mana)).round().to_string();
        position.pay(player, &cost);
        position.act(Action::Record { player, deed: Deed::Cast });
        let text = CardText {
            name: creature.name.clone(),
            cost: Some(cost.to_string()),
            type_line: Some(creature.type_line.clone()),
            text: Some(String::new()),
            power: Some(size.clone()),
            toughness: Some(size),
            ..CardText::default()
        };
        self.with_stand_in(position, player, text)
    }

    fn with_stand_in(&self, mut position: Position<'a>, player: PlayerId, text: CardText) -> Position<'a> {
        let hand = position.table().layout().zone_with(Role::Hand, Some(player));
        position.act(Action::MoveUnseen { from: hand, to: None });
        let id = position.add_object(self.cards.token_card(text), player, false);
        position.enter(id, player, false, None);
        position.run_triggers(self);
        position
    }
}
