//! Small typed indices. Each is valid for the one game that gave it out.

macro_rules! index_type {
    ($(#[$doc:meta] $name:ident($width:ty);)*) => {$(
        #[$doc]
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name($width);

        impl $name {
            pub const fn new(index: usize) -> Self {
                Self(index as $width)
            }

            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

index_type! {
    /// A seat.
    PlayerId(u8);
    /// One physical card or token.
    ObjectId(u32);
    /// What is printed on a card; its copies share it.
    CardId(u32);
    /// A shared zone, or one player's.
    ZoneId(u32);
    /// A phase of the game's definition. Later phases compare greater.
    PhaseId(u32);
}

/// What can be targeted, damaged or attacked.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Entity {
    Player(PlayerId),
    Object(ObjectId),
}

impl Entity {
    pub fn player(self) -> Option<PlayerId> {
        match self {
            Self::Player(player) => Some(player),
            Self::Object(_) => None,
        }
    }

    pub fn object(self) -> Option<ObjectId> {
        match self {
            Self::Object(object) => Some(object),
            Self::Player(_) => None,
        }
    }
}

/// A set of players.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Players(u32);

impl Players {
    pub const MOST: usize = 32;
    pub const ALL: Self = Self(u32::MAX);

    pub fn add(&mut self, player: PlayerId) {
        self.0 |= 1 << player.0;
    }

    pub fn has(self, player: PlayerId) -> bool {
        self.0 >> player.0 & 1 == 1
    }
}
