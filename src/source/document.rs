//! A tree of JSON values, and where in a file each came from.
//!
//! The tree is one flat list of nodes in document order. A container is followed by its descendants and knows where
//! they end, so walking its children is a series of jumps. Strings are borrowed from the text where it holds them as
//! they are.
//!
//! A document is parsed from JSON text, built over the text of another notation, or made from values that have no
//! text at all. The last kind may quote the lines of the file that its values were worked out from.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::node::{JsonFault, JsonFaultKind, Kind, Node, Place, Presence, Span};
use super::position::{LineIndex, Quote};

/// Offsets are 32 bits, and further strings are stored after the text.
pub(super) const LONGEST_TEXT: u64 = 1 << 30;

#[derive(Debug, Default)]
pub struct Document {
    pub(super) text: String,
    /// Strings that the text does not hold as they are. Their offsets go on where the text's end.
    pub(super) extra: String,
    pub(super) nodes: Vec<Node>,
    pub(super) faults: Vec<JsonFault>,
    /// Where each key that is stored in `extra` is written, by its node's index.
    pub(super) escaped_keys: FxHashMap<u32, Span>,
    pub(super) caches: Caches,
    /// What the text itself says, if this is [rewritten](Self::rewritten) from it.
    pub(super) original: Option<Box<Original>>,
    pub(super) quotes: FxHashMap<Place, Quote>,
}

#[derive(Debug)]
pub(super) struct Original {
    pub document: Document,
    /// One for each node of the rewritten document.
    pub counterparts: Vec<Counterpart>,
}

/// The value of the original that a rewritten one stands for.
#[derive(Debug, Clone, Copy)]
pub(super) struct Counterpart {
    pub place: Place,
    /// False for a value that was added. `place` is then its nearest ancestor's.
    pub is_written: bool,
}

/// What only findings and scripts need, built when first asked for.
#[derive(Debug, Default)]
pub(super) struct Caches {
    lines: OnceCell<LineIndex>,
    parents: OnceCell<Vec<Parent>>,
    children: RefCell<FxHashMap<u32, Rc<[u32]>>>,
}

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Parent {
    pub index: u32,
    /// The child's, among its siblings.
    pub position: u32,
}

impl Document {
    /// Empty for a document that was made from values.
    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn faults(&self) -> &[JsonFault] {
        &self.faults
    }

    /// Whether parsing reached the end of the text.
    pub fn is_whole(&self) -> bool {
        let Some(last) = self.faults.last() else { return true };
        !matches!(last.kind, JsonFaultKind::CutOff | JsonFaultKind::Syntax)
    }

    pub fn has_comments(&self) -> bool {
        self.faults.iter().any(|fault| fault.kind == JsonFaultKind::Comment)
    }

    pub fn lines(&self) -> &LineIndex {
        self.caches.lines.get_or_init(|| LineIndex::new(&self.text))
    }

    #[cfg(test)]
    pub fn position(&self, offset: u32) -> super::Position {
        self.lines().position(&self.text, offset as usize)
    }

    /// Whether `inner` is `outer`, or under it.
    pub fn contains(&self, outer: Place, inner: Place) -> bool {
        (outer.0..self.after(outer.0)).contains(&inner.0)
    }

    /// Says which line a value was worked out from. That holds for all under it that have no quote of their own.
    pub fn set_quote(&mut self, place: Place, quote: Quote) {
        self.quotes.insert(place, quote);
    }

    /// What to show for a value that has no text of its own.
    pub fn quote(&self, mut place: Place) -> Option<&Quote> {
        if self.quotes.is_empty() {
            return None;
        }
        loop {
            if let Some(quote) = self.quotes.get(&place) {
                return Some(quote);
            }
            place = Place(self.parent(place.0)?.index);
        }
    }

    /// Makes a member of an object read as absent, so that one invalid value misleads no further check.
    pub fn withhold(&mut self, place: Place) {
        let Some(parent) = self.parent(place.0) else { return };
        let member = place.0 as usize;
        let holder = parent.index as usize;
        if self.nodes[holder].kind != Kind::Object || self.nodes[member].presence != Presence::Present {
            return;
        }
        self.nodes[member].presence = Presence::Withheld;
        let count = self.nodes[holder].child_count();
        self.nodes[holder].set_child_count(count - 1);
    }

    /// Keeps a text that the file itself does not hold.
    pub(super) fn store(&mut self, text: &str) -> Span {
        if text.is_empty() {
            return Span::default();
        }
        let start = self.text.len() + self.extra.len();
        self.extra.push_str(text);
        Span::from(start..start + text.len())
    }

    pub(super) fn stored(&self, at: Span) -> &str {
        let range = at.range();
        let length = self.text.len();
        if range.end <= length {
            return self.text.get(range).unwrap_or_default();
        }
        self.extra.get(range.start - length..range.end - length).unwrap_or_default()
    }

    pub(super) fn stored_bytes(&self, at: Span) -> &[u8] {
        match self.text.as_bytes().get(at.range()) {
            Some(bytes) => bytes,
            None => self.stored(at).as_bytes(),
        }
    }

    /// The index of the node that follows this one and its descendants.
    pub(super) fn after(&self, index: u32) -> u32 {
        match self.nodes.get(index as usize) {
            Some(node) if node.is_container() => node.after_descendants(),
            _ => index + 1,
        }
    }

    /// Whether they are present or not.
    pub(super) fn child_indices(&self, parent: u32) -> impl Iterator<Item = u32> {
        let end = self.after(parent);
        std::iter::successors(Some(parent + 1), |&child| Some(self.after(child))).take_while(move |&child| child < end)
    }

    pub(super) fn parent(&self, index: u32) -> Option<Parent> {
        if index == 0 {
            return None;
        }
        let parents = self.caches.parents.get_or_init(|| self.find_parents());
        parents.get(index as usize).copied()
    }

    fn find_parents(&self) -> Vec<Parent> {
        let mut parents = vec![Parent::default(); self.nodes.len()];
        for (index, node) in (0..).zip(&self.nodes) {
            if !node.is_container() {
                continue;
            }
            for (position, child) in (0..).zip(self.child_indices(index)) {
                parents[child as usize] = Parent { index, position };
            }
        }
        parents
    }

    pub(super) fn nth_child(&self, parent: u32, position: usize) -> Option<u32> {
        const QUICK_TO_WALK: usize = 16;
        if position < QUICK_TO_WALK {
            return self.child_indices(parent).nth(position);
        }
        let mut cache = self.caches.children.borrow_mut();
        let children = cache.entry(parent).or_insert_with(|| self.child_indices(parent).collect());
        children.get(position).copied()
    }
}
