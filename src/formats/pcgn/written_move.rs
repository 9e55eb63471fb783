//! One item of `game`: its player, its move, and where in the file each part of that is.

use serde_json::Value;

use super::Pcgn;
use super::facts::{MoveSpelling, UnknownPlayer, UnreadableMove};
use super::phrase::{Parser, Phrase, Problem, Slip, split_ability};
use super::players::{find_player, plain_text, player_number};
use crate::formats::text::Piece;
use crate::replay::{Fact, ReplayBuilder};
use crate::source::{Json, Place, Span};
use crate::table::PlayerId;

pub(super) struct WrittenMove<'a> {
    /// The whole item.
    pub json: Json<'a>,
    /// The move's text, or else the whole item.
    value: Json<'a>,
    /// None where a sheet leaves it out, or it is at fault.
    pub player: Option<PlayerId>,
    /// None if it cannot be read.
    pub phrase: Option<Phrase<'a>>,
}

/// PCGN's text says `move`, and its example `event`.
fn move_of(entry: Json) -> Option<Json> {
    entry.get("move").or_else(|| entry.get("event"))
}

/// The number that an item of `game` gives its ability, if it is a sound one.
pub fn ability_number(entry: Json) -> Option<u32> {
    let (_, written) = split_ability(Piece::whole(move_of(entry)?.as_str()?));
    let number = written?.text.parse().ok()?;
    if number > 0 { Some(number) } else { None }
}

fn read_player(stated: Json, form: Pcgn, builder: &mut ReplayBuilder) -> Option<PlayerId> {
    let written = plain_text(stated);
    let player = find_player(&builder.replay, written);
    let number = player.map(|player| player_number(player).to_string());
    let is_sound = match form {
        Pcgn::Json => number.as_deref() == Some(written),
        Pcgn::Sheet => number.is_some(),
    };
    if !is_sound {
        builder.note(UnknownPlayer { name: written.to_owned(), expected: number, span: None }.at(stated.place()));
    }
    player
}

impl<'a> WrittenMove<'a> {
    pub fn read(json: Json<'a>, form: Pcgn, builder: &mut ReplayBuilder) -> Self {
        let mut written = Self { json, value: move_of(json).unwrap_or(json), player: None, phrase: None };
        if let Some(stated) = json.get("player") {
            written.player = read_player(stated, form, builder);
        }
        let Some(text) = move_of(json).and_then(Json::as_str) else { return written };
        let mut parser = Parser::default();
        written.phrase = match form {
            Pcgn::Json => parser.standard(Piece::whole(text)),
            Pcgn::Sheet => parser.handwritten(Piece::whole(text)),
        };
        if let Some(Slip { at, problem, expected }) = parser.slip {
            match problem {
                Problem::Case if form == Pcgn::Sheet => {}
                Problem::Case => builder.note(written.unofficial_spelling(at, expected)),
                Problem::Spelling => builder.note(written.misspelt_keyword(at, expected)),
                Problem::Syntax => builder.note(written.unreadable(at, expected)),
            }
        }
        written
    }

    pub fn text(&self) -> Piece<'a> {
        Piece::whole(self.value.as_str().unwrap_or_default())
    }

    /// Of the move's text.
    pub fn place(&self) -> Place {
        self.value.place()
    }

    /// Of its player, if it names one.
    pub fn player_place(&self) -> Place {
        self.json.get("player").unwrap_or(self.value).place()
    }

    /// `turn>next`, or a sheet's `T3`.
    pub fn changes_turn(&self) -> bool {
        matches!(self.phrase, Some(Phrase::NextTurn | Phrase::NumberedTurn(_)))
    }

    pub fn is_next_turn(&self) -> bool {
        matches!(self.phrase, Some(Phrase::NextTurn))
    }

    pub fn turn_number(&self) -> Option<u32> {
        match self.phrase {
            Some(Phrase::NumberedTurn(number)) => Some(number),
            _ => None,
        }
    }

    pub fn unofficial_spelling(&self, word: Piece, official: &str) -> Fact {
        let fact = MoveSpelling {
            name: word.text.to_owned(),
            stated: word.text.to_owned(),
            expected: official.to_owned(),
            span: self.span(word),
            repair: self.edit(word, official),
        };
        fact.at(self.place())
    }

    fn misspelt_keyword(&self, word: Piece, expected: &'static str) -> Fact {
        let fact = UnreadableMove {
            name: word.text.to_owned(),
            stated: Some(word.text.to_owned()),
            expected,
            span: self.span(word),
            repair: Some(self.edit(word, expected)),
        };
        fact.at(self.place())
    }

    pub fn unreadable(&self, part: Piece, expected: &'static str) -> Fact {
        let name = part.text.to_owned();
        UnreadableMove { name, stated: None, expected, span: self.span(part), repair: None }.at(self.place())
    }

    /// What a finding about part of the move underlines. None stands for the whole move.
    pub fn span(&self, part: Piece) -> Option<Span> {
        if part.is_empty() { None } else { self.span_in_file(part) }
    }

    /// Writes `better` in place of part of the move. Where that involves JSON's escapes, it rewrites the whole string.
    pub fn edit(&self, part: Piece, better: &str) -> (Span, String) {
        let is_quoted = self.value.as_str().is_some_and(|text| text.len() != self.value.written().len());
        let needs_escapes = is_quoted && better.contains(['"', '\\']);
        if !needs_escapes && let Some(span) = self.span_in_file(part) {
            return (span, better.to_owned());
        }
        let mut text = self.value.as_str().unwrap_or_default().to_owned();
        text.replace_range(part.range(), better);
        (self.value.span(), Value::from(text).to_string())
    }

    /// None in a JSON string with escapes, whose letters are not where the text's are.
    fn span_in_file(&self, part: Piece) -> Option<Span> {
        let written = self.value.written();
        let quotes = written.len().checked_sub(self.value.as_str()?.len())?;
        if quotes > 0 && written.contains('\\') {
            return None;
        }
        let start = self.value.span().range().start + quotes / 2 + part.start;
        Some((start..start + part.text.len()).into())
    }
}
