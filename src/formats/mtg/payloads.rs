//! Each event type's payload.
//!
//! A method here fills in what its event is about, and returns what the event states. It returns None if a part that
//! it needs is missing or invalid.

use super::facts::MalformedStackId;
use super::ids::{NO_OBJECT, is_id};
use super::reader::Reader;
use super::reader::Whereabouts::{Anywhere, OnField};
use crate::replay::{Event, Movement, Origin, Statement, Topics};
use crate::source::Json;
use crate::table::{Entity, ObjectId, PlayerId, Role, StackEntry, Word};

/// The zone that tokens come from.
const NOWHERE: &str = "none";

impl Reader<'_> {
    pub(super) fn read_payload(&mut self, event: &mut Event, kind: &str, data: Json) {
        let statement = match kind {
            "PHASE_CHANGE" => Some(self.phase_change(event, data)),
            "TAP" => self.tap(event, data),
            "MOVE" => self.plain_move(event, data),
            "PUT_ON_STACK" => Some(self.put_on_stack(event, data)),
            "RESOLVE" => Some(self.resolve(event, data)),
            "DRAW" => self.draw(event, data),
            "DISCARD" => self.discard(event, data),
            "DAMAGE" => self.damage(event, data),
            "ACTIVE_PLAYER_CHANGE" => Some(self.turn_change(event, data)),
            "CAST" => self.cast(event, data),
            "PLAY_LAND" => self.play_land(event, data),
            "LIFE" => self.life(event, data),
            "TRIGGER" => Some(self.trigger(event, data)),
            "ACTIVATE" => Some(self.activate(event, data)),
            "DECLARE_ATTACKERS" => self.attack(event, data),
            "DECLARE_BLOCKERS" => self.block(event, data),
            "COUNTERS" => self.counters(event, data),
            "STATE_BASED" => self.state_based(event, data),
            "GAME_START" => Some(self.game_start(event, data)),
            _ => Some(self.about_player(event, data)),
        };
        match statement {
            Some(statement) => {
                event.statement = statement;
                self.read_details(event, data);
            }
            None => {
                event.statement = Statement::Unreadable;
                event.obscures |= topics_of(kind);
                event.movement = None;
                event.object = None;
            }
        }
    }

    fn about_player(&mut self, event: &mut Event, data: Json) -> Statement {
        event.player = self.player_in(data, "player").or(event.actor);
        Statement::Other
    }

    fn game_start(&mut self, event: &mut Event, data: Json) -> Statement {
        event.player = self.player_in(data, "first_player");
        let info = &mut self.builder.replay.info;
        info.starting_player = info.starting_player.or(event.player);
        Statement::Other
    }

    fn phase_change(&mut self, event: &mut Event, data: Json) -> Statement {
        event.player = self.player_in(data, "active_player");
        let phase = data.get("phase").and_then(|phase| self.phase(phase));
        let step = data.text("step").or_else(|| data.text("phase"));
        Statement::Phase { phase, step: step.map(|step| self.builder.word(step)) }
    }

    fn turn_change(&mut self, event: &mut Event, data: Json) -> Statement {
        self.player_in(data, "previous_player");
        event.player = self.player_in(data, "new_player");
        Statement::Turn { number: data.int("turn_number").and_then(|number| number.try_into().ok()) }
    }

    fn tap(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        event.object = Some(self.mention_in(data, "obj", "card_name", OnField)?);
        Some(Statement::Tap { tapped: data.flag("tapped")? })
    }

    fn plain_move(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        let from = match data.get("from") {
            Some(from) if from.as_str() == Some(NOWHERE) => Origin::Created,
            Some(from) => self.zone(from).map_or(Origin::Unknown, Origin::Stated),
            None => Origin::Unknown,
        };
        let to = data.get("to")?;
        let to = if to.as_str() == Some(NOWHERE) { None } else { Some(self.zone(to)?) };
        event.object = self.moved_object(data);
        if event.object.is_none() && data.text("obj") != Some(NO_OBJECT) {
            return None;
        }
        let movement = self.with_details(Movement::new(from, to), data);
        event.player = movement.controller.or(movement.owner);
        event.movement = Some(movement);
        Some(Statement::Other)
    }

    /// The schema reports `card` for `obj`. The move is read all the same, since it may have a fault of its own.
    fn moved_object(&mut self, data: Json) -> Option<ObjectId> {
        let key = if data.get("obj").is_some() { "obj" } else { "card" };
        self.mention_in(data, key, "card_name", Anywhere)
    }

    fn with_details(&mut self, mut movement: Movement, data: Json) -> Movement {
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
        if movement.face_down {
            movement.revealed = false;
        }
        movement
    }

    fn draw(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        event.movement = Some(self.usual_move(event, data, Role::Deck, Role::Hand)?);
        Some(Statement::Draw)
    }

    fn discard(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        event.movement = Some(self.usual_move(event, data, Role::Hand, Role::Discard)?);
        Some(Statement::Discard)
    }

    /// The move of a draw or a discard, which may leave out its card, its zones or its player.
    fn usual_move(&mut self, event: &mut Event, data: Json, usual_from: Role, usual_to: Role) -> Option<Movement> {
        let stated_from = self.zone_in(data, "from");
        let stated_to = self.zone_in(data, "to");
        let zone_owner = stated_from.or(stated_to).and_then(|zone| self.builder.replay.zone(zone).player);
        event.player = self.player_in(data, "player").or(zone_owner).or(event.actor);
        event.object = self.moved_object(data);
        if event.object.is_none() {
            if data.withholds("obj") {
                return None;
            }
            event.object = self.scripted_card(event, data, &[usual_from], Some(usual_to));
        }
        let replay = &self.builder.replay;
        let from = match stated_from {
            Some(zone) => Origin::Stated(zone),
            None => Origin::Likely(replay.zone_with(usual_from, event.player)?),
        };
        let to = stated_to.or_else(|| replay.zone_with(usual_to, event.player))?;
        Some(Movement { implied: true, ..self.with_details(Movement::new(from, Some(to)), data) })
    }

    fn cast(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        if !self.read_played_card(event, data, Role::Stack) {
            return None;
        }
        Some(Statement::Cast { targets: self.targets(data) })
    }

    fn play_land(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        if self.read_played_card(event, data, Role::Field) { Some(Statement::PlayLand) } else { None }
    }

    /// False if the event does not say which card it plays. A scripted one may give only the card's name.
    fn read_played_card(&mut self, event: &mut Event, data: Json, to: Role) -> bool {
        let stated = self.player_in(data, "player");
        event.player = event.actor.or(stated);
        event.object = self.mention_in(data, "card", "card_name", Anywhere);
        if event.object.is_none() {
            self.scripted_play(event, data, to);
            return data.get("card_name").is_some() && !data.withholds("card");
        }
        event.movement = Some(self.implied_move(event.player, to));
        true
    }

    pub(super) fn implied_move(&self, player: Option<PlayerId>, to: Role) -> Movement {
        let replay = &self.builder.replay;
        let from = replay.zone_with(Role::Hand, player).map_or(Origin::Unknown, Origin::Likely);
        Movement { implied: true, ..Movement::new(from, replay.zone_with(to, player)) }
    }

    fn trigger(&mut self, event: &mut Event, data: Json) -> Statement {
        self.read_ability_source(event, data, "source", "source_name");
        Statement::Trigger
    }

    fn activate(&mut self, event: &mut Event, data: Json) -> Statement {
        let targets = self.targets(data);
        self.read_ability_source(event, data, "card", "card_name");
        Statement::Activate { targets }
    }

    fn read_ability_source(&mut self, event: &mut Event, data: Json, key: &str, name_key: &str) {
        const USABLE_FROM: [Role; 4] = [Role::Field, Role::Hand, Role::Discard, Role::Command];
        event.player = self.player_in(data, "controller").or(event.actor);
        event.object = self.mention_in(data, key, name_key, Anywhere);
        if event.object.is_none() {
            event.object = self.scripted_card(event, data, &USABLE_FROM, None);
        }
    }

    fn targets(&mut self, data: Json) -> Vec<Entity> {
        let mut targets = Vec::new();
        for written in data.items_of("targets") {
            let target = written.get("obj").unwrap_or(written);
            match target.as_str() {
                Some(id) if is_id(id, 's') => self.builder.target_stack_item(id),
                Some(name) if self.is_scripted_name(name) => targets.extend(self.scripted_target(name)),
                _ => targets.extend(self.entity(target, None, Anywhere)),
            }
        }
        targets
    }

    fn put_on_stack(&mut self, event: &mut Event, data: Json) -> Statement {
        let named_card = self.mention_in(data, "card", "card_name", Anywhere);
        let has_other_source = data.get("source").is_some_and(|source| source.as_str() != data.text("card"));
        let source =
            if has_other_source { self.mention_in(data, "source", "source_name", Anywhere) } else { named_card };
        let kind = data.text("kind").unwrap_or_default();
        let moves_card = kind == "SPELL" && data.flag("copy") != Some(true);
        let card = if moves_card { named_card } else { None };
        event.player = self.player_in(data, "controller").or(event.actor);
        event.object = card.or(source);
        event.movement = card.map(|_| self.implied_move(event.player, Role::Stack));
        let id = stack_id(data);
        if id.is_none() {
            event.obscures |= Topics::STACK;
            if let Some(written) = data.text("stack")
                && written != NO_OBJECT
            {
                self.builder.note(MalformedStackId { name: written.to_owned() }.at(event.place));
            }
        }
        let kind = self.builder.word(kind);
        let targets = self.targets(data);
        Statement::Push(Box::new(StackEntry { id, kind, source, card, controller: event.player, targets }))
    }

    fn resolve(&mut self, event: &mut Event, data: Json) -> Statement {
        event.object = self.mention_in(data, "card", "card_name", Anywhere);
        Statement::Resolve { id: stack_id(data), fizzled: data.flag("fizzled") == Some(true) }
    }

    fn damage(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        let source = self.mention_in(data, "source", "source_name", Anywhere);
        let target = self.entity(data.get("target")?, data.get("target_name"), OnField)?;
        set_subject(event, target);
        let amount = data.int("amount")?;
        Some(Statement::Damage { source, target, amount, combat: data.text("type") == Some("combat") })
    }

    fn life(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        event.player = Some(self.player_in(data, "player")?);
        let delta = data.int("delta");
        let total = data.int("new_total");
        if delta.is_none() && total.is_none() {
            return None;
        }
        Some(Statement::Life { delta, total })
    }

    fn counters(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        let on = self.entity(data.get("obj")?, data.get("card_name"), Anywhere)?;
        set_subject(event, on);
        let kind = self.builder.word(data.text("counter_type")?);
        let delta = data.int("delta");
        let total = data.int("new_total");
        if delta.is_none() && total.is_none() {
            return None;
        }
        Some(Statement::Counters { on, kind, delta, total })
    }

    /// A map from each attacker to what it attacks, or a plain list of attackers.
    fn attack(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        event.player = event.actor;
        let listed = data.get("attackers")?;
        let mut pairs = Vec::new();
        for entry in listed.children() {
            let Some(attacker) = self.combatant(listed, entry) else { continue };
            let defender = if listed.is_object() { self.entity(entry, None, OnField) } else { None };
            pairs.push((attacker, defender));
        }
        Some(Statement::Attack(pairs))
    }

    /// A map from each blocker to the attackers that it blocks, or a plain list of blockers.
    fn block(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        event.player = event.actor;
        let listed = data.get("blockers")?;
        let mut pairs = Vec::new();
        for entry in listed.children() {
            let Some(blocker) = self.combatant(listed, entry) else { continue };
            if entry.items().next().is_none() {
                pairs.push((blocker, None));
            }
            for written in entry.items() {
                let attacker = written.as_str().and_then(|id| self.mention(id, written, None, OnField));
                pairs.push((blocker, attacker));
            }
        }
        Some(Statement::Block(pairs))
    }

    fn combatant(&mut self, listed: Json, entry: Json) -> Option<ObjectId> {
        let id = if listed.is_object() { entry.key() } else { entry.as_str()? };
        self.mention(id, entry, None, OnField)
    }

    fn state_based(&mut self, event: &mut Event, data: Json) -> Option<Statement> {
        if let Some(written) = data.get("obj")
            && let Some(subject) = self.entity(written, data.get("card_name"), Anywhere)
        {
            set_subject(event, subject);
        }
        event.player = self.player_in(data, "player").or(event.player);
        if data.text("action")? != "player_loses" {
            return Some(Statement::Other);
        }
        if event.player.is_some() { Some(Statement::Loss) } else { None }
    }
}

/// What an event of this type may have changed, if it cannot be read.
fn topics_of(kind: &str) -> Topics {
    let moves = Topics::ZONES | Topics::STACK;
    match kind {
        "MOVE" | "DRAW" | "DISCARD" | "CAST" | "STATE_BASED" => moves,
        "PLAY_LAND" => moves | Topics::TURN,
        "TAP" => Topics::TAPS,
        "DAMAGE" => Topics::DAMAGE,
        "LIFE" => Topics::LIFE,
        "COUNTERS" => Topics::COUNTERS,
        _ => Topics::NONE,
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
