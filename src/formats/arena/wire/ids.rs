//! The numbers by which Arena names things.

/// A player's place at the table, from 1.
pub type Seat = u32;
/// Arena's id for an object in one zone. Seats share the number space.
pub type Instance = u32;
