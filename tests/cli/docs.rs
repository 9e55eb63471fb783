//! The docs say what the program does.

use crate::examples::assert_current;
use crate::support::{Folder, example, project};

fn page(path: &str) -> String {
    std::fs::read_to_string(project(path)).unwrap()
}

#[test]
fn the_generated_pages_are_current() {
    let folder = Folder::new();
    assert_current("docs/rule-reference.md", &folder.run(&["rules", "--format", "markdown"]).exits(0).stdout);
    assert_current("docs/facts.md", &folder.run(&["explain", "facts"]).exits(0).stdout);
    assert_current("docs/script-api.md", &folder.run(&["explain", "script-api"]).exits(0).stdout);
}

/// Writes each block that starts with `# PATH` to that path, and runs each `$ manalint` line.
/// What follows the line must be on the screen, in order; `...` stands for lines that are left out.
fn follow(path: &str) {
    let (folder, mut commands) = (Folder::new(), 0);
    folder.write("examples/game.json", example("game.json")).write("examples/broken.json", example("broken.json"));
    for block in page(path).split("```").skip(1).step_by(2) {
        let (language, text) = block.split_once('\n').unwrap();
        let named = text.lines().next().and_then(|first| first.strip_prefix("# ").or(first.strip_prefix("// ")));
        if let Some(name) = named.filter(|name| language != "sh" && !name.contains(' ')) {
            folder.write(name, text.split_once('\n').unwrap().1);
        }
        for run in text.split("$ manalint ").skip(1).filter(|_| language == "console") {
            let (command, shown) = run.split_once('\n').unwrap();
            let screen = folder.run(&command.split(' ').collect::<Vec<_>>()).screen();
            let mut lines = screen.lines();
            for wanted in shown.lines().filter(|line| *line != "...") {
                assert!(
                    lines.any(|line| line.trim_end() == wanted),
                    "{path}: `{command}` lacks\n{wanted}\nin\n{screen}"
                );
            }
            commands += 1;
        }
    }
    assert!(commands > 0, "{path} runs nothing");
}

#[test]
fn the_walkthroughs_give_what_they_show() {
    for path in
        ["README.md", "docs/first-rule.md", "docs/evaluation.md", "docs/effects.md", "docs/board.md", "docs/judging.md"]
    {
        follow(path);
    }
}

#[test]
fn every_page_is_listed_and_every_link_leads_somewhere() {
    let names =
        std::fs::read_dir(project("docs")).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let pages: Vec<String> = names.filter(|name| name.ends_with(".md")).map(|name| format!("docs/{name}")).collect();
    assert_eq!(pages.iter().find(|path| !page("README.md").contains(*path)), None);
    for path in pages.iter().map(String::as_str).chain(["README.md"]) {
        for link in page(path).split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            let target = std::path::Path::new(&project(path)).with_file_name(link);
            assert!(link.is_empty() || link.contains("://") || target.exists(), "{path} links to {link}");
        }
    }
}
