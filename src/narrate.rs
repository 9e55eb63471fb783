//! What happened in a stretch of a game, in plain words. It names no card that the viewer has not seen.

use indexmap::IndexMap;

use crate::board::Board;
use crate::replay::{Event, Origin, Outcome, Statement, Stretch};
use crate::source::Json;
use crate::table::{Entity, ObjectId, PlayerId, Role};

/// Words hold users' text as it is, so whoever shows them must escape them.
#[derive(Debug, Clone, Default)]
pub struct Account {
    /// The decision without its subject, such as "casts Spark on Bear". Empty where nobody decided.
    pub action: String,
    /// What else players chose, and the triggers of a stretch with no decision: "South blocks Bear with Spider".
    pub responses: Vec<String>,
    /// What came of it, draws aside: "Bear dies", "South: 20 → 17 life".
    pub results: Vec<String>,
    pub draws: Vec<Drawn>,
}

impl Account {
    /// A sentence for each player who drew, such as "North draws Forest and Bear".
    pub fn drawing(&self, names: &[String], except: Option<PlayerId>) -> Vec<String> {
        let mut sentences = Vec::new();
        for (seat, name) in names.iter().enumerate() {
            let player = PlayerId::new(seat);
            let own = self.draws.iter().filter(|drawn| drawn.player == player);
            let cards = listed(own.map(|drawn| drawn.name.as_deref().unwrap_or(UNKNOWN).to_owned()));
            if Some(player) != except && !cards.is_empty() {
                sentences.push(format!("{name} draws {cards}"));
            }
        }
        sentences
    }
}

#[derive(Debug, Clone)]
pub struct Drawn {
    pub player: PlayerId,
    pub object: Option<ObjectId>,
    /// None for a card that the viewer does not see.
    pub name: Option<String>,
}

pub struct Narrator<'a> {
    pub before: &'a Board,
    pub after: &'a Board,
    /// What to call each player.
    pub names: &'a [String],
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Verb {
    singular: &'static str,
    plural: &'static str,
}

fn verb(singular: &'static str, plural: &'static str) -> Verb {
    Verb { singular, plural }
}

