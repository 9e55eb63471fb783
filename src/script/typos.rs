//! The mistakes that can be told before a script runs. To rhai most of them are no error until a game reaches them.

use rhai::{ASTNode, Expr, FnCallExpr, Position, Stmt};
use rustc_hash::FxHashSet;

use super::compiled::Script;
use super::errors;
use super::sandbox::Sandbox;
use super::syntax::{self, Chain, Link, Node};
use super::variables::Shape;
use crate::formats::FORMATS;
use crate::pack::{MOST_MISTAKES_IN_A_FILE, PackError, PackErrors};

/// Methods whose argument names tags.
const TAG_METHODS: &[&str] = &["has", "amount", "tagged", "without", "count_of", "total"];
/// Properties that rhai gives its own types.
const STANDARD_PROPERTIES: &[&str] =
    &["len", "is_empty", "chars", "bytes", "floor", "ceiling", "round", "int", "fraction"];
/// rhai carries these out itself, and does not list them as functions.
const KEYWORD_FUNCTIONS: &[&str] =
    &["type_of", "call", "curry", "Fn", "is_def_var", "is_def_fn", "is_shared", "contains"];

struct Checker<'a> {
    sandbox: &'a Sandbox,
    script: &'a Script,
    /// None where they cannot all be known, here and below.
    functions: Option<Vec<String>>,
    /// Every name that could follow a dot.
    fields: Option<Vec<String>>,
    faults: Vec<(PackError, Position)>,
}

pub(super) fn check(sandbox: &Sandbox, script: &Script, errors: &mut PackErrors) {
    let mut checker = Checker { sandbox, script, functions: None, fields: None, faults: Vec::new() };
    if !sandbox.library.borrow().is_broken() {
        checker.functions = Some(known_functions(sandbox, script));
        checker.fields = known_fields(sandbox, script);
    }
    syntax::each_node(&script.ast, |node| checker.check_node(node));
    checker.check_captures();
    for (error, at) in checker.faults {
        errors.push(script.blame(error, at));
    }
}

pub(super) fn check_has_value(script: &Script) -> Result<(), PackError> {
    match script.ast.statements().last() {
        Some(last @ Stmt::Assignment(_)) => {
            let error = PackError::new("this assigns, and so gives no value").help("to compare, write `==`".to_owned());
            Err(script.blame(error, last.position()))
        }
        Some(Stmt::Var(.., at)) => {
            Err(script.blame(PackError::new("this ends with a `let`, and so gives no value"), *at))
        }
        None if script.snippet.code().trim().is_empty() => {
            Err(script.blame(PackError::new("this is empty"), Position::START))
        }
        _ => Ok(()),
    }
}

