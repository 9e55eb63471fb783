//! A rule's scripts, compiled.

use super::rule::{Rule, WIDE_SUBJECTS};
use crate::pack::{PackError, Snippet};
use crate::script::{Sandbox, Script, Shape, Template, Variables};

/// Where a finding points.
pub(super) enum Target {
    /// A JSON Pointer from the rule's subject.
    Pointer(Template),
    Script(Box<Script>),
}

/// What runs on every subject.
pub(super) struct Test {
    pub player: Option<Script>,
    pub for_each: Option<Script>,
    pub when: Option<Script>,
    variables: Variables,
}

/// What runs only when the test holds. It sees the variables that `when` declared.
pub(super) struct Wording {
    pub message: Template,
    pub at: Option<Target>,
    pub label: Option<Template>,
    pub related: Vec<(Target, Template)>,
    pub help: Option<Template>,
    pub confidence: Option<Template>,
    pub fix: Option<FixScripts>,
}

pub(super) struct FixScripts {
    pub safe: Option<Script>,
    pub when: Option<Script>,
    pub edits: Script,
}

fn snippet(rule: &Rule, pointer: &str, code: &str) -> Snippet {
    Snippet::in_yaml(&rule.file, 0, pointer, code)
}

/// A rule has the variables that any of its subjects gives.
fn variables(rule: &Rule) -> Variables {
    let subjects = rule.spec.on.as_slice();
    let on = |wanted: &str| subjects.iter().any(|subject| subject == wanted);
    let is_fact = |subject: &String| rule.fact_subjects().any(|fact| fact == subject);
    let event_types: Vec<String> = subjects
        .iter()
        .filter(|subject| !is_fact(subject) && !WIDE_SUBJECTS.contains(&subject.as_str()))
        .cloned()
        .collect();
    let has_facts = subjects.iter().any(is_fact);
    let given = [
        ("replay", Shape::Host("Replay"), true),
        ("state", Shape::Host("State"), true),
        ("settings", Shape::Keys("setting", vec!["require_version".to_owned()]), true),
        ("event", Shape::Host("Event"), has_facts || on("event") || on("marker") || !event_types.is_empty()),
        ("fact", Shape::Host("Fact"), has_facts),
        ("unit", Shape::Host("Unit"), on("unit")),
        ("marker", Shape::Host("Json"), on("marker")),
    ];
    let given = given.into_iter().filter(|(.., is_given)| *is_given);
    given.fold(Variables::default().for_events(event_types), |variables, (name, shape, _)| variables.with(name, shape))
}

impl Test {
    pub fn compile(rule: &Rule, sandbox: &Sandbox) -> Result<Self, PackError> {
        let compile = |pointer, code: &Option<String>, variables: &Variables| {
            code.as_ref().map(|code| sandbox.compile_expression(&snippet(rule, pointer, code), variables)).transpose()
        };
        let mut variables = variables(rule);
        let player = compile("/player", &rule.spec.player, &variables)?;
        if player.is_some() {
            let turn = Shape::Keys("part of a turn", vec!["plays".to_owned(), "phases".to_owned()]);
            variables = variables.with("you", Shape::Host("Player")).with("turn", turn);
        }
        let for_each = compile("/for_each", &rule.spec.for_each, &variables)?;
        if let Some(script) = &for_each {
            variables = script.variables.clone().with("item", Shape::Any).with("index", Shape::Host("int"));
        }
        let when = compile("/when", &rule.spec.when, &variables)?;
        Ok(Self {
            player,
            for_each,
            variables: when.as_ref().map_or(variables, |script| script.variables.clone()),
            when,
        })
    }
}

impl Wording {
    pub fn compile(rule: &Rule, test: &Test, sandbox: &Sandbox) -> Result<Self, PackError> {
        let spec = &rule.spec;
        let template = |pointer: &str, text: &str| sandbox.template(&snippet(rule, pointer, text), &test.variables);
        let script =
            |pointer: &str, code: &str| sandbox.compile_expression(&snippet(rule, pointer, code), &test.variables);
        let target = |pointer: &str, code: &str| {
            if code.is_empty() || code.starts_with('/') {
                template(pointer, code).map(Target::Pointer)
            } else {
                Ok(Target::Script(Box::new(script(pointer, code)?)))
            }
        };
        let related = spec.related.iter().enumerate().map(|(index, related)| {
            Ok((
                target(&format!("/related/{index}/at"), &related.at)?,
                template(&format!("/related/{index}/label"), &related.label)?,
            ))
        });
        let fix = spec.fix.as_ref().map(|fix| {
            Ok(FixScripts {
                safe: fix.safe.as_ref().map(|code| script("/fix/safe", code)).transpose()?,
                when: fix.when.as_ref().map(|code| script("/fix/when", code)).transpose()?,
                edits: script("/fix/edits", &fix.edits)?,
            })
        });
        Ok(Self {
            message: template("/message", &spec.message)?,
            at: spec.at.as_ref().map(|code| target("/at", code)).transpose()?,
            label: spec.label.as_ref().map(|text| template("/label", text)).transpose()?,
            related: related.collect::<Result<_, PackError>>()?,
            help: spec.help.as_ref().map(|text| template("/help", text)).transpose()?,
            confidence: spec.confidence.as_ref().map(|text| template("/confidence", text)).transpose()?,
            fix: fix.transpose()?,
        })
    }
}
