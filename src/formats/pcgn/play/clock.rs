//! Turns and phases. A writer may leave phases out, so a move implies the phase that it needs.

use serde_json::{Value, json};

use super::Reader;
use crate::formats::pcgn::Pcgn;
use crate::formats::pcgn::entry::Entry;
use crate::formats::pcgn::phrase::Phrase;
use crate::formats::text::Piece;
use crate::replay::{Fact, Replay, Statement};
use crate::source::{Place, did_you_mean};
use crate::table::{GameDefinition, ObjectId, PhaseId, PlayerId, Players, Role};

/// How many moves ahead the end of a turn is looked for.
const FARTHEST_LOOK: usize = 200;

#[derive(Default)]
pub(super) struct Clock {
    pub turn: u32,
    pub phase: Option<PhaseId>,
    seat: usize,
    /// A sheet numbers each player's own turns: T1, T1, T2, T2.
    counts_rounds: bool,
    /// How far a sheet's numbers are ahead of the count, since one that was at fault.
    drift: i64,
    pub now: ThisTurn,
}

#[derive(Default)]
pub(super) struct ThisTurn {
    began_at: Option<Place>,
    /// The last phase that a move named, and where.
    named: Option<(PhaseId, Place)>,
    /// The active player's draw, which the file leaves out, is still to come.
    owes_draw: bool,
    /// Who has made a move that only the active player can.
    intruders: Players,
    /// A spell or an ability has come, which may explain what follows.
    pub has_effect: bool,
    pub attackers: Vec<ObjectId>,
}

impl Clock {
    pub fn new(replay: &Replay, entries: &[Entry]) -> Self {
        let number = |entry: &Entry| if let Some(Phrase::Turn(number)) = entry.phrase { number } else { None };
        let mut numbers = entries.iter().filter_map(number);
        let counts_rounds = numbers.next() == Some(1) && numbers.next() == Some(1) && numbers.next() != Some(3);
        Self { phase: phases(replay.definition()).next(), counts_rounds, ..Self::default() }
    }
}

/// The first is the time before the game.
fn phases(game: &GameDefinition) -> impl DoubleEndedIterator<Item = PhaseId> + Clone {
    game.phases.iter().filter_map(|phase| game.phase_named(&phase.id))
}

impl<'a> Reader<'a> {
    pub(super) fn active(&self) -> Option<PlayerId> {
        self.builder.replay.player_ids().nth(self.clock.seat)
    }

    pub(super) fn after(&self, player: PlayerId) -> PlayerId {
        let seats = || self.builder.replay.player_ids();
        let mut others = seats().filter(|&other| other > player).chain(seats().filter(|&other| other < player));
        others.find(|other| !self.has_lost[other.index()]).unwrap_or(player)
    }

    fn phase_named(&self, name: &str) -> Option<PhaseId> {
        self.builder.replay.definition().phase_named(name)
    }

    pub(super) fn begin_turn(&mut self) {
        let Some(mut active) = self.active() else { return };
        if self.clock.turn > 0 {
            self.reach_draw_phase();
            active = self.after(active);
        }
        let skips_draw = self.clock.turn == 0 && self.lives.len() == 2;
        let owes_draw = self.survey.hands[active.index()].omits_draws && !skips_draw;
        (self.clock.turn, self.clock.seat) = (self.clock.turn.saturating_add(1), active.index());
        self.clock.phase = phases(self.builder.replay.definition()).nth(1);
        self.clock.now = ThisTurn { began_at: Some(self.place()), owes_draw, ..ThisTurn::default() };
        self.emit("ACTIVE_PLAYER_CHANGE", Statement::Turn { number: Some(self.clock.turn) }, Some(active), |_| {});
        let members = |role| self.table.members(self.zone(role, active));
        let own = members(Role::Field).filter(|(_, copy)| copy.controller == active && copy.is_tapped);
        let [own, spells]: [Vec<_>; 2] =
            [own.map(|(object, _)| object).collect(), members(Role::Stack).map(|(object, _)| object).collect()];
        spells.into_iter().for_each(|spell| self.table.get_mut(spell).stack_id = None);
        own.into_iter().for_each(|object| self.tap(object, false));
    }

