//! Finds a JSON Pointer in a YAML text. Only errors need it, so the text is parsed again then.

use std::ops::Range;

use saphyr_parser::{Event, Parser};

/// Where a value and its key are, in bytes.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct YamlSpot {
    pub key: Option<Range<usize>>,
    pub value: Range<usize>,
}

/// A list or a map that is open.
struct Level {
    is_map: bool,
    /// Keys and values seen so far.
    children: usize,
    key: String,
    key_span: Range<usize>,
}

impl Level {
    fn expects_key(&self) -> bool {
        self.is_map && self.children.is_multiple_of(2)
    }

    fn is_at(&self, token: &str) -> bool {
        if self.is_map { self.key == token } else { token.parse() == Ok(self.children) }
    }
}

/// Follows the events of one document, and keeps the last value that was on the way to the wanted one.
struct Search {
    wanted: Vec<String>,
    levels: Vec<Level>,
    nearest: Option<YamlSpot>,
}

impl Search {
    fn read(&mut self, event: &Event, span: Range<usize>) {
        match event {
            Event::Scalar(text, ..) => {
                match self.levels.last_mut() {
                    Some(level) if level.expects_key() => {
                        level.key = text.to_string();
                        level.key_span = span;
                    }
                    _ => self.begin_value(span),
                }
                self.end_child();
            }
            Event::Alias(_) => {
                self.begin_value(span);
                self.end_child();
            }
            Event::SequenceStart(..) | Event::MappingStart(..) => {
                self.begin_value(span);
                let is_map = matches!(event, Event::MappingStart(..));
                self.levels.push(Level { is_map, children: 0, key: String::new(), key_span: 0..0 });
            }
            Event::SequenceEnd | Event::MappingEnd => {
                self.levels.pop();
                self.end_child();
            }
            _ => {}
        }
    }

    fn begin_value(&mut self, span: Range<usize>) {
        let is_on_the_way = self.levels.len() <= self.wanted.len()
            && self.levels.iter().zip(&self.wanted).all(|(level, token)| level.is_at(token));
        if !is_on_the_way {
            return;
        }
        let key = match self.levels.last() {
            Some(level) if level.is_map => Some(level.key_span.clone()),
            _ => None,
        };
        self.nearest = Some(YamlSpot { key, value: span });
    }

    fn end_child(&mut self) {
        if let Some(level) = self.levels.last_mut() {
            level.children += 1;
        }
    }
}

/// The value at `pointer` in the text's `document`th document, or its nearest ancestor.
pub fn locate_in_yaml(text: &str, document: usize, pointer: &str) -> Option<YamlSpot> {
    let wanted = pointer.split('/').skip(1).map(|token| token.replace("~1", "/").replace("~0", "~")).collect();
    let mut search = Search { wanted, levels: Vec::new(), nearest: None };
    // The parser counts characters.
    let offsets: Vec<usize> = text.char_indices().map(|(offset, _)| offset).collect();
    let byte = |character: usize| offsets.get(character).copied().unwrap_or(text.len());
    let mut documents_ended = 0;
    for (event, span) in Parser::new_from_str(text).map_while(Result::ok) {
        if matches!(event, Event::DocumentEnd) {
            documents_ended += 1;
        } else if documents_ended == document {
            search.read(&event, byte(span.start.index())..byte(span.end.index()));
        }
    }
    search.nearest
}
