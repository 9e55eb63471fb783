//! Life totals, concessions and losses, which only a sheet can say.

use super::{Reader, Unreadable};
use crate::formats::pcgn::facts::{LifeAfterAttack, UnownedLife};
use crate::formats::pcgn::phrase::LifeChange;
use crate::formats::text::Piece;
use crate::replay::Statement;
use crate::table::{Action, Correction, PlayerId};

impl Reader<'_> {
    pub(super) fn read_life(
        &mut self,
        mover: PlayerId,
        named: Option<Piece>,
        change: &LifeChange,
    ) -> Result<(), Unreadable> {
        let player = match named {
            Some(name) => self.read_player(name)?,
            None => mover,
        };
        let total = match change {
            LifeChange::By(delta) => self.life_of(player).saturating_add(*delta),
            LifeChange::To(total) => *total,
            LifeChange::All(totals) => return self.read_all_totals(totals),
        };
        if named.is_none() && self.written().player.is_none() {
            self.note_unowned_life(player, total);
        }
        self.set_life(player, total);
        if total <= 0 {
            self.lose(player);
        }
        Ok(())
    }

    fn read_all_totals(&mut self, totals: &[i64]) -> Result<(), Unreadable> {
        if totals.len() != self.players.len() {
            let written = self.written();
            self.builder.note(written.unreadable(written.text(), "one total for each player"));
            return Err(Unreadable);
        }
        for player in self.builder.replay.player_ids() {
            self.set_life(player, totals[player.index()]);
        }
        for player in self.builder.replay.player_ids() {
            if totals[player.index()] <= 0 {
                self.lose(player);
            }
        }
        Ok(())
    }

    fn life_of(&self, player: PlayerId) -> i64 {
        self.table.player(player).life().unwrap_or(self.header.starting_life)
    }

    fn set_life(&mut self, player: PlayerId, total: i64) {
        let delta = total.saturating_sub(self.life_of(player));
        self.table.correct(Correction::Life { player, total });
        if delta != 0 {
            self.emit("LIFE", Statement::Life { delta: Some(delta), total: Some(total) }, Some(player), None);
        }
    }

    fn note_unowned_life(&mut self, player: PlayerId, total: i64) {
        let written = self.written();
        let delta = total.saturating_sub(self.life_of(player));
        let fact = UnownedLife {
            name: written.text().text.to_owned(),
            player,
            stated: LifeAfterAttack { delta, attackers: self.this_turn.attackers.len() },
            expected: self.builder.replay.player(self.player_after(player)).id.to_string(),
            span: written.span(written.text()),
        };
        self.builder.note(fact.at(written.place()));
    }

    pub(super) fn concede(&mut self, player: PlayerId) {
        self.builder.replay.info.conceded = true;
        // The end of the game is no result of the last decision.
        if self.players_left().len() <= 2 {
            self.enter(self.next_phase());
        }
        self.lose(player);
    }

    /// The last player left has won, unless the header says who has.
    fn lose(&mut self, player: PlayerId) {
        if self.table.player(player).has_lost() {
            return;
        }
        self.table.apply(&Action::Lose(player));
        self.emit("STATE_BASED", Statement::Loss, Some(player), None);
        if self.header.has_result {
            return;
        }
        let left = self.players_left();
        let info = &mut self.builder.replay.info;
        info.winner = if let [last] = *left.as_slice() { Some(last) } else { None };
        info.drawn = left.is_empty();
    }

    fn players_left(&self) -> Vec<PlayerId> {
        self.builder.replay.player_ids().filter(|&player| !self.table.player(player).has_lost()).collect()
    }
}
