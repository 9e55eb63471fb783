//! Each event type's payload.

use super::reader::{NO_OBJECT, Reader, is_id};
use crate::replay::{Event, Fact, Movement, Origin, Statement, Topics};
use crate::source::Json;
use crate::table::{Entity, ObjectId, PlayerId, Role, StackEntry, Word};

/// The zone that tokens come from.
const NOWHERE: &str = "none";

impl Reader<'_> {
    pub(super) fn read_action(&mut self, event: &mut Event, kind: &str, data: Json) {
        let moves = Topics::ZONES | Topics::STACK;
        let (action, touches) = match kind {
            "PHASE_CHANGE" => (Some(self.phase_change(event, data)), Topics::NONE),
            "TAP" => (self.tap(event, data), Topics::TAPS),
            "PASS_PRIORITY" => (Some(self.about_player(event, data)), Topics::NONE),
            "MOVE" => (self.plain_move(event, data), moves),
            "PUT_ON_STACK" => (Some(self.put_on_stack(event, data)), Topics::NONE),
            "RESOLVE" => (Some(self.resolve(event, data)), Topics::NONE),
            "DRAW" => (self.carried_move(event, data, Role::Deck, Role::Hand).map(|()| Statement::Draw), moves),
            "DISCARD" => {
                (self.carried_move(event, data, Role::Hand, Role::Discard).map(|()| Statement::Discard), moves)
            }
            "DAMAGE" => (self.damage(event, data), Topics::DAMAGE),
            "ACTIVE_PLAYER_CHANGE" => (Some(self.turn_change(event, data)), Topics::NONE),
            "CAST" => {
                (self.play(event, data, Role::Stack).map(|()| Statement::Cast { targets: self.targets(data) }), moves)
            }
            "PLAY_LAND" => (self.play(event, data, Role::Field).map(|()| Statement::PlayLand), moves | Topics::TURN),
            "LIFE" => (self.life(event, data), Topics::LIFE),
            "TRIGGER" => (Some(self.ability(event, data, "source", "source_name", Statement::Trigger)), Topics::NONE),
            "ACTIVATE" => {
                let action = Statement::Activate { targets: self.targets(data) };
                (Some(self.ability(event, data, "card", "card_name", action)), Topics::NONE)
            }
            "DECLARE_ATTACKERS" => (self.attack(event, data), Topics::NONE),
            "DECLARE_BLOCKERS" => (self.block(event, data), Topics::NONE),
            "COUNTERS" => (self.counters(event, data), Topics::COUNTERS),
            "STATE_BASED" => (self.state_based(event, data), moves),
            "GAME_START" => {
                event.player = self.player_in(data, "first_player");
                let info = &mut self.builder.replay.info;
                info.starting_player = info.starting_player.or(event.player);
                (Some(Statement::Other), Topics::NONE)
            }
            _ => (Some(self.about_player(event, data)), Topics::NONE),
        };
        event.statement = action.unwrap_or_else(|| {
            (event.obscures, event.movement, event.object) = (event.obscures | touches, None, None);
            Statement::Unreadable
        });
    }

    fn about_player(&mut self, event: &mut Event, data: Json) -> Statement {
        event.player = self.player_in(data, "player").or(event.actor);
        Statement::Other
    }

    fn phase_change(&mut self, event: &mut Event, data: Json) -> Statement {
        event.player = self.player_in(data, "active_player");
        let phase = data.get("phase").and_then(|phase| self.phase(phase));
        Statement::Phase {
            phase,
            step: data.text("step").or_else(|| data.text("phase")).map(|step| self.builder.word(step)),
        }
    }

    fn turn_change(&mut self, event: &mut Event, data: Json) -> Statement {
        self.player_in(data, "previous_player");
        event.player = self.player_in(data, "new_player");
        Statement::Turn { number: data.int("turn_number").and_then(|number| number.try_into().ok()) }
    }

    fn tap(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        event.object = Some(self.mention_in(data, "obj", "card_name", true)?);
        Some(Statement::Tap { tapped: data.flag("tapped")? })
    }

    fn plain_move(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        let from = match data.get("from") {
            Some(from) if from.as_str() == Some(NOWHERE) => Origin::Created,
            from => from.and_then(|from| self.zone(from)).map_or(Origin::Unknown, Origin::Stated),
        };
        let to = data.get("to")?;
        let to = if to.as_str() == Some(NOWHERE) { None } else { Some(self.zone(to)?) };
        // The schema reports `card` for `obj`. The move is read all the same, since it may have a fault of its own.
        let key = if data.get("obj").is_some() { "obj" } else { "card" };
        event.object = self.mention_in(data, key, "card_name", false);
        if event.object.is_none() && data.text("obj") != Some(NO_OBJECT) {
            return None;
        }
        let movement = self.described(Movement::new(from, to), data);
        event.player = movement.controller.or(movement.owner);
        event.movement = Some(movement);
        Some(Statement::Other)
    }

    fn described(&mut self, mut movement: Movement, data: Json) -> Movement {
        for member in data.members() {
            match member.key() {
                "controller" => movement.controller = self.player(member),
                "owner" => movement.owner = self.player(member),
                "visibility" => movement.revealed = member.as_str() == Some("public"),
                "face_down" => movement.face_down = member.as_bool() == Some(true),
                "tapped" => movement.tapped = member.as_bool() == Some(true),
                _ => {}
            }
        }
        movement.revealed &= !movement.face_down;
        movement
    }

    /// A draw or a discard. It may leave out its card, its zones or its player.
    fn carried_move(&mut self, event: &mut Event, data: Json, from: Role, to: Role) -> Option<()> {
        let [stated_from, stated_to] = ["from", "to"].map(|key| data.get(key).and_then(|zone| self.zone(zone)));
        let keeper = stated_from.or(stated_to).and_then(|zone| self.builder.replay.zone(zone).player);
        event.player = self.player_in(data, "player").or(keeper).or(event.actor);
        event.object =
            self.mention_in(data, if data.get("obj").is_some() { "obj" } else { "card" }, "card_name", false);
        if event.object.is_none() && data.withholds("obj") {
            return None;
        }
        event.object = event.object.or_else(|| self.scripted_card(event, data, &[from], Some(to)));
        let replay = &self.builder.replay;
        let from =
            stated_from.map(Origin::Stated).or_else(|| replay.zone_with(from, event.player).map(Origin::Likely))?;
        let movement = Movement::new(from, Some(stated_to.or_else(|| replay.zone_with(to, event.player))?));
        event.movement = Some(Movement { implied: true, ..self.described(movement, data) });
        Some(())
    }

    /// A land or a spell. A scripted one may give only the card's name.
    fn play(&mut self, event: &mut Event, data: Json, to: Role) -> Option<()> {
        let stated = self.player_in(data, "player");
        event.player = event.actor.or(stated);
        event.object = self.mention_in(data, "card", "card_name", false);
        if event.object.is_none() {
            self.scripted_play(event, data, to);
            return (data.get("card_name").is_some() && !data.withholds("card")).then_some(());
        }
        event.movement = Some(self.implied_move(event.player, to));
        Some(())
    }

    pub(super) fn implied_move(&self, player: Option<PlayerId>, to: Role) -> Movement {
        let replay = &self.builder.replay;
        let from = replay.zone_with(Role::Hand, player).map_or(Origin::Unknown, Origin::Likely);
        Movement { implied: true, ..Movement::new(from, replay.zone_with(to, player)) }
    }

    fn ability(&mut self, event: &mut Event, data: Json, key: &str, name_key: &str, action: Statement) -> Statement {
        event.player = self.player_in(data, "controller").or(event.actor);
        let usable = [Role::Field, Role::Hand, Role::Discard, Role::Command];
        event.object =
            self.mention_in(data, key, name_key, false).or_else(|| self.scripted_card(event, data, &usable, None));
        action
    }

    fn targets(&mut self, data: Json) -> Vec<Entity> {
        let mut targets = Vec::new();
        for written in data.get("targets").into_iter().flat_map(Json::items) {
            let target = written.get("obj").unwrap_or(written);
            match target.as_str() {
                Some(id) if is_id(id, 's') => self.builder.target_stack_item(id),
                Some(name) if self.is_scripted_name(name) => targets.extend(self.scripted_target(name)),
                _ => targets.extend(self.entity(target, None, false)),
            }
        }
        targets
    }

    fn put_on_stack(&mut self, event: &mut Event, data: Json) -> Statement {
        let card = self.mention_in(data, "card", "card_name", false);
        let is_card = |source: &Json| source.as_str() == data.text("card");
        let source = match data.get("source") {
            Some(source) if !is_card(&source) => self.mention_in(data, "source", "source_name", false),
            _ => card,
        };
        let kind = data.text("kind").unwrap_or_default();
        let card = card.filter(|_| kind == "SPELL" && data.flag("copy") != Some(true));
        event.player = self.player_in(data, "controller").or(event.actor);
        event.object = card.or(source);
        event.movement = card.map(|_| self.implied_move(event.player, Role::Stack));
        let id = stack_id(data);
        if id.is_none() {
            let written = data.text("stack").filter(|&written| written != "unknown");
            written
                .into_iter()
                .for_each(|id| self.builder.note(Fact::new("malformed_stack_id", event.place).named(id)));
            event.obscures |= Topics::STACK;
        }
        let (kind, targets) = (self.builder.word(kind), self.targets(data));
        Statement::Push(Box::new(StackEntry { id, kind, source, card, controller: event.player, targets }))
    }

    fn resolve(&mut self, event: &mut Event, data: Json) -> Statement {
        event.object = self.mention_in(data, "card", "card_name", false);
        Statement::Resolve { id: stack_id(data), fizzled: data.flag("fizzled") == Some(true) }
    }

    fn damage(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        let source = self.mention_in(data, "source", "source_name", false);
        let target = self.entity(data.get("target")?, data.get("target_name"), true)?;
        set_subject(event, target);
        Some(Statement::Damage {
            source,
            target,
            amount: data.int("amount")?,
            combat: data.text("type") == Some("combat"),
        })
    }

    fn life(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        event.player = Some(self.player_in(data, "player")?);
        let (delta, total) = (data.int("delta"), data.int("new_total"));
        delta.or(total).map(|_| Statement::Life { delta, total })
    }

    fn counters(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        let on = self.entity(data.get("obj")?, data.get("card_name"), false)?;
        set_subject(event, on);
        let (kind, delta, total) =
            (self.builder.word(data.text("counter_type")?), data.int("delta"), data.int("new_total"));
        delta.or(total).map(|_| Statement::Counters { on, kind, delta, total })
    }

    /// A map from each attacker to what it attacks, or a plain list of attackers.
    fn attack(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        event.player = event.actor;
        let listed = data.get("attackers")?;
        let attacker = |entry: Json| {
            let object = self.combatant(listed, entry)?;
            Some((object, listed.is_object().then(|| self.entity(entry, None, true)).flatten()))
        };
        Some(Statement::Attack(listed.children().filter_map(attacker).collect()))
    }

    /// A map from each blocker to the attackers that it blocks, or a plain list of blockers.
    fn block(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        event.player = event.actor;
        let listed = data.get("blockers")?;
        let mut pairs = Vec::new();
        for entry in listed.children() {
            let Some(blocker) = self.combatant(listed, entry) else { continue };
            let before = pairs.len();
            for attacker in entry.items() {
                pairs.push((blocker, attacker.as_str().and_then(|id| self.mention(id, attacker, None, true))));
            }
            if pairs.len() == before {
                pairs.push((blocker, None));
            }
        }
        Some(Statement::Block(pairs))
    }

    fn combatant(&mut self, listed: Json, entry: Json) -> Option<ObjectId> {
        self.mention(if listed.is_object() { entry.key() } else { entry.as_str()? }, entry, None, true)
    }

    fn state_based(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        let subject = data.get("obj").and_then(|object| self.entity(object, data.get("card_name"), false));
        subject.into_iter().for_each(|subject| set_subject(event, subject));
        event.player = self.player_in(data, "player").or(event.player);
        if data.text("action")? != "player_loses" {
            return Some(Statement::Other);
        }
        event.player.map(|_| Statement::Loss)
    }
}

fn stack_id(data: Json) -> Option<Word> {
    data.text("stack").filter(|id| is_id(id, 's')).map(Word::from)
}

fn set_subject(event: &mut Event, subject: Entity) {
    match subject {
        Entity::Player(player) => event.player = Some(player),
        Entity::Object(object) => event.object = Some(object),
    }
}
