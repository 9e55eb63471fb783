use serde_json::{Value, json};

use super::*;

fn parse(text: &str) -> Document {
    Document::parse(text.to_owned(), &Limits::default()).unwrap()
}

fn random_value(random: &mut fastrand::Rng, depth: u32) -> Value {
    let text = |random: &mut fastrand::Rng| -> String {
        (0..random.usize(..12)).map(|_| random.choice("ab/~\"\\\n é😀".chars().collect::<Vec<_>>()).unwrap()).collect()
    };
    match random.u8(..if depth == 0 { 5 } else { 8 }) {
        0 => Value::Null,
        1 => random.bool().into(),
        2 => random.i64(..).into(),
        3 => (random.f64() * 1e-7).into(),
        4 => text(random).into(),
        5 => (0..random.usize(..20)).map(|_| random_value(random, depth - 1)).collect(),
        _ => (0..random.usize(..6)).map(|_| (text(random), random_value(random, depth - 1))).collect(),
    }
}

fn assert_points_back(value: Json, whole: &Value) {
    let expected = whole.pointer(&value.pointer()).unwrap();
    assert_eq!(&serde_json::from_str::<Value>(&value.to_text()).unwrap(), expected);
    assert_eq!(value.document().root().follow(&value.pointer()).unwrap().place(), value.place());
    for child in value.children() {
        assert_points_back(child, whole);
    }
}

#[test]
fn every_value_has_its_pointer_and_its_text() {
    for seed in 0..200 {
        let value = random_value(&mut fastrand::Rng::with_seed(seed), 3);
        let document = parse(&if seed % 2 == 0 { value.to_string() } else { format!("{value:#}") });
        assert!(document.faults().is_empty());
        assert_eq!(document.root().to_value(), value);
        assert_points_back(document.root(), &value);
        assert_points_back(Document::of_value(&value, &Limits::default()).unwrap().root(), &value);
    }
}

#[test]
fn damaged_json_has_a_fault_exactly_when_serde_rejects_it() {
    for seed in 0..3000 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut text: Vec<char> = format!("{:#}", random_value(&mut random, 2)).chars().collect();
        let at = random.usize(..text.len());
        match random.u8(..3) {
            0 => text.truncate(at),
            1 => drop(text.remove(at)),
            _ => text[at] = random.choice("{}[],:\"\\/*.-0 \né".chars().collect::<Vec<_>>()).unwrap(),
        }
        let text: String = text.into_iter().collect();
        let document = parse(&text);
        let faulty = document.faults().iter().any(|fault| fault.kind != JsonFaultKind::DuplicateKey);
        assert_eq!(faulty, serde_json::from_str::<serde::de::IgnoredAny>(&text).is_err(), "{text}");
        document.root().to_value();
    }
}

#[test]
fn faults_are_named_and_repaired() {
    use JsonFaultKind::*;
    let cases: [(&str, &[JsonFaultKind], &str); 7] = [
        ("[1, 2,]", &[TrailingComma], "[1, 2]"),
        ("{\n  // why\n  \"a\": 1 /* so */\n}", &[Comment, Comment], "{\n  \"a\": 1\n}"),
        ("[\n {},\n },\n {},\n },\n]", &[StrayBracket, StrayBracket, TrailingComma], "[\n {},\n {}\n]"),
        ("{\"a\": 1\n\"b\": 2}", &[MissingComma], "{\"a\": 1,\n\"b\": 2}"),
        ("{\"a\": [1, tr", &[CutOff], "{\"a\": [1, tr"),
        ("", &[CutOff], ""),
        ("{'a': 1}", &[Syntax], "{'a': 1}"),
    ];
    for (text, kinds, repaired) in cases {
        let document = parse(text);
        assert_eq!(document.faults().iter().map(|fault| fault.kind).collect::<Vec<_>>(), kinds, "{text}");
        let mut repairs: Vec<_> = document.faults().iter().filter_map(|fault| fault.repair).collect();
        repairs.sort();
        let mut text = text.to_owned();
        for (span, with) in repairs.iter().rev() {
            text.replace_range(span.range(), with);
        }
        assert_eq!(text, repaired);
    }
}

#[test]
fn the_last_of_two_keys_wins() {
    let document = parse(r#"{"a": 1, "b": 2, "\u0061": 3}"#);
    assert_eq!(document.root().to_value(), json!({"a": 3, "b": 2}));
    assert_eq!(document.root().len(), 2);
    assert_eq!(&document.text()[document.faults()[0].span.range()], r#""\u0061""#);
}

#[test]
fn columns_count_characters_on_lines_of_any_length() {
    let document = parse(&format!("[\r\n\"{}\", 7]", "é".repeat(5000)));
    let seven = document.root().item(1).unwrap().span().start;
    assert_eq!(document.position(seven), Position { line: 2, column: 5005 });
}

#[test]
fn every_encoding_reads_alike_and_is_written_back_alike() {
    let text = "{\"name\": \"Æther — ü\"}";
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let gzip = Encoding::gzip().encode(text).unwrap();
    let stored = [
        format!("\u{feff}{text}").into_bytes(),
        utf16,
        text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        encoding_rs::WINDOWS_1252.encode(text).0.into_owned(),
        base64::Engine::encode(&base64::engine::general_purpose::STANDARD, &gzip).into_bytes(),
        gzip,
    ];
    for bytes in stored {
        let (read, encoding) = decode(bytes.clone(), &Limits::default()).unwrap();
        assert_eq!(read, text);
        assert_eq!(encoding.encode(text).unwrap(), bytes);
    }
}

#[test]
fn input_past_a_limit_is_refused() {
    let limits = Limits { unpacked_bytes: 1000, ..Limits::default() };
    let bomb = Encoding::gzip().encode(&" ".repeat(100_000)).unwrap();
    assert!(matches!(decode(bomb, &limits), Err(SourceError::Limit { key: "unpacked-bytes", .. })));
    assert!(matches!(Document::parse("[".repeat(100_000), &limits), Err(SourceError::Limit { key: "nesting", .. })));
}

#[test]
fn a_pointer_is_found_in_yaml() {
    let text = "a: é\n---\nlist:\n  - one\n  - { deep: two }\n";
    let spot = locate_in_yaml(text, 1, "/list/1/deep").unwrap();
    assert_eq!((&text[spot.key.unwrap()], &text[spot.value]), ("deep", "two"));
}

#[test]
fn a_withheld_value_reads_as_absent_and_is_still_written() {
    let mut document = parse(r#"{"a": 1, "b": 2, "a": 3}"#);
    document.withhold(document.root().get("a").unwrap().place());
    assert_eq!(document.root().to_value(), json!({"b": 2}));
    assert_eq!(document.root().to_complete_value(), json!({"b": 2, "a": 3}));
}

#[test]
fn a_value_with_no_text_has_the_quote_of_its_nearest_ancestor() {
    let mut document = Document::of_value(&json!({"log": [{"n": 1}, {"n": 2}]}), &Limits::default()).unwrap();
    let [root, first, second, number] =
        ["", "/log/0", "/log/1", "/log/0/n"].map(|pointer| document.root().follow(pointer).unwrap().place());
    document.set_quote(root, Quote { start: Position::START, text: "head".into() });
    document.set_quote(first, Quote { start: Position::START.after("a\né".as_bytes()), text: "one".into() });
    assert_eq!(document.quote(number).unwrap().start, Position { line: 2, column: 2 });
    assert_eq!(&*document.quote(second).unwrap().text, "head");
    assert!(document.contains(first, number) && !document.contains(first, second));
    assert!(!document.at(number).is_written());
}
