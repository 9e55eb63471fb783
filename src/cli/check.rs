//! `manalint check`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::context::GlobalArgs;
use super::inputs::InputArgs;
use super::{Context, Error, Exit, say};
use crate::config::check_version_range;
use crate::input::{Source, write_atomically_if};
use crate::lint::{Need, Report, Severity};
use crate::load::{Failure, GameFile};
use crate::render::diff;
use crate::render::findings::{FindingFormat, Tally};
use crate::render::silence::silence_text;
use crate::render::terminal::counted;
use crate::session::{Fixes, RuleChoice, Settings, Worker};
use crate::source::decode;

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    pub inputs: InputArgs,
    /// How to print the findings
    #[arg(long, default_value = "pretty")]
    format: FindingFormat,
    /// Exit with 1 for findings of this severity or above [default: error]
    #[arg(long, value_name = "SEVERITY", value_parser = ["error", "warning", "note"])]
    fail_on: Option<String>,
    /// The versions of the notation to allow, as a semver range such as ">=1.5, <2"
    #[arg(long, value_name = "RANGE", value_parser = check_version_range)]
    require_version: Option<String>,
    /// Run only these rules
    #[arg(long, value_name = "RULES", value_delimiter = ',')]
    select: Vec<String>,
    /// Do not run these rules
    #[arg(long, value_name = "RULES", value_delimiter = ',')]
    ignore: Vec<String>,
    /// Apply the fixes that are certain
    #[arg(long, conflicts_with = "diff")]
    fix: bool,
    /// Print what --fix would change, and exit with 1 if anything would
    #[arg(long)]
    diff: bool,
    /// With --fix or --diff, apply the fixes that are guesses too
    #[arg(long)]
    unsafe_fixes: bool,
    /// Report only findings that this file does not record
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Record today's findings in the baseline
    #[arg(long, conflicts_with_all = ["fix", "diff"])]
    update_baseline: bool,
    /// Draw every finding, instead of folding a flood of one rule
    #[arg(long)]
    show_all: bool,
    /// List the rules of play that held back, and the card or gap that made them
    #[arg(long)]
    explain_silence: bool,
}

impl Args {
    fn choose(&self, settings: &mut Settings) {
        settings.lint_rules = RuleChoice { select: self.select.clone(), ignore: self.ignore.clone() };
        settings.require_version.clone_from(&self.require_version);
        settings.baseline.clone_from(&self.baseline);
        settings.explains_silence = self.explain_silence;
        settings.updates_baseline = self.update_baseline;
    }

    fn fixes(&self) -> Fixes {
        if !self.fix && !self.diff {
            return Fixes::None;
        }
        if self.unsafe_fixes { Fixes::All } else { Fixes::Safe }
    }

    fn fail_on(&self, context: &Context) -> Severity {
        let severities = [Severity::Note, Severity::Warning, Severity::Error];
        let given = severities.into_iter().find(|severity| self.fail_on.as_deref() == Some(severity.name()));
        given.or(context.config.fail_on).unwrap_or(Severity::Error)
    }

    /// The fixed text of standard input takes standard output, as a diff does.
    fn prints_text(&self) -> bool {
        self.diff || (self.fix && self.inputs.paths.iter().any(|path| path == Path::new("-")))
    }
}

/// What comes of one game.
struct CheckedGame {
    report: Report,
    in_baseline: usize,
    fixed: usize,
    /// A diff, or the fixed text of standard input.
    text: Vec<u8>,
}

pub(super) fn run(args: &Args, global: GlobalArgs) -> Result<Exit, Error> {
    let context = &Context::with(global, Some(&args.inputs), |settings| args.choose(settings))?;
    let rules = &context.lint_rules()?.rules;
    let mut new_baseline = context.baseline()?.filter(|_| args.update_baseline).cloned();
    if args.update_baseline && new_baseline.is_none() {
        return Err(Error::plain("--update-baseline needs --baseline FILE"));
    }
    check_options(args, context)?;
    let mut sources = args.inputs.sources(context, Some("."))?;
    sources.takes_decks = true;
    sources.gives_json_lines = matches!(args.format, FindingFormat::Jsonl);

    let mut out = context.stdout();
    let mut writer = args.format.writer(rules, args.fail_on(context), !args.show_all, context.terminal);
    let mut tally = Tally::default();
    // Nothing is printed until a worker has shown that the packs load.
    let mut is_heading_due = !args.prints_text();
    let mut is_truncated = false;
    let prepare = |worker: &Worker| {
        worker.linter()?.warm_up(context.setup.likely_format());
        Ok(())
    };
    let work = |worker: &Worker, (): &(), source: &Source, file| check_game(args, context, worker, source, file);
    let exit = context.each_game(sources, prepare, work, |mut game| {
        for mistake in std::mem::take(&mut game.report.mistakes) {
            context.report_mistake(&game.report.file, mistake);
        }
        if let Some(baseline) = &mut new_baseline {
            baseline.record(&game.report, rules);
            game.in_baseline = std::mem::take(&mut game.report.findings).len();
        }
        tally.add(&game.report);
        tally.fixed += game.fixed;
        tally.in_baseline += game.in_baseline;
        out.write_all(&game.text)?;
        if std::mem::take(&mut is_heading_due) {
            writer.begin(&mut out)?;
        }
        if !args.prints_text() {
            writer.report(&mut out, &game.report)?;
        } else if !args.diff {
            writer.report(&mut io::stderr(), &game.report)?;
        }
        if args.explain_silence {
            let text = silence_text(&game.report, context.terminal);
            let is_for_people =
                matches!(args.format, FindingFormat::Pretty | FindingFormat::Concise) && !args.prints_text();
            if is_for_people { out.write_all(text.as_bytes())? } else { io::stderr().write_all(text.as_bytes())? }
        }
        out.flush()?;
        if game.report.truncated {
            is_truncated = true;
            let limit = context.setup.limits.findings;
            context.warn(&format!("{}: stopped at the limit `findings` of {limit}", game.report.file));
        }
        Ok(())
    })?;
    if is_heading_due {
        writer.begin(&mut out)?;
    }
    if !args.prints_text() {
        writer.end(&mut out, &tally)?;
    }
    out.flush()?;

    if let Some(baseline) = new_baseline {
        let forgotten = baseline.save(exit == Exit::Fine && !args.inputs.picks_one_game())?;
        if forgotten > 0 {
            say(format_args!("note: the baseline forgets {} no longer there", counted(forgotten, "file")));
        }
    }
    say(tally.summary(if args.diff { "to fix" } else { "fixed" }));
    // What was not checked may hold anything.
    let fails = tally.at_least(args.fail_on(context)) > 0 || is_truncated || (args.diff && tally.fixed > 0);
    Ok(exit.max(if fails { Exit::Findings } else { Exit::Fine }))
}