    pub(super) fn next_turn(&mut self) {
        if self.clock.turn == 0 {
            self.begin_turn();
            // Straight after the deal it may announce the first turn, not end it.
            let next = self.entries.get(self.at + 1).filter(|next| !matches!(next.phrase, Some(Phrase::Turn(_))));
            if next.is_some_and(|next| next.player == self.active()) {
                return;
            }
        }
        let (replay, active) = (&self.builder.replay, self.active());
        let expected = active.map(|active| if self.survey.signed_by_next { self.after(active) } else { active });
        if let Some(signer) = self.entry().player.filter(|&signer| Some(signer) != expected) {
            // The end of the next turn shows whether this one is too many, one is missing, or only the player is wrong.
            let next_ender = self.rest_of_turn(self.at + 1).1.and_then(|closing| self.survey.ender(closing, replay));
            let is_extra = next_ender == active
                && self.at > 0
                && self.entries[self.at - 1].player == Some(signer)
                && matches!(self.entries[self.at - 1].phrase, Some(Phrase::Turn(_)));
            let follows_gap =
                !is_extra && next_ender.is_some() && next_ender != active.map(|active| self.after(active));
            self.intrude(signer, "turn");
            if is_extra {
                return;
            } else if follows_gap {
                self.begin_turn();
            }
        }
        self.begin_turn();
    }

    pub(super) fn numbered_turn(&mut self, stated: u32) {
        let was_passed = self.at > 0 && matches!(self.entries[self.at - 1].phrase, Some(Phrase::Turn(None)));
        if !was_passed {
            self.begin_turn();
        }
        let per_number = if self.clock.counts_rounds { self.lives.len() as u32 } else { 1 };
        let expected = i64::from(self.clock.turn.div_ceil(per_number)) + self.clock.drift;
        let gap = i64::from(stated) - expected;
        if gap == 0 {
            return;
        }
        let later = self.entries.iter().skip(self.at + 1).take(FARTHEST_LOOK);
        let next =
            later.filter_map(|entry| if let Some(Phrase::Turn(number)) = entry.phrase { number } else { None }).next();
        let has_moved = next.is_none_or(|next| {
            (0..=1).contains(&(i64::from(next) - i64::from(stated))) && i64::from(next) != expected + 1
        });
        if !self.take_excuse() {
            let fact = self.entry().fact("turn_number", self.entry().text()).values(stated, expected);
            self.builder.note(fact.named(if has_moved { "moved" } else { "wrong" }));
        }
        if has_moved && gap == 1 {
            self.begin_turn();
        } else if has_moved {
            self.clock.drift += gap;
        }
    }

