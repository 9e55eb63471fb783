use std::sync::Arc;

use serde::Deserialize;

use super::{TagError, TagSet, check_example};
use crate::cards::Card;
use crate::cards::testing::{BUILT_IN, built_in_specs, built_in_texts, specs};
use crate::replay::{CardSummary, CardText};

#[test]
fn built_in_tags_are_valid_and_pass_their_examples() {
    let mut failures = Vec::new();
    for (index, spec) in built_in_specs().iter().enumerate() {
        let has_both_kinds = (1..spec.examples.len()).contains(&spec.examples.matching().count());
        assert!(!spec.summary.is_empty() && (has_both_kinds || spec.is_vocabulary()), "{} lacks docs", spec.id);
        let mut errors = BUILT_IN.validate(index);
        for example in BUILT_IN.examples(index) {
            errors.extend(check_example(&BUILT_IN, index, example, &Default::default()).err());
        }
        failures.extend(errors.iter().map(|error| format!("{}: {error:?}", spec.id)));
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn the_schema_accepts_the_built_in_tags_and_rejects_a_misspelt_key() {
    let schema = serde_json::from_str(include_str!("../../../schemas/tag.schema.json")).unwrap();
    let validator = jsonschema::validator_for(&schema).unwrap();
    for text in built_in_texts() {
        for document in serde_yaml::Deserializer::from_str(&text) {
            let tag = serde_json::Value::deserialize(document).unwrap();
            assert!(validator.is_valid(&tag), "{}", tag["id"]);
        }
    }
    assert!(!validator.is_valid(&serde_json::json!({"id": "crab", "match": [{"txt": "crab"}]})));
}

fn tag_set(yaml: &str) -> Result<Arc<TagSet>, TagError> {
    let specs = specs(yaml);
    let count = specs.len();
    let set = TagSet::new(specs).map_err(|mut errors| errors.remove(0))?;
    match (0..count).flat_map(|spec| set.validate(spec)).next() {
        Some(error) => Err(error),
        None => Ok(Arc::new(set)),
    }
}

#[test]
fn a_later_spec_extends_or_replaces_an_earlier_one() {
    let cards = [("Ébb // Flow", "Scry 1.", "id-1"), ("Net", "Scry 2.", "id-2"), ("Crab", "Mill a card.", "id-3")];
    for (later, expected) in [
        ("{ id: other, include: [Crab] }", [true, true, false]),
        ("{ id: t, match: [{ text: mill }] }", [false, false, true]),
        ("{ id: t, extend: true, match: [{ text: mill }] }", [true, true, true]),
        ("{ id: t, extend: true, include: [id-3], exclude: [EBB] }", [false, true, true]),
    ] {
        let set = tag_set(&format!("{{ id: t, match: [{{ text: scry }}] }}\n---\n{later}")).unwrap();
        let found = cards.map(|(name, text, id)| {
            Card::new(
                CardText {
                    name: name.into(),
                    text: Some(text.into()),
                    oracle_id: Some(id.into()),
                    ..CardText::default()
                },
                Arc::clone(&set),
            )
        });
        assert_eq!(found.map(|card| card.has(set.id("t").unwrap())), expected, "{later}");
    }
}

#[test]
fn mistakes_in_a_tag_are_located() {
    for (clause, pointer, message) in [
        ("text: [scry, '(draw']", "/match/0/text/1", "unclosed group"),
        ("text: Scry", "/match/0/text", "capital letter"),
        ("text: '(?=scry)'", "/match/0/text", "look-around"),
        ("text: '{t}: add'", "/match/0/text", "repetition operator missing"),
        ("text: '[—]'", "/match/0/text", "Unicode not allowed"),
        ("text: '<nmber>'", "/match/0/text", "no fragment `nmber`"),
        ("text: '(?<size>x)'", "/match/0/text", "no named group `size`"),
        ("tags: t", "/match/0/tags", "builds on itself"),
        ("any_tags: [u]", "/match/0/any_tags/0", "no tag `u`"),
        ("except: scry", "/match/0", "need a `text`"),
        ("types: artifact creature", "/match/0", "more than one type"),
    ] {
        let error = tag_set(&format!("{{ id: t, match: [{{ {clause} }}] }}")).unwrap_err();
        assert!(error.pointer == pointer && error.message.contains(message), "{error:?}");
    }
}

#[test]
fn a_summary_stands_in_for_missing_text() {
    let card = |type_line: &str| {
        let color_identity = Some("UG".into());
        let produced_mana = Some("G".into());
        let summary =
            CardSummary { mana_value: Some(3), color_identity, produced_mana, keywords: vec!["Flying".into()] };
        Card::new(CardText { type_line: Some(type_line.into()), summary, ..CardText::default() }, Arc::clone(&BUILT_IN))
    };
    let flies = |type_line| card(type_line).has(BUILT_IN.id("flying").unwrap());
    assert!(flies("Creature // Sorcery — Adventure") && !flies("Creature // Creature"));
    let spell = card("Sorcery // Land");
    assert_eq!((spell.mana_value(), spell.color_identity().letters()), (Some(3), "UG".into()));
    assert_eq!(spell.mana_source().unwrap().colors().letters(), "G");
    assert_eq!(card("Creature // Land").mana_source(), None);
}
