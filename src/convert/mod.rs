//! Writes a game in another notation, and says what that loses.

mod derive_l2;
mod hearthbreaker;
mod mtg;
mod pcgn;

use std::rc::Rc;

pub use derive_l2::{Derived, derive_l2};
pub use mtg::Wanted;

use crate::load::{Failure, GameFile, Loader};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Target {
    MtgReplay,
    Pcgn,
    Hsreplay,
    Rep,
}

impl Target {
    /// The id of its format.
    pub fn notation(self) -> &'static str {
        match self {
            Self::MtgReplay => "mtg-replay",
            Self::Pcgn => "pcgn",
            Self::Hsreplay => "hsreplay",
            Self::Rep => "rep",
        }
    }

    pub fn ending(self) -> &'static str {
        match self {
            Self::MtgReplay => "json",
            Self::Pcgn => "pcgn.json",
            Self::Hsreplay => "hsreplay",
            Self::Rep => "rep",
        }
    }
}

#[derive(Debug, Clone)]
pub struct Options {
    pub target: Target,
    /// The version of MTG Replay Notation to write.
    pub version: Option<Wanted>,
}

#[derive(Debug)]
pub struct Converted {
    pub text: String,
    /// What was dropped or changed, for the user to read.
    pub notes: Vec<String>,
}

pub fn convert(loader: &Loader, file: &Rc<GameFile>, options: &Options) -> Result<Converted, Failure> {
    file.require_notation()?;
    if !file.is_whole() {
        return Err(Failure::Unusable("it cannot be read whole; `manalint check` says why".to_owned()));
    }
    match (file.format.id(), options.target) {
        ("mtg-replay", Target::MtgReplay) => mtg::write(loader, file, options.version.as_ref()),
        ("pcgn" | "pcgn-sheet", Target::MtgReplay) => pcgn::to_replay(loader, file, options.version.as_ref()),
        ("mtg-replay" | "pcgn" | "pcgn-sheet", Target::Pcgn) => pcgn::to_pcgn(file),
        ("hsreplay" | "rep", Target::Hsreplay) => hearthbreaker::to_complete(file),
        ("hsreplay" | "rep", Target::Rep) => hearthbreaker::to_compact(file),
        (from, _) => Err(Failure::Unusable(format!("a {from} file cannot be written in that notation"))),
    }
}
