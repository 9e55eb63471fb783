//! The file that a fitted profile goes to, and what it must keep of a profile that is there already.

use std::path::Path;

use indexmap::IndexMap;
use serde_yaml::{Mapping, Value};

use crate::cli::{Context, Error};
use crate::config::relative_to;
use crate::input::{Sources, is_same_file};
use crate::pack::{PackError, PackFile, Profile};
use crate::render::tune::{FITTED_COMMENTS, ProfileFrame};

const PROFILES: &str = "rules/profiles";

/// Fails, before any work is done, if the fit would replace something that cannot be made again.
pub(super) fn frame(out: &Path, base: &Profile, context: &Context, games: &Sources) -> Result<ProfileFrame, Error> {
    let shown = out.display();
    let is_out = |file: &PackFile| !file.is_built_in() && is_same_file(Path::new(&file.name), out);
    let Some((own_file, ancestors)) = base.files.split_last() else { return Ok(ProfileFrame::default()) };
    if is_out(own_file) {
        return Ok(kept_from(own_file.parse()?, &own_file.text));
    }
    if ancestors.iter().any(|file| is_out(file) || would_be_replaced(file, out)) {
        let why =
            format!("the new profile extends {}, which extends {shown}, so --out must be another file", base.name);
        return Err(PackError::new(why).help(format!("to refit it in place, give --profile {shown}")).into());
    }
    if out.is_file() {
        let old = PackFile::open(out)?;
        let is_fitted = old.text.starts_with(FITTED_COMMENTS[0]);
        let keys: Option<Mapping> = old.parse().ok();
        let is_profile = keys.is_some_and(|keys| ["weights", "extends"].iter().any(|key| keys.contains_key(key)));
        if !is_profile && !old.text.trim().is_empty() {
            return Err(Error::plain(format!("--out would overwrite {shown}, which is not a profile")));
        }
        if !is_fitted && context.files_read(games).contains(out) {
            let why = format!("--out would overwrite {shown}, which this run reads and `tune` did not write");
            return Err(PackError::new(why).help(format!("to refit it in place, give --profile {shown}")).into());
        }
    }
    let mut frame = ProfileFrame::default();
    frame.keys.insert("extends".into(), name_of_base(base, out, context).into());
    Ok(frame)
}

/// In a pack, a new `general.yaml` takes the place of the `general` that the base extends.
fn would_be_replaced(file: &PackFile, out: &Path) -> bool {
    file.within(PROFILES).is_some() && std::path::absolute(out).is_ok_and(|out| out.ends_with(&file.path))
}

fn name_of_base(base: &Profile, out: &Path, context: &Context) -> String {
    if context.setup.pack.files_by_name(PROFILES).contains_key(base.name.as_str()) {
        return base.name.clone();
    }
    format!("./{}", relative_to(out.parent().unwrap_or(Path::new("")), Path::new(&base.name)))
}

/// A profile that is refitted in place keeps its keys, its other weights and its comments.
fn kept_from(mut keys: Mapping, text: &str) -> ProfileFrame {
    let mut weights = IndexMap::new();
    if let Some(Value::Mapping(nested)) = keys.shift_remove("weights") {
        // It has been loaded, so every weight is a number.
        drop(Profile::flatten("", &nested, &mut weights));
    }
    let mut comments = Vec::new();
    for line in text.lines().map(str::trim) {
        if FITTED_COMMENTS.iter().any(|ours| line.starts_with(ours)) {
            continue;
        }
        if line.starts_with('#') {
            comments.push(line.to_owned());
        } else if line.contains(" #") {
            comments.push(format!("# {line}"));
        }
    }
    ProfileFrame { comments, keys, weights }
}

/// `game_types` counts only in a pack.
pub(super) fn is_in_a_pack(out: &Path) -> bool {
    std::path::absolute(out).is_ok_and(|out| out.ancestors().any(|folder| folder.ends_with(PROFILES)))
}
