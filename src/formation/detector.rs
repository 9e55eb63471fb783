//! Looks for formations among one player's cards.

use std::cell::RefCell;
use std::rc::{Rc, Weak};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::catalog::Catalog;
use super::detection::{Detection, FoundNode, Gap, names};
use super::fit::{Fit, Fits, Index};
use super::gaps::Inquiry;
use super::holdings::{self, Held};
use super::predicates::Predicates;
use super::solve::{Lineup, Member, Scene, best_lineup};
use super::subject::Subject;
use super::template::{Nodes, Role, Template, Zone, has};
use crate::board::{Board, Piece, Pile};
use crate::cards::TagId;
use crate::load::{CardLibrary, Game};
use crate::pack::PackError;
use crate::script::Value;
use crate::table::{CardId, PlayerId};

/// Formulas read the detections as `mine.formations` and `theirs.formations`.
pub const SCRIPT_NAME: &str = "formations";

/// Which formations to report.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Scope<'a> {
    /// Those complete enough to have an output.
    Working,
    /// Also those one piece short: well begun, with the last in hand, or made of named cards.
    Near,
    /// Those at least this complete.
    From(f64),
    /// This one, however little of it there is.
    Only(&'a str),
}

/// One worker's view of the catalog.
pub struct Detector {
    index: Index,
    predicates: Predicates,
    /// For the file last seen, what each player's decklist adds.
    owners: RefCell<(Weak<Game>, Rc<[Owner]>)>,
}

/// A deck owner's own combos, and the cards that their own tags give other fits.
#[derive(Default)]
struct Owner {
    combos: Option<Index>,
    tagged: FxHashMap<CardId, Fits>,
}

/// One look at one player's cards.
pub(super) struct Look<'a> {
    pub index: &'a Index,
    pub board: &'a Rc<Board>,
    pub player: PlayerId,
    pub is_deck: bool,
    predicates: &'a Predicates,
    tagged: Option<&'a FxHashMap<CardId, Fits>>,
}

impl Detector {
    /// Fails on any mistake in the user's formations, whichever games come.
    pub fn new(library: &Rc<CardLibrary>) -> Result<Self, PackError> {
        Self::of(library, Catalog::shared(&library.setup.pack)?, false)
    }

    pub(super) fn of(library: &Rc<CardLibrary>, catalog: Arc<Catalog>, thorough: bool) -> Result<Self, PackError> {
        let predicates = Predicates::new(library, thorough);
        let scripts =
            catalog.templates.iter().flat_map(|template| &template.nodes).filter_map(|node| node.filter.when.as_ref());
        scripts
            .filter(|when| thorough || !when.file.is_built_in())
            .try_for_each(|when| predicates.compile(when).map(drop))?;
        Ok(Self { index: Index::new(catalog, library.tags()), predicates, owners: RefCell::default() })
    }

    pub fn catalog(&self) -> &Arc<Catalog> {
        &self.index.catalog
    }

    /// The player's formations on a board, as far as its viewer can see, in the order of the catalog.
    pub fn detect(&self, board: &Rc<Board>, player: PlayerId, scope: Scope) -> Result<Vec<Detection>, PackError> {
        self.search(board, player, scope, false)
    }

    /// What the player's deck can assemble. Each node lists every card that could fill it.
    pub fn detect_in_deck(
        &self,
        board: &Rc<Board>,
        player: PlayerId,
        scope: Scope,
    ) -> Result<Vec<Detection>, PackError> {
        self.search(board, player, scope, true)
    }

    /// The working formations, as formulas see them.
    pub fn for_scripts(&self, board: &Rc<Board>, player: PlayerId) -> Result<Value, PackError> {
        let entry = |found: Detection| {
            let output = found.output.as_ref()?;
            let word = |word: &str| Value::plain(&word.into());
            Some(Value::map([
                ("id", word(&found.template.id)),
                ("completeness", Value::number(found.completeness)),
                ("output_type", word(found.template.output.kind.name())),
                ("value", Value::number(output.value)),
                ("iterations", Value::number(output.iterations)),
                ("limiter", word(output.limiter.name())),
                ("repeatability", word(output.repeatability.name())),
                ("lethal", Value::plain(&output.lethal.into())),
                ("protection", Value::number(output.protection)),
                ("cards", Value::cards(board, Pile::from_iter(found.pieces()))),
            ]))
        };
        Ok(Value::list(self.detect(board, player, Scope::Working)?.into_iter().filter_map(entry)))
    }

