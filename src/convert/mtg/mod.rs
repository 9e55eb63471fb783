//! Writes MTG Replay Notation in its plain form, and in any version. What needs no change is left as it is.
//!
//! The file is held as plain JSON in a [`Draft`], and each pass changes that. Some passes must know what the JSON
//! means, so the draft keeps it lowered too, and lowers it again only after a change. A sound file is never lowered again.

mod dialect;
mod draft;
mod event_list;
mod gaps;
mod migrate;
mod scenario;
mod stack;
mod tidy;

use std::rc::Rc;

use self::draft::Draft;
use self::event_list::EventList;
use super::derive_l2::LearningView;
use super::options::{Converted, Options};
use crate::formats::mtg::tree;
use crate::load::{Failure, GameFile, Identity, Loader};

pub fn write(loader: &Loader, file: &Rc<GameFile>, options: &Options) -> Result<Converted, Failure> {
    let mut draft = Draft::new(loader, file);
    let dialect = file.normalization.as_ref();
    if let Some(dialect) = dialect {
        draft.discard_meaningless(dialect);
    }
    draft.tidy(&file.replay);
    // Nothing else in the plain file would say that a tap or a move may be missing.
    if file.replay.is_incomplete()
        && let Some(meta) = draft.root.get_mut("meta").and_then(|meta| meta.as_object_mut())
    {
        meta.insert("incomplete".to_owned(), true.into());
    }
    let mut events = EventList::take(&mut draft.root, &file.replay);
    if let Some(dialect) = dialect {
        draft.make_explicit(&mut events, dialect);
    }
    draft.number_stack(&mut events);
    draft.restore(events);
    if let Some(dialect) = dialect {
        draft.rename_tokens(&dialect.tokens);
        draft.fill_gaps(dialect)?;
    }
    draft.migrate(options.version.as_ref())?;

    let lowered = draft.lowered()?;
    if options.derives_l2 {
        let view = LearningView::derive(&lowered, &[]);
        tree::put(&mut draft.root, "views_l2", view.units);
        draft.notes.extend(view.note);
    }
    Ok(Converted { text: format!("{:#}\n", draft.root), notes: draft.notes, identity: Some(Identity::of(&lowered)) })
}
