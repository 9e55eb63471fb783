//! Mana costs.

use std::fmt;

use super::ManaSource;
use super::colors::{Colors, Kinds, SNOW};

/// No printed cost comes near this; it bounds the solver's work on made-up ones.
const MAX_SYMBOLS: usize = 64;

/// What a symbol accepts in place of one mana of its colours.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Substitute {
    Nothing,
    TwoLife,
    TwoGeneric,
}

/// All the copies of one symbol that is neither generic nor X.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Pips {
    pub accepts: Kinds,
    pub substitute: Substitute,
    pub count: u32,
}

/// The cost of one face of a card, or of an ability.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct ManaCost {
    pub(super) variables: u32,
    pub(super) generic: u32,
    pub(super) pips: Vec<Pips>,
}

impl ManaCost {
    /// Reads `{X}{2}{W/U}{2/R}{B/P}{S}{C}`, or the same without braces (`2WW`, `1 G/W`).
    /// `None` for no cost at all, and for anything that is not a cost.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.to_ascii_uppercase();
        let mut rest = text.trim();
        let mut cost = Self::default();
        for _ in 0..MAX_SYMBOLS {
            let (symbol, after) = split_symbol(rest)?;
            cost.add(symbol)?;
            rest = after.trim_start();
            if rest.is_empty() {
                return Some(cost);
            }
        }
        None
    }

    /// X counts as 0 and `{2/W}` as 2.
    pub fn mana_value(&self) -> u32 {
        let mut value = self.generic;
        for pips in &self.pips {
            let each = if pips.substitute == Substitute::TwoGeneric { 2 } else { 1 };
            value = value.saturating_add(pips.count.saturating_mul(each));
        }
        value
    }

    pub fn has_x(&self) -> bool {
        self.variables > 0
    }

    /// How many times X is in it.
    pub fn variables(&self) -> u32 {
        self.variables
    }

    /// The least mana that pays it, with X at 0 and life for Phyrexian symbols.
    pub fn least_mana(&self) -> u32 {
        let needs_mana = self.pips.iter().filter(|pips| pips.substitute != Substitute::TwoLife);
        needs_mana.map(|pips| pips.count).fold(self.generic, u32::saturating_add)
    }

    /// Its symbols as mana that was spent. Generic mana may have been of any kind, and any mana may have been snow.
    pub fn as_mana(&self) -> Vec<ManaSource> {
        let mut sources = vec![ManaSource::of(Colors::parse("WUBRGC"), self.generic).snow()];
        for pips in &self.pips {
            let each = if pips.substitute == Substitute::TwoGeneric { 2 } else { 1 };
            sources.push(ManaSource::of(Colors::of_kinds(pips.accepts), pips.count.saturating_mul(each)).snow());
        }
        sources
    }

    /// The cost with a tax on top.
    pub fn with_generic(&self, extra: u32) -> Self {
        Self { generic: self.generic.saturating_add(extra), ..self.clone() }
    }

    /// The cost with a discount on its generic part.
    pub fn less_generic(&self, discount: u32) -> Self {
        Self { generic: self.generic.saturating_sub(discount), ..self.clone() }
    }

    /// Adds another cost to it.
    pub fn absorb(&mut self, other: &Self) {
        self.generic = self.generic.saturating_add(other.generic);
        for &pips in &other.pips {
            self.add_pips(pips);
        }
    }

    fn add_pips(&mut self, new: Pips) {
        match self.pips.iter_mut().find(|old| old.accepts == new.accepts && old.substitute == new.substitute) {
            Some(old) => old.count = old.count.saturating_add(new.count),
            None => self.pips.push(new),
        }
    }

    /// The cost with only the symbols that ask for a colour.
    pub fn colored_only(&self) -> Self {
        let is_colored = |pips: &Pips| Colors::of_kinds(pips.accepts).colored().count() > 0;
        Self { variables: 0, generic: 0, pips: self.pips.iter().copied().filter(is_colored).collect() }
    }

    pub fn colors(&self) -> Colors {
        Colors::of_kinds(self.pips.iter().fold(0, |kinds, pips| kinds | pips.accepts)).colored()
    }

    fn add(&mut self, symbol: &str) -> Option<()> {
        if matches!(symbol, "X" | "Y" | "Z") {
            self.variables += 1;
        } else if let Ok(generic) = symbol.parse::<u32>() {
            self.generic = self.generic.saturating_add(generic);
        } else {
            self.add_pips(Pips::parse(symbol)?);
        }
        Some(())
    }
}

fn split_symbol(text: &str) -> Option<(&str, &str)> {
    if let Some(braced) = text.strip_prefix('{') {
        return braced.split_once('}');
    }
    let mut end = text.bytes().take_while(u8::is_ascii_digit).count().max(1);
    while text.as_bytes().get(end) == Some(&b'/') {
        end += 2;
    }
    text.split_at_checked(end)
}

impl Pips {
    fn parse(symbol: &str) -> Option<Self> {
        let mut pips = Self { accepts: 0, substitute: Substitute::Nothing, count: 1 };
        for part in symbol.split('/') {
            match part {
                "P" => pips.substitute = Substitute::TwoLife,
                "2" => pips.substitute = Substitute::TwoGeneric,
                "S" if symbol == "S" => pips.accepts = SNOW,
                "W" | "U" | "B" | "R" | "G" | "C" => pips.accepts |= Colors::parse(part).kinds(),
                _ => return None,
            }
        }
        (pips.accepts != 0).then_some(pips)
    }

    fn symbol(self) -> String {
        if self.accepts == SNOW {
            return "{S}".to_owned();
        }
        let mut letters: Vec<String> = Colors::of_kinds(self.accepts).letters().chars().map(String::from).collect();
        // Hybrid symbols are printed the short way round the colour wheel, and colourless first.
        if matches!(letters.concat().as_bytes(), b"WR" | b"WG" | b"UG" | [_, b'C']) {
            letters.reverse();
        }
        let letters = letters.join("/");
        match self.substitute {
            Substitute::Nothing => format!("{{{letters}}}"),
            Substitute::TwoLife => format!("{{{letters}/P}}"),
            Substitute::TwoGeneric => format!("{{2/{letters}}}"),
        }
    }
}

impl fmt::Display for ManaCost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&"{X}".repeat(self.variables as usize))?;
        if self.generic > 0 || (self.variables == 0 && self.pips.is_empty()) {
            write!(f, "{{{}}}", self.generic)?;
        }
        for pips in &self.pips {
            f.write_str(&pips.symbol().repeat(pips.count as usize))?;
        }
        Ok(())
    }
}
