//! An event as the fold needs it, whatever notation it came from.

use std::ops::{BitOr, BitOrAssign, Range};

use super::State;
use crate::mana::ManaCost;
use crate::source::Place;
use crate::table::{CardId, Entity, ObjectId, PhaseId, PlayerId, StackEntry, StatedTraits, Word, ZoneId};

#[derive(Debug, Clone)]
pub struct Event {
    pub place: Place,
    /// What the file calls it, corrected where a single number is wrong.
    pub number: i64,
    /// Its type, as the notation names it. Rules subscribe to this.
    pub kind: Word,
    pub time: Option<Time>,
    /// The player who chose it; none for what the game does by itself.
    pub actor: Option<PlayerId>,
    /// The player it is about.
    pub player: Option<PlayerId>,
    /// The object it is about.
    pub object: Option<ObjectId>,
    pub movement: Option<Movement>,
    pub statement: Statement,
    /// What else it does, such as paying a cost. The fold applies these after it, and observers never see them.
    pub implies: Vec<Event>,
    /// A range of [`Replay::mentions`](super::Replay::mentions). The builder sets it.
    pub mentions: Range<usize>,
    /// The builder sets it on each turn's first event.
    pub opens: Option<TurnStart>,
    /// What may have changed unseen, because this event is unreadable or events before it are missing.
    pub obscures: Topics,
    /// The reader had to guess at it, or at the position that it is made in. Rules of play pass over it.
    pub is_uncertain: bool,
    /// Few events have any; see [`Event::details`].
    pub details: Option<Box<Details>>,
}

/// What an event says that the books do not need, but that tells what a card did.
#[derive(Debug, Clone, Default)]
pub struct Details {
    /// The text of the ability that triggers or is activated.
    pub ability: Option<String>,
    pub x: Option<i64>,
    /// The mana spent.
    pub mana: Option<ManaCost>,
    /// What made that mana.
    pub paid_with: Vec<ObjectId>,
    /// Something other than the card's own text has set or changed the cost.
    pub is_cost_modified: bool,
    /// The ability is granted or delayed, and so is no line of its card.
    pub is_unprinted: bool,
    /// The log has skipped something just before it, or it is the writer's guess at what was skipped.
    pub is_at_gap: bool,
    /// The name of a cost that is paid in place of the usual one.
    pub alternative: Option<String>,
    /// The name of the face or half that is cast.
    pub face: Option<String>,
    /// Damage that was prevented, besides what was dealt.
    pub prevented: i64,
    /// Whether an effect changed the damage as it was dealt. None where the log does not say.
    pub is_replaced: Option<bool>,
    /// The player sends their opening hand back.
    pub takes_mulligan: bool,
    /// What some permanents are once the event is over.
    pub permanents: Vec<StatedPermanent>,
}

/// A log that says this of a permanent says it again whenever any of it changes.
#[derive(Debug, Clone)]
pub struct StatedPermanent {
    pub object: ObjectId,
    pub traits: StatedTraits,
    pub controller: Option<PlayerId>,
    pub attached_to: Option<ObjectId>,
    pub is_face_down: bool,
    /// Which of its card's faces is up.
    pub face: u8,
}

impl Event {
    /// An event that does nothing yet.
    pub fn new(place: Place, number: i64, kind: Word) -> Self {
        Self {
            place,
            number,
            kind,
            time: None,
            actor: None,
            player: None,
            object: None,
            movement: None,
            statement: Statement::Other,
            implies: Vec::new(),
            mentions: 0..0,
            opens: None,
            obscures: Topics::NONE,
            is_uncertain: false,
            details: None,
        }
    }

    pub fn details(&self) -> &Details {
        static NONE: Details = Details {
            ability: None,
            x: None,
            mana: None,
            paid_with: Vec::new(),
            is_cost_modified: false,
            is_unprinted: false,
            is_at_gap: false,
            alternative: None,
            face: None,
            prevented: 0,
            is_replaced: None,
            takes_mulligan: false,
            permanents: Vec::new(),
        };
        self.details.as_deref().unwrap_or(&NONE)
    }

    pub fn details_mut(&mut self) -> &mut Details {
        self.details.get_or_insert_default()
    }

    /// Whether it begins something of its own, and so is no consequence of the events before it.
    pub fn ends_resolution(&self) -> bool {
        let is_on_stack = matches!(self.statement, Statement::Trigger | Statement::Push(_) | Statement::Resolve { .. });
        is_on_stack || self.opens.is_some() || self.statement.opens_step() || self.statement.is_decision()
    }

    /// Whether it changes a life total that is not the one in `state`.
    pub fn contradicts_life(&self, state: &State) -> bool {
        let Statement::Life { delta: Some(delta), total: Some(total) } = self.statement else { return false };
        let Some(player) = self.player else { return false };
        state.table.player(player).life().is_some_and(|life| life.saturating_add(delta) != total)
    }

