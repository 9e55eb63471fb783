//! A rule's scripts, compiled.

use super::rule::{Rule, WIDE_SUBJECTS};
use crate::pack::{PackError, PackErrors};
use crate::script::{Compiled, FileCompiler, Sandbox, Script, Shape, Template, Variables};

/// A tested rule's trigger is compiled when it first has a subject, and its wording when it first fires.
#[derive(Default)]
pub(super) struct RuleScripts {
    trigger: Compiled<Trigger>,
    wording: Compiled<Wording>,
}

/// What runs on every subject.
pub(super) struct Trigger {
    pub player: Option<Script>,
    pub for_each: Option<Script>,
    pub when: Option<Script>,
    variables: Variables,
}

/// What runs only when the rule fires. It sees the variables that `when` declared.
pub(super) struct Wording {
    pub message: Template,
    pub at: Option<Target>,
    pub label: Option<Template>,
    pub related: Vec<RelatedScripts>,
    pub help: Option<Template>,
    pub confidence: Option<Template>,
    pub fix: Option<FixScripts>,
}

/// Where a finding points.
pub(super) enum Target {
    /// A JSON Pointer from the rule's subject.
    Pointer(Template),
    Script(Box<Script>),
}

pub(super) struct RelatedScripts {
    pub at: Target,
    pub label: Template,
}

pub(super) struct FixScripts {
    pub safe: Option<Script>,
    pub when: Option<Script>,
    pub edits: Script,
}

impl RuleScripts {
    pub fn new(rule: &Rule, sandbox: &Sandbox, errors: &mut PackErrors) -> Self {
        if rule.file.is_tested() {
            return Self::default();
        }
        let trigger = Trigger::compile(rule, sandbox, errors);
        let wording = Wording::compile(rule, &trigger, sandbox, errors);
        Self { trigger: Compiled::of(trigger), wording: Compiled::of(wording) }
    }

    pub fn trigger(&self, rule: &Rule, sandbox: &Sandbox) -> Result<&Trigger, PackError> {
        self.trigger.get_or_compile(|errors| Trigger::compile(rule, sandbox, errors))
    }

    pub fn wording(&self, rule: &Rule, sandbox: &Sandbox) -> Result<&Wording, PackError> {
        let trigger = self.trigger(rule, sandbox)?;
        self.wording.get_or_compile(|errors| Wording::compile(rule, trigger, sandbox, errors))
    }
}

/// A rule has the variables that any of its subjects gives.
fn variables(rule: &Rule) -> Variables {
    let subjects = rule.spec.on.as_slice();
    let is_on = |wanted: &str| subjects.iter().any(|subject| subject == wanted);
    let mut has_facts = false;
    let mut event_types = Vec::new();
    for subject in subjects {
        if rule.fact_subjects().any(|fact| fact == subject) {
            has_facts = true;
        } else if !WIDE_SUBJECTS.contains(&subject.as_str()) {
            event_types.push(subject.clone());
        }
    }
    let has_event = has_facts || is_on("event") || is_on("marker") || !event_types.is_empty();
    let mut variables = Variables::for_events(event_types)
        .with("replay", Shape::Host("Replay"))
        .with("state", Shape::Host("State"))
        .with("settings", Shape::Keys("setting", vec!["require_version".to_owned()]));
    if has_event {
        variables.add("event", Shape::Host("Event"));
    }
    if has_facts {
        variables.add("fact", Shape::Host("Fact"));
    }
    if is_on("unit") {
        variables.add("unit", Shape::Host("Unit"));
    }
    if is_on("marker") {
        variables.add("marker", Shape::Host("Json"));
    }
    variables.is_incomplete = rule.has_unknown_subject;
    variables
}

impl Trigger {
    fn compile(rule: &Rule, sandbox: &Sandbox, errors: &mut PackErrors) -> Self {
        let mut compiler = FileCompiler { sandbox, file: &rule.file, variables: variables(rule), errors };
        let player = compiler.optional_expression("/player", &rule.spec.player);
        if player.is_some() {
            compiler.variables.add("you", Shape::Host("Player"));
            compiler
                .variables
                .add("turn", Shape::Keys("part of a turn", vec!["plays".to_owned(), "phases".to_owned()]));
        }
        let for_each = compiler.stage("/for_each", &rule.spec.for_each);
        if for_each.is_some() {
            compiler.variables.add("item", Shape::Any);
            compiler.variables.add("index", Shape::Host("int"));
        }
        let when = compiler.stage("/when", &rule.spec.when);
        Self { player, for_each, when, variables: compiler.variables }
    }
}

impl Wording {
    fn compile(rule: &Rule, trigger: &Trigger, sandbox: &Sandbox, errors: &mut PackErrors) -> Self {
        let spec = &rule.spec;
        let mut compiler = FileCompiler { sandbox, file: &rule.file, variables: trigger.variables.clone(), errors };
        let mut related = Vec::new();
        for (index, written) in spec.related.iter().enumerate() {
            related.push(RelatedScripts {
                at: Target::compile(&mut compiler, &format!("/related/{index}/at"), &written.at),
                label: compiler.template(&format!("/related/{index}/label"), &written.label),
            });
        }
        let fix = spec.fix.as_ref().map(|fix| FixScripts {
            safe: compiler.optional_expression("/fix/safe", &fix.safe),
            when: compiler.optional_expression("/fix/when", &fix.when),
            edits: compiler.expression("/fix/edits", &fix.edits),
        });
        Self {
            message: compiler.template("/message", &spec.message),
            at: spec.at.as_ref().map(|code| Target::compile(&mut compiler, "/at", code)),
            label: compiler.optional_template("/label", &spec.label),
            related,
            help: compiler.optional_template("/help", &spec.help),
            confidence: compiler.optional_template("/confidence", &spec.confidence),
            fix,
        }
    }
}

impl Target {
    fn compile(compiler: &mut FileCompiler, pointer: &str, code: &str) -> Self {
        if code.is_empty() || code.starts_with('/') {
            Self::Pointer(compiler.template(pointer, code))
        } else {
            Self::Script(Box::new(compiler.expression(pointer, code)))
        }
    }
}
