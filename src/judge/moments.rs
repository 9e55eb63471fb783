//! Follows a fold, and hands each choice to the judge. Doing nothing is a choice too, though no event marks it.

use std::ops::Range;
use std::rc::Rc;

use super::spells::play_of;
use super::{Judge, Judgement};
use crate::eval::start_of;
use crate::pack::PackError;
use crate::play::{Position, Stage};
use crate::referee::turns_with_gaps;
use crate::replay::{DecisionKind, Event, Moment, State, Statement, Stretch, StretchStates, StretchTracker, Topics};
use crate::table::{Action, Entity, ObjectId, PlayerId};

pub struct Umpire<'a> {
    judge: &'a Judge<'a>,
    /// Another player's verdicts would give away their hand.
    view: Option<PlayerId>,
    decisions: StretchTracker<'a>,
    turn: TurnSoFar,
    has_begun: bool,
    turns_with_gaps: Vec<Range<usize>>,
    judgements: Vec<Judgement>,
}

/// A state, with the position of the last event that led to it.
type Reached = (usize, Rc<State>);

#[derive(Default)]
struct TurnSoFar {
    /// The last in the first main phase.
    main_phase: Option<Reached>,
    /// The last from which an attack could have been declared.
    before_attack: Option<Reached>,
    /// The last before the end step.
    before_end: Option<Reached>,
    has_attacked: bool,
    /// An attack has been declared, and its blocks have not been judged.
    awaits_blocks: bool,
    has_dealt_damage: bool,
    /// The position of the latest cast.
    last_cast: Option<usize>,
}

impl<'a> Umpire<'a> {
    pub fn new(judge: &'a Judge<'a>, decisions: &'a [Stretch], view: Option<PlayerId>) -> Self {
        let decisions = StretchTracker::new(decisions);
        Self {
            judge,
            view,
            decisions,
            turn: TurnSoFar::default(),
            has_begun: false,
            turns_with_gaps: turns_with_gaps(&judge.game.replay),
            judgements: Vec::new(),
        }
    }

    /// In order of play.
    pub fn finish(mut self) -> Vec<Judgement> {
        self.judgements.sort_by_key(|judgement| (judgement.turn, judgement.event));
        self.judgements
    }

    pub fn observe(&mut self, moment: Moment, state: &Rc<State>) -> Result<(), PackError> {
        if let Some(states) = self.decisions.observe(moment, state) {
            self.at_decision(&states)?;
        }
        match moment {
            Moment::Event(at) if self.events()[at].is_readable() => self.before_event(at, state),
            Moment::Applied(at) => {
                self.note_end_of_step(at, state);
                Ok(())
            }
            Moment::TurnEnd => self.at_end_of_turn(state),
            _ => Ok(()),
        }
    }

