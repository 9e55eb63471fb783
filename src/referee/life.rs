//! Whether life totals change as the damage says, and only for a reason.

use rustc_hash::FxHashMap;

use super::damage::Dealt;
use super::facts::LifeDifference;
use super::{Doing, Look, Referee};
use crate::effects::{Ability, Aspects, Cost, Effect, Marks};
use crate::replay::{Event, Silence, Statement};
use crate::table::{Entity, PlayerId, Role, counter_key};

#[derive(Default)]
pub(super) struct LifeSoFar {
    /// Changes before this position go with damage that has been judged.
    judged_to: usize,
    /// In a log with no damage: the most that attacks can have taken since each player's life was last stated.
    most_lost: FxHashMap<PlayerId, i64>,
    /// The turn of the latest attack.
    attacked_in: Option<u32>,
}

impl LifeSoFar {
    pub fn note_attack(&mut self, look: &Look) {
        let Statement::Attack(attackers) = &look.event.statement else { return };
        let scene = look.scene();
        self.attacked_in = Some(scene.table.turn());
        for &(id, _) in attackers {
            let fighter = scene.fighter(id);
            let strikes = if fighter.has(Marks::DOUBLE_STRIKE) { 2 } else { 1 };
            for player in scene.players().filter(|&player| Some(player) != look.event.player) {
                let most = self.most_lost.entry(player).or_default();
                *most = most.saturating_add(fighter.power.saturating_mul(strikes));
            }
        }
    }
}

/// What a batch of damage should do to one player.
#[derive(Default)]
struct Due {
    lost: i64,
    gained: i64,
    poison: i64,
    /// One of the sources of each.
    dealer: Option<Dealt>,
    lifelinker: Option<Dealt>,
}

impl Referee<'_> {
    /// `end` is the position after the batch's last event.
    pub(super) fn check_life_after(&mut self, look: &Look, batch: &[Dealt], end: usize) {
        self.life.judged_to = end;
        // A spell may gain or drain life besides its damage; that is compared with its text as a whole.
        if !matches!(self.doing, Doing::Nothing) || batch.iter().any(|dealt| !dealt.is_combat || dealt.source.is_none())
        {
            return;
        }
        let is_life = |event: &&Event| matches!(event.statement, Statement::Life { .. } | Statement::Counters { .. });
        let start = look.at - self.replay.events[..look.at].iter().rev().take_while(is_life).count();
        let events = &self.replay.events[start..end];
        for player in look.scene().players() {
            let due = self.due(look, batch, player);
            let Some(stated) = life_change(events, player) else { continue };
            let place = events
                .iter()
                .find(|event| is_life(event) && event.player == Some(player))
                .map_or(look.event.place, |event| event.place);
            let expected = due.gained.saturating_sub(due.lost);
            let poisoned = poison_change(events, player);
            let (name, stated, expected, cause) = if poisoned < due.poison && self.records.counters {
                ("poison", poisoned, due.poison, due.dealer)
            } else if stated == expected || (stated > expected && due.lost > 0 && stated <= due.gained) {
                // Losing too little has a rule of its own.
                continue;
            } else if due.gained > 0 && stated < expected && self.is_gained_later(end, player) {
                continue;
            } else if due.gained > 0 {
                ("lifelink", stated, expected, due.lifelinker)
            } else if due.lost > 0 {
                ("damage", stated, expected, due.dealer)
            } else {
                ("nothing", stated, 0, None)
            };
            let mut about: Vec<Entity> = batch.iter().filter_map(|dealt| dealt.source).map(Entity::Object).collect();
            about.push(Entity::Player(player));
            let silence = self.doubt(look, &about, Aspects::KEYWORDS | Aspects::TYPES | Aspects::CONTROL);
            let silence = silence.or_else(|| self.any_doubt(look, Aspects::LIFE | Aspects::DAMAGE));
            let is_dead = look.state.table.player(player).life().is_some_and(|life| life.saturating_add(stated) <= 0);
            if !(is_dead && stated > expected) && self.records.life {
                let card = cause.and_then(|dealt| dealt.source);
                self.note(LifeDifference { player, name, stated, expected, card }.at(place), silence);
            }
        }
    }

    fn due(&self, look: &Look, batch: &[Dealt], player: PlayerId) -> Due {
        let scene = look.scene();
        let mut due = Due::default();
        for dealt in batch {
            let Some(source) = dealt.source else { continue };
            let fighter = scene.fighter(source);
            if dealt.target == Entity::Player(player) && dealt.amount > 0 {
                due.dealer = Some(*dealt);
                due.poison = due.poison.saturating_add(fighter.toxic);
                let total = if fighter.has(Marks::INFECT) { &mut due.poison } else { &mut due.lost };
                *total = total.saturating_add(dealt.amount);
            }
            let is_theirs = scene.table.object(source).controller() == Some(player);
            if fighter.has(Marks::LIFELINK) && is_theirs && !scene.player_traits(player).has(Marks::CANT_GAIN_LIFE) {
                due.lifelinker = Some(*dealt);
                due.gained = due.gained.saturating_add(dealt.amount);
            }
        }
        due
    }

    /// Some logs put lifelink's gain a little later.
    fn is_gained_later(&self, from: usize, player: PlayerId) -> bool {
        let mut rest_of_turn = self.replay.events.iter().skip(from).take_while(|event| event.opens.is_none());
        !self.records.stack
            && rest_of_turn.any(|event| {
                event.player == Some(player) && matches!(event.statement, Statement::Life { delta: Some(1..), .. })
            })
    }

    pub(super) fn check_life(&mut self, look: &Look) {
        let (Some(player), Some(stated)) = (look.event.player, change_of(look)) else { return };
        let most_lost = self.life.most_lost.remove(&player).unwrap_or(0);
        if look.at < self.life.judged_to || stated == 0 || look.state.table.turn() == 0 {
            return;
        }
        let is_attacked = self.life.attacked_in == Some(look.state.table.turn());
        // A person may note a total at any time after it has changed.
        if !self.records.damage && (stated < 0 || is_attacked || self.replay.info.is_handwritten) {
            if is_attacked && stated < -most_lost {
                let silence = self.any_doubt(
                    look,
                    Aspects::LIFE
                        | Aspects::DAMAGE
                        | Aspects::SIZE
                        | Aspects::COUNTERS
                        | Aspects::TOKENS
                        | Aspects::KEYWORDS,
                );
                let fact = LifeDifference { player, name: "attack", stated, expected: -most_lost, card: None };
                let silence = silence.or_else(|| self.life_cost(look, player));
                self.note(fact.at(look.event.place), silence.or_else(|| paid_unseen(look, player)));
            }
            return;
        }
        let step = self.replay.events[..look.at]
            .iter()
            .rev()
            .take_while(|event| !event.statement.opens_step() && event.opens.is_none());
        let is_damage = |event: &Event| matches!(event.statement, Statement::Damage { .. });
        let follows_damage = step.chain(self.replay.consequences(look.at)).any(is_damage);
        if matches!(self.doing, Doing::Nothing)
            && !follows_damage
            && !(if stated > 0 { self.is_near_an_effect(look) } else { self.is_near_a_play(look) })
            && !self.loses_next(look, player)
        {
            let silence =
                self.any_doubt(look, Aspects::LIFE | Aspects::DAMAGE).or_else(|| self.life_cost(look, player));
            self.note(
                LifeDifference { player, name: "nothing", stated, expected: 0, card: None }.at(look.event.place),
                silence,
            );
        }
    }

    /// Some logs set the life of a player who concedes to 0.
    fn loses_next(&self, look: &Look, player: PlayerId) -> bool {
        let is_loss = |event: &Event| matches!(event.statement, Statement::Loss) && event.player == Some(player);
        self.replay.consequences(look.at).iter().any(is_loss) || look.at + 1 == self.replay.events.len()
    }

    /// A card of theirs that may cost or give life with no event of its own: as mana is made, or as it enters or turns up.
    fn life_cost(&self, look: &Look, player: PlayerId) -> Option<Silence> {
        let changes_life = |effect: &Effect| effect.aspects().contains(Aspects::LIFE);
        for (id, traits) in look.scene().permanents_of(player) {
            let may = traits.abilities().any(|ability| match &**ability {
                Ability::Activated(ability) if ability.makes_mana() || !self.records.activations => {
                    ability.cost.len() > 1
                        && !ability
                            .cost
                            .iter()
                            .all(|cost| matches!(cost, crate::effects::Cost::Tap | crate::effects::Cost::Mana(_)))
                        || ability.does.iter().any(|effect| effect.any(&changes_life))
                }
                Ability::Enters(_) => !self.records.stack,
                _ => false,
            });
            if may || look.state.table.object(id).is_face_down() {
                return Some(Silence::Card(Some(id), "what it costs".into()));
            }
        }
        None
    }
}

