//! Which file under `rules/games/` defines a notation's game.

use std::sync::Arc;

use serde_json::Value;

use super::{Pack, PackError, PackFile};
use crate::formats::{FORMATS, Format};
use crate::table::GameDefinition;

const FOLDER: &str = "rules/games";

pub(super) fn read(pack: &Pack, format: &dyn Format) -> Result<GameDefinition, PackError> {
    let mut chosen = None;
    for file in pack.files(FOLDER) {
        if family_of(file)? == format.family() {
            chosen = Some(file);
        }
    }
    let file = chosen.ok_or_else(|| PackError::new(format!("no game `{}` is defined", format.family())))?;
    let Some(shape) = format.definition_shape() else { return file.parse_to_run() };
    (shape.read)(&written(file)?).map_err(|fault| PackError::new(fault.message).at_value(file, &fault.pointer))
}

/// A definition of no game, or a pack's second one of a game, would silently do nothing.
pub(super) fn check_all_are_used(pack: &Pack) -> Result<(), PackError> {
    let families = || FORMATS.iter().map(|format| format.family());
    let mut seen: Vec<(&str, &Arc<PackFile>)> = Vec::new();
    for file in pack.files(FOLDER).filter(|file| !file.is_built_in()) {
        let family = family_of(file)?;
        if families().all(|known| known != family) {
            return Err(PackError::unknown("game named", family, families()).at(file, 0..0));
        }
        if let Some((_, twin)) = seen.iter().find(|(other, twin)| *other == family && twin.layer == file.layer) {
            return Err(PackError::new(format!("{} defines the game `{family}` too", twin.name)).at(file, 0..0));
        }
        seen.push((family, file));
    }
    Ok(())
}

/// A user's file goes by its content where a notation knows that, and else by its name.
fn family_of(file: &Arc<PackFile>) -> Result<&str, PackError> {
    let name = file.within(FOLDER).and_then(|path| path.rsplit_once('.')).map_or("", |(name, _)| name);
    if file.is_built_in() {
        return Ok(name);
    }
    let written = written(file)?;
    Ok(FORMATS
        .iter()
        .find(|format| format.definition_shape().is_some_and(|shape| (shape.claims)(&written)))
        .map_or(name, |format| format.family()))
}

/// Not all JSON is YAML to the parser: it refuses escaped surrogate pairs.
fn written(file: &Arc<PackFile>) -> Result<Value, PackError> {
    serde_json::from_str(&file.text).or_else(|_| file.parse())
}
