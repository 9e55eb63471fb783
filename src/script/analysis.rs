//! What can be told of a script before it runs: the names that it uses, and whether they exist.

use rhai::{AST, ASTNode, Engine, Expr, FnCallExpr, ImmutableString, Position, Scope, Stmt};
use rustc_hash::FxHashSet;

use super::{Sandbox, Script, errors};
use crate::formats::FORMATS;
use crate::pack::PackError;

/// Methods whose argument names tags.
const TAG_METHODS: &[&str] = &["has", "amount", "tagged", "without", "count_of", "total"];
/// Properties that rhai gives its own types.
const STANDARD_PROPERTIES: &[&str] =
    &["len", "is_empty", "chars", "bytes", "floor", "ceiling", "round", "int", "fraction"];

/// What is known of a variable's value.
#[derive(Debug, Clone)]
pub enum Shape {
    /// A host type, by the name that the script reference gives it.
    Host(&'static str),
    /// A table with just these keys. The first part says what one is called, such as "weight".
    Keys(&'static str, Vec<String>),
    Any,
}

/// The variables that a script will be given.
#[derive(Debug, Clone, Default)]
pub struct Variables {
    list: Vec<(String, Shape)>,
    pub(super) expectations: Expectations,
}

/// Which fields a rule may find absent without that being a typo.
#[derive(Debug, Clone, Default)]
pub(super) struct Expectations {
    /// Those that it tests for.
    pub guarded: FxHashSet<String>,
    /// Those that it assigns to.
    pub assigned: FxHashSet<String>,
    /// It runs on these types of event, so a field of any of them is meant.
    pub event_types: Vec<String>,
}

impl Expectations {
    pub fn add(&mut self, other: &Self) {
        self.guarded.extend(other.guarded.iter().cloned());
        self.assigned.extend(other.assigned.iter().cloned());
    }
}

impl Variables {
    pub fn for_events(mut self, types: Vec<String>) -> Self {
        self.expectations.event_types = types;
        self
    }

    pub fn with(mut self, name: &str, shape: Shape) -> Self {
        self.list.push((name.to_owned(), shape));
        self
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.list.iter().map(|(name, _)| name.as_str())
    }

    /// For compiling: it has each name, and no values.
    pub(super) fn scope(&self) -> Scope<'static> {
        self.names().map(|name| (name, rhai::Dynamic::UNIT)).collect()
    }

    fn shape(&self, name: &str) -> &Shape {
        self.list.iter().rfind(|(own, _)| own == name).map_or(&Shape::Any, |(_, shape)| shape)
    }

    /// These, with what a script declares and tests for.
    pub(super) fn after(&self, ast: &AST) -> Self {
        let mut after = self.clone();
        for statement in ast.statements() {
            if let Stmt::Var(declared, ..) = statement {
                after.list.push((declared.0.name.to_string(), Shape::Any));
            }
        }
        each_node(ast, |node| {
            after.expectations.guarded.extend(guards(node).into_iter().map(|name| name.to_string()));
            if let Node::Assigned(target) = node {
                add_properties(target, &mut after.expectations.assigned);
            }
        });
        after
    }
}

fn add_properties(chain: &Expr, names: &mut FxHashSet<String>) {
    match chain {
        Expr::Property(property, _) => {
            names.insert(property.2.to_string());
        }
        Expr::Dot(pair, ..) | Expr::Index(pair, ..) => {
            add_properties(&pair.lhs, names);
            add_properties(&pair.rhs, names);
        }
        _ => {}
    }
}

#[derive(Clone, Copy)]
enum Node<'a> {
    Call(&'a FnCallExpr, Position),
    /// The left side of an assignment.
    Assigned(&'a Expr),
    Other(&'a Expr),
}

fn each_node(ast: &AST, mut visit: impl FnMut(Node)) {
    ast.walk(&mut |path: &[ASTNode]| {
        match path.last() {
            Some(
                ASTNode::Expr(Expr::FnCall(call, at) | Expr::MethodCall(call, at))
                | ASTNode::Stmt(Stmt::FnCall(call, at)),
            ) => {
                visit(Node::Call(call, *at));
            }
            Some(ASTNode::Stmt(Stmt::Assignment(assignment))) => visit(Node::Assigned(&assignment.1.lhs)),
            Some(ASTNode::Expr(expression)) => visit(Node::Other(expression)),
            _ => {}
        }
        true
    });
}

pub(super) fn properties(ast: &AST) -> Vec<ImmutableString> {
    let mut names = Vec::new();
    each_node(ast, |node| {
        if let Node::Other(Expr::Property(property, _)) = node {
            names.push(property.2.clone());
        }
    });
    names
}

/// Also those that it passes by name, as in `list.map(Fn("name"))`.
pub(super) fn functions_called(ast: &AST) -> FxHashSet<ImmutableString> {
    let mut names = FxHashSet::default();
    each_node(ast, |node| match node {
        Node::Call(call, _) => {
            names.insert(call.name.clone());
        }
        Node::Other(Expr::DynamicConstant(value, _)) => {
            names.extend(value.read_lock::<rhai::FnPtr>().map(|pointer| pointer.fn_name().into()));
        }
        _ => {}
    });
    names
}

/// One link of `a.b.c(d)`.
pub(super) struct Step {
    pub name: ImmutableString,
    at: Position,
    pub is_call: bool,
}

/// The links after a dot, as far as the first index.
pub(super) fn steps(after_dot: &Expr) -> Vec<Step> {
    match after_dot {
        Expr::Property(property, at) => vec![Step { name: property.2.clone(), at: *at, is_call: false }],
        Expr::MethodCall(call, at) => vec![Step { name: call.name.clone(), at: *at, is_call: true }],
        Expr::Dot(pair, ..) => steps(&pair.lhs).into_iter().chain(steps(&pair.rhs)).collect(),
        Expr::Index(pair, ..) => steps(&pair.lhs),
        _ => Vec::new(),
    }
}

/// A variable, and the links that follow it.
fn chain(node: Node) -> Option<(ImmutableString, Vec<Step>)> {
    let Node::Other(Expr::Dot(pair, ..)) = node else { return None };
    let Expr::Variable(variable, ..) = &pair.lhs else { return None };
    Some((variable.1.clone(), steps(&pair.rhs)))
}

pub(super) fn first_steps(ast: &AST, variable: &str) -> Vec<String> {
    let mut names = Vec::new();
    each_node(ast, |node| {
        let first = chain(node).filter(|(root, _)| root == variable).and_then(|(_, steps)| steps.into_iter().next());
        names.extend(first.map(|step| step.name.to_string()));
    });
    names
}

pub(super) fn term_names(ast: &AST) -> Vec<String> {
    let mut names = Vec::new();
    each_node(ast, |node| match node {
        Node::Call(call, _) if call.name == "term" || call.name == "own_term" => {
            names.extend(call.args.iter().take(1).flat_map(texts).map(|(name, _)| name.to_string()));
        }
        _ => {}
    });
    names
}

/// The literal texts in an argument: one, or a list of them.
fn texts(argument: &Expr) -> Vec<(ImmutableString, Position)> {
    match argument {
        Expr::StringConstant(text, at) => vec![(text.clone(), *at)],
        Expr::Array(items, _) => items.iter().flat_map(texts).collect(),
        Expr::DynamicConstant(value, at) => {
            let items = value.as_array_ref().map_or_else(|_| vec![(**value).clone()], |items| items.clone());
            items.into_iter().filter_map(|item| Some((item.into_immutable_string().ok()?, *at))).collect()
        }
        _ => Vec::new(),
    }
}

/// The fields that a node tests for: `"x" in data`, `data.x != ()`, `data.x ?? 0`.
fn guards(node: Node) -> Vec<ImmutableString> {
    let last_field = |expression: &Expr| match expression {
        Expr::Dot(pair, ..) => steps(&pair.rhs).pop().map(|step| step.name),
        _ => None,
    };
    match node {
        Node::Call(call, _) if call.name == "contains" => {
            call.args.iter().flat_map(texts).map(|(name, _)| name).collect()
        }
        Node::Call(call, _) if call.args.iter().any(|argument| matches!(argument, Expr::Unit(_))) => {
            call.args.iter().filter_map(last_field).collect()
        }
        Node::Other(Expr::Coalesce(options, _)) => options.iter().rev().skip(1).filter_map(last_field).collect(),
        _ => Vec::new(),
    }
}

pub(super) fn check_has_value(script: &Script) -> Result<(), PackError> {
    let (error, at) = match script.ast.statements().last() {
        Some(last @ Stmt::Assignment(_)) => (
            PackError::new("this assigns, and so gives no value").help("to compare, write `==`".to_owned()),
            last.position(),
        ),
        Some(Stmt::Var(.., at)) => (PackError::new("this ends with a `let`, and so gives no value"), *at),
        None if script.snippet.code().trim().is_empty() => (PackError::new("this is empty"), Position::START),
        _ => return Ok(()),
    };
    Err(script.snippet.blame(error, errors::offset(&script.snippet, at)))
}

pub(super) fn check_names(sandbox: &Sandbox, engine: &Engine, script: &Script) -> Result<(), PackError> {
    let mut functions = engine.collect_fn_metadata(None, |function| Some(function.metadata.name.to_string()), true);
    functions.extend(script.ast.iter_functions().map(|function| function.name.to_owned()));
    functions.extend(
        ["type_of", "call", "curry", "Fn", "is_def_var", "is_def_fn", "is_shared", "contains"].map(str::to_owned),
    );
    let fields = known_fields(sandbox, script);
    let mut faults = Vec::new();
    each_node(&script.ast, |node| {
        faults
            .extend(chain(node).and_then(|(root, steps)| check_chain(sandbox, script.variables.shape(&root), &steps)));
        match node {
            Node::Call(call, at) if call.op_token.is_none() && !functions.iter().any(|name| call.name == *name) => {
                faults.push((PackError::unknown("function", &call.name, functions.iter().map(String::as_str)), at));
            }
            Node::Call(call, _) if TAG_METHODS.contains(&call.name.as_str()) => {
                let tags = sandbox.library.tags();
                let unknown = call.args.iter().flat_map(texts).filter(|(name, _)| tags.id(name).is_none());
                faults
                    .extend(unknown.map(|(name, at)| {
                        (PackError::unknown("tag", &name, tags.ids().map(|tag| tags.name(tag))), at)
                    }));
            }
            Node::Other(Expr::Property(property, at)) => {
                let unknown = fields.as_ref().filter(|fields| !fields.contains(property.2.as_str()));
                let mut known: Vec<&str> = unknown.into_iter().flatten().map(String::as_str).collect();
                known.sort_unstable();
                faults.extend(unknown.map(|_| (PackError::unknown("field", &property.2, known), *at)));
            }
            _ => {}
        }
    });
    faults.extend(self_capture(&script.ast));
    let first = faults.into_iter().next();
    first.map_or(Ok(()), |(error, at)| Err(script.snippet.blame(error, errors::offset(&script.snippet, at))))
}

/// rhai locks `a` throughout `a.b.filter(...)`, so a function in there that reads `a` fails, but only once it runs.
fn self_capture(ast: &AST) -> Option<(PackError, Position)> {
    let mut fault = None;
    ast.walk(&mut |path: &[ASTNode]| {
        let Some(ASTNode::Stmt(Stmt::Share(captured))) = path.last() else { return true };
        fault = path.iter().find_map(|node| {
            let ASTNode::Expr(Expr::Dot(pair, ..)) = node else { return None };
            let Expr::Variable(root, _, at) = &pair.lhs else { return None };
            let error = PackError::new(format!(
                "a function inside this chain cannot read `{}`, which the chain starts from",
                root.1
            ));
            let help = format!("give the list a name first, as in `let list = {}.…; list.filter(|x| …)`", root.1);
            captured.iter().any(|(variable, _)| variable.name == root.1).then(|| (error.help(help), *at))
        });
        fault.is_none()
    });
    fault
}

/// Every name that could follow a dot. None if the script reaches values whose fields only a run can tell.
fn known_fields(sandbox: &Sandbox, script: &Script) -> Option<FxHashSet<String>> {
    let returns = |name: &str, kinds: &[&str]| {
        sandbox.members.iter().any(|member| member.name == name && kinds.contains(&member.returns))
    };
    let is_open = |(name, shape): &(String, Shape)| {
        !matches!(shape, Shape::Host(_)) && name != "w" && script.snippet.code().contains(name)
    };
    let is_shared = script.variables.list.is_empty();
    if is_shared
        || properties(&script.ast).iter().any(|name| returns(name, &["Json", "any"]))
        || script.variables.list.iter().any(is_open)
    {
        return None;
    }
    let mut fields: FxHashSet<String> = sandbox
        .members
        .iter()
        .map(|member| member.name)
        .chain(STANDARD_PROPERTIES.iter().copied())
        .map(str::to_owned)
        .collect();
    for ast in sandbox.shared.borrow().iter().chain([script]).map(|script| &script.ast) {
        each_node(ast, |node| match node {
            Node::Other(Expr::Map(map, _)) => fields.extend(map.1.keys().map(ToString::to_string)),
            Node::Other(Expr::DynamicConstant(value, _)) => {
                fields.extend(value.as_map_ref().iter().flat_map(|map| map.keys()).map(ToString::to_string))
            }
            _ => {}
        });
    }
    for (_, shape) in &script.variables.list {
        if let Shape::Keys(_, keys) = shape {
            fields.extend(keys.iter().flat_map(|key| key.split('.')).map(str::to_owned));
        }
    }
    Some(fields)
}

fn check_chain(sandbox: &Sandbox, root: &Shape, steps: &[Step]) -> Option<(PackError, Position)> {
    let mut owner = match root {
        Shape::Host(owner) => *owner,
        Shape::Keys(kind, keys) => {
            let first = steps.first().filter(|step| !step.is_call)?;
            let heads = || keys.iter().filter_map(|key| key.split('.').next());
            return heads()
                .all(|key| first.name != key)
                .then(|| (PackError::unknown(kind, &first.name, heads()), first.at));
        }
        Shape::Any => return None,
    };
    for step in steps {
        if owner == "Json" {
            return check_json_field(sandbox, step);
        }
        let members = || sandbox.members.iter().filter(|member| member.owner == owner);
        members().next()?;
        match members().find(|member| step.name == member.name && member.parameters.is_some() == step.is_call) {
            Some(member) => owner = member.returns,
            None if step.is_call => return None,
            None => return Some((sandbox.unknown_member(owner, &step.name), step.at)),
        }
    }
    None
}

/// A house field may have any name, but one that is a single slip from a field of the schema is taken for a typo.
fn check_json_field(sandbox: &Sandbox, step: &Step) -> Option<(PackError, Position)> {
    const SHORTEST: usize = 5;
    let pack = &sandbox.library.setup.pack;
    let schemas: Vec<_> = FORMATS.iter().filter_map(|&format| pack.schemas(format).ok()).collect();
    let fields = || schemas.iter().flat_map(|schemas| &schemas.fields);
    if step.is_call || step.name.len() < SHORTEST || fields().any(|field| step.name == *field) {
        return None;
    }
    let is_slip =
        |field: &&String| strsim::osa_distance(field, &step.name) == 1 && !step.name.starts_with(field.as_str());
    let nearest = fields().filter(is_slip).min()?;
    let help = format!("did you mean `{nearest}`? For a house field of this name, write `[\"{}\"]`", step.name);
    Some((PackError::new(format!("the notation has no field `{}`", step.name)).help(help), step.at))
}
