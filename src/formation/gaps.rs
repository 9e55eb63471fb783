//! What an incomplete formation lacks, why, and what could supply it.

use std::rc::Rc;

use super::detection::{Gap, names};
use super::fit::Fit;
use super::holdings::{Held, Holdings};
use super::picking::{describes, takes_any_card};
use super::solve::{Lineup, Member, Output, Scene};
use super::template::{Filter, Nodes, Role, Template, Zone, has};
use super::usage::is_on_arrival;
use crate::board::Piece;
use crate::cards::Card;
use crate::effects::Subject;
use crate::pack::PackError;
use crate::replay::CardText;

/// The tag whose `subject` says what a card can search the library for.
const SEARCH_TAG: &str = "searches_library";
/// What a card in an unseen library may be, when its node names no card or type.
const USUAL_TYPES: [&str; 3] = ["Creature", "Artifact", "Enchantment"];
const SEEN_ZONES: [Zone; 5] = [Zone::Battlefield, Zone::Hand, Zone::Command, Zone::Graveyard, Zone::Exile];

pub struct GapFinder<'a> {
    pub holdings: &'a Holdings<'a>,
    /// Of the template in its catalog.
    pub position: usize,
    /// Every card in every node that it could fill.
    pub all: &'a Lineup<'a>,
    pub lineup: &'a Lineup<'a>,
    pub fails_to_loop: bool,
}

/// A card that can search the library.
struct Searcher {
    piece: Piece,
    /// What for. Empty for one of the template's own tutors whose text does not say.
    subjects: Vec<Subject>,
}

