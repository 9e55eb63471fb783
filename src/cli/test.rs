//! `manalint test`.

use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;

use super::context::GlobalArgs;
use super::{Context, Error, Exit, say};
use crate::eval::{Evaluator, run_formula_examples};
use crate::lint::{COACH_RULES, LINT_RULES, Linter, RuleSet, run_rule_examples};
use crate::load::Loader;
use crate::pack::{PackError, PackFile, Profiles};
use crate::render::snippet::draw_error;
use crate::render::terminal::counted;
use crate::stats::{Calculator, Catalog, run_stat_examples};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The pack to test [default: the packs in use, or else the built-in data]
    #[arg(value_name = "PACK")]
    folder: Option<PathBuf>,
    /// Test only the files whose path holds this text
    #[arg(long, value_name = "TEXT")]
    filter: Option<String>,
}

type Results = Vec<Result<(), PackError>>;

pub(super) fn run(args: &Args, mut global: GlobalArgs) -> Result<Exit, Error> {
    global.packs.extend(args.folder.clone());
    Context::new(global, None)?.with_deep_stack(|context| run_examples(args, context))
}

fn run_examples(args: &Args, context: &Context) -> Result<Exit, Error> {
    let has_packs = !(context.global.packs.is_empty() && context.config.packs.is_empty());
    let chosen = |file: &PackFile| {
        let is_in_pack = args.folder.as_ref().is_none_or(|folder| is_under(file, folder));
        file.is_built_in() != has_packs
            && is_in_pack
            && args.filter.as_ref().is_none_or(|text| file.path.contains(text))
    };
    let loader = context.session.worker().loader;
    let mut results = context.setup.pack.run_tag_examples(chosen, context.setup.database())?;
    for folder in [LINT_RULES, COACH_RULES] {
        results.extend(rule_examples(context, &loader, folder, &chosen)?);
    }
    results.extend(formula_examples(context, &loader, &chosen)?);
    results.extend(stat_examples(context, &loader, &chosen)?);
    results.extend(crate::formation::run_examples(&loader, &chosen)?);
    if let Some(text) = &args.filter
        && results.is_empty()
    {
        context.warn(&format!("no file with examples has `{text}` in its path"));
    }
    let mut out = context.stdout();
    let failures: Vec<_> = results.iter().filter_map(|result| result.as_ref().err()).collect();
    failures.iter().try_for_each(|failure| writeln!(out, "{}", draw_error(failure, context.terminal)))?;
    out.flush()?;
    say(format_args!(
        "Ran {}: {} passed, {} failed.",
        counted(results.len(), "example"),
        results.len() - failures.len(),
        failures.len()
    ));
    Ok(if failures.is_empty() { Exit::Fine } else { Exit::Findings })
}

fn is_under(file: &PackFile, folder: &std::path::Path) -> bool {
    let real = |path: &std::path::Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
    real(file.name.as_ref()).starts_with(real(folder))
}

fn rule_examples(
    context: &Context,
    loader: &Loader,
    folder: &str,
    chosen: &impl Fn(&PackFile) -> bool,
) -> Result<Results, Error> {
    let rules = Arc::new(RuleSet::whole(&context.setup.pack, folder)?);
    let linter = Linter::new(rules.clone(), &loader.library, true)?;
    let indices = (0..rules.rules.len()).filter(|&index| chosen(&rules.rules[index].file));
    Ok(indices.flat_map(|index| run_rule_examples(&linter, loader, index)).collect())
}

/// Each game's formulas run under its base profile: the built-in one that extends no other.
fn formula_examples(context: &Context, loader: &Loader, chosen: &impl Fn(&PackFile) -> bool) -> Result<Results, Error> {
    let pack = &context.setup.pack;
    let profiles = Arc::new(Profiles::new(pack, None, &[])?);
    let evaluator = Evaluator::new(&loader.library, profiles.clone(), true)?;
    let mut results = Vec::new();
    for (name, file) in pack.files_by_name("rules/profiles") {
        let profile = profiles.named(pack, name)?;
        let model = evaluator.model(&profile)?;
        if file.text.lines().any(|line| line.starts_with("game:")) {
            let formulas = model.formulas.all.iter().filter(|formula| chosen(&formula.file));
            results.extend(formulas.flat_map(|formula| run_formula_examples(&evaluator, loader, &profile, formula)));
        }
    }
    Ok(results)
}

fn stat_examples(context: &Context, loader: &Loader, chosen: &impl Fn(&PackFile) -> bool) -> Result<Results, Error> {
    let pack = &context.setup.pack;
    let (catalog, profiles) = (Catalog::load(pack)?, Arc::new(Profiles::new(pack, None, &[])?));
    let calculator = Calculator::new(&loader.library, catalog.clone(), profiles, true)?;
    let indices = (0..catalog.all.len()).filter(|&index| chosen(&catalog.all[index].file));
    Ok(indices.flat_map(|index| run_stat_examples(&calculator, loader, index)).collect())
}
