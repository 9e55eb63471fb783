//! What only a sheet can say: attacks, blocks, life totals and losses.

use super::Reader;
use crate::formats::pcgn::header;
use crate::formats::pcgn::phrase::LifeChange;
use crate::formats::pcgn::short_form::items;
use crate::formats::text::Piece;
use crate::replay::Statement;
use crate::table::{Entity, ObjectId, PlayerId, Role};

/// Of those in one turn, how many are remembered.
const MOST_ATTACKERS: usize = 200;

impl<'a> Reader<'a> {
    pub(super) fn attack(&mut self, player: PlayerId, cards: Piece<'a>, defender: Option<Piece>) -> Option<()> {
        let defender = self.player_or(defender, self.after(player))?;
        if self.in_own_turn(player, "attack") {
            self.reach_combat();
        }
        let attackers = self.combatants(player, cards, "attack");
        self.clock.now.attackers.extend(&attackers);
        self.clock.now.attackers.truncate(MOST_ATTACKERS);
        attackers.iter().for_each(|&attacker| self.mention(attacker));
        let pairs = attackers.iter().map(|&attacker| (attacker, Some(Entity::Player(defender)))).collect();
        self.emit("DECLARE_ATTACKERS", Statement::Attack(pairs), Some(player), |_| {});
        for attacker in attackers {
            let text = self.table.get(attacker).card.and_then(|card| self.names.get(card).rules_text());
            let is_vigilance = |keyword: &str| {
                keyword.split('(').next().is_some_and(|word| word.trim().eq_ignore_ascii_case("vigilance"))
            };
            if !text.is_some_and(|text| text.split(['\n', ',']).any(is_vigilance)) {
                self.tap(attacker, true);
            }
        }
        Some(())
    }

    /// With no attacker named, it is the only one that there is.
    pub(super) fn block(&mut self, cards: Piece<'a>, attacker: Option<Piece<'a>>) -> Option<()> {
        let active = self.active()?;
        let player = self.entry().player.unwrap_or(self.after(active));
        let (field, attackers) = (self.zone(Role::Field, active), self.clock.now.attackers.clone());
        let blocked = match attacker {
            Some(written) => {
                let mut named = self.name(written, active, field, Some(false));
                let found = self.pick(named.card, field, |object, _| !attackers.contains(&object));
                let object = found.unwrap_or_else(|| self.supply(&mut named, field, active, "attack"));
                self.note_doubt(&mut named);
                Some(object)
            }
            None => attackers.first().copied().filter(|_| attackers.len() == 1),
        };
        let blockers = self.combatants(player, cards, "block");
        blockers.iter().chain(&blocked).for_each(|&object| self.mention(object));
        let pairs = blockers.into_iter().map(|blocker| (blocker, blocked)).collect();
        self.emit("DECLARE_BLOCKERS", Statement::Block(pairs), Some(player), |_| {});
        Some(())
    }

    /// Each name is of another copy, and of one that is untapped if there is one.
    fn combatants(&mut self, player: PlayerId, cards: Piece<'a>, purpose: &str) -> Vec<ObjectId> {
        let field = self.zone(Role::Field, player);
        let mut chosen = Vec::new();
        for (written, copies) in items(cards, |text| self.names.is_one_name(text)) {
            let mut named = self.name(written, player, field, Some(false));
            for _ in 0..copies {
                let best = self.pick(named.card, field, |object, copy| {
                    (copy.controller != player, chosen.contains(&object), copy.is_tapped)
                });
                let object = best.filter(|object| !chosen.contains(object));
                let object = object.unwrap_or_else(|| self.supply(&mut named, field, player, purpose));
                if self.table.get(object).controller != player {
                    self.note_others(object, &named, player, purpose);
                    self.carry(object, field, player);
                }
                chosen.push(object);
            }
            self.note_doubt(&mut named);
        }
        chosen
    }

    fn player_or(&mut self, written: Option<Piece>, otherwise: PlayerId) -> Option<PlayerId> {
        let Some(written) = written else { return Some(otherwise) };
        let player = header::player(&self.builder.replay, written.text);
        if player.is_none() {
            self.builder.note(self.entry().fact("unknown_player", written));
        }
        player
    }

    pub(super) fn life(&mut self, mover: PlayerId, named: Option<Piece>, change: &LifeChange) -> Option<()> {
        let (entry, player) = (self.entry(), self.player_or(named, mover)?);
        let life = self.lives[player.index()];
        let totals: Vec<(PlayerId, i64)> = match change {
            LifeChange::By(delta) => vec![(player, life.saturating_add(*delta))],
            LifeChange::To(total) => vec![(player, *total)],
            LifeChange::All(totals) if totals.len() == self.lives.len() => {
                self.builder.replay.player_ids().zip(totals.iter().copied()).collect()
            }
            LifeChange::All(_) => {
                self.builder.note(entry.fact("unreadable_move", entry.text()).values((), "one total for each player"));
                return None;
            }
        };
        if let ([(_, total)], None, None) = (totals.as_slice(), named, entry.player) {
            let about =
                serde_json::json!({"delta": total.saturating_sub(life), "attackers": self.clock.now.attackers.len()});
            let fact = entry.fact("unowned_life", entry.text()).player(player);
            self.builder.note(fact.values(about, &*self.builder.replay.player(self.after(player)).id));
        }
        for &(player, total) in &totals {
            let delta = total.saturating_sub(std::mem::replace(&mut self.lives[player.index()], total));
            if delta != 0 {
                self.emit("LIFE", Statement::Life { delta: Some(delta), total: Some(total) }, Some(player), |_| {});
            }
        }
        totals.into_iter().filter(|&(_, total)| total <= 0).for_each(|(player, _)| self.lose(player));
        Some(())
    }

    /// The last player left has won, unless the header says who has.
    pub(super) fn lose(&mut self, player: PlayerId) {
        if std::mem::replace(&mut self.has_lost[player.index()], true) {
            return;
        }
        self.emit("STATE_BASED", Statement::Loss, Some(player), |_| {});
        let left: Vec<_> = self.builder.replay.player_ids().filter(|other| !self.has_lost[other.index()]).collect();
        let info = &mut self.builder.replay.info;
        let has_result = self.entries[self.at]
            .json
            .document()
            .root()
            .follow("/header/Result")
            .is_some_and(|result| header::plain(result) != "*");
        if !has_result {
            (info.winner, info.drawn) = (left.first().copied().filter(|_| left.len() == 1), left.is_empty());
        }
    }
}