    fn search(
        &self,
        board: &Rc<Board>,
        player: PlayerId,
        scope: Scope,
        is_deck: bool,
    ) -> Result<Vec<Detection>, PackError> {
        if !is_deck && board.is_out(player) {
            return Ok(Vec::new());
        }
        let owners = self.owners(&board.game);
        // Whoever cannot see the deck does not know what its owner wrote about it.
        let owner = owners.get(player.index()).filter(|_| board.view.is_none_or(|viewer| viewer == player));
        let tagged = owner.map(|owner| &owner.tagged).filter(|tagged| !tagged.is_empty());
        let look = Look { index: &self.index, board, player, is_deck, predicates: &self.predicates, tagged };
        let mut found = look.find(scope)?;
        if let Some(index) = owner.and_then(|owner| owner.combos.as_ref()) {
            found.extend(Look { index, tagged: None, ..look }.find(scope)?);
        }
        Ok(found)
    }

    fn owners(&self, game: &Rc<Game>) -> Rc<[Owner]> {
        let (last, owners) = &mut *self.owners.borrow_mut();
        if last.as_ptr() != Rc::as_ptr(game) {
            (*last, *owners) =
                (Rc::downgrade(game), game.replay.player_ids().map(|player| self.owner(game, player)).collect());
        }
        owners.clone()
    }

    fn owner(&self, game: &Game, player: PlayerId) -> Owner {
        let (replay, tags) = (&game.replay, game.library.tags());
        let Some(deck) = &replay.player(player).deck else { return Owner::default() };
        let combos = deck.combos.iter().filter_map(|combo| Template::of_combo(combo, replay, tags));
        let retagged = |(&card, written): (&CardId, &Vec<String>)| {
            let granted: Vec<TagId> =
                written.iter().filter_map(|tag| tags.id(&tag.to_lowercase().replace(['-', ' '], "_"))).collect();
            (!granted.is_empty()).then(|| (card, self.index.read(game.card(card), &granted)))
        };
        Owner {
            combos: (!deck.combos.is_empty()).then(|| Index::new(Arc::new(Catalog::of(combos)), tags)),
            tagged: deck.tags.iter().filter_map(retagged).collect(),
        }
    }
}

