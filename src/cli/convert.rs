//! `manalint convert`.

use std::path::PathBuf;
use std::rc::Rc;

use super::inputs::InputArgs;
use super::output::{GameOutput, Written, note};
use super::{Context, Error, Exit};
use crate::convert::{Options, Target, Wanted, convert};
use crate::input::Source;
use crate::load::GameFile;
use crate::session::Worker;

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
    if args.derive_l2 && args.to != Target::MtgReplay {
        return Err(Error::plain("--derive-l2 is only for --to mtg-replay"));
    }
    let options = Options { target: args.to, version: args.to_version.clone() };
    let work = |worker: &Worker, (): &(), source: &Source, file: Rc<GameFile>| {
        let loader = &worker.loader;
        let mut converted = convert(loader, &file, &options)?;
        if args.derive_l2 {
            converted = converted.with_derived_l2(loader, &file.name)?;
        }
        Ok((file.name.clone(), converted.notes, Written::new(source, &file, converted.text, args.to.notation())))
    };
    let mut sources = args.inputs.sources(context, None)?;
    sources.logs.wants_one = args.out.is_none();
    let mut output = GameOutput::new(args.out.as_deref(), "--out", args.to.ending(), context, &sources);
    let exit = context.each_game(
        sources,
        |_| Ok(()),
        work,
        |(name, notes, written)| {
            for text in &notes {
                note(&name, text);
            }
            output.add(written)
        },
    )?;
    output.finish()?;
    Ok(exit)
}
