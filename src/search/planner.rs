//! The best ways for the active player to finish a turn.
//!
//! For each land, sets of spells are built up a card at a time, each card at its best aim. The sets that are worth most go
//! on to combat, as does any that might win there. Everything is cast before combat, where it can only do more.

use super::worth::life_left;
use super::{Line, Search, Timing};
use crate::effects::{Ability, Marks};
use crate::play::{Play, Position, Stage};
use crate::table::{Entity, ObjectId, PlayerId};

impl<'a> Search<'a> {
    /// At least one, best first. `line` is in a turn of its player's, with nothing on the stack.
    pub fn best_from(&self, mut line: Line<'a>, count: usize) -> Vec<Line<'a>> {
        let player = line.player;
        if Stage::of(line.position.table()) == Stage::BeforeMain {
            line.position.begin_main_phase(player, self);
        }
        let stage = Stage::of(line.position.table());
        if stage == Stage::Over || !line.position.table().is_contested() {
            return vec![self.ended(line)];
        }
        if stage == Stage::Combat {
            let attack = self.best_attack(&line.position, player);
            return self.best_from(self.attack_with(line, attack), count);
        }
        let mut plans = self.plans(line);
        plans.sort_by(|one, other| other.worth.total_cmp(&one.worth));
        let mut finished = Vec::new();
        let mut tries_at_a_win = usize::from(self.settings.limits.finalists);
        for (rank, mut plan) in plans.into_iter().enumerate() {
            if rank >= count {
                if tries_at_a_win == 0 || stage != Stage::FirstMain || !self.might_win(&plan.position, player) {
                    continue;
                }
                tries_at_a_win -= 1;
            }
            if stage == Stage::FirstMain && plan.position.table().is_contested() {
                plan.position.begin_combat(player, self);
                let attack = self.best_attack(&plan.position, player);
                plan = self.attack_with(plan, attack);
            }
            let plan = self.ended(plan);
            if rank < count || plan.wins() {
                finished.push(plan);
            }
        }
        finished.sort_by(|one, other| other.worth.total_cmp(&one.worth));
        finished.truncate(count.max(1));
        finished
    }

    /// Ends the turn, whoever's it is.
    pub(super) fn ended(&self, mut line: Line<'a>) -> Line<'a> {
        if let Some(active) = line.position.table().active() {
            line.position.end_turn(active, self);
        }
        line.worth = self.settings.worth.lead(&line.position, line.player);
        line
    }

    /// Declares an attack, lets each defender block as well as they can, and deals the damage.
    pub(super) fn attack_with(&self, mut line: Line<'a>, attack: Vec<(ObjectId, Entity)>) -> Line<'a> {
        if !attack.is_empty() {
            line = self.then(line, Play::Attack(attack));
            for defender in line.position.scene().players().collect::<Vec<PlayerId>>() {
                let blocks = self.best_blocks(&line.position, defender);
                if !blocks.is_empty() {
                    line.before_blocks.get_or_insert_with(|| Box::new(line.position.clone()));
                    line.position.make(defender, &Play::Block(blocks), self);
                }
            }
            line.before_damage = Some(Box::new(line.position.clone()));
        }
        line.position.finish_combat(self);
        line
    }

    pub(super) fn best_attack(&self, position: &Position, player: PlayerId) -> Vec<(ObjectId, Entity)> {
        let scene = position.scene();
        let mut best: Option<(f64, Vec<(ObjectId, Entity)>)> = None;
        if !scene.permanents_of(player).any(|(id, _)| scene.can_attack(id).is_ok()) {
            return Vec::new();
        }
        for defender in scene.players().filter(|&other| scene.are_rivals(player, other)) {
            let skirmish = self.skirmish(&scene, player, defender);
            let attack = skirmish.attacks(&[]).into_iter().next().unwrap_or_default();
            let gain = skirmish.worth_of_attack(&attack) - skirmish.worth_of_attack(&[]);
            if best.as_ref().is_none_or(|(most, _)| gain > *most) {
                best = Some((gain, attack));
            }
        }
        best.map(|(_, attack)| attack).unwrap_or_default()
    }

    /// Whether the attackers have the power to, were none blocked.
    fn might_win(&self, position: &Position, player: PlayerId) -> bool {
        let scene = position.scene();
        let mut damage = 0.0;
        for (id, traits) in scene.permanents_of(player).filter(|(id, _)| scene.can_attack(*id).is_ok()) {
            damage += scene.fighter(id).power as f64 * if traits.has(Marks::DOUBLE_STRIKE) { 2.0 } else { 1.0 };
        }
        scene.players().any(|other| scene.are_rivals(player, other) && life_left(&scene, other) <= damage)
    }

    /// Each set of plays, with its quick worth. Doing nothing is one of them, unless there is a land to play.
    fn plans(&self, line: Line<'a>) -> Vec<Line<'a>> {
        let mut starts = self.after_each_land(&line);
        if starts.is_empty() {
            starts.push(line);
        }
        let most = usize::from(self.settings.limits.plans).div_ceil(starts.len()).max(1);
        let mut plans = Vec::new();
        for start in starts {
            let spells = self.spells(&start.position, start.player);
            let limit = plans.len() + most;
            self.add_plans(self.weighed(start), &spells, limit, &mut plans);
        }
        plans
    }

    /// Of lands that allow the same plays, the one that adds most to the colours in play stands for all.
    fn after_each_land(&self, line: &Line<'a>) -> Vec<Line<'a>> {
        let player = line.player;
        let spells = self.spells(&line.position, player);
        let mut found: Vec<((u32, Vec<ObjectId>), usize, Line)> = Vec::new();
        for land in self.lands(&line.position, player) {
            let after = self.then(line.clone(), land);
            let scene = after.position.scene();
            let purse = after.position.purse(player);
            let mut castable = spells.clone();
            castable.retain(|&card| !self.affordable(&scene, &purse, card, player, Timing::Any).is_empty());
            let allows = (if castable.is_empty() { 0 } else { purse.total() }, castable);
            let sources = scene.permanents_of(player).filter_map(|(id, _)| scene.mana_source(id));
            let colors = sources.fold(Default::default(), |all, source| source.makes.colors().union(all));
            let colors = colors.count() as usize;
            match found.iter().position(|(other, ..)| *other == allows) {
                Some(same) if found[same].1 >= colors => {}
                Some(same) => found[same] = (allows, colors, after),
                None => found.push((allows, colors, after)),
            }
        }
        found.into_iter().map(|(.., line)| line).collect()
    }

    fn add_plans(&self, line: Line<'a>, spells: &[ObjectId], limit: usize, plans: &mut Vec<Line<'a>>) {
        let place = plans.len();
        plans.push(line.clone());
        let purse = line.position.purse(line.player);
        let table = line.position.table();
        for (nth, &card) in spells.iter().enumerate().filter(|_| table.is_contested()) {
            let is_copy_of_last = nth > 0 && table.object(spells[nth - 1]).card() == table.object(card).card();
            if plans.len() >= limit || is_copy_of_last {
                continue;
            }
            let casts = self.casts(&line.position.scene(), &purse, card, line.player, Timing::Any);
            if let Some(longer) = self.best_of(&line, casts) {
                self.add_plans(longer, &spells[nth + 1..], limit, plans);
            }
        }
        if let Some(longer) = self.with_abilities(&line) {
            plans[place] = longer;
        }
    }

    /// The line with the best one of some plays.
    fn best_of(&self, line: &Line<'a>, plays: Vec<Play>) -> Option<Line<'a>> {
        let mut best: Option<(f64, Line)> = None;
        let is_choice = plays.len() > 1;
        for play in plays {
            let longer = self.weighed(self.then(line.clone(), play));
            let mut worth = longer.worth;
            if is_choice {
                worth += self.settings.worth.passing_lead(&longer.position, line.player);
            }
            if best.as_ref().is_none_or(|(most, _)| worth > *most) {
                best = Some((worth, longer));
            }
        }
        best.map(|(_, line)| line)
    }

    /// What mana is left goes on abilities that help, each permanent's once. None if there are none.
    fn with_abilities(&self, line: &Line<'a>) -> Option<Line<'a>> {
        let has_use =
            |ability: &std::sync::Arc<Ability>| matches!(&**ability, Ability::Activated(it) if !it.makes_mana());
        let permanents = line.position.scene().permanents_of(line.player);
        let cards: Vec<ObjectId> =
            permanents.filter(|(_, traits)| traits.abilities().any(has_use)).map(|(id, _)| id).collect();
        let mut best: Option<Line> = None;
        for card in cards.into_iter().take(usize::from(self.settings.limits.aims)) {
            let so_far = best.as_ref().unwrap_or(line);
            let scene = so_far.position.scene();
            if scene.now.of(card).is_none() || !scene.table.is_contested() {
                continue;
            }
            let plays = self.activations(&scene, &so_far.position.purse(line.player), card, Timing::Any);
            if let Some(longer) = self.best_of(so_far, plays).filter(|longer| longer.worth > so_far.worth) {
                best = Some(longer);
            }
        }
        best
    }

    fn weighed(&self, mut line: Line<'a>) -> Line<'a> {
        line.worth = self.settings.worth.lead(&line.position, line.player);
        line
    }

    /// The other aims of a spell that are worth more by the quick worth, best first.
    pub fn other_aims(&self, position: &Position<'a>, player: PlayerId, played: &Play) -> Vec<Play> {
        let Play::Cast { card, way: played_way, .. } = played else { return Vec::new() };
        let start = Line::new(position, player);
        let least = self.weighed(self.then(start.clone(), played.clone())).worth;
        let mut better = Vec::new();
        for play in self.casts(&position.scene(), &position.purse(player), *card, player, Timing::Any) {
            let is_same_way = matches!(&play, Play::Cast { way, .. } if (way.face, way.is_usual) == (played_way.face, played_way.is_usual));
            let worth = self.weighed(self.then(start.clone(), play.clone())).worth;
            if is_same_way && worth > least && play.targets() != played.targets() {
                better.push((worth, play));
            }
        }
        better.sort_by(|one, other| other.0.total_cmp(&one.0));
        better.into_iter().take(usize::from(self.settings.limits.finalists)).map(|(_, play)| play).collect()
    }

    /// One play, and then the best finish of the turn. In another's turn, that player only makes their best attack.
    pub fn after_play(&self, position: &Position<'a>, player: PlayerId, play: Play) -> Line<'a> {
        let mut line = self.then(Line::new(position, player), play);
        let Some(active) = position.table().active().filter(|&active| active != player) else {
            return self.best_from(line, 1).swap_remove(0);
        };
        line.position = self.with_best_attack(line.position, active);
        self.ended(line)
    }

    /// The active player's combat, if it is still to come.
    pub(super) fn with_best_attack(&self, mut position: Position<'a>, active: PlayerId) -> Position<'a> {
        let stage = Stage::of(position.table());
        if stage > Stage::Combat || !position.table().is_contested() {
            return position;
        }
        if stage < Stage::Combat {
            position.begin_combat(active, self);
        }
        let attack = self.best_attack(&position, active);
        self.attack_with(Line::new(&position, active), attack).position
    }
}
