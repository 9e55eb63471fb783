//! Which file under `rules/games/` defines a notation's game.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde_json::Value;

use super::{Pack, PackError, PackErrors, PackFile};
use crate::formats::{FORMATS, Format};
use crate::table::GameDefinition;

pub(super) const FOLDER: &str = "rules/games";

pub(super) fn read(pack: &Pack, format: &dyn Format) -> Result<GameDefinition, PackError> {
    let mut chosen = None;
    for file in pack.files(FOLDER) {
        // A file that cannot be parsed is told of by `check`.
        if family_of(file).is_ok_and(|family| family == format.family()) {
            chosen = Some(file);
        }
    }
    let file = chosen.ok_or_else(|| PackError::new(format!("no game `{}` is defined", format.family())))?;
    let Some(shape) = format.definition_shape() else { return file.parse_to_run() };
    (shape.read)(&written(file)?).map_err(|fault| PackError::new(fault.message).at_value(file, &fault.pointer))
}

/// A definition of no game, or a pack's second one of a game, would silently do nothing.
pub(super) fn check(pack: &Pack, errors: &mut PackErrors) {
    let families: Vec<&str> = FORMATS.iter().map(|format| format.family()).collect();
    let mut latest: FxHashMap<&str, &PackFile> = FxHashMap::default();
    for file in pack.files(FOLDER) {
        let Some(family) = errors.keep(family_of(file)) else { continue };
        if !families.contains(&family) {
            errors.push(PackError::unknown("game named", family, families.iter().copied()).in_file(file));
        } else if let Some(twin) = latest.insert(family, file)
            && twin.layer == file.layer
        {
            errors.push(PackError::new(format!("{} defines the game `{family}` too", twin.name)).in_file(file));
        }
    }
    for &format in FORMATS {
        errors.keep(pack.game(format));
    }
}

/// A file goes by its content where a notation knows that, and else by its name.
fn family_of(file: &Arc<PackFile>) -> Result<&str, PackError> {
    // A tested file's name agrees with its content.
    if !file.is_tested() {
        let written = written(file)?;
        for format in FORMATS {
            if format.definition_shape().is_some_and(|shape| (shape.claims)(&written)) {
                return Ok(format.family());
            }
        }
    }
    Ok(file.name_within(FOLDER))
}

/// Not all JSON is YAML to the parser: it refuses escaped surrogate pairs.
fn written(file: &Arc<PackFile>) -> Result<Value, PackError> {
    serde_json::from_str(&file.text).or_else(|_| file.parse())
}
