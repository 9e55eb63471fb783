//! `manalint explain`.

use std::io::Write;
use std::sync::Arc;

use super::{Context, Error, Exit};
use crate::formation::Catalog;
use crate::formats::fact_groups;
use crate::lint::{COACH_RULES, LINT_RULES, Linter, Request, RuleSet};
use crate::pack::PackError;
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
    let pack = &context.setup.pack;
    if args.id == SCRIPT_API {
        return Ok(script_api_markdown(&crate::script::reference()));
    }
    if args.id == FACTS {
        return Ok(facts_markdown(&fact_groups()));
    }
    let mut known = vec![SCRIPT_API.to_owned(), FACTS.to_owned()];
    let formations = Catalog::shared(pack)?;
    match formations.position(&args.id).map(|index| &formations.templates[index]) {
        Ok(template) if args.source => return Ok(safe_lines(template.written()) + "\n"),
        Ok(template) if args.mermaid => return Ok(mermaid(template)),
        Ok(template) => return Ok(formation_page(template, pack.tags()?, context.terminal)),
        Err(error) if args.mermaid => return Err(error.into()),
        Err(_) => known.extend(formations.templates.iter().map(|template| template.id.clone())),
    }
    for folder in [LINT_RULES, COACH_RULES] {
        let rules = Arc::new(RuleSet::whole(pack, folder)?);
        match rules.position(&args.id) {
            Ok(index) if args.source => return Ok(safe_lines(&rules.rules[index].file.text) + "\n"),
            Ok(index) => return rule(context, &rules, index),
            Err(_) => known.extend(rules.rules.iter().map(|rule| rule.spec.id.clone())),
        }
    }
    for (name, file) in PRINTED.iter().flat_map(|folder| pack.files_by_name(folder)) {
        let defines = |line: &str| line.strip_prefix("id: ") == Some(&args.id);
        if name == args.id {
            return Ok(safe_lines(&file.text) + "\n");
        } else if let Some(document) = file.text.split("\n---\n").find(|document| document.lines().any(defines)) {
            return Ok(safe_lines(document) + "\n");
        }
        known.push(name.to_owned());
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

fn rule(context: &Context, rules: &Arc<RuleSet>, index: usize) -> Result<String, Error> {
    let (rule, loader) = (&rules.rules[index], context.session.worker().loader);
    let grades: Vec<_> = (0..rules.rules.len()).map(|other| (other == index).then_some(rule.spec.severity)).collect();
    let linter = Linter::new(rules.clone(), &loader.library, false)?;
    let report = rule.spec.examples.matching().next().and_then(|sketch| {
        let request = Request { grades, require_version: sketch.require_version.as_deref(), with_edits: false };
        linter.lint(&loader.load_sketch(sketch, &rule.family).ok()?, &request).ok()
    });
    let example = report.as_ref().and_then(|report| Some(drawing(&report.file, report.findings.first()?)));
    Ok(rule_page(rule, example, context.terminal))
}
