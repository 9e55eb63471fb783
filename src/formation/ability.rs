//! What one ability costs, how often it can be used, and which words are its effect.

use super::subject::Subject;
use super::template::Price;
use crate::mana::{Colors, ManaCost};

const NUMBERS: [&str; 8] = ["one", "two", "three", "four", "five", "six", "seven", "eight"];
const ONCE: [&str; 4] = ["only once", "for the first time each turn", "your first ", "your second "];
const CONDITIONS: [&str; 2] = [" as long as ", "activate only if "];

#[derive(Debug, Clone, Default)]
pub struct Ability {
    pub price: Price,
    /// How many other permanents it sacrifices.
    pub sacrifices: u32,
    pub taps: bool,
    /// It says so, or has a cost or condition that is not followed here.
    pub once: bool,
    pub is_triggered: bool,
    pub on_arrival: bool,
    pub spends_itself: bool,
    /// A permanent that its controller must have.
    pub needs: Option<Subject>,
}

impl Ability {
    /// Gives the effect too. `text` is normalised, and `casting` is the card's own cost, in case it is cast again.
    pub fn read<'a>(text: &'a str, casting: Option<&ManaCost>) -> (Self, &'a str) {
        let text = granted(text).unwrap_or(text);
        let is_label = |label: &str| !label.contains(['.', ':', ',', '"']) && !label.starts_with("choose ");
        let text = text.split_once(" — ").filter(|(label, _)| is_label(label)).map_or(text, |(_, rest)| rest);
        let condition = CONDITIONS.iter().find_map(|words| text.split_once(words)?.1.split(['.', ',']).next());
        let needs = condition.and_then(|condition| condition.strip_prefix("you control ")).filter(|what| {
            what.split(' ').next().and_then(count) == Some(1) && !what.contains(" and ") && !what.contains(" or more ")
        });
        let mut ability = Self {
            once: ONCE.iter().any(|words| text.contains(words)) || (condition.is_some() && needs.is_none()),
            is_triggered: text.starts_with("when") || text.starts_with("at "),
            on_arrival: text.starts_with("when ~ enters"),
            needs: needs.map(Subject::read),
            ..Self::default()
        };
        let effect = if ability.is_triggered {
            let effect = after_condition(text);
            let offer = effect.split_once("you may pay ").and_then(|(_, rest)| rest.split('.').next());
            offer.into_iter().for_each(|cost| ability.charge(cost));
            effect
        } else if let Some((costs, effect)) = text.split_once(": ").filter(|(costs, _)| !costs.contains(['.', '"'])) {
            costs.split(", ").for_each(|cost| ability.charge(cost));
            effect
        } else {
            ability.price.mana = casting.filter(|_| text.contains("cast ~ from")).cloned().unwrap_or_default();
            text
        };
        (ability, effect)
    }

    fn charge(&mut self, cost: &str) {
        let words: Vec<&str> = cost.strip_prefix("pay ").unwrap_or(cost).split(' ').collect();
        let mana = ManaCost::parse(cost).filter(|mana| cost.starts_with('{') && !mana.has_x());
        let amount = words.iter().take(2).find_map(|word| count(word));
        match (words.as_slice(), mana, amount) {
            (_, Some(mana), _) => self.price.mana.absorb(&mana),
            (["{t}"], ..) => self.taps = true,
            (["{q}"], ..) => {}
            (["sacrifice" | "exile", "~", ..], ..) => (self.once, self.spends_itself) = (true, true),
            ([_, "life"], _, Some(amount)) => self.price.life += f64::from(amount),
            (["discard", ..], _, Some(amount)) => self.price.cards += f64::from(amount),
            (["sacrifice", ..], _, Some(amount)) => self.sacrifices = amount,
            _ => self.once = true,
        }
    }
}

/// What an effect is sure to do, once for each of its modes: without what it quotes, or does only "if".
pub fn modes(effect: &str) -> Vec<String> {
    let unquoted: String = effect.split('"').step_by(2).collect();
    let is_sure = |sentence: &&str| {
        let sentence = sentence.trim_start().trim_start_matches("then ");
        !sentence.starts_with("if ") || sentence.starts_with("if you do")
    };
    let sure = |mode: &str| mode.split_inclusive('.').filter(is_sure).collect::<String>().trim().to_owned();
    unquoted.split('•').skip(usize::from(unquoted.contains('•'))).map(sure).collect()
}

/// The permanents that an effect's size is counted by, as in "for each Elf you control".
pub fn counted(effect: &str) -> Option<Subject> {
    let rest = [" for each ", " the number of "].iter().find_map(|words| effect.split_once(words))?.1;
    let sentence = rest.split(['.', ',']).next()?;
    let subject = [" you control", " on the battlefield"].iter().find_map(|ending| sentence.strip_suffix(ending))?;
    (!subject.contains(" among ")).then(|| Subject::read(subject))
}

/// The colours that some text adds. With no symbol after "add", as for a Treasure, it is any colour.
pub fn colors_added(text: &str) -> Colors {
    let sentence = text.split_once("add ").and_then(|(_, rest)| rest.split('.').next()).unwrap_or_default();
    let symbols: String = sentence.split('{').skip(1).filter_map(|symbol| symbol.split('}').next()).collect();
    Colors::parse(&if symbols.is_empty() { "WUBRG".to_owned() } else { symbols.to_uppercase() })
}

/// The ability that a card gives to what it is attached to or paired with.
fn granted(text: &str) -> Option<&str> {
    let grants = ["enchanted ", "equipped ", "as long as ~ is paired"].iter().any(|start| text.starts_with(start));
    grants.then(|| text.split('"').nth(1))?
}

/// A list such as "an instant, sorcery, or wizard spell" has commas of its own.
fn after_condition(text: &str) -> &str {
    let mut rest = text;
    while let Some((_, after)) = rest.split_once(", ") {
        rest = after;
        let is_item =
            after.starts_with("or ") || after.split_once(", or ").is_some_and(|(item, _)| !item.contains(' '));
        if !is_item {
            break;
        }
    }
    rest
}

fn count(word: &str) -> Option<u32> {
    let word = if matches!(word, "a" | "an" | "another") { "one" } else { word };
    word.parse().ok().or_else(|| (1..).zip(NUMBERS).find(|(_, spelt)| *spelt == word).map(|(number, _)| number))
}
