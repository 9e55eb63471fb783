//! Embeds `rules/`, `schemas/` and `formations/` as a table of paths and texts.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let folder =
        |name| env::var_os(name).map(PathBuf::from).ok_or_else(|| io::Error::other(format!("{name} is not set")));
    let root = folder("CARGO_MANIFEST_DIR")?;
    let mut paths = Vec::new();
    for top in ["rules", "schemas", "formations"] {
        println!("cargo::rerun-if-changed={top}");
        collect(&root, top, &mut paths)?;
    }
    paths.sort();
    let mut table = String::from("&[\n");
    for path in paths {
        writeln!(table, "({path:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/\", {path:?}))),")
            .map_err(io::Error::other)?;
    }
    fs::write(folder("OUT_DIR")?.join("built_in.rs"), table + "]\n")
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
