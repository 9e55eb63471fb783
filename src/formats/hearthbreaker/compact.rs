//! Parses the compact form into the tree of the complete form. A line at fault is read as far as it goes.

use serde_json::{Value, json};

use super::directive::{Directive, lines, slip};
use super::facts::LateHeader;
use super::fields::class_key;
use crate::formats::text::Piece;
use crate::replay::Fact;
use crate::source::{Document, DocumentBuilder, Limits, Place, SourceError, Span};

/// The tree, and what could not go into it.
pub(super) fn parse(text: &str, limits: &Limits) -> Result<(Document, Vec<Fact>), SourceError> {
    let whole = Piece::whole(text);
    SourceError::check("events", lines(whole).count(), limits.events)?;
    SourceError::check("values", text.matches(',').count(), limits.values)?;
    let mut parser = Parser { tree: DocumentBuilder::new(text.to_owned()), slips: Vec::new(), faulty: Vec::new() };
    let directives: Vec<Directive> = lines(whole).map(|line| parser.directive(line)).collect();
    let (opening, play) = directives.split_at(opening_length(&directives));
    parser.tree.begin_object("", 0..text.len());
    parser.header(&directives, opening);
    parser.moves(play);
    Ok((parser.tree.finish(), parser.slips))
}

/// How many directives come before the first move. An unknown one is a move, unless more of the header follows it.
fn opening_length(directives: &[Directive]) -> usize {
    let last_header = directives.iter().rposition(Directive::is_header);
    for (at, directive) in directives.iter().enumerate() {
        let is_move = match directive.name {
            Some(_) => !directive.is_header() && !directive.is_random(),
            None => last_header.is_none_or(|last| at > last),
        };
        if is_move {
            return at;
        }
    }
    directives.len()
}

fn named<'a, 'b>(directives: &'a [Directive<'b>], name: &'a str) -> impl Iterator<Item = &'a Directive<'b>> {
    directives.iter().filter(move |directive| directive.name == Some(name))
}

/// Where a list of directives is: at its first, or at the start of the text.
fn first_span<'a>(mut directives: impl Iterator<Item = &'a Directive<'a>>) -> Span {
    directives.next().map(|first| first.whole.span()).unwrap_or_default()
}

/// The arguments that a move takes.
struct Signature {
    /// Where each goes in the complete form.
    keys: &'static [&'static str],
    required: usize,
    usage: &'static str,
}

fn signature(name: &str) -> Signature {
    match name {
        "play" => Signature { keys: &["card", "target"], required: 1, usage: "play(card[:option][, target])" },
        "summon" => Signature {
            keys: &["card", "index", "target"],
            required: 2,
            usage: "summon(card[:option], position[, target])",
        },
        "attack" => Signature { keys: &["character", "target"], required: 2, usage: "attack(attacker, target)" },
        "power" => Signature { keys: &["target"], required: 0, usage: "power([target])" },
        _ => Signature { keys: &[], required: 0, usage: "no arguments" },
    }
}

struct Parser {
    tree: DocumentBuilder,
    slips: Vec<Fact>,
    /// Where each line starts whose name or brackets have a slip. Its arguments then get none.
    faulty: Vec<usize>,
}

