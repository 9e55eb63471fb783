//! `manalint check`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use super::inputs::InputArgs;
use super::{Context, Error, Exit, say};
use crate::config::{check_version_range, relative_to};
use crate::input::{Source, write_atomically};
use crate::lint::{Baseline, Linter, Report, Request, RuleSet, Selection, Severity, fix};
use crate::load::{Failure, GameFile, Loader};
use crate::pack::{PackError, PackFile};
use crate::render::diff;
use crate::render::findings::{FindingFormat, Tally};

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
    /// Its name in the baseline.
    baseline_key: String,
    in_baseline: usize,
    fixed: usize,
    /// A diff, or the fixed text of standard input.
    output: Option<Vec<u8>>,
}

struct Job<'a> {
    args: &'a Args,
    context: &'a Context,
    selection: Selection,
    baseline: Option<(&'a Path, Baseline)>,
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    let pack = &context.setup.pack;
    let rules = Arc::new(RuleSet::to_run(pack, LINT_RULES)?);
    let is_coach_rule = |id: &str| RuleSet::to_run(pack, COACH_RULES).is_ok_and(|coach| coach.position(id).is_ok());
    let mut selection = context.config.selection(&rules, is_coach_rule)?;
    selection.narrow(&rules, &args.select, &args.ignore)?;
    let job = Job { args, context, selection, baseline: open_baseline(args, context)? };
    let fail_on = [Severity::Note, Severity::Warning, Severity::Error]
        .into_iter()
        .find(|severity| args.fail_on.as_deref() == Some(severity.name()));
    let fail_on = fail_on.or(context.config.fail_on).unwrap_or(Severity::Error);
    let mut sources = args.inputs.sources(context, Some("."))?;
    sources.gives_json_lines = matches!(args.format, FindingFormat::Jsonl);
    // The fixed text of standard input takes standard output, as a diff does.
    let prints_text = args.diff || (args.fix && args.inputs.paths.iter().any(|path| path == Path::new("-")));
    let (mut out, mut tally) = (context.stdout(), Tally::default());
    let mut writer = args.format.writer(&rules, fail_on, !args.show_all, context.terminal);
    let mut recorded =
        job.baseline.as_ref().filter(|_| args.update_baseline).map(|(path, baseline)| (*path, baseline.clone()));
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
            if let Some((_, baseline)) = &mut recorded {
                baseline.record(&checked.baseline_key, &checked.report.findings);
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
    if let Some((path, baseline)) = recorded {
        write_atomically(path, baseline.to_text().as_bytes())
            .map_err(|error| Error::plain(format!("cannot write {}: {error}", path.display())))?;
    }
    say(tally.summary(if args.diff { "to fix" } else { "fixed" }));
    // What was not checked may hold anything.
    let fails = tally.at_least(fail_on) > 0 || truncated || (args.diff && tally.fixed > 0);
    Ok(exit.max(if fails { Exit::Findings } else { Exit::Fine }))
}

fn open_baseline<'a>(args: &'a Args, context: &'a Context) -> Result<Option<(&'a Path, Baseline)>, Error> {
    let Some(path) = args.baseline.as_deref().or(context.config.baseline.as_deref()) else {
        return if args.update_baseline {
            Err(Error::plain("--update-baseline needs --baseline FILE"))
        } else {
            Ok(None)
        };
    };
    let shown = path.display();
    let baseline = match path.exists() {
        true => Baseline::parse(&PackFile::open(path)?.text)
            .map_err(|why| Error::plain(format!("cannot use the baseline {shown}: {why}")))?,
        false if args.update_baseline => Baseline::default(),
        false => {
            let help = format!("record today's findings first: manalint check --baseline {shown} --update-baseline");
            return Err(PackError::new(format!("the baseline {shown} does not exist")).help(help).into());
        }
    };
    Ok(Some((path, baseline)))
}

impl Job<'_> {
    fn check(&self, linter: &Linter, loader: &Loader, source: &Source, file: Rc<GameFile>) -> Result<Checked, Failure> {
        let (args, config) = (self.args, &self.context.config);
        let from = |folder: &Path| relative_to(folder, Path::new(&file.name));
        let path = if self.selection.depends_on_path() { from(&config.folder) } else { String::new() };
        let baseline_key = self
            .baseline
            .as_ref()
            .map(|(baseline, _)| from(baseline.parent().unwrap_or(Path::new(""))))
            .unwrap_or_default();
        let require_version = args.require_version.as_deref().or(config.require_version.as_deref());
        let request =
            Request { grades: &self.selection.grades(&path), require_version, with_edits: args.fix || args.diff };
        let lint = |file: &Rc<GameFile>| {
            let mut report = linter.lint(file, &request)?;
            report.findings.retain(|finding| !self.selection.suppresses(&path, finding));
            Ok(report)
        };
        let mut checked = if request.with_edits {
            self.fix(loader, source, &file, lint)?
        } else {
            Checked { report: lint(&file)?, ..Checked::default() }
        };
        if let Some((_, baseline)) = self.baseline.as_ref().filter(|_| !args.update_baseline) {
            checked.in_baseline = baseline.strip(&baseline_key, &mut checked.report.findings);
        }
        Ok(Checked { baseline_key, ..checked })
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
            return Ok(Checked { report: lint(file)?, ..Checked::default() });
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
                write_atomically(path, &encoded()?).map(|()| None).map_err(|error| cannot(&error))?
            }
            Some(_) => None,
        };
        Ok(Checked { report: fixed.report, fixed: fixed.count, output, ..Checked::default() })
    }
}
