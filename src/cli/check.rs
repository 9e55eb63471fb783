//! `manalint check`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use super::baseline::BaselineFile;
use super::inputs::InputArgs;
use super::{Context, Error, Exit, say};
use crate::config::{check_version_range, relative_to};
use crate::input::{Source, write_atomically_if};
use crate::lint::{Linter, Need, Report, Request, RuleSet, Selection, Severity, fix};
use crate::load::{Failure, GameFile, Loader};
use crate::render::diff;
use crate::render::findings::{FindingFormat, Tally};
use crate::source::decode;

pub(super) use crate::lint::{COACH_RULES, LINT_RULES};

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
}

/// What a worker returns for one game.
#[derive(Default)]
struct Checked {
    report: Report,
    in_baseline: usize,
    fixed: usize,
    /// A diff, or the fixed text of standard input.
    output: Option<Vec<u8>>,
}

struct Job<'a> {
    args: &'a Args,
    context: &'a Context,
    selection: Selection,
    baseline: Option<BaselineFile>,
    require_version: Option<&'a str>,
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    let pack = &context.setup.pack;
    let rules = Arc::new(RuleSet::to_run(pack, LINT_RULES)?);
    let is_coach_rule = |id: &str| RuleSet::to_run(pack, COACH_RULES).is_ok_and(|coach| coach.position(id).is_ok());
    let mut selection = context.config.selection(&rules, is_coach_rule)?;
    selection.narrow(&rules, &args.select, &args.ignore)?;
    let require_version = args.require_version.as_deref().or(context.config.require_version.as_deref());
    let job = Job { args, context, selection, baseline: open_baseline(args, context)?, require_version };
    job.check_options(&rules)?;
    let fail_on = [Severity::Note, Severity::Warning, Severity::Error]
        .into_iter()
        .find(|severity| args.fail_on.as_deref() == Some(severity.name()));
    let fail_on = fail_on.or(context.config.fail_on).unwrap_or(Severity::Error);
    let mut sources = args.inputs.sources(context, Some("."))?;
    sources.gives_json_lines = matches!(args.format, FindingFormat::Jsonl);
    sources.takes_decks = true;
    // The fixed text of standard input takes standard output, as a diff does.
    let prints_text = args.diff || (args.fix && args.inputs.paths.iter().any(|path| path == Path::new("-")));
    let (mut out, mut tally) = (context.stdout(), Tally::default());
    let mut writer = args.format.writer(&rules, fail_on, !args.show_all, context.terminal);
    let mut recorded = if args.update_baseline { job.baseline.clone() } else { None };
    let (mut has_begun, mut truncated) = (prints_text, false);
    let make_linter = |loader: &Loader| {
        let linter = Linter::new(rules.clone(), &loader.library, false);
        linter.inspect(|linter| linter.warm_up(context.setup.likely_format()))
    };
    let exit = context.each_game(
        sources,
        make_linter,
        |linter, loader, source, file| job.check(linter, loader, source, file),
        |mut checked| {
            for mistake in std::mem::take(&mut checked.report.mistakes) {
                context.report_mistake(&checked.report.file, mistake);
            }
            if let Some(baseline) = &mut recorded {
                baseline.record(&checked.report, &rules);
                checked.in_baseline = std::mem::take(&mut checked.report.findings).len();
            }
            tally.add(&checked.report);
            (tally.fixed, tally.in_baseline) = (tally.fixed + checked.fixed, tally.in_baseline + checked.in_baseline);
            out.write_all(checked.output.as_deref().unwrap_or_default())?;
            if !std::mem::replace(&mut has_begun, true) {
                writer.begin(&mut out)?;
            }
            match (prints_text, args.diff) {
                (false, _) => writer.report(&mut out, &checked.report)?,
                (true, false) => writer.report(&mut std::io::stderr(), &checked.report)?,
                (true, true) => {}
            }
            out.flush()?;
            if checked.report.truncated {
                truncated = true;
                context.warn(&format!(
                    "{}: stopped at the limit `findings` of {}",
                    checked.report.file, context.setup.limits.findings
                ));
            }
            Ok(())
        },
    )?;
    if !has_begun {
        writer.begin(&mut out)?;
    }
    if !prints_text {
        writer.end(&mut out, &tally)?;
    }
    out.flush()?;
    if let Some(baseline) = recorded {
        baseline.save(exit == Exit::Fine && !args.inputs.picks_one_game())?;
    }
    say(tally.summary(if args.diff { "to fix" } else { "fixed" }));
    // What was not checked may hold anything.
    let fails = tally.at_least(fail_on) > 0 || truncated || (args.diff && tally.fixed > 0);
    Ok(exit.max(if fails { Exit::Findings } else { Exit::Fine }))
}

