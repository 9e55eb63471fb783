//! The two ways in which a table changes: something happens, or something turns out to be so.

use super::{CardId, Counters, Entity, Lasting, ObjectId, PhaseId, PlayerId, StatedTraits, Word, ZoneId};

/// Something that happens in a game. Each does one thing: damage to a player is followed by a change of life, and
/// casting a spell by its move and its push.
#[derive(Debug, Clone)]
pub enum Action {
    /// Ends combat and removes damage. What the active side controls is no longer newly controlled. Nothing untaps.
    BeginTurn {
        number: u32,
        active: Option<PlayerId>,
    },
    /// Ends combat and empties the mana pools.
    BeginPhase(PhaseId),
    BeginStep(Option<Word>),
    Move(Move),
    /// A card that is only counted changes zones. None is outside the game.
    MoveUnseen {
        from: Option<ZoneId>,
        to: Option<ZoneId>,
    },
    /// Counts toward the player's totals.
    Record {
        player: PlayerId,
        deed: Deed,
    },
    Push(StackItem),
    /// The item at this height leaves the stack. A spell with one target is then attached to it, as an Aura is.
    Resolve {
        height: usize,
    },
    /// The item at this height leaves the stack with no effect.
    Counter {
        height: usize,
    },
    Tap {
        object: ObjectId,
        tapped: bool,
    },
    Damage {
        source: Option<ObjectId>,
        target: Entity,
        amount: i64,
        is_combat: bool,
    },
    ChangeLife {
        player: PlayerId,
        by: i64,
    },
    AddCounters {
        on: Entity,
        kind: Word,
        count: i64,
    },
    /// Each attacker, with what it attacks. If the player has attacked already, a new combat begins.
    Attack {
        player: Option<PlayerId>,
        attackers: Vec<(ObjectId, Option<Entity>)>,
    },
    /// Each blocker, with what it blocks.
    Block(Vec<(ObjectId, Option<ObjectId>)>),
    GainControl {
        object: ObjectId,
        player: PlayerId,
    },
    Attach {
        object: ObjectId,
        host: Option<ObjectId>,
    },
    EnchantPlayer {
        object: ObjectId,
        player: PlayerId,
    },
    TurnFace {
        object: ObjectId,
        down: bool,
    },
    /// It transforms, or becomes a copy, until it leaves the field.
    Become {
        object: ObjectId,
        card: CardId,
    },
    /// Another face of the same card is up, until it changes zones. From the stack it arrives so.
    ShowFace {
        object: ObjectId,
        face: u8,
    },
    /// A change begins.
    Last(Lasting),
    /// What lasts until the end of the turn ends. A cleanup step and a new turn do this too.
    EndTurnEffects,
    Lose(PlayerId),
    /// In a game that goes on without them: their cards and stack items go, and what they took goes back.
    Leave(PlayerId),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Deed {
    Draw,
    Discard,
    PlayLand,
    Cast,
    Activate,
}

/// An object changes zones, and so loses its taps, counters, damage and place in combat.
#[derive(Debug, Clone, Copy)]
pub struct Move {
    pub object: ObjectId,
    /// None: out of the game.
    pub to: Option<ZoneId>,
    /// For the field or the stack. Without it, the object stays with its controller, or else goes to its owner.
    pub controller: Option<PlayerId>,
    pub tapped: bool,
    pub face_down: bool,
    /// Every player sees it, even between hidden zones.
    pub revealed: bool,
}

impl Move {
    pub fn new(object: ObjectId, to: Option<ZoneId>) -> Self {
        Self { object, to, controller: None, tapped: false, face_down: false, revealed: false }
    }
}

/// A spell or ability as it goes on the stack.
#[derive(Debug, Clone)]
pub struct StackEntry {
    pub id: Option<Word>,
    /// Such as `SPELL` or `TRIGGER`.
    pub kind: Word,
    pub source: Option<ObjectId>,
    /// None for an ability or a copy.
    pub card: Option<ObjectId>,
    pub controller: Option<PlayerId>,
    pub targets: Vec<Entity>,
}

#[derive(Debug, Clone)]
pub struct StackItem {
    pub entry: StackEntry,
    /// Whoever pushes it chooses this, to know it again. The fold uses the position of the event.
    pub key: usize,
}

/// Something that is simply so, however it came about. It has none of the side effects of an [`Action`].
/// This is how a position is set up, and how the fold takes a file's word.
#[derive(Debug, Clone)]
pub enum Correction {
    /// The moment at which a game is joined.
    Time {
        turn: u32,
        phase: Option<PhaseId>,
        active: Option<PlayerId>,
    },
    Active(PlayerId),
    Life {
        player: PlayerId,
        total: i64,
    },
    LandsPlayed {
        player: PlayerId,
        count: i64,
    },
    MaxHandSize {
        player: PlayerId,
        size: i64,
    },
    ManaPool {
        player: PlayerId,
        amount: i64,
    },
    Counters {
        on: Entity,
        counters: Counters,
    },
    /// How many cards a zone has in all, its members included.
    Count {
        zone: ZoneId,
        count: i64,
    },
    /// So many more of a zone's cards are only counted.
    Unseen {
        zone: ZoneId,
        more: i64,
    },
    /// Where an object is. It keeps its taps and counters.
    Zone {
        object: ObjectId,
        zone: Option<ZoneId>,
    },
    /// None: nobody knows.
    Card {
        object: ObjectId,
        card: Option<CardId>,
    },
    Owner {
        object: ObjectId,
        player: PlayerId,
    },
    Controller {
        object: ObjectId,
        player: PlayerId,
    },
    Token {
        object: ObjectId,
        is_token: bool,
    },
    PlayedAsLand {
        object: ObjectId,
        as_land: bool,
    },
    NewlyControlled {
        object: ObjectId,
        is_new: bool,
    },
    Damage {
        object: ObjectId,
        amount: i64,
    },
    Commander(ObjectId),
    Stated {
        object: ObjectId,
        traits: StatedTraits,
    },
    /// The lasting doubts that earlier turns left are over.
    EarlierDoubtsSettled,
    /// The changes to it that no card explains are over.
    Explained(ObjectId),
    SeenByAll(ObjectId),
}
