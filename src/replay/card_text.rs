//! What is printed on a card, as plain text. The core carries it and never interprets it.

/// A card's printed facts. `None` means unknown, which is not the same as empty.
/// The faces of a multi-face card are parted by ` // `, and in `text` by a line that holds only `//`.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct CardText {
    pub name: String,
    pub cost: Option<String>,
    pub type_line: Option<String>,
    pub text: Option<String>,
    pub power: Option<String>,
    pub toughness: Option<String>,
    pub loyalty: Option<String>,
    pub oracle_id: Option<String>,
    pub summary: CardSummary,
}

/// What a card list states about the whole card. It stands in where the cost or the text is missing.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct CardSummary {
    pub mana_value: Option<u32>,
    /// Colour letters, as is `produced_mana`.
    pub color_identity: Option<String>,
    pub produced_mana: Option<String>,
    pub keywords: Vec<String>,
}

impl CardText {
    /// Takes from `other` each fact that is unknown here.
    pub fn fill_gaps(&mut self, other: Self) {
        for (own, other) in [
            (&mut self.cost, other.cost),
            (&mut self.type_line, other.type_line),
            (&mut self.text, other.text),
            (&mut self.power, other.power),
            (&mut self.toughness, other.toughness),
            (&mut self.loyalty, other.loyalty),
            (&mut self.oracle_id, other.oracle_id),
            (&mut self.summary.color_identity, other.summary.color_identity),
            (&mut self.summary.produced_mana, other.summary.produced_mana),
        ] {
            *own = own.take().or(other);
        }
        self.summary.mana_value = self.summary.mana_value.or(other.summary.mana_value);
        if self.summary.keywords.is_empty() {
            self.summary.keywords = other.summary.keywords;
        }
    }
}
