//! What each kind of event does.

use super::cards::change_life;
use super::reader::{Reader, imply};
use crate::replay::{Event, Fact, Statement, Topics};
use crate::source::Json;
use crate::table::{Entity, PlayerId};

pub(super) const MOVES: &[&str] = &[
    "match_created",
    "deck_declared",
    "deck_validated",
    "match_started",
    "mulligan_chosen",
    "life_placed",
    "phase_began",
    "turn_ended",
    "card_drawn",
    "card_played",
    "card_destroyed",
    "card_discarded",
    "card_moved",
    "card_state_changed",
    "don_added",
    "don_attached",
    "don_returned",
    "attack_declared",
    "blocker_used",
    "counter_played",
    "counter_step_passed",
    "damage_resolved",
    "life_card_flipped",
    "match_ended",
];

/// These change nothing.
pub(super) const FREE_TEXT: &[&str] =
    &["effect_announced", "chat_message", "rule_dispute_raised", "rule_dispute_resolved"];

/// The steps of a battle, as `state.step` names them.
pub(super) const STEPS: [&str; 4] = ["declaration", "block", "counter", "damage"];

const CARD: &str = "card_instance_id";

impl<'a> Reader<'a> {
    pub(super) fn read_events(&mut self) {
        for (at, &written) in self.log.iter().enumerate() {
            let kind = written.text("kind").unwrap_or_default();
            let mut event = Event::new(written.place(), at as i64, self.builder.word(kind));
            let named = self.player_in(written, "player_id");
            event.player = named;
            event.player = self.holder(&event, written, at);
            if let Some(twin) = self.twin_before(at) {
                self.builder.note(Fact::new("repeated_event", event.place).named(kind).earlier(twin.place()));
                event.statement = Statement::Unreadable;
            } else if self.read_action(&mut event, written, at).is_none() {
                (event.statement, event.obscures) = (Statement::Unreadable, Topics::ALL);
                (event.object, event.movement) = (None, None);
                self.doubt(kind);
            }
            // Rules judge the player whom the log names.
            (event.player, event.time) = (named.or(event.player), self.clock.time());
            self.builder.push(event);
        }
        self.forget_undealt();
    }

