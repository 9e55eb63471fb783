//! `manalint test`.

use std::io::Write;
use std::path::PathBuf;

use super::context::GlobalArgs;
use super::{Context, Error, Exit, say};
use crate::render::snippet::draw_error;
use crate::render::terminal::counted;
use crate::session::FilesToTest;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The pack to test [default: the packs in use, or else the built-in data]
    #[arg(value_name = "PACK")]
    folder: Option<PathBuf>,
    /// Test only the files whose path holds this text
    #[arg(long, value_name = "TEXT")]
    filter: Option<String>,
}

pub(super) fn run(args: &Args, mut global: GlobalArgs) -> Result<Exit, Error> {
    global.packs.extend(args.folder.clone());
    let files = FilesToTest { folder: args.folder.clone(), filter: args.filter.clone() };
    let context = Context::with(global, None, |settings| settings.test = Some(files))?;
    context.with_deep_stack(|context| test(args, context))
}

fn test(args: &Args, context: &Context) -> Result<Exit, Error> {
    let report = context.test_packs();
    let mut out = context.stdout();
    for failure in &report.failed_examples {
        writeln!(out, "{}", draw_error(failure, context.terminal))?;
    }
    out.flush()?;
    for mistake in &report.mistakes {
        say(draw_error(mistake, context.global.terminal_for(&std::io::stderr())));
    }
    let passed = report.passed_examples;
    let failed = report.failed_examples.len();
    let summary = format!("Ran {}: {passed} passed, {failed} failed.", counted(passed + failed, "example"));
    if !report.mistakes.is_empty() {
        let mistakes = counted(report.mistakes.len(), "mistake");
        say(format_args!("{summary} Found {mistakes}, which may keep other examples from running."));
        return Ok(Exit::Incomplete);
    }
    if let Some(text) = &args.filter
        && passed + failed == 0
    {
        context.warn(&format!("no file with examples has `{text}` in its path"));
    }
    say(summary);
    Ok(if failed == 0 { Exit::Fine } else { Exit::Findings })
}
