//! Phases. A writer may leave them out, so a move implies the phase that it needs.

use super::{Reader, Unreadable};
use crate::formats::pcgn::Pcgn;
use crate::formats::pcgn::facts::{EarlierPhase, UnknownPhase};
use crate::formats::pcgn::phrase::Phrase;
use crate::formats::text::Piece;
use crate::replay::Statement;
use crate::source::did_you_mean;
use crate::table::{Action, GameDefinition, PhaseId, PlayerId};

impl<'a> Reader<'a> {
    fn game(&self) -> &GameDefinition {
        self.builder.replay.definition()
    }

    fn phases(&self) -> impl DoubleEndedIterator<Item = PhaseId> + Clone + use<> {
        (0..self.game().phases.len()).map(PhaseId::new)
    }

    /// Of a turn. The one before it is the deal.
    pub(super) fn first_phase(&self) -> Option<PhaseId> {
        self.phases().nth(1)
    }

    pub(super) fn next_phase(&self) -> Option<PhaseId> {
        self.phases().find(|&phase| Some(phase) > self.table.phase())
    }

    fn draw_phase(&self) -> Option<PhaseId> {
        self.game().phase_named(&self.settings.draw_phase)
    }

    fn main_phases(&self) -> impl Iterator<Item = PhaseId> {
        self.settings.main_phases.iter().filter_map(|name| self.game().phase_named(name))
    }

    /// None, as for a phase that the game lacks, changes nothing.
    pub(super) fn set_phase(&mut self, phase: Option<PhaseId>) {
        if let Some(phase) = phase
            && Some(phase) != self.table.phase()
        {
            self.table.apply(&Action::BeginPhase(phase));
        }
    }

    /// Likewise, but makes the turn's draw on the way, if the file leaves that out.
    pub(super) fn enter(&mut self, phase: Option<PhaseId>) {
        if self.this_turn.owes_draw && phase >= self.draw_phase() {
            self.this_turn.owes_draw = false;
            self.set_phase(self.draw_phase().max(self.table.phase()));
            self.draw_unseen(self.active());
        }
        self.set_phase(phase);
    }

    pub(super) fn reach_draw_phase(&mut self) {
        if self.table.turn() > 0 {
            self.enter(self.draw_phase().max(self.table.phase()));
        }
    }

    pub(super) fn reach_main_phase(&mut self) {
        let main = self.main_phases().find(|&main| Some(main) >= self.table.phase());
        self.enter(main);
    }

    /// For what can be done at any time: it is in a main phase, unless the turn's phases are written down.
    pub(super) fn leave_upkeep(&mut self) {
        if self.this_turn.named_phase.is_none() && self.table.phase() <= self.draw_phase() {
            self.reach_main_phase();
        }
    }

    pub(super) fn reach_combat(&mut self) {
        let Some(combat) = self.game().phase_named(&self.settings.combat_phase) else { return };
        if self.may_go_to(combat) {
            self.enter(Some(combat));
        } else if !self.is_phase_named() {
            self.is_move_uncertain = true;
        }
    }

    /// For a move that needs a main phase and an empty stack. It is at the wrong time only if the file says so.
    pub(super) fn doubt_unless_main_phase(&mut self) {
        let is_main = self.main_phases().any(|main| Some(main) == self.table.phase());
        if (!is_main && !self.is_phase_named()) || self.is_stack_forgotten() {
            self.is_move_uncertain = true;
        }
    }

    /// Otherwise it is implied, or counted from `phase>next`, for which programs have different steps.
    fn is_phase_named(&self) -> bool {
        self.this_turn.named_phase.is_some_and(|(named, _)| Some(named) == self.table.phase())
    }

    /// A spell is on the stack, and the turn ends with nothing taken off it. That is a fault of its own.
    fn is_stack_forgotten(&self) -> bool {
        if self.table.stack().is_empty() {
            return false;
        }
        let rest = self.rest_of_turn(self.at);
        for later in rest.moves {
            if let Some(Phrase::Move { from, .. }) = later.phrase
                && from.text.eq_ignore_ascii_case("stack")
            {
                return false;
            }
        }
        rest.end.is_some()
    }

    fn may_go_to(&self, phase: PhaseId) -> bool {
        self.table.phase().is_none_or(|now| self.may_follow(now, phase))
    }

    /// A turn goes back only among the phases that repeat.
    fn may_follow(&self, earlier: PhaseId, later: PhaseId) -> bool {
        later >= earlier || (self.game().phase(earlier).repeats && self.game().phase(later).repeats)
    }

    /// `phase>next`, or a phase's name.
    pub(super) fn read_phase(&mut self, player: PlayerId, written: Piece<'a>) -> Result<(), Unreadable> {
        let name = self.read_phase_name(written)?;
        self.require_own_turn(player, "phase");
        let phase = if name == "next" {
            let Some(next) = self.next_phase() else { return Ok(()) };
            next
        } else {
            let named = self.phase_called(&name).ok_or(Unreadable)?;
            self.check_phase_order(named, written);
            named
        };
        if self.may_go_to(phase) {
            self.enter(Some(phase));
            let statement = Statement::Phase { phase: Some(phase), step: None };
            self.emit("PHASE_CHANGE", statement, Some(self.active()), None);
        }
        Ok(())
    }

    /// A name such as `main` fits several: it is the first that is not past, or else the last.
    fn phase_called(&self, name: &String) -> Option<PhaseId> {
        let fitting: Vec<PhaseId> =
            self.phases().filter(|&phase| self.game().phase(phase).names.contains(name)).collect();
        let to_come = fitting.iter().find(|&&phase| Some(phase) >= self.table.phase());
        to_come.or(fitting.last()).copied()
    }

    fn check_phase_order(&mut self, phase: PhaseId, name: Piece) {
        let written = self.written();
        if let Some((last, earlier)) = self.this_turn.named_phase
            && !self.may_follow(last, phase)
        {
            let fact = EarlierPhase {
                name: name.text.to_owned(),
                stated: self.game().phase(phase).title.clone(),
                expected: self.game().phase(last).title.clone(),
                earlier,
                span: written.span(name),
            };
            self.builder.note(fact.at(written.place()));
        }
        self.this_turn.named_phase = Some((phase, written.place()));
    }

    /// Spaces, capitals and a closing `phase` or `step` do not count.
    fn read_phase_name(&mut self, name: Piece) -> Result<String, Unreadable> {
        let written = self.written();
        let lower = name.text.to_lowercase();
        let bare: String = lower.chars().filter(|letter| letter.is_alphanumeric()).collect();
        let bare = bare.replace("phase", "").replace("step", "");
        let layout = self.builder.replay.layout.clone();
        let known =
            layout.definition().phases.iter().flat_map(|phase| &phase.names).map(String::as_str).chain(["next"]);
        if known.clone().any(|known| known == bare) {
            if self.form == Pcgn::Json && name.text.contains(char::is_uppercase) {
                self.builder.note(written.unofficial_spelling(name, &lower));
            }
            return Ok(bare);
        }
        let near = did_you_mean(&bare, known).map(str::to_owned);
        let fact = UnknownPhase {
            name: name.text.to_owned(),
            stated: name.text.to_owned(),
            expected: near.clone(),
            options: self.game().phases.iter().filter_map(|phase| phase.names.first().cloned()).collect(),
            span: written.span(name),
            repair: near.as_ref().map(|near| written.edit(name, near)),
        };
        self.builder.note(fact.at(written.place()));
        near.ok_or(Unreadable)
    }
}
