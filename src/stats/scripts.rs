//! One statistic's scripts: compiling them, and running them for one player.

use serde_json::Value as Plain;

use super::catalog::{Catalog, Scope, Statistic};
use super::report::Reading;
use super::scale::RatingStep;
use super::turn::FIELDS;
use crate::pack::{PackError, PackErrors, Profile};
use crate::script::{FileCompiler, Frame, Sandbox, Script, Shape, Table, Value, Variables};

/// They run in this order, and each sees what the ones before it declared.
pub(super) struct Scripts {
    when: Option<Script>,
    value: Option<Script>,
    rate: Option<Script>,
    show: Option<Script>,
    /// `theirs` is a copy, so it is made only when wanted.
    pub reads_theirs: bool,
}

/// A statistic's numbers under one profile.
pub(super) struct Numbers {
    table: Table,
    scale: Vec<RatingStep>,
}

impl Scripts {
    pub fn compile(sandbox: &Sandbox, catalog: &Catalog, statistic: &Statistic, errors: &mut PackErrors) -> Self {
        let spec = &statistic.spec;
        let mut compiler =
            FileCompiler { sandbox, file: &statistic.file, variables: variables(catalog, statistic), errors };
        let when = compiler.stage("/when", &spec.when);
        let value = compiler.stage("/value", &spec.value);
        if value.is_some() {
            compiler.variables.add("value", Shape::Any);
        }
        let rate = compiler.stage("/rate", &spec.rate);
        compiler.variables.add("value", Shape::Any);
        compiler.variables.add("rating", Shape::Any);
        let show = compiler.stage("/show", &spec.show);
        let reads_theirs = [&when, &value, &rate, &show].into_iter().flatten().any(|script| script.uses("theirs"));
        Self { when, value, rate, show, reads_theirs }
    }

    /// Gives the value as other statistics see it, and as reports do.
    pub fn run(
        &self,
        sandbox: &Sandbox,
        statistic: &Statistic,
        numbers: &Numbers,
        frame: &mut Frame,
        with_text: bool,
    ) -> Result<(Value, Reading), PackError> {
        frame.push("w", numbers.table.value());
        if let Some(when) = &self.when
            && !sandbox.holds(when, frame)?
        {
            return Ok((Value::unknown(), Reading::default()));
        }
        let mut reading = Reading { applies: true, ..Reading::default() };
        let mut value = Value::unknown();
        if let Some(script) = &self.value {
            value = sandbox.run_if_known(script, frame)?;
            if value.is_unknown() {
                return Ok((value, reading));
            }
            reading.value = value.to_plain();
            frame.push("value", value.clone());
        }
        if let Some(script) = &self.rate {
            let rated = sandbox.run_if_known(script, frame)?.to_plain();
            reading.rating = numbers.rate(&rated).map_err(|error| error.at_value(&statistic.file, "/rate"))?;
        } else if !numbers.scale.is_empty() {
            reading.rating = numbers.rate(&reading.value).map_err(|error| error.at_value(&statistic.file, "/value"))?;
        }
        // With no script for it, the rating is the value.
        if self.value.is_none() {
            reading.value = reading.rating.clone();
            value = Value::plain(&reading.value);
            frame.push("value", value.clone());
        }
        if let Some(script) = &self.show
            && with_text
            && !value.is_unknown()
        {
            frame.push("rating", Value::plain(&reading.rating));
            let shown = sandbox.run_if_known(script, frame)?;
            if !shown.is_unknown() {
                reading.text = Some(shown.to_string());
            }
        }
        Ok((value, reading))
    }
}

fn variables(catalog: &Catalog, statistic: &Statistic) -> Variables {
    // A game's statistic reads a turn's through `turns`.
    let is_of_other_scope = |id: &str| {
        statistic.spec.per == Scope::Game
            && catalog.position(id).is_some_and(|used| catalog.all[used].spec.per == Scope::Turn)
    };
    let used = statistic.spec.uses.iter().filter(|id| !is_of_other_scope(id)).cloned().collect();
    let given = Variables::default()
        .with("archetype", Shape::Any)
        .with("replay", Shape::Host("Replay"))
        .with("state", Shape::Host("State"))
        .with("you", Shape::Host("Player"))
        .with("mine", Shape::Keys("statistic under `uses` named", used))
        .with("theirs", Shape::Any)
        .with("w", Shape::Keys("weight", statistic.numbers.keys().cloned().collect()));
    match statistic.spec.per {
        Scope::Turn => given.with("turn", Shape::Keys("field of a turn named", FIELDS.map(str::to_owned).into())),
        Scope::Game => given.with("turns", Shape::Any),
    }
}

impl Numbers {
    pub fn new(statistic: &Statistic, profile: &Profile) -> Self {
        let numbers = statistic.numbers_under(profile);
        let scale = statistic.spec.ratings.iter().map(|step| step.moved(|key| numbers.get(key).copied())).collect();
        Self { table: Table::of_numbers(numbers), scale }
    }

    /// Rates a number, or each number of a map. A rating's name stands for itself.
    fn rate(&self, rated: &Plain) -> Result<Plain, PackError> {
        let names = || self.scale.iter().map(|step| step.name.as_str());
        match rated {
            Plain::Null => Ok(Plain::Null),
            Plain::Number(number) => {
                let number = number.as_f64().unwrap_or_default();
                let step = self.scale.iter().find(|step| step.fits(number));
                Ok(step.map(|step| step.name.as_str()).into())
            }
            Plain::String(name) if names().any(|known| known == name) => Ok(rated.clone()),
            Plain::String(name) => Err(PackError::unknown("rating", name, names())),
            Plain::Object(each) => each.iter().map(|(key, one)| Ok((key.clone(), self.rate(one)?))).collect(),
            _ => Err(PackError::new(format!("only a number can be rated, but this gives {rated}"))),
        }
    }
}
