//! `manalint review`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use super::check::{COACH_RULES, LINT_RULES};
use super::eval::Caveats;
use super::inputs::InputArgs;
use super::output::{GameOutput, Written};
use super::pages::{Page, Site, open_in_browser};
use super::{Context, Error, Exit, say};
use crate::config::relative_to;
use crate::eval::Coverage;
use crate::input::{OutputName, Source};
use crate::lint::{Linter, RuleSet};
use crate::load::{GameFile, Identity, Loader};
use crate::pack::PackError;
use crate::render::page::{Entry, game_page};
use crate::render::review::{LIST_HEADING, list_line, row, story};
use crate::render::rows::{Row, RowFormat, RowWriter};
use crate::render::terminal::DIM;
use crate::review::{CRITICAL_TURN, Margins, Options, Reviewer, annotate};
use crate::stats::Catalog;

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
    /// Write a self-contained page to step through the game; for several games, an index and a page for each
    #[arg(long, value_name = "OUT")]
    html: Option<PathBuf>,
    /// Open that page in the browser
    #[arg(long, requires = "html")]
    open: bool,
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
    annotated: Option<Written>,
    page: Option<Page>,
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    let (pack, profiles) = (&context.setup.pack, context.profiles()?);
    let rules = Arc::new(RuleSet::to_run(pack, COACH_RULES)?);
    let is_lint_rule = |id: &str| RuleSet::to_run(pack, LINT_RULES).is_ok_and(|lint| lint.position(id).is_ok());
    let mut selection = context.config.selection(&rules, is_lint_rule)?;
    selection.narrow(&rules, &args.select, &args.ignore)?;
    let lint_rules = args.html.as_ref().map(|_| RuleSet::to_run(pack, LINT_RULES).map(Arc::new)).transpose()?;
    let lint_selection = |lint: &Arc<RuleSet>| context.config.selection(lint, |id| rules.position(id).is_ok());
    let lint_selection = lint_rules.as_ref().map(lint_selection).transpose()?;
    let catalog = if args.html.is_some() { Catalog::load(pack)? } else { Catalog::load_only(pack, CRITICAL_TURN)? };
    let rows = match args.format {
        Format::Pretty | Format::Short => None,
        Format::Json => Some(RowFormat::Json),
        Format::Jsonl => Some(RowFormat::Jsonl),
    };
    let paths = &args.inputs.paths;
    let may_be_alone = rows.is_none() && paths.len() < 2 && !paths.iter().any(|path| path.is_dir());
    let brief = !may_be_alone && rows.is_none() && args.annotate.is_none() && args.html.is_none();
    let tells_moves = args.format == Format::Pretty && args.html.is_none();
    let work = |(reviewer, linter): &(Reviewer, Option<Linter>), _: &Loader, source: &Source, file: Rc<GameFile>| {
        let path = relative_to(&context.config.folder, Path::new(&file.name));
        let options = Options { view: args.view.as_deref(), selection: &selection, path: &path, brief };
        let mut review = reviewer.review(&file, options)?;
        let margins = |(linter, selection)| {
            Margins::new(&review, linter, reviewer.evaluator.detector(), Options { selection, ..options })
        };
        let margins = linter.as_ref().zip(lint_selection.as_ref()).map(margins).transpose()?;
        let page = margins.map(|margins| Page {
            file: file.name.clone(),
            name: OutputName::new(source, &file),
            identity: Identity::of(&file),
            html: game_page(&review, &margins),
            entry: Entry::new(&review),
            statistics: review.statistics.take(),
        });
        let annotated = args.annotate.as_ref().map(|_| annotate(&review)).transpose()?;
        Ok(Reviewed {
            file: file.name.clone(),
            coverage: review.game.coverage,
            story: may_be_alone.then(|| story(&review, tells_moves, context.terminal)),
            line: list_line(&review),
            row: rows.map(|_| row(&review)),
            annotated: annotated
                .map(|derived| Written::new(source, &file, format!("{:#}\n", derived.document), "mtg-replay")),
            page,
        })
    };
    let mut output =
        Output { context, writer: rows.map(|format| RowWriter::new(format, context.stdout())), first: None, games: 0 };
    let mut caveats = Caveats::default();
    let sources = args.inputs.sources(context, None)?;
    let mut annotated = GameOutput::new(args.annotate.as_deref(), "--annotate", "json", context, &sources);
    let mut site = None;
    if let Some(out) = &args.html {
        site = Some(Site::new(out, catalog.clone(), context.files_read(&sources))?);
    }
    let make_reviewer = |Loader { library }: &Loader| {
        let linter = lint_rules.clone().map(|rules| Linter::new(rules, library, false)).transpose()?;
        Ok::<_, PackError>((Reviewer::new(library, profiles.clone(), rules.clone(), catalog.clone())?, linter))
    };
    let exit = context.each_game(sources, make_reviewer, work, |mut game| {
        caveats.add(context, &game.file, game.coverage);
        if let (Some(site), Some(page)) = (&mut site, game.page.take()) {
            site.add(page)?;
        }
        if let Some(written) = game.annotated.take() {
            annotated.add(written)?;
        }
        output.add(game)
    })?;
    annotated.finish()?;
    output.finish(args)?;
    let page = match site {
        Some(site) => site.finish(context)?,
        None => None,
    };
    caveats.finish(context);
    if args.open
        && let Some(page) = page
    {
        open_in_browser(&page).map_err(Error::plain)?;
    }
    Ok(exit)
}

/// One game is told in full; several are listed.
struct Output<'a, W: Write> {
    context: &'a Context,
    writer: Option<RowWriter<W>>,
    /// It waits until it is known to be alone, or not.
    first: Option<Reviewed>,
    games: usize,
}

impl<W: Write> Output<'_, W> {
    fn add(&mut self, game: Reviewed) -> Result<(), Error> {
        self.games += 1;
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

    fn finish(mut self, args: &Args) -> Result<(), Error> {
        match (self.writer.take(), &self.first) {
            (Some(writer), _) => writer.finish()?,
            (None, Some(Reviewed { story: Some(story), .. })) => std::io::stdout().write_all(story.as_bytes())?,
            (None, first) => {
                first.as_ref().map(|first| self.begin_list(first)).transpose()?;
                if self.games > 0 && args.html.is_none() {
                    say("For one game's story, name its file alone, or add --game N for a game of a log.");
                }
            }
        }
        Ok(())
    }
}
