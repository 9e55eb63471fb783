//! What an author of formations sees.

use super::{detect, position, with_cards};
use crate::support::Folder;

#[test]
fn a_new_formation_passes_its_own_test_and_is_listed() {
    let folder = Folder::new();
    folder.run(&["formations", "new", "elf_ball", "--out", "house"]).exits(0);
    assert!(folder.run(&["test", "house"]).exits(0).stderr.contains("Ran 2 examples"));
    let listed = folder.run(&["formations", "list", "--pack", "house", "--format", "json"]).exits(0).list("rows");
    assert_eq!(listed.last().unwrap()["id"], "elf_ball");
    assert!(folder.run(&["formations", "new", "elf_ball", "--out", "house"]).exits(2).stderr.contains("--force"));
    folder.run(&["formations", "new", "../up", "--out", "house"]).exits(2);
}

#[test]
fn a_pack_turns_a_formation_off() {
    let folder = Folder::new();
    let list = || folder.run(&["formations", "list", "--pack", "house"]).exits(0).stdout;
    folder.write("house/formations/off.yaml", "id: blink\nenabled: false\n");
    assert!(list().contains("storm ") && !list().contains("blink "));
}

#[test]
fn explain_draws_arrows_or_mermaid() {
    let page = |more: &[&str]| Folder::new().run(&[&["explain", "aristocrats"], more].concat()).exits(0).stdout;
    insta::assert_snapshot!([page(&[]), page(&["--mermaid"])].join("\n"));
}

#[test]
fn mistakes_are_shown_at_their_line() {
    const SOUND: &str = "\
nodes:
  - { id: outlet, role: enabler, tags: sacrifice_outlet }
  - { id: drain, role: payoff, cards: [Mourner] }
edges:
  - { from: outlet, to: drain, type: trigger, axis: creature_death }
";
    let mistakes = [
        ("to: drain", "to: drian", 2),
        ("death }\n", "death }\n  - { from: drain, to: outlet, type: enable }\n", 2),
        ("sacrifice_outlet", "sacrifice_outlets", 2),
        ("creature_death", "creature_deaths", 2),
        ("role: payoff", "rol: payoff", 2),
        ("cards: [Mourner]", "when: card.powr > 1", 2),
        ("[Mourner]", "[Morner]", 0),
    ];
    let folder = with_cards();
    let screen = |(right, wrong, code)| {
        folder.write("house/formations/mine.yaml", SOUND.replace::<&str>(right, wrong));
        detect(&folder, &["--pack", "house", "--board", "Swamp"]).exits(code).stderr
    };
    insta::assert_snapshot!(mistakes.map(screen).join("\n"));
}

#[test]
fn a_value_of_the_wrong_kind_is_explained_in_plain_words() {
    let folder = Folder::new();
    for (template, expected) in [
        ("- nodes: []", "must be a formation"),
        ("nodes: [Mourner]", "`nodes[0]` must be a node, such as"),
        ("nodes: { role: payoff }", "`nodes` must be a list, but it is keys with values"),
        ("nodes: [{ role: [payoff] }]", "`nodes[0].role` must be one word"),
        ("nodes: [{ role: payoff, threshold: -1 }]", "must be a whole number, 0 or more, but it is `-1`"),
        ("nodes: [{ role: payoff, optional: maybe }]", "must be true or false"),
        ("edges: [a -> b]", "`edges[0]` must be an edge, such as"),
        ("output: damage", "`output` must be an output, such as"),
        ("examples: { match: [Mourner] }", "`examples.match[0]` must be keys with values"),
    ] {
        folder.write("house/formations/mine.yaml", template);
        let ran = folder.run(&["formations", "list", "--pack", "house"]).exits(2);
        assert!(ran.stderr.contains(expected), "{template}: {}", ran.stderr);
    }
}

#[test]
fn a_failed_example_says_which_way_it_failed() {
    let template = "\
nodes: [{ role: payoff, types: Bear }]
examples:
  match:
    - board: { P1: { battlefield: [Hawk] } }
    - { board: { P1: { battlefield: [Bear] } }, expect: { value: 2 } }
  no_match:
    - board: { P1: { battlefield: [Bear] } }
";
    insta::assert_snapshot!(
        Folder::new().write("house/formations/bears.yaml", template).run(&["test", "house"]).exits(1).stdout
    );
}

#[test]
fn check_never_reads_formations() {
    let folder = Folder::new();
    folder.write("house/formations/broken.yaml", "nodes: 3").write_json("game.json", &position(&[], 20));
    assert_ne!(folder.run(&["check", "game.json", "--pack", "house"]).code, 2);
    folder.run(&["eval", "game.json", "--pack", "house"]).exits(2);
}
