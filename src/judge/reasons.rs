//! Why one line is better than another, from where the two end.

use super::Judge;
use super::weigh::Scored;
use super::words::{fill, names_of};
use crate::play::{Play, Position};
use crate::search::Line;
use crate::table::{ObjectId, PlayerId, Role, Table};

pub(super) struct Reason {
    pub words: String,
    /// The game turns on it.
    pub is_decisive: bool,
}

type Ends<'e, 'a> = (&'e Line<'a>, &'e Scored);

impl Judge<'_> {
    /// None if there is none that a player would name.
    pub(super) fn reason(&self, start: &Position, (played, own): Ends, (other, scored): Ends) -> Option<Reason> {
        let words = &self.settings.words;
        let player = played.player;
        let is_lost =
            |scored: &Scored| scored.replies.iter().take(2).any(|reply| reply.table.player(player).has_lost());
        if other.wins() && !played.wins() {
            return Some(Reason { words: words.wins.clone(), is_decisive: true });
        }
        if is_lost(own) && !is_lost(scored) {
            return Some(Reason { words: words.survives.clone(), is_decisive: true });
        }
        let swung_back = own.replies.get(1).zip(scored.replies.get(1));
        let words = self
            .reason_in_plays(played, other)
            .or_else(|| self.reason_on_board(start, played, other))
            .or_else(|| self.reason_in_life(player, played.position.table(), other.position.table()))
            .or_else(|| swung_back.and_then(|(own, other)| self.reason_in_life(player, &own.table, &other.table)))?;
        Some(Reason { words, is_decisive: false })
    }

    fn reason_in_plays(&self, played: &Line, other: &Line) -> Option<String> {
        let words = &self.settings.words;
        let has_land = |line: &Line| line.plays.iter().any(|play| matches!(play, Play::Land(_)));
        if has_land(other) && !has_land(played) {
            return Some(words.more_land.clone());
        }
        let is_of_combat = |line: &Line| matches!(line.plays.first(), Some(Play::Attack(_) | Play::Block(_)));
        let is_answer = other.position.table().active() != Some(other.player)
            || other.plays.iter().all(|it| !it.targets().is_empty());
        let more = other.mana().saturating_sub(played.mana());
        let is_reason = more > 0 && !is_of_combat(played) && !is_of_combat(other) && !is_answer;
        is_reason.then(|| fill(&words.more_mana, &[("count", &more.to_string())]))
    }

    fn reason_on_board(&self, start: &Position, played: &Line, other: &Line) -> Option<String> {
        let words = &self.settings.words;
        let scene = start.scene();
        let stays = |line: &Line, id: ObjectId| line.position.table().is_in(id, Role::Field);
        let mut saved = Vec::new();
        let mut killed = Vec::new();
        let mut given_up = Vec::new();
        for (id, _) in scene.permanents() {
            let is_own = scene.table.object(id).controller() == Some(played.player);
            if stays(played, id) == stays(other, id) {
                continue;
            }
            if is_own && stays(other, id) {
                saved.push(id);
            } else if is_own {
                given_up.push(id);
            } else if stays(played, id) {
                killed.push(id);
            }
        }
        // Whether a creature that attacks in both lines lives is up to the opponent's blocks.
        let attacks_in = |line: &Line, id: ObjectId| line.attackers().iter().any(|(attacker, _)| *attacker == id);
        saved.retain(|&id| !attacks_in(played, id) || !attacks_in(other, id));
        if !saved.is_empty() {
            return Some(fill(&words.saves, &[("cards", &names_of(&scene, saved))]));
        }
        let life_of_rivals = |line: &Line| -> i64 {
            let rivals = scene.players().filter(|&rival| scene.are_rivals(played.player, rival));
            rivals.filter_map(|rival| line.position.table().player(rival).life()).fold(0, i64::saturating_add)
        };
        let more = life_of_rivals(played).saturating_sub(life_of_rivals(other));
        let added = super::combat::added_attackers(played, other);
        let can_be_blocked = |&id: &ObjectId| super::combat::can_be_blocked(&scene, id);
        if !added.is_empty() && !added.iter().any(can_be_blocked) {
            return Some(fill(&words.unblockable, &[("them", if added.len() == 1 { "it" } else { "them" })]));
        }
        if more > 0 && !added.is_empty() && given_up.is_empty() {
            return Some(fill(&words.more_damage, &[("count", &more.to_string())]));
        }
        if killed.is_empty() {
            return None;
        }
        let phrase = if given_up.is_empty() { &words.kills } else { &words.trades };
        Some(fill(phrase, &[("cards", &names_of(&scene, killed)), ("own", &names_of(&scene, given_up))]))
    }

    fn reason_in_life(&self, player: PlayerId, played: &Table, other: &Table) -> Option<String> {
        let saved = other.player(player).life()?.saturating_sub(played.player(player).life()?);
        (saved >= self.settings.fair.life.max(1))
            .then(|| fill(&self.settings.words.less_damage, &[("count", &saved.to_string())]))
    }
}
