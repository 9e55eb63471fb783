//! Where `review --html` puts its pages.

use std::fs::File;
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use indexmap::IndexMap;

use super::output::{is_folder, note, refuse_input, write};
use super::{Context, Error, say};
use crate::input::{Claim, Distinct, Occupant, OutputFolder, OutputName, Protected, stem_of};
use crate::load::Identity;
use crate::render::page::{IndexEntry, index_page};
use crate::render::terminal::{counted, safe};
use crate::stats::{Catalog, GameStats, Totals};

/// Every page of ours has this near its top.
const GENERATOR: &str = r#"<meta name="generator" content="manalint""#;
/// A game's page ends with a comment that says which game it is.
const GAME_COMMENT: &str = "<!-- game ";

pub(super) struct Page {
    pub file: String,
    pub name: OutputName,
    pub identity: Identity,
    pub html: String,
    pub entry: IndexEntry,
    pub statistics: Option<GameStats>,
}

impl Page {
    fn text(&self) -> String {
        format!("{}{GAME_COMMENT}{} -->\n", self.html, serde_json::to_string(&self.identity).unwrap_or_default())
    }
}

/// A folder gets `index.html` and a page for each game.
/// A file gets the only game, or else the index, with the games in a folder beside it.
pub(super) struct Site {
    front: PathBuf,
    folder: OutputFolder,
    may_be_alone: bool,
    /// It waits until it is known to be alone, or not.
    first: Option<Page>,
    distinct: Distinct<GameStats>,
    /// By the path of the page.
    entries: IndexMap<PathBuf, IndexEntry>,
    totals: Totals,
}

impl Site {
    pub fn new(out: &Path, catalog: Arc<Catalog>, protected: Protected) -> Result<Self, Error> {
        if out.is_file() && !may_be_page(out) {
            return Err(Error::plain(format!("--html would overwrite {}, which is not a web page", out.display())));
        }
        refuse_input(&protected, "--html", out)?;
        let may_be_alone = !is_folder(out);
        let games = if may_be_alone { out.with_file_name(format!("{}-games", stem_of(out))) } else { out.to_owned() };
        let mut folder = OutputFolder::new(&games, protected);
        let front = if may_be_alone { out.to_owned() } else { folder.reserve("index.html") };
        if !may_be_alone && front.exists() && matches!(occupant(&front), Occupant::Other) {
            let why = format!("--html would overwrite {}, which manalint did not write", front.display());
            return Err(Error::plain(why));
        }
        Ok(Self {
            front,
            folder,
            may_be_alone,
            first: None,
            distinct: Distinct::default(),
            entries: IndexMap::new(),
            totals: Totals::new(catalog),
        })
    }

    pub fn add(&mut self, page: Page) -> Result<(), Error> {
        if std::mem::take(&mut self.may_be_alone) {
            self.first = Some(page);
            return Ok(());
        }
        if let Some(first) = self.first.take() {
            self.write_page(first)?;
        }
        self.write_page(page)
    }

    fn write_page(&mut self, page: Page) -> Result<(), Error> {
        let (path, is_new) = match self.folder.claim(&page.name, "html", &page.identity, occupant) {
            Claim::AlreadyIn(path) => (path, false),
            Claim::Write { path, in_the_way } => {
                write(&path, &page.text())?;
                if let Some(taken) = in_the_way {
                    note(&page.file, &format!("{} is taken, so this is {}", taken.display(), path.display()));
                }
                (path, true)
            }
        };
        if is_new || !self.entries.contains_key(&path) {
            let link = self.front.parent().and_then(|base| path.strip_prefix(base).ok()).unwrap_or(&path);
            self.entries.insert(path.clone(), page.entry.linked_to(link));
        }
        if let Some(game) = page.statistics
            && let Some(game) = self.distinct.add(&page.file, page.identity, game)
        {
            self.totals.add(&game);
        }
        Ok(())
    }

    /// The page to open, unless there was no game.
    pub fn finish(mut self, context: &Context) -> Result<Option<PathBuf>, Error> {
        let (unfinished, repeats) = self.distinct.finish();
        for game in &unfinished {
            self.totals.add(game);
        }
        if let Some(warning) = repeats.warning() {
            context.warn(&warning);
        }
        let (html, what) = match self.first {
            Some(page) => (page.text(), "the page".to_owned()),
            None if self.entries.is_empty() => return Ok(None),
            None => {
                let what = format!("{}, with an index,", counted(self.entries.len(), "page"));
                let entries: Vec<IndexEntry> = self.entries.into_values().collect();
                (index_page(&entries, &self.totals), what)
            }
        };
        write(&self.front, &html)?;
        say(format_args!("Wrote {what} to {}.", safe(&self.front.display().to_string())));
        Ok(Some(self.front))
    }
}

fn occupant(path: &Path) -> Occupant {
    let Ok(html) = std::fs::read_to_string(path) else { return Occupant::Other };
    if !html.is_empty() && !html.contains(GENERATOR) {
        return Occupant::Other;
    }
    let comment = html.rsplit_once(GAME_COMMENT).and_then(|(_, rest)| rest.trim_end().strip_suffix("-->"));
    match comment.and_then(|identity| serde_json::from_str(identity).ok()) {
        Some(identity) => Occupant::Game(identity),
        None => Occupant::Replaceable,
    }
}

/// `--html *.json` makes a replay the output, so an old file must be empty, or be named or begin like a page.
fn may_be_page(path: &Path) -> bool {
    let is_named =
        path.extension().is_some_and(|end| ["html", "htm"].iter().any(|page| end.eq_ignore_ascii_case(page)));
    let first_byte = || File::open(path).and_then(|file| BufReader::new(file).bytes().next().transpose());
    is_named || matches!(first_byte(), Ok(None | Some(b'<')))
}
