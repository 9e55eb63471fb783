//! Carries out the effects of one spell or ability.
//!
//! Words may be unread, and a log seldom says what a player chose. So each effect runs with a [`Certainty`]. One that is
//! not sure is carried out as a best guess, or left out, and either way it leaves doubt behind: on the permanents that it
//! might have changed for a while, and in the [`Outcome`].

mod deeds;
mod subjects;

use std::sync::Arc;

use super::query::Found;
use super::{Context, It, Position};
use crate::effects::{Aspects, Change, Cost, Duration, Effect, Unread, Word};
use crate::table::{Action, Entity, Lasting};

/// An effect that repeats does so at most this often.
const MOST_TIMES: i64 = 100;

/// What was decided for a spell or ability.
#[derive(Debug, Clone, Default)]
pub struct Choices {
    /// In the order of its words.
    pub targets: Vec<Entity>,
    /// False where targets may have been chosen that nobody has named.
    pub names_targets: bool,
    /// Without them, the modes that fit the targets are taken.
    pub modes: Option<Vec<usize>>,
    /// Whether optional costs are paid, if that is known.
    pub pays: Option<bool>,
}

/// How far a resolution can be relied on.
#[derive(Debug, Clone, Default)]
pub struct Outcome {
    /// What may really have gone otherwise.
    pub unsure: Aspects,
    /// The first words that were not understood, if that is why.
    pub unread: Option<Word>,
    /// It depends on more of the position than its targets.
    pub reads_board: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Certainty {
    Sure,
    /// It is carried out.
    Likely,
    /// It is left out.
    Unlikely,
}

struct Resolver<'r, 'a> {
    position: &'r mut Position<'a>,
    context: Context,
    choices: &'r Choices,
    /// How many of the targets have been spoken of.
    used_targets: usize,
    /// What `Subject::Source` means.
    source: Found,
    certainty: Certainty,
    outcome: Outcome,
}

impl Position<'_> {
    pub fn resolve(&mut self, effects: &[Effect], context: Context, choices: &Choices) -> Outcome {
        let mut resolver = Resolver {
            position: self,
            context,
            choices,
            used_targets: 0,
            source: Found::default(),
            certainty: Certainty::Sure,
            outcome: Outcome::default(),
        };
        resolver.run(effects);
        resolver.outcome
    }
}

impl Resolver<'_, '_> {
    fn run(&mut self, effects: &[Effect]) {
        let mut effects = effects.iter().peekable();
        while let Some(effect) = effects.next() {
            match effects.next_if(|next| matches!(next, Effect::Instead(..))) {
                Some(Effect::Instead(condition, others)) => self.one_or_other(effect, condition, others),
                _ => self.one(effect),
            }
        }
    }

    fn one(&mut self, effect: &Effect) {
        if self.certainty != Certainty::Sure {
            self.outcome.unsure |= effect.aspects();
        }
        self.outcome.reads_board |= matches!(effect, Effect::If(..) | Effect::OnlyIf(..) | Effect::WithX(..));
        match effect {
            Effect::All(parts) => self.run(parts),
            Effect::By(players, parts) => self.by(players, parts),
            Effect::From(source, parts) => {
                self.source = self.find(source);
                if self.source.is_exact() {
                    self.context.it = It::These(self.source.sure.clone());
                }
                self.run(parts);
            }
            Effect::If(condition, parts) | Effect::OnlyIf(condition, parts) | Effect::Instead(condition, parts) => {
                if matches!(effect, Effect::OnlyIf(..)) {
                    self.peek_at_targets(parts);
                }
                let holds = self.position.scene().holds(condition, &self.context);
                // What was asked may depend on an earlier guess.
                if let Some(holds) = holds.filter(|_| !self.outcome.unsure.is_empty()) {
                    self.with_certainty(if holds { Certainty::Likely } else { Certainty::Unlikely }, parts);
                } else {
                    self.branch(holds, Certainty::Unlikely, parts);
                }
            }
            Effect::May { cost, does } => self.may(cost, does),
            Effect::Unless { does, .. } => {
                self.with_certainty(Certainty::Likely, does);
                self.outcome.unsure |= Aspects::LIFE | Aspects::ZONES;
            }
            Effect::Modes { least, most, of } => self.modes(*least, *most, of),
            Effect::WithX(amount, parts) => {
                self.peek_at_targets(parts);
                self.context.x = self.position.scene().amount(amount, &self.context);
                self.run(parts);
            }
            Effect::Later(parts) => self.skip(parts),
            Effect::Unread(words) => self.unread(words),
            _ => self.deed(effect),
        }
    }

