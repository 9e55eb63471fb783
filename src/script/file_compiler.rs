//! Compiles the scripts and templates in the values of one YAML file, such as a rule.

use std::sync::Arc;

use super::compiled::Script;
use super::sandbox::Sandbox;
use super::template::Template;
use super::variables::Variables;
use crate::pack::{PackErrors, PackFile, Snippet};

/// Each method takes the pointer of a value, and its text.
pub struct FileCompiler<'a> {
    pub sandbox: &'a Sandbox,
    pub file: &'a Arc<PackFile>,
    /// What the next script will see.
    pub variables: Variables,
    pub errors: &'a mut PackErrors,
}

impl FileCompiler<'_> {
    pub fn expression(&mut self, pointer: &str, code: &str) -> Script {
        self.sandbox.compile_expression(&Snippet::in_yaml(self.file, 0, pointer, code), &self.variables, self.errors)
    }

    pub fn optional_expression(&mut self, pointer: &str, code: &Option<String>) -> Option<Script> {
        Some(self.expression(pointer, code.as_ref()?))
    }

    /// An optional expression, whose `let`s the later scripts see.
    pub fn stage(&mut self, pointer: &str, code: &Option<String>) -> Option<Script> {
        let script = self.optional_expression(pointer, code)?;
        self.variables = script.variables.clone();
        Some(script)
    }

    pub fn template(&mut self, pointer: &str, text: &str) -> Template {
        Template::compile(self.sandbox, &Snippet::in_yaml(self.file, 0, pointer, text), &self.variables, self.errors)
    }

    pub fn optional_template(&mut self, pointer: &str, text: &Option<String>) -> Option<Template> {
        Some(self.template(pointer, text.as_ref()?))
    }
}
