//! One run tells of all the mistakes in a pack, and of none that only follows from another.

use manalint::{Analyzer, Options};

use crate::support::{Folder, example, project};

/// Each file, with the line and a word of each mistake in it.
type Case = (&'static str, &'static str, &'static [(usize, &'static str)]);

const MISTAKES: &[Case] = &[
    (
        "rules/lint/mtg/typos.yaml",
        "id: typos\nsevrity: eror\non: [LIEF, DRAWN]\nwhen: evnet.i > 0 && stat.turn > 1\nmesage: ${state.trun} ${shwo(1)}",
        &[
            (2, "`sevrity`"),
            (2, "`eror`"),
            (3, "`LIEF`"),
            (3, "`DRAWN`"),
            (5, "`mesage`"),
            (5, "`trun`"),
            (5, "`shwo`"),
        ],
    ),
    (
        "rules/lint/mtg/scripts.yaml",
        "id: scripts\non: LIFE\nwhen: evnet.i > 0 && stat.turn > 1\nmessage: ${state.trun} ${shwo(1)}",
        &[(3, "`evnet`"), (3, "`stat`"), (4, "`trun`"), (4, "`shwo`")],
    ),
    // `lost` is not blamed, since the script that declares it cannot be parsed.
    (
        "rules/coach/mtg/syntax.yaml",
        "id: syntax\non: LIFE\nwhen: let lost = 1; lost >\nmessage: ${lost}",
        &[(3, "rhai")],
    ),
    (
        "formations/kinds.yaml",
        "nodes:\n  - 3\n  - { role: payoff, threshold: many }\n  - { role: fuel, tgas: land }\nsummary: [a]\n---\nid: [b]",
        &[(2, "`nodes[0]`"), (3, "`nodes[1].threshold`"), (4, "`tgas`"), (5, "`summary`"), (7, "`id`")],
    ),
    // The tag `unreadable` is not blamed where it is used.
    (
        "formations/names.yaml",
        "nodes:\n  - { role: payoff, tags: lnad }\n  - { role: fuel, tags: unreadable }\nedges:\n  - { from: feul, to: payoff, type: enable }",
        &[(2, "`lnad`"), (5, "`feul`")],
    ),
    ("rules/tags/unreadable.yaml", "id: unreadable\nmatch: 3", &[(2, "must be a list")]),
    (
        "rules/tags/patterns.yaml",
        "id: patterns\nmatch:\n  - text: '('\n  - tags: nope",
        &[(3, "unclosed"), (4, "`nope`")],
    ),
    (
        "rules/dimensions/mine.rhai",
        "/*---\ntitel: Mine\nweights: { size: big }\n---*/\nw.size * you.lief + you.hand.count_of(\"unreadable\")",
        &[(2, "`titel`"), (3, "`size`"), (5, "`lief`")],
    ),
    ("rules/profiles/mine.yaml", "weights:\n  tempo: { cpa: 3 }\n  mine: { siz: 1 }", &[(2, "cpa`"), (3, "siz`")]),
    (
        "rules/stats/one.yaml",
        "title: One\nper: game\nuses: [two, thre]\nvalue: mine.two + you.lif",
        &[(3, "`thre`"), (4, "`lif`")],
    ),
    ("rules/stats/two.yaml", "title: Two\nper: [game]\nvalue: 1", &[(2, "`per`")]),
    ("rules/lib/mine.rhai", "fn mine() {\n  mispelt()\n}", &[(2, "`mispelt`")]),
    ("rules/lnit/mtg/lost.yaml", "id: lost", &[(1, "no folder")]),
    (
        "rules/dialects/mine.yaml",
        "id: mine\ntitle: Mine\nneeds: 0\nsigns: []\nquriks: []",
        &[(3, "needs"), (5, "`quriks`")],
    ),
    ("rules/foreign/mine.yaml", "others:\n  - { name: Mine, opening: '(' }", &[(2, "pattern")]),
];

