//! Finds a JSON Pointer in a YAML text. Only errors need it, so the text is parsed again then.

use std::ops::Range;

use saphyr_parser::{Event, Parser};

/// Where a value and its key are, in bytes.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct YamlSpot {
    pub key: Option<Range<usize>>,
    pub value: Range<usize>,
}

struct Level {
    is_map: bool,
    /// Keys and values seen so far.
    children: usize,
    key: String,
    key_span: Range<usize>,
}

/// The value at `pointer` in the text's `document`th document, or its nearest ancestor.
pub fn locate_in_yaml(text: &str, document: usize, pointer: &str) -> Option<YamlSpot> {
    let wanted: Vec<String> =
        pointer.split('/').skip(1).map(|token| token.replace("~1", "/").replace("~0", "~")).collect();
    let offsets: Vec<usize> = text.char_indices().map(|(offset, _)| offset).collect();
    let byte = |character: usize| offsets.get(character).copied().unwrap_or(text.len());
    let (mut levels, mut documents, mut nearest) = (Vec::<Level>::new(), 0, None);
    for (event, span) in Parser::new_from_str(text).map_while(Result::ok) {
        let span = byte(span.start.index())..byte(span.end.index());
        match event {
            Event::DocumentEnd => documents += 1,
            Event::SequenceEnd | Event::MappingEnd => {
                levels.pop();
                levels.last_mut().into_iter().for_each(|level| level.children += 1);
            }
            Event::Scalar(..) | Event::Alias(_) | Event::SequenceStart(..) | Event::MappingStart(..) => {
                let is_on_the_way = documents == document && leads_to(&levels, &wanted);
                match (levels.last_mut(), &event) {
                    (Some(level), Event::Scalar(key, ..)) if level.is_map && level.children % 2 == 0 => {
                        (level.key, level.key_span) = (key.to_string(), span);
                    }
                    _ if is_on_the_way => {
                        let key = levels.last().filter(|level| level.is_map).map(|level| level.key_span.clone());
                        nearest = Some(YamlSpot { key, value: span });
                    }
                    _ => {}
                }
                if matches!(event, Event::SequenceStart(..) | Event::MappingStart(..)) {
                    let is_map = matches!(event, Event::MappingStart(..));
                    levels.push(Level { is_map, children: 0, key: String::new(), key_span: 0..0 });
                } else if let Some(level) = levels.last_mut() {
                    level.children += 1;
                }
            }
            _ => {}
        }
    }
    nearest
}

fn leads_to(levels: &[Level], wanted: &[String]) -> bool {
    let matches = |(level, token): (&Level, &String)| {
        if level.is_map { level.key == *token } else { token.parse() == Ok(level.children) }
    };
    levels.len() <= wanted.len() && levels.iter().zip(wanted).all(matches)
}
