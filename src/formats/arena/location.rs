//! Where a card can be, as the notation names it. Arena's own zones are in `wire`.

use std::fmt;

use super::wire::{Seat, Zone, ZoneKind};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Location {
    Battlefield,
    PhasedOut,
    Stack,
    Exile,
    Hand(Seat),
    Library(Seat),
    Graveyard(Seat),
    Command(Seat),
    /// Not in the game: the sideboard, or nowhere at all.
    Outside,
}

impl Location {
    pub fn is_hidden(self) -> bool {
        matches!(self, Self::Hand(_) | Self::Library(_))
    }

    /// A permanent that has phased out keeps its controller, its counters and its tap.
    pub fn holds_permanents(self) -> bool {
        matches!(self, Self::Battlefield | Self::PhasedOut)
    }

    /// Anywhere else, a card goes by its owner.
    pub fn has_controllers(self) -> bool {
        self.holds_permanents() || self == Self::Stack
    }

    pub fn owner(self) -> Option<Seat> {
        match self {
            Self::Hand(seat) | Self::Library(seat) | Self::Graveyard(seat) | Self::Command(seat) => Some(seat),
            _ => None,
        }
    }

    /// Arena has one command zone for all, so there the card's `owner` decides.
    pub fn of(zone: &Zone, owner: Seat) -> Self {
        match zone.kind {
            ZoneKind::Battlefield => Self::Battlefield,
            ZoneKind::PhasedOut => Self::PhasedOut,
            ZoneKind::Stack => Self::Stack,
            ZoneKind::Exile => Self::Exile,
            ZoneKind::Command => Self::Command(owner),
            ZoneKind::Hand => Self::Hand(zone.owner_seat_id),
            ZoneKind::Library => Self::Library(zone.owner_seat_id),
            ZoneKind::Graveyard => Self::Graveyard(zone.owner_seat_id),
            ZoneKind::Other => Self::Outside,
        }
    }
}

impl fmt::Display for Location {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Battlefield => out.write_str("battlefield"),
            Self::PhasedOut => out.write_str("phased_out"),
            Self::Stack => out.write_str("stack"),
            Self::Exile => out.write_str("exile"),
            Self::Hand(seat) => write!(out, "P{seat}:hand"),
            Self::Library(seat) => write!(out, "P{seat}:library"),
            Self::Graveyard(seat) => write!(out, "P{seat}:graveyard"),
            Self::Command(seat) => write!(out, "P{seat}:command"),
            Self::Outside => out.write_str("none"),
        }
    }
}