impl Look<'_> {
    /// The player's cards in some zones, or in their deck.
    pub fn holdings(&self, zones: &[Zone]) -> Vec<Held> {
        let (board, creature) = (self.board, self.board.trait_named("creature"));
        let hold = |(piece, zone): (Piece, Option<Zone>)| {
            let card = board.facts(piece);
            let is_animated = zone == Some(Zone::Battlefield)
                && creature.is_some_and(|creature| {
                    board.has(piece, creature) && card.is_none_or(|card| !card.has(creature.tag()))
                });
            let as_creature = is_animated.then(|| self.index.fits(board.game.face_down_card()));
            let is_face_up = || board.object(piece).is_none_or(|object| !object.is_face_down());
            let retagged = self.tagged.and_then(|tagged| tagged.get(&piece.card?)).filter(|_| is_face_up());
            let fits =
                retagged.cloned().or_else(|| card.map(|card| self.index.fits(card))).or_else(|| as_creature.clone())?;
            Some(Held { piece, zone, fits, as_creature })
        };
        holdings::pieces(board, self.player, (!self.is_deck).then_some(zones)).into_iter().filter_map(hold).collect()
    }

    /// Whether a card meets those conditions of a node that depend on the board.
    pub fn passes(&self, template: &Template, node: usize, piece: Piece) -> Result<bool, PackError> {
        let filter = &template.nodes[node].filter;
        if filter.token.is_some_and(|wanted| wanted != self.board.object(piece).is_some_and(|object| object.is_token()))
        {
            return Ok(false);
        }
        filter.when.as_ref().map_or(Ok(true), |when| self.predicates.holds(when, self.board, self.player, piece))
    }

    /// None if the card's ability needs a permanent that is not among those held.
    pub fn member<'f>(&self, card: usize, one: &Held, fit: &'f Fit, held: &[Held]) -> Option<Member<'f>> {
        let count = |subject: &Subject| {
            let permanents = held.iter().filter(|other| matches!(other.zone, None | Some(Zone::Battlefield)));
            permanents.filter(|other| subject.picks(self.board, one.piece, other.piece)).count() as f64
        };
        // A card that comes back from the graveyard is not there to meet its own need.
        let is_own = |subject: &Subject| {
            fit.zones & Zone::Graveyard.bit() != 0
                && one.zone != Some(Zone::Graveyard)
                && subject.picks(self.board, one.piece, one.piece)
        };
        let is_met = fit.ability.needs.as_ref().is_none_or(|needs| count(needs) > f64::from(u8::from(is_own(needs))));
        let counted = fit.counted.as_ref().map_or(0.0, count);
        is_met.then_some(Member { card, piece: one.piece, zone: one.zone, fit, reach: 1.0, counted })
    }

    fn find(&self, scope: Scope) -> Result<Vec<Detection>, PackError> {
        let catalog = &self.index.catalog;
        let held = self.holdings(&catalog.zones);
        let mut hopes: FxHashMap<usize, Nodes> = FxHashMap::with_capacity_and_hasher(32, Default::default());
        for card in &held {
            card.all_fits()
                .filter(|fit| card.is_in_place(fit))
                .for_each(|fit| *hopes.entry(fit.template).or_default() |= 1 << fit.node);
        }
        let mut likely: Vec<usize> = match scope {
            Scope::Only(id) => catalog.templates.iter().position(|template| template.id == id).into_iter().collect(),
            _ => hopes
                .into_iter()
                .filter(|&(at, filled)| scope.admits(&catalog.templates[at], filled))
                .map(|(at, _)| at)
                .collect(),
        };
        likely.sort_unstable();
        likely.into_iter().filter_map(|position| self.solve(position, &held, scope).transpose()).collect()
    }

    fn solve(&self, position: usize, held: &[Held], scope: Scope) -> Result<Option<Detection>, PackError> {
        let template = &self.index.catalog.templates[position];
        let scene = Scene::new(template, self.board, self.player, self.is_deck);
        let mut all = Lineup::empty(template);
        for (card, one) in held.iter().enumerate() {
            for fit in one.fits_in(position).filter(|fit| one.is_in_place(fit)) {
                if self.passes(template, fit.node, one.piece)? {
                    all.nodes[fit.node].extend(self.member(card, one, fit, held));
                }
            }
        }
        all.narrow(&scene);
        if !scope.admits(template, all.present(template)) {
            return Ok(None);
        }
        let (lineup, mut output) = best_lineup(&scene, &all);
        let mut present = lineup.present(template);
        let fails_to_loop = template.output.must_loop && output.as_ref().is_some_and(|output| output.value.is_finite());
        if fails_to_loop {
            // The card that should close the loop is not good enough, so it is the one that is missing.
            let closer = template.edges.iter().find(|edge| edge.closes_loop && has(template.required, edge.from));
            present &= !closer.map_or(template.required, |edge| 1 << edge.from);
            output = None;
        }
        if !scope.admits_present(template, present) || (fails_to_loop && scope == Scope::Near) {
            return Ok(None);
        }
        let missing = Inquiry { look: self, position, all: &all, lineup: &lineup, fails_to_loop }.gaps(present)?;
        let completeness = template.completeness(present);
        let is_playable = |gap: &Gap| {
            !gap.in_hand.is_empty() && template.nodes.iter().any(|node| node.id == gap.node && node.is_played())
        };
        let is_begun = template.any_required(present, |node| !node.common) && (self.is_deck || completeness > 0.5);
        let is_within_reach = template.is_combo() || is_begun || missing.iter().all(is_playable);
        if scope == Scope::Near && output.is_none() && !is_within_reach {
            return Ok(None);
        }
        let shown = if self.is_deck { &all } else { &lineup };
        let present = present | (shown.present(template) & !template.required);
        let node = |(index, members): (usize, &Vec<Member>)| {
            let node = &template.nodes[index];
            let present = has(present, index) && (node.supplied || members.len() >= node.least);
            let pieces: Vec<Piece> = members.iter().filter(|_| present).map(|member| member.piece).collect();
            FoundNode {
                id: node.id.clone(),
                role: node.role,
                present,
                cards: names(self.board, pieces.iter().copied()),
                pieces,
            }
        };
        let nodes = shown.nodes.iter().enumerate().map(node).collect();
        Ok(Some(Detection {
            template: template.clone(),
            completeness,
            nodes,
            missing,
            output: output.filter(|_| !self.is_deck),
        }))
    }
}

impl Scope<'_> {
    /// Whether a formation could be reported if these nodes had their cards.
    fn admits(self, template: &Template, filled: Nodes) -> bool {
        self.admits_present(template, template.with_supplied(filled))
    }

    /// Fuel alone, such as any creature, is not the start of a formation.
    fn admits_present(self, template: &Template, present: Nodes) -> bool {
        let completeness = template.completeness(present);
        let is_begun = || template.any_required(present, |node| node.role != Role::Fuel || template.is_combo());
        match self {
            Self::Working => completeness >= template.min_completeness,
            Self::Near => {
                completeness >= template.min_completeness
                    || ((template.required & !present).count_ones() == 1 && is_begun())
            }
            Self::From(least) => completeness >= least && completeness > 0.0,
            Self::Only(_) => true,
        }
    }
}
