//! How complete a formation must be to be reported.

use super::template::{Nodes, Role, Template};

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

impl Scope<'_> {
    /// Whether a formation could be reported if these nodes were present.
    pub(super) fn admits(self, template: &Template, present: Nodes) -> bool {
        let completeness = template.completeness(present);
        match self {
            Self::Working => completeness >= template.min_completeness,
            Self::Near => completeness >= template.min_completeness || is_one_short(template, present),
            Self::From(least) => completeness >= least && completeness > 0.0,
            Self::Only(_) => true,
        }
    }
}

/// Fuel alone, such as any creature, is not the start of a formation.
fn is_one_short(template: &Template, present: Nodes) -> bool {
    (template.required & !present).count_ones() == 1
        && template.any_required(present, |node| node.role != Role::Fuel || template.is_combo())
}