/// An option that can have no effect says so. If no chosen rule can run, a pass would mean nothing, so that is an error.
fn check_options(args: &Args, context: &Context) -> Result<(), Error> {
    let graded = context.lint_rules()?;
    let rules = &graded.rules;
    let mut idle = Vec::new();
    for id in &args.select {
        let rule = &rules.rules[rules.position(id)?];
        if args.ignore.contains(id) {
            idle.push(format!("`{id}` is both selected and ignored"));
        } else if let Some(need) = rule.unmet_need(&context.setup, context.require_version()) {
            idle.push(format!("`{id}` cannot run without {}", need.describe()));
        }
    }
    if !idle.is_empty() && idle.len() == args.select.len() {
        return Err(Error::plain(format!("nothing would be checked: {}", idle.join("; "))));
    }
    let reads_range = |index: &usize| rules.rules[*index].spec.needs == Some(Need::RequireVersion);
    let mut range_rules = (0..rules.rules.len()).filter(reads_range).peekable();
    let is_range_unread = range_rules.peek().is_some() && !range_rules.any(|rule| graded.selection.may_run(rule));
    if args.require_version.is_some() && is_range_unread {
        idle.push("--require-version has no effect, since the rule that reads it is off".to_owned());
    }
    if args.unsafe_fixes && !args.fix && !args.diff {
        idle.push("--unsafe-fixes has no effect without --fix or --diff".to_owned());
    }
    for warning in idle {
        context.warn(&warning);
    }
    Ok(())
}

fn check_game(
    args: &Args,
    context: &Context,
    worker: &Worker,
    source: &Source,
    file: Rc<GameFile>,
) -> Result<CheckedGame, Failure> {
    // A game out of a log or a stream has no text of its own to write back to.
    let has_own_text = source.name.starts_with("<stdin>") || (source.path.is_some() && source.name == file.name);
    let fixes = if has_own_text { args.fixes() } else { Fixes::None };
    let mut checked = worker.check(file.clone(), fixes)?;
    let mut text = Vec::new();
    if fixes != args.fixes() {
        for finding in &mut checked.report.findings {
            finding.fix = None;
        }
    } else if fixes != Fixes::None {
        text = save_fixed(args, context, source, &file, checked.file.document.text())?;
    }
    checked.report.path.clone_from(&source.file_name);
    if let Some(line) = source.line {
        checked.report.move_to_line(line);
    }
    Ok(CheckedGame { report: checked.report, in_baseline: checked.in_baseline, fixed: checked.fixed, text })
}

/// Writes the fixed text back to its file, or else gives what to print.
fn save_fixed(
    args: &Args,
    context: &Context,
    source: &Source,
    file: &GameFile,
    after: &str,
) -> Result<Vec<u8>, Failure> {
    let before = file.document.text();
    if before == after && (args.diff || source.path.is_some()) {
        return Ok(Vec::new());
    }
    if args.diff {
        return Ok(diff::unified(&file.name, before, after, context.terminal).into_bytes());
    }
    let cannot = |why: &dyn std::fmt::Display| Failure::Unusable(format!("it is left as it was, since {why}"));
    if file.encoding.lossy {
        return Err(cannot(&"some of its bytes are damaged and would be lost"));
    }
    let bytes = file.encoding.encode(after).map_err(|error| cannot(&error))?;
    let Some(path) = &source.path else { return Ok(bytes) };
    let is_unchanged = || {
        let (now, _) = decode(std::fs::read(path)?, &context.setup.limits).map_err(io::Error::other)?;
        if now == before || now == after { Ok(()) } else { Err(io::Error::other("it changed meanwhile")) }
    };
    write_atomically_if(path, &bytes, is_unchanged).map_err(|error| cannot(&error))?;
    Ok(Vec::new())
}