    fn with_certainty(&mut self, certainty: Certainty, effects: &[Effect]) {
        let outer = self.certainty;
        self.certainty = outer.max(certainty);
        self.run(effects);
        self.certainty = outer;
    }

    /// `guess` is for when it is unknown whether they happen.
    fn branch(&mut self, happens: Option<bool>, guess: Certainty, effects: &[Effect]) {
        match happens {
            Some(true) => self.run(effects),
            Some(false) => self.skip(effects),
            None => self.with_certainty(guess, effects),
        }
    }

    fn one_or_other(&mut self, usual: &Effect, condition: &crate::effects::Condition, others: &[Effect]) {
        let usual = std::slice::from_ref(usual);
        self.outcome.reads_board = true;
        let it = self.context.it.clone();
        self.peek_at_targets(usual);
        let holds = self.position.scene().holds(condition, &self.context);
        if holds == Some(true) {
            self.run(others);
            return;
        }
        self.context.it = it;
        self.branch(holds.map(|holds| !holds), Certainty::Likely, usual);
        if holds.is_none() {
            self.with_certainty(Certainty::Unlikely, others);
        }
    }

    fn by(&mut self, players: &crate::effects::Subject, effects: &[Effect]) {
        let it = self.context.it.clone();
        let that = self.context.that.clone();
        let found = self.find(players);
        let outer = self.context.actor;
        for (entities, certainty) in [(&found.sure, Certainty::Sure), (&found.maybe, Certainty::Unlikely)] {
            for player in entities.iter().filter_map(|entity| entity.player()) {
                self.context.actor = player;
                self.context.that_player = Some(player);
                self.context.it = it.clone();
                self.context.that = that.clone();
                self.with_certainty(certainty, effects);
            }
        }
        self.context.actor = outer;
    }

    /// What is free is taken to be wanted. What costs something is left out, unless it is known to be paid.
    fn may(&mut self, costs: &[Cost], effects: &[Effect]) {
        let is_done = if costs.is_empty() { None } else { self.choices.pays };
        let guess = if costs.is_empty() { Certainty::Likely } else { Certainty::Unlikely };
        for cost in costs {
            if let Cost::Do(payment) = cost
                && is_done != Some(false)
            {
                self.with_certainty(if is_done.is_some() { Certainty::Likely } else { guess }, payment);
            }
        }
        self.branch(is_done, guess, effects);
        self.context.did = is_done;
    }

    fn modes(&mut self, least: usize, most: usize, modes: &[Effect]) {
        if let Some(chosen) = &self.choices.modes {
            for mode in chosen.iter().filter_map(|&mode| modes.get(mode)) {
                self.one(mode);
            }
            return;
        }
        let possible = self.possible_modes(least, most, modes);
        let Some(first) = possible.first() else { return self.with_certainty(Certainty::Unlikely, modes) };
        let used_targets = self.used_targets;
        for (index, mode) in modes.iter().enumerate().filter(|(index, _)| first.contains(index)) {
            let is_sure = possible.iter().all(|chosen| chosen.contains(&index));
            self.with_certainty(
                if is_sure { Certainty::Sure } else { Certainty::Unlikely },
                std::slice::from_ref(mode),
            );
        }
        for (index, mode) in modes.iter().enumerate() {
            if !first.contains(&index) && possible.iter().any(|chosen| chosen.contains(&index)) {
                self.used_targets = used_targets;
                self.with_certainty(Certainty::Unlikely, std::slice::from_ref(mode));
            }
        }
    }

