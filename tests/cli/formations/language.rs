//! Every word of the language has an effect. Most cases are the examples under `pack/`.

use serde_json::{Value, json};

use super::{assert_has, row, rows, with_cards};
use crate::support::{Folder, project};

/// Each axis, with an ability that it triggers and one that makes it happen.
const AXES: [(&str, &str, &str); 17] = [
    ("creature_death", "another creature dies", "Sacrifice a creature: Scry 1."),
    ("creature_etb", "another creature enters", "{T}: Exile target creature, then return it to the battlefield."),
    (
        "creature_ltb",
        "another creature leaves the battlefield",
        "{T}: Return target creature you control to its owner's hand.",
    ),
    ("spell_cast", "you cast a spell", ""),
    ("noncreature_spell_cast", "you cast a noncreature spell", ""),
    ("mana_production", "you tap a permanent for mana", "{T}: Add {G}."),
    ("life_gain", "you gain life", "{T}: You gain 1 life."),
    ("life_loss_opponent", "an opponent loses life", "{T}: Each opponent loses 1 life."),
    ("card_draw", "you draw a card", "{T}: Draw a card."),
    ("discard", "you discard a card", "{T}: Draw a card, then discard a card."),
    (
        "graveyard_to_battlefield",
        "a creature enters from your graveyard",
        "{T}: Return target card from your graveyard to the battlefield.",
    ),
    (
        "graveyard_to_hand",
        "a card is put into your hand from your graveyard",
        "{T}: Return target card from your graveyard to your hand.",
    ),
    ("counter_placement", "you put a +1/+1 counter on a creature", "{T}: Put a +1/+1 counter on target creature."),
    ("token_creation", "you create a token", "{T}: Create a 1/1 Elf creature token."),
    ("combat_damage", "a creature you control deals combat damage to a player", "Flying"),
    ("attack_trigger", "a creature you control attacks", ""),
    ("tap_untap", "a permanent becomes untapped", "{T}: Untap target permanent."),
];

#[track_caller]
fn passes(folder: &Folder, pack: &str, examples: usize) {
    let ran = folder.run(&["test", pack]).exits(0);
    assert!(ran.stderr.contains(&format!("Ran {examples} examples")), "{}", ran.screen());
}

fn templates_in(folder: &str) -> Vec<Value> {
    let texts =
        std::fs::read_dir(project(folder)).unwrap().map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap());
    let documents =
        |text: String| text.split("\n---\n").map(|part| serde_yaml::from_str(part).unwrap()).collect::<Vec<Value>>();
    texts.flat_map(documents).collect()
}

fn examples(template: &Value, key: &str) -> usize {
    template["examples"][key].as_array().map_or(0, Vec::len)
}

#[test]
fn roles_edges_redundancy_outputs_and_matching_each_change_the_result() {
    let templates = templates_in("tests/cli/formations/pack/formations");
    let count = templates.iter().map(|template| examples(template, "match") + examples(template, "no_match")).sum();
    passes(&Folder::new(), &project("tests/cli/formations/pack"), count);
}

#[test]
fn an_axis_chooses_the_cards_at_both_ends_and_the_amplifiers_between() {
    let folder = Folder::new();
    let listener = |index: usize| json!({"type": "Land", "text": format!("Whenever {}, scry 1.", AXES[index % 17].1)});
    for (index, (axis, _, cause)) in AXES.into_iter().enumerate() {
        let kind = if axis == "noncreature_spell_cast" { "Artifact" } else { "Creature" };
        let cards = json!({
            "Cause": {"type": kind, "text": cause}, "Listener": listener(index), "Stranger": listener(index + 5),
            "Same": {"type": "Land"}, "Other": {"type": "Land"},
        });
        let on = |names: Value, expect: Value| json!({"cards": cards, "board": {"P1": {"battlefield": names}}, "expect": expect});
        let template = json!({
            "nodes": [
                {"role": "enabler"}, {"role": "payoff"},
                {"id": "same", "role": "amplifier", "cards": "Same"}, {"id": "other", "role": "amplifier", "cards": "Other"},
            ],
            "edges": [
                {"from": "enabler", "to": "payoff", "type": "trigger", "axis": axis},
                {"from": "same", "to": "payoff", "type": "enable", "axis": axis, "weight": 3},
                {"from": "other", "to": "payoff", "type": "enable", "axis": AXES[(index + 5) % 17].0, "weight": 7},
            ],
            "examples": {
                "match": [on(json!(["Cause", "Listener", "Same", "Other"]), json!({"value": 3}))],
                "no_match": [
                    on(json!(["Cause", "Stranger"]), json!({"missing": ["payoff"]})),
                    on(json!(["Listener"]), json!({"missing": ["enabler"]})),
                ],
            },
        });
        folder.write_json(&format!("pack/formations/{axis}_axis.json"), &template);
    }
    passes(&folder, "pack", 3 * AXES.len());
}

