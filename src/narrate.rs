//! What happened in a stretch of a game, in plain words. It names no card that the viewer has not seen.

use indexmap::IndexMap;

use crate::board::Board;
use crate::replay::{Event, Origin, Outcome, Statement, Stretch};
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
        let sentence = |(seat, name): (usize, &String)| {
            let own = self.draws.iter().filter(|drawn| drawn.player.index() == seat && Some(drawn.player) != except);
            let cards = listed(own.map(|drawn| drawn.name.as_deref().unwrap_or(UNKNOWN).to_owned()));
            (!cards.is_empty()).then(|| format!("{name} draws {cards}"))
        };
        names.iter().enumerate().filter_map(sentence).collect()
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

impl Narrator<'_> {
    pub fn account(&self, stretch: &Stretch) -> Account {
        let all = &self.after.replay().events;
        let events = all.get(stretch.events.clone()).unwrap_or_default();
        let mut account = Account { results: self.results(stretch, events), ..Account::default() };
        for event in events.iter().filter(|event| matches!(event.statement, Statement::Draw)) {
            let name = event.object.and_then(|card| self.known_name(card));
            account.draws.extend(event.player.map(|player| Drawn { player, object: event.object, name }));
        }
        let Some(decision) = &stretch.decision else {
            let sources = events.iter().filter(|event| matches!(event.statement, Statement::Trigger));
            let sources: Vec<_> = sources.filter_map(|event| event.object).collect();
            account.responses.extend(self.doing(&sources, "triggers", "trigger"));
            return account;
        };
        account.action = self.action(stretch);
        let others = decision.choices.iter().filter(|&&at| at != decision.event).map(|&at| &all[at]);
        let told = others.filter(|event| !matches!(event.statement, Statement::Discard | Statement::Other));
        account.responses =
            tally(told.filter_map(|event| Some(format!("{} {}", self.player(event.player?), self.deed(event)?))));
        account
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
            Statement::Activate { targets } => format!("activates {}{}", self.card_of(event), aimed(targets)),
            Statement::Attack(attackers) => self.attack(attackers),
            Statement::Block(blockers) => return self.block(blockers),
            Statement::Damage { .. } => "attacks".to_owned(),
            _ => self.choice(event),
        })
    }

    fn attack(&self, attackers: &[(ObjectId, Option<Entity>)]) -> String {
        let mut by_target: IndexMap<Option<Entity>, Vec<ObjectId>> = IndexMap::new();
        attackers.iter().for_each(|&(attacker, target)| by_target.entry(target).or_default().push(attacker));
        let goes_without_saying = self.names.len() == 2 && by_target.len() == 1;
        let part = |(target, attackers): (&Option<Entity>, &Vec<ObjectId>)| match target
            .filter(|target| !(goes_without_saying && matches!(target, Entity::Player(_))))
        {
            Some(target) => format!("{} with {}", self.entity(target), self.cards(attackers)),
            None => format!("with {}", self.cards(attackers)),
        };
        format!("attacks {}", by_target.iter().map(part).collect::<Vec<_>>().join("; "))
    }

    fn block(&self, blockers: &[(ObjectId, Option<ObjectId>)]) -> Option<String> {
        let mut by_attacker: IndexMap<Option<ObjectId>, Vec<ObjectId>> = IndexMap::new();
        blockers.iter().for_each(|&(blocker, attacker)| by_attacker.entry(attacker).or_default().push(blocker));
        let part = |(attacker, blockers): (&Option<ObjectId>, &Vec<ObjectId>)| {
            let attacker = attacker.map(|attacker| self.card(attacker) + " ").unwrap_or_default();
            format!("{attacker}with {}", self.cards(blockers))
        };
        (!blockers.is_empty()).then(|| format!("blocks {}", tally(by_attacker.iter().map(part)).join("; ")))
    }

    /// What was chosen may be hidden, so only a mulligan says more.
    fn choice(&self, event: &Event) -> String {
        let data = self.after.file.as_ref().and_then(|file| file.document.at(event.place).get("data"));
        let size = data.and_then(|data| data.int("hand_size_after"));
        match (data.and_then(|data| data.text("decision")), size) {
            (Some("keep"), Some(size)) => format!("keeps {size} cards"),
            (Some("keep"), None) => "keeps".to_owned(),
            (Some("mulligan"), _) => "takes a mulligan".to_owned(),
            _ => "makes a choice".to_owned(),
        }
    }

    fn results(&self, stretch: &Stretch, events: &[Event]) -> Vec<String> {
        let replay = self.after.replay();
        let mut results = self.stopped_spells(stretch);
        let is_told = |event: &Event| {
            let opening = stretch.decision.as_ref().map(|decision| &replay.events[decision.event]);
            matches!(event.statement, Statement::Discard)
                && opening.is_some_and(|it| matches!(it.statement, Statement::Discard))
        };
        let played: Vec<_> = events
            .iter()
            .filter(|event| matches!(event.statement, Statement::PlayLand | Statement::Draw))
            .map(|event| event.object)
            .collect();
        let mut fates: IndexMap<[&str; 2], Vec<ObjectId>> = IndexMap::new();
        for event in events.iter().filter(|event| !is_told(event)) {
            if let Some((card, words)) = event.object.zip(self.fate(event, played.contains(&event.object))) {
                fates.entry(words).or_default().push(card);
            }
        }
        results.extend(fates.iter().filter_map(|([one, many], cards)| self.doing(cards, one, many)));
        for player in replay.player_ids() {
            let (was, is) = (self.before.table().player(player), self.after.table().player(player));
            if let Some((was, is)) = was.life().zip(is.life()).filter(|(was, is)| was != is) {
                results.push(format!("{}: {was} → {is} life", self.player(player)));
            }
            let changed = is.counters().iter().filter(|(kind, count)| was.counters().get(kind) != *count);
            results.extend(changed.map(|(kind, count)| format!("{} has {count} {kind}", self.player(player))));
            if self.after.is_out(player) && !self.before.is_out(player) {
                results.push(format!("{} loses", self.player(player)));
            }
        }
        results
    }

    fn stopped_spells(&self, stretch: &Stretch) -> Vec<String> {
        let records = &self.after.game.stack_history().records;
        let first = records.partition_point(|record| record.pushed < stretch.events.start);
        let own = records[first..].iter().take_while(|record| record.pushed < stretch.events.end);
        let stopped = own.filter_map(|record| {
            let words = match record.ended?.1 {
                Outcome::Resolved => return None,
                Outcome::Countered | Outcome::Exiled => "is countered",
                Outcome::Fizzled => "fizzles",
            };
            Some(format!("{} {words}", self.card_of(&self.after.replay().events[record.pushed])))
        });
        tally(stopped)
    }

    /// The words for a move, of one card and of several. None for one that goes without saying.
    fn fate(&self, event: &Event, was_played_or_drawn: bool) -> Option<[&'static str; 2]> {
        let (movement, card) = event.movement.zip(event.object)?;
        let role = |zone| self.after.replay().zone(zone).role;
        let from = match movement.from {
            Origin::Created => return Some(["is created", "are created"]),
            Origin::Stated(zone) | Origin::Likely(zone) => role(zone),
            Origin::Unknown => self.before.table().object(card).zone().and_then(role),
        };
        let is_creature =
            || [self.before, self.after].iter().any(|board| board.has_named(board.piece(card), "creature"));
        Some(match (from?, movement.to.and_then(role)) {
            (Role::Stack, _) | (_, Some(Role::Stack)) | (Role::Deck, Some(Role::Deck)) => return None,
            (Role::Hand, Some(Role::Field)) | (Role::Deck, Some(Role::Hand)) if was_played_or_drawn => return None,
            (Role::Field, Some(Role::Discard)) if is_creature() => ["dies", "die"],
            (Role::Hand, Some(Role::Discard)) => ["is discarded", "are discarded"],
            (Role::Deck, Some(Role::Discard)) => ["is milled", "are milled"],
            (_, Some(Role::PhasedOut)) => ["phases out", "phase out"],
            (Role::PhasedOut, Some(Role::Field)) => ["phases in", "phase in"],
            (_, Some(Role::Discard)) => ["goes to the graveyard", "go to the graveyard"],
            (_, Some(Role::Field)) => ["enters", "enter"],
            (_, Some(Role::Exile)) => ["is exiled", "are exiled"],
            (_, Some(Role::Hand)) => ["goes to hand", "go to hand"],
            (_, Some(Role::Deck)) => ["goes to the library", "go to the library"],
            (_, Some(Role::Command)) => ["goes to the command zone", "go to the command zone"],
            (_, None) => ["leaves the game", "leave the game"],
        })
    }

    fn doing(&self, cards: &[ObjectId], one: &str, many: &str) -> Option<String> {
        (!cards.is_empty()).then(|| format!("{} {}", self.cards(cards), if cards.len() == 1 { one } else { many }))
    }

    fn player(&self, player: PlayerId) -> &str {
        self.names.get(player.index()).map_or("", String::as_str)
    }

    fn known_name(&self, card: ObjectId) -> Option<String> {
        [self.after, self.before].iter().find_map(|board| board.name(board.piece(card))).map(str::to_owned)
    }

    /// In a log that names no card at all, ids tell them apart.
    fn card(&self, card: ObjectId) -> String {
        let (replay, seen_by) = (self.after.replay(), &self.after.table().object(card).seen_by());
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
    texts.for_each(|text| *copies.entry(text).or_default() += 1);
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