    /// The moves from this one up to the next change of turn, and that change.
    fn rest_of_turn(&self, from: usize) -> (&'a [Entry<'a>], Option<&'a Entry<'a>>) {
        let rest = self.entries.get(from..).unwrap_or_default();
        let is_turn = |entry: &Entry| matches!(entry.phrase, Some(Phrase::Turn(_)));
        match rest.iter().take(FARTHEST_LOOK).position(is_turn) {
            Some(end) => (&rest[..end], rest.get(end)),
            None => (rest.get(..FARTHEST_LOOK).unwrap_or(rest), None),
        }
    }

    /// Whether it is a player's turn. If they go on to end it, the `turn>next` that began it is missing.
    fn has_turn(&mut self, player: PlayerId, what: &str) -> bool {
        let Some(active) = self.active().filter(|&active| active != player && self.clock.turn > 0) else { return true };
        let (rest, closing) = self.rest_of_turn(self.at);
        let ender = |closing: Option<&Entry>| self.survey.ender(closing?, &self.builder.replay);
        let ends_next_too = ender(self.rest_of_turn(self.at + rest.len() + 1).1) == Some(player);
        let plays = |entry: &Entry| match entry.phrase {
            Some(Phrase::Move { from, to, .. }) => from.text == "hand" && to.text == "battlefield",
            _ => matches!(entry.phrase, Some(Phrase::Phase(_))),
        };
        // The last turn has no end, but begins as turns do.
        let opens_last = closing.is_none() && what == "draw" && !self.clock.now.has_effect && rest.iter().any(plays);
        let is_theirs = opens_last || (ender(closing) == Some(player) && !ends_next_too);
        if !is_theirs
            || self.after(active) != player
            || rest.iter().any(|entry| entry.player == Some(active) && plays(entry))
        {
            return false;
        }
        if !self.take_excuse() {
            let fact = self.fact_of_turn("missing_turn", player);
            self.builder.note(fact.values((), json!({"active": active.index() + 1})));
        }
        self.begin_turn();
        true
    }

    fn fact_of_turn(&self, kind: &'static str, player: PlayerId) -> Fact {
        let place = self.entry().json.get("player").unwrap_or(self.entry().value).place();
        let active = self.active().map(|active| json!({"active": active.index() + 1}));
        Fact::new(kind, place).player(player).earlier(self.clock.now.began_at).values((), active)
    }

    pub(super) fn intrude(&mut self, player: PlayerId, what: &str) {
        if !self.clock.now.intruders.has(player) && !self.take_excuse() {
            self.builder.note(self.fact_of_turn("out_of_turn", player).named(what));
        }
        self.clock.now.intruders.add(player);
    }

    /// For a move that only the active player can make.
    pub(super) fn in_own_turn(&mut self, player: PlayerId, what: &str) -> bool {
        let is_own = self.has_turn(player, what);
        if !is_own {
            self.intrude(player, what);
        }
        is_own
    }

    /// For a move that a card may allow in another's turn. `about` is what rules need to tell.
    pub(super) fn in_any_turn(&mut self, player: PlayerId, what: &str, mut about: Value) -> bool {
        let is_own = self.has_turn(player, what);
        if !is_own && !self.clock.now.intruders.has(player) {
            about["after_effect"] = self.clock.now.has_effect.into();
            let fact = self.fact_of_turn("response", player).named(what);
            self.builder.note(Fact { stated: about, ..fact });
        }
        is_own
    }

    fn enter(&mut self, phase: Option<PhaseId>) {
        let draw_phase = self.phase_named(&self.settings.draw_phase);
        if self.clock.now.owes_draw && phase >= draw_phase {
            (self.clock.now.owes_draw, self.clock.phase) = (false, draw_phase.max(self.clock.phase));
            self.active().into_iter().for_each(|active| self.draw_unseen(active));
        }
        self.clock.phase = phase.or(self.clock.phase);
    }

    pub(super) fn reach_draw_phase(&mut self) {
        if self.clock.turn > 0 {
            self.enter(self.phase_named(&self.settings.draw_phase).max(self.clock.phase));
        }
    }

    pub(super) fn reach_main_phase(&mut self) {
        let mut mains = self.settings.main_phases.iter().filter_map(|name| self.phase_named(name));
        let next = mains.find(|&main| Some(main) >= self.clock.phase);
        self.enter(next);
    }

    /// For what can be done at any time: it is in a main phase, unless the turn's phases are written down.
    pub(super) fn leave_upkeep(&mut self) {
        if self.clock.now.named.is_none() && self.clock.phase <= self.phase_named(&self.settings.draw_phase) {
            self.reach_main_phase();
        }
    }

    /// Parts what comes next from the decision before it.
    pub(super) fn leave_phase(&mut self) {
        let next = phases(self.builder.replay.definition()).find(|&phase| Some(phase) > self.clock.phase);
        self.enter(next);
    }

    pub(super) fn reach_combat(&mut self) {
        let combat = self.phase_named(&self.settings.combat_phase);
        if combat > self.clock.phase || self.may_return_to(combat) {
            self.enter(combat);
        }
    }

    fn may_return_to(&self, phase: Option<PhaseId>) -> bool {
        [phase, self.clock.phase]
            .iter()
            .all(|phase| phase.is_some_and(|phase| self.builder.replay.definition().phase(phase).repeats))
    }

    pub(super) fn change_phase(&mut self, player: PlayerId, written: Piece<'a>) -> Option<()> {
        let name = self.phase_name(written)?;
        self.in_own_turn(player, "phase");
        let game = self.builder.replay.definition().clone();
        let now = self.clock.phase;
        let phase = if name == "next" {
            phases(&game).find(|&phase| Some(phase) > now)
        } else {
            // A name such as `main` fits several: it is the first that is not past.
            let mut fitting = phases(&game).filter(|&phase| game.phase(phase).names.contains(&name));
            let phase = fitting.clone().find(|&phase| Some(phase) >= now).or(fitting.next_back())?;
            let repeats = |phase| game.phase(phase).repeats;
            let last = self.clock.now.named.replace((phase, self.entry().value.place()));
            if let Some((last, place)) = last.filter(|&(last, _)| phase < last && !(repeats(last) && repeats(phase))) {
                let fact = self.entry().fact("earlier_phase", written).earlier(place);
                self.builder.note(fact.values(&*game.phase(phase).title, &*game.phase(last).title));
            }
            Some(phase).filter(|&phase| Some(phase) >= now || self.may_return_to(Some(phase)))
        };
        if phase.is_some() {
            self.enter(phase);
            self.emit("PHASE_CHANGE", Statement::Phase { phase, step: None }, self.active(), |_| {});
        }
        Some(())
    }

    /// Spaces, capitals and a closing `phase` or `step` do not count.
    fn phase_name(&mut self, written: Piece) -> Option<String> {
        let bare: String = written.text.to_lowercase().chars().filter(|letter| letter.is_alphanumeric()).collect();
        let bare = bare.replace("phase", "").replace("step", "");
        let game = self.builder.replay.definition().clone();
        let known = || game.phases.iter().flat_map(|phase| &phase.names).map(String::as_str).chain(["next"]);
        if !known().any(|name| name == bare) {
            let near = did_you_mean(&bare, known());
            let firsts = game.phases.iter().filter_map(|phase| phase.names.first());
            self.builder.note(self.entry().mend("unknown_phase", written, near).options(firsts));
            return near.map(str::to_owned);
        }
        if self.form == Pcgn::Json && written.text.contains(char::is_uppercase) {
            self.builder.note(self.entry().mend("move_spelling", written, Some(&written.text.to_lowercase())));
        }
        Some(bare)
    }
}
