//! `manalint review`.

use std::io::Write;
use std::path::PathBuf;
use std::rc::Rc;

use super::browser::open_in_browser;
use super::caveats::Caveats;
use super::context::GlobalArgs;
use super::inputs::InputArgs;
use super::output::{GameOutput, Written};
use super::pages::{Page, Site};
use super::{Context, Error, Exit, say};
use crate::eval::Coverage;
use crate::input::{OutputName, Source};
use crate::load::{Failure, GameFile, Identity};
use crate::render::page::{IndexEntry, game_page};
use crate::render::review::{list_heading, list_line, row, story};
use crate::render::rows::{Row, RowFormat, RowWriter};
use crate::render::terminal::{DIM, Terminal};
use crate::review::annotate;
use crate::session::{ReviewDepth, RuleChoice, Worker};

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

impl Args {
    fn rows(&self) -> Option<RowFormat> {
        match self.format {
            Format::Pretty | Format::Short => None,
            Format::Json => Some(RowFormat::Json),
            Format::Jsonl => Some(RowFormat::Jsonl),
        }
    }

    /// Whether the run may be of one game, whose story is then told.
    fn may_tell_story(&self) -> bool {
        let paths = &self.inputs.paths;
        self.rows().is_none() && paths.len() < 2 && !paths.iter().any(|path| path.is_dir())
    }

    fn depth(&self) -> ReviewDepth {
        if self.html.is_some() {
            ReviewDepth::Page
        } else if self.may_tell_story() || self.rows().is_some() || self.annotate.is_some() {
            ReviewDepth::Full
        } else {
            ReviewDepth::Brief
        }
    }

    fn review(
        &self,
        worker: &Worker,
        source: &Source,
        file: &Rc<GameFile>,
        terminal: Terminal,
    ) -> Result<Reviewed, Failure> {
        let (mut review, sidebar) = worker.review(file, self.view.as_deref(), self.depth())?;
        let page = sidebar.map(|sidebar| Page {
            file: file.name.clone(),
            name: OutputName::new(source, file),
            identity: Identity::of(file),
            html: game_page(&review, &sidebar),
            entry: IndexEntry::new(&review),
            statistics: review.statistics.take(),
        });
        let mut annotated = None;
        if self.annotate.is_some() {
            let text = annotate(&review)?.to_text(file)?;
            annotated = Some(Written::new(source, file, text, "mtg-replay"));
        }
        let tells_moves = self.format == Format::Pretty && self.html.is_none();
        Ok(Reviewed {
            file: file.name.clone(),
            coverage: review.game.coverage,
            story: self.may_tell_story().then(|| story(&review, tells_moves, terminal)),
            line: list_line(&review),
            row: self.rows().map(|_| row(&review)),
            annotated,
            page,
        })
    }
}

pub(super) fn run(args: &Args, global: GlobalArgs) -> Result<Exit, Error> {
    let context = &Context::with(global, Some(&args.inputs), |settings| {
        settings.coach_rules = RuleChoice { select: args.select.clone(), ignore: args.ignore.clone() };
    })?;
    context.checked_profiles()?;
    context.coach_rules()?;
    let sources = args.inputs.sources(context, None)?;
    let writer = args.rows().map(|format| RowWriter::new(format, context.stdout()));
    let mut output = Output { context, writer, first: None, games: 0 };
    let mut caveats = Caveats::default();
    let mut annotated = GameOutput::new(args.annotate.as_deref(), "--annotate", "json", context, &sources);
    let mut site = None;
    if let Some(out) = &args.html {
        site = Some(Site::new(out, context.statistics()?.clone(), context.files_read(&sources))?);
    }
    let prepare = |worker: &Worker| worker.prepare_review(args.depth());
    let work = |worker: &Worker, (): &(), source: &Source, file| args.review(worker, source, &file, context.terminal);
    let exit = context.each_game(sources, prepare, work, |mut game| {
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
        if let (Some(writer), Some(row)) = (&mut self.writer, &game.row) {
            writer.write(row)?;
            writer.flush()?;
        }
        if self.games == 1 {
            self.first = Some(game);
        } else if self.writer.is_none() {
            if let Some(first) = self.first.take() {
                self.begin_list(&first)?;
            }
            writeln!(std::io::stdout(), "{}", game.line)?;
        }
        Ok(())
    }

    fn begin_list(&self, first: &Reviewed) -> std::io::Result<()> {
        writeln!(std::io::stdout(), "{}\n{}", self.context.terminal.paint(DIM, list_heading()), first.line)
    }

    fn finish(mut self, args: &Args) -> Result<(), Error> {
        match (self.writer.take(), &self.first) {
            (Some(writer), _) => writer.finish()?,
            (None, Some(Reviewed { story: Some(story), .. })) => std::io::stdout().write_all(story.as_bytes())?,
            (None, first) => {
                if let Some(first) = first {
                    self.begin_list(first)?;
                }
                if self.games > 0 && args.html.is_none() {
                    say("For one game's story, name its file alone, or add --game N for a game of a log.");
                }
            }
        }
        Ok(())
    }
}