    fn events(&self) -> &'a [Event] {
        &self.judge.game.replay.events
    }

    /// Through the player's own eyes. None if they are not to be judged.
    fn position(&self, state: &State, player: PlayerId) -> Option<Position<'a>> {
        let is_judged = self.view.is_none_or(|viewer| viewer == player) && !state.table.player(player).has_lost();
        is_judged.then(|| self.judge.search().position(start_of(self.judge.game, state, Some(player))))
    }

    fn add(&mut self, judgement: Option<Judgement>, state: &State) {
        let Some(mut judgement) = judgement else { return };
        let is_in_gap = self.turns_with_gaps.iter().any(|turn| turn.contains(&judgement.event));
        if is_in_gap || state.audit.doubtful != Topics::NONE || self.judge.game.replay.is_incomplete() {
            judgement = judgement.unjudged("the log has a gap here");
        }
        self.judgements.push(judgement);
    }

    fn at_decision(&mut self, states: &StretchStates) -> Result<(), PackError> {
        let Some(decision) = &states.stretch.decision else { return Ok(()) };
        let before = &self.events()[states.stretch.events.start..decision.event];
        let is_response = before.iter().any(|event| matches!(event.statement, Statement::Push(_) | Statement::Trigger));
        if !matches!(decision.kind, DecisionKind::Land | DecisionKind::Cast) || is_response {
            return Ok(());
        }
        let Some(start) = self.position(&states.before, decision.player) else { return Ok(()) };
        let judgement = self.judge.judge_play(&start, decision.event, &self.events()[decision.event])?;
        self.add(judgement, &states.before);
        Ok(())
    }

    fn before_event(&mut self, at: usize, state: &Rc<State>) -> Result<(), PackError> {
        let event = &self.events()[at];
        if event.details().takes_mulligan
            && let Some(player) = event.player.or(event.actor).filter(|&it| self.view.is_none_or(|viewer| viewer == it))
        {
            self.judgements.push(self.judge.judge_mulligan(at, player));
        }
        if event.opens.is_some_and(|turn| turn.number > 0) && !std::mem::replace(&mut self.has_begun, true) {
            self.at_first_turn(at, state);
        }
        match &event.statement {
            Statement::Attack(attackers) if !attackers.is_empty() && !self.turn.has_attacked => {
                self.at_attack(at, state)
            }
            Statement::Block(_) if self.turn.awaits_blocks => self.at_blocks(at, state),
            Statement::Damage { combat: true, .. } if !self.turn.has_dealt_damage => self.at_damage(at, state),
            Statement::Resolve { fizzled: false, .. } => self.at_resolution(at, state),
            Statement::Cast { .. } => {
                self.turn.last_cast = Some(at);
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn at_first_turn(&mut self, at: usize, state: &State) {
        if state.table.turn() != 1 || !state.table.objects_in(crate::table::Role::Field, None).is_empty() {
            return;
        }
        for player in self.judge.game.replay.player_ids() {
            let is_their_choice = |event: &Event| event.player.or(event.actor) == Some(player);
            let kept_at = self.events()[..at].iter().rposition(is_their_choice).unwrap_or(at);
            let judgement =
                self.position(state, player).and_then(|start| self.judge.judge_keep(&start, kept_at, player));
            self.add(judgement, state);
        }
    }

    /// The events from `at` on that are part of one declaration.
    fn declaration(&self, at: usize) -> impl Iterator<Item = &'a Event> + use<'a> {
        let kind = std::mem::discriminant(&self.events()[at].statement);
        let is_part = move |event: &&Event| {
            std::mem::discriminant(&event.statement) == kind || matches!(event.statement, Statement::Tap { .. })
        };
        self.events()[at..].iter().take_while(is_part)
    }

    fn at_attack(&mut self, at: usize, state: &Rc<State>) -> Result<(), PackError> {
        self.turn.has_attacked = true;
        self.turn.awaits_blocks = true;
        let Some(player) = state.table.active() else { return Ok(()) };
        let Some(mut start) = self.position(state, player) else { return Ok(()) };
        let mut attack = Vec::new();
        for event in self.declaration(at) {
            let Statement::Attack(attackers) = &event.statement else { continue };
            for &(object, target) in attackers {
                let Some(target) = target.or_else(|| start.scene().next_player(player).map(Entity::Player)) else {
                    continue;
                };
                // Some logs tap an attacker first.
                start.act(Action::Tap { object, tapped: false });
                attack.push((object, target));
            }
        }
        self.judge_attack(&start, at, &attack, state)
    }

    fn judge_attack(
        &mut self,
        start: &Position,
        at: usize,
        attack: &[(ObjectId, Entity)],
        state: &State,
    ) -> Result<(), PackError> {
        // What was cast since, by either player, has changed what could have been done.
        let main_phase = self
            .turn
            .main_phase
            .take()
            .filter(|(reached, _)| self.turn.last_cast.is_none_or(|cast| cast < *reached || cast > at));
        let main_phase =
            main_phase.zip(state.table.active()).and_then(|((_, state), player)| self.position(&state, player));
        let mut judgement = self.judge.judge_attack(start, main_phase.as_ref(), at, attack)?;
        if self.has_second_combat(at) {
            judgement = judgement.map(|it| it.unjudged("the turn has a second combat"));
        }
        self.add(judgement, state);
        Ok(())
    }

    /// Whether the turn has another attack after the combat damage that follows `at`.
    fn has_second_combat(&self, at: usize) -> bool {
        let mut has_dealt_damage = false;
        for event in self.events()[at + 1..].iter().take_while(|event| event.opens.is_none()) {
            match &event.statement {
                Statement::Damage { combat: true, .. } => has_dealt_damage = true,
                Statement::Attack(attackers) if has_dealt_damage && !attackers.is_empty() => return true,
                _ => {}
            }
        }
        false
    }

    fn at_blocks(&mut self, at: usize, state: &Rc<State>) -> Result<(), PackError> {
        self.turn.awaits_blocks = false;
        let mut blocks = Vec::new();
        for event in self.declaration(at) {
            let Statement::Block(declared) = &event.statement else { continue };
            for &(blocker, attacker) in declared {
                // With no word of whom it blocks, there is no line to play out.
                let Some(attacker) = attacker else { return Ok(()) };
                blocks.push((blocker, attacker));
            }
        }
        self.judge_blocks(at, &blocks, state)
    }

    fn judge_blocks(&mut self, at: usize, blocks: &[(ObjectId, ObjectId)], state: &State) -> Result<(), PackError> {
        let table = &state.table;
        for player in table.layout().player_ids().filter(|&player| Some(player) != table.active()) {
            let Some(start) = self.position(state, player) else { continue };
            let own: Vec<_> =
                blocks.iter().copied().filter(|(id, _)| table.object(*id).controller() == Some(player)).collect();
            let judgement = self.judge.judge_blocks(&start, at, player, &own)?;
            self.add(judgement, state);
        }
        Ok(())
    }

    fn at_damage(&mut self, at: usize, state: &Rc<State>) -> Result<(), PackError> {
        self.turn.has_dealt_damage = true;
        let is_attack = |event: &Event| matches!(event.statement, Statement::Attack(_));
        let Some(attacked_at) = self.events()[..at].iter().rposition(is_attack).filter(|_| self.turn.has_attacked)
        else {
            return Ok(());
        };
        // Some logs have no event for no blocks. After a spell, the position is no longer the one that was chosen in.
        if std::mem::take(&mut self.turn.awaits_blocks) && self.turn.last_cast.is_none_or(|cast| cast < attacked_at) {
            self.judge_blocks(at, &[], state)?;
        }
        for player in state.table.layout().player_ids() {
            let Some(start) = self.position(state, player) else { continue };
            let judgement = self.judge.judge_no_response(&start, at, player, None)?;
            self.add(judgement, state);
        }
        Ok(())
    }

    /// Only a spell that is alone on the stack, and aimed at a rival's permanent.
    fn at_resolution(&mut self, at: usize, state: &Rc<State>) -> Result<(), PackError> {
        let table = &state.table;
        let ([item], Some(cast)) = (table.stack(), self.turn.last_cast.map(|cast| &self.events()[cast])) else {
            return Ok(());
        };
        let (Some(card), Some(caster)) = (item.entry.card.filter(|&card| cast.object == Some(card)), cast.player)
        else {
            return Ok(());
        };
        let victim = item.entry.targets.iter().find_map(|target| table.object(target.object()?).controller());
        let Some(player) = victim.filter(|&player| player != caster && table.combatants().is_empty()) else {
            return Ok(());
        };
        let Some(start) = self.position(state, player) else { return Ok(()) };
        let Some(threat) = play_of(&start.scene(), card, caster, cast) else { return Ok(()) };
        let judgement = self.judge.judge_no_response(&start, at, player, Some(&threat))?;
        self.add(judgement, state);
        Ok(())
    }

    fn note_end_of_step(&mut self, at: usize, state: &Rc<State>) {
        let Some(next) = self.events().get(at + 1) else { return };
        let phase = next.time.and_then(|time| time.phase);
        let is_last = next.opens.is_some()
            || next.statement.opens_step()
            || phase.is_some_and(|it| Some(it) != state.table.phase());
        let stage = Stage::of(&state.table);
        if !is_last || !state.table.stack().is_empty() || stage == Stage::Over {
            return;
        }
        let reached = Some((at, state.clone()));
        if stage == Stage::FirstMain {
            self.turn.main_phase.clone_from(&reached);
        }
        if matches!(stage, Stage::FirstMain | Stage::Combat) {
            self.turn.before_attack.clone_from(&reached);
        }
        self.turn.before_end = reached;
    }

    /// A turn that the game's end cuts short has no pass to judge.
    fn at_end_of_turn(&mut self, state: &Rc<State>) -> Result<(), PackError> {
        let is_finished = state.applied < self.events().len() && state.table.is_contested();
        if let Some(player) = state.table.active().filter(|_| is_finished) {
            // Some logs show a combat only by its damage.
            if let Some((at, state)) = self.turn.before_attack.take()
                && !self.turn.has_attacked
                && !self.turn.has_dealt_damage
                && let Some(start) = self.position(&state, player)
            {
                self.judge_attack(&start, at, &[], &state)?;
            }
            if let Some((at, state)) = self.turn.before_end.take()
                && let Some(mut start) = self.position(&state, player)
            {
                start.begin_second_main_phase();
                let judgement = self.judge.judge_pass(&start, at, player)?;
                self.add(judgement, &state);
            }
        }
        self.turn = TurnSoFar::default();
        Ok(())
    }
}