impl GapFinder<'_> {
    fn template(&self) -> &Template {
        &self.holdings.cache.catalog.templates[self.position]
    }

    pub fn gaps(&self, present: Nodes) -> Result<Vec<Gap>, PackError> {
        let template = self.template();
        let missing = template.required & !present;
        let mut gaps = Vec::new();
        if missing == 0 {
            return Ok(gaps);
        }
        let held = self.holdings.cards_in(&SEEN_ZONES);
        for node in 0..template.nodes.len() {
            if has(missing, node) {
                gaps.push(self.gap(node, &held)?);
            }
        }
        Ok(gaps)
    }

    fn gap(&self, index: usize, held: &[Held]) -> Result<Gap, PackError> {
        let template = self.template();
        let node = &template.nodes[index];
        let mut in_place = Vec::new();
        let mut elsewhere = Vec::new();
        for card in held {
            let Some(fit) = self.fit_for(index, card) else { continue };
            if card.is_in_place(fit) {
                in_place.push(card);
            } else if self.holdings.passes(template, fit.node, card.piece)? && self.suits(index, card, held) {
                elsewhere.push(card);
            }
        }
        let at_hand = elsewhere.iter().filter(|card| match card.zone {
            Some(Zone::Hand) => true,
            Some(Zone::Command) => node.is_played(),
            _ => false,
        });
        Ok(Gap {
            node: node.id.clone(),
            wanted: node.label.clone(),
            reason: self.reason(index, &in_place, &elsewhere)?,
            in_hand: names(self.holdings.board, at_hand.map(|card| card.piece)),
            tutors: names(self.holdings.board, self.tutors(index, held)),
        })
    }

    /// The card's fit in the node, or in one that stands in for it.
    fn fit_for<'c>(&self, node: usize, card: &'c Held) -> Option<&'c Fit> {
        let nodes = &self.template().nodes;
        card.fits_in(self.position).find(|fit| fit.node == node || nodes[fit.node].stands_in_for == Some(node))
    }

    /// Whether the card would keep its place beside the cards that are there, and close a loop that has to be closed.
    fn suits(&self, node: usize, card: &Held, held: &[Held]) -> bool {
        const NEWCOMER: usize = usize::MAX;
        let Some(fit) = self.fit_for(node, card) else { return false };
        let Some(member) = self.holdings.member(NEWCOMER, card, fit, held) else { return false };
        let template = self.template();
        let scene = Scene::new(template, self.holdings.board, self.holdings.player, true);
        let mut lineup = self.lineup.clone();
        lineup.nodes[fit.node].push(Member { zone: None, ..member });
        lineup.narrow(&scene);

        let present = lineup.present(template);
        let stays = lineup.nodes[fit.node].iter().any(|member| member.card == NEWCOMER);
        let drives_others_out = self.lineup.present(template) & !present != 0;
        if !stays || drives_others_out {
            return false;
        }
        let must_loop = template.output.must_loop && template.required & !present == 0;
        !must_loop || Output::of(&scene, &lineup).value.is_infinite()
    }

    fn reason(&self, node: usize, in_place: &[&Held], elsewhere: &[&Held]) -> Result<String, PackError> {
        let able = &self.all.nodes[node];
        let able_pieces = able.iter().map(|member| member.piece);
        if self.fails_to_loop {
            return Ok(format!("with {} the loop does not come out ahead", self.list(able_pieces)));
        }
        if !able.is_empty() {
            let least = self.template().nodes[node].least;
            if able.len() < least {
                return Ok(format!("it takes {least} cards and has {}", able.len()));
            }
            return Ok(format!("{} cannot fill it and the other nodes at once", self.list(able_pieces)));
        }
        if let Some(zone) = elsewhere.first().and_then(|card| card.zone) {
            let there = elsewhere.iter().filter(|card| card.zone == Some(zone)).map(|card| card.piece);
            return Ok(format!("{} would do, but not from the {}", self.list(there), zone.name()));
        }
        let Some(first) = in_place.first() else { return Ok("no card matches".to_owned()) };
        let cards = self.list(in_place.iter().map(|card| card.piece));
        if self.holdings.passes(self.template(), node, first.piece)? {
            Ok(format!("the other pieces do not apply to {cards}"))
        } else {
            Ok(format!("its `when` or `token` turns down {cards}"))
        }
    }

    fn list(&self, pieces: impl Iterator<Item = Piece>) -> String {
        names(self.holdings.board, pieces).join(", ")
    }

    /// The template's own tutors, and any other card at hand that searches for something that would do.
    fn tutors(&self, node: usize, held: &[Held]) -> Vec<Piece> {
        let mut tutors = Vec::new();
        let searchers = self.searchers(held);
        if searchers.is_empty() {
            return tutors;
        }
        let Some(targets) = self.targets(node, held) else { return tutors };
        for Searcher { piece, subjects } in searchers {
            if subjects.is_empty() || subjects.iter().any(|subject| finds_any(subject, &targets)) {
                tutors.push(piece);
            }
        }
        tutors
    }

    fn searchers(&self, held: &[Held]) -> Vec<Searcher> {
        let mut searchers = Vec::new();
        for card in held {
            let is_own = self.is_own_tutor(card.piece);
            if !is_own && !matches!(card.zone, None | Some(Zone::Hand | Zone::Battlefield)) {
                continue;
            }
            let subjects = self.searched_for(card.piece);
            if is_own || !subjects.is_empty() {
                searchers.push(Searcher { piece: card.piece, subjects });
            }
        }
        searchers
    }

    fn is_own_tutor(&self, piece: Piece) -> bool {
        for (node, members) in self.template().nodes.iter().zip(&self.all.nodes) {
            if node.role == Role::Tutor && members.iter().any(|member| member.piece == piece) {
                return true;
            }
        }
        false
    }

    /// A permanent that searches as it enters has done so already.
    fn searched_for(&self, piece: Piece) -> Vec<Subject> {
        let board = self.holdings.board;
        let mut subjects = Vec::new();
        let Some(card) = board.facts(piece) else { return subjects };
        let Some(tag) = board.game.library.tags().id(SEARCH_TAG) else { return subjects };
        let has_entered = piece.object.is_some_and(|object| board.table().is_in(object, Zone::Battlefield.role()));
        for ability in card.abilities(tag) {
            if has_entered && card.read_logged(ability.text).abilities.iter().any(|own| is_on_arrival(own)) {
                continue;
            }
            subjects.push(ability.subject.map_or(Subject::Each(Vec::new()), |words| card.read_subject(words)));
        }
        subjects
    }

    /// The cards that a search could be for. None if the library is known to hold none.
    fn targets(&self, node: usize, held: &[Held]) -> Option<Vec<Rc<Card>>> {
        let board = self.holdings.board;
        let library = board.library(self.holdings.player);
        let is_known = library.unseen <= 0
            && !library.pieces.is_empty()
            && library.pieces.iter().all(|piece| piece.card.is_some());
        if !is_known || self.holdings.is_deck {
            let imagined = imagined_cards(&self.template().nodes[node].filter);
            return Some(imagined.iter().map(|card| board.game.library.card(card)).collect());
        }
        let mut cards = Vec::new();
        for card in self.holdings.cards_in(&[Zone::Library]) {
            if self.suits(node, &card, held) {
                cards.extend(board.facts(card.piece).cloned());
            }
        }
        if cards.is_empty() { None } else { Some(cards) }
    }
}

fn finds_any(subject: &Subject, targets: &[Rc<Card>]) -> bool {
    takes_any_card(subject) || targets.iter().any(|card| describes(subject, card))
}

/// What an unseen library might hold for a node: the cards that it names, and a blank card of each type that it takes.
fn imagined_cards(filter: &Filter) -> Vec<CardText> {
    let mut types: Vec<&str> = filter.types.iter().map(String::as_str).collect();
    if filter.names.is_empty() && types.is_empty() {
        types.extend(USUAL_TYPES);
        types.retain(|usual| !filter.not_types.iter().any(|barred| barred.eq_ignore_ascii_case(usual)));
    }
    let mut cards = Vec::new();
    for (name, _) in &filter.names {
        cards.push(CardText { name: name.clone(), ..CardText::default() });
    }
    for type_line in types {
        cards.push(CardText { type_line: Some(type_line.to_owned()), ..CardText::default() });
    }
    cards
}
