//! `manalint explain`.

use std::io::Write;
use std::sync::Arc;

use super::{Context, Error, Exit};
use crate::lint::{COACH_RULES, LINT_RULES, RuleSet, sample_report};
use crate::pack::{Pack, PackError};
use crate::render::findings::drawing;
use crate::render::formations::{formation_page, mermaid};
use crate::render::reference::{fact_markdown, facts_markdown, rule_page, script_api_markdown};
use crate::render::terminal::safe_lines;

const SCRIPT_API: &str = "script-api";
const FACTS: &str = "facts";

/// Files here explain themselves, and are printed as they are, ready to copy into a pack.
const PRINTED: [&str; 7] =
    ["rules/dimensions", "rules/features", "rules/profiles", "rules/tags", "rules/stats", "rules/games", "schemas"];

#[derive(clap::Args)]
pub(super) struct Args {
    /// A rule, dimension, profile, tag, schema, formation or kind of fact; or script-api, or facts
    id: String,
    /// Print its file as it is, ready to copy into a pack
    #[arg(long)]
    source: bool,
    /// Draw a formation as a Mermaid flowchart
    #[arg(long, conflicts_with = "source")]
    mermaid: bool,
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    std::io::stdout().write_all(page(args, context)?.as_bytes())?;
    Ok(Exit::Fine)
}

fn page(args: &Args, context: &Context) -> Result<String, Error> {
    if args.id == SCRIPT_API {
        return Ok(script_api_markdown(&crate::script::reference()));
    }
    if args.id == FACTS {
        return Ok(facts_markdown(&fact_groups()));
    }
    // Each search adds the names that it has passed, for a suggestion.
    let mut known = vec![SCRIPT_API.to_owned(), FACTS.to_owned()];
    if let Some(page) = find_formation(args, context, &mut known)? {
        return Ok(page);
    }
    if let Some(page) = find_rule(args, context, &mut known)? {
        return Ok(page);
    }
    if let Some(text) = find_printed(&args.id, context.pack(), &mut known) {
        return Ok(safe_lines(text) + "\n");
    }
    for kind in fact_groups().into_iter().flat_map(|(_, kinds)| kinds) {
        if kind.id == args.id {
            return Ok(fact_markdown(kind));
        }
        known.push(kind.id.to_owned());
    }
    let error =
        PackError::new(format!("nothing is named `{}`", args.id)).help("`manalint rules` lists the rules".to_owned());
    Err(error.suggest(&args.id, known.iter().map(String::as_str)).into())
}

fn find_formation(args: &Args, context: &Context, known: &mut Vec<String>) -> Result<Option<String>, Error> {
    let formations = context.formations()?;
    let template = match formations.position(&args.id) {
        Ok(index) => &formations.templates[index],
        Err(error) if args.mermaid => return Err(error.into()),
        Err(_) => {
            known.extend(formations.templates.iter().map(|template| template.id.clone()));
            return Ok(None);
        }
    };
    if args.source {
        return Ok(Some(safe_lines(template.written()) + "\n"));
    }
    if args.mermaid {
        return Ok(Some(mermaid(template)));
    }
    Ok(Some(formation_page(template, context.pack().tags(), context.terminal)))
}

fn find_rule(args: &Args, context: &Context, known: &mut Vec<String>) -> Result<Option<String>, Error> {
    for folder in [LINT_RULES, COACH_RULES] {
        let rules = Arc::new(context.documented_rules(folder)?);
        match rules.position(&args.id) {
            Ok(index) if args.source => return Ok(Some(safe_lines(&rules.rules[index].file.text) + "\n")),
            Ok(index) => return describe_rule(context, &rules, index).map(Some),
            Err(_) => known.extend(rules.rules.iter().map(|rule| rule.spec.id.clone())),
        }
    }
    Ok(None)
}

fn describe_rule(context: &Context, rules: &Arc<RuleSet>, index: usize) -> Result<String, Error> {
    let worker = context.session.worker();
    let report = sample_report(&worker.linter_of(rules.clone())?, &worker.loader, index).unwrap_or_default();
    let example = report.findings.first().map(|finding| drawing(&report.file, finding));
    Ok(rule_page(&rules.rules[index], example, context.terminal))
}

/// The file with this name, or else the YAML document with this `id`.
fn find_printed<'a>(id: &str, pack: &'a Pack, known: &mut Vec<String>) -> Option<&'a str> {
    for (name, file) in PRINTED.iter().flat_map(|folder| pack.files_by_name(folder)) {
        if name == id {
            return Some(&file.text);
        }
        known.push(name.to_owned());
        if !file.path.ends_with(".rhai")
            && let Some(document) = file.plain_documents().iter().position(|document| document["id"] == id)
        {
            return Some(file.document_text(document));
        }
    }
    None
}

fn fact_groups() -> Vec<(&'static str, &'static [crate::replay::FactKind])> {
    let mut groups = crate::formats::fact_groups();
    groups.insert(1, ("Play, in any notation of Magic", crate::referee::facts::KINDS));
    groups
}
