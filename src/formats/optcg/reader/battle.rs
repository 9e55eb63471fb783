//! The events of a battle. Each also says which step it is in.

use super::{Reader, change_life, imply};
use crate::formats::optcg::kinds::STEPS;
use crate::replay::{Event, Statement};
use crate::source::Json;
use crate::table::Entity;

impl<'a> Reader<'a> {
    pub(super) fn read_battle(&mut self, event: &mut Event, written: Json<'a>, at: usize) -> Option<()> {
        let [declaration, block, counter, damage] = STEPS;
        event.actor = event.player;
        let step = match written.text("kind")? {
            "attack_declared" => {
                self.attack(event, written)?;
                declaration
            }
            "blocker_used" => {
                self.block(event, written)?;
                block
            }
            "counter_played" => {
                self.move_card(event, written, "counter_card_instance_id", Some("hand"), "trash")?;
                counter
            }
            "counter_step_passed" => counter,
            _ => {
                self.resolve_damage(event, written, at);
                damage
            }
        };
        imply(event, Statement::Phase { phase: None, step: Some(self.builder.word(step)) });
        Some(())
    }

    fn attack(&mut self, event: &mut Event, written: Json) -> Option<()> {
        let player = event.player?;
        let attacker = self.mention(written, "attacker_card_instance_id", Some(player), true)?;
        let target = self.mention(written, "target_card_instance_id", self.opponent(player), true);
        event.object = Some(attacker);
        event.statement = Statement::Attack(vec![(attacker, target.map(Entity::Object))]);
        self.rest(event, attacker, true);
        Some(())
    }

    fn block(&mut self, event: &mut Event, written: Json) -> Option<()> {
        let blocker = self.mention(written, "blocker_card_instance_id", Some(event.player?), true)?;
        event.object = Some(blocker);
        event.statement = Statement::Block(vec![(blocker, None)]);
        self.rest(event, blocker, true);
        Some(())
    }

    fn resolve_damage(&mut self, event: &mut Event, written: Json<'a>, at: usize) {
        // Most battles knock nothing out, so it is no fault if there is no such card.
        self.move_card(event, written, "ko_card_instance_id", None, "trash");
        if let Some(defender) = self.defender()
            && self.omits_flip(written, at)
        {
            self.move_unseen(event, defender, "life_pile", "hand");
            change_life(event, defender, Some(-1), None);
        }
    }

    /// Whether the log says that one life card is flipped, and then goes on without flipping it.
    fn omits_flip(&self, written: Json, at: usize) -> bool {
        let (before, after) = self.log.split_at(at);
        written.int("life_flip_count") == Some(1)
            && written.flag("defender_survived") == Some(false)
            && written.text("ko_card_instance_id").is_none()
            && first_landmark(before.iter().rev()) == Some("attack_declared")
            && first_landmark(after.iter()).is_some_and(|kind| kind != "life_card_flipped")
    }
}

/// The kind of the nearest event that flips a life card, or begins a battle or a phase.
fn first_landmark<'a>(events: impl Iterator<Item = &'a Json<'a>>) -> Option<&'a str> {
    const FARTHEST_LOOK: usize = 50;
    let mut kinds = events.take(FARTHEST_LOOK).filter_map(|event| event.text("kind"));
    kinds.find(|kind| matches!(*kind, "life_card_flipped" | "attack_declared" | "phase_began"))
}
