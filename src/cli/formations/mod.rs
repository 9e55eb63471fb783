//! `manalint formations`.

mod detect;
mod warnings;

use std::fs::File;
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};

use self::warnings::checked_detector;
pub(super) use self::warnings::tell_of_deck;
use super::context::GlobalArgs;
use super::{Context, Error, Exit, TableFormat, say};
use crate::config::Config;
use crate::formation::{Imported, import_spellbook};
use crate::input::write_atomically;
use crate::pack::PackError;
use crate::render::formations::{listing, listing_row};
use crate::render::rows::RowWriter;
use crate::render::terminal::{counted, safe};
use crate::source::{Limits, SourceError, decode, is_gzip, read_limited};

const STARTER: &str = include_str!("starter.yaml");

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Find formations in games, decklists or a typed board
    Detect(Box<detect::Args>),
    /// List the formations
    List {
        /// How to print them
        #[arg(long, default_value = "pretty")]
        format: TableFormat,
    },
    /// Write a commented formation to start from
    New {
        /// Its id, such as elf_ball
        name: String,
        #[command(flatten)]
        target: Target,
    },
    /// Turn a Commander Spellbook export into a pack
    Import {
        /// The export: variants.json or a page of the API, gzipped or not
        file: PathBuf,
        #[command(flatten)]
        target: Target,
    },
}

#[derive(clap::Args)]
pub(super) struct Target {
    /// The pack to write into [default: the last one in use, or else this folder]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Replace the file if it is there
    #[arg(long)]
    force: bool,
}

pub(super) fn run(command: &Command, mut global: GlobalArgs) -> Result<Exit, Error> {
    // A pack that is being written to need not be there yet.
    let mut named_pack = || global.packs.drain(..).next_back();
    match command {
        Command::Detect(args) => detect::run(args, &Context::new(global, Some(&args.inputs))?),
        Command::List { format } => list(*format, &Context::new(global, None)?),
        Command::New { name, target } => new(name, &target.pack(named_pack(), &global)?, target),
        Command::Import { file, target } => import(file, &target.pack(named_pack(), &global)?, target, &global),
    }
}

fn list(format: TableFormat, context: &Context) -> Result<Exit, Error> {
    let detector = checked_detector(context)?;
    let templates = &detector.catalog().templates;
    match format.rows() {
        Some(format) => {
            RowWriter::new(format, context.stdout())
                .write_all(templates.iter().map(|template| listing_row(template)))?;
        }
        None => io::stdout().write_all(listing(templates, context.terminal).as_bytes())?,
    }
    Ok(Exit::Fine)
}

fn new(name: &str, pack: &Path, target: &Target) -> Result<Exit, Error> {
    let is_plain = |letter: char| letter.is_ascii_alphanumeric() || "_-".contains(letter);
    let id = name.trim().replace(' ', "_");
    if !id.starts_with(|first: char| first.is_ascii_alphanumeric()) || !id.chars().all(is_plain) {
        let help = "use letters, digits, `_` and `-`, as in elf_ball".to_owned();
        return Err(PackError::new(format!("`{name}` cannot be a formation's id")).help(help).into());
    }
    let text = STARTER.replace("$ID", &id).replace("$NAME", &id.replace(['_', '-'], " "));
    let path = target.write(pack, &id, &text)?;
    let pack = shown(pack);
    say(format_args!("Wrote {path}. `manalint test {pack}` runs its examples, and `--pack {pack}` puts it to use."));
    Ok(Exit::Fine)
}

fn import(file: &Path, pack: &Path, target: &Target, global: &GlobalArgs) -> Result<Exit, Error> {
    let limits = Config::find(global.config.as_deref())?.limits;
    let imported = read_export(file, &limits);
    let imported = imported.map_err(|why| Error::plain(format!("cannot import {}: {why}", file.display())))?;
    if imported.combos == 0 {
        return Err(Error::plain(format!("{} holds no combo", file.display())));
    }
    let path = target.write(pack, "spellbook", &imported.text)?;
    if imported.skipped > 0 {
        say(format_args!("Skipped {} with no cards, or too many.", counted(imported.skipped, "combo")));
    }
    say(format_args!(
        "Wrote {} to {path}. `--pack {}` puts them to use.",
        counted(imported.combos, "combo"),
        shown(pack)
    ));
    Ok(Exit::Fine)
}

fn read_export(path: &Path, limits: &Limits) -> Result<Imported, String> {
    let mut file = BufReader::new(File::open(path).map_err(|error| error.to_string())?);
    let is_packed = file.fill_buf().is_ok_and(is_gzip);
    let streamed = import_spellbook(file, limits);
    if streamed.is_ok() || is_packed {
        return streamed;
    }
    // Some encodings can only be told from the whole text.
    match read_whole(path, limits) {
        Ok(text) => import_spellbook(text.as_bytes(), limits),
        Err(_) => streamed,
    }
}

fn read_whole(path: &Path, limits: &Limits) -> Result<String, SourceError> {
    let metadata = path.metadata()?;
    if !metadata.is_file() {
        return Err(io::Error::other("only a plain file can be read twice").into());
    }
    let (text, _) = decode(read_limited(File::open(path)?, metadata.len(), limits)?, limits)?;
    Ok(text)
}

impl Target {
    fn pack(&self, named: Option<PathBuf>, global: &GlobalArgs) -> Result<PathBuf, Error> {
        if let Some(pack) = self.out.clone().or(named) {
            return Ok(pack);
        }
        let mut config = Config::find(global.config.as_deref())?;
        Ok(config.packs.pop().unwrap_or_else(|| ".".into()))
    }

    /// Gives the path as it is to be shown.
    fn write(&self, pack: &Path, stem: &str, text: &str) -> Result<String, Error> {
        let path = pack.join("formations").join(format!("{stem}.yaml"));
        let name = shown(path.strip_prefix(".").unwrap_or(&path));
        if path.exists() && !self.force {
            return Err(PackError::new(format!("{name} already exists")).help("--force replaces it".to_owned()).into());
        }
        write_atomically(&path, text.as_bytes())
            .map_err(|error| Error::plain(format!("cannot write {name}: {error}")))?;
        Ok(name)
    }
}

fn shown(path: &Path) -> String {
    safe(&path.display().to_string()).into_owned()
}
