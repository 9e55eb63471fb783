//! The faces of a card and their type lines.

/// One face's type line, word by word, as printed.
#[derive(Debug, Default)]
pub(super) struct Face {
    /// Supertypes and card types.
    pub types: Vec<String>,
    pub subtypes: Vec<String>,
}

impl Face {
    pub fn has_type(&self, wanted: &str) -> bool {
        self.types.iter().chain(&self.subtypes).any(|word| word.eq_ignore_ascii_case(wanted))
    }

    pub fn is_spell(&self) -> bool {
        self.has_type("instant") || self.has_type("sorcery")
    }

    fn parse(line: &str) -> Self {
        let (types, subtypes) = line.split_once(['—', '–']).or_else(|| line.split_once(" - ")).unwrap_or((line, ""));
        let words = |part: &str| part.split_whitespace().map(|word| word.replace('’', "'")).collect();
        Self { types: words(types), subtypes: words(subtypes) }
    }
}

/// All the faces of a card, front first.
#[derive(Debug)]
pub(super) struct Faces {
    faces: Vec<Face>,
    split: bool,
    line: String,
}

impl Faces {
    pub fn parse(type_line: &str) -> Self {
        let faces: Vec<_> = type_line.split("//").map(Face::parse).collect();
        let is_half = |face: &Face| (face.is_spell() && !face.has_type("adventure")) || face.has_type("room");
        Self { split: faces.iter().all(is_half), faces, line: type_line.to_lowercase() }
    }

    /// The whole type line in lower case.
    pub fn line(&self) -> &str {
        &self.line
    }

    /// A face with no type line of its own takes the front's.
    pub fn get(&self, index: usize) -> Option<&Face> {
        self.faces.get(index).or(self.faces.first())
    }

    /// Whether the face counts while the card is in a hand: the front does, and each half of a split card.
    pub fn is_shown(&self, index: usize) -> bool {
        index == 0 || self.split
    }

    /// Whether the face is up when the card enters the battlefield: for a spell with a land on its back, the land.
    pub fn is_up(&self, index: usize) -> bool {
        self.split || self.up() == index
    }

    pub fn up(&self) -> usize {
        self.faces.iter().position(|face| !face.is_spell()).unwrap_or(0)
    }

    pub fn has_permanent_back(&self) -> bool {
        self.faces.iter().skip(1).any(|face| !face.is_spell())
    }

    pub fn has_type(&self, wanted: &str) -> bool {
        self.faces.iter().enumerate().any(|(index, face)| self.is_shown(index) && face.has_type(wanted))
    }
}