fn open_baseline(args: &Args, context: &Context) -> Result<Option<BaselineFile>, Error> {
    match args.baseline.as_deref().or(context.config.baseline.as_deref()) {
        Some(path) => Ok(Some(BaselineFile::open(path, args.update_baseline)?)),
        None if args.update_baseline => Err(Error::plain("--update-baseline needs --baseline FILE")),
        None => Ok(None),
    }
}

impl Job<'_> {
    /// An option that can have no effect says so. If no chosen rule can run, a pass would mean nothing, so that is an error.
    fn check_options(&self, rules: &RuleSet) -> Result<(), Error> {
        let Self { args, context, .. } = self;
        let mut idle = Vec::new();
        for id in &args.select {
            let rule = &rules.rules[rules.position(id)?];
            if args.ignore.contains(id) {
                idle.push(format!("`{id}` is both selected and ignored"));
            } else if let Some(need) = rule.unmet_need(&context.setup, self.require_version) {
                idle.push(format!("`{id}` cannot run without {}", need.describe()));
            }
        }
        if !idle.is_empty() && idle.len() == args.select.len() {
            return Err(Error::plain(format!("nothing would be checked: {}", idle.join("; "))));
        }
        let reads_range = |index: &usize| rules.rules[*index].spec.needs == Some(Need::RequireVersion);
        let mut range_rules = (0..rules.rules.len()).filter(reads_range).peekable();
        let is_range_unread = range_rules.peek().is_some() && !range_rules.any(|rule| self.selection.may_run(rule));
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

    fn check(&self, linter: &Linter, loader: &Loader, source: &Source, file: Rc<GameFile>) -> Result<Checked, Failure> {
        let args = self.args;
        let mut path = String::new();
        if self.selection.depends_on_path() {
            path = relative_to(&self.context.config.folder, Path::new(&file.name));
        }
        let grades = self.selection.grades(&path);
        let request =
            Request { grades: &grades, require_version: self.require_version, with_edits: args.fix || args.diff };
        let lint = |file: &Rc<GameFile>| {
            let mut report = linter.lint_past_mistakes(file, &request);
            report.findings.retain(|finding| !self.selection.suppresses(&path, finding));
            Ok(report)
        };
        let mut checked = if request.with_edits {
            self.fix(loader, source, &file, lint)?
        } else {
            Checked { report: lint(&file)?, ..Checked::default() }
        };
        checked.report.path.clone_from(&source.file_name);
        if let Some(line) = source.line {
            checked.report.move_to_line(line);
        }
        if let Some(baseline) = &self.baseline
            && !args.update_baseline
        {
            checked.in_baseline = baseline.entries.strip(&baseline.key(&file.name), &mut checked.report.findings);
        }
        Ok(checked)
    }

    fn fix(
        &self,
        loader: &Loader,
        source: &Source,
        file: &Rc<GameFile>,
        lint: impl Fn(&Rc<GameFile>) -> Result<Report, Failure>,
    ) -> Result<Checked, Failure> {
        let is_stdin = source.name.starts_with("<stdin>");
        // A game out of a log or a stream has no text of its own to write back to.
        if !is_stdin && (source.path.is_none() || source.name != file.name) {
            let mut report = lint(file)?;
            for finding in &mut report.findings {
                finding.fix = None;
            }
            return Ok(Checked { report, ..Checked::default() });
        }
        let fixed = fix(loader, file.clone(), self.args.unsafe_fixes, lint)?;
        let (before, after) = (file.document.text(), fixed.file.document.text());
        let cannot = |why: &dyn std::fmt::Display| Failure::Unusable(format!("it is left as it was, since {why}"));
        let encoded = || match file.encoding.lossy {
            true => Err(cannot(&"some of its bytes are damaged and would be lost")),
            false => file.encoding.encode(after).map_err(|error| cannot(&error)),
        };
        let output = match &source.path {
            _ if self.args.diff => {
                (before != after).then(|| diff::unified(&file.name, before, after, self.context.terminal).into_bytes())
            }
            None => Some(encoded()?),
            Some(path) if before != after => {
                let is_unchanged = || {
                    let (now, _) = decode(std::fs::read(path)?, &loader.setup().limits).map_err(io::Error::other)?;
                    if now == before || now == after { Ok(()) } else { Err(io::Error::other("it changed meanwhile")) }
                };
                write_atomically_if(path, &encoded()?, is_unchanged).map_err(|error| cannot(&error))?;
                None
            }
            Some(_) => None,
        };
        Ok(Checked { report: fixed.report, fixed: fixed.count, output, ..Checked::default() })
    }
}
