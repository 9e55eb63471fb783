//! What an incomplete formation lacks, why, and what could supply it.

use std::rc::Rc;

use super::detection::{Gap, names};
use super::detector::Look;
use super::holdings::Held;
use super::solve::{Lineup, Member, Output, Scene};
use super::subject::Subject;
use super::template::{Nodes, Role, Template, Zone, has};
use crate::board::Piece;
use crate::cards::Card;
use crate::pack::PackError;
use crate::replay::CardText;

/// The tag whose `subject` says what a card can search the library for.
const SEARCH_TAG: &str = "searches_library";
/// What a card in an unseen library may be, when its node names no card or type.
const USUAL_TYPES: [&str; 3] = ["Creature", "Artifact", "Enchantment"];

pub struct Inquiry<'a> {
    pub look: &'a Look<'a>,
    pub position: usize,
    /// Every card in every node that it could fill.
    pub all: &'a Lineup<'a>,
    pub lineup: &'a Lineup<'a>,
    pub fails_to_loop: bool,
}

impl Inquiry<'_> {
    fn template(&self) -> &Template {
        &self.look.index.catalog.templates[self.position]
    }

    pub fn gaps(&self, present: Nodes) -> Result<Vec<Gap>, PackError> {
        let template = self.template();
        if template.required & !present == 0 {
            return Ok(Vec::new());
        }
        let held = self.look.holdings(&[Zone::Battlefield, Zone::Hand, Zone::Command, Zone::Graveyard, Zone::Exile]);
        (0..template.nodes.len())
            .filter(|&node| has(template.required & !present, node))
            .map(|node| self.gap(node, &held))
            .collect()
    }

    fn gap(&self, node: usize, held: &[Held]) -> Result<Gap, PackError> {
        let (board, template) = (self.look.board, self.template());
        let (mut placed, mut elsewhere) = (Vec::new(), Vec::new());
        for card in held {
            let mut fits = card.fits_in(self.position).filter(|fit| would_fill(template, fit.node, node));
            match fits.next() {
                Some(fit) if card.is_in_place(fit) => placed.push(card),
                Some(fit) if self.look.passes(template, fit.node, card.piece)? && self.suits(node, card, held) => {
                    elsewhere.push(card);
                }
                _ => {}
            }
        }
        let is_at_hand = |zone| zone == Zone::Hand || (zone == Zone::Command && template.nodes[node].is_played());
        let at_hand = elsewhere.iter().filter(|card| card.zone.is_some_and(is_at_hand));
        Ok(Gap {
            node: template.nodes[node].id.clone(),
            wanted: template.nodes[node].label.clone(),
            reason: self.reason(node, &placed, &elsewhere)?,
            in_hand: names(board, at_hand.map(|card| card.piece)),
            tutors: names(board, self.tutors(node, held)),
        })
    }

    /// Whether the card would keep its place beside the cards that are there, and close a loop that has to be closed.
    fn suits(&self, node: usize, card: &Held, held: &[Held]) -> bool {
        const NEWCOMER: usize = usize::MAX;
        let fit = card.fits_in(self.position).find(|fit| would_fill(self.template(), fit.node, node));
        let Some(member) = fit.and_then(|fit| self.look.member(NEWCOMER, card, fit, held)) else { return false };
        let (mut lineup, template) = (self.lineup.clone(), self.template());
        let (before, scene) = (lineup.present(template), Scene::new(template, self.look.board, self.look.player, true));
        lineup.nodes[member.fit.node].push(Member { zone: None, ..member });
        lineup.narrow(&scene);
        let present = lineup.present(template);
        let must_loop = template.output.must_loop && template.required & !present == 0;
        lineup.nodes[member.fit.node].iter().any(|member| member.card == NEWCOMER)
            && before & !present == 0
            && (!must_loop || Output::of(&scene, &lineup).value.is_infinite())
    }

    fn reason(&self, index: usize, placed: &[&Held], elsewhere: &[&Held]) -> Result<String, PackError> {
        let (template, able) = (self.template(), &self.all.nodes[index]);
        let list = |pieces: &mut dyn Iterator<Item = Piece>| names(self.look.board, pieces).join(", ");
        let least = template.nodes[index].least;
        Ok(if self.fails_to_loop {
            format!("with {} the loop does not come out ahead", list(&mut able.iter().map(|member| member.piece)))
        } else if !able.is_empty() && able.len() < least {
            format!("it takes {least} cards and has {}", able.len())
        } else if !able.is_empty() {
            format!("{} cannot fill it and the other nodes at once", list(&mut able.iter().map(|member| member.piece)))
        } else if let Some(zone) = elsewhere.first().and_then(|card| card.zone) {
            let there = elsewhere.iter().filter(|card| card.zone == Some(zone));
            format!("{} would do, but not from the {}", list(&mut there.map(|card| card.piece)), zone.name())
        } else if let Some(first) = placed.first() {
            let why = match self.look.passes(template, index, first.piece)? {
                true => "the other pieces do not apply to",
                false => "its `when` or `token` turns down",
            };
            format!("{why} {}", list(&mut placed.iter().map(|card| card.piece)))
        } else {
            "no card matches".to_owned()
        })
    }

    /// The template's own tutors, and any other card at hand that searches for something that would do.
    fn tutors(&self, node: usize, held: &[Held]) -> Vec<Piece> {
        let (board, template) = (self.look.board, self.template());
        let search = board.game.library.tags().id(SEARCH_TAG);
        let subjects = |piece: Piece| -> Vec<Subject> {
            let abilities = board.facts(piece).zip(search).map(|(card, tag)| card.abilities(tag)).unwrap_or_default();
            let is_spent = |text: &str| {
                text.starts_with("when ~ enters")
                    && board
                        .object(piece)
                        .is_some_and(|object| board.replay().has_role(object.zone(), Zone::Battlefield.role()))
            };
            abilities
                .into_iter()
                .filter(|(text, _)| !is_spent(text))
                .map(|(_, words)| Subject::read(words.unwrap_or_default()))
                .collect()
        };
        let is_own = |piece: Piece| {
            let mut tutors = self.all.nodes.iter().zip(&template.nodes).filter(|(_, node)| node.role == Role::Tutor);
            tutors.any(|(members, _)| members.iter().any(|member| member.piece == piece))
        };
        let at_hand = held
            .iter()
            .filter(|card| matches!(card.zone, None | Some(Zone::Hand | Zone::Battlefield)) || is_own(card.piece));
        let searchers = at_hand.map(|card| (card.piece, subjects(card.piece)));
        let searchers: Vec<_> = searchers.filter(|(piece, subjects)| !subjects.is_empty() || is_own(*piece)).collect();
        let Some(targets) = (!searchers.is_empty()).then(|| self.targets(node, held)).flatten() else {
            return Vec::new();
        };
        let finds = |subject: &Subject| {
            subject.is_open() || targets.iter().any(|card| subject.describes(card, false, card.has_type("creature")))
        };
        searchers
            .into_iter()
            .filter(|(_, subjects)| subjects.is_empty() || subjects.iter().any(finds))
            .map(|(piece, _)| piece)
            .collect()
    }

    /// The cards that a search could be for. None if the library is known to hold none.
    fn targets(&self, node: usize, held: &[Held]) -> Option<Vec<Rc<Card>>> {
        let Look { board, player, is_deck, .. } = *self.look;
        let (filter, library) = (&self.template().nodes[node].filter, board.library(player));
        let is_known = library.unseen <= 0
            && !library.pieces.is_empty()
            && library.pieces.iter().all(|piece| piece.card.is_some());
        if is_known && !is_deck {
            let cards = self.look.holdings(&[Zone::Library]).into_iter().filter(|card| self.suits(node, card, held));
            let cards: Vec<_> = cards.filter_map(|card| board.facts(card.piece).cloned()).collect();
            return (!cards.is_empty()).then_some(cards);
        }
        let named = filter.names.iter().map(|(name, _)| CardText { name: name.clone(), ..CardText::default() });
        let is_open = filter.names.is_empty() && filter.types.is_empty();
        let is_allowed = |kind: &&str| is_open && !filter.not_types.iter().any(|not| not.eq_ignore_ascii_case(kind));
        let kinds = filter.types.iter().map(String::as_str).chain(USUAL_TYPES.into_iter().filter(is_allowed));
        let typed = kinds.map(|kind| CardText { type_line: Some(kind.to_owned()), ..CardText::default() });
        Some(named.chain(typed).map(|card| board.game.library.card(&card)).collect())
    }
}

fn would_fill(template: &Template, node: usize, gap: usize) -> bool {
    node == gap || template.nodes[node].stands_in_for == Some(gap)
}
