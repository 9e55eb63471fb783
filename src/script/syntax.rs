//! What a script's syntax tree says: the names that it declares, reads and calls.

use rhai::{AST, ASTNode, Expr, FnCallExpr, ImmutableString, Position, Stmt};
use rustc_hash::FxHashSet;

#[derive(Clone, Copy)]
pub(super) enum Node<'a> {
    Call(&'a FnCallExpr, Position),
    /// The left side of an assignment.
    Assigned(&'a Expr),
    /// The name after a `let`.
    Declared(&'a str),
    Other(&'a Expr),
}

/// One link of `a.b.c(d)`.
pub(super) struct Link {
    pub name: ImmutableString,
    pub at: Position,
    pub is_call: bool,
}

/// A variable, and the links that follow it as far as the first index.
pub(super) struct Chain {
    pub variable: ImmutableString,
    pub at: Position,
    pub links: Vec<Link>,
}

impl Chain {
    pub fn of(node: Node) -> Option<Self> {
        let Node::Other(Expr::Dot(pair, ..)) = node else { return None };
        let Expr::Variable(variable, _, at) = &pair.lhs else { return None };
        Some(Self { variable: variable.1.clone(), at: *at, links: links(&pair.rhs) })
    }

    /// The fields before the first call, with dots between.
    pub fn path(&self) -> String {
        let fields: Vec<&str> = self.links.iter().take_while(|link| !link.is_call).map(|link| &*link.name).collect();
        fields.join(".")
    }
}

pub(super) fn each_node(ast: &AST, mut visit: impl FnMut(Node)) {
    ast.walk(&mut |path: &[ASTNode]| {
        match path.last() {
            Some(ASTNode::Expr(Expr::FnCall(call, at) | Expr::MethodCall(call, at))) => visit(Node::Call(call, *at)),
            Some(ASTNode::Stmt(Stmt::FnCall(call, at))) => visit(Node::Call(call, *at)),
            Some(ASTNode::Stmt(Stmt::Assignment(assignment))) => visit(Node::Assigned(&assignment.1.lhs)),
            Some(ASTNode::Stmt(Stmt::Var(declared, ..))) => visit(Node::Declared(&declared.0.name)),
            Some(ASTNode::Expr(expression)) => visit(Node::Other(expression)),
            _ => {}
        }
        true
    });
}

fn links(after_dot: &Expr) -> Vec<Link> {
    match after_dot {
        Expr::Property(property, at) => vec![Link { name: property.2.clone(), at: *at, is_call: false }],
        Expr::MethodCall(call, at) => vec![Link { name: call.name.clone(), at: *at, is_call: true }],
        Expr::Dot(pair, ..) => links(&pair.lhs).into_iter().chain(links(&pair.rhs)).collect(),
        Expr::Index(pair, ..) => links(&pair.lhs),
        _ => Vec::new(),
    }
}

pub(super) fn chains(ast: &AST) -> Vec<Chain> {
    let mut chains = Vec::new();
    each_node(ast, |node| chains.extend(Chain::of(node)));
    chains
}

/// How often a variable is named.
pub(super) fn count_uses(ast: &AST, name: &str) -> usize {
    let mut uses = 0;
    each_node(ast, |node| {
        if let Node::Other(Expr::Variable(variable, ..)) = node
            && variable.1 == name
        {
            uses += 1;
        }
    });
    uses
}

/// At any depth.
pub(super) fn declared_variables(ast: &AST) -> Vec<String> {
    let mut names = Vec::new();
    each_node(ast, |node| {
        if let Node::Declared(name) = node {
            names.push(name.to_owned());
        }
    });
    names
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
            if let Some(pointer) = value.read_lock::<rhai::FnPtr>() {
                names.insert(pointer.fn_name().into());
            }
        }
        _ => {}
    });
    names
}

/// The keys of the maps that it writes out.
pub(super) fn map_keys(ast: &AST) -> Vec<String> {
    let mut keys = Vec::new();
    each_node(ast, |node| match node {
        Node::Other(Expr::Map(map, _)) => keys.extend(map.1.keys().map(ToString::to_string)),
        Node::Other(Expr::DynamicConstant(value, _)) => {
            if let Ok(map) = value.as_map_ref() {
                keys.extend(map.keys().map(ToString::to_string));
            }
        }
        _ => {}
    });
    keys
}

/// Each once.
pub(super) fn term_names(ast: &AST) -> Vec<String> {
    let mut names = indexmap::IndexSet::new();
    each_node(ast, |node| {
        if let Node::Call(call, _) = node
            && (call.name == "term" || call.name == "own_term")
            && let Some(first) = call.args.first()
        {
            names.extend(texts(first).into_iter().map(|(name, _)| name.to_string()));
        }
    });
    names.into_iter().collect()
}

/// The literal texts in an argument: one, or a list of them.
pub(super) fn texts(argument: &Expr) -> Vec<(ImmutableString, Position)> {
    match argument {
        Expr::StringConstant(text, at) => vec![(text.clone(), *at)],
        Expr::Array(items, _) => items.iter().flat_map(texts).collect(),
        Expr::DynamicConstant(value, at) => {
            let items = match value.as_array_ref() {
                Ok(items) => items.clone(),
                Err(_) => vec![(**value).clone()],
            };
            items.into_iter().filter_map(|item| item.into_immutable_string().ok()).map(|text| (text, *at)).collect()
        }
        _ => Vec::new(),
    }
}

/// The fields that a node tests for: `"x" in data`, `data.x != ()`, `data.x ?? 0`.
pub(super) fn guarded_fields(node: Node) -> Vec<ImmutableString> {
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

fn last_field(expression: &Expr) -> Option<ImmutableString> {
    let Expr::Dot(pair, ..) = expression else { return None };
    Some(links(&pair.rhs).pop()?.name)
}

/// Every field along `a.b[c].d`.
pub(super) fn add_fields(chain: &Expr, names: &mut FxHashSet<String>) {
    match chain {
        Expr::Property(property, _) => {
            names.insert(property.2.to_string());
        }
        Expr::Dot(pair, ..) | Expr::Index(pair, ..) => {
            add_fields(&pair.lhs, names);
            add_fields(&pair.rhs, names);
        }
        _ => {}
    }
}
