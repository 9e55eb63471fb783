//! What each kind of event does.

use super::{Reader, imply};
use crate::formats::optcg::facts::{RepeatedEvent, UnknownEventType};
use crate::formats::optcg::kinds::{FREE_TEXT, MOVES, all_kinds};
use crate::replay::{Event, Statement, Topics};
use crate::source::Json;
use crate::table::PlayerId;

const CARD: &str = "card_instance_id";

impl<'a> Reader<'a> {
    pub(super) fn read_event(&mut self, at: usize) {
        let written = self.log[at];
        let kind = written.text("kind").unwrap_or_default();
        let mut event = Event::new(written.place(), at as i64, self.builder.word(kind));
        let named = self.player_in(written, "player_id");
        event.player = self.only_possible_player(kind, named, at).or(named);
        if at > 0 && MOVES.contains(&kind) && self.log[at - 1].written() == written.written() {
            let fact = RepeatedEvent { name: kind.to_owned(), earlier: self.log[at - 1].place() };
            self.builder.note(fact.at(event.place));
            event.statement = Statement::Unreadable;
        } else if self.read_statement(&mut event, written, at).is_none() {
            self.give_up_on(&mut event, kind);
        }
        // Rules judge the player whom the log names.
        event.player = named.or(event.player);
        event.time = self.clock.time();
        self.builder.push(event);
    }

    /// Where only one player's cards can be meant, an event uses those, whoever it names.
    fn only_possible_player(&self, kind: &str, named: Option<PlayerId>, at: usize) -> Option<PlayerId> {
        match kind {
            "card_drawn" | "don_added" if self.follows(at, "phase_began") => self.clock.player,
            "life_card_flipped" if self.follows(at, "damage_resolved") => self.defender(),
            "counter_played" => self.defender(),
            "don_attached" | "don_returned" => {
                let first_id = self.log[at].follow("/don_instance_ids/0")?.as_str()?;
                let mut likely = [named, self.clock.player].into_iter().flatten();
                likely.find(|player| self.purses[player.index()].holds(first_id))
            }
            _ => None,
        }
    }

    /// For an event that cannot be read. What it may have changed is then in doubt.
    fn give_up_on(&mut self, event: &mut Event, kind: &str) {
        event.statement = Statement::Unreadable;
        event.obscures = Topics::ALL;
        event.object = None;
        event.movement = None;
        let could_be_anything = !MOVES.contains(&kind);
        if could_be_anything {
            self.clock.is_unsure = true;
        }
        if could_be_anything || kind.starts_with("don_") {
            for purse in &mut self.purses {
                purse.is_unsure = true;
            }
        }
    }

    /// None if the event lacks something essential.
    fn read_statement(&mut self, event: &mut Event, written: Json<'a>, at: usize) -> Option<()> {
        match written.text("kind")? {
            "match_created" => {
                self.builder.replay.info.id = written.text("match_id").map(str::to_owned);
                self.builder.replay.info.game_type = written.text("format").map(str::to_owned);
            }
            "match_started" => self.start_match(event, written),
            "life_placed" => self.deal(event, event.player?, "life_pile", written.int("count")?),
            "phase_began" => self.begin_phase(event, written, at)?,
            "turn_ended" => self.end_turn(written, at),
            "don_added" => self.add_don(event, written, event.player?)?,
            "don_attached" => self.attach_don(event, written, event.player?, self.follows(at, "effect_announced"))?,
            "don_returned" => self.return_don(event, written, event.player?)?,
            "match_ended" => self.end_match(event, written),
            "attack_declared" | "blocker_used" | "counter_played" | "counter_step_passed" | "damage_resolved" => {
                self.read_battle(event, written, at)?;
            }
            // They need a player, and change nothing.
            "deck_declared" | "deck_validated" | "mulligan_chosen" => {
                event.player?;
            }
            kind if MOVES.contains(&kind) => self.read_card_event(event, written)?,
            kind if FREE_TEXT.contains(&kind) => {}
            kind => {
                let place = written.get("kind")?.place();
                self.builder.note(UnknownEventType { name: kind.to_owned(), options: all_kinds() }.at(place));
                return None;
            }
        }
        Some(())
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
                event.actor = Some(player);
                event.statement = Statement::Cast { targets: Vec::new() };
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
                // Both are read before either fails, so that each fault is noted.
                let from = self.zone_name(written, "from_zone");
                let to = self.zone_name(written, "to_zone")?;
                self.move_card(event, written, CARD, Some(from?), to)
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
        if let Some(owner) = self.owner_of_don(written.text(CARD)?, event.player) {
            // Resting one is not counted, since it may restate a `cost_paid`.
            if !rested {
                self.set_don_active(event, owner);
            }
            return Some(());
        }
        let card = self.mention(written, CARD, event.player, true)?;
        event.object = Some(card);
        self.rest(event, card, rested);
        Some(())
    }

    fn end_match(&mut self, event: &mut Event, written: Json) {
        let winner = self.player_in(written, "winner_id");
        let is_drawn = written.text("reason") == Some("double_loss");
        let info = &mut self.builder.replay.info;
        info.winner = winner;
        info.drawn = is_drawn;
        info.conceded = written.text("reason") == Some("concession");
        event.player = winner;
        for player in self.builder.replay.player_ids() {
            let has_lost = match winner {
                Some(winner) => player != winner,
                None => is_drawn,
            };
            if has_lost {
                imply(event, Statement::Loss).player = Some(player);
            }
        }
    }
}