/// A card that a player may have paid life to play or to use, such as a land that has fetched another.
fn paid_unseen(look: &Look, player: PlayerId) -> Option<Silence> {
    let scene = look.scene();
    let is_plain = |cost: &Cost| matches!(cost, Cost::Tap | Cost::Mana(_));
    for role in [Role::Field, Role::Discard, Role::Exile] {
        for id in scene.table.objects_in(role, Some(player)) {
            let Some(face) = scene.face(id) else { continue };
            let may_cost_life = face.abilities.iter().any(|ability| match &**ability {
                Ability::Activated(ability) => !ability.cost.iter().all(is_plain),
                Ability::Casting(_) => true,
                _ => false,
            });
            if may_cost_life || face.cost.as_ref().is_some_and(|cost| cost.least_mana() < cost.mana_value()) {
                return Some(Silence::Card(Some(id), "what it costs".into()));
            }
        }
    }
    None
}

fn change_of(look: &Look) -> Option<i64> {
    let Statement::Life { delta, total } = look.event.statement else { return None };
    delta.or_else(|| total?.checked_sub(look.state.table.player(look.event.player?).life()?))
}

/// None if an event does not say by how much.
pub(super) fn life_change(events: &[Event], player: PlayerId) -> Option<i64> {
    let mut change: i64 = 0;
    for event in events.iter().filter(|event| event.player == Some(player)) {
        if let Statement::Life { delta, .. } = event.statement {
            change = change.saturating_add(delta?);
        }
    }
    Some(change)
}

fn poison_change(events: &[Event], player: PlayerId) -> i64 {
    let mut change: i64 = 0;
    for event in events {
        if let Statement::Counters { on, kind, delta, .. } = &event.statement
            && *on == Entity::Player(player)
            && counter_key(kind) == "poison"
        {
            change = change.saturating_add(delta.unwrap_or(i64::MAX));
        }
    }
    change
}
