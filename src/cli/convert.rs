//! `manalint convert`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::inputs::InputArgs;
use super::{Context, Error, Exit, say};
use crate::convert::{Options, Target, Wanted, convert};
use crate::input::{OutputFolder, Source, write_atomically};
use crate::load::{GameFile, Loader};
use crate::render::terminal::{counted, safe};
use crate::source::Encoding;

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    pub inputs: InputArgs,
    /// The notation to write
    #[arg(long, default_value = "mtg-replay")]
    to: Target,
    /// The version of mtg-replay to write, such as 1.5 or 1.9.3 [default: the file's own]
    #[arg(long, value_name = "X.Y[.Z]")]
    to_version: Option<Wanted>,
    /// Replace the learning view with a unit for each decision, keeping what people wrote in it
    #[arg(long)]
    derive_l2: bool,
    /// A file (gzipped if it ends in .gz), or a folder for several games [default: standard output]
    #[arg(long, short, value_name = "PATH")]
    out: Option<PathBuf>,
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    if let Some(version) = &args.to_version {
        if args.to != Target::MtgReplay {
            return Err(Error::plain("--to-version is only for --to mtg-replay"));
        }
        version.check(context.setup.pack.versions()?).map_err(Error::plain)?;
    }
    let options = Options { target: args.to, version: args.to_version.clone() };
    let work = |(): &(), loader: &Loader, source: &Source, file: Rc<GameFile>| {
        // A game out of a log or a stream is named after its id.
        let own_file = source.path.as_deref().filter(|_| source.name == file.name).map(OutputFolder::stem_of);
        let stem = own_file.or_else(|| file.replay.info.id.clone()).unwrap_or_default();
        let converted = convert(loader, &file, &options)?;
        let converted = if args.derive_l2 { converted.with_derived_l2(loader, &file.name)? } else { converted };
        Ok((file.name.clone(), stem, converted))
    };
    let mut folder = args.out.as_deref().filter(|out| is_folder(out)).map(OutputFolder::new);
    let (mut single, mut written) = (None, 0);
    let mut sources = args.inputs.sources(context, None)?;
    sources.logs.wants_one = args.out.is_none();
    let exit = context.each_game(
        sources,
        |_| Ok(()),
        work,
        |(name, stem, converted)| {
            converted.notes.iter().for_each(|note| say(format_args!("note: {}: {}", safe(&name), safe(note))));
            written += 1;
            match &mut folder {
                Some(folder) => write(&folder.claim(&stem, args.to.ending()), &converted.text),
                None if single.replace(converted.text).is_none() => Ok(()),
                None => Err(Error::plain("there are several games, so --out must name a folder")),
            }
        },
    )?;
    match (single, &args.out) {
        (Some(text), None) => std::io::stdout().write_all(text.as_bytes())?,
        (Some(text), Some(out)) => write(out, &text)?,
        (None, _) => {}
    }
    if let Some(out) = args.out.as_ref().filter(|_| written > 0) {
        say(format_args!("Wrote {} to {}.", counted(written, "game"), safe(&out.display().to_string())));
    }
    Ok(exit)
}

/// A path that does not exist yet is a folder if it has no ending.
pub(super) fn is_folder(out: &Path) -> bool {
    out.is_dir()
        || (!out.exists() && (out.extension().is_none() || out.to_string_lossy().ends_with(std::path::is_separator)))
}

pub(super) fn write(path: &Path, text: &str) -> Result<(), Error> {
    let is_packed = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("gz"));
    let bytes = if is_packed { Encoding::gzip() } else { Encoding::default() }.encode(text);
    bytes
        .and_then(|bytes| write_atomically(path, &bytes))
        .map_err(|error| Error::plain(format!("cannot write {}: {error}", path.display())))
}
