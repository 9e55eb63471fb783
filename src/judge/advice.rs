//! The best few lines from one position.

use super::Judge;
use super::words::{capitalized, name_of};
use crate::effects::Aspects;
use crate::pack::PackError;
use crate::play::{Play, Position, Stage};
use crate::search::{Line, Start, unseen_in_hand};
use crate::table::{Entity, PlayerId, Role};

pub struct Advice {
    pub turn: u32,
    /// Whose choice it is.
    pub player_id: String,
    pub player_name: String,
    /// Best first.
    pub lines: Vec<AdvisedLine>,
    /// What the lines do not take into account.
    pub caveats: Vec<String>,
}

pub struct AdvisedLine {
    /// In order, each in words. Doing nothing is one.
    pub plays: Vec<String>,
    /// All of them, as a sentence.
    pub text: String,
    pub win_probability: f64,
}

impl Judge<'_> {
    /// The defender's blocks if an attack has just been declared, and otherwise the rest of the active player's turn.
    /// None if neither has anything left to choose.
    pub fn advise(&self, start: Start, awaits_blocks: bool, count: usize) -> Result<Option<Advice>, PackError> {
        let table = start.table;
        let attacked = table.combatants().iter().find_map(|&id| table.object(id).attack_target());
        let defender = attacked.and_then(|it| it.player().or_else(|| table.object(it.object()?).controller()));
        let defender = defender.filter(|_| awaits_blocks);
        let is_open = Stage::of(table) != Stage::Over && table.is_contested();
        let Some(player) = defender.or(table.active()).filter(|_| is_open) else { return Ok(None) };
        let position = self.search().position(Start { view: Some(player), ..start });
        let lines = if defender.is_some() {
            self.block_lines(&position, player)
        } else {
            self.turn_lines(&position, player, count)
        };
        let scene = position.scene();
        let with_trick = self.fears_trick(&position, player);
        let mut advised: Vec<AdvisedLine> = Vec::new();
        let mut caveats = self.caveats(&position, player);
        for line in lines {
            let mut plays: Vec<String> = line.plays.iter().map(|play| self.play_in_words(&scene, play)).collect();
            if plays.is_empty() {
                plays.push(self.settings.words.pass.clone());
            }
            if line.position.is_cut_short {
                caveats.push("a chain of triggers was cut short".to_owned());
            }
            if advised.iter().all(|other| other.plays != plays) {
                let text = capitalized(&plays.join(&self.settings.words.then));
                advised.push(AdvisedLine { plays, text, win_probability: self.score(&line, with_trick)?.mean() });
            }
        }
        advised.sort_by(|one, other| other.win_probability.total_cmp(&one.win_probability));
        advised.truncate(count);
        caveats.dedup();
        let player_name = self.names[player.index()].clone();
        let player_id = self.game.replay.player(player).id.to_string();
        Ok(Some(Advice { turn: table.turn(), player_id, player_name, lines: advised, caveats }))
    }

    fn block_lines<'a>(&'a self, position: &Position<'a>, player: PlayerId) -> Vec<Line<'a>> {
        let search = self.search();
        let best = search.best_blocks(position, player);
        let mut all = search.other_blocks(position, player, &best);
        all.insert(0, best);
        all.iter().map(|blocks| search.after_blocks(position, player, blocks)).collect()
    }

    /// The best plans, and the very best one with other attacks.
    fn turn_lines<'a>(&'a self, position: &Position<'a>, player: PlayerId, count: usize) -> Vec<Line<'a>> {
        let search = self.search();
        let count = count.max(usize::from(self.search_settings.limits.finalists));
        let mut lines = search.best_from(Line::new(position, player), count);
        let Some(best) = lines.first().filter(|_| Stage::of(position.table()) <= Stage::Combat) else { return lines };
        let mut before_attack = Line::new(position, player);
        for play in best.plays.iter().take_while(|play| !matches!(play, Play::Attack(_))) {
            before_attack = search.then(before_attack, play.clone());
        }
        for attack in search.good_attacks(&before_attack.position, player, &[]) {
            let mut line = search.after_attack(&before_attack.position, player, &attack);
            line.plays.splice(..0, before_attack.plays.iter().cloned());
            lines.push(line);
        }
        lines
    }

    fn caveats(&self, position: &Position, player: PlayerId) -> Vec<String> {
        let scene = position.scene();
        let mut caveats = Vec::new();
        if unseen_in_hand(scene.table, player) > 0 {
            caveats.push("some of the hand is unknown".to_owned());
        }
        let mut cards = scene.table.objects_in(Role::Hand, Some(player));
        cards.retain(|&id| scene.face(id).is_some_and(|face| !face.is_understood()));
        let doubts =
            scene.permanents().filter_map(|(id, _)| scene.doubt(Entity::Object(id), Aspects::LASTING | Aspects::BANS));
        cards.extend(doubts.filter_map(|doubt| doubt.card));
        for card in cards {
            let caveat = format!("some of what {} does is not understood", name_of(&scene, card));
            if !caveats.contains(&caveat) {
                caveats.push(caveat);
            }
        }
        let creatures = |player| scene.permanents_of(player).filter(|(_, traits)| traits.is_creature()).count();
        let most = self.search().most_fighters();
        if scene.players().any(|player| creatures(player) > most) {
            caveats.push(format!("only the {most} strongest creatures on each side were weighed for combat"));
        }
        caveats
    }
}