#[test]
fn a_formation_in_the_papers_json_loops_while_there_is_mana() {
    let template = json!({
        "formation_id": "bones",
        "nodes": [
            {"id": "n1", "card_ref": "Seer", "role": "enabler"},
            {"id": "n2", "card_ref": "Mourner", "role": "payoff"},
            {"id": "n3", "card_ref": "Skeleton", "role": "fuel"},
        ],
        "edges": [
            {"from": "n1", "to": "n3", "type": "sacrifice", "axis": "creature_death"},
            {"from": "n3", "to": "n2", "type": "trigger", "axis": "creature_death"},
            {"from": "n3", "to": "n3", "type": "recursion", "axis": "graveyard_to_battlefield"},
        ],
        "output": {"type": "damage_drain", "per_activation": 1, "repeatable": true, "mana_per_cycle": 2},
    });
    let folder = with_cards();
    folder.write_json("pack/formations/bones.json", &template);
    let found = rows(&folder, &["--pack", "pack", "--board", "Seer, Mourner, 7 Swamp", "--graveyard", "Skeleton"]);
    let expected = json!({"iterations": 3, "limiter": "mana", "repeatability": "per_turn", "totals": {"damage": 3, "life_gain": 3}});
    assert_has(&row(&found, "bones"), &expected);
}

/// Each card has some of four types and each node wants one, so the most nodes that can be filled is easy to count.
#[test]
fn as_many_nodes_are_filled_as_any_assignment_could_fill() {
    const TYPES: [&str; 4] = ["Elf", "Orc", "Rat", "Cat"];
    fn most(nodes: &[usize], cards: &[u8], taken: u32) -> u32 {
        let Some((&node, rest)) = nodes.split_first() else { return 0 };
        let able = (0..cards.len()).filter(|&card| taken >> card & 1 == 0 && cards[card] >> node & 1 == 1);
        able.map(|card| 1 + most(rest, cards, taken | 1 << card)).fold(most(rest, cards, taken), u32::max)
    }
    let (folder, mut random) = (Folder::new(), fastrand::Rng::with_seed(7));
    for case in 0..40 {
        let nodes: Vec<usize> = (0..5).map(|_| random.usize(..4)).collect();
        let cards: Vec<u8> = (0..random.usize(3..7)).map(|_| random.u8(1..16) & random.u8(..)).collect();
        let line =
            |card: u8| (0..4).filter(|bit| card >> bit & 1 == 1).map(|bit| TYPES[bit]).collect::<Vec<_>>().join(" ");
        let define =
            |(index, &card)| (format!("Card {index}"), json!({"type": format!("Creature — Ox {}", line(card))}));
        let defined: serde_json::Map<_, _> = cards.iter().enumerate().map(define).collect();
        let filled = most(&nodes, &cards, 0);
        let board = json!({"P1": {"battlefield": defined.keys().collect::<Vec<_>>()}});
        let example = json!({"cards": defined, "board": board, "expect": {"completeness": f64::from(filled) / 5.0}});
        let node = |(index, &kind): (usize, &usize)| json!({"id": format!("n{index}"), "role": "enabler", "types": TYPES[kind]});
        let key = if filled == 5 { "match" } else { "no_match" };
        let template =
            json!({"nodes": nodes.iter().enumerate().map(node).collect::<Vec<_>>(), "examples": {key: [example]}});
        folder.write_json(&format!("pack/formations/case{case}.json"), &template);
    }
    passes(&folder, "pack", 40);
}

#[test]
fn the_library_fits_the_schema_and_has_examples_of_both_kinds() {
    let schema =
        serde_json::from_str(&std::fs::read_to_string(project("schemas/formation.schema.json")).unwrap()).unwrap();
    let (schema, library) = (jsonschema::validator_for(&schema).unwrap(), templates_in("formations"));
    assert!(library.len() >= 16);
    for template in &library {
        assert!(examples(template, "match") > 0 && examples(template, "no_match") > 0, "{}", template["id"]);
    }
    for template in library.iter().chain(&templates_in("tests/cli/formations/pack/formations")) {
        schema.validate(template).unwrap_or_else(|error| panic!("{}: {error}", template["id"]));
    }
    assert!(!schema.is_valid(&json!({"nodes": [{"role": "engine"}]})));
}