    /// The event just before, if it is the same one and could not have happened twice.
    fn twin_before(&self, at: usize) -> Option<Json<'a>> {
        let (before, this) = (*self.log.get(at.checked_sub(1)?)?, self.log.get(at)?);
        (before.written() == this.written() && MOVES.contains(&this.text("kind")?)).then_some(before)
    }

    /// The player whose cards an event uses. Where only one can be meant, it is that one, whoever is named.
    fn holder(&self, event: &Event, written: Json, at: usize) -> Option<PlayerId> {
        let active = self.clock.player;
        let holds_don = |player: &PlayerId| self.purses[player.index()].holds_first_of(written);
        let meant = match &*event.kind {
            "card_drawn" | "don_added" if self.follows(at, "phase_began") => active,
            "life_card_flipped" if self.follows(at, "damage_resolved") => {
                active.and_then(|active| self.opponent(active))
            }
            "counter_played" => active.and_then(|active| self.opponent(active)),
            "don_attached" | "don_returned" => event.player.into_iter().chain(active).find(holds_don),
            _ => None,
        };
        meant.or(event.player)
    }

    /// Whether the log says that one life card is flipped, and then goes on without flipping it.
    fn omits_flip(&self, written: Json, at: usize) -> bool {
        const LOOK_AROUND: usize = 50;
        let is_landmark = |kind: &&str| matches!(*kind, "life_card_flipped" | "attack_declared" | "phase_began");
        let kind = |event: &Json<'a>| event.text("kind");
        let before = self.log.iter().take(at).rev().take(LOOK_AROUND).filter_map(kind).find(is_landmark);
        let after = self.log.iter().skip(at).take(LOOK_AROUND).filter_map(kind).find(is_landmark);
        written.int("life_flip_count") == Some(1)
            && written.flag("defender_survived") == Some(false)
            && written.text("ko_card_instance_id").is_none()
            && before == Some("attack_declared")
            && after.is_some_and(|kind| kind != "life_card_flipped")
    }

    fn doubt(&mut self, kind: &str) {
        let is_unknown = !MOVES.contains(&kind);
        self.clock.is_unsure |= is_unknown;
        self.purses.iter_mut().for_each(|purse| purse.is_unsure |= is_unknown || kind.starts_with("don_"));
    }

    /// None if the event lacks something essential.
    fn read_action(&mut self, event: &mut Event, written: Json<'a>, at: usize) -> Option<()> {
        match written.text("kind")? {
            "match_created" => {
                let info = &mut self.builder.replay.info;
                (info.id, info.game_type) =
                    ["match_id", "format"].map(|key| written.text(key).map(str::to_owned)).into();
            }
            "match_started" => self.start_match(event, written),
            "life_placed" => self.deal(event, event.player?, "life_pile", written.int("count")?),
            "phase_began" => self.begin_phase(event, written, at)?,
            "turn_ended" => self.end_turn(written, at),
            "don_added" => self.add_don(event, written, event.player?, self.don_due().is_some())?,
            "don_attached" => self.attach_don(event, written, event.player?, self.follows(at, "effect_announced"))?,
            "don_returned" => self.return_don(event, written, event.player?)?,
            "match_ended" => self.end_match(event, written),
            "attack_declared" | "blocker_used" | "counter_played" | "counter_step_passed" | "damage_resolved" => {
                self.read_battle(event, written, at)?;
            }
            "deck_declared" | "deck_validated" | "mulligan_chosen" => drop(event.player?),
            kind if MOVES.contains(&kind) => self.read_card_event(event, written)?,
            kind if FREE_TEXT.contains(&kind) => {}
            kind => {
                let fact = Fact::new("unknown_event_type", written.get("kind")?.place()).named(kind);
                self.builder.note(fact.options(MOVES.iter().chain(FREE_TEXT).copied()));
                return None;
            }
        }
        Some(())
    }

    fn follows(&self, at: usize, kind: &str) -> bool {
        at.checked_sub(1).and_then(|before| self.log.get(before)?.text("kind")) == Some(kind)
    }

    fn read_card_event(&mut self, event: &mut Event, written: Json<'a>) -> Option<()> {
        let player = event.player?;
        match written.text("kind")? {
            // Before the first turn it can only name a card of the opening hand, which is dealt by count.
            "card_drawn" if self.clock.turn == 0 => Some(()),
            "card_drawn" => {
                event.statement = Statement::Draw;
                self.move_card(event, written, CARD, Some("deck"), "hand")
            }
            "card_played" => {
                (event.actor, event.statement) = (Some(player), Statement::Cast { targets: Vec::new() });
                self.pay_don(event, player, written.int("cost_paid").unwrap_or(0));
                let to = self.zone_name(written, "into_zone")?;
                self.move_card(event, written, CARD, Some("hand"), to)
            }
            "card_destroyed" => self.move_card(event, written, CARD, None, "trash"),
            "card_discarded" => {
                event.statement = Statement::Discard;
                self.move_card(event, written, CARD, Some("hand"), "trash")
            }
            "card_moved" => {
                let (from, to) = self.zone_name(written, "from_zone").zip(self.zone_name(written, "to_zone"))?;
                self.move_card(event, written, CARD, Some(from), to)
            }
            "life_card_flipped" => {
                let to = if written.flag("entered_hand")? { "hand" } else { "trash" };
                self.move_card(event, written, CARD, Some("life_pile"), to)
            }
            _ => self.change_orientation(event, written),
        }
    }

    fn change_orientation(&mut self, event: &mut Event, written: Json) -> Option<()> {
        let rested = written.text("new_orientation")? == "rested";
        if !self.turn_don(event, written.text(CARD)?, rested) {
            let card = self.mention(written, CARD, event.player, true)?;
            event.object = Some(card);
            self.rest(event, card, rested);
        }
        Some(())
    }

    fn read_battle(&mut self, event: &mut Event, written: Json<'a>, at: usize) -> Option<()> {
        let [declaration, block, counter, damage] = STEPS;
        event.actor = event.player;
        let step = match written.text("kind")? {
            "attack_declared" => {
                let attacker = self.mention(written, "attacker_card_instance_id", Some(event.player?), true)?;
                let target = self.mention(written, "target_card_instance_id", self.opponent(event.player?), true);
                (event.object, event.statement) =
                    (Some(attacker), Statement::Attack(vec![(attacker, target.map(Entity::Object))]));
                self.rest(event, attacker, true);
                declaration
            }
            "blocker_used" => {
                let blocker = self.mention(written, "blocker_card_instance_id", Some(event.player?), true)?;
                (event.object, event.statement) = (Some(blocker), Statement::Block(vec![(blocker, None)]));
                self.rest(event, blocker, true);
                block
            }
            "counter_played" => {
                self.move_card(event, written, "counter_card_instance_id", Some("hand"), "trash")?;
                counter
            }
            "counter_step_passed" => counter,
            _ => {
                // Most battles knock nothing out.
                self.move_card(event, written, "ko_card_instance_id", None, "trash");
                let defender = self.clock.player.and_then(|active| self.opponent(active));
                if let Some(defender) = defender.filter(|_| self.omits_flip(written, at)) {
                    self.move_unseen(event, defender, "life_pile", "hand");
                    change_life(event, defender, Some(-1), None);
                }
                damage
            }
        };
        imply(event, Statement::Phase { phase: None, step: Some(self.builder.word(step)) });
        Some(())
    }

    fn end_match(&mut self, event: &mut Event, written: Json) {
        let (winner, reason) = (self.player_in(written, "winner_id"), written.text("reason"));
        let replay = &mut self.builder.replay;
        replay.info.winner = winner;
        (replay.info.drawn, replay.info.conceded) = (reason == Some("double_loss"), reason == Some("concession"));
        event.player = winner;
        for loser in replay.player_ids().filter(|&player| winner.map_or(replay.info.drawn, |winner| winner != player)) {
            imply(event, Statement::Loss).player = Some(loser);
        }
    }
}
