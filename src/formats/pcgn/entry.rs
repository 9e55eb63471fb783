//! One item of `game`: its player, its move, and where in the file each part of that is.

use serde_json::Value;

use super::phrase::{Parser, Phrase, Problem, split_ability};
use super::{Pcgn, header};
use crate::formats::text::Piece;
use crate::replay::{Fact, ReplayBuilder};
use crate::source::{Json, Span};
use crate::table::PlayerId;

pub(super) struct Entry<'a> {
    pub json: Json<'a>,
    /// The move's text, or else the whole entry.
    pub value: Json<'a>,
    /// None where a sheet leaves it out, or it is at fault.
    pub player: Option<PlayerId>,
    /// None if it cannot be read.
    pub phrase: Option<Phrase<'a>>,
}

/// PCGN's text says `move`, and its example `event`.
fn move_of(entry: Json) -> Option<Json> {
    entry.get("move").or_else(|| entry.get("event"))
}

/// The number that an entry gives its ability, if it is a sound one.
pub fn ability_number(entry: Json) -> Option<u32> {
    let (_, number) = split_ability(Piece::whole(move_of(entry)?.as_str()?));
    number?.text.parse().ok().filter(|&number| number > 0)
}

impl<'a> Entry<'a> {
    pub fn read(json: Json<'a>, form: Pcgn, builder: &mut ReplayBuilder) -> Self {
        let mut entry = Self { json, value: move_of(json).unwrap_or(json), player: None, phrase: None };
        if let Some(stated) = json.get("player") {
            let written = header::plain(stated);
            entry.player = header::player(&builder.replay, written);
            let number = entry.player.map(|player| (player.index() + 1).to_string());
            if number.as_ref().is_none_or(|number| number != written && form == Pcgn::Json) {
                builder.note(Fact::new("unknown_player", stated.place()).named(written).values((), number));
            }
        }
        let Some(text) = move_of(json).and_then(Json::as_str).map(Piece::whole) else { return entry };
        let mut parser = Parser::default();
        entry.phrase = if form == Pcgn::Sheet { parser.handwritten(text) } else { parser.standard(text) };
        match parser.slip.map(|slip| (slip.problem, slip.at, slip.expected)) {
            Some((Problem::Case, ..)) if form == Pcgn::Sheet => {}
            Some((Problem::Case, at, expected)) => builder.note(entry.mend("move_spelling", at, Some(expected))),
            Some((Problem::Spelling, at, expected)) => builder.note(entry.mend("unreadable_move", at, Some(expected))),
            Some((Problem::Syntax, at, expected)) => {
                builder.note(entry.fact("unreadable_move", at).values((), expected))
            }
            None => {}
        }
        entry
    }

    pub fn text(&self) -> Piece<'a> {
        Piece::whole(self.value.as_str().unwrap_or_default())
    }

    /// About part of the move, which is its `name`.
    pub fn fact(&self, kind: &'static str, part: Piece) -> Fact {
        Fact::new(kind, self.value.place()).named(part.text).span(self.span_of(part).filter(|_| !part.is_empty()))
    }

    /// Likewise, with what is `expected` in its stead and the edit that puts it there.
    pub fn mend(&self, kind: &'static str, part: Piece, better: Option<&str>) -> Fact {
        let repair = better.map(|better| self.edit(part, better));
        Fact { repair, ..self.fact(kind, part).values(part.text, better) }
    }

    pub fn edit(&self, part: Piece, better: &str) -> (Span, String) {
        let is_quoted = self.value.as_str().is_some_and(|text| text.len() != self.value.written().len());
        match self.span_of(part).filter(|_| !is_quoted || !better.contains(['"', '\\'])) {
            Some(span) => (span, better.to_owned()),
            None => {
                let mut text = self.value.as_str().unwrap_or_default().to_owned();
                text.replace_range(part.range(), better);
                (self.value.span(), Value::from(text).to_string())
            }
        }
    }

    /// None in a JSON string with escapes, whose letters are not where the text's are.
    fn span_of(&self, part: Piece) -> Option<Span> {
        let (written, text) = (self.value.written(), self.value.as_str()?);
        let quotes = written.len().checked_sub(text.len()).filter(|&quotes| quotes == 0 || !written.contains('\\'))?;
        let start = self.value.span().range().start + quotes / 2 + part.start;
        Some((start..start + part.text.len()).into())
    }
}