    /// The phase that it says is beginning.
    pub fn announced_phase(&self) -> Option<PhaseId> {
        match self.statement {
            Statement::Phase { phase, .. } => phase,
            _ => None,
        }
    }

    /// Whether rules should look at it. A fault that makes an event unreadable has its own finding.
    pub fn is_readable(&self) -> bool {
        !matches!(self.statement, Statement::Unreadable)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Time {
    pub turn: u32,
    pub phase: Option<PhaseId>,
    /// Orders events within a phase.
    pub pass: Option<u32>,
}

#[derive(Debug, Clone, Copy)]
pub struct TurnStart {
    pub number: u32,
    /// Whose turn most of its events say that it is.
    pub active: Option<PlayerId>,
}

/// A change of zone for the event's object, or for an unseen card when it has none.
#[derive(Debug, Clone, Copy)]
pub struct Movement {
    pub from: Origin,
    /// None: out of the game.
    pub to: Option<ZoneId>,
    pub controller: Option<PlayerId>,
    pub owner: Option<PlayerId>,
    /// Every player sees the card, even between hidden zones.
    pub revealed: bool,
    pub face_down: bool,
    pub tapped: bool,
    /// The event is a decision that implies this move. The builder drops it if another event states it.
    pub implied: bool,
}

impl Movement {
    pub fn new(from: Origin, to: Option<ZoneId>) -> Self {
        Self {
            from,
            to,
            controller: None,
            owner: None,
            revealed: false,
            face_down: false,
            tapped: false,
            implied: false,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Stated(ZoneId),
    /// Not stated: wherever the object is, or this zone for one not seen before.
    Likely(ZoneId),
    Unknown,
    /// The object comes into being.
    Created,
}

impl Origin {
    pub fn zone(self) -> Option<ZoneId> {
        match self {
            Self::Stated(zone) | Self::Likely(zone) => Some(zone),
            Self::Unknown | Self::Created => None,
        }
    }
}

/// What an event says has happened. Unlike an action on a table, it may be incomplete, or wrong.
#[derive(Debug, Clone)]
pub enum Statement {
    /// Nothing but its movement, if it has one.
    Other,
    Unreadable,
    Turn {
        number: Option<u32>,
    },
    Phase {
        phase: Option<PhaseId>,
        step: Option<Word>,
    },
    Draw,
    Discard,
    PlayLand,
    Cast {
        targets: Vec<Entity>,
    },
    Activate {
        targets: Vec<Entity>,
    },
    Trigger,
    Push(Box<StackEntry>),
    /// With no id, the item of the event's object, or else the top one.
    Resolve {
        id: Option<Word>,
        fizzled: bool,
    },
    Tap {
        tapped: bool,
    },
    Damage {
        source: Option<ObjectId>,
        target: Entity,
        amount: i64,
        combat: bool,
    },
    Life {
        delta: Option<i64>,
        total: Option<i64>,
    },
    Counters {
        on: Entity,
        kind: Word,
        delta: Option<i64>,
        total: Option<i64>,
    },
    /// Each attacker, and what it attacks.
    Attack(Vec<(ObjectId, Option<Entity>)>),
    /// Each blocker, and what it blocks.
    Block(Vec<(ObjectId, Option<ObjectId>)>),
    Loss,
}

impl Statement {
    /// Whether it begins a turn, a phase or a step.
    pub fn opens_step(&self) -> bool {
        matches!(self, Self::Turn { .. } | Self::Phase { .. })
    }

    /// Whether only a player can bring it about.
    pub fn is_decision(&self) -> bool {
        matches!(self, Self::Cast { .. } | Self::Activate { .. } | Self::PlayLand | Self::Attack(_) | Self::Block(_))
    }
}

/// One place where an event names an object.
#[derive(Debug, Clone, Copy)]
pub struct Mention {
    pub object: ObjectId,
    pub place: Place,
    /// The card that the event says it is, and where it says so.
    pub name: Option<(CardId, Place)>,
    /// What the event does makes sense only on the field.
    pub on_field: bool,
}

/// Parts of the state.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Topics(u8);

impl Topics {
    pub const NONE: Self = Self(0);
    pub const ZONES: Self = Self(1);
    pub const LIFE: Self = Self(2);
    pub const COUNTERS: Self = Self(4);
    pub const TAPS: Self = Self(8);
    pub const STACK: Self = Self(16);
    /// The turn, phase, active player and lands played.
    pub const TURN: Self = Self(32);
    pub const DAMAGE: Self = Self(64);
    pub const ALL: Self = Self(127);

    pub fn has(self, topic: Self) -> bool {
        self.0 & topic.0 != 0
    }

    pub(super) fn without(self, topic: Self) -> Self {
        Self(self.0 & !topic.0)
    }
}

impl BitOr for Topics {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Topics {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}