fn assert_lists_all(said: &str) {
    let drawings: Vec<&str> = said.split("\nerror: ").filter(|drawing| drawing.contains("╭─[")).collect();
    let mut count = 0;
    for (path, _, mistakes) in MISTAKES {
        for (line, word) in *mistakes {
            let is_it = |drawing: &&str| {
                drawing.split("╭─[").next().unwrap().contains(word) && drawing.contains(&format!("{path}:{line}:"))
            };
            assert!(drawings.iter().any(is_it), "{path}:{line} {word} is not in\n{said}");
            count += 1;
        }
    }
    assert_eq!(drawings.len(), count, "{said}");
}

#[test]
fn a_command_lists_every_mistake_of_every_kind_of_file() {
    let folder = Folder::new();
    folder.write("game.json", example("game.json"));
    for (path, text, _) in MISTAKES {
        folder.write(&format!("house/{path}"), text);
    }
    for command in [&["check", "game.json"][..], &["eval", "game.json"], &["rules"], &["test"]] {
        assert_lists_all(&folder.run(&[command, &["--pack", "house"]].concat()).exits(2).stderr);
    }
}

#[test]
fn the_library_lists_them_too() {
    let options = Options::default().pack_files(MISTAKES.iter().map(|&(path, text, _)| (path, text)));
    assert_lists_all(&Analyzer::new(options).err().unwrap().to_string());
}

#[test]
fn a_command_that_stops_at_a_rule_tells_of_the_files_that_it_does_not_need() {
    let folder = Folder::new();
    folder.write("game.json", example("game.json")).write("house/formations/mine.yaml", "nodes: 3");
    folder.write("house/rules/lint/mtg/mine.yaml", "id: mine\non: file\nmessage: ${state.trun}");
    let said = folder.run(&["check", "game.json", "--pack", "house"]).exits(2).stderr;
    assert!(said.contains("`trun`") && said.contains("`nodes` must be a list"), "{said}");
}

#[test]
fn every_kind_of_file_takes_every_spelling_of_examples() {
    let hawk = "board: { P1: { battlefield: [Hawk] } }";
    let kinds = [
        ("rules/lint/mtg/mine.yaml", "id: mine\non: file\nwhen: state.battlefield.any\nmessage: a card\n%", ""),
        ("formations/mine.yaml", "nodes: [{ role: payoff, tags: flying }]\n%", ""),
        ("rules/dimensions/mine.rhai", "/*---\n%\n---*/\nyou.battlefield.count", ", expect: { P1: 1 }"),
        (
            "rules/stats/mine.yaml",
            "title: Mine\nper: game\nwhen: you.battlefield.any\nvalue: 1\n%",
            ", expect: { P1: 1 }",
        ),
    ];
    let spellings = [
        ("{ match: [FOUND], no_match: [{}] }", "8 passed, 0 failed"),
        ("{ bad: [FOUND], good: [{ HAWK }] }", "4 passed, 4 failed"),
        ("[FOUND]", "4 passed, 0 failed"),
    ];
    for (spelling, outcome) in spellings {
        let folder = Folder::new();
        for (path, text, expect) in kinds {
            let examples = spelling.replace("FOUND", &format!("{{ HAWK{expect} }}")).replace("HAWK", hawk);
            folder.write(&format!("house/{path}"), text.replace('%', &format!("examples: {examples}")));
        }
        let screen = folder.run(&["test", "house"]).screen();
        assert!(screen.contains(outcome), "{spelling}\n{screen}");
    }
}

#[test]
fn a_copy_of_the_base_profile_under_another_name_means_the_same() {
    let folder = Folder::new();
    folder.write("game.json", example("game.json"));
    folder.write("mine.yaml", std::fs::read(project("rules/profiles/spec.yaml")).unwrap());
    let score = |profile| {
        let ran = folder.run(&["eval", "game.json", "--at", "end", "--format", "json", "--profile", profile]);
        ran.exits(0).list("rows")[0]["score"].as_f64().unwrap()
    };
    assert_eq!(score("mine.yaml"), score("spec"));
}
