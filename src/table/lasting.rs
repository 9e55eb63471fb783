//! Changes that outlast the effect that made them, and when each ends.

use std::sync::Arc;

use super::{CardId, Entity, ObjectId, PlayerId, Table};
use crate::effects::{Change, Duration, Marks, TypeLine};

/// Past this many, the oldest is forgotten. Only an effect that feeds itself comes near it.
const MOST_LASTING: usize = 2000;

#[derive(Debug, Clone)]
pub struct Lasting {
    pub on: Entity,
    /// Its amounts are plain numbers. The table only keeps it.
    pub change: Arc<Change>,
    pub until: Duration,
    /// None for what a log states and no known card explains.
    pub source: Option<ObjectId>,
    /// Whose effect it is. For a change of control, who had the permanent before.
    pub player: Option<PlayerId>,
    /// The turn in which it began.
    pub turn: u32,
}

/// What a log says that a permanent is now, and keeps up to date.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct StatedTraits {
    pub power: Option<i64>,
    pub toughness: Option<i64>,
    pub types: Option<TypeLine>,
    pub keywords: Option<Marks>,
    /// The keywords that are no marks.
    pub other_keywords: Vec<String>,
    pub has_no_abilities: bool,
    pub copy_of: Option<CardId>,
    /// Set where play goes on without the log. What the cards change from then on is added to what was stated.
    pub baseline: Option<DerivedTraits>,
}

/// What the cards alone make of a permanent whose traits a log states.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct DerivedTraits {
    pub power: Option<i64>,
    pub toughness: Option<i64>,
    pub types: TypeLine,
    pub keywords: Marks,
}

impl Table {
    /// Oldest first.
    pub fn lasting(&self) -> &[Lasting] {
        &self.lasting
    }

    pub(super) fn begin_lasting(&mut self, lasting: &Lasting) {
        let mut lasting = lasting.clone();
        if let (Change::Control, Entity::Object(id), Some(player)) = (&*lasting.change, lasting.on, lasting.player) {
            lasting.player = self.object(id).controller;
            self.gain_control(id, player);
        }
        if self.lasting.len() >= MOST_LASTING {
            self.lasting.remove(0);
        }
        self.lasting.push(lasting);
    }

    /// The latest ends first, so that a permanent that changed hands twice goes back to the first.
    pub(super) fn end_lasting(&mut self, has_ended: impl Fn(&Self, &Lasting) -> bool) {
        for at in (0..self.lasting.len()).rev() {
            if !has_ended(self, &self.lasting[at]) {
                continue;
            }
            let ended = self.lasting.remove(at);
            if let (Change::Control, Entity::Object(id), Some(player)) = (&*ended.change, ended.on, ended.player)
                && self.layout.is_in_play(self.object(id).zone)
            {
                self.gain_control(id, player);
            }
        }
    }

    pub(super) fn end_turn_effects(&mut self) {
        self.end_lasting(|table, lasting| match lasting.until {
            Duration::EndOfTurn => true,
            Duration::ItsNextTurn => {
                let player = lasting.on.player().or_else(|| table.object(lasting.on.object()?).controller);
                lasting.turn < table.turn && player == table.active
            }
            _ => false,
        });
    }

    pub(super) fn end_effects_until_turn_of(&mut self, player: PlayerId) {
        self.end_lasting(|_, lasting| lasting.until == Duration::YourNextTurn && lasting.player == Some(player));
    }

    /// The object is leaving the field.
    pub(super) fn end_effects_of(&mut self, id: ObjectId) {
        self.lasting.retain(|lasting| lasting.on != Entity::Object(id));
        self.end_lasting(|_, lasting| {
            lasting.source == Some(id) && matches!(lasting.until, Duration::WhileThisStays | Duration::WhileAttached)
        });
    }

    pub(super) fn attach(&mut self, id: ObjectId, host: Option<ObjectId>) {
        if self.object(id).attached_to != host {
            self.object_mut(id).attached_to = host;
            self.end_lasting(|_, lasting| lasting.source == Some(id) && lasting.until == Duration::WhileAttached);
        }
    }
}
