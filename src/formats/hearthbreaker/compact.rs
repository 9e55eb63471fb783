//! Parses the compact form into the tree of the complete form. A line at fault is read as far as it goes.

use serde_json::{Value, json};

use super::directive::{Directive, slip};
use super::fields::class_key;
use crate::formats::text::Piece;
use crate::replay::Fact;
use crate::source::{Document, DocumentBuilder, Limits, Place, SourceError, Span};

/// The tree, and what could not go into it.
pub(super) fn parse(text: &str, limits: &Limits) -> Result<(Document, Vec<Fact>), SourceError> {
    let lines = || Piece::whole(text).lines().map(|line| line.before(';')).filter(|line| !line.is_empty());
    SourceError::check("events", lines().count(), limits.events)?;
    SourceError::check("values", text.matches(',').count(), limits.values)?;
    let mut parser = Parser { tree: DocumentBuilder::new(text.to_owned()), slips: Vec::new(), faulty: Vec::new() };
    let directives: Vec<Directive> = lines().map(|line| parser.directive(line)).collect();
    let (opening, play) = directives.split_at(first_move(&directives).unwrap_or(directives.len()));
    parser.tree.begin_object("", 0..text.len());
    parser.header(&directives, opening);
    parser.moves(play);
    Ok((parser.tree.finish(), parser.slips))
}

/// An unknown directive is taken for a move, unless more of the header follows it.
fn first_move(directives: &[Directive]) -> Option<usize> {
    let last_header = directives.iter().rposition(|directive| directive.name.is_some_and(is_header));
    (0..).zip(directives).position(|(at, directive)| {
        directive.name.map_or(Some(at) > last_header, |name| !is_header(name) && name != "random")
    })
}

fn is_header(name: &str) -> bool {
    matches!(name, "deck" | "keep")
}

fn named<'a, 'b>(directives: &'a [Directive<'b>], name: &'a str) -> impl Iterator<Item = &'a Directive<'b>> + Clone {
    directives.iter().filter(move |directive| directive.name == Some(name))
}

/// Where a list of directives is: at its first, or at the start of the text.
fn first_span<'a>(mut directives: impl Iterator<Item = &'a Directive<'a>>) -> Span {
    directives.next().map(|first| first.whole.span()).unwrap_or_default()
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
        self.faulty.extend(slip.is_some().then_some(line.start));
        self.slips.extend(slip);
        directive
    }

    fn expected(&mut self, directive: &Directive, at: Piece, what: &str) {
        if self.faulty.binary_search(&directive.whole.start).is_err() {
            self.slips.push(slip("syntax", if at.is_empty() { directive.whole } else { at }, what));
        }
    }

    fn header(&mut self, all: &[Directive], opening: &[Directive]) {
        self.tree.begin_object("header", first_span(all.iter()));
        self.tree.begin_array("decks", first_span(named(all, "deck")));
        named(all, "deck").for_each(|deck| self.deck(deck));
        self.tree.end();
        self.tree.begin_array("keep", first_span(named(all, "keep")));
        for keep in named(all, "keep") {
            self.tree.begin_array("", keep.whole.span());
            keep.arguments.iter().for_each(|&index| self.number(keep, "", index, "a position in the hand"));
            self.tree.end();
        }
        self.tree.end();
        if named(opening, "random").next().is_some() {
            self.tree.begin_array("random", first_span(named(opening, "random")));
            for random in named(opening, "random") {
                random.arguments.iter().for_each(|&number| self.random_number(random, number));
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
        for late in play.iter().filter(|directive| directive.name.is_some_and(is_header)) {
            self.slips.push(Fact::new("late_header", Place::default()).span(late.whole.span()).named(late.word.text));
        }
        self.tree.begin_array("moves", first_span(play.iter()));
        for group in play.chunk_by(|_, next| next.name.is_some_and(|name| name == "random" || is_header(name))) {
            let [directive, following @ ..] = group else { continue };
            self.tree.begin_object("", directive.whole.span());
            if let Some(name) = directive.name {
                self.tree.value("name", &if name == "summon" { "play" } else { name }.into(), directive.word.span());
                self.arguments(directive, name);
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
        self.tree.end();
    }

    fn arguments(&mut self, directive: &Directive, name: &str) {
        let (keys, required, usage): (&[&str], usize, &str) = match name {
            "play" => (&["card", "target"], 1, "play(card[:option][, target])"),
            "summon" => (&["card", "index", "target"], 2, "summon(card[:option], position[, target])"),
            "attack" => (&["character", "target"], 2, "attack(attacker, target)"),
            "power" => (&["target"], 0, "power([target])"),
            _ => (&[], 0, "no arguments"),
        };
        if !(required..=keys.len()).contains(&directive.arguments.len()) {
            return self.expected(directive, directive.whole, usage);
        }
        for (&key, &argument) in keys.iter().zip(&directive.arguments) {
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
        let card = with_number(written, "option").and_then(|(index, mut card)| {
            card["card_index"] = index.text.parse::<i64>().ok()?.into();
            Some(card)
        });
        match card.filter(|card| card["option"].as_i64().is_none_or(|option| option >= 0)) {
            Some(card) => self.tree.value("card", &card, written.span()),
            None => self.expected(directive, written, "a position in the hand, such as 2 or 2:0"),
        }
    }

    fn character(&mut self, directive: &Directive, key: &str, written: Piece) {
        let is_word = |player: Piece| player.text.starts_with(char::is_alphabetic);
        let Some((player, minion)) = with_number(written, "minion").filter(|(player, _)| is_word(*player)) else {
            return self.expected(directive, written, "a character, such as p1 or p2:0");
        };
        self.tree.begin_object(key, written.span());
        self.tree.value("player", &player.text.into(), player.span());
        minion.get("minion").into_iter().for_each(|minion| self.tree.value("minion", minion, written.span()));
        self.tree.end();
    }
}

/// Reads `head[:number]`. The number goes into an object under `key`.
fn with_number<'a>(written: Piece<'a>, key: &str) -> Option<(Piece<'a>, Value)> {
    match written.split_once(':') {
        Some((head, number)) => Some((head, json!({ key: number.text.parse::<i64>().ok()? }))),
        None => Some((written, json!({}))),
    }
}
