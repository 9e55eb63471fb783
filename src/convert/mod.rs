//! Writes a game in another notation, and says what that loses.

mod derive_l2;
mod hearthbreaker;
mod mtg;
mod options;
mod pcgn;
#[cfg(test)]
mod tests;

use std::rc::Rc;

pub use derive_l2::{Derived, derive_l2};
pub use options::{Converted, Options, Target, WantedVersion};

use self::options::COMMENTS_LEFT_OUT;
use crate::load::{Failure, GameFile, Loader};

pub fn convert(loader: &Loader, file: &Rc<GameFile>, options: &Options) -> Result<Converted, Failure> {
    file.require_notation()?;
    if !file.is_whole() {
        return Err(Failure::Unusable("it cannot be read whole; `manalint check` says why".to_owned()));
    }
    let mut converted = match (file.format.id(), options.target) {
        ("mtg-replay", Target::MtgReplay) => mtg::write(loader, file, options)?,
        ("pcgn" | "pcgn-sheet", Target::MtgReplay) => pcgn::to_replay(loader, file, options)?,
        ("mtg-replay" | "pcgn" | "pcgn-sheet", Target::Pcgn) => pcgn::to_pcgn(file)?,
        ("hsreplay" | "rep", Target::Hsreplay) => hearthbreaker::to_complete(file)?,
        ("hsreplay" | "rep", Target::Rep) => hearthbreaker::to_compact(file)?,
        (from, _) => return Err(Failure::Unusable(format!("a {from} file cannot be written in that notation"))),
    };
    if file.document.has_comments() {
        converted.notes.push(COMMENTS_LEFT_OUT.to_owned());
    }
    Ok(converted)
}