impl Narrator<'_> {
    pub fn account(&self, stretch: &Stretch) -> Account {
        let all = &self.after.replay().events;
        let events = all.get(stretch.events.clone()).unwrap_or_default();
        let mut account = Account { results: self.results(stretch, events), ..Account::default() };
        for event in events {
            if matches!(event.statement, Statement::Draw)
                && let Some(player) = event.player
            {
                let name = event.object.and_then(|card| self.known_name(card));
                account.draws.push(Drawn { player, object: event.object, name });
            }
        }
        let Some(decision) = &stretch.decision else {
            let triggers = events.iter().filter(|event| matches!(event.statement, Statement::Trigger));
            let sources: Vec<_> = triggers.filter_map(|event| event.object).collect();
            if !sources.is_empty() {
                account.responses.push(self.doing(&sources, verb("triggers", "trigger")));
            }
            return account;
        };
        account.action = self.action(stretch);
        let others = decision.choices.iter().filter(|&&at| at != decision.event);
        account.responses = tally(others.filter_map(|&at| self.response(&all[at])));
        account
    }

    fn response(&self, event: &Event) -> Option<String> {
        if matches!(event.statement, Statement::Discard | Statement::Other) {
            return None;
        }
        Some(format!("{} {}", self.player(event.player?), self.deed(event)?))
    }

    /// The decision alone, as in [`Account::action`].
    pub fn action(&self, stretch: &Stretch) -> String {
        let all = &self.after.replay().events;
        let Some(event) = stretch.decision.as_ref().map(|decision| &all[decision.event]) else { return String::new() };
        if !matches!(event.statement, Statement::Discard) {
            return self.deed(event).unwrap_or_default();
        }
        let discards = all[stretch.events.clone()].iter().filter(|event| matches!(event.statement, Statement::Discard));
        format!("discards {}", listed(discards.map(|event| self.card_of(event))))
    }

    fn deed(&self, event: &Event) -> Option<String> {
        let aimed = |targets: &[Entity]| match targets {
            [] => String::new(),
            _ => format!(" on {}", listed(targets.iter().map(|&target| self.entity(target)))),
        };
        Some(match &event.statement {
            Statement::PlayLand => format!("plays {}", self.card_of(event)),
            Statement::Cast { targets } => format!("casts {}{}", self.card_of(event), aimed(targets)),
            Statement::Activate { .. }
                if self.data(event).and_then(|data| data.flag("turns_face_up")) == Some(true) =>
            {
                format!("turns {} face up", self.card_of(event))
            }
            Statement::Activate { targets } => format!("activates {}{}", self.card_of(event), aimed(targets)),
            Statement::Attack(attackers) => self.attack(attackers),
            Statement::Block(blockers) => return self.block(blockers),
            Statement::Damage { .. } => "attacks".to_owned(),
            _ => self.choice(event),
        })
    }

    fn attack(&self, attackers: &[(ObjectId, Option<Entity>)]) -> String {
        let mut by_target: IndexMap<Option<Entity>, Vec<ObjectId>> = IndexMap::new();
        for &(attacker, target) in attackers {
            by_target.entry(target).or_default().push(attacker);
        }
        let player_goes_without_saying = self.names.len() == 2 && by_target.len() == 1;
        let mut parts = Vec::new();
        for (target, attackers) in by_target {
            let cards = self.cards(&attackers);
            parts.push(match target {
                None => format!("with {cards}"),
                Some(Entity::Player(_)) if player_goes_without_saying => format!("with {cards}"),
                Some(target) => format!("{} with {cards}", self.entity(target)),
            });
        }
        format!("attacks {}", parts.join("; "))
    }

    fn block(&self, blockers: &[(ObjectId, Option<ObjectId>)]) -> Option<String> {
        if blockers.is_empty() {
            return None;
        }
        let mut by_attacker: IndexMap<Option<ObjectId>, Vec<ObjectId>> = IndexMap::new();
        for &(blocker, attacker) in blockers {
            by_attacker.entry(attacker).or_default().push(blocker);
        }
        let parts = by_attacker.into_iter().map(|(attacker, blockers)| match attacker {
            Some(attacker) => format!("{} with {}", self.card(attacker), self.cards(&blockers)),
            None => format!("with {}", self.cards(&blockers)),
        });
        Some(format!("blocks {}", tally(parts).join("; ")))
    }

    /// What was chosen may be hidden, so only a mulligan says more.
    fn choice(&self, event: &Event) -> String {
        let data = self.data(event);
        let size = data.and_then(|data| data.int("hand_size_after"));
        match (data.and_then(|data| data.text("decision")), size) {
            (Some("keep"), Some(size)) => format!("keeps {size} cards"),
            (Some("keep"), None) => "keeps".to_owned(),
            (Some("mulligan"), _) => "takes a mulligan".to_owned(),
            _ => "makes a choice".to_owned(),
        }
    }

    fn data(&self, event: &Event) -> Option<Json<'_>> {
        self.after.file.as_ref()?.document.at(event.place).get("data")
    }

    fn results(&self, stretch: &Stretch, events: &[Event]) -> Vec<String> {
        let mut results = self.stopped_spells(stretch);
        results.extend(self.moves(stretch, events));
        for player in self.after.replay().player_ids() {
            results.extend(self.changes_to(player));
        }
        results
    }

    /// A sentence for each thing that happened to cards, with all the cards that it happened to.
    fn moves(&self, stretch: &Stretch, events: &[Event]) -> Vec<String> {
        let is_discard = |event: &Event| matches!(event.statement, Statement::Discard);
        let all = &self.after.replay().events;
        let action_tells_discards = stretch.decision.as_ref().is_some_and(|decision| is_discard(&all[decision.event]));
        let plays = events.iter().filter(|event| matches!(event.statement, Statement::PlayLand | Statement::Draw));
        let played_or_drawn: Vec<ObjectId> = plays.filter_map(|event| event.object).collect();
        let mut by_verb: IndexMap<Verb, Vec<ObjectId>> = IndexMap::new();
        for event in events {
            if action_tells_discards && is_discard(event) {
                continue;
            }
            if let Some(card) = event.object
                && let Some(verb) = self.fate(event, played_or_drawn.contains(&card))
            {
                by_verb.entry(verb).or_default().push(card);
            }
        }
        by_verb.into_iter().map(|(verb, cards)| self.doing(&cards, verb)).collect()
    }

    fn changes_to(&self, player: PlayerId) -> Vec<String> {
        let name = self.player(player);
        let before = self.before.table().player(player);
        let after = self.after.table().player(player);
        let mut changes = Vec::new();
        if let Some(was) = before.life()
            && let Some(is) = after.life()
            && was != is
        {
            changes.push(format!("{name}: {was} → {is} life"));
        }
        for (kind, count) in after.counters().iter() {
            if before.counters().get(kind) != count {
                changes.push(format!("{name} has {count} {kind}"));
            }
        }
        if self.after.is_out(player) && !self.before.is_out(player) {
            let has_life = self.after.table().player(player).life().is_none_or(|life| life > 0);
            let verb = if self.after.replay().info.conceded && has_life { "concedes" } else { "loses" };
            changes.push(format!("{name} {verb}"));
        }
        changes
    }

    fn stopped_spells(&self, stretch: &Stretch) -> Vec<String> {
        let records = &self.after.game.stack_history().records;
        let first = records.partition_point(|record| record.pushed < stretch.events.start);
        let mut stopped = Vec::new();
        for record in records[first..].iter().take_while(|record| record.pushed < stretch.events.end) {
            let words = match record.ended {
                None | Some((_, Outcome::Resolved)) => continue,
                Some((_, Outcome::Countered | Outcome::Exiled)) => "is countered",
                Some((_, Outcome::Fizzled)) => "fizzles",
            };
            stopped.push(format!("{} {words}", self.card_of(&self.after.replay().events[record.pushed])));
        }
        tally(stopped.into_iter())
    }

    /// The words for a move. None for one that goes without saying.
    fn fate(&self, event: &Event, was_played_or_drawn: bool) -> Option<Verb> {
        let movement = event.movement?;
        let card = event.object?;
        let role = |zone| self.after.replay().zone(zone).role;
        let from = match movement.from {
            Origin::Created => return Some(verb("is created", "are created")),
            Origin::Stated(zone) | Origin::Likely(zone) => role(zone),
            Origin::Unknown => self.before.table().object(card).zone().and_then(role),
        };
        let is_creature =
            || [self.before, self.after].iter().any(|board| board.has_named(board.piece(card), "creature"));
        Some(match (from?, movement.to.and_then(role)) {
            (Role::Stack, _) | (_, Some(Role::Stack)) | (Role::Deck, Some(Role::Deck)) => return None,
            (Role::Hand, Some(Role::Field)) | (Role::Deck, Some(Role::Hand)) if was_played_or_drawn => return None,
            (Role::Field, Some(Role::Discard)) if is_creature() => verb("dies", "die"),
            (Role::Hand, Some(Role::Discard)) => verb("is discarded", "are discarded"),
            (Role::Deck, Some(Role::Discard)) => verb("is milled", "are milled"),
            (_, Some(Role::PhasedOut)) => verb("phases out", "phase out"),
            (Role::PhasedOut, Some(Role::Field)) => verb("phases in", "phase in"),
            (_, Some(Role::Discard)) => verb("goes to the graveyard", "go to the graveyard"),
            (_, Some(Role::Field)) => verb("enters", "enter"),
            (_, Some(Role::Exile)) => verb("is exiled", "are exiled"),
            (_, Some(Role::Hand)) => verb("goes to hand", "go to hand"),
            (_, Some(Role::Deck)) => verb("goes to the library", "go to the library"),
            (_, Some(Role::Command)) => verb("goes to the command zone", "go to the command zone"),
            (_, None) => verb("leaves the game", "leave the game"),
        })
    }

    fn doing(&self, cards: &[ObjectId], verb: Verb) -> String {
        format!("{} {}", self.cards(cards), if cards.len() == 1 { verb.singular } else { verb.plural })
    }

    fn player(&self, player: PlayerId) -> &str {
        self.names.get(player.index()).map_or("", String::as_str)
    }

    fn known_name(&self, card: ObjectId) -> Option<String> {
        [self.after, self.before].iter().find_map(|board| board.name(board.piece(card))).map(str::to_owned)
    }

    /// In a log that names no card at all, ids tell them apart.
    fn card(&self, card: ObjectId) -> String {
        let replay = self.after.replay();
        let seen_by = self.after.table().object(card).seen_by();
        if replay.cards.is_empty() && self.after.view.is_none_or(|viewer| seen_by.has(viewer)) {
            return replay.object(card).id.to_string();
        }
        let is_face_down = [self.after, self.before].iter().any(|board| board.table().object(card).is_face_down());
        self.known_name(card).unwrap_or_else(|| if is_face_down { "a face-down card" } else { UNKNOWN }.to_owned())
    }

    fn card_of(&self, event: &Event) -> String {
        event.object.map_or_else(|| UNKNOWN.to_owned(), |card| self.card(card))
    }

    fn cards(&self, cards: &[ObjectId]) -> String {
        listed(cards.iter().map(|&card| self.card(card)))
    }

    pub fn entity(&self, entity: Entity) -> String {
        match entity {
            Entity::Player(player) => self.player(player).to_owned(),
            Entity::Object(card) => self.card(card),
        }
    }
}

pub const UNKNOWN: &str = "a card";

/// Each text once, with its number of copies.
fn tally(texts: impl Iterator<Item = String>) -> Vec<String> {
    let mut copies: IndexMap<String, usize> = IndexMap::new();
    for text in texts {
        *copies.entry(text).or_default() += 1;
    }
    let counted = |(text, copies): (String, usize)| match copies {
        1 => text,
        _ if text == UNKNOWN => format!("{copies} cards"),
        _ => format!("{text} ×{copies}"),
    };
    copies.into_iter().map(counted).collect()
}

/// Such as "Bear ×2, Hawk and Giant". A long list is cut short.
pub fn listed(names: impl Iterator<Item = String>) -> String {
    const MOST: usize = 6;
    let mut names = tally(names);
    if names.len() > MOST {
        let rest = names.split_off(MOST - 1).len();
        names.push(format!("{rest} others"));
    }
    match names.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => names.concat(),
    }
}
