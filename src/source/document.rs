//! A text and the tree of values in it, kept as one flat list in document order.

use std::cell::{OnceCell, RefCell};
use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Json, LineIndex};

/// One value of a [`Document`]. It costs nothing until a finding asks where it is.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Place(pub(super) u32);

#[cfg(test)]
impl Place {
    pub fn for_test(number: usize) -> Self {
        Self(number as u32)
    }
}

/// A range of bytes in a text.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        let narrow = |offset| u32::try_from(offset).unwrap_or(u32::MAX);
        Self { start: narrow(range.start), end: narrow(range.end) }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Null,
    True,
    False,
    Number,
    String,
    Array,
    Object,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Node {
    pub span: Span,
    /// Where the member's name is stored.
    pub key: Span,
    /// A scalar: where its text is stored. A container: its number of children, and the index after its last descendant.
    pub content: Span,
    pub key_hash: u16,
    pub kind: Kind,
    /// A later member has the same name, or the value is being withheld as invalid.
    pub hidden: bool,
}

impl Node {
    pub fn is_container(&self) -> bool {
        matches!(self.kind, Kind::Array | Kind::Object)
    }
}

/// Quick to compute, and different for nearly all short names.
pub(super) const fn hash_key(key: &[u8]) -> u16 {
    let [.., last] = key else { return 0 };
    let tail = if key.len() > 2 { key[key.len() - 3] as u32 * 13 + key[key.len() - 2] as u32 * 251 } else { 0 };
    let mixed = (key[0] as u32 | (*last as u32) << 8 | (key.len() as u32 & 0xff) << 16).wrapping_add(tail << 14);
    (mixed.wrapping_mul(0x9e37_79b1) >> 16) as u16
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SlipKind {
    TrailingComma,
    MissingComma,
    Comment,
    StrayBracket,
    DuplicateKey,
    /// The text ends early. Nothing after it can be checked.
    CutOff,
    /// Any other break of the grammar. Nothing after it can be checked.
    Syntax,
}

/// A place where a text departs from JSON.
#[derive(Debug, Clone)]
pub struct Slip {
    pub kind: SlipKind,
    pub span: Span,
    /// The value that it is in.
    pub place: Place,
    pub earlier: Option<Place>,
    /// What was expected, or the repeated key.
    pub detail: String,
    /// The edit that mends it.
    pub repair: Option<(Span, &'static str)>,
}

/// A parsed text. Strings are borrowed from it, unless they hold escapes.
#[derive(Debug, Default)]
pub struct Document {
    pub(super) text: String,
    /// Strings that the text does not hold as they are. Their offsets go on where the text's end.
    pub(super) extra: String,
    pub(super) nodes: Vec<Node>,
    pub(super) slips: Vec<Slip>,
    pub(super) escaped_keys: FxHashMap<u32, Span>,
    pub(super) caches: Caches,
    /// What the text itself says, if this is a respelling of it.
    pub(super) original: Option<Box<super::respell::Original>>,
}

/// What only findings and scripts need, built when first asked for.
#[derive(Debug, Default)]
pub(super) struct Caches {
    lines: OnceCell<LineIndex>,
    /// Each node's parent, and its position among its siblings.
    parents: OnceCell<Vec<(u32, u32)>>,
    children: RefCell<FxHashMap<u32, Rc<[u32]>>>,
}

impl Document {
    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn root(&self) -> Json<'_> {
        self.at(Place::default())
    }

    pub fn at(&self, place: Place) -> Json<'_> {
        Json::new(self, place.0)
    }

    pub fn slips(&self) -> &[Slip] {
        &self.slips
    }

    /// Whether parsing reached the end of the text.
    pub fn is_whole(&self) -> bool {
        !self.slips.last().is_some_and(|slip| matches!(slip.kind, SlipKind::CutOff | SlipKind::Syntax))
    }

    pub fn lines(&self) -> &LineIndex {
        self.caches.lines.get_or_init(|| LineIndex::new(&self.text))
    }

    #[cfg(test)]
    pub fn position(&self, offset: u32) -> super::Position {
        self.lines().position(&self.text, offset as usize)
    }

    /// Makes a member of an object read as absent, so that one invalid value misleads no further check.
    pub fn withhold(&mut self, place: Place) {
        let parent = self.parent(place.0).map(|(parent, _)| parent as usize);
        let Some(parent) = parent.filter(|&parent| self.nodes[parent].kind == Kind::Object) else { return };
        if !std::mem::replace(&mut self.nodes[place.0 as usize].hidden, true) {
            self.nodes[parent].content.start -= 1;
        }
    }

    pub(super) fn stored(&self, at: Span) -> &str {
        let (start, end, length) = (at.start as usize, at.end as usize, self.text.len());
        let found =
            if end <= length { self.text.get(start..end) } else { self.extra.get(start - length..end - length) };
        found.unwrap_or_default()
    }

    pub(super) fn stored_bytes(&self, at: Span) -> &[u8] {
        self.text.as_bytes().get(at.range()).unwrap_or_else(|| self.stored(at).as_bytes())
    }

    /// The index of the node that follows this one and its descendants.
    pub(super) fn after(&self, index: u32) -> u32 {
        match self.nodes.get(index as usize) {
            Some(node) if node.is_container() => node.content.end,
            _ => index + 1,
        }
    }

    fn child_indices(&self, parent: u32) -> impl Iterator<Item = u32> {
        let end = self.after(parent);
        std::iter::successors(Some(parent + 1), |&child| Some(self.after(child))).take_while(move |&child| child < end)
    }

    pub(super) fn parent(&self, index: u32) -> Option<(u32, u32)> {
        let parents = self.caches.parents.get_or_init(|| {
            let mut parents = vec![(0, 0); self.nodes.len()];
            for parent in (0..self.nodes.len() as u32).filter(|&index| self.nodes[index as usize].is_container()) {
                for (position, child) in self.child_indices(parent).enumerate() {
                    parents[child as usize] = (parent, position as u32);
                }
            }
            parents
        });
        parents.get(index as usize).copied().filter(|_| index > 0)
    }

    pub(super) fn nth_child(&self, parent: u32, position: usize) -> Option<u32> {
        const QUICK_TO_WALK: usize = 16;
        if position < QUICK_TO_WALK {
            return self.child_indices(parent).nth(position);
        }
        let mut children = self.caches.children.borrow_mut();
        children.entry(parent).or_insert_with(|| self.child_indices(parent).collect()).get(position).copied()
    }
}
