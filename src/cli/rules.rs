//! `manalint rules`.

use std::io::Write;

use super::{Context, Error, Exit};
use crate::lint::{COACH_RULES, LINT_RULES, Rule};
use crate::render::reference::{rule_list, rule_row, rules_markdown};
use crate::render::rows::{RowFormat, RowWriter};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Pretty,
    Json,
    Jsonl,
    Csv,
    Markdown,
}

#[derive(clap::Args)]
pub(super) struct Args {
    /// How to print the list
    #[arg(long, default_value = "pretty")]
    format: Format,
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    let lint = context.documented_rules(LINT_RULES)?;
    let mut coach = context.documented_rules(COACH_RULES)?;
    for rule in &mut coach.rules {
        "coach".clone_into(&mut rule.family);
    }
    let mut rules: Vec<&Rule> = lint.rules.iter().chain(&coach.rules).collect();
    rules.sort_by_key(|rule| (!["any", "mtg"].contains(&rule.family.as_str()), &rule.family, &rule.spec.id));
    let write_rows =
        |format| RowWriter::new(format, context.stdout()).write_all(rules.iter().map(|rule| rule_row(rule)));
    match args.format {
        Format::Pretty => std::io::stdout().write_all(rule_list(&rules, context.terminal).as_bytes()),
        Format::Markdown => std::io::stdout().write_all(rules_markdown(&rules).as_bytes()),
        Format::Json => write_rows(RowFormat::Json),
        Format::Jsonl => write_rows(RowFormat::Jsonl),
        Format::Csv => write_rows(RowFormat::Csv),
    }?;
    Ok(Exit::Fine)
}