impl Parser {
    fn directive<'a>(&mut self, line: Piece<'a>) -> Directive<'a> {
        let (directive, slip) = Directive::read(line);
        if let Some(slip) = slip {
            self.faulty.push(line.start);
            self.slips.push(slip.at(Place::default()));
        }
        directive
    }

    fn expected(&mut self, directive: &Directive, at: Piece, what: &str) {
        if self.faulty.binary_search(&directive.whole.start).is_err() {
            let at = if at.is_empty() { directive.whole } else { at };
            self.slips.push(slip("syntax", at, what).at(Place::default()));
        }
    }

    /// A `deck` or `keep` counts wherever it stands, but a `random` only in the opening.
    fn header(&mut self, all: &[Directive], opening: &[Directive]) {
        self.tree.begin_object("header", first_span(all.iter()));
        self.tree.begin_array("decks", first_span(named(all, "deck")));
        for deck in named(all, "deck") {
            self.deck(deck);
        }
        self.tree.end();
        self.tree.begin_array("keep", first_span(named(all, "keep")));
        for keep in named(all, "keep") {
            self.tree.begin_array("", keep.whole.span());
            for &index in &keep.arguments {
                self.number(keep, "", index, "a position in the hand");
            }
            self.tree.end();
        }
        self.tree.end();
        if opening.iter().any(Directive::is_random) {
            self.tree.begin_array("random", first_span(named(opening, "random")));
            for random in named(opening, "random") {
                for &number in &random.arguments {
                    self.random_number(random, number);
                }
            }
            self.tree.end();
        }
        self.tree.end();
    }

    fn deck(&mut self, deck: &Directive) {
        self.tree.begin_object("", deck.whole.span());
        if let Some(class) = deck.arguments.first() {
            self.tree.value(class_key(class.text), &class.text.into(), class.span());
        }
        self.tree.begin_array("cards", deck.whole.span());
        for &card in deck.arguments.iter().skip(1) {
            if card.is_empty() {
                self.expected(deck, card, "a card's name after each comma");
            } else {
                self.tree.value("", &card.text.into(), card.span());
            }
        }
        self.tree.end();
        self.tree.end();
    }

    fn moves(&mut self, play: &[Directive]) {
        for late in play.iter().filter(|directive| directive.is_header()) {
            let fact = LateHeader { name: late.word.text.to_owned(), span: late.whole.span() };
            self.slips.push(fact.at(Place::default()));
        }
        self.tree.begin_array("moves", first_span(play.iter()));
        for group in play.chunk_by(|_, next| next.is_random() || next.is_header()) {
            if let [directive, following @ ..] = group {
                self.one_move(directive, following);
            }
        }
        self.tree.end();
    }

    /// Each `random` that follows a move belongs to it.
    fn one_move(&mut self, directive: &Directive, following: &[Directive]) {
        self.tree.begin_object("", directive.whole.span());
        if let Some(name) = directive.name {
            let full_name = if name == "summon" { "play" } else { name };
            self.tree.value("name", &full_name.into(), directive.word.span());
            self.arguments(directive, &signature(name));
        }
        self.tree.begin_array("random", directive.whole.span());
        for random in named(following, "random") {
            for &choice in &random.arguments {
                if choice.text.starts_with(char::is_alphabetic) {
                    self.character(random, "", choice);
                } else {
                    self.random_number(random, choice);
                }
            }
        }
        self.tree.end();
        self.tree.end();
    }

    fn arguments(&mut self, directive: &Directive, signature: &Signature) {
        if !(signature.required..=signature.keys.len()).contains(&directive.arguments.len()) {
            return self.expected(directive, directive.whole, signature.usage);
        }
        for (&key, &argument) in signature.keys.iter().zip(&directive.arguments) {
            match key {
                "card" => self.card(directive, argument),
                "index" => self.number(directive, key, argument, "a position on the board"),
                _ => self.character(directive, key, argument),
            }
        }
    }

    fn number(&mut self, directive: &Directive, key: &str, written: Piece, what: &str) {
        match written.text.parse::<i64>() {
            Ok(number) => self.tree.value(key, &number.into(), written.span()),
            Err(_) => self.expected(directive, written, what),
        }
    }

    fn random_number(&mut self, directive: &Directive, written: Piece) {
        if written.text.starts_with('-') {
            return self.expected(directive, written, "a number from 0 up");
        }
        self.number(directive, "", written, "a number from 0 up");
    }

    fn card(&mut self, directive: &Directive, written: Piece) {
        match read_card(written) {
            Some(card) => self.tree.value("card", &card, written.span()),
            None => self.expected(directive, written, "a position in the hand, such as 2 or 2:0"),
        }
    }

    fn character(&mut self, directive: &Directive, key: &str, written: Piece) {
        match split_number(written) {
            Some((player, minion)) if player.text.starts_with(char::is_alphabetic) => {
                self.tree.begin_object(key, written.span());
                self.tree.value("player", &player.text.into(), player.span());
                if let Some(minion) = minion {
                    self.tree.value("minion", &minion.into(), written.span());
                }
                self.tree.end();
            }
            _ => self.expected(directive, written, "a character, such as p1 or p2:0"),
        }
    }
}

/// Reads `index[:option]`.
fn read_card(written: Piece) -> Option<Value> {
    let (index, option) = split_number(written)?;
    let index: i64 = index.text.parse().ok()?;
    match option {
        None => Some(json!({"card_index": index})),
        Some(option @ 0..) => Some(json!({"option": option, "card_index": index})),
        Some(_) => None,
    }
}

/// Reads `head[:number]`. None if what follows the colon is no number.
fn split_number(written: Piece) -> Option<(Piece, Option<i64>)> {
    match written.split_once(':') {
        Some((head, number)) => Some((head, Some(number.text.parse().ok()?))),
        None => Some((written, None)),
    }
}
