//! What every reader uses to make a [`Replay`]: it gives out ids, and settles what only the whole log can show.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{CardText, Event, Fact, Info, Mention, ObjectInfo, PlayerInfo, Replay, Snapshot, sequence, silent_exits};
use crate::table::{CardId, GameDefinition, Layout, ObjectId, Players, Seat, Word, ZoneId};

#[derive(Debug)]
pub struct ReplayBuilder {
    /// Readers fill `info`, `initial`, `units` and `markers` directly.
    pub replay: Replay,
    cards: FxHashMap<String, CardId>,
    zones: FxHashMap<Word, ZoneId>,
    words: FxHashSet<Word>,
    /// Each stack id that an event targets, with the event's position.
    targeted_items: FxHashSet<(usize, Word)>,
    /// Mentions before this one belong to earlier events.
    next_mention: usize,
    most_facts: usize,
}

impl ReplayBuilder {
    /// A player's zones are named `<player>:<zone>`. Facts past `most_facts` are dropped.
    pub fn new(definition: Arc<GameDefinition>, mut players: Vec<PlayerInfo>, most_facts: u64) -> Self {
        players.truncate(Players::MOST);
        let seats = players.iter().map(|player| Seat { id: player.id.clone(), team: player.team }).collect();
        let layout = Arc::new(Layout::new(definition, seats));
        Self {
            zones: layout.zone_ids().map(|zone| (layout.zone(zone).name.clone(), zone)).collect(),
            replay: Replay {
                layout,
                info: Info::default(),
                players,
                objects: Vec::new(),
                cards: Vec::new(),
                defined_cards: 0,
                initial: Snapshot::default(),
                events: Vec::new(),
                mentions: Vec::new(),
                units: Vec::new(),
                markers: Vec::new(),
                facts: Vec::new(),
                silent_exits: Vec::new(),
                objects_by_id: FxHashMap::default(),
            },
            cards: FxHashMap::default(),
            words: FxHashSet::default(),
            targeted_items: FxHashSet::default(),
            next_mention: 0,
            most_facts: usize::try_from(most_facts.saturating_mul(10)).unwrap_or(usize::MAX),
        }
    }

    pub fn zone(&self, name: &str) -> Option<ZoneId> {
        self.zones.get(name).copied()
    }

    /// The object with this id, new if need be.
    pub fn object(&mut self, id: &str, token: bool) -> ObjectId {
        if let Some(object) = self.known_object(id) {
            return object;
        }
        let object = ObjectId::new(self.replay.objects.len());
        let id = Word::from(id);
        self.replay.objects.push(ObjectInfo { id: id.clone(), token });
        self.replay.objects_by_id.insert(id, object);
        object
    }

    pub fn known_object(&self, id: &str) -> Option<ObjectId> {
        self.replay.object_named(id)
    }

    /// Adds a card's facts. Its name finds it too, unless an earlier card has that key.
    pub fn define_card(&mut self, key: &str, text: CardText) -> CardId {
        let card = CardId::new(self.replay.cards.len());
        self.cards.entry(text.name.clone()).or_insert(card);
        self.cards.insert(key.to_owned(), card);
        self.replay.cards.push(text);
        card
    }

    pub fn known_card(&self, key: &str) -> Option<CardId> {
        self.cards.get(key).copied()
    }

    /// The card with this key or name; a new one has no facts but its name.
    pub fn card(&mut self, name: &str) -> CardId {
        match self.known_card(name) {
            Some(card) => card,
            None => self.define_card(name, CardText { name: name.to_owned(), ..CardText::default() }),
        }
    }

    /// The one copy of a word that all events share.
    pub fn word(&mut self, word: &str) -> Word {
        if let Some(known) = self.words.get(word) {
            return known.clone();
        }
        let word = Word::from(word);
        self.words.insert(word.clone());
        word
    }

    /// Notes that the next event to be pushed names an object.
    pub fn mention(&mut self, mention: Mention) {
        self.replay.mentions.push(mention);
    }

    /// Notes that the next event to be pushed targets an item on the stack.
    pub fn target_stack_item(&mut self, id: &str) {
        self.targeted_items.insert((self.replay.events.len(), id.into()));
    }

    pub fn push(&mut self, mut event: Event) {
        if !event.is_readable() {
            self.replay.mentions.truncate(self.next_mention);
        }
        event.mentions = self.next_mention..self.replay.mentions.len();
        self.next_mention = event.mentions.end;
        self.replay.events.push(event);
    }

    pub fn note(&mut self, fact: Fact) {
        if self.replay.facts.len() < self.most_facts {
            self.replay.facts.push(fact);
        }
    }

    pub fn finish(mut self) -> Replay {
        for fact in sequence::order_times(&mut self.replay) {
            self.note(fact);
        }
        sequence::mark_turns(&mut self.replay);
        for fact in sequence::drop_stated_moves(&mut self.replay) {
            self.note(fact);
        }
        self.replay.silent_exits = silent_exits::find(&self.replay, &self.targeted_items);
        self.replay
    }
}
