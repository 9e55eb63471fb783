//! `manalint init`.

use std::path::Path;

use super::{Error, Exit, say};
use crate::config::CONFIG_NAMES;
use crate::input::write_atomically;
use crate::pack::PackError;

const TEMPLATE: &str = include_str!("init.yaml");

#[derive(clap::Args)]
pub(super) struct Args {
    /// Replace the manalint.yaml that is here
    #[arg(long)]
    force: bool,
}

pub(super) fn run(args: &Args) -> Result<Exit, Error> {
    if !args.force
        && let Some(name) = CONFIG_NAMES.into_iter().find(|name| Path::new(name).exists())
    {
        return Err(PackError::new(format!("{name} already exists")).help("--force replaces it".to_owned()).into());
    }
    let name = CONFIG_NAMES[0];
    write_atomically(Path::new(name), TEMPLATE.as_bytes())
        .map_err(|error| Error::plain(format!("cannot write {name}: {error}")))?;
    say(format_args!("Wrote {name}. `manalint check` now lints this folder."));
    Ok(Exit::Fine)
}
