//! `manalint review`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use super::check::{COACH_RULES, LINT_RULES};
use super::convert::{is_folder, write};
use super::eval::Caveats;
use super::inputs::InputArgs;
use super::{Context, Error, Exit, say};
use crate::config::relative_to;
use crate::eval::Coverage;
use crate::input::{OutputFolder, Source};
use crate::lint::RuleSet;
use crate::load::{GameFile, Loader};
use crate::render::review::{LIST_HEADING, list_line, row, story};
use crate::render::rows::{Row, RowFormat, RowWriter};
use crate::render::terminal::{DIM, counted, safe};
use crate::review::{Options, Reviewer, annotate};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// For reading in a terminal
    Pretty,
    /// The same without the list of moves
    Short,
    Json,
    Jsonl,
}

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    pub inputs: InputArgs,
    /// Use only what this player could know, and judge only their play
    #[arg(long, value_name = "PLAYER")]
    view: Option<String>,
    /// Write the game with the verdicts in its learning view: a file, or a folder for several games
    #[arg(long, value_name = "OUT")]
    annotate: Option<PathBuf>,
    /// Run only these coach rules, even ones that are off
    #[arg(long, value_name = "RULES", value_delimiter = ',')]
    select: Vec<String>,
    /// Do not run these coach rules
    #[arg(long, value_name = "RULES", value_delimiter = ',')]
    ignore: Vec<String>,
    /// How to print the review
    #[arg(long, default_value = "pretty")]
    format: Format,
}

struct Reviewed {
    file: String,
    coverage: Coverage,
    story: Option<String>,
    line: String,
    row: Option<Row>,
    /// Its name in a folder, and its text.
    annotated: Option<(String, String)>,
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    let (pack, profiles) = (&context.setup.pack, context.profiles()?);
    let rules = Arc::new(RuleSet::to_run(pack, COACH_RULES)?);
    let is_lint_rule = |id: &str| RuleSet::to_run(pack, LINT_RULES).is_ok_and(|lint| lint.position(id).is_ok());
    let mut selection = context.config.selection(&rules, is_lint_rule)?;
    selection.narrow(&rules, &args.select, &args.ignore)?;
    let rows = match args.format {
        Format::Pretty | Format::Short => None,
        Format::Json => Some(RowFormat::Json),
        Format::Jsonl => Some(RowFormat::Jsonl),
    };
    let paths = &args.inputs.paths;
    let may_be_alone = rows.is_none() && paths.len() < 2 && !paths.iter().any(|path| path.is_dir());
    let brief = !may_be_alone && rows.is_none() && args.annotate.is_none();
    let work = |reviewer: &Reviewer, _: &Loader, source: &Source, file: Rc<GameFile>| {
        let path = relative_to(&context.config.folder, Path::new(&file.name));
        let review = reviewer
            .review(&file, Options { view: args.view.as_deref(), selection: &selection, path: &path, brief })?;
        let annotated = args.annotate.as_ref().map(|_| annotate(&review)).transpose()?;
        Ok(Reviewed {
            file: file.name.clone(),
            coverage: review.game.coverage,
            story: may_be_alone.then(|| story(&review, args.format == Format::Pretty, context.terminal)),
            line: list_line(&review),
            row: rows.map(|_| row(&review)),
            annotated: annotated.map(|derived| (stem(source, &file), format!("{:#}\n", derived.document))),
        })
    };
    let mut output = Output {
        context,
        writer: rows.map(|format| RowWriter::new(format, context.stdout())),
        folder: args.annotate.as_deref().filter(|out| is_folder(out)).map(OutputFolder::new),
        first: None,
        games: 0,
    };
    let mut caveats = Caveats::default();
    let make_reviewer = |loader: &Loader| Reviewer::new(&loader.library, profiles.clone(), rules.clone());
    let exit = context.each_game(args.inputs.sources(context, None)?, make_reviewer, work, |game| {
        caveats.add(context, &game.file, game.coverage);
        output.add(game)
    })?;
    output.finish(args.annotate.as_deref())?;
    caveats.finish(context);
    Ok(exit)
}

/// A game out of a log or a stream is named after its id.
fn stem(source: &Source, file: &GameFile) -> String {
    let own_file = source.path.as_deref().filter(|_| source.name == file.name).map(OutputFolder::stem_of);
    own_file.or_else(|| file.replay.info.id.clone()).unwrap_or_default()
}

/// One game is told in full; several are listed.
struct Output<'a, W: Write> {
    context: &'a Context,
    writer: Option<RowWriter<W>>,
    folder: Option<OutputFolder>,
    /// It waits until it is known to be alone, or not.
    first: Option<Reviewed>,
    games: usize,
}

impl<W: Write> Output<'_, W> {
    fn add(&mut self, game: Reviewed) -> Result<(), Error> {
        self.games += 1;
        match (&mut self.folder, &game.annotated) {
            (Some(folder), Some((stem, text))) => write(&folder.claim(stem, "json"), text)?,
            (None, Some(_)) if self.games > 1 => {
                return Err(Error::plain("there are several games, so --annotate must name a folder"));
            }
            _ => {}
        }
        if let Some((writer, row)) = self.writer.as_mut().zip(game.row.as_ref()) {
            writer.write(row).and_then(|()| writer.flush())?;
        }
        if self.games == 1 {
            self.first = Some(game);
        } else if self.writer.is_none() {
            self.first.take().map(|first| self.begin_list(&first)).transpose()?;
            writeln!(std::io::stdout(), "{}", game.line)?;
        }
        Ok(())
    }

    fn begin_list(&self, first: &Reviewed) -> std::io::Result<()> {
        writeln!(std::io::stdout(), "{}\n{}", self.context.terminal.paint(DIM, LIST_HEADING), first.line)
    }

    fn finish(mut self, out: Option<&Path>) -> Result<(), Error> {
        let alone = self.first.as_ref().and_then(|first| first.annotated.as_ref()).filter(|_| self.folder.is_none());
        alone.zip(out).map(|((_, text), out)| write(out, text)).transpose()?;
        match (self.writer.take(), &self.first) {
            (Some(writer), _) => writer.finish()?,
            (None, Some(Reviewed { story: Some(story), .. })) => std::io::stdout().write_all(story.as_bytes())?,
            (None, first) => {
                first.as_ref().map(|first| self.begin_list(first)).transpose()?;
                if self.games > 0 {
                    say("For one game's story, name its file alone, or add --game N for a game of a log.");
                }
            }
        }
        if let Some(out) = out.filter(|_| self.games > 0) {
            say(format_args!("Wrote {} to {}.", counted(self.games, "game"), safe(&out.display().to_string())));
        }
        Ok(())
    }
}
