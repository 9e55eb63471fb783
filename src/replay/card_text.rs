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
}
