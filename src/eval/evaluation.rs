//! From the terms of each side to one player's vector and its explanation.
//!
//! A dimension's lead is the mean of a player's terms against each rival, less the mean of the rivals' terms against
//! that player. The values, the score's inputs and the explanation are all read from the same terms.

use indexmap::{IndexMap, IndexSet};

use super::model::{Column, Model};
use super::sides::{Side, rivals};
use crate::board::Board;
use crate::script::Term;
use crate::table::PlayerId;

/// One player's standing in one position.
#[derive(Debug, Clone)]
pub struct Evaluation {
    pub player: PlayerId,
    /// One for each of the model's columns, within -1 and 1.
    pub values: Vec<f64>,
    /// One for each input of the score layer.
    pub inputs: Vec<f64>,
    pub score: f64,
    pub win_probability: f64,
    /// One for each column when explaining, else none.
    pub breakdowns: Vec<Breakdown>,
}

/// How a dimension came by its value: the terms' differences sum to `raw`, which is held within `cap` and divided by it.
#[derive(Debug, Clone, serde::Serialize)]
pub struct Breakdown {
    pub raw: f64,
    pub cap: f64,
    pub terms: Vec<TermShare>,
}

#[derive(Debug, Clone, Default, serde::Serialize)]
pub struct TermShare {
    pub name: String,
    pub you: f64,
    /// The mean over the opponents; 0 for a one-sided term.
    pub opp: f64,
    pub your_cards: Vec<String>,
    pub opp_cards: Vec<String>,
}

/// One player against their rivals.
struct Matchup<'a> {
    model: &'a Model,
    board: &'a Board,
    /// The player's side against each rival.
    ours: Vec<&'a Side>,
    /// Each rival's side against the player.
    theirs: Vec<&'a Side>,
}

impl Evaluation {
    /// Its win probability is yet to be set, since that needs every player's score.
    pub(super) fn new(model: &Model, board: &Board, sides: &[Side], player: PlayerId, explains: bool) -> Self {
        let rivals = rivals(board, player);
        let ours = sides.iter().filter(|side| side.you == player && rivals.contains(&side.opponent)).collect();
        let theirs = sides.iter().filter(|side| side.opponent == player && rivals.contains(&side.you)).collect();
        let matchup = Matchup { model, board, ours, theirs };
        let values: Vec<f64> = model.columns.iter().map(|column| matchup.value(column)).collect();
        let mut inputs = Vec::with_capacity(model.layer.inputs.len());
        for input in &model.layer.inputs {
            let formula = model.columns[input.column].formula;
            inputs.push(match input.term {
                Some(term) => matchup.lead(formula, Some(&model.formulas.all[formula].terms[term])),
                None => values[input.column],
            });
        }
        let mut breakdowns = Vec::new();
        if explains {
            breakdowns = model.columns.iter().map(|column| matchup.breakdown(column)).collect();
        }
        let score = model.layer.score(&inputs, model.layer.lateness(board));
        Self { player, values, inputs, score, win_probability: 0.0, breakdowns }
    }
}

impl Matchup<'_> {
    fn value(&self, column: &Column) -> f64 {
        self.lead(column.formula, None).clamp(-column.cap, column.cap) / column.cap
    }

    /// In the terms with this name, or in all of them. Likewise below.
    fn lead(&self, formula: usize, name: Option<&str>) -> f64 {
        self.our_share(formula, name) - self.their_share(formula, name)
    }

    fn our_share(&self, formula: usize, name: Option<&str>) -> f64 {
        mean(terms(&self.ours, formula, name), self.ours.len())
    }

    fn their_share(&self, formula: usize, name: Option<&str>) -> f64 {
        mean(self.their_terms(formula, name), self.theirs.len())
    }

    fn their_terms(&self, formula: usize, name: Option<&str>) -> impl Iterator<Item = &Term> {
        terms(&self.theirs, formula, name).filter(|term| !term.one_sided)
    }

    fn breakdown(&self, column: &Column) -> Breakdown {
        let formula = column.formula;
        // A script may also make up names as it runs.
        let mut names: IndexSet<&str> = self.model.formulas.all[formula].terms.iter().map(String::as_str).collect();
        names.extend(terms(&self.ours, formula, None).map(Term::name));
        names.extend(terms(&self.theirs, formula, None).map(Term::name));
        let terms = names.into_iter().map(|name| self.term_share(formula, name)).collect();
        Breakdown { raw: self.lead(formula, None), cap: column.cap, terms }
    }

    fn term_share(&self, formula: usize, name: &str) -> TermShare {
        // Our cards would be listed again for each further rival.
        let against_first = &self.ours[..self.ours.len().min(1)];
        TermShare {
            name: name.to_owned(),
            you: self.our_share(formula, Some(name)),
            opp: self.their_share(formula, Some(name)),
            your_cards: card_names(self.board, terms(against_first, formula, Some(name))),
            opp_cards: card_names(self.board, self.their_terms(formula, Some(name))),
        }
    }
}

fn terms<'a>(sides: &[&'a Side], formula: usize, name: Option<&str>) -> impl Iterator<Item = &'a Term> {
    let all = sides.iter().flat_map(move |&side| &side.terms[formula]);
    all.filter(move |term| name.is_none_or(|name| term.name() == name))
}

fn mean<'a>(terms: impl Iterator<Item = &'a Term>, sides: usize) -> f64 {
    // `sum` would give -0 for no terms.
    terms.fold(0.0, |sum, term| sum + term.value) / sides.max(1) as f64
}

/// Each name once, with its number of copies.
fn card_names<'a>(board: &Board, terms: impl Iterator<Item = &'a Term>) -> Vec<String> {
    let mut copies: IndexMap<&str, usize> = IndexMap::new();
    for term in terms.filter(|term| term.value != 0.0) {
        for &piece in &term.cards {
            *copies.entry(board.name(piece).unwrap_or("unknown card")).or_default() += 1;
        }
    }
    let label = |(name, copies): (&str, usize)| if copies > 1 { format!("{name} ×{copies}") } else { name.to_owned() };
    copies.into_iter().map(label).collect()
}
