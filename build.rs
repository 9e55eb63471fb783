//! Embeds `rules/`, `schemas/` and `formations/` as a table of paths, texts, and digests of the YAML.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use serde::Deserialize;

fn main() -> io::Result<()> {
    let root = folder("CARGO_MANIFEST_DIR")?;
    let mut paths = Vec::new();
    for top in ["rules", "schemas", "formations"] {
        println!("cargo::rerun-if-changed={top}");
        collect(&root, top, &mut paths)?;
    }
    paths.sort();
    let mut table = String::from("&[\n");
    for path in paths {
        let text = format!("include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/\", {path:?}))");
        let digest = if path.ends_with(".yaml") { digest(&fs::read_to_string(root.join(&path))?) } else { None };
        writeln!(table, "BuiltIn {{ path: {path:?}, text: {text}, digest: {digest:?} }},").map_err(io::Error::other)?;
    }
    fs::write(folder("OUT_DIR")?.join("built_in.rs"), table + "]\n")
}

fn folder(variable: &str) -> io::Result<PathBuf> {
    env::var_os(variable).map(PathBuf::from).ok_or_else(|| io::Error::other(format!("{variable} is not set")))
}

/// A file's documents as a JSON list, less their docs and examples. Parsing the YAML would be a third of a hook's run.
/// A broken file has none, and is reported with its line when it is read.
fn digest(text: &str) -> Option<String> {
    let mut documents = Vec::new();
    for document in serde_yaml::Deserializer::from_str(text) {
        let mut document = Option::<serde_yaml::Mapping>::deserialize(document).ok()?;
        if let Some(keys) = &mut document {
            keys.retain(|key, _| !matches!(key.as_str(), Some("docs" | "examples")));
            // `safe: true` is a script. The JSON reader would refuse it as text, and the YAML would be parsed after all.
            if let Some(safe) = keys.get_mut("fix").and_then(|fix| fix.get_mut("safe"))
                && let Some(constant) = safe.as_bool()
            {
                *safe = constant.to_string().into();
            }
        }
        documents.push(document);
    }
    serde_json::to_string(&documents).ok()
}

fn collect(root: &Path, folder: &str, paths: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(root.join(folder))? {
        let entry = entry?;
        let path = format!("{folder}/{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            collect(root, &path, paths)?;
        } else if [".yaml", ".rhai", ".json"].iter().any(|ending| path.ends_with(ending)) {
            paths.push(path);
        }
    }
    Ok(())
}
