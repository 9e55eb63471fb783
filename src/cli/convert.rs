//! `manalint convert`.

use std::path::PathBuf;
use std::rc::Rc;

use super::inputs::InputArgs;
use super::output::{GameOutput, Written};
use super::{Context, Error, Exit};
use crate::convert::{Options, Target, WantedVersion, convert};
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
    to_version: Option<WantedVersion>,
    /// Replace the learning view with a unit for each decision, keeping what people wrote in it
    #[arg(long)]
    derive_l2: bool,
    /// A file (gzipped if it ends in .gz), or a folder for several games [default: standard output]
    #[arg(long, short, value_name = "PATH")]
    out: Option<PathBuf>,
}

impl Args {
    fn options(&self, context: &Context) -> Result<Options, Error> {
        if let Some(version) = &self.to_version {
            if self.to != Target::MtgReplay {
                return Err(Error::plain("--to-version is only for --to mtg-replay"));
            }
            version.check(context.setup.pack.versions()?).map_err(Error::plain)?;
        }
        if self.derive_l2 && self.to != Target::MtgReplay {
            return Err(Error::plain("--derive-l2 is only for --to mtg-replay"));
        }
        Ok(Options { target: self.to, version: self.to_version.clone(), derives_l2: self.derive_l2 })
    }
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    let options = args.options(context)?;
    let mut sources = args.inputs.sources(context, None)?;
    sources.logs.wants_one = args.out.is_none();
    let mut output = GameOutput::new(args.out.as_deref(), "--out", args.to.ending(), context, &sources);
    let work = |worker: &Worker, (): &(), source: &Source, file: Rc<GameFile>| {
        let converted = convert(&worker.loader, &file, &options)?;
        Ok(Written::new(source, &file, converted, args.to.notation()))
    };
    let exit = context.each_game(sources, |_| Ok(()), work, |written| output.add(written))?;
    output.finish()?;
    Ok(exit)
}
