//! Where `review --html` puts its pages, and opening them.

use std::ffi::OsString;
use std::fs::File;
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::Arc;
use std::time::Duration;

use super::convert::{is_folder, write};
use super::{Error, say};
use crate::input::OutputFolder;
use crate::render::page::{Entry, index_page};
use crate::render::terminal::{counted, safe};
use crate::stats::{Catalog, GameStats, Totals};

pub(super) struct Page {
    /// Its name in a folder.
    pub stem: String,
    pub html: String,
    pub entry: Entry,
    pub statistics: Option<GameStats>,
}

/// A folder gets `index.html` and a page for each game.
/// A file gets the only game, or else the index, with the games in a folder beside it.
pub(super) struct Site {
    front: PathBuf,
    folder: OutputFolder,
    may_be_alone: bool,
    /// It waits until it is known to be alone, or not.
    first: Option<Page>,
    entries: Vec<Entry>,
    totals: Totals,
}

impl Site {
    pub fn new(out: &Path, catalog: Arc<Catalog>) -> Result<Self, Error> {
        if out.is_file() && !may_be_page(out) {
            return Err(Error::plain(format!("--html would overwrite {}, which is not a web page", out.display())));
        }
        let (front, folder) = if is_folder(out) {
            let mut folder = OutputFolder::new(out);
            (folder.claim("index", "html"), folder)
        } else {
            (out.to_owned(), OutputFolder::new(&out.with_file_name(format!("{}-games", OutputFolder::stem_of(out)))))
        };
        let (may_be_alone, totals) = (front == out, Totals::new(catalog));
        Ok(Self { front, folder, may_be_alone, first: None, entries: Vec::new(), totals })
    }

    pub fn add(&mut self, page: Page) -> Result<(), Error> {
        if std::mem::take(&mut self.may_be_alone) {
            self.first = Some(page);
            return Ok(());
        }
        for page in self.first.take().into_iter().chain([page]) {
            let path = self.folder.claim(&page.stem, "html");
            write(&path, &page.html)?;
            let link = self.front.parent().and_then(|base| path.strip_prefix(base).ok()).unwrap_or(&path);
            self.entries.push(page.entry.linked_to(link));
            page.statistics.iter().for_each(|game| self.totals.add(game));
        }
        Ok(())
    }

    /// The page to open, unless there was no game.
    pub fn finish(self) -> Result<Option<PathBuf>, Error> {
        let (html, what) = match self.first {
            Some(page) => (page.html, "the page".to_owned()),
            None if self.entries.is_empty() => return Ok(None),
            None => {
                let what = format!("{}, with an index,", counted(self.entries.len(), "page"));
                (index_page(&self.entries, &self.totals), what)
            }
        };
        write(&self.front, &html)?;
        say(format_args!("Wrote {what} to {}.", safe(&self.front.display().to_string())));
        Ok(Some(self.front))
    }
}

/// `--html *.json` makes a replay the output, so an old file must be empty, or be named or begin like a page.
fn may_be_page(path: &Path) -> bool {
    let is_named =
        path.extension().is_some_and(|end| ["html", "htm"].iter().any(|page| end.eq_ignore_ascii_case(page)));
    let first_byte = || File::open(path).and_then(|file| BufReader::new(file).bytes().next().transpose());
    is_named || matches!(first_byte(), Ok(None | Some(b'<')))
}

/// With the program that `BROWSER` names, or else the system's own opener.
pub(super) fn open_in_browser(page: &Path) -> Result<(), String> {
    let (program, arguments): (OsString, &[&str]) = match std::env::var_os("BROWSER").filter(|name| !name.is_empty()) {
        Some(browser) => (browser, &[]),
        None if cfg!(windows) => ("rundll32".into(), &["url.dll,FileProtocolHandler"]),
        None if cfg!(target_os = "macos") => ("open".into(), &[]),
        None => ("xdg-open".into(), &[]),
    };
    let failed = |why: String| format!("cannot open the page with {}: {why}; BROWSER names another", program.display());
    let mut command = Command::new(&program);
    command.args(arguments).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    let started = std::path::absolute(page).and_then(|page| command.arg(page).spawn());
    let mut opener = started.map_err(|error| failed(error.to_string()))?;
    // An opener that fails does so at once, and a browser may stay for hours.
    for _ in 0..20 {
        match opener.try_wait() {
            Ok(Some(status)) if !status.success() => return Err(failed(status.to_string())),
            Ok(None) => std::thread::sleep(Duration::from_millis(25)),
            _ => break,
        }
    }
    Ok(())
}