impl Checker<'_> {
    fn note(&mut self, error: PackError, at: Position) {
        self.faults.push((error, at));
    }

    fn check_node(&mut self, node: Node) {
        if self.faults.len() >= MOST_MISTAKES_IN_A_FILE {
            return;
        }
        if let Some(chain) = Chain::of(node) {
            match self.script.variables.shape(&chain.variable) {
                Shape::Host(owner) => self.check_members(owner, &chain.links),
                Shape::Keys(kind, keys) => self.check_key(kind, keys, &chain.links),
                Shape::Any => {}
            }
        }
        match node {
            Node::Call(call, at) => self.check_call(call, at),
            Node::Other(Expr::Property(property, at)) => self.check_field(&property.2, *at),
            _ => {}
        }
    }

    fn check_call(&mut self, call: &FnCallExpr, at: Position) {
        if let Some(functions) = &self.functions
            && call.op_token.is_none()
            && !functions.iter().any(|name| call.name == *name)
        {
            self.note(PackError::unknown("function", &call.name, functions.iter().map(String::as_str)), at);
        }
        if !TAG_METHODS.contains(&call.name.as_str()) {
            return;
        }
        let tags = self.sandbox.pack().tags();
        for (name, at) in call.args.iter().flat_map(syntax::texts) {
            if tags.id(&name).is_none() {
                self.note(PackError::unknown("tag", &name, tags.ids().map(|tag| tags.name(tag))), at);
            }
        }
    }

    fn check_field(&mut self, name: &str, at: Position) {
        let Some(fields) = &self.fields else { return };
        // The check of its chain came first, and knew more.
        let is_told = self.faults.iter().any(|(_, place)| *place == at);
        if !is_told && !fields.iter().any(|field| field == name) {
            self.note(PackError::unknown("field", name, fields.iter().map(String::as_str)), at);
        }
    }

    fn check_key(&mut self, kind: &str, keys: &[String], links: &[Link]) {
        let Some(first) = links.first() else { return };
        let heads = keys.iter().filter_map(|key| key.split('.').next());
        if !first.is_call && !heads.clone().any(|head| first.name == head) {
            self.note(PackError::unknown(kind, &first.name, heads.collect::<indexmap::IndexSet<_>>()), first.at);
        }
    }

    /// Follows the host types along a chain, as far as they are known.
    fn check_members(&mut self, mut owner: &'static str, links: &[Link]) {
        let members = &self.sandbox.members;
        for link in links {
            if owner == "Json" {
                return self.check_json_field(link);
            }
            let mut own = members.iter().filter(|member| member.owner == owner).peekable();
            if own.peek().is_none() {
                return;
            }
            match own.find(|member| link.name == member.name && member.parameters.is_some() == link.is_call) {
                Some(member) => owner = member.returns,
                None if link.is_call => return,
                None => return self.note(errors::unknown_member(members, owner, &link.name), link.at),
            }
        }
    }

    /// A house field may have any name, but one that is a single slip from a field of the schema is taken for a typo.
    fn check_json_field(&mut self, link: &Link) {
        const SHORTEST: usize = 5;
        let name = link.name.as_str();
        if link.is_call || name.len() < SHORTEST {
            return;
        }
        let schemas = FORMATS.iter().filter_map(|&format| self.sandbox.pack().schemas(format).ok());
        let fields: Vec<&str> = schemas.flat_map(|schemas| &schemas.fields).map(String::as_str).collect();
        if fields.contains(&name) {
            return;
        }
        let slips =
            fields.into_iter().filter(|field| strsim::osa_distance(field, name) == 1 && !name.starts_with(field));
        if let Some(nearest) = slips.min() {
            let help = format!("did you mean `{nearest}`? For a house field of this name, write `[\"{name}\"]`");
            self.note(PackError::new(format!("the notation has no field `{name}`")).help(help), link.at);
        }
    }

    /// rhai locks `a` throughout `a.b.filter(...)`, so a function in there that reads `a` fails, but only once it runs.
    fn check_captures(&mut self) {
        self.script.ast.walk(&mut |path: &[ASTNode]| {
            let Some(ASTNode::Stmt(Stmt::Share(captured))) = path.last() else { return true };
            for outer in path {
                if let ASTNode::Expr(expression) = outer
                    && let Some(chain) = Chain::of(Node::Other(expression))
                    && captured.iter().any(|(variable, _)| variable.name == chain.variable)
                {
                    self.note(captures_own_chain(&chain.variable), chain.at);
                }
            }
            true
        });
    }
}

fn captures_own_chain(variable: &str) -> PackError {
    PackError::new(format!("a function inside this chain cannot read `{variable}`, which the chain starts from"))
        .help(format!("give the list a name first, as in `let list = {variable}.…; list.filter(|x| …)`"))
}

fn known_functions(sandbox: &Sandbox, script: &Script) -> Vec<String> {
    let engine = sandbox.engine.borrow();
    let mut functions = engine.collect_fn_metadata(None, |function| Some(function.metadata.name.to_string()), true);
    functions.extend(script.ast.iter_functions().map(|function| function.name.to_owned()));
    functions.extend(KEYWORD_FUNCTIONS.iter().map(|&name| name.to_owned()));
    functions
}

fn known_fields(sandbox: &Sandbox, script: &Script) -> Option<Vec<String>> {
    if reaches_any_field(sandbox, script) {
        return None;
    }
    let mut fields: FxHashSet<String> = script.expectations.assigned.clone();
    fields.extend(sandbox.members.iter().map(|member| member.name.to_owned()));
    fields.extend(STANDARD_PROPERTIES.iter().map(|&name| name.to_owned()));
    fields.extend(syntax::map_keys(&script.ast));
    for shared in &sandbox.library.borrow().compiled {
        fields.extend(syntax::map_keys(&shared.ast));
    }
    for (_, shape) in &script.variables.list {
        if let Shape::Keys(_, keys) = shape {
            fields.extend(keys.iter().flat_map(|key| key.split('.')).map(str::to_owned));
        }
    }
    let mut fields: Vec<String> = fields.into_iter().collect();
    fields.sort_unstable();
    Some(fields)
}

/// Whether the script can reach values whose fields only a run can tell.
fn reaches_any_field(sandbox: &Sandbox, script: &Script) -> bool {
    // It is of the library, whose functions may be passed anything.
    if script.variables.list.is_empty() {
        return true;
    }
    let mut named = syntax::functions_called(&script.ast);
    named.extend(syntax::properties(&script.ast));
    for member in &sandbox.members {
        if matches!(member.returns, "Json" | "any") && named.contains(member.name) {
            return true;
        }
    }
    // The keys of `w` are all known, at every depth.
    let mut open = script.variables.list.iter().filter(|(name, shape)| !matches!(shape, Shape::Host(_)) && name != "w");
    open.any(|(name, _)| script.uses(name))
}