    /// Unread words may touch the card, its targets and its controller; or, if they speak of more, anything.
    fn unread(&mut self, words: &Unread) {
        self.outcome.unsure |= words.touches;
        self.outcome.unread.get_or_insert_with(|| words.text.clone());
        let scene = self.position.scene();
        let mut touched = self.choices.targets.clone();
        touched.extend(self.context.this.map(Entity::Object));
        touched.extend(self.context.this.and_then(|this| scene.table.object(this).attached_to()).map(Entity::Object));
        if let It::These(these) = &self.context.that {
            touched.extend(these);
        }
        let mut is_wide = words.touches.contains(Aspects::WIDE);
        match &self.context.it {
            It::These(these) => touched.extend(these),
            It::Unknown => is_wide = true,
            It::This => {}
        }
        if is_wide {
            touched = scene.permanents().map(|(id, _)| Entity::Object(id)).collect();
        }
        let players: Vec<Entity> = scene.players().map(Entity::Player).collect();
        let is_brief = words.touches.contains(Aspects::BRIEF);
        let lasting = if is_brief { Aspects::empty() } else { words.touches & (Aspects::LASTING - Aspects::DAMAGE) };
        self.cast_doubt(&touched, &words.text, lasting, Duration::Forever);
        self.cast_doubt(&touched, &words.text, words.touches - Aspects::WIDE, Duration::EndOfTurn);
        let of_players = if is_wide { words.touches | Aspects::WIDE } else { words.touches };
        self.cast_doubt(&players, &words.text, of_players, Duration::EndOfTurn);
        self.cast_doubt(&players, &words.text, words.touches & Aspects::TURNS, Duration::ItsNextTurn);
        if !is_brief {
            self.cast_doubt(&players, &words.text, words.touches & Aspects::LIMITS, Duration::Forever);
        }
        if words.touches.intersects(Aspects::TOKENS | Aspects::ZONES) {
            self.context.speak_of(It::Unknown);
        }
    }

    fn cast_doubt(&mut self, entities: &[Entity], text: &Word, touches: Aspects, until: Duration) {
        if (touches - Aspects::REACH).is_empty() {
            return;
        }
        let change = Arc::new(Change::Unread(Unread { text: text.clone(), touches: touches - Aspects::OTHERS }));
        for &entity in entities {
            self.last(entity, change.clone(), until);
        }
    }

    fn last(&mut self, on: Entity, change: Arc<Change>, until: Duration) {
        let table = self.position.table();
        if on.object().is_some_and(|id| !table.layout().is_controlled(table.object(id).zone())) {
            return;
        }
        let lasting = Lasting {
            on,
            change,
            until,
            source: self.context.this,
            player: Some(self.context.you),
            turn: table.turn(),
        };
        self.position.act(Action::Last(lasting));
    }

    /// Those of them to act on. Notes what an effect leaves unsure if it is not known whom it affects.
    fn affected(&mut self, found: Found, effect: &Effect) -> Vec<Entity> {
        if !found.is_exact() {
            self.outcome.unsure |= effect.aspects();
        }
        if self.certainty == Certainty::Unlikely { Vec::new() } else { found.sure }
    }

    /// An unknown amount is guessed to be 1.
    fn amount(&mut self, amount: &crate::effects::Amount, effect: &Effect) -> i64 {
        let known = self.position.scene().amount(amount, &self.context);
        self.outcome.reads_board |= !amount.is_number();
        if known.is_none() {
            self.outcome.unsure |= effect.aspects();
        }
        if self.certainty == Certainty::Unlikely { 0 } else { known.unwrap_or(1) }
    }
}
